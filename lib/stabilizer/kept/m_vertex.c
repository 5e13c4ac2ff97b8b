/*
 * The M-vertex-stabilizer, for any c-matching M.
 *
 * Only the ends of an alternating walk can be exposed. So if the covered vertices have prices, a
 * set of exposed vertices stabilizes exactly when it holds each one that does not fit them alone
 * (it is forced out), and one of each conflict: two that fit alone, but not together. Under a
 * maximum M there are no conflicts. Otherwise the rest of the problem is vertex cover.
 */
#include "cover/vertex_cover.h"
#include "matching/matching.h"
#include "stability/prices.h"
#include "stabilizer/kept/admission.h"
#include "stabilizer/kept/conflicts.h"
#include "stabilizer/stabilizer.h"

struct keeping {
    struct pool pool;
    const capstab_graph *graph;
    struct deals deals;
    struct residual residual;
    int64_t *gain; /* Among the covered vertices. */
    struct admission admission;

    int32_t *exposed; /* Those that could make a deal, in an order that looks random. */
    int32_t *rivals;  /* For each of them, the outcome of its first try. */
    int32_t exposed_count;
    bool *removed;
    bool *forced; /* The removed vertices that are known to be in every stabilizer. */
    int32_t lower_bound;
};

static capstab_status list_exposed(struct job *job, struct keeping *keeping)
{
    const capstab_graph *graph = keeping->graph;
    keeping->exposed = POOL_ARRAY(&keeping->pool, int32_t, graph->vertex_count);
    keeping->rivals = POOL_ARRAY(&keeping->pool, int32_t, graph->vertex_count);
    keeping->removed = POOL_ARRAY(&keeping->pool, bool, graph->vertex_count);
    keeping->forced = POOL_ARRAY(&keeping->pool, bool, graph->vertex_count);
    TRY(pool_status(&keeping->pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (keeping->deals.degree[v] > 0 || graph->capacity[v] == 0)
            continue;
        uint64_t last = (uint64_t)keeping->exposed_count++;
        uint64_t place = scramble(last) % (last + 1);
        keeping->exposed[last] = keeping->exposed[place];
        keeping->exposed[place] = v;
    }
    return CAPSTAB_OK;
}

static capstab_status try_vertex(struct job *job, struct keeping *keeping, int32_t vertex,
                                 int32_t *outcome)
{
    TRY(admission_try(job, &keeping->admission, vertex, outcome));
    keeping->removed[vertex] = *outcome != ADMITTED;
    if (*outcome == FORCED_OUT && !keeping->admission.for_good) {
        keeping->forced[vertex] = true;
        keeping->lower_bound++;
    }
    return CAPSTAB_OK;
}

/* Under a maximum M, this pass is the whole algorithm. */
static capstab_status admit_in_turn(struct job *job, struct keeping *keeping, bool *conflicts)
{
    for (int32_t i = 0; i < keeping->exposed_count; i++) {
        job_progress(job, "admitting exposed vertices", i, keeping->exposed_count);
        TRY(try_vertex(job, keeping, keeping->exposed[i], &keeping->rivals[i]));
        *conflicts |= keeping->rivals[i] >= 0;
    }
    return CAPSTAB_OK;
}

/*
 * Removes both ends of disjoint conflicts, each of which costs any stabilizer one vertex. Waiting
 * until now to dismiss rivals keeps the searches short, since each finds the nearest of many.
 */
static capstab_status pair_rivals(struct job *job, struct keeping *keeping)
{
    bool *waiting = POOL_ARRAY(&keeping->pool, bool, keeping->graph->vertex_count);
    TRY(pool_status(&keeping->pool, job));
    for (int32_t i = 0; i < keeping->exposed_count; i++)
        waiting[keeping->exposed[i]] = keeping->rivals[i] >= 0;
    keeping->admission.waiting = waiting;
    for (int32_t i = 0; i < keeping->exposed_count; i++) {
        job_progress(job, "pairing conflicts", i, keeping->exposed_count);
        int32_t vertex = keeping->exposed[i];
        int32_t rival = waiting[vertex] ? keeping->rivals[i] : ADMITTED;
        waiting[vertex] = false;
        if (rival >= 0 && keeping->removed[rival])
            TRY(try_vertex(job, keeping, vertex, &rival));
        if (rival < 0)
            continue;
        admission_dismiss(&keeping->admission, rival);
        keeping->removed[rival] = true;
        waiting[rival] = false;
        keeping->lower_bound++;
    }
    keeping->admission.waiting = NULL;
    return CAPSTAB_OK;
}

/* Admits whatever fits, but for the `barred` vertices. Admitting more never makes room. */
static capstab_status put_back(struct job *job, struct keeping *keeping, const bool *barred)
{
    keeping->admission.for_good = true;
    for (int32_t i = 0; i < keeping->exposed_count; i++) {
        job_progress(job, "putting vertices back", i, keeping->exposed_count);
        int32_t vertex = keeping->exposed[i];
        int32_t outcome = ADMITTED;
        if (keeping->removed[vertex] && !barred[vertex])
            TRY(try_vertex(job, keeping, vertex, &outcome));
    }
    return CAPSTAB_OK;
}

static int32_t count_exposed(const struct keeping *keeping, const bool *marked)
{
    int32_t count = 0;
    for (int32_t i = 0; i < keeping->exposed_count; i++)
        count += marked[keeping->exposed[i]];
    return count;
}

/* Removes a subset of `cover`, which stabilizes, instead of the present set. */
static capstab_status adopt(struct job *job, struct keeping *keeping, const bool *cover)
{
    for (int32_t i = 0; i < keeping->exposed_count; i++) {
        int32_t vertex = keeping->exposed[i];
        if (cover[vertex]) {
            admission_dismiss(&keeping->admission, vertex);
            keeping->removed[vertex] = true;
        }
    }
    admission_reset_limits(&keeping->admission, keeping->gain);
    TRY(put_back(job, keeping, cover));
    return put_back(job, keeping, keeping->forced);
}

/* Whenever this stops, `cover` stabilizes and the bound holds. */
static capstab_status cover_conflicts(struct job *job, struct keeping *keeping, bool *cover)
{
    capstab_graph *conflicts = NULL;
    TRY(conflicts_create(job, &keeping->residual, keeping->gain, keeping->removed, keeping->forced,
                         &conflicts));
    int32_t bound = 0;
    capstab_status status = conflicts ? cover_minimize(job, conflicts, cover, &bound) : CAPSTAB_OK;
    capstab_graph_free(conflicts);
    bound += count_exposed(keeping, keeping->forced);
    keeping->lower_bound = (int32_t)max64(keeping->lower_bound, bound);
    return status;
}

static capstab_status search(struct job *job, struct keeping *keeping, double seconds)
{
    size_t n = (size_t)keeping->graph->vertex_count;
    bool *cover = pool_copy(&keeping->pool, keeping->removed, n, sizeof *cover);
    TRY(pool_status(&keeping->pool, job));
    double deadline = job_begin_search(job, seconds);
    TRY(job_end_search(job, deadline, cover_conflicts(job, keeping, cover)));
    for (size_t v = 0; v < n; v++)
        cover[v] |= keeping->forced[v];
    bool smaller = count_exposed(keeping, cover) < count_exposed(keeping, keeping->removed);
    return smaller ? adopt(job, keeping, cover) : CAPSTAB_OK;
}

static capstab_status choose_removed(struct job *job, struct keeping *keeping, double seconds)
{
    bool conflicts = false;
    TRY(list_exposed(job, keeping));
    TRY(admission_create(job, &keeping->pool, &keeping->residual, keeping->gain,
                         &keeping->admission));
    TRY(admit_in_turn(job, keeping, &conflicts));
    if (!conflicts)
        return CAPSTAB_OK;
    TRY(pair_rivals(job, keeping));
    TRY(put_back(job, keeping, keeping->forced));
    bool proven = count_exposed(keeping, keeping->removed) == keeping->lower_bound;
    return proven || seconds == 0 ? CAPSTAB_OK : search(job, keeping, seconds);
}

static capstab_status report(struct job *job, struct keeping *keeping, uint32_t flags,
                             capstab_stabilizer *result)
{
    const capstab_graph *graph = keeping->graph;
    int64_t *prices_2x = result->prices.narrow;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        prices_2x[v] = admission_price_2x(&keeping->admission, v);
    prices_cover_idle(graph, prices_2x);
    TRY(stabilizer_set_vertices(job, graph, keeping->removed, keeping->lower_bound, result));
    if (!(flags & CAPSTAB_STABILIZER_EXPLAIN))
        return CAPSTAB_OK;
    TRY(stabilizer_allocate_reasons(job, result));
    return admission_explain(job, &result->pool, &keeping->admission, result->count,
                             result->vertices, result->reasons);
}

static capstab_status solve(struct job *job, struct keeping *keeping, uint32_t flags,
                            double seconds, capstab_stabilizer *result)
{
    const capstab_graph *graph = keeping->graph;
    TRY(stabilizer_set_edges(job, graph, keeping->deals.count, keeping->deals.edges, result));
    keeping->gain = POOL_ARRAY(&keeping->pool, int64_t, 2 * graph->vertex_count);
    TRY(residual_create(job, &keeping->pool, graph, &keeping->deals, &keeping->residual));
    TRY(bounds_solve(job, &result->pool, &keeping->residual, AMONG_COVERED, keeping->gain,
                     &result->walk));
    if (result->walk.vertices)
        return CAPSTAB_OK;
    TRY(choose_removed(job, keeping, seconds));
    return report(job, keeping, flags, result);
}

capstab_status capstab_stabilizer_solve_keeping(capstab_context *context,
                                                const capstab_graph *graph, int32_t matching_count,
                                                const int32_t *matching, uint32_t flags,
                                                double search_seconds, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if (flags & ~CAPSTAB_STABILIZER_EXPLAIN)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "`flags` has unknown bits: %#x", flags);
    if (!(search_seconds >= 0))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "`search_seconds` must be 0 or more");

    capstab_stabilizer *result = NULL;
    TRY(stabilizer_create(&job, graph, CAPSTAB_ACTION_REMOVE, &result));
    struct keeping keeping = {.graph = graph};
    capstab_status status =
        deals_choose(&job, &keeping.pool, graph, matching_count, matching, &keeping.deals);
    if (status == CAPSTAB_OK)
        status = solve(&job, &keeping, flags, search_seconds, result);
    pool_release(&keeping.pool);
    return stabilizer_finish(status, result, out);
}
