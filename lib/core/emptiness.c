/*
 * Whether the core is empty, one component at a time.
 *
 * The payoffs of a stable outcome are in the core (Bateni et al. 2010). With unit capacities an
 * unstable component has an empty core (Deng et al. 1999), and its fractional optimum is the proof.
 * With other capacities it need not, as the paper's Figure 3 shows, and bondareva_shapley.h
 * decides.
 */
#include "core/core.h"

#include "core/bondareva_shapley.h"
#include "fractional/fractional.h"
#include "graph/components.h"

/* The payoffs so far, or once the core is known to be empty, the multipliers so far. */
struct fractions {
    struct decimal *numerators;
    wide *divisors;
};

struct emptiness {
    struct job *job;
    struct pool pool;
    const capstab_graph *graph;
    const struct component *component; /* The one being decided, */
    capstab_graph *part;               /* as a graph, */
    capstab_matching *part_matching;   /* and its maximum c-matching. */
    const struct component *too_large;
    struct fractions fractions; /* Room for n + 1, since no proof has more coalitions. */
    capstab_core *core;
};

static void set_fraction(struct emptiness *emptiness, int32_t index, wide numerator, int32_t scale,
                         wide divisor)
{
    wide common = wide_gcd(numerator, divisor);
    emptiness->fractions.numerators[index] =
        (struct decimal){.digits = numerator / common, .exponent = -scale};
    emptiness->fractions.divisors[index] = divisor / common;
}

static bool is_disproved(const struct emptiness *emptiness)
{
    return emptiness->core->starts.count > 1;
}

/* Makes the edges that were pushed since the last call a coalition of the proof. */
static capstab_status close_coalition(struct emptiness *emptiness, wide multiplier, wide divisor)
{
    capstab_core *core = emptiness->core;
    set_fraction(emptiness, core->starts.count - 1, multiplier, 0, divisor);
    return id_list_push(emptiness->job, &core->pool, &core->starts, core->edges.count);
}

static capstab_status add_coalition(struct emptiness *emptiness, int32_t count,
                                    const int32_t *part_edges, wide multiplier, wide divisor)
{
    capstab_core *core = emptiness->core;
    for (int32_t i = 0; i < count; i++)
        TRY(id_list_push(emptiness->job, &core->pool, &core->edges,
                         emptiness->component->edges[part_edges[i]]));
    return close_coalition(emptiness, multiplier, divisor);
}

/* Completes a component's proof with one coalition of everybody else. */
static capstab_status add_outsiders(struct emptiness *emptiness)
{
    capstab_core *core = emptiness->core;
    const capstab_graph *graph = emptiness->graph;
    bool *inside = POOL_ARRAY(&emptiness->pool, bool, graph->edge_count);
    TRY(pool_status(&emptiness->pool, emptiness->job));
    for (int32_t i = 0; i < emptiness->component->edge_count; i++)
        inside[emptiness->component->edges[i]] = true;
    int32_t before = core->edges.count;
    for (int32_t i = 0; i < core->matching->count; i++) {
        int32_t e = core->matching->edges[i];
        if (!inside[e] && graph->weight[e] > 0)
            TRY(id_list_push(emptiness->job, &core->pool, &core->edges, e));
    }
    return core->edges.count > before ? close_coalition(emptiness, 1, 1) : CAPSTAB_OK;
}

/* `vertices` maps the players of `graph` to the whole graph's, or is NULL if they are the same. */
static capstab_status pay_outcome(struct emptiness *emptiness, const capstab_graph *graph,
                                  const capstab_matching *matching, const int32_t *vertices)
{
    struct pool pool = {0};
    struct division division;
    capstab_status status = division_create(emptiness->job, &pool, graph, matching_priced(matching),
                                            UNBALANCED, &division);
    wide unit = 1;
    if (status == CAPSTAB_OK)
        wide_shift(&unit, division.payoffs.scale - graph->scale);
    for (int32_t v = 0; v < graph->vertex_count && status == CAPSTAB_OK; v++)
        set_fraction(emptiness, vertices ? vertices[v] : v, division.payoffs.broad[v], graph->scale,
                     unit);
    pool_release(&pool);
    return status;
}

static capstab_status disprove_by_pairs(struct emptiness *emptiness)
{
    capstab_fractional *fractional = NULL;
    TRY(fractional_solve(emptiness->job, emptiness->part, CAPSTAB_ENGINE_FLOW, &fractional));
    capstab_status status = CAPSTAB_OK;
    for (int32_t e = 0; e < fractional->edge_count && status == CAPSTAB_OK; e++)
        if (fractional->halves[e] > 0)
            status = add_coalition(emptiness, 1, &e, fractional->halves[e], 2);
    capstab_fractional_free(fractional);
    return status;
}

static capstab_status disprove_by_lp(struct emptiness *emptiness, const struct core_lp *lp)
{
    for (int32_t i = 0; i < emptiness->part->vertex_count; i++) {
        if (lp->multipliers[i] == 0 || lp->basis[i].worth == 0)
            continue;
        capstab_matching *matching = NULL;
        TRY(coalition_match(emptiness->job, emptiness->part, lp->basis[i].players, &matching));
        capstab_status status = add_coalition(emptiness, matching->count, matching->edges,
                                              lp->multipliers[i], lp->divisor);
        capstab_matching_free(matching);
        TRY(status);
    }
    return CAPSTAB_OK;
}

static capstab_status decide_by_lp(struct emptiness *emptiness)
{
    struct core_lp lp;
    TRY(core_lp_solve(emptiness->job, emptiness->part, matching_worth(emptiness->part_matching),
                      &lp));
    if (lp.exceeds)
        return disprove_by_lp(emptiness, &lp);
    for (int32_t v = 0; v < emptiness->part->vertex_count; v++)
        set_fraction(emptiness, emptiness->component->vertices[v], lp.payoffs[v],
                     emptiness->graph->scale, lp.divisor);
    return CAPSTAB_OK;
}

static bool has_unit_capacities(const capstab_graph *graph)
{
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (usable_capacity(graph, v) > 1)
            return false;
    return true;
}

static capstab_status decide_part(struct emptiness *emptiness)
{
    TRY(matching_solve(emptiness->job, emptiness->part, &emptiness->part_matching));
    if (emptiness->part_matching->stable)
        return pay_outcome(emptiness, emptiness->part, emptiness->part_matching,
                           emptiness->component->vertices);
    if (has_unit_capacities(emptiness->part))
        return disprove_by_pairs(emptiness);
    if (emptiness->part->vertex_count <= MAX_PLAYERS)
        return decide_by_lp(emptiness);
    emptiness->too_large = emptiness->component;
    return CAPSTAB_OK;
}

/* A component that is too large is refused only if no other one has an empty core. */
static capstab_status decide_components(struct emptiness *emptiness)
{
    struct components components;
    TRY(components_create(emptiness->job, &emptiness->pool, emptiness->graph, NULL, &components));
    for (int32_t i = 0; i < components.count; i++) {
        emptiness->component = &components.list[i];
        emptiness->part_matching = NULL;
        TRY(components_extract(emptiness->job, emptiness->graph, &components, i, &emptiness->part));
        capstab_status status = decide_part(emptiness);
        capstab_matching_free(emptiness->part_matching);
        capstab_graph_free(emptiness->part);
        TRY(status);
        if (is_disproved(emptiness))
            return add_outsiders(emptiness);
    }
    if (emptiness->too_large)
        return refuse_component(emptiness->job, emptiness->too_large->vertices[0],
                                emptiness->too_large->vertex_count);
    return CAPSTAB_OK;
}

static capstab_status decide(struct emptiness *emptiness)
{
    capstab_core *core = emptiness->core;
    struct fractions *fractions = &emptiness->fractions;
    int32_t n = emptiness->graph->vertex_count;
    fractions->numerators = POOL_ARRAY(&emptiness->pool, struct decimal, n + 1);
    fractions->divisors = POOL_ARRAY(&emptiness->pool, wide, n + 1);
    TRY(pool_status(&emptiness->pool, emptiness->job));
    for (int32_t v = 0; v < n; v++)
        fractions->divisors[v] = 1;
    TRY(id_list_push(emptiness->job, &core->pool, &core->starts, 0));
    TRY(matching_solve(emptiness->job, emptiness->graph, &core->matching));
    TRY(core->matching->stable ? pay_outcome(emptiness, emptiness->graph, core->matching, NULL)
                               : decide_components(emptiness));
    bool empty = is_disproved(emptiness);
    return numbers_from_decimals(emptiness->job, empty ? core->starts.count - 1 : n,
                                 fractions->numerators, fractions->divisors,
                                 empty ? &core->multipliers : &core->allocation);
}

capstab_status capstab_core_solve(capstab_context *context, const capstab_graph *graph,
                                  capstab_core **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    capstab_core *core = pool_owner_create(sizeof *core);
    if (!core)
        return job_out_of_memory(&job);
    struct emptiness emptiness = {.job = &job, .graph = graph, .core = core};
    capstab_status status = decide(&emptiness);
    pool_release(&emptiness.pool);
    if (status == CAPSTAB_OK)
        *out = core;
    else
        capstab_core_free(core);
    return status;
}

void capstab_core_free(capstab_core *core)
{
    if (!core)
        return;
    capstab_matching_free(core->matching);
    capstab_numbers_free(core->allocation);
    capstab_numbers_free(core->multipliers);
    pool_owner_free(core);
}

bool capstab_core_is_empty(const capstab_core *core)
{
    return core && core->multipliers;
}

const capstab_numbers *capstab_core_value(const capstab_core *core)
{
    return core ? &core->matching->value : NULL;
}

const capstab_numbers *capstab_core_allocation(const capstab_core *core)
{
    return core ? core->allocation : NULL;
}

const capstab_numbers *capstab_core_multipliers(const capstab_core *core)
{
    return core ? core->multipliers : NULL;
}

const int32_t *capstab_core_coalition_edges(const capstab_core *core, int32_t index, int32_t *count)
{
    if (!core || index < 0 || index >= core->starts.count - 1)
        return ids_lend(NULL, 0, count);
    const int32_t *start = &core->starts.items[index];
    return ids_lend(core->edges.items + start[0], start[1] - start[0], count);
}
