/* The fractional optimum: the choice of an engine, and the result. */
#include "fractional/fractional.h"

#include "fractional/lp_engine.h"
#include "fractional/lp_solve.h"
#include "fractional/odd_cycles.h"
#include "fractional/sieve.h"

enum {
    LP_SOLVE_EDGE_COUNT = 1000 /* The most edges for which lp_solve is the default. */
};

static capstab_status export_cycle(struct job *job, const struct network *network, int32_t start,
                                   struct pool *pool, capstab_walk *cycle)
{
    int32_t length = 0;
    int32_t v = start;
    do {
        v = cycle_next(network, v);
        length++;
    } while (v != start);
    TRY(walk_allocate(job, pool, length, cycle));
    for (int32_t i = 0; i < length; i++, v = cycle_next(network, v)) {
        cycle->vertices[i] = network->vertex[v];
        cycle->edges[i] = network->edge[network->cycle_arc[v]];
    }
    cycle->vertices[length] = network->vertex[start];
    return CAPSTAB_OK;
}

static capstab_status fill(struct job *job, const capstab_graph *graph,
                           const struct network *network, capstab_fractional *result)
{
    struct pool *pool = &result->pool;
    struct id_list starts = {0};
    TRY(cycles_list(job, pool, network, &starts));
    result->engine = CAPSTAB_ENGINE_FLOW;
    result->edge_count = graph->edge_count;
    result->halves = POOL_ARRAY(pool, uint8_t, graph->edge_count);
    result->value = numbers_single(pool, 0, graph->scale, 2);
    result->prices = numbers_narrow(pool, graph->vertex_count, graph->scale, 2);
    result->surpluses = numbers_narrow(pool, graph->edge_count, graph->scale, 2);
    result->cycle_count = starts.count;
    result->cycles = POOL_ARRAY(pool, capstab_walk, starts.count);
    TRY(pool_status(pool, job));

    const int64_t *y = result->prices.narrow;
    network_export_halves(network, result->halves);
    network_export_prices(network, graph, result->prices.narrow);
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (result->halves[e] == 0)
            continue;
        result->value.broad[0] += (wide)result->halves[e] * graph->weight[e];
        result->surpluses.narrow[e] =
            2 * graph->weight[e] - y[graph_end(graph, e, 0)] - y[graph_end(graph, e, 1)];
    }
    for (int32_t i = 0; i < starts.count; i++)
        TRY(export_cycle(job, network, starts.items[i], pool, &result->cycles[i]));
    return CAPSTAB_OK;
}

capstab_status fractional_from_network(struct job *job, const capstab_graph *graph,
                                       const struct network *network, capstab_fractional **out)
{
    capstab_fractional *result = pool_owner_create(sizeof *result);
    capstab_status status = result ? fill(job, graph, network, result) : job_out_of_memory(job);
    if (status == CAPSTAB_OK)
        *out = result;
    else
        capstab_fractional_free(result);
    return status;
}

/* Sets `*out` only if lp_solve has an answer, and it passes the exact check. */
static capstab_status try_lp_solve(struct job *job, const capstab_graph *graph,
                                   struct network *network, capstab_fractional **out)
{
    bool answered = false;
    TRY(network_create(job, graph, network));
    TRY(lp_engine_solve(job, network, &answered));
    if (!answered)
        return CAPSTAB_OK;
    capstab_fractional *result = NULL;
    TRY(fractional_from_network(job, graph, network, &result));
    result->engine = CAPSTAB_ENGINE_LP_SOLVE;
    capstab_status status = fractional_verify(job, graph, result->halves, &result->prices);
    if (status == CAPSTAB_OK) {
        *out = result;
        return CAPSTAB_OK;
    }
    capstab_fractional_free(result);
    if (status != CAPSTAB_ERROR_REJECTED)
        return status;
    job_recover(job);
    return CAPSTAB_OK;
}

static capstab_status optimize(struct job *job, const capstab_graph *graph, struct network *network)
{
    struct sieve sieve;
    capstab_status status = sieve_create(job, graph, &sieve);
    if (status == CAPSTAB_OK)
        status = sieve_optimize(job, &sieve, network);
    pool_release(&sieve.pool);
    return status;
}

/* A shared lp_solve can crash when memory runs out, so it runs only when it is asked for. */
static bool prefers_lp_solve(const capstab_graph *graph, capstab_engine engine)
{
    if (engine != CAPSTAB_ENGINE_AUTO)
        return engine == CAPSTAB_ENGINE_LP_SOLVE;
    return graph->edge_count <= LP_SOLVE_EDGE_COUNT && lp_solve_is_contained();
}

capstab_status fractional_solve(struct job *job, const capstab_graph *graph, capstab_engine engine,
                                capstab_fractional **out)
{
    struct network network = {0};
    capstab_fractional *result = NULL;
    capstab_status status = CAPSTAB_OK;
    if (prefers_lp_solve(graph, engine)) {
        status = try_lp_solve(job, graph, &network, &result);
        pool_release(&network.pool);
    }
    if (status == CAPSTAB_OK && !result) {
        status = optimize(job, graph, &network);
        if (status == CAPSTAB_OK)
            status = fractional_from_network(job, graph, &network, &result);
        pool_release(&network.pool);
    }
    if (status == CAPSTAB_OK)
        *out = result;
    return status;
}

capstab_status capstab_fractional_solve(capstab_context *context, const capstab_graph *graph,
                                        capstab_engine engine, capstab_fractional **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if ((unsigned)engine > CAPSTAB_ENGINE_FLOW)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "%d is not an engine", (int)engine);
    return fractional_solve(&job, graph, engine, out);
}

void capstab_fractional_free(capstab_fractional *fractional)
{
    pool_owner_free(fractional);
}

const capstab_numbers *capstab_fractional_value(const capstab_fractional *fractional)
{
    return fractional ? &fractional->value : NULL;
}

const uint8_t *capstab_fractional_halves(const capstab_fractional *fractional, int32_t *count)
{
    if (count)
        *count = fractional ? fractional->edge_count : 0;
    return fractional ? fractional->halves : NULL;
}

const capstab_numbers *capstab_fractional_prices(const capstab_fractional *fractional)
{
    return fractional ? &fractional->prices : NULL;
}

const capstab_numbers *capstab_fractional_surpluses(const capstab_fractional *fractional)
{
    return fractional ? &fractional->surpluses : NULL;
}

int32_t capstab_fractional_cycle_count(const capstab_fractional *fractional)
{
    return fractional ? fractional->cycle_count : 0;
}

const capstab_walk *capstab_fractional_cycle(const capstab_fractional *fractional, int32_t index)
{
    bool exists = index >= 0 && index < capstab_fractional_cycle_count(fractional);
    return exists ? &fractional->cycles[index] : NULL;
}

capstab_engine capstab_fractional_engine(const capstab_fractional *fractional)
{
    return fractional ? fractional->engine : CAPSTAB_ENGINE_AUTO;
}
