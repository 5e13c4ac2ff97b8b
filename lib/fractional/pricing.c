#include "fractional/pricing.h"

enum {
    /* A quota is twice the capacity, and this many more. More saves rounds, and slows each of them.
     * With 10, markets with two sides took half as long again. */
    SPARE_EDGES = 6,
    BLOCK = 1024 /* Edges that are filtered at once, on the stack. */
};

int32_t pricing_quota(const capstab_graph *graph, int32_t vertex)
{
    int32_t degree = graph_degree(graph, vertex);
    return (int32_t)min64(degree, 2 * min64(graph->capacity[vertex], degree) + SPARE_EDGES);
}

capstab_status pricing_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                              struct pricing *pricing)
{
    size_t quotas = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        quotas += (size_t)pricing_quota(graph, v);
    /* Twice a gain is within 16 times the largest weight, with any extra cover. */
    int tie_bits = __builtin_clzll(16 * (uint64_t)graph->max_weight + 1) - 1;
    *pricing = (struct pricing){.graph = graph, .tie_bits = tie_bits};
    pricing->baskets = POOL_ARRAY(pool, struct basket, graph->vertex_count);
    pricing->bars = POOL_ARRAY(pool, struct bar, graph->vertex_count);
    struct keyed *room = POOL_ARRAY(pool, struct keyed, quotas);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        pricing->baskets[v].edges = room;
        room += pricing_quota(graph, v);
    }
    return CAPSTAB_OK;
}

void pricing_open(struct pricing *pricing, int32_t vertex, int64_t price_2x, int32_t quota,
                  int64_t least_gain_2x)
{
    pricing->baskets[vertex].quota = quota;
    pricing->baskets[vertex].count = 0;
    pricing->bars[vertex] = (struct bar){price_2x, quota > 0 ? least_gain_2x : INT64_MAX};
}

/* Puts `edge` at `place` in a full basket, or further down the heap. */
static void sift_down(struct basket *basket, int32_t place, struct keyed edge)
{
    struct keyed *edges = basket->edges;
    for (int32_t child; (child = 2 * place + 1) < basket->quota; place = child) {
        child += edges[min64(child + 1, basket->quota - 1)].key < edges[child].key;
        if (edges[child].key >= edge.key)
            break;
        edges[place] = edges[child];
    }
    edges[place] = edge;
}

static void offer(struct pricing *pricing, int32_t vertex, struct keyed edge)
{
    struct basket *basket = &pricing->baskets[vertex];
    if (basket->count < basket->quota) {
        basket->edges[basket->count++] = edge;
        if (basket->count < basket->quota)
            return;
        for (int32_t place = basket->quota / 2 - 1; place >= 0; place--)
            sift_down(basket, place, basket->edges[place]);
    } else if (edge.key > basket->edges[0].key) {
        sift_down(basket, 0, edge);
    }
    pricing->bars[vertex].gain_2x = basket->edges[0].key >> pricing->tie_bits;
}

static inline int64_t gain_of(const struct bar *bars, const struct edge_set *edges, size_t index)
{
    return 2 * edges->weight[index] - bars[edges->ends[2 * index]].price_2x -
           bars[edges->ends[2 * index + 1]].price_2x;
}

/* Lists the edges of one block that may clear a bar. No branch here depends on an edge. */
static int32_t filter(const struct bar *bars, const struct pass *pass, size_t start, size_t end,
                      int32_t *restrict passed)
{
    const struct edge_set edges = *pass->edges;
    const int64_t *least_2x = pass->extra ? pass->extra->least_2x : NULL;
    int thinning = pass->thinning;
    int32_t count = 0;
    for (size_t run = start; run < end; run++) {
        size_t index =
            thinning ? run << thinning | scramble(pass->seed + run) >> (64 - thinning) : run;
        int32_t u = edges.ends[2 * index];
        int32_t v = edges.ends[2 * index + 1];
        int64_t gain =
            gain_of(bars, &edges, index) - (least_2x ? min64(least_2x[u], least_2x[v]) : 0);
        passed[count] = (int32_t)index;
        count += gain >= min64(bars[u].gain_2x, bars[v].gain_2x);
    }
    return count;
}

static void offer_to_ends(struct pricing *pricing, const struct pass *pass, size_t index)
{
    const struct edge_set *edges = pass->edges;
    const int32_t *ends = &edges->ends[2 * index];
    const int64_t *capacity = pricing->graph->capacity;
    int32_t id = edges->id ? edges->id[index] : (int32_t)index;
    if (edges->weight[index] <= 0 || capacity[ends[0]] == 0 || capacity[ends[1]] == 0 ||
        (pass->skipped && pass->skipped[id]))
        return;
    int64_t gain = gain_of(pricing->bars, edges, index);
    if (pass->extra)
        gain -= pass->extra->amount_2x(pass->extra->context, ends[0], ends[1]);
    int64_t hash = (int64_t)(scramble((uint64_t)id) >> (64 - pricing->tie_bits));
    struct keyed edge = {gain * (INT64_C(1) << pricing->tie_bits) + hash, id};
    for (int end = 0; end < 2; end++)
        if (gain >= pricing->bars[ends[end]].gain_2x)
            offer(pricing, ends[end], edge);
}

capstab_status pricing_run(struct job *job, struct pricing *pricing, const struct pass *pass)
{
    int32_t passed[BLOCK];
    size_t total = (size_t)pass->edges->count >> pass->thinning;
    for (size_t start = 0; start < total; start += BLOCK) {
        size_t end = start + BLOCK < total ? start + BLOCK : total;
        int32_t count = filter(pricing->bars, pass, start, end, passed);
        for (int32_t i = 0; i < count; i++)
            offer_to_ends(pricing, pass, (size_t)passed[i]);
        TRY(job_tick(job, BLOCK));
    }
    return CAPSTAB_OK;
}
