#include "fractional/sieve.h"

#include "base/select.h"
#include "fractional/flow.h"

enum {
    SPARE_EDGES = 12, /* A vertex starts with twice its capacity in edges, and this many more. */
    DENSE = 8,        /* Sifting pays if that is at most one edge in this many. */
    MOST_ROUNDS = 8
};

static int32_t quota(const capstab_graph *graph, int32_t vertex)
{
    int32_t degree = graph_degree(graph, vertex);
    return (int32_t)min64(degree, 2 * min64(graph->capacity[vertex], degree) + SPARE_EDGES);
}

static void choose(struct sieve *sieve, int32_t edge)
{
    sieve->count += !sieve->chosen[edge];
    sieve->chosen[edge] = true;
}

/* A vertex's heaviest edges so far, by negated weight. */
struct basket {
    struct keyed *edges; /* Room for twice the quota. */
    int64_t bar;         /* An edge has to weigh more than this. */
    int32_t quota;
    int32_t count;
};

static void keep_heavier_half(struct basket *basket)
{
    if (basket->count <= basket->quota)
        return;
    select_rank(basket->edges, basket->count, basket->quota - 1);
    basket->count = basket->quota;
    basket->bar = -basket->edges[basket->quota - 1].key;
}

/* One pass over the edges in their own order, which is how they lie in memory. */
static capstab_status choose_heaviest(struct job *job, struct sieve *sieve, struct basket *baskets)
{
    const capstab_graph *graph = sieve->graph;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        for (int end = 0; end < 2; end++) {
            struct basket *basket = &baskets[graph_end(graph, e, end)];
            if (graph->weight[e] <= basket->bar)
                continue;
            basket->edges[basket->count++] = (struct keyed){-graph->weight[e], e};
            if (basket->count == 2 * basket->quota)
                keep_heavier_half(basket);
        }
        TRY(job_tick(job, 1));
    }
    for (struct basket *basket = baskets; basket < baskets + graph->vertex_count; basket++) {
        keep_heavier_half(basket);
        for (int32_t i = 0; i < basket->count; i++)
            choose(sieve, basket->edges[i].id);
    }
    return CAPSTAB_OK;
}

capstab_status sieve_create(struct job *job, const capstab_graph *graph, struct sieve *sieve)
{
    *sieve = (struct sieve){.graph = graph};
    int64_t quotas = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        quotas += quota(graph, v);
    if (DENSE * quotas >= graph->edge_count)
        return CAPSTAB_OK;

    sieve->chosen = POOL_ARRAY(&sieve->pool, bool, graph->edge_count);
    sieve->prices_2x = POOL_ARRAY(&sieve->pool, int64_t, graph->vertex_count);
    struct basket *baskets = POOL_ARRAY(&sieve->pool, struct basket, graph->vertex_count);
    struct keyed *room = POOL_ARRAY(&sieve->pool, struct keyed, 2 * quotas);
    TRY(pool_status(&sieve->pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        baskets[v] = (struct basket){.edges = room, .quota = quota(graph, v)};
        room += 2 * (size_t)baskets[v].quota;
    }
    job_progress(job, "choosing edges", 0, 1);
    return choose_heaviest(job, sieve, baskets);
}

bool sieve_admit(struct sieve *sieve, const int64_t *prices_2x, const struct rebate *rebates)
{
    const capstab_graph *graph = sieve->graph;
    int32_t before = sieve->count;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        int64_t cover = prices_2x[u] + prices_2x[v];
        if (rebates && rebates[u].group == rebates[v].group)
            cover += min64(rebates[u].amount_2x, rebates[v].amount_2x);
        if (cover <= 2 * graph->weight[e] && network_needs_edge(graph, e))
            choose(sieve, e);
    }
    if (sieve->count == before)
        return false;
    if (++sieve->round == MOST_ROUNDS || sieve->count > graph->edge_count / (DENSE / 2))
        sieve->chosen = NULL;
    return true;
}

/* Solves the graph of the chosen edges, and gives the network their ids in the whole graph. */
static capstab_status solve_chosen(struct job *job, struct pool *scratch, const struct sieve *sieve,
                                   struct network *network)
{
    const capstab_graph *graph = sieve->graph;
    int32_t *edges = POOL_ARRAY(scratch, int32_t, sieve->count);
    int32_t *ends = POOL_ARRAY(scratch, int32_t, 2 * (size_t)sieve->count);
    int64_t *weights = POOL_ARRAY(scratch, int64_t, sieve->count);
    TRY(pool_status(scratch, job));
    for (int32_t e = 0, i = 0; i < sieve->count; i += sieve->chosen[e++])
        edges[i] = e;
    for (size_t i = 0; i < (size_t)sieve->count; i++) {
        ends[2 * i] = graph_end(graph, edges[i], 0);
        ends[2 * i + 1] = graph_end(graph, edges[i], 1);
        weights[i] = graph->weight[edges[i]];
    }
    struct graph_parts parts = graph_parts_of(graph);
    parts.edge_count = sieve->count;
    parts.ends = ends;
    parts.integers = weights;

    capstab_graph *sparse = NULL;
    TRY(graph_create(job, &parts, &sparse));
    capstab_status status = flow_solve(job, sparse, network);
    capstab_graph_free(sparse);
    for (int32_t a = 0; a < network->arc_count && status == CAPSTAB_OK; a++)
        network->edge[a] = edges[network->edge[a]];
    return status;
}

capstab_status sieve_solve(struct job *job, struct sieve *sieve, struct network *network)
{
    do {
        pool_release(&network->pool);
        if (!sieve->chosen)
            return flow_solve(job, sieve->graph, network);
        struct pool scratch = {0};
        capstab_status status = solve_chosen(job, &scratch, sieve, network);
        pool_release(&scratch);
        TRY(status);
        network_export_prices(network, sieve->graph, sieve->prices_2x);
    } while (sieve_admit(sieve, sieve->prices_2x, NULL));
    return CAPSTAB_OK;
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
