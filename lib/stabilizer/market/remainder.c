/*
 * A bound from small regions, and the deficiency of what remains of their component.
 *
 * Some odd cycles rest on the prices of thousands of players. Their regions overlap, so a hitting
 * set counts next to nothing for them, although one move can end only as many cycles as its
 * leverage. They are counted together instead, in one region that starts as the whole component.
 * Small regions are then released from it, one at a time, if few other cycles lose their proof by
 * that. The released regions share no element with the remainder, so the two bounds add up.
 */
#include "stabilizer/market/bounds.h"
#include "stabilizer/market/deficiency_bound.h"

enum {
    /* Laying out the component takes about a third of this. With less, few regions get a trial. */
    LEAST_EFFORT_PER_ARC = 40,
    /* It also takes 150 bytes for each vertex. On `ties`, which has more of them at 10^6 edges,
     * that is a third of all the memory, for a bound that is a tenth higher. */
    MOST_VERTICES = 500000
};

/* Odd cycles whose Hungarian trees touch, and so have one barrier. */
struct group {
    int32_t root;
    int32_t cycle_count;
    int32_t objections; /* In this pass, to how many regions. */
    bool is_lost;
};

struct remainder {
    struct pool pool;
    struct bounds *bounds;
    struct region *region;
    struct moves *moves;
    int32_t *in_network; /* For each vertex of the graph. */
    int32_t *group_of;   /* For each member of the barrier. */
    struct group *groups;
    int32_t group_count;
    struct queue broken; /* The groups that the present trial would lose. */
    struct repair repair;
    struct journal journal;
    int32_t refusals; /* The regions kept in this pass. */
    wide rate;        /* The least cost of ending a cycle, as a multiplier. */
    bool takes_ties;
    int64_t end;
    struct evidence released, remainders; /* They replace those of the bounds if they are better. */
};

static void gather_groups(struct remainder *remainder, const struct keyed *roots, int32_t count)
{
    struct barrier *barrier = remainder->region->barrier;
    barrier_clear(barrier);
    remainder->group_count = 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t known = barrier->members.count;
        barrier_add(barrier, roots[i].id);
        for (int32_t j = known; j < barrier->members.count; j++)
            remainder->group_of[barrier->members.ids[j]] = remainder->group_count;
        if (barrier->members.count > known)
            remainder->groups[remainder->group_count++] = (struct group){.root = roots[i].id};
        remainder->groups[remainder->group_of[roots[i].id]].cycle_count++;
    }
}

/* The group of a local vertex, or -1. */
static int32_t group_at(const struct remainder *remainder, int32_t vertex)
{
    int32_t v = remainder->region->flow.vertex[vertex];
    return remainder->region->barrier->members.holds[v] ? remainder->group_of[v] : -1;
}

/* Each barrier has to hold without the others, so the edges between two must stay as they are. */
static void separate_groups(const struct remainder *remainder)
{
    struct region *region = remainder->region;
    const struct network *flow = &region->flow;
    for (int32_t i = 0; i < region->barrier->members.count; i++) {
        int32_t v = region->local[region->barrier->members.ids[i]];
        for (int32_t a = flow->first[v]; a < flow->first[v + 1]; a++) {
            int32_t other = group_at(remainder, flow->arcs[a].head);
            if (other >= 0 && other != group_at(remainder, v))
                region->needs[a] = flow->held[a] == HELD_NONE ? NEEDS_EXCLUDED : NEEDS_FORCED;
        }
    }
}

static void break_group(struct remainder *remainder, int32_t vertex)
{
    int32_t group = group_at(remainder, vertex);
    if (group >= 0 && !remainder->groups[group].is_lost)
        queue_push(&remainder->broken, group);
}

static void find_broken(struct remainder *remainder)
{
    const struct region *region = remainder->region;
    const struct network *flow = &region->flow;
    const struct queue *changed = &flow->log->vertices;
    queue_clear(&remainder->broken);
    for (int32_t i = 0; i < changed->count; i++) {
        int32_t v = changed->ids[i];
        if (region_demands(region, flow->vertex[v]) &&
            (flow->price[0][v] == 0 || flow->price[1][v] == NO_CEILING))
            break_group(remainder, v);
        for (int32_t a = flow->first[v]; a < flow->first[v + 1]; a++) {
            if (region_meets_need(region, v, a))
                continue;
            break_group(remainder, v);
            break_group(remainder, flow->arcs[a].head);
        }
        remainder->moves->optimum.work += VERTEX_WORK + network_degree(flow, v);
    }
}

/* Takes away the ceilings at an element. Says whether any was gone already. */
static capstab_status drop_element(struct remainder *remainder, int32_t element, bool *overlaps)
{
    struct region *region = remainder->region;
    bool is_edge = remainder->moves->action == CAPSTAB_ACTION_FORBID;
    for (int end = 0; end <= is_edge; end++) {
        int32_t original = is_edge ? graph_end(remainder->moves->graph, element, end) : element;
        int32_t v = region->local[remainder->in_network[original]];
        *overlaps |= remainder->journal.vertices[v].price[1] == NO_CEILING;
        TRY(region_drop_ceiling(&remainder->repair, v));
    }
    return CAPSTAB_OK;
}

/* A region is worth a move, but may add nothing if it overlaps one that has been released. */
static bool is_worth_releasing(const struct remainder *remainder, bool overlaps)
{
    int32_t lost = 0;
    for (int32_t i = 0; i < remainder->broken.count; i++)
        lost += remainder->groups[remainder->broken.ids[i]].cycle_count;
    wide gain = remainder->moves->costs->cheapest * MULTIPLIER_ONE - lost * remainder->rate;
    return overlaps ? lost == 0 : gain > 0 || (gain == 0 && remainder->takes_ties);
}

static capstab_status try_release(struct remainder *remainder, const struct exhibit *exhibit,
                                  bool *is_released)
{
    const struct queue *broken = &remainder->broken;
    bool overlaps = false;
    int64_t work = repair_effort(&remainder->repair);
    for (int32_t i = 0; i < exhibit->element_count; i++)
        TRY(drop_element(remainder, exhibit->elements[i], &overlaps));
    remainder->moves->optimum.work += repair_effort(&remainder->repair) - work;
    find_broken(remainder);
    *is_released = is_worth_releasing(remainder, overlaps);
    for (int32_t i = 0; i < broken->count; i++) {
        remainder->groups[broken->ids[i]].is_lost = *is_released;
        remainder->groups[broken->ids[i]].objections += !overlaps;
    }
    remainder->refusals += !overlaps && !*is_released;
    return region_end_trial(&remainder->journal, *is_released);
}

static capstab_status run_pass(struct remainder *remainder, struct keyed *regions, int32_t count)
{
    struct bounds *bounds = remainder->bounds;
    struct optimum *optimum = &remainder->moves->optimum;
    int64_t end = (optimum_work(optimum) + remainder->end) / 2;
    for (int32_t i = 0; i < count && optimum_work(optimum) < end; i++) {
        bool is_released = false;
        if (regions[i].id < 0)
            continue;
        const struct exhibit *exhibit = &bounds->regions.exhibits[regions[i].id];
        TRY(try_release(remainder, exhibit, &is_released));
        if (is_released) {
            TRY(evidence_share(optimum->job, &remainder->released, *exhibit));
            regions[i].id = -1;
        }
    }
    return CAPSTAB_OK;
}

/* Gives up the barriers that stood in the way of most regions. Says whether there were any. */
static bool give_up_fragile(struct remainder *remainder)
{
    bool found = false;
    for (struct group *group = remainder->groups;
         group < remainder->groups + remainder->group_count; group++) {
        bool is_fragile =
            !group->is_lost && group->objections > 2 * group->cycle_count + remainder->refusals / 2;
        group->is_lost |= is_fragile;
        group->objections = 0;
        found |= is_fragile;
    }
    remainder->refusals = 0;
    return found;
}

static capstab_status release_regions(struct remainder *remainder, struct keyed *regions,
                                      int32_t count, int32_t home)
{
    remainder->rate = remainder->bounds->deficiencies.exhibits[home].obstruction.multiplier;
    remainder->takes_ties = false;
    do
        TRY(run_pass(remainder, regions, count));
    while (give_up_fragile(remainder));
    /* A tie gains nothing itself, but the barriers that it gives up no longer hold others back. */
    remainder->takes_ties = true;
    return run_pass(remainder, regions, count);
}

static capstab_status keep_remainder(struct remainder *remainder, int32_t home)
{
    struct region *region = remainder->region;
    struct evidence *evidence = &remainder->remainders;
    struct obstruction proof;
    int32_t deficiency = 0;
    barrier_clear(region->barrier);
    for (const struct group *group = remainder->groups;
         group < remainder->groups + remainder->group_count; group++) {
        if (!group->is_lost)
            barrier_add(region->barrier, group->root);
        deficiency += group->is_lost ? 0 : group->cycle_count;
    }
    if (deficiency == 0)
        return CAPSTAB_OK;
    queue_clear(&region->ceilings);
    for (int32_t v = 0; v < region->flow.vertex_count; v++)
        if (region->flow.price[1][v] < NO_CEILING)
            queue_push(&region->ceilings, region->flow.vertex[v]);
    TRY(region_export(region, &evidence->pool, &proof));
    return deficiency_bound_add(remainder->moves, &region->ceilings, proof, deficiency, home,
                                evidence);
}

static capstab_status divide_component(struct remainder *remainder, struct pool *scratch,
                                       struct keyed *regions, int32_t count, int32_t home)
{
    struct region *region = remainder->region;
    struct job *job = remainder->moves->job;
    region_take_component(region, remainder->groups[0].root);
    TRY(region_lay_out(region, scratch));
    separate_groups(remainder);
    TRY(repair_create(job, scratch, &region->flow, &remainder->repair));
    TRY(journal_create(job, scratch, &region->flow, &remainder->journal));
    TRY(release_regions(remainder, regions, count, home));
    return keep_remainder(remainder, home);
}

/* The regions by component, and in each the smallest first. */
static struct keyed *sort_regions(struct pool *pool, const struct evidence *regions)
{
    struct keyed *order = POOL_ARRAY(pool, struct keyed, regions->count);
    for (int32_t i = 0; order && i < regions->count; i++)
        order[i] = (struct keyed){
            ((int64_t)regions->exhibits[i].home << 32) + regions->exhibits[i].element_count, i};
    if (order)
        select_sort(order, regions->count);
    return order;
}

static capstab_status divide_all(struct remainder *remainder)
{
    struct bounds *bounds = remainder->bounds;
    const struct network *network = remainder->moves->network;
    const struct id_list *cycles = &remainder->moves->optimum.roots;
    struct pool *pool = &remainder->pool;
    struct keyed *regions = sort_regions(pool, &bounds->regions);
    struct keyed *roots = POOL_ARRAY(pool, struct keyed, cycles->count);
    remainder->in_network = POOL_ARRAY(pool, int32_t, remainder->moves->graph->vertex_count);
    remainder->group_of = POOL_ARRAY(pool, int32_t, network->vertex_count);
    remainder->groups = POOL_ARRAY(pool, struct group, cycles->count);
    remainder->broken = queue_create(pool, cycles->count);
    TRY(pool_status(pool, remainder->moves->job));
    for (int32_t v = 0; v < network->vertex_count; v++)
        remainder->in_network[network->vertex[v]] = v;
    for (int32_t i = 0; i < cycles->count; i++)
        roots[i] = (struct keyed){bounds->component[cycles->items[i]], cycles->items[i]};
    select_sort(roots, cycles->count);
    for (int32_t home = 0, root = 0, region = 0; home < bounds->deficiencies.count; home++) {
        int32_t first_root = root;
        int32_t first_region = region;
        while (root < cycles->count && roots[root].key == home)
            root++;
        while (region < bounds->regions.count && regions[region].key >> 32 == home)
            region++;
        if (region == first_region || bounds->accounts[home].bound >= bounds->accounts[home].cost ||
            optimum_work(&remainder->moves->optimum) > remainder->end)
            continue;
        struct pool scratch = {.is_sparse = true};
        gather_groups(remainder, roots + first_root, root - first_root);
        capstab_status status = divide_component(remainder, &scratch, regions + first_region,
                                                 region - first_region, home);
        remainder->region->flow.log = NULL;
        pool_release(&scratch);
        pool_release(&remainder->region->flow.pool);
        TRY(status);
    }
    return CAPSTAB_OK;
}

static void swap_evidence(struct remainder *remainder)
{
    struct bounds *bounds = remainder->bounds;
    struct evidence released = bounds->released;
    struct evidence remainders = bounds->remainders;
    bounds->released = remainder->released;
    bounds->remainders = remainder->remainders;
    remainder->released = released;
    remainder->remainders = remainders;
}

static capstab_status keep_if_better(struct remainder *remainder)
{
    const struct task *task = remainder->bounds->task;
    TRY(divide_all(remainder));
    TRY(evidence_pack(task->job, &remainder->released, task->graph, task->result));
    wide before = bounds_sum_certificates(remainder->bounds);
    swap_evidence(remainder);
    if (bounds_sum_certificates(remainder->bounds) > before)
        return CAPSTAB_OK;
    swap_evidence(remainder);
    bounds_sum_certificates(remainder->bounds);
    return CAPSTAB_OK;
}

capstab_status bounds_try_remainders(struct bounds *bounds, const struct incumbent *incumbent,
                                     int64_t effort)
{
    struct moves *moves = bounds->moves;
    if (effort < LEAST_EFFORT_PER_ARC * (int64_t)moves->network->arc_count ||
        moves->network->vertex_count > MOST_VERTICES)
        return CAPSTAB_OK;
    struct remainder remainder = {.bounds = bounds, .region = &bounds->region, .moves = moves};
    remainder.end = optimum_work(&moves->optimum) + effort;
    bounds_count_costs(bounds, incumbent);
    TRY(moves_go_to(moves, NULL, &(struct id_list){0}));
    capstab_status status = keep_if_better(&remainder);
    pool_release(&remainder.pool);
    pool_release(&remainder.released.pool);
    pool_release(&remainder.remainders.pool);
    return status;
}
