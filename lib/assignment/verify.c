/*
 * Checks an assignment from its proof alone.
 *
 * Any other assignment differs from this one by changes: an edge is taken or dropped, or a degree
 * moves by one. When maximizing, and with r_e = w_e - y_u - y_v - λ, its weight differs by
 *
 *     Σ r_e Δx_e + Σ y_v Δdeg(v) + λ Δ|x|.
 *
 * The last term is 0, since λ is 0 unless the size is fixed. So each change has a cost of its own.
 * A blossom's boundary is the edges that leave it and the degrees of its vertices, and an even
 * number of changes fall on it. If its base changes, then something else there does too. So taking
 * z ≥ 0 off the cost of each change on the boundary, and giving 2z back if the base changes, never
 * raises the total. The assignment is optimal if no change that the rules allow then costs below 0.
 */
#include "assignment/verify.h"

#include "matching/nesting.h"

/* No sum of the prices on one edge can overflow while each is within this. */
#define PRICE_LIMIT ((wide)1 << 124)

enum {
    TICK_EDGES = 256 /* Edges that are accounted for at once. */
};

struct audit {
    struct job *job;
    const struct problem *problem;
    const capstab_assignment *assignment;
    struct freedom freedom;
    bool *holds;      /* For each edge. */
    int32_t *degrees; /* For each vertex. */
    wide *prices;     /* Twice y, with the sign that it has when maximizing. */
    wide size_price;  /* Likewise. */
    struct nest *nests;
    /* The total price of the blossoms of which each is the base. NULL if there are no blossoms. */
    wide *edge_credits, *vertex_credits;
};

static capstab_status read_edges(struct audit *audit)
{
    const capstab_assignment *assignment = audit->assignment;
    const capstab_graph *graph = audit->problem->graph;
    int32_t required = 0;
    wide value = 0;
    for (int32_t i = 0; i < assignment->count; i++) {
        int32_t e = assignment->edges[i];
        if (e < 0 || e >= graph->edge_count || audit->holds[e])
            return REJECT(audit->job, "deal number %d is no edge of the graph, or a repeat", i);
        if (problem_rule(audit->problem, e) == EDGE_FORBIDDEN)
            return REJECT(audit->job, "edge %d is chosen, but forbidden", e);
        audit->holds[e] = true;
        audit->degrees[graph_end(graph, e, 0)]++;
        audit->degrees[graph_end(graph, e, 1)]++;
        required += problem_rule(audit->problem, e) == EDGE_REQUIRED;
        value += problem_weight(audit->problem, e);
    }
    if (required < audit->freedom.required_count)
        return REJECT(audit->job, "a required deal is missing");
    if (value != numbers_numerator(&assignment->value, 0))
        return REJECT(audit->job, "the value is not the weight of the deals");
    return CAPSTAB_OK;
}

static capstab_status check_size(const struct audit *audit)
{
    const struct problem *problem = audit->problem;
    const capstab_assignment *assignment = audit->assignment;
    if (problem->size == CAPSTAB_SIZE_FREE && audit->size_price != 0)
        return REJECT(audit->job, "the size is free, but has a price");
    if (problem->size == CAPSTAB_SIZE_EXACT && assignment->count != problem->count)
        return REJECT(audit->job, "there are %d deals, which is not the size", assignment->count);
    if (problem->size != CAPSTAB_SIZE_MAX)
        return CAPSTAB_OK;
    struct barrier_bound bound;
    TRY(barrier_measure(audit->job, problem, CAPSTAB_CAUSE_TOO_MANY, assignment->roles, &bound));
    if (bound.deals > assignment->count)
        return REJECT(audit->job, "the barrier does not rule out more deals");
    return CAPSTAB_OK;
}

static capstab_status read_price(const struct audit *audit, const capstab_numbers *prices,
                                 int32_t index, wide *price)
{
    *price = numbers_numerator(prices, index);
    if (*price < -PRICE_LIMIT || *price > PRICE_LIMIT)
        return REJECT(audit->job, "a price is too large to check");
    *price *= audit->problem->sign;
    return CAPSTAB_OK;
}

static capstab_status read_nesting(struct audit *audit)
{
    const capstab_assignment *assignment = audit->assignment;
    struct nest *nests = audit->nests;
    for (int32_t b = 0; b < assignment->blossom_prices.count; b++) {
        if (assignment->blossom_parents[b] < -1 || assignment->blossom_parents[b] >= b)
            return REJECT(audit->job, "blossom %d does not come after its parent", b);
        int32_t parent = assignment->blossom_parents[b] + 1;
        wide price = numbers_numerator(&assignment->blossom_prices, b);
        if (price < 0 || price > PRICE_LIMIT / 2 - nests[parent].price_sum)
            return REJECT(audit->job, "blossom %d has a negative price, or a vast one", b);
        nests[b + 1] = nest_within(nests, parent, price);
    }
    for (int32_t v = 0; v < assignment->vertex_count; v++)
        if (assignment->vertex_blossoms[v] < -1 ||
            assignment->vertex_blossoms[v] >= assignment->blossom_prices.count)
            return REJECT(audit->job, "vertex %d is in a blossom that does not exist", v);
    return CAPSTAB_OK;
}

static int32_t nest_of(const struct audit *audit, int32_t vertex)
{
    return audit->assignment->vertex_blossoms[vertex] + 1;
}

static bool lies_in(const struct audit *audit, int32_t vertex, int32_t blossom)
{
    return nest_around_both(audit->nests, blossom + 1, nest_of(audit, vertex)) == blossom + 1;
}

static capstab_status credit_base(struct audit *audit, int32_t b)
{
    const capstab_graph *graph = audit->problem->graph;
    int32_t base = audit->assignment->blossom_bases[b];
    wide price = numbers_numerator(&audit->assignment->blossom_prices, b);
    if (base >= 0 && base < graph->edge_count &&
        lies_in(audit, graph_end(graph, base, 0), b) !=
            lies_in(audit, graph_end(graph, base, 1), b))
        audit->edge_credits[base] += price;
    else if (base < 0 && -1 - base < graph->vertex_count && lies_in(audit, -1 - base, b))
        audit->vertex_credits[-1 - base] += price;
    else
        return REJECT(audit->job, "the base of blossom %d is not on its boundary", b);
    return CAPSTAB_OK;
}

/* Whether no number of steps up to `room`, each of this cost, outweighs the credit. */
static bool steps_cost(int64_t room, wide cost, wide credit)
{
    return room <= 0 || cost >= 0 || -cost <= 2 * credit / room;
}

static capstab_status check_vertex(const struct audit *audit, int32_t v)
{
    int64_t degree = audit->degrees[v];
    int64_t required = audit->freedom.required[v];
    int64_t most = min64(audit->problem->graph->capacity[v], required + audit->freedom.choices[v]);
    int64_t fewest = max64(problem_minimum(audit->problem, v), required);
    if (degree > most || degree < fewest)
        return REJECT(audit->job, "vertex %d is above its capacity, or below its minimum", v);
    wide depth = audit->nests[nest_of(audit, v)].price_sum;
    wide credit = audit->vertex_credits ? audit->vertex_credits[v] : 0;
    if (!steps_cost(most - degree, -audit->prices[v] - depth, credit))
        return REJECT(audit->job, "the prices would give vertex %d another deal", v);
    if (!steps_cost(degree - fewest, audit->prices[v] - depth, credit))
        return REJECT(audit->job, "the prices would take a deal from vertex %d", v);
    return CAPSTAB_OK;
}

static inline bool edge_costs(const struct audit *audit, int32_t e)
{
    int32_t u = graph_end(audit->problem->graph, e, 0);
    int32_t v = graph_end(audit->problem->graph, e, 1);
    wide gain = 2 * problem_gain(audit->problem, e) - audit->prices[u] - audit->prices[v] -
                audit->size_price;
    wide cost = audit->holds[e] ? gain : -gain;
    if (!audit->edge_credits)
        return cost >= 0;
    const struct nest *nests = audit->nests;
    int32_t a = nest_of(audit, u);
    int32_t b = nest_of(audit, v);
    wide leaving = nests[a].price_sum + nests[b].price_sum -
                   2 * nests[nest_around_both(nests, a, b)].price_sum;
    return cost + (2 * audit->edge_credits[e] - leaving) >= 0;
}

static capstab_status check_edges(const struct audit *audit)
{
    for (int32_t e = 0; e < audit->problem->graph->edge_count; e++) {
        if (problem_rule(audit->problem, e) == EDGE_OPTIONAL && !edge_costs(audit, e) &&
            is_free(&audit->freedom, e))
            return REJECT(audit->job, "the prices would %s edge %d",
                          audit->holds[e] ? "drop" : "take", e);
        if (e % TICK_EDGES == 0)
            TRY(job_tick(audit->job, TICK_EDGES));
    }
    return CAPSTAB_OK;
}

static bool has_form(const capstab_numbers *numbers, int32_t count, int32_t scale, wide divisor)
{
    return numbers->count == count && numbers->scale == scale && numbers->divisor == divisor;
}

static capstab_status open_audit(struct audit *audit, struct pool *pool)
{
    const capstab_graph *graph = audit->problem->graph;
    const capstab_assignment *assignment = audit->assignment;
    int32_t blossom_count = assignment->blossom_prices.count;
    if (!has_form(&assignment->value, 1, graph->scale, 1) ||
        !has_form(&assignment->size_price, 1, graph->scale, 2) ||
        !has_form(&assignment->prices, graph->vertex_count, graph->scale, 2) ||
        !has_form(&assignment->blossom_prices, blossom_count, graph->scale, 2))
        return REJECT(audit->job, "the assignment belongs to another graph");
    audit->holds = POOL_ARRAY(pool, bool, graph->edge_count);
    audit->degrees = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    audit->prices = POOL_ARRAY(pool, wide, graph->vertex_count);
    audit->nests = POOL_ARRAY(pool, struct nest, blossom_count + 1);
    if (blossom_count > 0) {
        audit->edge_credits = POOL_ARRAY(pool, wide, graph->edge_count);
        audit->vertex_credits = POOL_ARRAY(pool, wide, graph->vertex_count);
    }
    return freedom_create(audit->job, pool, audit->problem, &audit->freedom);
}

static capstab_status check_optimum(struct audit *audit, struct pool *pool)
{
    const capstab_assignment *assignment = audit->assignment;
    TRY(open_audit(audit, pool));
    TRY(read_edges(audit));
    TRY(read_price(audit, &assignment->size_price, 0, &audit->size_price));
    TRY(check_size(audit));
    TRY(read_nesting(audit));
    for (int32_t b = 0; b < assignment->blossom_prices.count; b++)
        TRY(credit_base(audit, b));
    for (int32_t v = 0; v < assignment->vertex_count; v++) {
        TRY(read_price(audit, &assignment->prices, v, &audit->prices[v]));
        TRY(check_vertex(audit, v));
    }
    return check_edges(audit);
}

static capstab_status check_cause(struct job *job, const struct problem *problem,
                                  const capstab_assignment *assignment)
{
    if ((unsigned)assignment->cause > CAPSTAB_CAUSE_TOO_FEW)
        return REJECT(job, "the cause does not exist");
    struct barrier_bound bound;
    TRY(barrier_measure(job, problem, assignment->cause, assignment->roles, &bound));
    if (!barrier_proves(&bound, problem, assignment->cause))
        return REJECT(job, "the barrier does not show that the rules are infeasible");
    return CAPSTAB_OK;
}

capstab_status assignment_verify(struct job *job, const struct problem *problem,
                                 const capstab_assignment *assignment)
{
    job_progress(job, "checking the assignment", 0, 1);
    if (assignment->vertex_count != problem->graph->vertex_count)
        return REJECT(job, "the assignment belongs to another graph");
    if (assignment->cause != CAPSTAB_CAUSE_NONE)
        return check_cause(job, problem, assignment);
    struct pool pool = {0};
    struct audit audit = {.job = job, .problem = problem, .assignment = assignment};
    capstab_status status = check_optimum(&audit, &pool);
    pool_release(&pool);
    return status;
}
