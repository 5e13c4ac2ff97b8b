/*
 * Checks a region, in two steps that docs/stabilizers.md proves.
 *
 * First the price ranges. A vertex with a floor needs as many offers as it has capacity. A vertex
 * with a ceiling must be able to serve all its offers, and every partner that would pay more. Then
 * some optimal prices lie within the ranges, whatever happens to the rest of the market.
 *
 * Then the barrier. Those prices exclude some edges, force others, and saturate every vertex with a
 * floor. Lovász's (g, f)-factor formula counts the units by which any c-matching falls short of
 * that.
 */
#include "stabilizer/verify.h"

#define REJECT(checker, ...) JOB_FAIL((checker)->job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

static const struct price_range NO_RANGE = {.ceiling_2x = NO_CEILING, .barrier = BARRIER_NONE};

/* An odd component's tally is its parity, unless an edge that leaves it is undecided. */
enum {
    SPOILED = 2
};

struct region_checker region_checker_create(struct job *job, struct pool *pool,
                                            const capstab_graph *graph)
{
    struct region_checker checker = {.job = job, .pool = pool, .graph = graph};
    checker.range = POOL_ARRAY(pool, const struct price_range *, graph->vertex_count);
    checker.offered = POOL_ARRAY(pool, uint8_t, graph->edge_count);
    checker.tally = POOL_ARRAY(pool, int64_t, graph->vertex_count);
    return checker;
}

static const struct price_range *range_of(const struct region_checker *checker, int32_t vertex)
{
    return checker->range[vertex] ? checker->range[vertex] : &NO_RANGE;
}

static bool must_be_full(const struct price_range *range)
{
    return range->barrier >= BARRIER_OUTER;
}

static uint8_t offer_bit(const capstab_graph *graph, int32_t edge, int32_t vertex)
{
    return graph_end(graph, edge, 0) == vertex ? 1 : 2;
}

static capstab_status read_ranges(struct region_checker *checker, const struct obstruction *region)
{
    for (int32_t i = 0; i < region->range_count; i++) {
        const struct price_range *range = &region->ranges[i];
        int32_t v = range->vertex;
        if (v < 0 || v >= checker->graph->vertex_count || checker->range[v])
            return REJECT(checker, "a region's vertex %d is out of range, or repeated", v);
        if (range->floor_2x < 0 || range->floor_2x > range->ceiling_2x ||
            range->ceiling_2x > NO_CEILING || (must_be_full(range) && range->floor_2x == 0) ||
            range->barrier < BARRIER_NONE || range->barrier >= region->range_count)
            return REJECT(checker, "the price range of vertex %d does not suit its place", v);
        checker->range[v] = range;
        if (range->ceiling_2x < NO_CEILING || must_be_full(range))
            TRY(id_list_push(checker->job, checker->pool, &checker->vertices, v));
    }
    return CAPSTAB_OK;
}

static capstab_status read_offer(struct region_checker *checker, struct offer offer)
{
    const capstab_graph *graph = checker->graph;
    if (offer.edge < 0 || offer.edge >= graph->edge_count ||
        (graph_end(graph, offer.edge, 0) != offer.vertex &&
         graph_end(graph, offer.edge, 1) != offer.vertex) ||
        checker->offered[offer.edge] & offer_bit(graph, offer.edge, offer.vertex))
        return REJECT(checker, "an offer to vertex %d is on no edge of its own, or repeated",
                      offer.vertex);
    int32_t partner = graph_other_end(graph, offer.edge, offer.vertex);
    if (graph->capacity[partner] == 0 ||
        range_of(checker, offer.vertex)->floor_2x + range_of(checker, partner)->ceiling_2x >
            2 * graph->weight[offer.edge])
        return REJECT(checker, "edge %d cannot pay the floor of vertex %d", offer.edge,
                      offer.vertex);
    checker->offered[offer.edge] |= offer_bit(graph, offer.edge, offer.vertex);
    return id_list_push(checker->job, checker->pool, &checker->edges, offer.edge);
}

static capstab_status check_range(const struct region_checker *checker,
                                  const struct price_range *range)
{
    const capstab_graph *graph = checker->graph;
    int32_t v = range->vertex;
    int64_t received = 0;
    int64_t served = 0;
    for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++) {
        struct arc arc = graph->arcs[a];
        bool pays_more =
            range_of(checker, arc.head)->floor_2x + range->ceiling_2x < 2 * graph->weight[arc.edge];
        received += (checker->offered[arc.edge] & offer_bit(graph, arc.edge, v)) != 0;
        served += (checker->offered[arc.edge] & offer_bit(graph, arc.edge, arc.head)) ||
                  (pays_more && graph->capacity[arc.head] > 0);
    }
    if (range->floor_2x > 0 && received < graph->capacity[v])
        return REJECT(checker, "vertex %d has too few offers for its floor", v);
    if (served > graph->capacity[v])
        return REJECT(checker, "vertex %d has too many partners for its ceiling", v);
    return job_tick(checker->job, 1 + graph_degree(graph, v));
}

static int sign_of(const struct price_range *range)
{
    return (range->barrier == BARRIER_OUTER) - (range->barrier == BARRIER_INNER);
}

/* Counts an edge at one end, as used or unused, whichever helps the barrier's demands most. */
static capstab_status count_edge(struct region_checker *checker, const struct price_range *near,
                                 struct arc arc, wide *deficiency)
{
    const struct price_range *far = range_of(checker, arc.head);
    int64_t weight_2x = 2 * checker->graph->weight[arc.edge];
    int sign = sign_of(near) + sign_of(far);
    if (sign == 0 && (near->barrier < 0 || near->barrier == far->barrier))
        return CAPSTAB_OK;
    bool excluded =
        near->floor_2x + far->floor_2x > weight_2x || checker->graph->capacity[arc.head] == 0;
    bool forced = !excluded && near->ceiling_2x + far->ceiling_2x < weight_2x;
    bool used = sign > 0 ? !excluded : forced;
    *deficiency -= sign_of(near) * used;
    if (near->barrier >= 0) {
        checker->tally[near->barrier] ^= used;
        checker->tally[near->barrier] |= sign == 0 && !excluded && !forced ? SPOILED : 0;
    }
    return forced && sign <= 0
               ? id_list_push(checker->job, checker->pool, &checker->edges, arc.edge)
               : CAPSTAB_OK;
}

static capstab_status count_barrier(struct region_checker *checker,
                                    const struct obstruction *region, wide *deficiency)
{
    const capstab_graph *graph = checker->graph;
    for (int32_t i = 0; i < region->range_count; i++) {
        const struct price_range *range = &region->ranges[i];
        int32_t v = range->vertex;
        if (range->barrier == BARRIER_NONE)
            continue;
        if (graph->capacity[v] == 0)
            return REJECT(checker, "vertex %d is in a barrier, but has no capacity", v);
        *deficiency += sign_of(range) * (wide)graph->capacity[v];
        if (range->barrier >= 0)
            checker->tally[range->barrier] ^= graph->capacity[v] % 2;
        for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++)
            TRY(count_edge(checker, range, graph->arcs[a], deficiency));
    }
    for (int32_t component = 0; component < region->range_count; component++) {
        *deficiency += checker->tally[component] == 1;
        checker->tally[component] = 0;
    }
    return CAPSTAB_OK;
}

capstab_status region_verify(struct region_checker *checker, const struct obstruction *region,
                             int32_t *deficiency)
{
    wide shortfall = 0;
    checker->vertices.count = checker->edges.count = 0;
    TRY(read_ranges(checker, region));
    for (int32_t i = 0; i < region->offer_count; i++)
        TRY(read_offer(checker, region->offers[i]));
    for (int32_t i = 0; i < region->range_count; i++)
        TRY(check_range(checker, &region->ranges[i]));
    TRY(count_barrier(checker, region, &shortfall));
    if (shortfall < 1 || shortfall > INT32_MAX)
        return REJECT(checker, "a region's barrier leaves room for a stable outcome");
    *deficiency = (int32_t)shortfall;
    for (int32_t i = 0; i < region->range_count; i++)
        checker->range[region->ranges[i].vertex] = NULL;
    for (int32_t i = 0; i < region->offer_count; i++)
        checker->offered[region->offers[i].edge] = 0;
    return CAPSTAB_OK;
}
