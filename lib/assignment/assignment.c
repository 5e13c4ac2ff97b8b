/* The public calls that solve and check an assignment, and that read it. */
#include "assignment/assignment.h"

capstab_status capstab_assignment_solve(capstab_context *context, const capstab_graph *graph,
                                        const capstab_rules *rules, capstab_assignment **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, rules);
    struct pool pool = {0};
    struct problem problem;
    capstab_status status = problem_create(&job, &pool, graph, rules, &problem);
    if (status == CAPSTAB_OK)
        status = assignment_solve(&job, &problem, out);
    pool_release(&pool);
    return status;
}

capstab_status capstab_assignment_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_rules *rules,
                                         const capstab_assignment *assignment)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, rules);
    REQUIRE(&job, assignment);
    if (assignment->vertex_count != graph->vertex_count)
        return JOB_FAIL(&job, CAPSTAB_ERROR_REJECTED, "the assignment belongs to another graph");
    struct pool pool = {0};
    struct problem problem;
    capstab_status status = problem_create(&job, &pool, graph, rules, &problem);
    if (status == CAPSTAB_OK)
        status = assignment_verify(&job, &problem, assignment);
    pool_release(&pool);
    return status;
}

void capstab_assignment_free(capstab_assignment *assignment)
{
    pool_owner_free(assignment);
}

static bool is_optimal(const capstab_assignment *assignment)
{
    return assignment && assignment->cause == CAPSTAB_CAUSE_NONE;
}

capstab_cause capstab_assignment_cause(const capstab_assignment *assignment)
{
    return assignment ? assignment->cause : CAPSTAB_CAUSE_NONE;
}

const int32_t *capstab_assignment_edges(const capstab_assignment *assignment, int32_t *count)
{
    return is_optimal(assignment) ? ids_lend(assignment->edges, assignment->count, count)
                                  : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_assignment_value(const capstab_assignment *assignment)
{
    return is_optimal(assignment) ? &assignment->value : NULL;
}

const char *capstab_assignment_reason(const capstab_assignment *assignment)
{
    return assignment ? assignment->reason : "";
}

const int32_t *capstab_assignment_players(const capstab_assignment *assignment, int32_t *count)
{
    return assignment ? ids_lend(assignment->players.items, assignment->players.count, count)
                      : ids_lend(NULL, 0, count);
}

const int64_t *capstab_assignment_shortfalls(const capstab_assignment *assignment, int32_t *count)
{
    if (count)
        *count = assignment ? assignment->vertex_count : 0;
    return assignment ? assignment->shortfalls : NULL;
}

const uint8_t *capstab_assignment_barrier(const capstab_assignment *assignment, int32_t *count)
{
    if (count)
        *count = assignment && assignment->roles ? assignment->vertex_count : 0;
    return assignment ? assignment->roles : NULL;
}

const capstab_numbers *capstab_assignment_prices(const capstab_assignment *assignment)
{
    return is_optimal(assignment) ? &assignment->prices : NULL;
}

const capstab_numbers *capstab_assignment_size_price(const capstab_assignment *assignment)
{
    return is_optimal(assignment) ? &assignment->size_price : NULL;
}

const capstab_numbers *capstab_assignment_blossom_prices(const capstab_assignment *assignment)
{
    return is_optimal(assignment) ? &assignment->blossom_prices : NULL;
}

const int32_t *capstab_assignment_vertex_blossoms(const capstab_assignment *assignment,
                                                  int32_t *count)
{
    return is_optimal(assignment)
               ? ids_lend(assignment->vertex_blossoms, assignment->vertex_count, count)
               : ids_lend(NULL, 0, count);
}

const int32_t *capstab_assignment_blossom_parents(const capstab_assignment *assignment,
                                                  int32_t *count)
{
    return is_optimal(assignment)
               ? ids_lend(assignment->blossom_parents, assignment->blossom_prices.count, count)
               : ids_lend(NULL, 0, count);
}

const int32_t *capstab_assignment_blossom_bases(const capstab_assignment *assignment,
                                                int32_t *count)
{
    return is_optimal(assignment)
               ? ids_lend(assignment->blossom_bases, assignment->blossom_prices.count, count)
               : ids_lend(NULL, 0, count);
}
