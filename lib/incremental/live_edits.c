/*
 * The five edits of a live market. Each is a repair of both optima where that can be done, after a
 * move to a new layout if it needs room. Two cases solve the market again: a change of
 * very many units of capacity, and a weight that makes the others lose digits.
 */
#include <inttypes.h>
#include <math.h>

#include "incremental/live.h"
#include "incremental/rescale.h"
#include "incremental/rows.h"

enum {
    SMALL_MARKET = 64 /* A layout for fewer edges is not worth shrinking. */
};

capstab_status live_check_vertex(struct job *job, const capstab_live *live, int32_t vertex)
{
    if (layout_has_vertex(live->layout, vertex))
        return CAPSTAB_OK;
    return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "unknown-vertex", "vertex %d is not in the market",
                       vertex);
}

static void move_to(capstab_live *live, struct layout *layout)
{
    layout->older = live->layout;
    live->layout = layout;
}

static capstab_status lay_out_again(capstab_live *live)
{
    struct layout *layout = NULL;
    TRY(layout_copy(live->layout, &layout));
    move_to(live, layout);
    return CAPSTAB_OK;
}

static capstab_status check_rounding(capstab_live *live, const struct edit *edit, double error)
{
    if (error == 0 || live->rounding == CAPSTAB_ROUNDING_ALLOW)
        return CAPSTAB_OK;
    return JOB_FAIL_AS(&live->job, CAPSTAB_ERROR_INPUT, "bad-weight",
                       "with this weight between vertices %d and %d, the weights would be rounded: "
                       "they need more than 17 digits at one scale",
                       edit->u, edit->v);
}

/* Puts the edit's weight among the listed ones, as decimals whose scale is still to be chosen. */
static capstab_status list_weight(const struct layout *layout, struct pool *pool,
                                  const struct edit *edit, struct listing *listing)
{
    struct graph_parts *parts = &listing->parts;
    struct decimal *weights = POOL_ARRAY(pool, struct decimal, parts->edge_count + 1);
    TRY(pool_status(pool, layout->job));
    int32_t arc = rows_find(layout, edit->u, edit->v);
    int32_t place = parts->edge_count;
    for (int32_t e = 0; e < parts->edge_count; e++) {
        weights[e] = (struct decimal){.digits = parts->integers[e], .exponent = -parts->scale};
        if (listing->arcs[e] == arc || layout->whole.arcs[listing->arcs[e]].twin == arc)
            place = e;
    }
    weights[place] = edit->weight;
    listing->ends[2 * (size_t)parts->edge_count] = edit->u;
    listing->ends[2 * (size_t)parts->edge_count + 1] = edit->v;
    parts->edge_count += arc < 0;
    parts->integers = NULL;
    parts->decimals = weights;
    return CAPSTAB_OK;
}

static capstab_status solve_edited(capstab_live *live, struct pool *scratch,
                                   const struct edit *edit, capstab_graph **graph)
{
    const struct layout *old = live->layout;
    struct layout *layout = NULL;
    struct listing listing;
    TRY(layout_list(old, scratch, &listing));
    if (edit->kind == EDIT_WEIGHT)
        TRY(list_weight(old, scratch, edit, &listing));
    TRY(graph_create(&live->job, &listing.parts, graph));
    pool_release(scratch);
    TRY(check_rounding(live, edit, (*graph)->rounding_error));
    TRY(layout_solve(&live->job, *graph, FOR_EDITS, &layout));
    for (int32_t v = 0; v < old->census.vertex_count; v++)
        layout->capacity[v] = old->capacity[v];
    layout->census.rounding_error += old->census.rounding_error;
    move_to(live, layout);
    return CAPSTAB_OK;
}

/* Solves the market from nothing, with the layout's capacities and any weight of the edit. */
static capstab_status solve_again(capstab_live *live, const struct edit *edit)
{
    struct pool scratch = {0};
    capstab_graph *graph = NULL;
    capstab_status status = solve_edited(live, &scratch, edit, &graph);
    capstab_graph_free(graph);
    pool_release(&scratch);
    return status;
}

/* Whether the fractional flow stays optimal, with the same prices, if the arc gets this weight. */
static bool flow_allows(const struct network *network, int32_t arc, int64_t weight)
{
    int32_t tail = network_tail(network, arc);
    int32_t head = network->arcs[arc].head;
    for (int side = 0; side < 2; side++) {
        int64_t gain = weight - network->price[side][tail] - network->price[!side][head];
        if (network_holds(network, side, arc) ? gain < 0 : gain > 0)
            return false;
    }
    return true;
}

static capstab_status reweigh(struct layout *layout, int32_t arc, int64_t weight)
{
    struct link *arcs = layout->whole.arcs;
    int64_t old = arcs[arc].weight;
    if (weight == old)
        return CAPSTAB_OK;
    census_count_weight(&layout->census, old, -1);
    census_count_weight(&layout->census, weight, 1);
    TRY(maximum_set_weight(&layout->maximum, arc, weight));
    /* The two optima share the arcs, and each has to see the weight change. */
    arcs[arc].weight = arcs[arcs[arc].twin].weight = old;
    if (flow_allows(&layout->fractional, arc, weight))
        return journal_set_weight(&layout->optimum.journal, arc, weight);
    return optimum_set_weight(&layout->optimum, arc, weight);
}

/* A weight at the scale that it can share with the market's others. */
struct fitted {
    int64_t weight;
    int32_t scale;
    double rounding_error;
};

/* Rounds as a graph would that had this weight and the longest one that the layout allows. */
static capstab_status fit_weight(const struct layout *layout, struct decimal weight,
                                 struct fitted *out)
{
    const struct decimal pair[2] = {
        weight, {.digits = layout->census.ceiling - 1, .exponent = -layout->scale}};
    struct graph_parts parts = {.edge_count = 2, .decimals = pair, .is_signed = true};
    capstab_graph graph = {.edge_count = 2};
    capstab_status status = graph_set_weights(layout->job, &parts, &graph);
    if (status == CAPSTAB_OK)
        *out = (struct fitted){graph.weights.narrow[0], graph.scale, graph.rounding_error};
    pool_release(&graph.pool);
    return status;
}

const char *live_weight_fault(struct decimal weight, bool is_signed)
{
    if (weight.digits < 0 && !is_signed)
        return "is negative";
    bool fits = weight.digits == 0 || decimal_length(weight.digits) + weight.exponent <= MAX_SCALE;
    return fits ? NULL : "is too large";
}

static capstab_status check_weight(capstab_live *live, const struct edit *edit)
{
    struct job *job = &live->job;
    const char *fault = live_weight_fault(edit->weight, live->is_signed || edit->is_signed);
    if (edit->u == edit->v)
        return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "self-loop",
                           "vertex %d cannot have a deal with itself", edit->u);
    if (!fault)
        return CAPSTAB_OK;
    return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-weight",
                       "the weight between vertices %d and %d %s", edit->u, edit->v, fault);
}

/* Whether the weight would be rounded only for the sake of long weights that are gone. */
static bool is_rounded_in_vain(const struct layout *layout, const struct edit *edit,
                               struct fitted fitted)
{
    if (fitted.rounding_error == 0 || llabs(fitted.weight) >= WEIGHT_LIMIT / 10)
        return false;
    int32_t arc = rows_find(layout, edit->u, edit->v);
    bool is_long = arc >= 0 && census_is_long(&layout->census, layout->whole.arcs[arc].weight);
    return layout->census.long_count == is_long;
}

static capstab_status set_weight(capstab_live *live, const struct edit *edit)
{
    struct fitted fitted = {0};
    TRY(check_weight(live, edit));
    TRY(fit_weight(live->layout, edit->weight, &fitted));
    if (fitted.scale < live->layout->scale || is_rounded_in_vain(live->layout, edit, fitted))
        return solve_again(live, edit);
    TRY(check_rounding(live, edit, fitted.rounding_error));
    if (fitted.scale > live->layout->scale)
        rescale(live->layout, fitted.scale);

    int32_t arc = rows_find(live->layout, edit->u, edit->v);
    if (arc < 0 && live->layout->census.edge_count == CAPSTAB_MAX_EDGES)
        return JOB_FAIL(&live->job, CAPSTAB_ERROR_LIMIT, "the market has too many edges");
    while (arc < 0) {
        TRY(rows_join(live->layout, edit->u, edit->v, &arc));
        if (arc < 0)
            TRY(lay_out_again(live));
    }
    struct census *census = &live->layout->census;
    census->rounding_error = fmax(census->rounding_error, fitted.rounding_error);
    return reweigh(live->layout, arc, stored_weight(fitted.weight));
}

static capstab_status remove_edge(capstab_live *live, const struct edit *edit)
{
    int32_t arc = rows_find(live->layout, edit->u, edit->v);
    if (arc < 0 && edit->kind == EDIT_DROP_EDGE)
        return CAPSTAB_OK;
    if (arc < 0)
        return JOB_FAIL_AS(&live->job, CAPSTAB_ERROR_INPUT, "unknown-edge",
                           "the market has no edge between vertices %d and %d", edit->u, edit->v);
    return reweigh(live->layout, arc, ABSENT_WEIGHT);
}

static capstab_status change_capacity(capstab_live *live, const struct edit *edit, int64_t capacity)
{
    struct layout *layout = live->layout;
    int32_t units = working_capacity(capacity) - working_capacity(layout->capacity[edit->u]);
    bool done = false;
    layout->capacity[edit->u] = capacity;
    if (units == 0)
        return CAPSTAB_OK;
    /* The fractional optimum has to follow, on each of its two sides. */
    TRY(maximum_add_within(&layout->maximum, layout->place[edit->u], units,
                           layout_solve_work(layout) / 3, &done));
    if (!done)
        return solve_again(live, edit);
    return optimum_set_capacity(&layout->optimum, layout->place[edit->u],
                                working_capacity(capacity));
}

static capstab_status add_vertex(capstab_live *live, const struct edit *edit)
{
    int32_t count = live->layout->census.vertex_count;
    if (layout_has_vertex(live->layout, edit->u))
        return JOB_FAIL_AS(&live->job, CAPSTAB_ERROR_INPUT, "duplicate-vertex",
                           "vertex %d is in the market already", edit->u);
    if (edit->u < 0 || edit->u > count)
        return JOB_FAIL(&live->job, CAPSTAB_ERROR_ARGUMENT,
                        "a new vertex takes the id %d or that of a removed one, not %d", count,
                        edit->u);
    if (edit->u == CAPSTAB_MAX_VERTICES)
        return JOB_FAIL(&live->job, CAPSTAB_ERROR_LIMIT, "the market has too many vertices");
    if (edit->u == live->layout->whole.vertex_count - 1)
        TRY(lay_out_again(live));
    live->layout->census.vertex_count += edit->u == count;
    return change_capacity(live, edit, edit->capacity);
}

static capstab_status remove_vertex(capstab_live *live, const struct edit *edit)
{
    TRY(change_capacity(live, edit, NO_CAPACITY));
    const struct network *whole = &live->layout->whole;
    int32_t vertex = live->layout->place[edit->u];
    for (int32_t a = whole->first[vertex]; a < whole->first[vertex + 1]; a++)
        TRY(reweigh(live->layout, a, ABSENT_WEIGHT));
    return CAPSTAB_OK;
}

capstab_status live_make_edit(capstab_live *live, const struct edit *edit)
{
    if (edit->kind != EDIT_ADD_VERTEX)
        TRY(live_check_vertex(&live->job, live, edit->u));
    if (edit->kind == EDIT_WEIGHT || edit->kind == EDIT_REMOVE_EDGE || edit->kind == EDIT_DROP_EDGE)
        TRY(live_check_vertex(&live->job, live, edit->v));
    if (edit->capacity < 0)
        return JOB_FAIL_AS(&live->job, CAPSTAB_ERROR_INPUT, "bad-capacity",
                           "vertex %d cannot have the negative capacity %" PRId64, edit->u,
                           edit->capacity);
    if (live->layout->census.edge_count + SMALL_MARKET < live->layout->first_edge_count / 3 * 2)
        TRY(lay_out_again(live));
    switch (edit->kind) {
    case EDIT_WEIGHT:
        return set_weight(live, edit);
    case EDIT_REMOVE_EDGE:
    case EDIT_DROP_EDGE:
        return remove_edge(live, edit);
    case EDIT_CAPACITY:
        return change_capacity(live, edit, edit->capacity);
    case EDIT_ADD_VERTEX:
        return add_vertex(live, edit);
    default:
        return remove_vertex(live, edit);
    }
}
