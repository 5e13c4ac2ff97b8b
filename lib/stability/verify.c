/* Both proofs, checked from their definitions. Nothing here is shared with a solver. */
#include "stability/verify.h"

#include <capstab/stability.h>

#include "graph/units.h"

#define REJECT(job, ...) JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

/* Whether augmenting along the walk adds to step `index`'s edge (1) or takes from it (-1). */
static int step_sign(const struct deals *deals, const capstab_walk *walk, int32_t index)
{
    return deals->holds[walk->edges[index]] ? -1 : 1;
}

static capstab_status check_augmenting(struct job *job, const capstab_graph *graph,
                                       const struct deals *deals, const capstab_walk *walk)
{
    wide gain = 0;
    for (int32_t i = 0; i < walk->length; i++) {
        if (i > 0 && step_sign(deals, walk, i) == step_sign(deals, walk, i - 1))
            return REJECT(job, "the walk does not alternate at step %d, from vertex %d", i,
                          walk->vertices[i]);
        gain += (wide)step_sign(deals, walk, i) * graph->weight[walk->edges[i]];
    }
    if (gain <= 0)
        return REJECT(job, "the walk does not augment: its unmatched edges weigh no more than its "
                           "matched ones");
    return job_tick(job, walk->length);
}

/* An alternating walk changes the load of its two ends only. */
static capstab_status check_feasible(struct job *job, const capstab_graph *graph,
                                     const struct deals *deals, const capstab_walk *walk)
{
    const int32_t ends[] = {walk->vertices[0], walk->vertices[walk->length]};
    const int signs[] = {step_sign(deals, walk, 0), step_sign(deals, walk, walk->length - 1)};
    for (int i = 0; i < 2; i++) {
        int load = ends[0] == ends[1] ? signs[0] + signs[1] : signs[i];
        if (load > 0 && deals_saturate(deals, graph, ends[i]))
            return REJECT(job, "the walk is not feasible: it adds to vertex %d, which is saturated",
                          ends[i]);
    }
    return CAPSTAB_OK;
}

capstab_status walk_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                           const capstab_walk *walk)
{
    TRY(walk_check_graph(job, graph, walk, CAPSTAB_ERROR_REJECTED));
    TRY(check_augmenting(job, graph, deals, walk));
    return check_feasible(job, graph, deals, walk);
}

static capstab_status check_vertices(struct job *job, const capstab_graph *graph,
                                     const int64_t *capacity, const struct deals *deals,
                                     const wide *price)
{
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (deals->degree[v] > capacity[v])
            return REJECT(job, "the matching exceeds the capacity that is left to vertex %d", v);
        if (price[v] < 0)
            return REJECT(job, "vertex %d has a negative price", v);
        if (price[v] > 0 && deals->degree[v] < capacity[v])
            return REJECT(job, "vertex %d is unsaturated, but its price is not 0", v);
    }
    return job_tick(job, graph->vertex_count);
}

static capstab_status check_edges(struct job *job, const capstab_graph *graph, const bool *gone,
                                  const struct deals *deals, const struct common_unit *unit)
{
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        if (gone && (gone[u] || gone[v]))
            continue;
        wide excess = unit->values[u] + unit->values[v] - graph->weight[e] * unit->weight_factor;
        if (deals->holds[e] ? excess > 0 : excess < 0)
            return REJECT(job, "the prices of vertices %d and %d add up to %s edge %d", u, v,
                          deals->holds[e] ? "more than their matched" : "less than their unmatched",
                          e);
        TRY(job_tick(job, 1));
    }
    return CAPSTAB_OK;
}

capstab_status prices_verify_altered(struct job *job, const capstab_graph *graph,
                                     const int64_t *capacity, const bool *gone,
                                     const struct deals *deals, const capstab_numbers *prices)
{
    struct pool scratch = {0};
    struct common_unit unit = {0};
    job_progress(job, "checking the prices", 0, 1);
    capstab_status status =
        common_unit_create(job, &scratch, graph, prices, graph->vertex_count, "prices", &unit);
    if (status == CAPSTAB_OK)
        status = check_vertices(job, graph, capacity, deals, unit.values);
    if (status == CAPSTAB_OK)
        status = check_edges(job, graph, gone, deals, &unit);
    pool_release(&scratch);
    return status;
}

capstab_status prices_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                             const capstab_numbers *prices)
{
    return prices_verify_altered(job, graph, graph->capacity, NULL, deals, prices);
}

/* Checks the walk if there is one, and otherwise the prices. */
static capstab_status verify_given(struct job *job, const capstab_graph *graph, int32_t count,
                                   const int32_t *matching, const capstab_walk *walk,
                                   const capstab_numbers *prices)
{
    REQUIRE(job, graph);
    struct pool scratch = {0};
    struct deals deals;
    capstab_status status = deals_create(job, &scratch, graph, count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = walk ? walk_verify(job, graph, &deals, walk)
                      : prices_verify(job, graph, &deals, prices);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_walk_verify(capstab_context *context, const capstab_graph *graph,
                                   int32_t matching_count, const int32_t *matching,
                                   const capstab_walk *walk)
{
    struct job job = job_begin(context);
    REQUIRE(&job, walk);
    return verify_given(&job, graph, matching_count, matching, walk, NULL);
}

capstab_status capstab_prices_verify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_numbers *prices)
{
    struct job job = job_begin(context);
    return verify_given(&job, graph, matching_count, matching, NULL, prices);
}
