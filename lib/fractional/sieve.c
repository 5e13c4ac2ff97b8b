#include "fractional/sieve.h"

#include <string.h>

#include "fractional/opening.h"
#include "fractional/primal_dual.h"

/* Each was measured on the dense families, and on markets with two sides, at 3·10^5 edges. */
enum {
    /* Sifting pays if the quotas add up to at most one edge in this many. If the samples can have
     * smaller capacities they are cheaper, and one fewer is enough. */
    DENSE = 3,
    /* The heaviest edges come first if mutual choices could fill this percentage of the capacity.
     * It is 100 on `dense` and `swiss`, 68 on `reviewers` and 30 on `gravity`. */
    MUTUAL = 90,
    /* A sample has 2^this times the edges of the one before. With 3, `assortative` took half as
     * long again. */
    LEVEL_BITS = 2,
    /* Halving may round up the capacities that hold one unit in this many. */
    ROUNDED_SHARE = 8,
    QUOTA_SHARE = 3, /* A later round gives a vertex its quota divided by this. */
    MOST_ROUNDS = 40 /* Then all the edges are chosen. */
};

static int64_t total_quota(const capstab_graph *graph)
{
    int64_t total = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        total += pricing_quota(graph, v);
    return total;
}

static capstab_status choose(struct job *job, struct sieve *sieve, int32_t edge)
{
    if (sieve->chosen[edge])
        return CAPSTAB_OK;
    sieve->chosen[edge] = true;
    return id_list_push(job, &sieve->pool, &sieve->listed, edge);
}

static capstab_status choose_baskets(struct job *job, struct sieve *sieve, struct pass *pass)
{
    pass->skipped = sieve->listed.count > 0 ? sieve->chosen : NULL;
    TRY(pricing_run(job, &sieve->pricing, pass));
    for (int32_t v = 0; v < sieve->graph->vertex_count; v++)
        for (int32_t i = 0; i < sieve->pricing.baskets[v].count; i++)
            TRY(choose(job, sieve, sieve->pricing.baskets[v].edges[i].id));
    return CAPSTAB_OK;
}

/* Chooses each vertex's best edges at the latest prices, among one in 2^`thinning` of them. */
static capstab_status choose_best(struct job *job, struct sieve *sieve, int thinning)
{
    const capstab_graph *graph = sieve->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        pricing_open(&sieve->pricing, v, sieve->prices_2x[v], pricing_quota(graph, v), ANY_GAIN);
    struct pass pass = {.sample = {thinning, scramble((uint64_t)thinning)}};
    return choose_baskets(job, sieve, &pass);
}

static void save_optimum(struct sieve *sieve, const struct network *network)
{
    memset(sieve->prices_2x, 0, (size_t)sieve->graph->vertex_count * sizeof *sieve->prices_2x);
    network_export_prices(network, sieve->graph, sieve->prices_2x);
    for (int32_t v = 0; v < network->vertex_count; v++)
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (network->vertex[v] < network->vertex[network->arcs[a].head])
                sieve->held[network->edge[a]] = network->held[a];
    sieve->latest = OF_FEWER_EDGES;
}

static void load_prices(const struct sieve *sieve, struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int64_t price_2x =
            min64(sieve->prices_2x[network->vertex[v]] / network->unit, 2 * network->max_weight);
        network->price[0][v] = price_2x / 2;
        network->price[1][v] = price_2x - price_2x / 2;
    }
}

static void load_flow(const struct sieve *sieve, struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            int held = sieve->held[network->edge[a]];
            if (held != HELD_NONE && network->vertex[v] < network->vertex[network->arcs[a].head])
                network_set(network, a, held);
        }
    }
}

static capstab_status resume(struct job *job, const struct sieve *sieve, struct network *network)
{
    load_prices(sieve, network);
    if (sieve->latest == OF_SMALLER_SAMPLE)
        TRY(opening_adjust_prices(job, network));
    load_flow(sieve, network);
    return primal_dual_resume(job, network);
}

/* Replaces `network` by that of the chosen edges, with an optimal flow. */
static capstab_status solve_chosen(struct job *job, struct sieve *sieve, struct network *network)
{
    pool_release(&network->pool);
    if (sieve->chosen)
        TRY(network_create_on(job, sieve->graph, &sieve->listed, network));
    else
        TRY(network_create(job, sieve->graph, network));
    TRY(sieve->latest == NO_OPTIMUM ? primal_dual_solve(job, network)
                                    : resume(job, sieve, network));
    if (sieve->chosen)
        save_optimum(sieve, network);
    return CAPSTAB_OK;
}

static void drop_unused_edges(struct sieve *sieve)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < sieve->listed.count; i++) {
        int32_t e = sieve->listed.items[i];
        sieve->chosen[e] = sieve->held[e] != HELD_NONE;
        sieve->listed.items[kept] = e;
        kept += sieve->chosen[e];
    }
    sieve->listed.count = kept;
}

static int64_t usable_capacity(const capstab_graph *graph, int32_t vertex)
{
    return min64(graph->capacity[vertex], graph_degree(graph, vertex));
}

/* Whether nearly all capacity could be filled with edges that both ends have in their baskets. */
static bool choices_are_mutual(const struct sieve *sieve)
{
    const capstab_graph *graph = sieve->graph;
    int64_t total = 0;
    int64_t filled = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        total += usable_capacity(graph, v);
        filled += min64(usable_capacity(graph, v), pricing_count_mutual(&sieve->pricing, v));
    }
    return 100 * filled >= MUTUAL * total;
}

/* The most halvings that leave nearly all the capacity at vertices that still have a whole unit. */
static int count_halvings(const capstab_graph *graph)
{
    for (int bits = 1;; bits++) {
        int64_t total = 0;
        int64_t lost = 0;
        for (int32_t v = 0; v < graph->vertex_count; v++) {
            total += usable_capacity(graph, v);
            lost += usable_capacity(graph, v) >> bits ? 0 : usable_capacity(graph, v);
        }
        if (lost * ROUNDED_SHARE >= total)
            return bits - 1;
    }
}

/* Each remainder is carried to the next vertex, so that the total is right. */
static void shrink_capacities(const capstab_graph *graph, int bits, int64_t *capacity)
{
    int64_t carried = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        int64_t whole = min64(graph->capacity[v], graph->edge_count);
        capacity[v] = max64(whole > 0, (whole + carried) >> bits);
        carried += whole - (capacity[v] << bits);
    }
}

/* Gives the sieve's graph the capacities that suit a sample of one edge in 2^`thinning`. */
static void enter_level(struct sieve *sieve, const capstab_graph *whole, int thinning)
{
    shrink_capacities(whole, (int)min64(thinning, sieve->halvings), sieve->graph->capacity);
}

/*
 * Solves ever larger samples, each on its best edges at the prices of the one before. It also keeps
 * the edges that the one before used, so that prices which are a little off cannot leave a vertex
 * without partners. Where capacities grow, that takes all the edges of the one before.
 */
static capstab_status choose_by_samples(struct job *job, struct sieve *sieve,
                                        const capstab_graph *whole, struct network *network)
{
    int thinning = 0;
    do
        enter_level(sieve, whole, thinning += LEVEL_BITS);
    while (whole->edge_count >> thinning > total_quota(sieve->graph));
    drop_unused_edges(sieve);
    for (; thinning > 0; thinning -= LEVEL_BITS) {
        enter_level(sieve, whole, thinning);
        TRY(choose_best(job, sieve, thinning));
        TRY(solve_chosen(job, sieve, network));
        sieve->latest = OF_SMALLER_SAMPLE;
        if (thinning - LEVEL_BITS >= sieve->halvings)
            drop_unused_edges(sieve);
    }
    enter_level(sieve, whole, 0);
    return choose_best(job, sieve, 0);
}

static capstab_status choose_first(struct job *job, struct sieve *sieve)
{
    TRY(choose_best(job, sieve, 0));
    if (choices_are_mutual(sieve))
        return CAPSTAB_OK;
    const capstab_graph *graph = sieve->graph;
    capstab_graph sample = *graph; /* The same graph, with capacities that can be changed. */
    sample.capacity = POOL_ARRAY(&sieve->pool, int64_t, graph->vertex_count);
    TRY(pool_status(&sieve->pool, job));
    struct network network = {0};
    sieve->graph = sieve->pricing.graph = &sample;
    capstab_status status = choose_by_samples(job, sieve, graph, &network);
    sieve->graph = sieve->pricing.graph = graph;
    pool_release(&network.pool);
    return status;
}

capstab_status sieve_create(struct job *job, const capstab_graph *graph, struct sieve *sieve)
{
    *sieve = (struct sieve){.graph = graph};
    int64_t quotas = total_quota(graph);
    if ((DENSE - 1) * quotas >= graph->edge_count)
        return CAPSTAB_OK;
    sieve->halvings = count_halvings(graph);
    if (sieve->halvings == 0 && DENSE * quotas >= graph->edge_count)
        return CAPSTAB_OK;
    sieve->chosen = POOL_ARRAY(&sieve->pool, bool, graph->edge_count);
    sieve->held = POOL_ARRAY(&sieve->pool, uint8_t, graph->edge_count);
    sieve->prices_2x = POOL_ARRAY(&sieve->pool, int64_t, graph->vertex_count);
    TRY(pricing_create(job, &sieve->pool, graph, &sieve->pricing));
    job_progress(job, "choosing edges", 0, 1);
    return choose_first(job, sieve);
}

capstab_status sieve_admit(struct job *job, struct sieve *sieve, const int64_t *prices_2x,
                           const struct extra_cover *extra, bool *admitted)
{
    *admitted = false;
    if (!sieve->chosen)
        return CAPSTAB_OK;
    int32_t before = sieve->listed.count;
    for (int32_t v = 0; v < sieve->graph->vertex_count; v++)
        pricing_open(&sieve->pricing, v, prices_2x[v],
                     (pricing_quota(sieve->graph, v) + QUOTA_SHARE - 1) / QUOTA_SHARE, 1);
    TRY(choose_baskets(job, sieve, &(struct pass){.extra = extra}));
    *admitted = sieve->listed.count > before;
    if (*admitted &&
        (++sieve->round == MOST_ROUNDS || sieve->listed.count > sieve->graph->edge_count / 2))
        sieve->chosen = NULL;
    return CAPSTAB_OK;
}

capstab_status sieve_optimize(struct job *job, struct sieve *sieve, struct network *network)
{
    TRY(solve_chosen(job, sieve, network));
    while (!sieve->is_optimal) {
        bool admitted = false;
        TRY(sieve_admit(job, sieve, sieve->prices_2x, NULL, &admitted));
        sieve->is_optimal = !admitted;
        if (admitted)
            TRY(solve_chosen(job, sieve, network));
    }
    return CAPSTAB_OK;
}

capstab_status sieve_solve(struct job *job, struct sieve *sieve, struct network *network)
{
    const capstab_graph *graph = sieve->graph;
    TRY(sieve_optimize(job, sieve, network));
    int32_t before = sieve->listed.count;
    for (int32_t e = 0; sieve->chosen && e < graph->edge_count; e++) {
        int64_t cover =
            sieve->prices_2x[graph_end(graph, e, 0)] + sieve->prices_2x[graph_end(graph, e, 1)];
        if (cover == 2 * graph->weight[e] && network_needs_edge(graph, e))
            TRY(choose(job, sieve, e));
    }
    return sieve->listed.count > before ? solve_chosen(job, sieve, network) : CAPSTAB_OK;
}

capstab_status sieve_solve_whole(struct job *job, struct sieve *sieve, struct network *network)
{
    TRY(sieve_optimize(job, sieve, network));
    if (!sieve->chosen)
        return CAPSTAB_OK;
    sieve->chosen = NULL;
    return solve_chosen(job, sieve, network);
}

capstab_status sieve_solve_once(struct job *job, const capstab_graph *graph,
                                struct network *network)
{
    struct sieve sieve;
    capstab_status status = sieve_create(job, graph, &sieve);
    if (status == CAPSTAB_OK)
        status = sieve_solve(job, &sieve, network);
    pool_release(&sieve.pool);
    return status;
}
