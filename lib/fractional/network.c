#include "fractional/network.h"

#include "base/invariant.h"

struct builder {
    struct job *job;
    const capstab_graph *graph;
    struct network *network;
    const struct id_list *edges; /* The usable edges to build on, or NULL for all. */
    /* These two are by the graph's ids. */
    int32_t *degree; /* In usable edges. */
    int32_t *place;  /* The id in the network, or -1. */
};

static int32_t edge_count(const struct builder *builder)
{
    return builder->edges ? builder->edges->count : builder->graph->edge_count;
}

static int32_t edge_at(const struct builder *builder, int32_t index)
{
    return builder->edges ? builder->edges->items[index] : index;
}

/* Counts the usable edges, in all and at each vertex, and finds their unit. */
static void survey(const struct builder *builder)
{
    const capstab_graph *graph = builder->graph;
    struct network *network = builder->network;
    for (int32_t i = 0, count = edge_count(builder); i < count; i++) {
        int32_t e = edge_at(builder, i);
        if (!network_needs_edge(graph, e))
            continue;
        builder->degree[graph_end(graph, e, 0)]++;
        builder->degree[graph_end(graph, e, 1)]++;
        network->arc_count += 2;
        network->max_weight = max64(network->max_weight, graph->weight[e]);
        if (network->unit != 1)
            network->unit = (int64_t)wide_gcd(graph->weight[e], network->unit);
    }
    network->unit = max64(network->unit, 1);
    network->max_weight /= network->unit;
}

static void enrol(const struct builder *builder, int32_t original)
{
    if (builder->place[original] >= 0 || builder->degree[original] == 0)
        return;
    builder->place[original] = builder->network->vertex_count;
    builder->network->vertex[builder->network->vertex_count++] = original;
}

static void prefetch_neighbours(const struct builder *builder, const int32_t *upcoming)
{
    const capstab_graph *graph = builder->graph;
    int32_t far = upcoming[(ptrdiff_t)3 * PREFETCH_STEP];
    int32_t near = upcoming[PREFETCH_STEP];
    memory_prefetch(&graph->first[far]);
    memory_prefetch(&graph->capacity[far]);
    memory_prefetch(&graph->arcs[graph->first[upcoming[(ptrdiff_t)2 * PREFETCH_STEP]]]);
    for (int32_t i = 0; i < graph_degree(graph, near) && i < PREFETCH_ARCS; i++) {
        memory_prefetch(&builder->place[graph->arcs[graph->first[near] + i].head]);
        memory_prefetch(&builder->degree[graph->arcs[graph->first[near] + i].head]);
    }
}

/* Numbers the vertices. For now, first[v + 1] is where the arcs of v start. */
static capstab_status place_vertices(const struct builder *builder)
{
    const capstab_graph *graph = builder->graph;
    struct network *network = builder->network;
    bool follows_arcs = !builder->edges && graph->arcs; /* A full matrix has no arcs. */
    int32_t arc_count = 0;
    for (int32_t start = 0, v = 0; start < graph->vertex_count; start++) {
        for (enrol(builder, start); v < network->vertex_count; v++) {
            if (follows_arcs && v + 3 * PREFETCH_STEP < network->vertex_count)
                prefetch_neighbours(builder, &network->vertex[v]);
            int32_t original = network->vertex[v];
            int32_t degree = builder->degree[original];
            int64_t capacity = graph->capacity[original];
            network->room[0][v] = network->room[1][v] =
                capacity < degree ? (int32_t)capacity : degree + 1;
            network->first[v + 1] = arc_count;
            arc_count += degree;
            if (!follows_arcs)
                continue; /* A dense graph has few vertices, so their order does not matter. */
            for (int32_t a = graph->first[original]; a < graph->first[original + 1]; a++)
                enrol(builder, graph->arcs[a].head);
            TRY(job_tick(builder->job, graph_degree(graph, original)));
        }
    }
    return CAPSTAB_OK;
}

/* Each arc moves first[v + 1] on, until it is where the arcs of v end. */
static capstab_status place_edges(const struct builder *builder)
{
    const capstab_graph *graph = builder->graph;
    struct network *network = builder->network;
    bool all_usable = network->arc_count == 2 * edge_count(builder);
    for (int32_t i = 0, count = edge_count(builder); i < count; i++) {
        int32_t e = edge_at(builder, i);
        if (!all_usable && !network_needs_edge(graph, e))
            continue;
        int32_t u = builder->place[graph_end(graph, e, 0)];
        int32_t v = builder->place[graph_end(graph, e, 1)];
        int32_t out = network->first[u + 1]++;
        int32_t back = network->first[v + 1]++;
        int64_t weight = network->unit == 1 ? graph->weight[e] : graph->weight[e] / network->unit;
        network->arcs[out] = (struct link){weight, v, back};
        network->arcs[back] = (struct link){weight, u, out};
        network->edge[out] = network->edge[back] = e;
        TRY(job_tick(builder->job, 1));
    }
    return CAPSTAB_OK;
}

capstab_status network_allocate(struct job *job, int32_t most_vertices, struct network *network)
{
    size_t n = (size_t)most_vertices;
    struct pool *pool = &network->pool;
    network->arcs = POOL_ARRAY(pool, struct link, network->arc_count);
    network->edge = POOL_ARRAY(pool, int32_t, network->arc_count);
    network->held = POOL_ARRAY(pool, uint8_t, network->arc_count);
    network->first = POOL_ARRAY(pool, int32_t, n + 2);
    network->vertex = POOL_ARRAY(pool, int32_t, n);
    network->cycle_arc = pool_unset_ids(pool, n);
    for (int side = 0; side < 2; side++) {
        network->price[side] = POOL_ARRAY(pool, int64_t, n);
        network->room[side] = POOL_ARRAY(pool, int32_t, n);
    }
    return pool_status(pool, job);
}

static capstab_status build(struct builder *builder, struct pool *scratch)
{
    size_t n = (size_t)builder->graph->vertex_count;
    builder->degree = POOL_ARRAY(scratch, int32_t, n);
    builder->place = pool_unset_ids(scratch, n);
    TRY(pool_status(scratch, builder->job));
    survey(builder);
    TRY(network_allocate(builder->job, builder->graph->vertex_count, builder->network));
    TRY(place_vertices(builder));
    return place_edges(builder);
}

capstab_status network_create_on(struct job *job, const capstab_graph *graph,
                                 const struct id_list *edges, struct network *network)
{
    struct pool scratch = {0};
    struct builder builder = {.job = job, .graph = graph, .network = network, .edges = edges};
    *network = (struct network){0};
    job_progress(job, "indexing the graph", 0, 1);
    capstab_status status = build(&builder, &scratch);
    pool_release(&scratch);
    return status;
}

capstab_status network_create(struct job *job, const capstab_graph *graph, struct network *network)
{
    return network_create_on(job, graph, NULL, network);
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

int32_t network_max_degree(const struct network *network)
{
    int32_t most = 0;
    for (int32_t v = 0; v < network->vertex_count; v++)
        most = (int32_t)max64(most, network_degree(network, v));
    return most;
}

/* Prices that tied edges link have about the same fraction, so the cut goes where the fewest are.
 */
static int64_t choose_cut(const struct network *network, int64_t zoom)
{
    enum {
        BINS = 16
    };
    int32_t counts[BINS] = {0};
    for (int32_t v = 0; v < network->vertex_count; v++) {
        counts[BINS - 1 - network->price[0][v] % zoom * BINS / zoom]++;
        counts[(network->price[1][v] + zoom - 1) % zoom * BINS / zoom]++;
    }
    int best = 0;
    int64_t least = INT64_MAX;
    for (int bin = 0; bin < BINS; bin++) {
        int64_t near = counts[bin] + counts[(bin + BINS - 1) % BINS];
        best = near < least ? bin : best;
        least = min64(least, near);
    }
    return best * zoom / BINS;
}

/* Rounding one side down and the other up keeps every constraint that held exactly. */
void network_round_prices(struct network *network, int64_t zoom)
{
    int64_t cut = choose_cut(network, zoom);
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->price[0][v] = (network->price[0][v] + cut) / zoom;
        network->price[1][v] = (network->price[1][v] - cut + zoom - 1) / zoom;
    }
}

capstab_status network_check(struct job *job, const struct network *network, int64_t zoom,
                             int64_t tolerance)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            int64_t gain =
                zoom * link->weight - network->price[0][v] - network->price[1][link->head];
            INVARIANT(job, network->arcs[link->twin].twin == a && network_tail(network, a) == v);
            INVARIANT(job, network_holds(network, 0, a) == network_holds(network, 1, link->twin));
            INVARIANT(job, (network_holds(network, 0, a) ? -gain : gain) <= tolerance);
        }
        INVARIANT(job, network->price[0][v] >= 0 && network->price[1][v] >= 0);
    }
    return CAPSTAB_OK;
}

capstab_status network_check_optimal(struct job *job, const struct network *network)
{
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        INVARIANT(job, network_is_content(network, node & 1, node >> 1));
    return network_check(job, network, 1, 0);
}

void network_price_idle_vertices(const capstab_graph *graph, int64_t *prices_2x)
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
    network_price_idle_vertices(graph, prices_2x);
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
    for (int32_t a = 0; a < network->arc_count; a++)
        *count += network_holds(network, 0, a);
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
