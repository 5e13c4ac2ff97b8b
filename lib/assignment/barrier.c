#include "assignment/barrier.h"

#include "assignment/lift.h"

enum {
    /* Short players from which a small barrier is sought. Each may cost a pass over the graph, and
     * more can only make the barrier smaller. */
    MOST_STARTS = 8
};

/* A price a whole unit below the vertex's bonus makes it needy, and one above, a bottleneck. */
static capstab_status threshold(struct job *job, struct pool *scratch,
                                const struct reduction *reduction, uint8_t *roles)
{
    const wide *prices_2x = lift_prices_2x(scratch, reduction);
    TRY(pool_status(scratch, job));
    for (int32_t v = 0; v < reduction->remainder->problem->graph->vertex_count; v++) {
        wide excess_2x = prices_2x[v] - 2 * reduction->bonuses[v];
        roles[v] = excess_2x <= -2  ? CAPSTAB_BARRIER_NEEDY
                   : excess_2x >= 2 ? CAPSTAB_BARRIER_BOTTLENECK
                                    : CAPSTAB_BARRIER_NONE;
    }
    return CAPSTAB_OK;
}

capstab_status barrier_of_size(struct job *job, const struct reduction *reduction, uint8_t *roles)
{
    struct pool scratch = {0};
    capstab_status status = threshold(job, &scratch, reduction, roles);
    pool_release(&scratch);
    return status;
}

/* The part of a barrier that one short player depends on, as in the proof of Hall's theorem. */
struct closure {
    const struct reduction *reduction;
    uint8_t *roles; /* Those of the whole barrier. */
    bool *chosen;   /* For each edge. */
    bool *reached;
    int32_t *members, count;
};

/* A needy player depends on the deals that it lacks, and a bottleneck on those that it has. */
static bool depends_on(const struct closure *closure, int32_t vertex, int32_t edge)
{
    if (!remainder_is_open(closure->reduction->remainder, edge))
        return false;
    return closure->roles[vertex] == CAPSTAB_BARRIER_NONE ||
           closure->chosen[edge] == (closure->roles[vertex] == CAPSTAB_BARRIER_BOTTLENECK);
}

/* Replaces the members by the closure of `start`, but stops once there are `limit` or more. */
static capstab_status close_from(struct job *job, struct closure *closure, int32_t start,
                                 int32_t limit)
{
    const capstab_graph *graph = closure->reduction->remainder->problem->graph;
    while (closure->count > 0)
        closure->reached[closure->members[--closure->count]] = false;
    closure->members[closure->count++] = start;
    closure->reached[start] = true;
    for (int32_t i = 0; i < closure->count && closure->count < limit; i++) {
        int32_t v = closure->members[i];
        for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++) {
            struct arc arc = graph->arcs[a];
            if (closure->reached[arc.head] || !depends_on(closure, v, arc.edge))
                continue;
            closure->reached[arc.head] = true;
            closure->members[closure->count++] = arc.head;
        }
        TRY(job_tick(job, graph_degree(graph, v)));
    }
    return CAPSTAB_OK;
}

static capstab_status find_smallest(struct job *job, struct closure *closure)
{
    const struct reduction *reduction = closure->reduction;
    int32_t n = reduction->remainder->problem->graph->vertex_count;
    int32_t best = 0;
    int32_t fewest = INT32_MAX;
    for (int32_t v = 0, starts = 0; v < n && starts < MOST_STARTS; v++) {
        if (reduction->degrees[v] >= reduction->goal.low[v])
            continue;
        starts++;
        TRY(close_from(job, closure, v, fewest));
        best = closure->count < fewest ? v : best;
        fewest = closure->count < fewest ? closure->count : fewest;
    }
    return close_from(job, closure, best, INT32_MAX);
}

static capstab_status shrink(struct job *job, struct pool *scratch,
                             const struct reduction *reduction, uint8_t *roles)
{
    const capstab_graph *graph = reduction->remainder->problem->graph;
    struct closure closure = {.reduction = reduction, .roles = roles};
    closure.chosen = POOL_ARRAY(scratch, bool, graph->edge_count);
    closure.reached = POOL_ARRAY(scratch, bool, graph->vertex_count);
    closure.members = POOL_ARRAY(scratch, int32_t, graph->vertex_count);
    TRY(threshold(job, scratch, reduction, roles));
    for (int32_t i = 0; i < reduction->count; i++)
        closure.chosen[reduction->matching->edges[i]] = true;
    TRY(find_smallest(job, &closure));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (!closure.reached[v])
            roles[v] = CAPSTAB_BARRIER_NONE;
        else if (roles[v] == CAPSTAB_BARRIER_NONE)
            roles[v] = CAPSTAB_BARRIER_ODD;
    }
    return CAPSTAB_OK;
}

capstab_status barrier_of_minimums(struct job *job, const struct reduction *reduction,
                                   uint8_t *roles)
{
    struct pool scratch = {0};
    capstab_status status = shrink(job, &scratch, reduction, roles);
    pool_release(&scratch);
    return status;
}
