/*
 * The vertex-stabilizer.
 *
 * With unit capacities, removing a vertex is cutting its one unit, so the capacity-stabilizer is
 * the answer (Koh and Sanità 2020). Otherwise a greedy set comes first. Then each connected
 * component, smallest first, is searched for a set of the size of its lower bound, and the bound
 * rises until the two meet or time is up.
 */
#include "stabilizer/market/removal.h"

#include <stdlib.h>

#include "fractional/flow.h"
#include "fractional/sieve.h"
#include "stabilizer/market/branching.h"
#include "stabilizer/market/cutting.h"
#include "stabilizer/market/greedy.h"

struct component {
    int32_t first; /* Its vertices start here in `order`. */
    int32_t size;
    int32_t lower_bound;
};

struct removal {
    struct tracker tracker;
    struct branching branching;
    struct queue order; /* All vertices, by component. */
    struct component *components;
    int32_t component_count; /* Only the unstable ones are listed. */
    bool *best;
};

/* Adds the component of `start` to the order. `need` holds each piece's bound at its root. */
static struct component explore(struct removal *removal, int32_t start, const int32_t *need)
{
    const struct network *network = removal->tracker.network;
    struct queue *order = &removal->order;
    struct component component = {.first = order->count};
    queue_push(order, start);
    for (; component.first + component.size < order->count; component.size++) {
        int32_t v = order->ids[component.first + component.size];
        component.lower_bound += need[v];
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            queue_push(order, network->arcs[a].head);
    }
    return component;
}

static int compare_sizes(const void *left, const void *right)
{
    const struct component *a = left;
    const struct component *b = right;
    return a->size != b->size ? a->size - b->size : a->first - b->first;
}

static capstab_status find_components(struct removal *removal, struct pool *pool)
{
    struct pieces *pieces = &removal->branching.pieces;
    int32_t n = removal->tracker.network->vertex_count;
    int32_t *need = POOL_ARRAY(pool, int32_t, n);
    removal->order = queue_create(pool, n);
    removal->components = POOL_ARRAY(pool, struct component, removal->tracker.roots.count);
    TRY(pool_status(pool, removal->tracker.job));
    TRY(pieces_find(pieces));
    for (int32_t i = 0; i < pieces->count; i++)
        need[pieces->list[i].root] = pieces->list[i].need;
    for (int32_t i = 0; i < pieces->count; i++)
        if (!removal->order.holds[pieces->list[i].root])
            removal->components[removal->component_count++] =
                explore(removal, pieces->list[i].root, need);
    qsort(removal->components, (size_t)removal->component_count, sizeof *removal->components,
          compare_sizes);
    return CAPSTAB_OK;
}

/* Every other component is stable meanwhile, so all odd cycles are this one's. */
static capstab_status search_component(struct removal *removal, struct component *component)
{
    struct tracker *tracker = &removal->tracker;
    const int32_t *vertices = removal->order.ids + component->first;
    int32_t best_size = 0;
    for (int32_t i = 0; i < component->size; i++)
        best_size += removal->best[vertices[i]];
    if (best_size == component->lower_bound)
        return CAPSTAB_OK;

    for (int32_t i = 0; i < component->size; i++)
        if (removal->best[vertices[i]])
            TRY(tracker_toggle(tracker, vertices[i]));
    bool found = false;
    while (!found && component->lower_bound < best_size) {
        TRY(branching_search(&removal->branching, component->lower_bound, &found));
        component->lower_bound += !found;
    }
    for (int32_t i = 0; i < component->size; i++) {
        if (found)
            removal->best[vertices[i]] = tracker->removed[vertices[i]];
        else if (removal->best[vertices[i]])
            TRY(tracker_toggle(tracker, vertices[i]));
    }
    return CAPSTAB_OK;
}

static capstab_status search(struct job *job, struct removal *removal, double seconds)
{
    double deadline = job_begin_search(job, seconds);
    capstab_status status = CAPSTAB_OK;
    for (int32_t i = 0; i < removal->component_count && status == CAPSTAB_OK; i++)
        status = search_component(removal, &removal->components[i]);
    TRY(job_end_search(job, deadline, status));
    return tracker_reset(&removal->tracker, removal->best);
}

/*
 * Trials are far cheaper on the few edges of a dense graph that the sieve keeps. What stabilizes
 * those nearly stabilizes the whole, so `whole` starts from there.
 */
static capstab_status start_from_sparse(struct tracker *whole, struct sieve *sieve,
                                        struct network *sparse)
{
    struct job *job = whole->job;
    struct pool *pool = &sieve->pool;
    struct tracker tracker;
    TRY(sieve_solve(job, sieve, sparse));
    bool *in_graph = POOL_ARRAY(pool, bool, sieve->graph->vertex_count);
    bool *in_whole = POOL_ARRAY(pool, bool, whole->network->vertex_count);
    TRY(tracker_create(job, pool, sparse, &tracker));
    TRY(greedy_stabilize(&tracker, pool, greedy_allowance(sparse)));
    for (int32_t v = 0; v < sparse->vertex_count; v++)
        in_graph[sparse->vertex[v]] = tracker.removed[v];
    for (int32_t v = 0; v < whole->network->vertex_count; v++)
        in_whole[v] = in_graph[whole->network->vertex[v]];
    return tracker_reset(whole, in_whole);
}

static capstab_status find_good_set(struct tracker *tracker, struct pool *pool,
                                    const capstab_graph *graph)
{
    struct sieve sieve;
    struct network sparse = {0};
    capstab_status status = sieve_create(tracker->job, graph, &sieve);
    if (status == CAPSTAB_OK && sieve.chosen)
        status = start_from_sparse(tracker, &sieve, &sparse);
    pool_release(&sparse.pool);
    pool_release(&sieve.pool);
    TRY(status);
    return greedy_stabilize(tracker, pool, greedy_allowance(tracker->network));
}

static capstab_status solve(struct job *job, struct pool *pool, const capstab_graph *graph,
                            struct network *network, double seconds, capstab_stabilizer *stabilizer)
{
    struct removal removal = {0};
    struct tracker *tracker = &removal.tracker;
    TRY(flow_solve(job, graph, network));
    TRY(tracker_create(job, pool, network, tracker));
    removal.branching = branching_create(pool, tracker);
    TRY(find_components(&removal, pool));
    if (removal.component_count > 0)
        TRY(find_good_set(tracker, pool, graph));

    removal.best = pool_copy(pool, tracker->removed, (size_t)network->vertex_count, sizeof(bool));
    TRY(pool_status(pool, job));
    if (seconds > 0 && removal.component_count > 0)
        TRY(search(job, &removal, seconds));
    int32_t lower_bound = 0;
    for (int32_t i = 0; i < removal.component_count; i++)
        lower_bound += removal.components[i].lower_bound;
    return stabilizer_from_network(job, pool, graph, network, removal.best, lower_bound,
                                   stabilizer);
}

static bool has_unit_capacities(const capstab_graph *graph)
{
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph->capacity[v] > 1 && graph_degree(graph, v) > 1)
            return false;
    return true;
}

capstab_status removal_solve(struct job *job, const capstab_graph *graph, double search_seconds,
                             capstab_stabilizer **out)
{
    if (!(search_seconds >= 0))
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`search_seconds` must be 0 or more");
    capstab_stabilizer *stabilizer = NULL;
    TRY(stabilizer_create(job, graph, CAPSTAB_ACTION_REMOVE, &stabilizer));
    struct pool scratch = {0};
    struct network network = {0};
    capstab_status status = has_unit_capacities(graph)
                                ? stabilizer_cut_cycles(job, &scratch, graph, &network, stabilizer)
                                : solve(job, &scratch, graph, &network, search_seconds, stabilizer);
    pool_release(&scratch);
    pool_release(&network.pool);
    return stabilizer_finish(status, stabilizer, out);
}

capstab_status capstab_stabilizer_solve(capstab_context *context, const capstab_graph *graph,
                                        double search_seconds, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    return removal_solve(&job, graph, search_seconds, out);
}
