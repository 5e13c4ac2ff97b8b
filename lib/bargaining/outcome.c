/*
 * Outcomes of the network bargaining game, from Section 5 of the paper. A stable outcome exists
 * exactly when the c-matching is stable (Bateni et al. 2010).
 */
#include "bargaining/outcome.h"

static const double LEAST_TOLERANCE = 1e-15;

static capstab_status verify_division(struct job *job, const capstab_graph *graph,
                                      const capstab_outcome *outcome)
{
    int32_t count = 0;
    const int32_t *edges = capstab_outcome_edges(outcome, &count);
    return division_verify(job, graph, count, edges, &outcome->division);
}

static capstab_status divide(struct job *job, const capstab_graph *graph, double tolerance,
                             capstab_outcome *outcome)
{
    struct priced_deals priced = {.prices = capstab_stability_prices(outcome->stability)};
    priced.edges = capstab_outcome_edges(outcome, &priced.count);
    TRY(division_create(job, &outcome->pool, graph, priced, tolerance, &outcome->division));
    if (tolerance == UNBALANCED)
        return CAPSTAB_OK;
    /* Balancing rounds, so its result is not handed out unchecked. */
    capstab_status status = verify_division(job, graph, outcome);
    return status == CAPSTAB_ERROR_REJECTED ? CAPSTAB_ERROR_INTERNAL : status;
}

static capstab_status solve(struct job *job, const capstab_graph *graph, int32_t count,
                            const int32_t *edges, double tolerance, capstab_outcome **out)
{
    capstab_outcome *outcome = pool_owner_create(sizeof *outcome);
    if (!outcome)
        return job_out_of_memory(job);
    capstab_status status =
        capstab_stability_solve(job->context, graph, count, edges, &outcome->stability);
    job_progress(job, "dividing the deals", 0, 1);
    if (status == CAPSTAB_OK && capstab_outcome_exists(outcome))
        status = divide(job, graph, tolerance, outcome);
    if (status == CAPSTAB_OK)
        *out = outcome;
    else
        capstab_outcome_free(outcome);
    return status;
}

capstab_status capstab_outcome_solve(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     capstab_outcome **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    return solve(&job, graph, matching_count, matching, UNBALANCED, out);
}

capstab_status capstab_outcome_solve_balanced(capstab_context *context, const capstab_graph *graph,
                                              int32_t matching_count, const int32_t *matching,
                                              double tolerance, capstab_outcome **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if (!(tolerance >= LEAST_TOLERANCE && tolerance <= 1))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the tolerance must be from 1e-15 to 1");
    return solve(&job, graph, matching_count, matching, tolerance, out);
}

void capstab_outcome_free(capstab_outcome *outcome)
{
    if (outcome)
        capstab_stability_free(outcome->stability);
    pool_owner_free(outcome);
}

static const capstab_stability *stability_of(const capstab_outcome *outcome)
{
    return outcome ? outcome->stability : NULL;
}

bool capstab_outcome_exists(const capstab_outcome *outcome)
{
    return outcome && capstab_stability_is_stable(outcome->stability);
}

const int32_t *capstab_outcome_edges(const capstab_outcome *outcome, int32_t *count)
{
    return capstab_stability_edges(stability_of(outcome), count);
}

const capstab_numbers *capstab_outcome_value(const capstab_outcome *outcome)
{
    return capstab_stability_value(stability_of(outcome));
}

const capstab_numbers *capstab_outcome_shares(const capstab_outcome *outcome)
{
    return capstab_outcome_exists(outcome) ? &outcome->division.shares : NULL;
}

const capstab_numbers *capstab_outcome_payoffs(const capstab_outcome *outcome)
{
    return capstab_outcome_exists(outcome) ? &outcome->division.payoffs : NULL;
}

const capstab_numbers *capstab_outcome_outside_options(const capstab_outcome *outcome)
{
    return capstab_outcome_exists(outcome) ? &outcome->division.options : NULL;
}

double capstab_outcome_residual(const capstab_outcome *outcome)
{
    return outcome ? outcome->division.residual : 0;
}

const capstab_walk *capstab_outcome_walk(const capstab_outcome *outcome)
{
    return capstab_stability_walk(stability_of(outcome));
}

capstab_status capstab_outcome_verify(capstab_context *context, const capstab_graph *graph,
                                      const capstab_outcome *outcome)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, outcome);
    TRY(capstab_stability_verify(context, graph, outcome->stability));
    return capstab_outcome_exists(outcome) ? verify_division(&job, graph, outcome) : CAPSTAB_OK;
}
