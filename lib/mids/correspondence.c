/* Maps independent dominating sets to stabilizers and back: the claim in the paper's Theorem 6. */
#include "mids/reduction.h"
#include "stabilizer/stabilizer.h"

/* Twice the price of each role in the proof's fractional vertex cover. */
static const int64_t PRICE_2X[] = {
    [CAPSTAB_ROLE_V2] = 2, [CAPSTAB_ROLE_V3] = 1, [CAPSTAB_ROLE_V4] = 1, [CAPSTAB_ROLE_E1] = 2,
    [CAPSTAB_ROLE_E3] = 1, [CAPSTAB_ROLE_E4] = 1, [CAPSTAB_ROLE_E5] = 1};

static int chosen_ends(const capstab_graph *original, const bool *chosen, int32_t edge)
{
    return chosen[graph_end(original, edge, 0)] + chosen[graph_end(original, edge, 1)];
}

/* Whether an edge of G′ is in the proof's c-matching. */
static bool is_matched(const capstab_reduction *reduction, const bool *chosen, int32_t edge)
{
    int32_t low = graph_end(reduction->graph, edge, 0);
    int32_t high = graph_end(reduction->graph, edge, 1);
    switch (reduction->roles[low]) {
    case CAPSTAB_ROLE_ORIGINAL:
        return !chosen[low];
    case CAPSTAB_ROLE_V1:
    case CAPSTAB_ROLE_V3:
    case CAPSTAB_ROLE_E3:
        return true;
    case CAPSTAB_ROLE_E1:
        return reduction->roles[high] == CAPSTAB_ROLE_E2 &&
               chosen_ends(reduction->original, chosen, reduction->origins[low]) > 0;
    default:
        return false;
    }
}

static capstab_status prove_stable(struct job *job, struct pool *scratch,
                                   const capstab_reduction *reduction, int32_t count,
                                   const int32_t *vertices, capstab_stabilizer *stabilizer)
{
    const capstab_graph *graph = reduction->graph;
    bool *chosen = NULL;
    TRY(graph_check_vertices(job, reduction->original, count, vertices));
    TRY(mids_mark(job, scratch, graph, count, vertices, CAPSTAB_ERROR_INPUT, &chosen));
    TRY(mids_check(job, reduction->original, chosen, CAPSTAB_ERROR_INPUT));

    struct id_list matching = {0};
    for (int32_t e = 0; e < graph->edge_count; e++)
        if (is_matched(reduction, chosen, e))
            TRY(id_list_push(job, scratch, &matching, e));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        stabilizer->prices.narrow[v] = PRICE_2X[reduction->roles[v]];
    TRY(stabilizer_set_edges(job, graph, matching.count, matching.items, stabilizer));
    return stabilizer_set_vertices(job, graph, chosen, count > 0, stabilizer);
}

capstab_status capstab_reduction_to_stabilizer(capstab_context *context,
                                               const capstab_reduction *reduction, int32_t count,
                                               const int32_t *vertices, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, reduction);
    capstab_stabilizer *stabilizer = NULL;
    TRY(stabilizer_create(&job, reduction->graph, CAPSTAB_ACTION_REMOVE, &stabilizer));
    struct pool scratch = {0};
    capstab_status status = prove_stable(&job, &scratch, reduction, count, vertices, stabilizer);
    pool_release(&scratch);
    return stabilizer_finish(status, stabilizer, out);
}

static bool any_of(const bool *chosen, int32_t first, int32_t count)
{
    for (int32_t v = first; v < first + count; v++)
        if (chosen[v])
            return true;
    return false;
}

static bool dominates(const capstab_graph *original, const bool *chosen, int32_t vertex)
{
    for (int32_t a = original->first[vertex]; a < original->first[vertex + 1]; a++)
        if (chosen[original->arcs[a].head])
            return true;
    return chosen[vertex];
}

/* Fact (i) of the proof. */
static capstab_status check_vertex_gadgets(struct job *job, const capstab_graph *original,
                                           const bool *chosen)
{
    for (int32_t v = 0; v < original->vertex_count; v++)
        if (!dominates(original, chosen, v) &&
            !any_of(chosen, vertex_gadget(original, v), VERTEX_GADGET_SIZE))
            return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                            "the set is not a stabilizer: it misses the gadget of vertex %d", v);
    return CAPSTAB_OK;
}

/* Fact (ii). Sets `*independent` to false if the set holds both ends of an edge. */
static capstab_status check_edge_gadgets(struct job *job, const capstab_graph *original,
                                         const bool *chosen, bool *independent)
{
    for (int32_t e = 0; e < original->edge_count; e++) {
        if (chosen_ends(original, chosen, e) < 2)
            continue;
        *independent = false;
        for (int32_t i = 1; i <= original->vertex_count; i++)
            if (!any_of(chosen, edge_gadget(original, e, i), EDGE_GADGET_SIZE))
                return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                                "the set is not a stabilizer: it holds both ends of edge %d, and "
                                "nothing else of that edge's gadget %d",
                                e, i);
    }
    return CAPSTAB_OK;
}

/*
 * Keeps the stabilizer's original vertices and adds each one that is not dominated yet, which a
 * vertex of its own gadget pays for. A stabilizer whose originals are not independent has more than
 * n vertices, so then the same greedy pass can start from nothing.
 */
static capstab_status map_back(struct job *job, const capstab_graph *original, bool *chosen,
                               int32_t *set, int32_t *set_size)
{
    bool independent = true;
    TRY(check_vertex_gadgets(job, original, chosen));
    TRY(check_edge_gadgets(job, original, chosen, &independent));
    for (int32_t v = 0; v < original->vertex_count && !independent; v++)
        chosen[v] = false;
    for (int32_t v = 0; v < original->vertex_count; v++) {
        if (!dominates(original, chosen, v))
            chosen[v] = true;
        if (chosen[v])
            set[(*set_size)++] = v;
    }
    return CAPSTAB_OK;
}

capstab_status reduction_to_set(struct job *job, const capstab_reduction *reduction, int32_t count,
                                const int32_t *vertices, int32_t *set, int32_t *set_size)
{
    if (reduction->original->vertex_count > 0)
        REQUIRE(job, set);
    struct pool scratch = {0};
    bool *chosen = NULL;
    capstab_status status =
        mids_mark(job, &scratch, reduction->graph, count, vertices, CAPSTAB_ERROR_INPUT, &chosen);
    if (status == CAPSTAB_OK)
        status = map_back(job, reduction->original, chosen, set, set_size);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_reduction_to_set(capstab_context *context,
                                        const capstab_reduction *reduction, int32_t count,
                                        const int32_t *vertices, int32_t *set, int32_t *set_size)
{
    struct job job = job_begin(context);
    REQUIRE(&job, set_size);
    *set_size = 0;
    REQUIRE(&job, reduction);
    return reduction_to_set(&job, reduction, count, vertices, set, set_size);
}
