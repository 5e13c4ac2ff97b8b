/*
 * Algorithms 1 and 2 as printed. Line numbers are those of Algorithm 1.
 *
 * Every removal is justified by a feasible augmenting walk of G whose exposed vertices are the one
 * or two that it removes. A stabilizer must take a vertex from each such walk, and no two walks
 * share an exposed vertex, so their number is a lower bound and at least half the size of S.
 */
#include "stabilizer/kept/m_vertex_as_printed.h"

#include <string.h>

#include "auxiliary/auxiliary.h"
#include "fractional/fractional.h"
#include "matching/matching.h"
#include "stability/prices.h"
#include "walk/augmentation.h"
#include "walk/bounded_search.h"
#include "walk/structure.h"

struct algorithm {
    struct job *job;
    struct pool scratch;
    struct pool round; /* Released after each pass through the loop. */
    const capstab_graph *graph;
    struct deals deals;
    bool maximum; /* M_max of Algorithm 2. */
    capstab_auxiliary *auxiliary;
    struct bounded_search *search;
    int32_t copies_left; /* |V(G′)|. */

    bool *removed;         /* S. */
    capstab_walk *reasons; /* For each vertex of G; NULL unless they were asked for. */
    int32_t lower_bound;
    int64_t *tally;
    capstab_stabilizer *result;
};

static int32_t last_vertex(const capstab_walk *walk)
{
    return walk->vertices[walk->length];
}

static capstab_status keep_walk(struct algorithm *a, const capstab_walk *walk, capstab_walk *kept)
{
    return walk_from_edges(a->job, &a->result->pool, a->graph, walk->vertices[0], walk->length,
                           walk->edges, kept);
}

/* S ← S ∪ {v}, G′ ← G′ \ C_v and L ← L \ C_v. `reason` is a walk of G. */
static capstab_status remove_vertex(struct algorithm *a, int32_t vertex, const capstab_walk *reason)
{
    const int32_t *first = a->auxiliary->first_copy;
    for (int32_t copy = first[vertex]; copy < first[vertex + 1]; copy++)
        bounded_search_remove(a->search, copy);
    a->copies_left -= first[vertex + 1] - first[vertex];
    a->removed[vertex] = true;
    return a->reasons ? keep_walk(a, reason, &a->reasons[vertex]) : CAPSTAB_OK;
}

static capstab_status remove_forced(struct algorithm *a, enum paper_branch branch, int32_t vertex,
                                    const capstab_walk *reason)
{
    a->tally[branch]++;
    a->lower_bound++;
    return remove_vertex(a, vertex, reason);
}

static capstab_status return_infeasible(struct algorithm *a, enum paper_branch branch,
                                        const capstab_walk *proof)
{
    a->tally[branch]++;
    return keep_walk(a, proof, &a->result->walk);
}

/* Lines 27 to 31, for one end. By Lemma 4 the traceback exists, and that of some end augments. */
static capstab_status try_traceback(struct algorithm *a, enum paper_branch branch, int32_t end,
                                    const capstab_walk *path)
{
    capstab_walk traceback = {0};
    TRY(walk_traceback(a->job, &a->round, a->graph, path, end, &traceback));
    if (deals_gain(&a->deals, a->graph, traceback.length, traceback.edges) <= 0)
        return CAPSTAB_OK;
    return remove_forced(a, branch, end, &traceback);
}

/* Algorithm 2. `path` is η of a proper augmenting path from a copy of u to one of v. */
static capstab_status handle_path(struct algorithm *a, int32_t u, int32_t v,
                                  const capstab_walk *path)
{
    if (a->maximum) {
        TRY(try_traceback(a, PAPER_TRACEBACK_U, u, path));
        return try_traceback(a, PAPER_TRACEBACK_V, v, path);
    }
    TRY(remove_forced(a, PAPER_BOTH_ENDS, u, path));
    return remove_vertex(a, v, path);
}

/* Lines 20 to 31. */
static capstab_status handle_structure(struct algorithm *a, int32_t u, int32_t v,
                                       const capstab_structure *structure)
{
    capstab_walk image = {0};
    TRY(auxiliary_project(a->job, &a->round, a->auxiliary, &structure->walk, &image));
    if (structure->shape == CAPSTAB_SHAPE_CYCLE)
        return return_infeasible(a, PAPER_CYCLE, &image);
    if (structure->shape == CAPSTAB_SHAPE_BICYCLE)
        return return_infeasible(a, PAPER_BICYCLE, &image);
    if (structure->shape == CAPSTAB_SHAPE_PATH)
        return handle_path(a, u, v, &image);
    if (image.vertices[0] == u)
        return remove_forced(a, PAPER_FLOWER_AT_U, u, &image);
    return remove_forced(a, PAPER_FLOWER_AT_V, v, &image);
}

/* Lines 8 to 31. `walk` is a feasible augmenting walk of G′. */
static capstab_status handle_walk(struct algorithm *a, const capstab_walk *walk)
{
    capstab_walk image = {0};
    TRY(auxiliary_project(a->job, &a->round, a->auxiliary, walk, &image));
    int32_t u = image.vertices[0];
    int32_t v = last_vertex(&image);
    if (a->deals.degree[u] > 0 && a->deals.degree[v] > 0)
        return return_infeasible(a, PAPER_BOTH_COVERED, &image);
    if (a->deals.degree[u] > 0)
        return remove_forced(a, PAPER_U_COVERED, v, &image);
    if (a->deals.degree[v] > 0)
        return remove_forced(a, PAPER_V_COVERED, u, &image);
    if (u == v)
        return remove_forced(a, PAPER_SAME_ENDS, u, &image);

    capstab_structure *structure = NULL;
    TRY(structure_create(a->job, a->auxiliary->graph, &a->auxiliary->deals, walk, &structure));
    capstab_status status = handle_structure(a, u, v, structure);
    capstab_structure_free(structure);
    return status;
}

/* Lines 3 to 31. L is the exposed copies from `copy` on whose originals are not in S. */
static capstab_status remove_by_walks(struct algorithm *a)
{
    const capstab_auxiliary *auxiliary = a->auxiliary;
    int32_t copy = 0;
    while (copy < auxiliary->graph->vertex_count && !a->result->walk.vertices) {
        if (auxiliary->deals.degree[copy] > 0 || a->removed[auxiliary->vertex_origin[copy]]) {
            copy++;
            continue;
        }
        job_progress(a->job, "augmenting walks", copy, auxiliary->graph->vertex_count);
        capstab_walk walk = {0};
        TRY(bounded_search_run(a->search, copy, 3 * a->copies_left, &a->round, &walk));
        if (walk.vertices) {
            TRY(handle_walk(a, &walk));
        } else {
            a->tally[PAPER_NO_WALK]++;
            copy++;
        }
        pool_release(&a->round);
    }
    return CAPSTAB_OK;
}

/* Builds G without S, or without any exposed vertex. A capacity of 0 does that and keeps the ids.
 */
static capstab_status shrink_graph(struct algorithm *a, bool covered_only, capstab_graph **out)
{
    int64_t *capacities = POOL_ARRAY(&a->scratch, int64_t, a->graph->vertex_count);
    TRY(pool_status(&a->scratch, a->job));
    for (int32_t v = 0; v < a->graph->vertex_count; v++) {
        bool gone = covered_only ? a->deals.degree[v] == 0 : a->removed[v];
        capacities[v] = gone ? 0 : a->graph->capacity[v];
    }
    struct graph_parts parts = graph_parts_of(a->graph);
    parts.capacities = capacities;
    return graph_create(a->job, &parts, out);
}

/* Line 33. The LP gives the verdict but no walk; the proof of Theorem 4 says where one is. */
static capstab_status prove_infeasible(struct algorithm *a)
{
    a->tally[PAPER_LP_HIGHER]++;
    capstab_graph *covered = NULL;
    TRY(shrink_graph(a, true, &covered));
    capstab_status status = prices_decide(a->job, &a->result->pool, covered, &a->deals,
                                          a->result->prices.narrow, &a->result->walk);
    capstab_graph_free(covered);
    if (status == CAPSTAB_OK && !a->result->walk.vertices)
        return JOB_FAIL(a->job, CAPSTAB_ERROR_INTERNAL, "Algorithm 1 missed an augmenting walk");
    return status;
}

/* Line 35. M is optimal for the LP, so by complementary slackness its dual proves M stable. */
static capstab_status return_set(struct algorithm *a, const capstab_fractional *optimum)
{
    capstab_stabilizer *result = a->result;
    a->tally[PAPER_LP_EQUAL]++;
    memcpy(result->prices.narrow, optimum->prices.narrow,
           (size_t)a->graph->vertex_count * sizeof *result->prices.narrow);
    TRY(stabilizer_set_vertices(a->job, a->graph, a->removed, a->lower_bound, result));
    if (!a->reasons)
        return CAPSTAB_OK;
    TRY(stabilizer_allocate_reasons(a->job, result));
    for (int32_t i = 0; i < result->count; i++)
        result->reasons[i] = a->reasons[result->changes[i]];
    return CAPSTAB_OK;
}

/* Lines 32 to 35. */
static capstab_status compare_with_lp(struct algorithm *a)
{
    capstab_graph *rest = NULL;
    capstab_fractional *optimum = NULL;
    TRY(shrink_graph(a, false, &rest));
    capstab_status status = fractional_solve(a->job, rest, CAPSTAB_ENGINE_AUTO, &optimum);
    capstab_graph_free(rest);
    TRY(status);
    bool higher = 2 * a->deals.weight < numbers_numerator(&optimum->value, 0);
    status = higher ? prove_infeasible(a) : return_set(a, optimum);
    capstab_fractional_free(optimum);
    return status;
}

static capstab_status test_maximum(struct algorithm *a)
{
    capstab_matching *best = NULL;
    TRY(matching_solve(a->job, a->graph, &best));
    a->maximum = a->deals.weight == numbers_numerator(&best->value, 0);
    capstab_matching_free(best);
    return CAPSTAB_OK;
}

static capstab_status run(struct algorithm *a, int32_t matching_count, const int32_t *matching,
                          bool explain)
{
    int32_t n = a->graph->vertex_count;
    TRY(deals_choose(a->job, &a->scratch, a->graph, matching_count, matching, &a->deals));
    TRY(stabilizer_set_edges(a->job, a->graph, a->deals.count, a->deals.edges, a->result));
    TRY(auxiliary_create(a->job, a->graph, &a->deals, &a->auxiliary));
    a->maximum = matching_count == CAPSTAB_MAXIMUM_MATCHING;
    if (!a->maximum)
        TRY(test_maximum(a));

    a->copies_left = a->auxiliary->graph->vertex_count;
    a->removed = POOL_ARRAY(&a->scratch, bool, n);
    a->reasons = explain ? POOL_ARRAY(&a->scratch, capstab_walk, n) : NULL;
    TRY(pool_status(&a->scratch, a->job));
    TRY(bounded_search_create(a->job, &a->scratch, a->auxiliary->graph, &a->auxiliary->deals,
                              &a->search));
    TRY(remove_by_walks(a));
    return a->result->walk.vertices ? CAPSTAB_OK : compare_with_lp(a);
}

capstab_status paper_solve(struct job *job, const capstab_graph *graph, int32_t matching_count,
                           const int32_t *matching, uint32_t flags,
                           int64_t tally[PAPER_BRANCH_COUNT], capstab_stabilizer **out)
{
    struct algorithm a = {.job = job, .graph = graph};
    a.tally = tally;
    TRY(stabilizer_create(job, graph, CAPSTAB_ACTION_REMOVE, &a.result));
    a.result->keeps_deals = true;
    capstab_status status = run(&a, matching_count, matching, flags & CAPSTAB_STABILIZER_EXPLAIN);
    capstab_auxiliary_free(a.auxiliary);
    pool_release(&a.round);
    pool_release(&a.scratch);
    return stabilizer_finish(status, a.result, out);
}

capstab_status capstab_stabilizer_solve_paper(capstab_context *context, const capstab_graph *graph,
                                              int32_t matching_count, const int32_t *matching,
                                              uint32_t flags, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if (flags & ~CAPSTAB_STABILIZER_EXPLAIN)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the flags %#x are unknown", flags);
    int64_t tally[PAPER_BRANCH_COUNT] = {0};
    return paper_solve(&job, graph, matching_count, matching, flags, tally, out);
}
