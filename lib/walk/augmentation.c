/*
 * Alternating, augmenting, feasible and proper walks, and their ε-augmentations: Definitions 1 and
 * 2 of the paper.
 *
 * An alternating walk enters and leaves each inner vertex by one edge of each kind, so swapping its
 * edges changes the load at its two ends only.
 */
#include "walk/augmentation.h"

/* The change in x_e for each pass of the walk, in units of ε. */
static int32_t direction(const struct deals *deals, int32_t edge)
{
    return deals->holds[edge] ? -1 : 1;
}

wide deals_gain(const struct deals *deals, const capstab_graph *graph, int32_t count,
                const int32_t *edges)
{
    wide gain = 0;
    for (int32_t i = 0; i < count; i++)
        gain += (wide)direction(deals, edges[i]) * graph->weight[edges[i]];
    return gain;
}

/* The first step that is of the same kind as the one before it, or -1. */
static int32_t find_break(const struct deals *deals, const capstab_walk *walk)
{
    for (int32_t i = 1; i < walk->length; i++)
        if (deals->holds[walk->edges[i]] == deals->holds[walk->edges[i - 1]])
            return i;
    return -1;
}

/* The load that a walk adds at one of its ends, in units of ε, and that end's spare capacity. */
struct end_load {
    int32_t load;
    int64_t room;
};

static struct end_load load_at(const capstab_graph *graph, const struct deals *deals,
                               const capstab_walk *walk, int end)
{
    int32_t vertex = walk->vertices[end == 0 ? 0 : walk->length];
    struct end_load at_end = {0, graph->capacity[vertex] - deals->degree[vertex]};
    if (walk->length > 0 && vertex == walk->vertices[0])
        at_end.load += direction(deals, walk->edges[0]);
    if (walk->length > 0 && vertex == walk->vertices[walk->length])
        at_end.load += direction(deals, walk->edges[walk->length - 1]);
    return at_end;
}

uint32_t walk_classify(const capstab_graph *graph, const struct deals *deals,
                       const capstab_walk *walk)
{
    if (find_break(deals, walk) >= 0)
        return 0;
    uint32_t flags = CAPSTAB_WALK_ALTERNATING | CAPSTAB_WALK_FEASIBLE | CAPSTAB_WALK_PROPER;
    if (deals_gain(deals, graph, walk->length, walk->edges) > 0)
        flags |= CAPSTAB_WALK_AUGMENTING;
    for (int end = 0; end < 2; end++) {
        struct end_load at_end = load_at(graph, deals, walk, end);
        if (at_end.load > at_end.room)
            flags &= ~CAPSTAB_WALK_PROPER;
        if (at_end.load > 0 && at_end.room == 0)
            flags &= ~CAPSTAB_WALK_FEASIBLE;
    }
    return flags;
}

capstab_status walk_check_arguments(struct job *job, struct pool *pool, const capstab_graph *graph,
                                    int32_t matching_count, const int32_t *matching,
                                    const capstab_walk *walk, struct deals *deals)
{
    REQUIRE(job, graph);
    REQUIRE(job, walk);
    TRY(walk_check_graph(job, graph, walk, CAPSTAB_ERROR_INPUT));
    return deals_create(job, pool, graph, matching_count, matching, deals);
}

capstab_status capstab_walk_classify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_walk *walk, uint32_t *out)
{
    struct job job = job_begin(context);
    REQUIRE(&job, out);
    struct pool scratch = {0};
    struct deals deals = {0};
    capstab_status status =
        walk_check_arguments(&job, &scratch, graph, matching_count, matching, walk, &deals);
    *out = status == CAPSTAB_OK ? walk_classify(graph, &deals, walk) : 0;
    pool_release(&scratch);
    return status;
}

/* A public call that makes a list of numbers from a walk. */
struct measurement {
    struct job job;
    struct pool scratch;
    const capstab_graph *graph;
    const capstab_walk *walk;
    const capstab_numbers *epsilon;
    struct deals deals;
    capstab_numbers *result;
};

/* Makes the result, as `count` zeros. */
static capstab_status begin_result(struct measurement *m, int32_t count, int32_t scale,
                                   wide divisor)
{
    m->result = pool_owner_create(sizeof *m->result);
    if (!m->result)
        return job_out_of_memory(&m->job);
    m->result->count = count;
    m->result->scale = scale;
    m->result->divisor = divisor;
    m->result->broad = POOL_ARRAY(&m->result->pool, wide, count);
    return pool_status(&m->result->pool, &m->job);
}

/* Computes κ for each edge, once it has made sure that the walk alternates. */
static capstab_status count_passes(struct measurement *m, int32_t **passes)
{
    int32_t step = find_break(&m->deals, m->walk);
    if (step >= 0)
        return JOB_FAIL(&m->job, CAPSTAB_ERROR_INPUT, "the walk does not alternate at step %d",
                        step);
    *passes = POOL_ARRAY(&m->scratch, int32_t, m->graph->edge_count);
    TRY(pool_status(&m->scratch, &m->job));
    for (int32_t i = 0; i < m->walk->length; i++)
        (*passes)[m->walk->edges[i]]++;
    return CAPSTAB_OK;
}

static capstab_status measure_gain(struct measurement *m)
{
    TRY(begin_result(m, 1, m->graph->scale, 1));
    m->result->broad[0] = deals_gain(&m->deals, m->graph, m->walk->length, m->walk->edges);
    return CAPSTAB_OK;
}

/* An end's load is at most 2, so the only bounds below 1 that it can set are 0 and 1/2. */
static capstab_status measure_max_epsilon(struct measurement *m)
{
    int32_t *passes = NULL;
    TRY(count_passes(m, &passes));
    int64_t divisor = 1;
    for (int32_t i = 0; i < m->walk->length; i++)
        divisor = max64(divisor, passes[m->walk->edges[i]]);
    uint32_t flags = walk_classify(m->graph, &m->deals, m->walk);
    if (!(flags & CAPSTAB_WALK_PROPER))
        divisor = max64(divisor, 2);
    TRY(begin_result(m, 1, 0, divisor));
    m->result->broad[0] = flags & CAPSTAB_WALK_FEASIBLE ? 1 : 0;
    return CAPSTAB_OK;
}

static capstab_status epsilon_too_long(struct job *job)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "with this epsilon, x needs more than %d digits",
                    WIDE_DIGITS);
}

static capstab_status measure_augmentation(struct measurement *m)
{
    const capstab_numbers *epsilon = m->epsilon;
    REQUIRE(&m->job, epsilon);
    if (epsilon->count != 1 || numbers_numerator(epsilon, 0) < 0)
        return JOB_FAIL(&m->job, CAPSTAB_ERROR_ARGUMENT, "`epsilon` must be one number, 0 or more");
    int32_t *passes = NULL;
    TRY(count_passes(m, &passes));

    /* ε is step / one. A shift by a negative number of places does nothing. */
    wide step = numbers_numerator(epsilon, 0);
    wide one = epsilon->divisor;
    if (!wide_shift(&step, -epsilon->scale) || !wide_shift(&one, epsilon->scale))
        return epsilon_too_long(&m->job);
    TRY(begin_result(m, m->graph->edge_count, (int32_t)max64(epsilon->scale, 0), epsilon->divisor));
    for (int32_t e = 0; e < m->graph->edge_count; e++) {
        wide change = step;
        if (!wide_multiply(&change, passes[e]))
            return epsilon_too_long(&m->job);
        m->result->broad[e] = m->deals.holds[e] ? one - change : change;
    }
    return CAPSTAB_OK;
}

static capstab_status run(capstab_context *context, struct measurement m, int32_t matching_count,
                          const int32_t *matching, capstab_status (*measure)(struct measurement *),
                          capstab_numbers **out)
{
    m.job = job_begin(context);
    REQUIRE_OUT(&m.job, out);
    capstab_status status = walk_check_arguments(&m.job, &m.scratch, m.graph, matching_count,
                                                 matching, m.walk, &m.deals);
    if (status == CAPSTAB_OK)
        status = measure(&m);
    if (status == CAPSTAB_OK)
        *out = m.result;
    else
        capstab_numbers_free(m.result);
    pool_release(&m.scratch);
    return status;
}

capstab_status capstab_walk_gain(capstab_context *context, const capstab_graph *graph,
                                 int32_t matching_count, const int32_t *matching,
                                 const capstab_walk *walk, capstab_numbers **out)
{
    struct measurement m = {.graph = graph, .walk = walk};
    return run(context, m, matching_count, matching, measure_gain, out);
}

capstab_status capstab_walk_max_epsilon(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        const capstab_walk *walk, capstab_numbers **out)
{
    struct measurement m = {.graph = graph, .walk = walk};
    return run(context, m, matching_count, matching, measure_max_epsilon, out);
}

capstab_status capstab_walk_augment(capstab_context *context, const capstab_graph *graph,
                                    int32_t matching_count, const int32_t *matching,
                                    const capstab_walk *walk, const capstab_numbers *epsilon,
                                    capstab_numbers **out)
{
    struct measurement m = {.graph = graph, .walk = walk, .epsilon = epsilon};
    return run(context, m, matching_count, matching, measure_augmentation, out);
}
