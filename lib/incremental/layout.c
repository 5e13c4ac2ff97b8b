#include "incremental/layout.h"

#include "base/invariant.h"
#include "fractional/flow.h"
#include "incremental/edge_list.h"
#include "incremental/forest_copy.h"
#include "incremental/locality.h"
#include "matching/integral.h"

enum {
    /* There is a spare vertex for each so many, and a spare arc for each so many of a row. Every
     * scan reads the spare arcs, and fewer of them make new layouts more frequent. */
    SPARE_SHARE = 8,
    LEAST_SPARE_VERTICES = 4,
    NEWCOMER_ARCS = 8 /* In the row of a spare vertex. */
};

/* A layout that is being built. The list starts with the edges, in their order. */
struct plan {
    struct pool scratch;
    struct layout *layout;
    struct edge_list list;
};

static capstab_status begin(struct job *job, struct plan *plan, int32_t vertex_count,
                            int32_t edge_count, enum purpose purpose)
{
    struct layout *layout = plan->layout = pool_owner_create(sizeof *layout);
    if (!layout)
        return job_out_of_memory(job);
    int64_t spare = purpose == FOR_EDITS ? vertex_count / SPARE_SHARE + LEAST_SPARE_VERTICES : 0;
    int64_t most_pairs = (int64_t)edge_count + edge_count / SPARE_SHARE + vertex_count +
                         spare * NEWCOMER_ARCS / 2 + 1;
    /* The heap of events has an id for each arc and node, and unit_losses.h adds arcs. */
    if (2 * (most_pairs + 2 * (int64_t)vertex_count + spare + 6) > INT32_MAX)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "the market is too large to be edited");
    layout->job = job;
    layout->first_edge_count = edge_count;
    layout->census =
        (struct census){.vertex_count = vertex_count, .arrival_count = edge_count, .ceiling = 10};
    layout->fractional.vertex_count = vertex_count + (int32_t)spare + 1;
    layout->capacity = POOL_ARRAY(&layout->pool, int64_t, layout->fractional.vertex_count);
    layout->place = POOL_ARRAY(&layout->pool, int32_t, layout->fractional.vertex_count);
    plan->list = (struct edge_list){POOL_ARRAY(&plan->scratch, struct listed_edge, most_pairs),
                                    edge_count, (size_t)most_pairs};
    TRY(pool_status(&layout->pool, job));
    for (int32_t v = vertex_count; v < layout->fractional.vertex_count; v++) {
        layout->capacity[v] = NO_CAPACITY;
        layout->place[v] = v;
    }
    return pool_status(&plan->scratch, job);
}

/* Spare arcs start as loops, two at a time. The probe has one such pair. */
static capstab_status list_spare_arcs(struct plan *plan, enum purpose purpose)
{
    const struct layout *layout = plan->layout;
    struct edge_list *list = &plan->list;
    int32_t last = layout->fractional.vertex_count - 1;
    int32_t *degree = POOL_ARRAY(&plan->scratch, int32_t, last + 1);
    TRY(pool_status(&plan->scratch, layout->job));
    for (int32_t e = 0; e < list->count; e++)
        for (int end = 0; end < 2; end++)
            degree[list->items[e].ends[end]]++;
    for (int32_t v = purpose == FOR_EDITS ? 0 : last; v <= last; v++) {
        bool is_newcomer = v >= layout->census.vertex_count && v < last;
        int32_t pairs = is_newcomer ? NEWCOMER_ARCS / 2 : 1 + degree[v] / (2 * SPARE_SHARE);
        for (; pairs > 0; pairs--)
            list->items[list->count++] = (struct listed_edge){ABSENT_WEIGHT, {v, v}, .id = -1};
    }
    return CAPSTAB_OK;
}

/* Builds the rows with the listed flow, and records the odd cycles of that. */
static capstab_status build_rows(struct plan *plan, enum purpose purpose)
{
    struct layout *layout = plan->layout;
    struct network *network = &layout->fractional;
    TRY(list_spare_arcs(plan, purpose));
    TRY(network_from_list(layout->job, network->vertex_count, &plan->list, network));
    for (int32_t e = 0; e < layout->first_edge_count; e++) {
        network->edge[network->arcs[plan->list.items[e].arc].twin]++;
        census_count_weight(&layout->census, plan->list.items[e].weight, 1);
    }
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->vertex[layout->place[v]] = v;
        for (int side = 0; side < 2; side++)
            network->room[side][layout->place[v]] += working_capacity(layout->capacity[v]);
    }
    return cycles_round_all(layout->job, network);
}

/* Starts the c-matching's network as a copy of the fractional one. Its prices are the forest's. */
static capstab_status plant_forest(struct layout *layout)
{
    struct network *whole = &layout->whole;
    struct pool *pool = &layout->pool;
    size_t n = (size_t)layout->fractional.vertex_count;
    *whole = layout->fractional;
    whole->pool = (struct pool){0};
    TRY(forest_create(layout->job, pool, pool, whole, &layout->maximum.forest));
    whole->held = pool_copy(pool, whole->held, (size_t)whole->arc_count, sizeof *whole->held);
    whole->cycle_arc = pool_copy(pool, whole->cycle_arc, n, sizeof *whole->cycle_arc);
    whole->price[0] = whole->price[1] = POOL_ARRAY(pool, int64_t, n);
    for (int side = 0; side < 2; side++)
        whole->room[side] = pool_copy(pool, whole->room[side], n, sizeof *whole->room[side]);
    return pool_status(pool, layout->job);
}

static capstab_status finish(struct plan *plan, capstab_status status, enum purpose purpose,
                             struct layout **out)
{
    struct layout *layout = plan->layout;
    pool_release(&plan->scratch);
    if (status == CAPSTAB_OK)
        status = maximum_follow(&layout->pool, &layout->maximum);
    if (status == CAPSTAB_OK && purpose == FOR_EDITS)
        status = optimum_create(layout->job, &layout->pool, &layout->fractional, &layout->optimum);
    if (status == CAPSTAB_OK)
        *out = layout;
    else
        layout_free(layout);
    return status;
}

static void list_graph(struct plan *plan, const capstab_graph *graph, const struct network *solved)
{
    struct listed_edge *items = plan->list.items;
    const int32_t *place = plan->layout->place;
    for (int32_t e = 0; e < graph->edge_count; e++)
        items[e] =
            (struct listed_edge){stored_weight(graph->weights.narrow[e]),
                                 {place[graph_end(graph, e, 0)], place[graph_end(graph, e, 1)]},
                                 .id = 2 * e};
    for (int32_t v = 0; v < solved->vertex_count; v++)
        for (int32_t a = solved->first[v]; a < solved->first[v + 1]; a++)
            if (solved->held[a] != HELD_NONE &&
                items[solved->edge[a]].ends[0] == place[solved->vertex[v]])
                items[solved->edge[a]].held = solved->held[a];
}

/* Lists the graph's edges with an optimal flow, and gives its prices. */
static capstab_status list_solved(struct plan *plan, const capstab_graph *graph, int64_t *prices_2x)
{
    struct layout *layout = plan->layout;
    struct network solved = {0};
    capstab_status status = flow_solve(layout->job, graph, &solved);
    if (status == CAPSTAB_OK)
        status = locality_place(layout->job, &plan->scratch, &solved, graph->vertex_count,
                                layout->place);
    if (status == CAPSTAB_OK) {
        list_graph(plan, graph, &solved);
        network_export_prices(&solved, graph, prices_2x);
    }
    pool_release(&solved.pool);
    return status;
}

static capstab_status solve(struct job *job, struct plan *plan, const capstab_graph *graph,
                            enum purpose purpose)
{
    TRY(begin(job, plan, graph->vertex_count, graph->edge_count, purpose));
    struct layout *layout = plan->layout;
    int64_t *prices_2x = POOL_ARRAY(&plan->scratch, int64_t, graph->vertex_count);
    TRY(pool_status(&plan->scratch, job));
    layout->scale = graph->scale;
    layout->census.rounding_error = graph->rounding_error;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        layout->capacity[v] = graph->capacity[v];
    TRY(list_solved(plan, graph, prices_2x));
    TRY(build_rows(plan, purpose));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        network_split_price(&layout->fractional, layout->place[v], prices_2x[v]);

    struct id_list roots = {0};
    TRY(plant_forest(layout));
    TRY(cycles_list(job, &plan->scratch, &layout->fractional, &roots));
    if (roots.count > 0)
        TRY(integral_order_roots(job, &plan->scratch, &layout->fractional, &roots));
    return forest_solve(&layout->maximum.forest, &roots);
}

capstab_status layout_solve(struct job *job, const capstab_graph *graph, enum purpose purpose,
                            struct layout **out)
{
    struct plan plan = {0};
    return finish(&plan, solve(job, &plan, graph, purpose), purpose, out);
}

static capstab_status copy_maximum(struct plan *plan, const struct layout *old,
                                   const int32_t *old_arcs)
{
    struct layout *layout = plan->layout;
    struct translation translation =
        translation_create(&plan->scratch, &old->maximum.forest, old->census.vertex_count);
    TRY(pool_status(&plan->scratch, old->job));
    for (int32_t v = 0; v < old->census.vertex_count; v++)
        translation.vertices[old->place[v]] = layout->place[v];
    for (int32_t e = 0; e < old->census.edge_count; e++) {
        int32_t arc = translation.arcs[old_arcs[e]] = plan->list.items[e].arc;
        translation.arcs[old->whole.arcs[old_arcs[e]].twin] = layout->whole.arcs[arc].twin;
    }
    forest_copy(&translation, &layout->maximum.forest);
    return CAPSTAB_OK;
}

static capstab_status copy(struct plan *plan, const struct layout *old)
{
    const struct network *from = &old->fractional;
    int32_t *arcs = NULL;
    TRY(begin(old->job, plan, old->census.vertex_count, old->census.edge_count, FOR_EDITS));
    TRY(layout_list_arcs(old, &plan->scratch, &arcs));
    struct layout *layout = plan->layout;
    TRY(locality_place(old->job, &plan->scratch, from, old->census.vertex_count, layout->place));
    layout->scale = old->scale;
    layout->census.ceiling = old->census.ceiling; /* Old weights live on in the prices. */
    layout->census.rounding_error = old->census.rounding_error;
    for (int32_t e = 0; e < old->census.edge_count; e++)
        plan->list.items[e] = (struct listed_edge){from->arcs[arcs[e]].weight,
                                                   {layout->place[layout_end(old, arcs[e], 0)],
                                                    layout->place[layout_end(old, arcs[e], 1)]},
                                                   .id = 2 * e,
                                                   .held = from->held[arcs[e]]};
    for (int32_t v = 0; v < old->census.vertex_count; v++)
        layout->capacity[v] = old->capacity[v];
    TRY(build_rows(plan, FOR_EDITS));
    for (int32_t v = 0; v < old->census.vertex_count; v++)
        network_split_price(&layout->fractional, layout->place[v],
                            network_price_2x(from, old->place[v]));
    TRY(plant_forest(layout));
    return copy_maximum(plan, old, arcs);
}

capstab_status layout_copy(const struct layout *old, struct layout **out)
{
    struct plan plan = {0};
    return finish(&plan, copy(&plan, old), FOR_EDITS, out);
}

void layout_free(struct layout *layout)
{
    if (layout)
        pool_release(&layout->fractional.pool);
    pool_owner_free(layout);
}

capstab_status layout_list_arcs(const struct layout *layout, struct pool *pool, int32_t **arcs)
{
    const struct network *network = &layout->fractional;
    int32_t *list = *arcs = pool_unset_ids(pool, (size_t)layout->census.arrival_count);
    TRY(pool_status(pool, layout->job));
    for (int32_t a = 0; a < network->arc_count; a++)
        if (network->arcs[a].weight != ABSENT_WEIGHT && network->edge[a] % 2 == 0)
            list[network->edge[a] / 2] = a;
    for (int32_t k = 0, count = 0; k < layout->census.arrival_count; k++)
        if (list[k] >= 0)
            list[count++] = list[k];
    return job_tick(layout->job, network->arc_count);
}

capstab_status layout_list(const struct layout *layout, struct pool *pool, struct listing *listing)
{
    const struct network *network = &layout->fractional;
    int32_t n = layout->census.vertex_count;
    int32_t m = layout->census.edge_count;
    int64_t *weights = POOL_ARRAY(pool, int64_t, m);
    listing->ends = POOL_ARRAY(pool, int32_t, 2 * (size_t)m + 2);
    listing->capacities = POOL_ARRAY(pool, int64_t, n);
    TRY(layout_list_arcs(layout, pool, &listing->arcs));
    for (size_t e = 0; e < (size_t)m; e++) {
        listing->ends[2 * e] = layout_end(layout, listing->arcs[e], 0);
        listing->ends[2 * e + 1] = layout_end(layout, listing->arcs[e], 1);
        weights[e] = true_weight(network->arcs[listing->arcs[e]].weight);
    }
    for (int32_t v = 0; v < n; v++)
        listing->capacities[v] = max64(layout->capacity[v], 0);
    listing->parts = (struct graph_parts){n,
                                          m,
                                          listing->ends,
                                          listing->capacities,
                                          .integers = weights,
                                          .scale = layout->scale,
                                          .is_signed = true};
    return CAPSTAB_OK;
}

capstab_status layout_check(struct layout *layout)
{
    const struct network *whole = &layout->whole;
    for (int32_t v = 0; v < whole->vertex_count; v++) {
        int32_t room = working_capacity(layout->capacity[whole->vertex[v]]);
        for (int32_t a = whole->first[v]; a < whole->first[v + 1]; a++) {
            INVARIANT(layout->job, network_tail(whole, a) == v);
            INVARIANT(layout->job, layout->maximum.journal.held[a] == whole->held[a]);
            room -= whole->held[a] == HELD_BOTH;
        }
        INVARIANT(layout->job, whole->room[0][v] == room);
    }
    TRY(optimum_check(&layout->optimum));
    TRY(forest_check(&layout->maximum.forest));
    return forest_journal_check(&layout->maximum.forest_journal);
}
