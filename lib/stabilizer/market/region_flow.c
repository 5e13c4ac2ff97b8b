/* The floors and ceilings of a region, and the vertices that it can do without. */
#include "incremental/edge_list.h"
#include "stabilizer/market/region.h"

static capstab_status list_edges(const struct region *region, struct pool *scratch,
                                 struct edge_list *list)
{
    const struct network *network = region->moves->network;
    list->items = POOL_ARRAY(scratch, struct listed_edge, region->size);
    TRY(pool_status(scratch, region->moves->job));
    for (int32_t i = 0; i < region->ceilings.count; i++) {
        int32_t v = region->ceilings.ids[i];
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            int32_t head = network->arcs[a].head;
            bool is_mutual = region->ceilings.holds[head];
            if (!region->members.holds[head] || !moves_keep_arc(region->moves, a) ||
                (is_mutual && head < v))
                continue;
            list->items[list->count++] = (struct listed_edge){
                2 * network->arcs[a].weight,
                {region->local[v], region->local[head]},
                .id = a,
                .held = network->held[a] & (is_mutual ? HELD_BOTH : HELD_BACKWARD)};
        }
    }
    return CAPSTAB_OK;
}

/* The nodes on side 1 that are outside are left out. */
capstab_status region_lay_out(struct region *region, struct pool *scratch)
{
    const struct moves *moves = region->moves;
    struct network *flow = &region->flow;
    struct edge_list list = {0};
    TRY(list_edges(region, scratch, &list));
    pool_release(&flow->pool);
    TRY(network_from_list(moves->job, region->members.count, &list, flow));
    region->needs = POOL_ARRAY(&flow->pool, uint8_t, flow->arc_count);
    TRY(pool_status(&flow->pool, moves->job));
    for (const struct listed_edge *edge = list.items; edge < list.items + list.count; edge++)
        region->needs[edge->arc] = region->needs[flow->arcs[edge->arc].twin] =
            (uint8_t)region_need(region, region->members.ids[edge->ends[0]], edge->id);
    for (int32_t i = 0; i < flow->vertex_count; i++) {
        int32_t v = flow->vertex[i] = region->members.ids[i];
        flow->price[0][i] = network_price_2x(moves->network, v);
        flow->price[1][i] = region->ceilings.holds[v] ? flow->price[0][i] : NO_CEILING;
        flow->room[0][i] += moves->optimum.capacity[v];
        flow->room[1][i] += region->ceilings.holds[v] ? moves->optimum.capacity[v] : 0;
    }
    region->moves->optimum.work += 2000 + VERTEX_WORK * flow->vertex_count + 6 * region->size;
    return CAPSTAB_OK;
}

static capstab_status lower_floor(struct repair *repair, int32_t vertex)
{
    while (!network_is_content(repair->network, 0, vertex))
        TRY(repair_step(repair, 0, vertex));
    return CAPSTAB_OK;
}

static bool holds_at(const struct region *region, int32_t vertex)
{
    const struct network *flow = &region->flow;
    if (region_demands(region, flow->vertex[vertex]) && flow->price[0][vertex] == 0)
        return false;
    for (int32_t a = flow->first[vertex]; a < flow->first[vertex + 1]; a++)
        if (!region_meets_need(region, vertex, a))
            return false;
    return true;
}

capstab_status region_drop_ceiling(struct repair *repair, int32_t vertex)
{
    struct network *flow = repair->network;
    flow->price[1][vertex] = NO_CEILING;
    network_log_vertex(flow, vertex);
    for (int32_t a = flow->first[vertex]; a < flow->first[vertex + 1]; a++) {
        if (!network_holds(flow, 1, a))
            continue;
        network_flip(flow, 1, vertex, a);
        TRY(lower_floor(repair, flow->arcs[a].head));
    }
    return CAPSTAB_OK;
}

/* Says whether the barrier holds without a vertex's ceiling. The cheap test comes first. */
static capstab_status try_without(struct region *region, struct repair *repair, int32_t vertex,
                                  bool *holds)
{
    struct network *flow = &region->flow;
    const struct queue *changed = &flow->log->vertices;
    flow->price[1][vertex] = NO_CEILING;
    network_log_vertex(flow, vertex);
    *holds = holds_at(region, vertex);
    if (*holds)
        TRY(region_drop_ceiling(repair, vertex));
    for (int32_t i = 0; i < changed->count && *holds; i++)
        *holds = holds_at(region, changed->ids[i]);
    return CAPSTAB_OK;
}

capstab_status region_end_trial(struct journal *journal, bool keeps)
{
    if (keeps) {
        TRY(journal_record(journal));
        journal_commit(journal);
    } else {
        journal_undo(journal, journal->now);
        queue_clear(&journal->log.vertices);
    }
    return CAPSTAB_OK;
}

/* Those in other regions go first, and then the farthest. A protected vertex is no remedy, so it
 * may as well stay. */
static capstab_status shrink(struct region *region, struct pool *scratch, struct repair *repair)
{
    struct journal journal;
    struct keyed *order = POOL_ARRAY(scratch, struct keyed, region->ceilings.count);
    TRY(journal_create(repair->job, scratch, &region->flow, &journal));
    for (int32_t i = 0; i < region->ceilings.count; i++) {
        int32_t v = region->ceilings.ids[i];
        order[i] = (struct keyed){(int64_t)region->uses[v] * region->ceilings.count + i, v};
    }
    select_sort(order, region->ceilings.count);
    for (int32_t i = region->ceilings.count - 1; i >= 0 && region->effort >= 0; i--) {
        int64_t before = repair_effort(repair);
        int32_t v = order[i].id;
        bool holds = false;
        if (region_demands(region, v) ||
            !costs_allow(region->moves->costs, region->moves->network->vertex[v]))
            continue;
        TRY(try_without(region, repair, region->local[v], &holds));
        TRY(region_end_trial(&journal, holds));
        region->effort -= repair_effort(repair) - before;
    }
    return CAPSTAB_OK;
}

static capstab_status solve(struct region *region, struct pool *scratch, struct repair *repair,
                            bool *holds)
{
    TRY(region_lay_out(region, scratch));
    TRY(repair_create(region->moves->job, scratch, &region->flow, repair));
    for (int32_t v = region->flow.vertex_count - 1; v >= 0; v--)
        TRY(lower_floor(repair, v));
    *holds = true;
    for (int32_t i = 0; i < region->barrier->members.count && *holds; i++)
        *holds = holds_at(region, region->local[region->barrier->members.ids[i]]);
    return *holds ? shrink(region, scratch, repair) : CAPSTAB_OK;
}

capstab_status region_solve(struct region *region, bool *holds)
{
    struct pool scratch = {0};
    struct repair repair = {0};
    capstab_status status = solve(region, &scratch, &repair, holds);
    region->moves->optimum.work += repair_effort(&repair);
    region->flow.log = NULL;
    pool_release(&scratch);
    return status;
}
