#include "fractional/sieve.h"

#include <string.h>

#include "fractional/primal_dual.h"

/* Each was measured on the dense families, and on markets with two sides, at 3·10^5 edges. */
enum {
    /* Sifting pays if the quotas add up to at most one edge in this many. */
    DENSE = 3,
    /* A sample has one in 2^this of the vertices before it. Halves took a third longer. */
    LEVEL_BITS = 2,
    MOST_LEVELS = 12,
    /* Rounds on a sample. With 3, `assortative` took half as long again. */
    SAMPLE_ROUNDS = 6,
    /* A level's later passes each give a vertex its quota divided by this. */
    QUOTA_SHARE = 3,
    /* Prices are far off if a round adds more than one edge for this many of the first. */
    FAR_OFF = 20,
    FIRST_THINNING = 3, /* Far edges come from one edge in 2^3, */
    MORE_THINNING = 2,  /* then from one in 2^5, and so on. */
    MOST_ROUNDS = 40    /* Then all the edges are chosen. */
};

static struct edge_set all_edges(const capstab_graph *graph)
{
    return (struct edge_set){graph->edge_count, graph->ends, graph->weight, NULL};
}

/*
 * The sample of level k has one vertex in 4^k, and lies in that of level k - 1. But hubs are too
 * few to sample, so a hub stays in with a quarter of its capacity, for as long as that is 2 or
 * more. This counts the levels, up to `level`, at which a vertex does so.
 */
static int shrunken_levels(const capstab_graph *graph, int32_t vertex, int level)
{
    bool is_hub =
        (int64_t)graph_degree(graph, vertex) * graph->vertex_count > 4 * (int64_t)graph->edge_count;
    int count = 0;
    while (is_hub && count < level && graph->capacity[vertex] >> LEVEL_BITS * (count + 1) >= 2)
        count++;
    return count;
}

static bool is_sampled(const capstab_graph *graph, int32_t vertex, int level)
{
    int bits = LEVEL_BITS * (level - shrunken_levels(graph, vertex, level));
    return (scramble((uint64_t)vertex) & ((1U << bits) - 1)) == 0;
}

/* Gives the sieve's graph the capacities of a level. They are rounded up or down at random. */
static void enter_level(struct sieve *sieve, const capstab_graph *whole, int level)
{
    for (int32_t v = 0; v < whole->vertex_count; v++) {
        int bits = LEVEL_BITS * shrunken_levels(whole, v, level);
        uint64_t chance = scramble((uint64_t)v) >> 32 & ((1U << bits) - 1);
        sieve->graph->capacity[v] = (int64_t)(((uint64_t)whole->capacity[v] + chance) >> bits);
    }
}

static int64_t total_quota(const capstab_graph *graph, int level)
{
    int64_t total = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (is_sampled(graph, v, level))
            total += pricing_quota(graph, v) >> LEVEL_BITS * shrunken_levels(graph, v, level);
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

/*
 * Where the prices are far off, the right partners are not among a vertex's best few, and rounds
 * that add only those get a few places nearer each time. So each vertex also gets its best edges
 * among a random eighth of them, a thirty-second, and so on. Like the levels of a skip list, these
 * reach every distance in a few steps, and the next prices are much nearer.
 */
static capstab_status choose_far_edges(struct job *job, struct sieve *sieve,
                                       const struct edge_set *edges, const int64_t *prices_2x,
                                       const struct extra_cover *extra)
{
    const capstab_graph *graph = sieve->graph;
    struct pass pass = {edges, FIRST_THINNING, scramble((uint64_t)sieve->listed.count), NULL,
                        extra};
    for (; edges->count >> pass.thinning > sieve->first_count / 2; pass.thinning += MORE_THINNING) {
        for (int32_t v = 0; v < graph->vertex_count; v++)
            pricing_open(&sieve->pricing, v, prices_2x[v], pricing_quota(graph, v) / QUOTA_SHARE,
                         ANY_GAIN);
        TRY(choose_baskets(job, sieve, &pass));
    }
    return CAPSTAB_OK;
}

/* Chooses each vertex's best edges at the estimated prices. */
static capstab_status choose_best(struct job *job, struct sieve *sieve,
                                  const struct edge_set *edges)
{
    const capstab_graph *graph = sieve->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        pricing_open(&sieve->pricing, v, sieve->prices_2x[v], pricing_quota(graph, v), ANY_GAIN);
    TRY(choose_baskets(job, sieve, &(struct pass){.edges = edges}));
    sieve->first_count = sieve->listed.count;
    return sieve->misses > 1 ? choose_far_edges(job, sieve, edges, sieve->prices_2x, NULL)
                             : CAPSTAB_OK;
}

/* Chooses the edges that the prices fail worst at each vertex, and far ones if those are many. */
static capstab_status choose_uncovered(struct job *job, struct sieve *sieve,
                                       const struct edge_set *edges, const int64_t *prices_2x,
                                       const struct extra_cover *extra)
{
    const capstab_graph *graph = sieve->graph;
    int32_t before = sieve->listed.count;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        pricing_open(&sieve->pricing, v, prices_2x[v],
                     (pricing_quota(graph, v) + QUOTA_SHARE - 1) / QUOTA_SHARE, 1);
    TRY(choose_baskets(job, sieve, &(struct pass){.edges = edges, .extra = extra}));
    sieve->is_far_off = sieve->listed.count - before > sieve->first_count / FAR_OFF;
    return sieve->is_far_off ? choose_far_edges(job, sieve, edges, prices_2x, extra) : CAPSTAB_OK;
}

static void save_optimum(struct sieve *sieve, const struct network *network)
{
    memset(sieve->prices_2x, 0, (size_t)sieve->graph->vertex_count * sizeof *sieve->prices_2x);
    network_export_prices(network, sieve->graph, sieve->prices_2x);
    for (int32_t v = 0; v < network->vertex_count; v++)
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (network->vertex[v] < network->vertex[network->arcs[a].head])
                sieve->held[network->edge[a]] = network->held[a];
    sieve->can_resume = true;
}

static void load_optimum(const struct sieve *sieve, struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int64_t price_2x =
            min64(sieve->prices_2x[network->vertex[v]] / network->unit, 2 * network->max_weight);
        network->price[0][v] = price_2x / 2;
        network->price[1][v] = price_2x - price_2x / 2;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            int held = sieve->held[network->edge[a]];
            if (held != HELD_NONE && network->vertex[v] < network->vertex[network->arcs[a].head])
                network_set(network, a, held);
        }
    }
}

/* Replaces `network` by that of the chosen edges, with an optimal flow. */
static capstab_status solve_chosen(struct job *job, struct sieve *sieve, struct network *network)
{
    pool_release(&network->pool);
    if (sieve->chosen)
        TRY(network_create_on(job, sieve->graph, &sieve->listed, network));
    else
        TRY(network_create(job, sieve->graph, network));
    if (sieve->can_resume)
        load_optimum(sieve, network);
    TRY(sieve->can_resume ? primal_dual_resume(job, network) : primal_dual_solve(job, network));
    if (sieve->chosen)
        save_optimum(sieve, network);
    return CAPSTAB_OK;
}

/* Copies the edges between the vertices of a sample, from those of the level before. */
static capstab_status sample_edges(struct job *job, struct pool *pool, const bool *sampled,
                                   const struct edge_set *from, struct edge_set *to)
{
    /* Only the pages that get used cost memory. */
    int32_t *ids = POOL_ARRAY(pool, int32_t, from->count + 1);
    TRY(pool_status(pool, job));
    int32_t count = 0;
    for (size_t i = 0; i < (size_t)from->count; i++) {
        ids[count] = (int32_t)i;
        count += sampled[from->ends[2 * i]] & sampled[from->ends[2 * i + 1]];
    }
    int32_t *ends = POOL_ARRAY(pool, int32_t, 2 * (size_t)count);
    int64_t *weight = POOL_ARRAY(pool, int64_t, count);
    TRY(pool_status(pool, job));
    for (size_t i = 0; i < (size_t)count; i++) {
        memcpy(&ends[2 * i], &from->ends[2 * (size_t)ids[i]], 2 * sizeof *ends);
        weight[i] = from->weight[ids[i]];
        ids[i] = from->id ? from->id[ids[i]] : ids[i];
    }
    *to = (struct edge_set){count, ends, weight, ids};
    return job_tick(job, from->count);
}

/* Prices each vertex that is new at this level by its c_v-th best offer from the older ones. */
static capstab_status price_newcomers(struct job *job, struct sieve *sieve,
                                      const struct edge_set *edges, const capstab_graph *whole,
                                      int level)
{
    const capstab_graph *graph = sieve->graph;
    int64_t prohibitive = 2 * graph->max_weight; /* Keeps two newcomers from pricing each other. */
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        bool is_new = !is_sampled(whole, v, level + 1);
        int32_t quota = is_new ? (int32_t)min64(graph->capacity[v], pricing_quota(graph, v)) : 0;
        pricing_open(&sieve->pricing, v, is_new ? prohibitive : sieve->prices_2x[v], quota,
                     1 - prohibitive);
    }
    TRY(pricing_run(job, &sieve->pricing, &(struct pass){.edges = edges}));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        const struct basket *basket = &sieve->pricing.baskets[v];
        if (basket->quota > 0 && basket->count == basket->quota)
            sieve->prices_2x[v] = prohibitive + sieve->pricing.bars[v].gain_2x;
    }
    return CAPSTAB_OK;
}

static void forget_edges(struct sieve *sieve)
{
    for (int32_t i = 0; i < sieve->listed.count; i++) {
        sieve->chosen[sieve->listed.items[i]] = false;
        sieve->held[sieve->listed.items[i]] = HELD_NONE;
    }
    sieve->listed.count = 0;
    sieve->can_resume = false;
}

/* Leaves the sample's prices in the sieve. They need only be near its optimal ones. */
static capstab_status solve_sample(struct job *job, struct sieve *sieve,
                                   const struct edge_set *edges, struct network *network)
{
    TRY(solve_chosen(job, sieve, network));
    for (int round = 1; round < SAMPLE_ROUNDS; round++) {
        TRY(choose_uncovered(job, sieve, edges, sieve->prices_2x, NULL));
        if (!sieve->is_far_off)
            break;
        sieve->misses += round == 1;
        TRY(solve_chosen(job, sieve, network));
    }
    return CAPSTAB_OK;
}

/*
 * Solves the samples from the smallest up, and chooses the whole graph's first edges. Each estimate
 * is used until it misses on a sample: first no prices at all, which is to take the heaviest edges;
 * then the prices from the sample before; and then those with far edges as well.
 */
static capstab_status choose_first(struct job *job, struct pool *scratch, struct sieve *sieve,
                                   const capstab_graph *graph, struct network *network)
{
    struct edge_set levels[MOST_LEVELS + 1] = {all_edges(graph)};
    bool *sampled = POOL_ARRAY(scratch, bool, graph->vertex_count);
    TRY(pool_status(scratch, job));
    int top = 0;
    for (; top < MOST_LEVELS && levels[top].count > total_quota(graph, top); top++) {
        for (int32_t v = 0; v < graph->vertex_count; v++)
            sampled[v] = is_sampled(graph, v, top + 1);
        TRY(sample_edges(job, scratch, sampled, &levels[top], &levels[top + 1]));
    }
    for (int level = top;; level--) {
        enter_level(sieve, graph, level);
        if (sieve->misses > 0)
            TRY(price_newcomers(job, sieve, &levels[level], graph, level));
        else
            memset(sieve->prices_2x, 0, (size_t)graph->vertex_count * sizeof *sieve->prices_2x);
        TRY(choose_best(job, sieve, &levels[level]));
        if (level == 0)
            return CAPSTAB_OK;
        TRY(solve_sample(job, sieve, &levels[level], network));
        forget_edges(sieve);
    }
}

capstab_status sieve_create(struct job *job, const capstab_graph *graph, struct sieve *sieve)
{
    *sieve = (struct sieve){.graph = graph};
    if (DENSE * total_quota(graph, 0) >= graph->edge_count)
        return CAPSTAB_OK;
    sieve->chosen = POOL_ARRAY(&sieve->pool, bool, graph->edge_count);
    sieve->held = POOL_ARRAY(&sieve->pool, uint8_t, graph->edge_count);
    sieve->prices_2x = POOL_ARRAY(&sieve->pool, int64_t, graph->vertex_count);
    TRY(pricing_create(job, &sieve->pool, graph, &sieve->pricing));
    job_progress(job, "choosing edges", 0, 1);
    struct pool scratch = {0};
    struct network network = {0};
    capstab_graph sample = *graph; /* The same graph, with capacities that can be changed. */
    sample.capacity = POOL_ARRAY(&scratch, int64_t, graph->vertex_count);
    sieve->graph = sieve->pricing.graph = &sample;
    capstab_status status = choose_first(job, &scratch, sieve, graph, &network);
    sieve->graph = sieve->pricing.graph = graph;
    pool_release(&network.pool);
    pool_release(&scratch);
    return status;
}

capstab_status sieve_admit(struct job *job, struct sieve *sieve, const int64_t *prices_2x,
                           const struct extra_cover *extra, bool *admitted)
{
    *admitted = false;
    if (!sieve->chosen)
        return CAPSTAB_OK;
    int32_t before = sieve->listed.count;
    struct edge_set edges = all_edges(sieve->graph);
    TRY(choose_uncovered(job, sieve, &edges, prices_2x, extra));
    *admitted = sieve->listed.count > before;
    if (*admitted && (++sieve->round == MOST_ROUNDS || sieve->listed.count > edges.count / 2))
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
