/*
 * Checks a maximum-weight c-matching by complementary slackness with the blossom inequalities.
 *
 * A blossom's inequality is valid and holds with equality when the blossom has no unused capacity
 * and a base edge that leaves it, or one unused unit and no base edge.
 */
#include "matching/matching.h"
#include "matching/nesting.h"

struct audit {
    struct job *job;
    const capstab_graph *graph;
    const capstab_matching *matching;
    struct deals deals;
    struct nest *nests;
    wide *unused;     /* For each nest, the capacity that is unused in it. */
    wide *base_price; /* For each edge, the total price of the blossoms that it is the base of. */
};

#define REJECT(audit, ...) JOB_FAIL((audit)->job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

static int32_t nest_of_end(const struct audit *audit, int32_t edge, int end)
{
    return audit->matching->vertex_blossoms[graph_end(audit->graph, edge, end)] + 1;
}

static capstab_status read_nesting(struct audit *audit)
{
    const capstab_matching *matching = audit->matching;
    struct nest *nests = audit->nests;
    for (int32_t b = 0; b < matching->blossom_prices.count; b++) {
        int32_t parent = matching->blossom_parents[b] + 1;
        if (parent < 0 || parent > b)
            return REJECT(audit, "blossom %d does not come after its parent", b);
        if (matching->blossom_prices.narrow[b] < 0)
            return REJECT(audit, "blossom %d has a negative price", b);
        nests[b + 1] = nest_within(nests, parent, matching->blossom_prices.narrow[b]);
    }
    return CAPSTAB_OK;
}

static capstab_status check_vertex(struct audit *audit, int32_t v)
{
    int64_t price = audit->matching->prices.narrow[v];
    int64_t unused = audit->graph->capacity[v] - audit->deals.degree[v];
    int32_t blossom = audit->matching->vertex_blossoms[v];
    if (blossom < -1 || blossom >= audit->matching->blossom_prices.count)
        return REJECT(audit, "vertex %d is in a blossom that does not exist", v);
    if (price < 0)
        return REJECT(audit, "vertex %d has a negative price", v);
    if (price > 0 && unused > 0)
        return REJECT(audit, "vertex %d is unsaturated, but has a price", v);
    audit->unused[blossom + 1] += unused;
    return CAPSTAB_OK;
}

static bool leaves(const struct audit *audit, int32_t edge, int32_t nest)
{
    return edge >= 0 && edge < audit->graph->edge_count &&
           (nest_around_both(audit->nests, nest, nest_of_end(audit, edge, 0)) == nest) !=
               (nest_around_both(audit->nests, nest, nest_of_end(audit, edge, 1)) == nest);
}

/* The blossoms inside this one have been checked. */
static capstab_status check_blossom(struct audit *audit, int32_t b)
{
    int32_t base = audit->matching->blossom_bases[b];
    if (audit->unused[b + 1] != (base == -1))
        return REJECT(audit, "blossom %d has the wrong amount of unused capacity", b);
    audit->unused[audit->nests[b + 1].parent] += audit->unused[b + 1];
    if (base == -1)
        return CAPSTAB_OK;
    if (!leaves(audit, base, b + 1))
        return REJECT(audit, "the base of blossom %d is not an edge that leaves it", b);
    audit->base_price[base] += audit->matching->blossom_prices.narrow[b];
    return CAPSTAB_OK;
}

static capstab_status check_edge(const struct audit *audit, int32_t e)
{
    const struct nest *nests = audit->nests;
    const int64_t *y = audit->matching->prices.narrow;
    int32_t a = nest_of_end(audit, e, 0);
    int32_t b = nest_of_end(audit, e, 1);
    wide inside = nests[nest_around_both(nests, a, b)].price_sum;
    wide leaving = nests[a].price_sum + nests[b].price_sum - 2 * inside;
    bool matched = audit->deals.holds[e];
    wide cover = inside + y[graph_end(audit->graph, e, 0)] + y[graph_end(audit->graph, e, 1)] +
                 (matched ? leaving - audit->base_price[e] : audit->base_price[e]);
    wide weight_2x = 2 * (wide)audit->graph->weight[e];
    if (matched && cover > weight_2x)
        return REJECT(audit, "edge %d is matched, but its prices exceed its weight", e);
    if (!matched && cover < weight_2x)
        return REJECT(audit, "edge %d is unmatched, but its prices fall short of its weight", e);
    return job_tick(audit->job, 1);
}

static capstab_status check(struct audit *audit, struct pool *pool)
{
    const capstab_graph *graph = audit->graph;
    const capstab_matching *matching = audit->matching;
    if (matching->prices.count != graph->vertex_count || matching->prices.scale != graph->scale)
        return REJECT(audit, "the matching belongs to another graph");
    TRY(deals_create_claimed(audit->job, pool, graph, matching->count, matching->edges,
                             &audit->deals));
    if (audit->deals.weight != numbers_numerator(&matching->value, 0))
        return REJECT(audit, "the value is not the weight of the matching");
    audit->nests = POOL_ARRAY(pool, struct nest, matching->blossom_prices.count + 1);
    audit->unused = POOL_ARRAY(pool, wide, matching->blossom_prices.count + 1);
    audit->base_price = POOL_ARRAY(pool, wide, graph->edge_count);
    TRY(pool_status(pool, audit->job));

    job_progress(audit->job, "checking the matching", 0, 1);
    TRY(read_nesting(audit));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        TRY(check_vertex(audit, v));
    for (int32_t b = matching->blossom_prices.count - 1; b >= 0; b--)
        TRY(check_blossom(audit, b));
    for (int32_t e = 0; e < graph->edge_count; e++)
        TRY(check_edge(audit, e));
    return CAPSTAB_OK;
}

capstab_status matching_verify(struct job *job, const capstab_graph *graph,
                               const capstab_matching *matching)
{
    struct pool pool = {0};
    struct audit audit = {.job = job, .graph = graph, .matching = matching};
    capstab_status status = check(&audit, &pool);
    pool_release(&pool);
    return status;
}

capstab_status capstab_matching_verify(capstab_context *context, const capstab_graph *graph,
                                       const capstab_matching *matching)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, matching);
    return matching_verify(&job, graph, matching);
}
