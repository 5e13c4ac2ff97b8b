/*
 * Evaluates a barrier: needy players T, bottlenecks S, and the components C of all the others.
 * Only free edges count, and each vertex has to take from low_v to high_v of them.
 *
 * Minimums (Lovász 1970). T can get no more than high(S), plus one for each end in T of an edge
 * that avoids S. Call C odd if low = high throughout it, and high(C) + e(C, T) is odd. Then C takes
 * a unit from S, or leaves one of its edges to T unused, so T gets one less.
 *
 * Size (Tutte 1952, Berge 1958). There are at most high(S) + e(T) + Σ ⌊(high(C) + e(C, T)) / 2⌋
 * deals. With low in place of high, that bounds the deals that serve two needs at once, and the
 * minimums take at least Σ low less that many.
 */
#include "assignment/verify.h"

capstab_status freedom_create(struct job *job, struct pool *pool, const struct problem *problem,
                              struct freedom *freedom)
{
    const capstab_graph *graph = problem->graph;
    *freedom = (struct freedom){problem, 0, POOL_ARRAY(pool, int32_t, graph->vertex_count),
                                POOL_ARRAY(pool, int32_t, graph->vertex_count)};
    TRY(pool_status(pool, job));
    for (int32_t e = 0; problem->edge_rules && e < graph->edge_count; e++) {
        bool is_required = problem->edge_rules[e] == EDGE_REQUIRED;
        freedom->required_count += is_required;
        freedom->required[graph_end(graph, e, 0)] += is_required;
        freedom->required[graph_end(graph, e, 1)] += is_required;
    }
    bool all_free = !problem->edge_rules;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        freedom->choices[v] = graph_degree(graph, v);
        all_free &= graph->capacity[v] > 0;
    }
    for (int32_t e = 0; !all_free && e < graph->edge_count; e++)
        for (int end = 0; end < 2; end++)
            freedom->choices[graph_end(graph, e, end)] -= !is_free(freedom, e);
    return job_tick(job, graph->edge_count);
}

/* A vertex in a union-find forest of the components. The rest is kept at the roots. */
struct component {
    int32_t parent;
    bool is_loose; /* Whether a member is not marked as odd, or has low ≠ high. */
    wide units;    /* Its capacity, plus e(C, T). */
};

struct tally {
    struct freedom freedom;
    const uint8_t *roles;
    struct component *components;
    int64_t inner_edges; /* e(T) */
    int64_t outer_edges; /* Those from T to the components. */
};

static int64_t low_of(const struct tally *tally, int32_t v)
{
    return max64(0, problem_minimum(tally->freedom.problem, v) - tally->freedom.required[v]);
}

static int64_t high_of(const struct tally *tally, int32_t v)
{
    int64_t room = tally->freedom.problem->graph->capacity[v] - tally->freedom.required[v];
    return min64(max64(room, 0), tally->freedom.choices[v]);
}

static bool in_component(const struct tally *tally, int32_t v)
{
    return tally->roles[v] != CAPSTAB_BARRIER_NEEDY &&
           tally->roles[v] != CAPSTAB_BARRIER_BOTTLENECK;
}

static struct component *root_of(const struct tally *tally, int32_t v)
{
    struct component *components = tally->components;
    while (components[v].parent != v)
        v = components[v].parent = components[components[v].parent].parent;
    return &components[v];
}

static void tally_edge(struct tally *tally, int32_t u, int32_t v)
{
    if (tally->roles[u] == CAPSTAB_BARRIER_BOTTLENECK ||
        tally->roles[v] == CAPSTAB_BARRIER_BOTTLENECK)
        return;
    struct component *one = root_of(tally, u);
    struct component *other = root_of(tally, v);
    if (!in_component(tally, u) && !in_component(tally, v)) {
        tally->inner_edges++;
    } else if (!in_component(tally, u) || !in_component(tally, v)) {
        tally->outer_edges++;
        (in_component(tally, u) ? one : other)->units++;
    } else if (one != other) {
        other->parent = one->parent;
        one->units += other->units;
        one->is_loose |= other->is_loose;
    }
}

static void measure_minimums(const struct tally *tally, struct barrier_bound *bound)
{
    bound->deficiency = -2 * tally->inner_edges - tally->outer_edges;
    for (int32_t v = 0; v < tally->freedom.problem->graph->vertex_count; v++) {
        const struct component *component = &tally->components[v];
        if (tally->roles[v] == CAPSTAB_BARRIER_NEEDY)
            bound->deficiency += low_of(tally, v);
        else if (tally->roles[v] == CAPSTAB_BARRIER_BOTTLENECK)
            bound->deficiency -= high_of(tally, v);
        else if (component->parent == v && !component->is_loose && component->units % 2 == 1)
            bound->odd_groups++;
    }
    bound->deficiency += bound->odd_groups;
}

static void measure_size(const struct tally *tally, bool fewest, struct barrier_bound *bound)
{
    wide most = tally->inner_edges;
    wide needs = 0;
    for (int32_t v = 0; v < tally->freedom.problem->graph->vertex_count; v++) {
        needs += low_of(tally, v);
        if (tally->roles[v] == CAPSTAB_BARRIER_BOTTLENECK)
            most += tally->components[v].units;
        else if (in_component(tally, v) && tally->components[v].parent == v)
            most += tally->components[v].units / 2;
    }
    wide deals = tally->freedom.required_count + (fewest ? needs - most : most);
    bound->deals = deals > INT64_MAX ? INT64_MAX : deals < 0 ? 0 : (int64_t)deals;
}

static void measure_required(const struct tally *tally, struct barrier_bound *bound)
{
    const capstab_graph *graph = tally->freedom.problem->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (tally->roles[v] == CAPSTAB_BARRIER_BOTTLENECK)
            bound->deficiency += tally->freedom.required[v] - graph->capacity[v];
}

static capstab_status find_components(struct job *job, struct pool *pool, capstab_cause cause,
                                      struct tally *tally)
{
    const capstab_graph *graph = tally->freedom.problem->graph;
    tally->components = POOL_ARRAY(pool, struct component, graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (tally->roles[v] > CAPSTAB_BARRIER_ODD)
            return REJECT(job, "vertex %d has a role that does not exist", v);
        tally->components[v] = (struct component){
            v, tally->roles[v] != CAPSTAB_BARRIER_ODD || low_of(tally, v) != high_of(tally, v),
            cause == CAPSTAB_CAUSE_TOO_FEW ? low_of(tally, v) : high_of(tally, v)};
    }
    for (int32_t e = 0; e < graph->edge_count; e++)
        if (is_free(&tally->freedom, e))
            tally_edge(tally, graph_end(graph, e, 0), graph_end(graph, e, 1));
    return job_tick(job, graph->edge_count);
}

static capstab_status measure(struct job *job, struct pool *pool, const struct problem *problem,
                              capstab_cause cause, const uint8_t *roles,
                              struct barrier_bound *bound)
{
    struct tally tally = {.roles = roles};
    TRY(freedom_create(job, pool, problem, &tally.freedom));
    TRY(find_components(job, pool, cause, &tally));
    if (cause == CAPSTAB_CAUSE_REQUIRED)
        measure_required(&tally, bound);
    else if (cause == CAPSTAB_CAUSE_MINIMUMS)
        measure_minimums(&tally, bound);
    else
        measure_size(&tally, cause == CAPSTAB_CAUSE_TOO_FEW, bound);
    return CAPSTAB_OK;
}

capstab_status barrier_measure(struct job *job, const struct problem *problem, capstab_cause cause,
                               const uint8_t *roles, struct barrier_bound *bound)
{
    *bound = (struct barrier_bound){0};
    if (!roles)
        return REJECT(job, "the proof lacks its barrier");
    struct pool pool = {0};
    capstab_status status = measure(job, &pool, problem, cause, roles, bound);
    pool_release(&pool);
    return status;
}

bool barrier_proves(const struct barrier_bound *bound, const struct problem *problem,
                    capstab_cause cause)
{
    if (cause == CAPSTAB_CAUSE_TOO_MANY)
        return problem->size == CAPSTAB_SIZE_EXACT && problem->count > bound->deals;
    if (cause == CAPSTAB_CAUSE_TOO_FEW)
        return problem->size == CAPSTAB_SIZE_EXACT && problem->count < bound->deals;
    return bound->deficiency > 0;
}
