#include "fractional/network.h"

static bool is_usable(const capstab_graph *graph, const bool *chosen, int32_t edge)
{
    return (!chosen || chosen[edge]) && graph->weight[edge] > 0 &&
           graph->capacity[graph_end(graph, edge, 0)] > 0 &&
           graph->capacity[graph_end(graph, edge, 1)] > 0;
}

static int64_t gcd64(int64_t a, int64_t b)
{
    while (b != 0) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* Counts the usable edges, in all and at each vertex, and finds their unit. */
static void survey(const capstab_graph *graph, const bool *chosen, int32_t *degree,
                   struct network *network)
{
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (!is_usable(graph, chosen, e))
            continue;
        degree[graph_end(graph, e, 0)]++;
        degree[graph_end(graph, e, 1)]++;
        network->arc_count += 2;
        network->max_weight = max64(network->max_weight, graph->weight[e]);
        if (network->unit != 1)
            network->unit = gcd64(graph->weight[e], network->unit);
    }
    network->unit = max64(network->unit, 1);
    network->max_weight /= network->unit;
}

static void enrol(struct network *network, const capstab_graph *graph, const int32_t *degree,
                  int32_t original)
{
    if (network->place[original] >= 0 || degree[original] == 0)
        return;
    int32_t v = network->vertex_count++;
    network->place[original] = v;
    network->vertex[v] = original;
    network->first[v + 1] = network->first[v] + degree[original];
    bool binds = graph->capacity[original] < degree[original];
    network->capacity[v] = binds ? (int32_t)graph->capacity[original] : degree[original] + 1;
    network->room[0][v] = network->room[1][v] = network->capacity[v];
}

static void join(struct network *network, int32_t *filled, int32_t u, int32_t v, int32_t edge,
                 int64_t weight)
{
    int32_t out = network->first[u] + filled[u]++;
    int32_t back = network->first[v] + filled[v]++;
    weight = network->unit == 1 ? weight : weight / network->unit;
    network->arcs[out] = (struct link){weight, v, back};
    network->arcs[back] = (struct link){weight, u, out};
    network->edge[out] = network->edge[back] = edge;
}

/* Numbers the vertices breadth first, and then places each edge. */
static capstab_status lay_out(struct job *job, const capstab_graph *graph, const bool *chosen,
                              const int32_t *degree, int32_t *filled, struct network *network)
{
    int32_t scanned = 0;
    for (int32_t start = 0; start < graph->vertex_count; start++) {
        enrol(network, graph, degree, start);
        for (; scanned < network->vertex_count; scanned++) {
            int32_t original = network->vertex[scanned];
            for (int32_t a = graph->first[original]; a < graph->first[original + 1]; a++)
                enrol(network, graph, degree, graph->arcs[a].head);
            TRY(job_tick(job, graph_degree(graph, original)));
        }
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (is_usable(graph, chosen, e))
            join(network, filled, network->place[graph_end(graph, e, 0)],
                 network->place[graph_end(graph, e, 1)], e, graph->weight[e]);
        TRY(job_tick(job, 1));
    }
    return CAPSTAB_OK;
}

static capstab_status build(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const bool *chosen, struct network *network)
{
    size_t n = (size_t)graph->vertex_count;
    int32_t *degree = POOL_ARRAY(scratch, int32_t, n);
    int32_t *filled = POOL_ARRAY(scratch, int32_t, n);
    TRY(pool_status(scratch, job));
    survey(graph, chosen, degree, network);

    struct pool *pool = &network->pool;
    network->first = POOL_ARRAY(pool, int32_t, n + 1);
    network->arcs = POOL_ARRAY(pool, struct link, network->arc_count);
    network->edge = POOL_ARRAY(pool, int32_t, network->arc_count);
    network->held = POOL_ARRAY(pool, uint8_t, network->arc_count);
    network->vertex = POOL_ARRAY(pool, int32_t, n);
    network->capacity = POOL_ARRAY(pool, int32_t, n);
    network->place = pool_unset_ids(pool, n);
    network->ring = pool_unset_ids(pool, n);
    for (int side = 0; side < 2; side++) {
        network->price[side] = POOL_ARRAY(pool, int64_t, n);
        network->room[side] = POOL_ARRAY(pool, int32_t, n);
    }
    TRY(pool_status(pool, job));
    return lay_out(job, graph, chosen, degree, filled, network);
}

capstab_status network_create(struct job *job, const capstab_graph *graph, const bool *chosen,
                              struct network *network)
{
    struct pool scratch = {0};
    *network = (struct network){0};
    job_progress(job, "indexing the graph", 0, 1);
    capstab_status status = build(job, &scratch, graph, chosen, network);
    pool_release(&scratch);
    return status;
}

capstab_status network_follow_prices(struct job *job, struct network *network, int64_t zoom,
                                     int64_t tolerance)
{
    const struct link *arcs = network->arcs;
    const int64_t *across = network->price[1];
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int64_t price = network->price[0][v];
        for (int32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
            int64_t gain = zoom * arcs[a].weight - price - across[arcs[a].head];
            if ((network_holds(network, 0, a) ? -gain : gain) > tolerance)
                network_flip(network, 0, v, a);
        }
        TRY(job_tick(job, network_degree(network, v)));
    }
    return CAPSTAB_OK;
}

/* A vertex of capacity 0 can cover its edges, and that costs nothing. */
static void price_idle_vertices(const capstab_graph *graph, int64_t *prices_2x)
{
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (graph->capacity[v] > 0)
            continue;
        for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++)
            prices_2x[v] = max64(prices_2x[v], 2 * graph->weight[graph->arcs[a].edge]);
    }
}

void network_export_prices(const struct network *network, const capstab_graph *graph,
                           int64_t *prices_2x)
{
    for (int32_t v = 0; v < network->vertex_count; v++)
        prices_2x[network->vertex[v]] = network->unit * network_price_2x(network, v);
    price_idle_vertices(graph, prices_2x);
}

void network_export_halves(const struct network *network, uint8_t *halves)
{
    for (int32_t a = 0; a < network->arc_count; a++)
        if (network_holds(network, 0, a))
            halves[network->edge[a]]++;
}

capstab_status network_export_edges(struct job *job, struct pool *pool,
                                    const struct network *network, const capstab_graph *graph,
                                    int32_t *count, int32_t **edges)
{
    struct pool scratch = {0};
    *count = 0;
    for (int32_t v = 0; v < network->vertex_count; v++)
        *count += network->capacity[v] - network->room[0][v];
    *count /= 2;
    *edges = POOL_ARRAY(pool, int32_t, *count);
    uint8_t *halves = POOL_ARRAY(&scratch, uint8_t, graph->edge_count);
    if (halves && *edges) {
        network_export_halves(network, halves);
        for (int32_t e = 0, listed = 0; listed < *count; e++) {
            (*edges)[listed] = e;
            listed += halves[e] > 0;
        }
    }
    pool_release(&scratch);
    return halves ? pool_status(pool, job) : job_out_of_memory(job);
}
