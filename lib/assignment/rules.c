/* The handle that holds an assignment's rules, and their validation against a graph. */
#include <inttypes.h>

#include "assignment/problem.h"

/* An array with a pool of its own, so that replacing it releases the old one. */
struct list {
    struct pool pool;
    int32_t count;
    void *items;
};

struct capstab_rules {
    struct pool pool;
    capstab_sense sense;
    capstab_size size;
    int64_t count;
    struct list minimums, required, forbidden;
};

capstab_status capstab_rules_create(capstab_context *context, capstab_rules **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    *out = pool_owner_create(sizeof **out);
    return *out ? CAPSTAB_OK : job_out_of_memory(&job);
}

void capstab_rules_free(capstab_rules *rules)
{
    if (!rules)
        return;
    pool_release(&rules->minimums.pool);
    pool_release(&rules->required.pool);
    pool_release(&rules->forbidden.pool);
    pool_owner_free(rules);
}

static capstab_status check_aim(struct job *job, capstab_sense sense, capstab_size size)
{
    if ((unsigned)sense > CAPSTAB_SENSE_MINIMIZE)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_sense", (int)sense);
    if ((unsigned)size > CAPSTAB_SIZE_EXACT)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_size", (int)size);
    return CAPSTAB_OK;
}

capstab_status capstab_rules_set_sense(capstab_context *context, capstab_rules *rules,
                                       capstab_sense sense)
{
    struct job job = job_begin(context);
    REQUIRE(&job, rules);
    TRY(check_aim(&job, sense, rules->size));
    rules->sense = sense;
    return CAPSTAB_OK;
}

capstab_status capstab_rules_set_size(capstab_context *context, capstab_rules *rules,
                                      capstab_size size, int64_t count)
{
    struct job job = job_begin(context);
    REQUIRE(&job, rules);
    TRY(check_aim(&job, rules->sense, size));
    if (count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "the number of deals, %" PRId64 ", is negative", count);
    if (count > 0 && size != CAPSTAB_SIZE_EXACT)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "only an exact size takes a number of deals");
    rules->size = size;
    rules->count = count;
    return CAPSTAB_OK;
}

/* A failure leaves the list as it was. */
static capstab_status replace(struct job *job, struct list *list, int32_t count, const void *items,
                              size_t item_size)
{
    if (count < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the count, %d, is negative", count);
    struct list copy = {.count = count};
    if (count > 0 && !(copy.items = pool_copy(&copy.pool, items, (size_t)count, item_size))) {
        pool_release(&copy.pool);
        return job_out_of_memory(job);
    }
    pool_release(&list->pool);
    *list = copy;
    return CAPSTAB_OK;
}

capstab_status capstab_rules_set_minimums(capstab_context *context, capstab_rules *rules,
                                          int32_t vertex_count, const int64_t *minimums)
{
    struct job job = job_begin(context);
    REQUIRE(&job, rules);
    if (vertex_count > 0)
        REQUIRE(&job, minimums);
    TRY(replace(&job, &rules->minimums, vertex_count, minimums, sizeof *minimums));
    int64_t *copy = rules->minimums.items;
    for (int32_t v = 0; v < vertex_count; v++)
        copy[v] = copy[v] == -1 ? 0 : copy[v]; /* As a market marks one that was not given. */
    return CAPSTAB_OK;
}

capstab_status capstab_rules_set_required(capstab_context *context, capstab_rules *rules,
                                          int32_t count, const int32_t *edges)
{
    struct job job = job_begin(context);
    REQUIRE(&job, rules);
    if (count > 0)
        REQUIRE(&job, edges);
    return replace(&job, &rules->required, count, edges, sizeof *edges);
}

capstab_status capstab_rules_set_forbidden(capstab_context *context, capstab_rules *rules,
                                           int32_t count, const int32_t *edges)
{
    struct job job = job_begin(context);
    REQUIRE(&job, rules);
    if (count > 0)
        REQUIRE(&job, edges);
    return replace(&job, &rules->forbidden, count, edges, sizeof *edges);
}

static capstab_status check_minimums(struct job *job, const capstab_graph *graph,
                                     const struct list *list)
{
    const int64_t *minimums = list->items;
    if (list->count > 0 && list->count != graph->vertex_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                        "there are %d minimums, but the graph has %d vertices", list->count,
                        graph->vertex_count);
    for (int32_t v = 0; v < list->count; v++) {
        if (minimums[v] < 0)
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-minimum",
                               "vertex %d has the negative minimum %" PRId64, v, minimums[v]);
        if (minimums[v] > graph->capacity[v])
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-minimum",
                               "vertex %d has the minimum %" PRId64 ", above its capacity %" PRId64,
                               v, minimums[v], graph->capacity[v]);
    }
    return CAPSTAB_OK;
}

static capstab_status mark_edges(struct job *job, const capstab_graph *graph,
                                 const struct list *list, enum edge_rule rule, uint8_t *edge_rules)
{
    const int32_t *edges = list->items;
    for (int32_t i = 0; i < list->count; i++) {
        int32_t e = edges[i];
        if (e < 0 || e >= graph->edge_count)
            return JOB_FAIL(
                job, CAPSTAB_ERROR_ARGUMENT, "%s item %d names edge %d, but the graph has %d edges",
                rule == EDGE_REQUIRED ? "required" : "forbidden", i, e, graph->edge_count);
        if (edge_rules[e] != EDGE_OPTIONAL && edge_rules[e] != rule)
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "required-and-forbidden",
                               "edge %d is both required and forbidden", e);
        edge_rules[e] = (uint8_t)rule;
    }
    return CAPSTAB_OK;
}

capstab_status problem_set_aim(struct job *job, struct problem *problem, capstab_sense sense,
                               capstab_size size)
{
    TRY(check_aim(job, sense, size));
    problem->sign = sense == CAPSTAB_SENSE_MINIMIZE ? -1 : 1;
    problem->size = size;
    if (size == CAPSTAB_SIZE_DEFAULT)
        problem->size = problem->sign < 0 ? CAPSTAB_SIZE_MAX : CAPSTAB_SIZE_FREE;
    if (size == CAPSTAB_SIZE_FULL)
        problem->minimums = problem->graph->capacity;
    return CAPSTAB_OK;
}

capstab_status problem_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                              const capstab_rules *rules, struct problem *problem)
{
    *problem =
        (struct problem){.graph = graph, .count = rules->count, .minimums = rules->minimums.items};
    TRY(check_minimums(job, graph, &rules->minimums));
    TRY(problem_set_aim(job, problem, rules->sense, rules->size));
    if (rules->required.count == 0 && rules->forbidden.count == 0)
        return CAPSTAB_OK;
    uint8_t *edge_rules = POOL_ARRAY(pool, uint8_t, graph->edge_count);
    TRY(pool_status(pool, job));
    problem->edge_rules = edge_rules;
    TRY(mark_edges(job, graph, &rules->required, EDGE_REQUIRED, edge_rules));
    return mark_edges(job, graph, &rules->forbidden, EDGE_FORBIDDEN, edge_rules);
}
