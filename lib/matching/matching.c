/* The maximum-weight c-matching: the fractional optimum, and a search from each odd cycle. */
#include "matching/matching.h"

#include "fractional/sieve.h"
#include "matching/dual.h"
#include "matching/integral.h"

static capstab_status read_edges(struct job *job, const capstab_graph *graph,
                                 const struct network *network, capstab_matching *matching)
{
    struct pool *pool = &matching->pool;
    matching->value = numbers_single(pool, 0, graph->scale, 1);
    TRY(network_export_edges(job, pool, network, graph, &matching->count, &matching->edges));
    for (int32_t i = 0; i < matching->count; i++)
        matching->value.broad[0] += graph->weight[matching->edges[i]];
    return CAPSTAB_OK;
}

static capstab_status solve(struct job *job, const capstab_graph *graph, struct sieve *sieve,
                            struct network *network, capstab_matching *matching)
{
    TRY(sieve_create(job, graph, sieve));
    for (bool admitted = true; admitted;) {
        TRY(sieve_optimize(job, sieve, network));
        TRY(integral_solve(job, graph, network, matching));
        admitted = false;
        if (!sieve->chosen || matching->stable)
            continue;
        struct extra_cover blossoms;
        TRY(dual_blossom_cover(job, &sieve->pool, matching, &blossoms));
        TRY(sieve_admit(job, sieve, matching->prices.narrow, &blossoms, &admitted));
    }
    return read_edges(job, graph, network, matching);
}

static capstab_status hand_over(capstab_status status, capstab_matching *matching,
                                capstab_matching **out)
{
    if (status == CAPSTAB_OK)
        *out = matching;
    else
        capstab_matching_free(matching);
    return status;
}

capstab_status matching_solve(struct job *job, const capstab_graph *graph, capstab_matching **out)
{
    struct sieve sieve = {0};
    struct network network = {0};
    capstab_matching *matching = pool_owner_create(sizeof *matching);
    capstab_status status =
        matching ? solve(job, graph, &sieve, &network, matching) : job_out_of_memory(job);
    pool_release(&sieve.pool);
    pool_release(&network.pool);
    return hand_over(status, matching, out);
}

/* `network` shares its arcs with the caller's, and gets a flow and prices of its own. */
static capstab_status solve_copy(struct job *job, const capstab_graph *graph,
                                 struct network *network, capstab_matching *matching)
{
    struct pool *pool = &network->pool;
    size_t n = (size_t)network->vertex_count;
    network->held = pool_copy(pool, network->held, (size_t)network->arc_count, sizeof(uint8_t));
    network->cycle_arc = pool_copy(pool, network->cycle_arc, n, sizeof(int32_t));
    for (int side = 0; side < 2; side++) {
        network->price[side] = pool_copy(pool, network->price[side], n, sizeof(int64_t));
        network->room[side] = pool_copy(pool, network->room[side], n, sizeof(int32_t));
    }
    TRY(pool_status(pool, job));
    TRY(integral_solve(job, graph, network, matching));
    return read_edges(job, graph, network, matching);
}

capstab_status matching_from_flow(struct job *job, const capstab_graph *graph,
                                  const struct network *network, capstab_matching **out)
{
    struct network copy = *network;
    copy.pool = (struct pool){0};
    capstab_matching *matching = pool_owner_create(sizeof *matching);
    capstab_status status =
        matching ? solve_copy(job, graph, &copy, matching) : job_out_of_memory(job);
    pool_release(&copy.pool);
    return hand_over(status, matching, out);
}

capstab_status deals_choose(struct job *job, struct pool *pool, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, struct deals *deals)
{
    if (count != CAPSTAB_MAXIMUM_MATCHING)
        return deals_create(job, pool, graph, count, edges, deals);
    capstab_matching *matching = NULL;
    TRY(matching_solve(job, graph, &matching));
    capstab_status status = deals_create(job, pool, graph, matching->count, matching->edges, deals);
    capstab_matching_free(matching);
    return status;
}

capstab_status capstab_matching_solve(capstab_context *context, const capstab_graph *graph,
                                      capstab_matching **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    return matching_solve(&job, graph, out);
}

void capstab_matching_free(capstab_matching *matching)
{
    pool_owner_free(matching);
}

const int32_t *capstab_matching_edges(const capstab_matching *matching, int32_t *count)
{
    return matching ? ids_lend(matching->edges, matching->count, count) : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_matching_value(const capstab_matching *matching)
{
    return matching ? &matching->value : NULL;
}

const capstab_numbers *capstab_matching_prices(const capstab_matching *matching)
{
    return matching ? &matching->prices : NULL;
}

const capstab_numbers *capstab_matching_blossom_prices(const capstab_matching *matching)
{
    return matching ? &matching->blossom_prices : NULL;
}

const int32_t *capstab_matching_vertex_blossoms(const capstab_matching *matching, int32_t *count)
{
    return matching ? ids_lend(matching->vertex_blossoms, matching->prices.count, count)
                    : ids_lend(NULL, 0, count);
}

const int32_t *capstab_matching_blossom_parents(const capstab_matching *matching, int32_t *count)
{
    return matching ? ids_lend(matching->blossom_parents, matching->blossom_prices.count, count)
                    : ids_lend(NULL, 0, count);
}

const int32_t *capstab_matching_blossom_bases(const capstab_matching *matching, int32_t *count)
{
    return matching ? ids_lend(matching->blossom_bases, matching->blossom_prices.count, count)
                    : ids_lend(NULL, 0, count);
}
