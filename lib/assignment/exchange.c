/*
 * Two c-matchings differ by alternating trails, any of which can be flipped without the others. If
 * both are optimal, no trail gains or loses, and each changes the number of deals by at most one.
 *
 * The dual fits every optimum, so only the blossoms' bases move. An optimum changes nothing on a
 * blossom's boundary, or else its base and one other thing, which is the new base.
 */
#include "assignment/exchange.h"

/* End s of edge e has the number 2e + s, as in the graph's `ends`. */
struct exchange {
    struct reduction *reduction;
    bool *holds, *differs; /* For each edge. */
    int32_t *partner;      /* For each end, the one by which its trail goes on, or -1. */
    int32_t *changes;      /* Entry b + 1: the XOR of the codes of the changes at blossom b. */
};

/* The code of a base: an edge, or -1 for a unit of unused capacity. */
static int32_t code_of(int32_t base)
{
    return base + 2;
}

/* Pairs held ends with others at each vertex. `waiting` and `below` stack those not yet paired. */
static void pair_ends(struct exchange *exchange, int32_t *waiting, int32_t *below)
{
    const capstab_graph *graph = &exchange->reduction->graph;
    for (int32_t end = 0; end < 2 * graph->edge_count; end++) {
        if (!exchange->differs[end / 2])
            continue;
        int32_t *top = &waiting[graph->ends[end]];
        if (*top >= 0 && exchange->holds[*top / 2] != exchange->holds[end / 2]) {
            exchange->partner[end] = *top;
            exchange->partner[*top] = end;
            *top = below[*top];
        } else {
            exchange->partner[end] = -1;
            below[end] = *top;
            *top = end;
        }
    }
}

/* By how much flipping the trail from `start` changes the number of the problem's edges. */
static int32_t growth_of(const struct exchange *exchange, int32_t start)
{
    int32_t edge_count = exchange->reduction->remainder->problem->graph->edge_count;
    int32_t growth = 0;
    for (int32_t end = start; end >= 0; end = exchange->partner[end ^ 1])
        if (end / 2 < edge_count)
            growth += exchange->holds[end / 2] ? -1 : 1;
    return growth;
}

static void note_change(struct exchange *exchange, int32_t end)
{
    const struct reduction *reduction = exchange->reduction;
    int32_t blossom = reduction->matching->vertex_blossoms[reduction->graph.ends[end]];
    exchange->changes[blossom + 1] ^= code_of(end / 2);
    if (exchange->partner[end] < 0)
        exchange->changes[blossom + 1] ^= code_of(-1);
}

static void flip_trail(struct exchange *exchange, int32_t start)
{
    for (int32_t end = start; end >= 0; end = exchange->partner[end ^ 1]) {
        exchange->holds[end / 2] ^= true;
        exchange->differs[end / 2] = false;
        note_change(exchange, end);
        note_change(exchange, end ^ 1);
    }
}

/* An edge inside a blossom was noted at both its ends, and so cancels. */
static void move_bases(struct exchange *exchange)
{
    capstab_matching *matching = exchange->reduction->matching;
    for (int32_t b = matching->blossom_prices.count - 1; b >= 0; b--) {
        int32_t code = code_of(matching->blossom_bases[b]) ^ exchange->changes[b + 1];
        matching->blossom_bases[b] = code - code_of(0);
        exchange->changes[matching->blossom_parents[b] + 1] ^= exchange->changes[b + 1];
    }
}

static capstab_status list_held(struct job *job, const struct exchange *exchange)
{
    capstab_matching *matching = exchange->reduction->matching;
    struct id_list held = {0};
    for (int32_t e = 0; e < exchange->reduction->graph.edge_count; e++)
        if (exchange->holds[e])
            TRY(id_list_push(job, &matching->pool, &held, e));
    matching->edges = held.items;
    matching->count = held.count;
    reduction_count_deals(exchange->reduction);
    return job_tick(job, exchange->reduction->graph.edge_count);
}

static capstab_status run(struct job *job, struct pool *pool, struct reduction *reduction,
                          const capstab_matching *other, int64_t count)
{
    const capstab_matching *matching = reduction->matching;
    int32_t m = reduction->graph.edge_count;
    struct exchange exchange = {reduction, POOL_ARRAY(pool, bool, m), POOL_ARRAY(pool, bool, m),
                                POOL_ARRAY(pool, int32_t, 2 * m),
                                POOL_ARRAY(pool, int32_t, matching->blossom_prices.count + 1)};
    int32_t *waiting = pool_unset_ids(pool, (size_t)reduction->graph.vertex_count);
    int32_t *below = POOL_ARRAY(pool, int32_t, 2 * m);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < matching->count; i++)
        exchange.holds[matching->edges[i]] = exchange.differs[matching->edges[i]] = true;
    for (int32_t i = 0; i < other->count; i++)
        exchange.differs[other->edges[i]] ^= true;
    pair_ends(&exchange, waiting, below);
    int64_t missing = count - reduction->count;
    for (int32_t end = 0; end < 2 * m && missing != 0; end++) {
        if (!exchange.differs[end / 2] || exchange.partner[end] >= 0 ||
            growth_of(&exchange, end) * missing <= 0)
            continue;
        flip_trail(&exchange, end);
        missing += missing > 0 ? -1 : 1;
    }
    move_bases(&exchange);
    return list_held(job, &exchange);
}

capstab_status exchange_towards(struct job *job, struct reduction *reduction,
                                const capstab_matching *other, int64_t count)
{
    struct pool pool = {0};
    capstab_status status = run(job, &pool, reduction, other, count);
    pool_release(&pool);
    return status;
}
