#include "fractional/pricing.h"

#include "base/parallel.h"

enum {
    /* A quota is twice the capacity, and this many more. More saves rounds, and slows each of them.
     * With 10, markets with two sides took half as long again. */
    SPARE_EDGES = 6,
    SHORT_BATCH = 1024, /* With one thread, so that the filter sees the latest bars. */
    /* Threads take over once the bars are so high that only one edge in this many clears them. */
    RARE = 32,
    VERY_RARE = 256,
    LONG_BATCH = 1 << 22,
    BLOCK = 1 << 14 /* The edges that a thread takes at a time. */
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
    pricing->marks =
        POOL_ARRAY(pool, uint64_t, min64(graph->edge_count, LONG_BATCH) / FILTER_WIDTH + 1);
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

/*
 * Some consecutive edges of the sample, which are first filtered and then offered in order. Bars
 * only rise, and each offer looks at them again, so the baskets do not depend on a batch's length.
 */
struct batch {
    const struct pass *pass;
    struct filter filter;
    int32_t start;
    int32_t count;
    uint64_t *marks;
};

/* The edge of the lowest of the `marks` that begin `offset` edges into the batch. */
static int32_t marked_edge(const struct batch *batch, int32_t offset, uint64_t marks)
{
    return edge_sample_at(batch->filter.sample, batch->start + offset + __builtin_ctzll(marks));
}

static inline int64_t gain_of(const struct batch *batch, int32_t edge)
{
    const struct extra_cover *extra = batch->pass->extra;
    const int32_t *ends = &batch->filter.graph->ends[2 * (size_t)edge];
    return filter_gain_2x(&batch->filter, edge) -
           (extra ? extra->amount_2x(extra->context, ends[0], ends[1]) : 0);
}

/* The filter knows only a bound on the extra cover. This keeps the marks that stand without it. */
static uint64_t confirm(const struct batch *batch, int32_t offset, uint64_t marks)
{
    const struct bar *bars = batch->filter.bars;
    for (uint64_t left = marks; left; left &= left - 1) {
        int32_t edge = marked_edge(batch, offset, left);
        const int32_t *ends = &batch->filter.graph->ends[2 * (size_t)edge];
        if (gain_of(batch, edge) < min64(bars[ends[0]].gain_2x, bars[ends[1]].gain_2x))
            marks ^= left & -left;
    }
    return marks;
}

static void filter_block(void *data, int32_t block)
{
    const struct batch *batch = data;
    int32_t end = (int32_t)min64(batch->count, (int64_t)(block + 1) * BLOCK);
    for (int32_t i = block * BLOCK; i < end; i += FILTER_WIDTH) {
        uint64_t marks =
            filter_mark(&batch->filter, batch->start + i, (int32_t)min64(end - i, FILTER_WIDTH));
        batch->marks[i / FILTER_WIDTH] = batch->pass->extra ? confirm(batch, i, marks) : marks;
    }
}

static void offer_to_ends(struct pricing *pricing, const struct batch *batch, int32_t id)
{
    const bool *skipped = batch->pass->skipped;
    if (!network_needs_edge(pricing->graph, id) || (skipped && skipped[id]))
        return;
    int64_t gain = gain_of(batch, id);
    int64_t hash = (int64_t)(scramble((uint64_t)id) >> (64 - pricing->tie_bits));
    struct keyed edge = {gain * (INT64_C(1) << pricing->tie_bits) + hash, id};
    for (int end = 0; end < 2; end++)
        if (gain >= pricing->bars[graph_end(pricing->graph, id, end)].gain_2x)
            offer(pricing, graph_end(pricing->graph, id, end), edge);
}

/* Returns how many edges were marked. */
static int64_t offer_marked(struct pricing *pricing, const struct batch *batch)
{
    int64_t marked = 0;
    for (int32_t i = 0; i < batch->count; i += FILTER_WIDTH) {
        for (uint64_t marks = batch->marks[i / FILTER_WIDTH]; marks; marks &= marks - 1) {
            offer_to_ends(pricing, batch, marked_edge(batch, i, marks));
            marked++;
        }
    }
    return marked;
}

/*
 * A long batch is filtered at stale bars, and one thread then has to offer all that got through. So
 * it is only as long as the pass so far, unless next to nothing was marked.
 */
static int32_t next_length(const struct job *job, const struct batch *last, int64_t marked,
                           int32_t left)
{
    int64_t length = marked * VERY_RARE < last->count ? LONG_BATCH : last->start + last->count;
    length = min64(length, min64(left, LONG_BATCH));
    bool is_shared = marked * RARE < last->count && parallel_width(job, length) > 1;
    return (int32_t)(is_shared ? length : min64(left, SHORT_BATCH));
}

capstab_status pricing_run(struct job *job, struct pricing *pricing, const struct pass *pass)
{
    struct filter filter = {pricing->graph, pricing->bars, pass->sample,
                            pass->extra ? pass->extra->least_2x : NULL};
    int32_t left = pricing->graph->edge_count >> pass->sample.thinning;
    struct batch batch = {pass, filter, 0, (int32_t)min64(left, SHORT_BATCH), pricing->marks};
    while (left > 0) {
        int32_t blocks = (batch.count + BLOCK - 1) / BLOCK;
        TRY(parallel_for(job, &(struct parallel_loop){filter_block, &batch, blocks, batch.count}));
        left -= batch.count;
        int32_t length = next_length(job, &batch, offer_marked(pricing, &batch), left);
        batch.start += batch.count;
        batch.count = length;
    }
    return CAPSTAB_OK;
}

int32_t pricing_count_mutual(const struct pricing *pricing, int32_t vertex)
{
    const struct basket *basket = &pricing->baskets[vertex];
    int32_t count = 0;
    for (int32_t i = 0; i < basket->count; i++) {
        const struct basket *other =
            &pricing->baskets[graph_other_end(pricing->graph, basket->edges[i].id, vertex)];
        count += other->count < other->quota || basket->edges[i].key >= other->edges[0].key;
    }
    return count;
}
