/*
 * The M-vertex-stabilizer, for any c-matching M.
 *
 * Only the ends of an alternating walk can be exposed. So if the covered vertices have prices, a
 * set of exposed vertices stabilizes exactly when it holds each one that does not fit them alone
 * (it is forced out), and one of each conflict: two that fit alone, but not together. Under a
 * maximum M there are no conflicts. Otherwise the rest of the problem is vertex cover.
 */
#include "cover/vertex_cover.h"
#include "stability/prices.h"
#include "stabilizer/kept/admission.h"
#include "stabilizer/kept/conflicts.h"
#include "stabilizer/kept/kept.h"
#include "stabilizer/kept/walk_hitting.h"

struct m_vertex {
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

static capstab_status list_exposed(struct job *job, struct m_vertex *state)
{
    const capstab_graph *graph = state->graph;
    state->exposed = POOL_ARRAY(&state->pool, int32_t, graph->vertex_count);
    state->rivals = POOL_ARRAY(&state->pool, int32_t, graph->vertex_count);
    state->removed = POOL_ARRAY(&state->pool, bool, graph->vertex_count);
    state->forced = POOL_ARRAY(&state->pool, bool, graph->vertex_count);
    TRY(pool_status(&state->pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (state->deals.degree[v] > 0 || graph->capacity[v] == 0)
            continue;
        uint64_t last = (uint64_t)state->exposed_count++;
        uint64_t place = scramble(last) % (last + 1);
        state->exposed[last] = state->exposed[place];
        state->exposed[place] = v;
    }
    return CAPSTAB_OK;
}

static capstab_status try_vertex(struct job *job, struct m_vertex *state, int32_t vertex,
                                 int32_t *outcome)
{
    TRY(admission_try(job, &state->admission, vertex, outcome));
    state->removed[vertex] = *outcome != ADMITTED;
    if (*outcome == FORCED_OUT && !state->admission.for_good) {
        state->forced[vertex] = true;
        state->lower_bound++;
    }
    return CAPSTAB_OK;
}

/* Under a maximum M, this pass is the whole algorithm. */
static capstab_status admit_in_turn(struct job *job, struct m_vertex *state, bool *conflicts)
{
    for (int32_t i = 0; i < state->exposed_count; i++) {
        job_progress(job, "admitting exposed vertices", i, state->exposed_count);
        TRY(try_vertex(job, state, state->exposed[i], &state->rivals[i]));
        *conflicts |= state->rivals[i] >= 0;
    }
    return CAPSTAB_OK;
}

/*
 * Removes both ends of disjoint conflicts, each of which costs any stabilizer one vertex. Waiting
 * until now to dismiss rivals keeps the searches short, since each finds the nearest of many.
 */
static capstab_status pair_rivals(struct job *job, struct m_vertex *state)
{
    bool *waiting = POOL_ARRAY(&state->pool, bool, state->graph->vertex_count);
    TRY(pool_status(&state->pool, job));
    for (int32_t i = 0; i < state->exposed_count; i++)
        waiting[state->exposed[i]] = state->rivals[i] >= 0;
    state->admission.waiting = waiting;
    for (int32_t i = 0; i < state->exposed_count; i++) {
        job_progress(job, "pairing conflicts", i, state->exposed_count);
        int32_t vertex = state->exposed[i];
        int32_t rival = waiting[vertex] ? state->rivals[i] : ADMITTED;
        waiting[vertex] = false;
        if (rival >= 0 && state->removed[rival])
            TRY(try_vertex(job, state, vertex, &rival));
        if (rival < 0)
            continue;
        admission_dismiss(&state->admission, rival);
        state->removed[rival] = true;
        waiting[rival] = false;
        state->lower_bound++;
    }
    state->admission.waiting = NULL;
    return CAPSTAB_OK;
}

/* Admits whatever fits, but for the `barred` vertices. Admitting more never makes room. */
static capstab_status put_back(struct job *job, struct m_vertex *state, const bool *barred)
{
    state->admission.for_good = true;
    for (int32_t i = 0; i < state->exposed_count; i++) {
        job_progress(job, "putting vertices back", i, state->exposed_count);
        int32_t vertex = state->exposed[i];
        int32_t outcome = ADMITTED;
        if (state->removed[vertex] && !barred[vertex])
            TRY(try_vertex(job, state, vertex, &outcome));
    }
    return CAPSTAB_OK;
}

static int32_t count_exposed(const struct m_vertex *state, const bool *marked)
{
    int32_t count = 0;
    for (int32_t i = 0; i < state->exposed_count; i++)
        count += marked[state->exposed[i]];
    return count;
}

/* Removes a subset of `cover`, which stabilizes, instead of the present set. */
static capstab_status adopt(struct job *job, struct m_vertex *state, const bool *cover)
{
    for (int32_t i = 0; i < state->exposed_count; i++) {
        int32_t vertex = state->exposed[i];
        if (cover[vertex]) {
            admission_dismiss(&state->admission, vertex);
            state->removed[vertex] = true;
        }
    }
    admission_reset_limits(&state->admission, state->gain);
    TRY(put_back(job, state, cover));
    return put_back(job, state, state->forced);
}

/* Whenever this stops, `cover` stabilizes and the bound holds. */
static capstab_status cover_conflicts(struct job *job, struct m_vertex *state, bool *cover)
{
    capstab_graph *conflicts = NULL;
    TRY(conflicts_create(job, &state->residual, state->gain, state->removed, state->forced,
                         &conflicts));
    int32_t bound = 0;
    capstab_status status = conflicts ? cover_minimize(job, conflicts, cover, &bound) : CAPSTAB_OK;
    capstab_graph_free(conflicts);
    bound += count_exposed(state, state->forced);
    state->lower_bound = (int32_t)max64(state->lower_bound, bound);
    return status;
}

static capstab_status search(struct job *job, struct m_vertex *state, double seconds)
{
    size_t n = (size_t)state->graph->vertex_count;
    bool *cover = pool_copy(&state->pool, state->removed, n, sizeof *cover);
    TRY(pool_status(&state->pool, job));
    double deadline = job_begin_search(job, seconds);
    TRY(job_end_search(job, deadline, cover_conflicts(job, state, cover)));
    for (size_t v = 0; v < n; v++)
        cover[v] |= state->forced[v];
    bool smaller = count_exposed(state, cover) < count_exposed(state, state->removed);
    return smaller ? adopt(job, state, cover) : CAPSTAB_OK;
}

static capstab_status choose_removed(struct job *job, struct m_vertex *state, double seconds)
{
    bool conflicts = false;
    TRY(list_exposed(job, state));
    TRY(admission_create(job, &state->pool, &state->residual, state->gain, &state->admission));
    TRY(admit_in_turn(job, state, &conflicts));
    if (!conflicts)
        return CAPSTAB_OK;
    TRY(pair_rivals(job, state));
    TRY(put_back(job, state, state->forced));
    bool proven = count_exposed(state, state->removed) == state->lower_bound;
    return proven || seconds == 0 ? CAPSTAB_OK : search(job, state, seconds);
}

static capstab_status report(struct job *job, struct m_vertex *state, bool explains,
                             capstab_stabilizer *result)
{
    const capstab_graph *graph = state->graph;
    int64_t *prices_2x = result->prices.narrow;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        prices_2x[v] = admission_price_2x(&state->admission, v);
    prices_cover_idle(graph, prices_2x);
    TRY(stabilizer_set_vertices(job, graph, state->removed, state->lower_bound, result));
    if (!explains)
        return CAPSTAB_OK;
    TRY(stabilizer_allocate_reasons(job, result));
    return admission_explain(job, &result->pool, &state->admission, result->count, result->changes,
                             result->reasons);
}

static capstab_status solve(struct job *job, struct m_vertex *state, bool explains, double seconds,
                            capstab_stabilizer *result)
{
    const capstab_graph *graph = state->graph;
    state->gain = POOL_ARRAY(&state->pool, int64_t, 2 * graph->vertex_count);
    TRY(residual_create(job, &state->pool, graph, &state->deals, &state->residual));
    TRY(bounds_solve(job, &result->pool, &state->residual, AMONG_COVERED, state->gain,
                     &result->walk));
    if (result->walk.vertices)
        return CAPSTAB_OK;
    TRY(choose_removed(job, state, seconds));
    return report(job, state, explains, result);
}

capstab_status m_vertex_solve_plain(struct job *job, const capstab_graph *graph,
                                    const struct deals *deals, bool explains, double seconds,
                                    capstab_stabilizer *result)
{
    struct m_vertex state = {.graph = graph, .deals = *deals};
    capstab_status status = solve(job, &state, explains, seconds, result);
    pool_release(&state.pool);
    return status;
}

/* The set for unit costs is where the search over walks starts. That adds the certificate. */
capstab_status m_vertex_solve(const struct task *task, const struct deals *deals)
{
    capstab_stabilizer *result = task->result;
    bool is_plain = result->costs.dearest == 1 && !result->costs.is_protected;
    double deadline = task->job->deadline;
    TRY(m_vertex_solve_plain(task->job, task->graph, deals, false,
                             is_plain ? task->remedy->search_seconds : 0, result));
    task->job->deadline = deadline; /* A search that runs out of time has lifted it. */
    if (result->count == 0)
        return CAPSTAB_OK;
    const struct id_list removed = {.items = result->changes, .count = result->count};
    wide bound = result->cost_bound.broad[0] / result->costs.unit * result->costs.cheapest;
    result->has_set = false;
    result->count = result->amounts.count = 0;
    result->cost.broad[0] = 0;
    stabilizer_set_bound(result, 0, 0);
    return walk_hitting_solve(task, deals, &removed, bound);
}
