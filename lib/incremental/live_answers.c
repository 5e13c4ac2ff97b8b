/* What a live market is now: its counts, its optima, and the graph and c-matching that it gives. */
#include "incremental/live.h"
#include "incremental/rows.h"
#include "matching/dual.h"

int32_t capstab_live_vertex_count(const capstab_live *live)
{
    return live ? live->layout->census.vertex_count : 0;
}

int32_t capstab_live_edge_count(const capstab_live *live)
{
    return live ? live->layout->census.edge_count : 0;
}

static bool has_vertex(const capstab_live *live, int32_t vertex)
{
    return live && layout_has_vertex(live->layout, vertex);
}

int64_t capstab_live_capacity(const capstab_live *live, int32_t vertex)
{
    return has_vertex(live, vertex) ? live->layout->capacity[vertex] : NO_CAPACITY;
}

bool capstab_live_weight(const capstab_live *live, int32_t u, int32_t v, int64_t *weight,
                         int32_t *scale)
{
    if (scale)
        *scale = live ? live->layout->scale : 0;
    int32_t arc = has_vertex(live, u) && has_vertex(live, v) ? rows_find(live->layout, u, v) : -1;
    if (weight)
        *weight = arc < 0 ? 0 : true_weight(live->layout->whole.arcs[arc].weight);
    return arc >= 0;
}

double capstab_live_rounding_error(const capstab_live *live)
{
    return live ? live->layout->census.rounding_error : 0;
}

const capstab_numbers *capstab_live_value(const capstab_live *live)
{
    return live ? &live->value : NULL;
}

const capstab_numbers *capstab_live_fractional_value(const capstab_live *live)
{
    return live ? &live->fractional_value : NULL;
}

bool capstab_live_is_stable(const capstab_live *live)
{
    return live && 2 * live->value.broad[0] == live->fractional_value.broad[0];
}

int32_t capstab_live_partners(const capstab_live *live, int32_t vertex, int32_t *partners,
                              int32_t size)
{
    if (!has_vertex(live, vertex))
        return 0;
    const struct network *whole = &live->layout->whole;
    int32_t count = 0;
    int32_t place = live->layout->place[vertex];
    for (int32_t a = whole->first[place]; a < whole->first[place + 1]; a++) {
        if (whole->held[a] == HELD_BOTH && partners && count < size)
            partners[count] = layout_end(live->layout, a, 1);
        count += whole->held[a] == HELD_BOTH;
    }
    return count;
}

capstab_status capstab_live_copy_prices(capstab_context *context, const capstab_live *live,
                                        int32_t count, const int32_t *vertices,
                                        capstab_numbers **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, live);
    if (count < 0 || (!vertices && count > capstab_live_vertex_count(live)))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the market does not have %d vertices",
                        count);
    for (int32_t i = 0; vertices && i < count; i++)
        TRY(live_check_vertex(&job, live, vertices[i]));
    struct pool pool = {0};
    capstab_numbers *prices = POOL_ARRAY(&pool, capstab_numbers, 1);
    capstab_numbers list = numbers_narrow(&pool, count, live->layout->scale, 2);
    if (pool.failed) {
        pool_release(&pool);
        return job_out_of_memory(&job);
    }
    for (int32_t i = 0; i < count; i++) {
        int32_t v = vertices ? vertices[i] : i;
        list.narrow[i] = has_vertex(live, v)
                             ? network_price_2x(&live->layout->fractional, live->layout->place[v])
                             : 0;
    }
    list.pool = pool;
    *prices = list;
    *out = prices;
    return CAPSTAB_OK;
}

/* The market as a reader sees it: under the reader's own job, and with the ids of its graph. */
struct view {
    struct pool scratch;
    struct layout layout;
    int32_t vertex_count;
    int32_t *place; /* For each public id; `vertex_count` for one that is absent. */
};

static capstab_status open_view(struct job *job, const capstab_live *live, struct view *view)
{
    *view = (struct view){.layout = *live->layout};
    view->layout.job = view->layout.maximum.forest.job = job;
    int32_t n = view->layout.whole.vertex_count;
    view->place = POOL_ARRAY(&view->scratch, int32_t, n);
    TRY(pool_status(&view->scratch, job));
    for (int32_t v = 0; v < n; v++)
        view->place[v] = has_vertex(live, v) ? view->vertex_count++ : -1;
    for (int32_t v = 0; v < n; v++)
        view->place[v] = view->place[v] < 0 ? view->vertex_count : view->place[v];
    return CAPSTAB_OK;
}

static capstab_status build_graph(struct view *view, int32_t *vertex_map, capstab_graph **out)
{
    const struct layout *layout = &view->layout;
    struct listing listing;
    TRY(layout_list(layout, &view->scratch, &listing));
    for (int32_t v = 0; v < layout->census.vertex_count; v++)
        if (layout_has_vertex(layout, v))
            listing.capacities[view->place[v]] = layout->capacity[v];
    for (size_t i = 0; i < 2 * (size_t)listing.parts.edge_count; i++)
        listing.ends[i] = view->place[listing.ends[i]];
    listing.parts.vertex_count = view->vertex_count;
    TRY(graph_create(layout->job, &listing.parts, out));
    (*out)->rounding_error = layout->census.rounding_error;
    for (int32_t v = 0; vertex_map && v < layout->census.vertex_count; v++)
        vertex_map[v] = layout_has_vertex(layout, v) ? view->place[v] : -1;
    return CAPSTAB_OK;
}

capstab_status capstab_live_to_graph(capstab_context *context, const capstab_live *live,
                                     int32_t *vertex_map, capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, live);
    struct view view;
    capstab_status status = open_view(&job, live, &view);
    if (status == CAPSTAB_OK)
        status = build_graph(&view, vertex_map, out);
    pool_release(&view.scratch);
    return status;
}

/* Lists the matched edges, and gives the view's network the graph's ids. */
static capstab_status list_deals(struct view *view, capstab_matching *matching)
{
    struct layout *layout = &view->layout;
    struct network *whole = &layout->whole;
    int32_t *arcs = NULL;
    int32_t *edge = POOL_ARRAY(&view->scratch, int32_t, whole->arc_count);
    int32_t *vertex = POOL_ARRAY(&view->scratch, int32_t, whole->vertex_count);
    TRY(layout_list_arcs(layout, &view->scratch, &arcs));
    for (int32_t v = 0; v < whole->vertex_count; v++)
        vertex[v] = view->place[whole->vertex[v]];
    for (int32_t e = 0; e < layout->census.edge_count; e++) {
        edge[arcs[e]] = edge[whole->arcs[arcs[e]].twin] = e;
        if (whole->held[arcs[e]] == HELD_BOTH)
            arcs[matching->count++] = e;
    }
    matching->edges = pool_copy(&matching->pool, arcs, (size_t)matching->count, sizeof *arcs);
    whole->edge = edge;
    whole->vertex = vertex;
    layout->maximum.forest.network = whole;
    return CAPSTAB_OK;
}

static capstab_status build_matching(struct view *view, bool stable, capstab_matching *matching)
{
    const struct layout *layout = &view->layout;
    struct pool *pool = &matching->pool;
    TRY(list_deals(view, matching));
    matching->stable = stable;
    matching->value = numbers_single(pool, maximum_value(&layout->maximum), layout->scale, 1);
    matching->prices = numbers_narrow(pool, view->vertex_count + 1, layout->scale, 2);
    matching->prices.count = view->vertex_count; /* The absent vertices share the place after. */
    matching->blossom_prices = numbers_narrow(pool, 0, layout->scale, 2);
    matching->vertex_blossoms = pool_unset_ids(pool, (size_t)view->vertex_count + 1);
    TRY(pool_status(pool, layout->job));
    if (!stable)
        return dual_export(&view->scratch, &layout->maximum.forest, matching);
    for (int32_t v = 0; v < layout->census.vertex_count; v++)
        matching->prices.narrow[view->place[v]] =
            network_price_2x(&layout->fractional, layout->place[v]);
    return CAPSTAB_OK;
}

capstab_status capstab_live_to_matching(capstab_context *context, const capstab_live *live,
                                        capstab_matching **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, live);
    capstab_matching *matching = pool_owner_create(sizeof *matching);
    if (!matching)
        return job_out_of_memory(&job);
    struct view view;
    capstab_status status = open_view(&job, live, &view);
    if (status == CAPSTAB_OK)
        status = build_matching(&view, capstab_live_is_stable(live), matching);
    pool_release(&view.scratch);
    if (status == CAPSTAB_OK)
        *out = matching;
    else
        capstab_matching_free(matching);
    return status;
}
