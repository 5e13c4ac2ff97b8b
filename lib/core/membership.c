/*
 * Decides whether an allocation is in the core (Section 5 of the paper), which is hard in general.
 *
 * Single players, pairs and the components of a maximum c-matching are tried first, at any size.
 * Then, for each component of the graph, a short proof shows that none of its coalitions blocks,
 * which clears it, or else blocking_coalition.c searches it.
 */
#include "core/core.h"
#include "graph/components.h"

struct query {
    struct job *job;
    struct pool pool;
    const capstab_graph *graph;
    const capstab_matching *matching;
    struct common_unit payoffs;
    struct components components;
    const struct component *too_large; /* One that could be neither cleared nor searched. */
    capstab_membership *answer;
};

static bool is_blocked(const struct query *query)
{
    return query->answer->coalition.count > 0;
}

static wide worth_of(const capstab_graph *graph, int32_t count, const int32_t *edges)
{
    wide worth = 0;
    for (int32_t i = 0; i < count; i++)
        worth += graph->weight[edges[i]];
    return worth;
}

/* Records a coalition with its c-matching, if it is the first that blocks. */
static capstab_status try_coalition(struct query *query, struct component group)
{
    capstab_membership *answer = query->answer;
    wide excess =
        worth_of(query->graph, group.edge_count, group.edges) * query->payoffs.weight_factor;
    for (int32_t i = 0; i < group.vertex_count; i++)
        excess -= query->payoffs.values[group.vertices[i]];
    if (excess <= 0 || is_blocked(query))
        return job_tick(query->job, group.vertex_count);
    for (int32_t i = 0; i < group.vertex_count; i++)
        TRY(id_list_push(query->job, &answer->pool, &answer->coalition, group.vertices[i]));
    for (int32_t i = 0; i < group.edge_count; i++)
        TRY(id_list_push(query->job, &answer->pool, &answer->edges, group.edges[i]));
    ids_sort(answer->coalition.items, answer->coalition.count);
    return CAPSTAB_OK;
}

/* If none of these blocks, every payoff is at least 0 and their total at least ν(V). */
static capstab_status try_simple_coalitions(struct query *query)
{
    const capstab_graph *graph = query->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        TRY(try_coalition(query, (struct component){1, 0, &v, NULL}));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t *ends = &graph->ends[2 * (size_t)e];
        if (graph->capacity[ends[0]] > 0 && graph->capacity[ends[1]] > 0)
            TRY(try_coalition(query, (struct component){2, 1, ends, &e}));
    }
    struct deals deals;
    struct components groups;
    TRY(deals_create(query->job, &query->pool, graph, query->matching->count,
                     query->matching->edges, &deals));
    TRY(components_create(query->job, &query->pool, graph, deals.holds, &groups));
    for (int32_t i = 0; i < groups.count; i++)
        TRY(try_coalition(query, groups.list[i]));
    return CAPSTAB_OK;
}

/* Whether the payoffs per deal cover every edge. With unit capacities, the pairs have shown it. */
static bool averages_cover(const capstab_graph *graph, const struct common_unit *payoffs)
{
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        wide x_u = payoffs->values[u];
        wide x_v = payoffs->values[v];
        wide c_u = usable_capacity(graph, u);
        wide c_v = usable_capacity(graph, v);
        /* Only the remainders are cross-multiplied, so nothing overflows. */
        bool carry = x_u % c_u * c_v + x_v % c_v * c_u >= c_u * c_v;
        if (x_u / c_u + x_v / c_v + carry < graph->weight[e] * payoffs->weight_factor)
            return false;
    }
    return true;
}

static bool pays_at_least(const struct common_unit *payoffs, const struct common_unit *least,
                          int32_t count)
{
    wide common = wide_gcd(payoffs->weight_factor, least->weight_factor);
    for (int32_t v = 0; v < count; v++) {
        wide paid = payoffs->values[v];
        wide owed = least->values[v];
        if (!wide_multiply(&paid, least->weight_factor / common) ||
            !wide_multiply(&owed, payoffs->weight_factor / common) || paid < owed)
            return false;
    }
    return true;
}

/* Whether everybody gets what the library's own stable outcome pays, which nobody can block. */
static capstab_status outcome_covers(struct job *job, const capstab_graph *graph,
                                     const capstab_matching *matching, double tolerance,
                                     const struct common_unit *payoffs, bool *covers)
{
    *covers = false;
    if (!matching->stable)
        return CAPSTAB_OK;
    struct pool pool = {0};
    struct division division;
    struct common_unit least;
    capstab_status status =
        division_create(job, &pool, graph, matching_priced(matching), tolerance, &division);
    if (status == CAPSTAB_OK)
        status = division_verify(job, graph, matching->count, matching->edges, &division);
    if (status == CAPSTAB_OK)
        status = common_unit_create(job, &pool, graph, &division.payoffs, graph->vertex_count,
                                    "payoffs", &least);
    *covers = status == CAPSTAB_OK && pays_at_least(payoffs, &least, graph->vertex_count);
    pool_release(&pool);
    return status;
}

static capstab_status clear_large(struct query *query, const struct component *component,
                                  const capstab_graph *part, const struct common_unit *payoffs)
{
    capstab_matching *matching = NULL;
    bool cleared = false;
    TRY(matching_solve(query->job, part, &matching));
    capstab_status status =
        outcome_covers(query->job, part, matching, UNBALANCED, payoffs, &cleared);
    capstab_matching_free(matching);
    if (!cleared)
        query->too_large = component;
    return status;
}

static capstab_status search_small(struct query *query, const struct component *component,
                                   const capstab_graph *part, const struct common_unit *payoffs)
{
    struct coalition found;
    TRY(coalition_find_blocking(query->job, part, payoffs, &found));
    if (!found.players)
        return CAPSTAB_OK;
    capstab_matching *matching = NULL;
    TRY(coalition_match(query->job, part, found.players, &matching));
    int32_t vertices[MAX_PLAYERS];
    int32_t edges[MAX_PLAYERS * MAX_PLAYERS / 2];
    struct component group = {.vertices = vertices, .edges = edges};
    for (int32_t v = 0; v < part->vertex_count; v++)
        if (coalition_has(found.players, v))
            vertices[group.vertex_count++] = component->vertices[v];
    for (int32_t i = 0; i < matching->count; i++)
        edges[group.edge_count++] = component->edges[matching->edges[i]];
    capstab_matching_free(matching);
    return try_coalition(query, group);
}

static capstab_status examine(struct query *query, int32_t index)
{
    const struct component *component = &query->components.list[index];
    struct common_unit payoffs = {POOL_ARRAY(&query->pool, wide, component->vertex_count),
                                  query->payoffs.weight_factor};
    TRY(pool_status(&query->pool, query->job));
    for (int32_t i = 0; i < component->vertex_count; i++)
        payoffs.values[i] = query->payoffs.values[component->vertices[i]];
    capstab_graph *part = NULL;
    TRY(components_extract(query->job, query->graph, &query->components, index, &part));
    capstab_status status = CAPSTAB_OK;
    if (!averages_cover(part, &payoffs))
        status = part->vertex_count > MAX_PLAYERS ? clear_large(query, component, part, &payoffs)
                                                  : search_small(query, component, part, &payoffs);
    capstab_graph_free(part);
    return status;
}

/* Leaves a blocking coalition, or a component that is too large, or neither if nobody blocks. */
static capstab_status seek_coalition(struct query *query)
{
    struct job *job = query->job;
    const capstab_graph *graph = query->graph;
    bool cleared = false;
    TRY(try_simple_coalitions(query));
    if (is_blocked(query))
        return CAPSTAB_OK;
    TRY(outcome_covers(job, graph, query->matching, UNBALANCED, &query->payoffs, &cleared));
    if (cleared)
        return CAPSTAB_OK;
    TRY(components_create(job, &query->pool, graph, NULL, &query->components));
    for (int32_t i = 0; i < query->components.count && !is_blocked(query); i++)
        TRY(examine(query, i));
    if (query->too_large && !is_blocked(query))
        TRY(outcome_covers(job, graph, query->matching, CAPSTAB_DEFAULT_TOLERANCE, &query->payoffs,
                           &cleared));
    if (cleared)
        query->too_large = NULL;
    return CAPSTAB_OK;
}

/* Finds x(V) - ν(V), and fails unless the payoff and the worth of every coalition fit. */
static capstab_status find_overspending(const struct query *query, wide *overspent)
{
    wide worth = matching_worth(query->matching);
    bool fits = wide_multiply(&worth, query->payoffs.weight_factor);
    wide size = 0;
    *overspent = fits ? -worth : 0;
    for (int32_t v = 0; v < query->graph->vertex_count && fits; v++) {
        *overspent += query->payoffs.values[v];
        size += wide_abs(query->payoffs.values[v]);
        fits = size < WIDE_LIMIT;
    }
    if (!fits)
        return JOB_FAIL(query->job, CAPSTAB_ERROR_LIMIT,
                        "the totals of the payoffs and the weights need more than %d digits",
                        WIDE_DIGITS);
    return CAPSTAB_OK;
}

static capstab_status report(const struct query *query, const capstab_numbers *allocation)
{
    const capstab_graph *graph = query->graph;
    capstab_membership *answer = query->answer;
    bool blocked = is_blocked(query);
    wide worth = blocked ? worth_of(graph, answer->edges.count, answer->edges.items)
                         : matching_worth(query->matching);
    wide paid = 0;
    for (int32_t i = 0; i < (blocked ? answer->coalition.count : graph->vertex_count); i++)
        paid += numbers_numerator(allocation, blocked ? answer->coalition.items[i] : i);
    answer->value = numbers_single(&answer->pool, worth, graph->scale, 1);
    answer->payoff = numbers_single(&answer->pool, paid, allocation->scale, allocation->divisor);
    return pool_status(&answer->pool, query->job);
}

static capstab_status answer_query(struct query *query, const capstab_numbers *allocation)
{
    wide overspent = 0;
    TRY(common_unit_create(query->job, &query->pool, query->graph, allocation,
                           query->graph->vertex_count, "payoffs", &query->payoffs));
    TRY(find_overspending(query, &overspent));
    TRY(seek_coalition(query));
    query->answer->member = overspent == 0 && !is_blocked(query);
    if (query->answer->member && query->too_large)
        return refuse_component(query->job, query->too_large->vertices[0],
                                query->too_large->vertex_count);
    return report(query, allocation);
}

capstab_status membership_decide(struct job *job, const capstab_graph *graph,
                                 const capstab_matching *matching,
                                 const capstab_numbers *allocation, capstab_membership *membership)
{
    struct query query = {.job = job, .graph = graph, .matching = matching, .answer = membership};
    capstab_status status = answer_query(&query, allocation);
    pool_release(&query.pool);
    return status;
}

capstab_status capstab_membership_solve(capstab_context *context, const capstab_graph *graph,
                                        const capstab_numbers *allocation, capstab_membership **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, allocation);
    capstab_membership *membership = pool_owner_create(sizeof *membership);
    if (!membership)
        return job_out_of_memory(&job);
    capstab_status status = matching_solve(&job, graph, &membership->matching);
    if (status == CAPSTAB_OK)
        status = membership_decide(&job, graph, membership->matching, allocation, membership);
    if (status == CAPSTAB_OK)
        *out = membership;
    else
        capstab_membership_free(membership);
    return status;
}

void capstab_membership_free(capstab_membership *membership)
{
    if (membership)
        capstab_matching_free(membership->matching);
    pool_owner_free(membership);
}

bool capstab_membership_is_member(const capstab_membership *membership)
{
    return membership && membership->member;
}

const int32_t *capstab_membership_coalition(const capstab_membership *membership, int32_t *count)
{
    return membership ? ids_lend(membership->coalition.items, membership->coalition.count, count)
                      : ids_lend(NULL, 0, count);
}

const int32_t *capstab_membership_edges(const capstab_membership *membership, int32_t *count)
{
    return membership ? ids_lend(membership->edges.items, membership->edges.count, count)
                      : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_membership_value(const capstab_membership *membership)
{
    return membership ? &membership->value : NULL;
}

const capstab_numbers *capstab_membership_payoff(const capstab_membership *membership)
{
    return membership ? &membership->payoff : NULL;
}
