/* A remedy's options. */
#include "stabilizer/remedy.h"

static const double DEFAULT_SEARCH_SECONDS = 10;

capstab_status capstab_remedy_create(capstab_context *context, capstab_action action,
                                     capstab_remedy **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    if ((unsigned)action > CAPSTAB_ACTION_SUBSIDIZE)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "%d is not an action", (int)action);
    capstab_remedy *remedy = pool_owner_create(sizeof *remedy);
    if (!remedy)
        return job_out_of_memory(&job);
    remedy->action = action;
    remedy->keeps_deals = action == CAPSTAB_ACTION_SUBSIDIZE;
    remedy->matching.count = CAPSTAB_MAXIMUM_MATCHING;
    remedy->search_seconds = DEFAULT_SEARCH_SECONDS;
    *out = remedy;
    return CAPSTAB_OK;
}

void capstab_remedy_free(capstab_remedy *remedy)
{
    pool_owner_free(remedy);
}

/* A failed allocation leaves the remedy as it was, and fit for use. */
static capstab_status out_of_memory(struct job *job, capstab_remedy *remedy)
{
    remedy->pool.failed = false;
    return job_out_of_memory(job);
}

static capstab_status copy_ids(struct job *job, capstab_remedy *remedy, int32_t count,
                               const int32_t *ids, struct id_list *list)
{
    if (count < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the count %d is negative", count);
    if (count > 0)
        REQUIRE(job, ids);
    int32_t *copy = pool_copy(&remedy->pool, ids, (size_t)count, sizeof *ids);
    if (!copy)
        return out_of_memory(job, remedy);
    *list = (struct id_list){.items = copy, .count = count};
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_matching(capstab_context *context, capstab_remedy *remedy,
                                           int32_t matching_count, const int32_t *matching)
{
    struct job job = job_begin(context);
    REQUIRE(&job, remedy);
    if (remedy->action == CAPSTAB_ACTION_CUT)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "a capacity cut chooses its own deals");
    if (matching_count == CAPSTAB_MAXIMUM_MATCHING)
        remedy->matching = (struct id_list){.count = matching_count};
    else
        TRY(copy_ids(&job, remedy, matching_count, matching, &remedy->matching));
    remedy->keeps_deals = true;
    return CAPSTAB_OK;
}

static capstab_status require_players(struct job *job, const capstab_remedy *remedy)
{
    REQUIRE(job, remedy);
    if (!action_changes_players(remedy->action))
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                        "costs and protection apply to players, and this remedy changes deals");
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_costs(capstab_context *context, capstab_remedy *remedy,
                                        const capstab_numbers *costs)
{
    struct job job = job_begin(context);
    TRY(require_players(&job, remedy));
    if (costs) {
        capstab_numbers copy =
            numbers_broad(&remedy->pool, costs->count, costs->scale, costs->divisor);
        if (remedy->pool.failed)
            return out_of_memory(&job, remedy);
        for (int32_t v = 0; v < costs->count; v++)
            copy.broad[v] = numbers_numerator(costs, v);
        remedy->costs = copy;
    }
    remedy->has_costs = costs != NULL;
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_protected(capstab_context *context, capstab_remedy *remedy,
                                            int32_t count, const int32_t *vertices)
{
    struct job job = job_begin(context);
    TRY(require_players(&job, remedy));
    return copy_ids(&job, remedy, count, vertices, &remedy->protected_vertices);
}

capstab_status remedy_check_seconds(struct job *job, double search_seconds)
{
    if (!(search_seconds >= 0))
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`search_seconds` must be 0 or more");
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_search_seconds(capstab_context *context, capstab_remedy *remedy,
                                                 double seconds)
{
    struct job job = job_begin(context);
    REQUIRE(&job, remedy);
    TRY(remedy_check_seconds(&job, seconds));
    remedy->search_seconds = seconds;
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_explain(capstab_context *context, capstab_remedy *remedy,
                                          bool explain)
{
    struct job job = job_begin(context);
    REQUIRE(&job, remedy);
    remedy->explains = explain;
    return CAPSTAB_OK;
}

capstab_status capstab_remedy_set_gap_callback(capstab_context *context, capstab_remedy *remedy,
                                               capstab_gap_callback callback, void *data)
{
    struct job job = job_begin(context);
    REQUIRE(&job, remedy);
    remedy->callback = callback;
    remedy->callback_data = data;
    return CAPSTAB_OK;
}
