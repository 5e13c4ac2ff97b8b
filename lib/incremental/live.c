/* The live market's handle, its steps and its checkpoints. */
#include "incremental/live.h"

#include <math.h>
#include <string.h>

#include "incremental/rescale.h"
#include "incremental/rows.h"

enum {
    /* The optimum's list of roots is tidied once it has this many more than it could need. */
    STALE_ROOTS = 1024
};

static void publish(capstab_live *live)
{
    const struct layout *layout = live->layout;
    live->value.scale = live->fractional_value.scale = layout->scale;
    live->value.broad[0] = maximum_value(&layout->maximum);
    live->fractional_value.broad[0] = optimum_value_2x(&layout->optimum);
}

static capstab_status start(capstab_live *live, const capstab_graph *graph)
{
    live->value = numbers_single(&live->pool, 0, 0, 1);
    live->fractional_value = numbers_single(&live->pool, 0, 0, 2);
    TRY(pool_status(&live->pool, &live->job));
    TRY(layout_solve(&live->job, graph, FOR_EDITS, &live->layout));
    publish(live);
    return CAPSTAB_OK;
}

capstab_status capstab_live_create(capstab_context *context, const capstab_graph *graph,
                                   capstab_rounding rounding, capstab_live **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if (rounding != CAPSTAB_ROUNDING_ALLOW && rounding != CAPSTAB_ROUNDING_REFUSE)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_rounding",
                        (int)rounding);
    capstab_live *live = pool_owner_create(sizeof *live);
    if (!live)
        return job_out_of_memory(&job);
    live->job = job;
    live->rounding = rounding;
    capstab_status status = start(live, graph);
    if (status == CAPSTAB_OK)
        *out = live;
    else
        capstab_live_free(live);
    return status;
}

/* Releases the layouts from `*newest` back to `kept`, which may be NULL. */
static void drop_layouts(struct layout **newest, const struct layout *kept)
{
    while (*newest != kept) {
        struct layout *layout = *newest;
        *newest = layout->older;
        layout_free(layout);
    }
}

void capstab_live_free(capstab_live *live)
{
    if (live)
        drop_layouts(&live->layout, NULL);
    pool_owner_free(live);
}

capstab_status capstab_live_set_signed(capstab_context *context, capstab_live *live, bool is_signed)
{
    struct job job = job_begin(context);
    REQUIRE(&job, live);
    live->is_signed = is_signed;
    return CAPSTAB_OK;
}

static capstab_status open_step(capstab_live *live, const struct edit *edit)
{
    struct layout *layout = live->layout;
    if (live->step_count == INT32_MAX)
        return JOB_FAIL(&live->job, CAPSTAB_ERROR_LIMIT, "a checkpoint has too many edits");
    struct step *steps = pool_reserve(&live->pool, live->steps, &live->step_room,
                                      (size_t)live->step_count + 1, sizeof *steps);
    if (!steps)
        return job_out_of_memory(&live->job);
    bool is_known = edit->u >= 0 && edit->u < layout->fractional.vertex_count;
    live->steps = steps;
    steps[live->step_count++] = (struct step){layout,
                                              optimum_checkpoint(&layout->optimum),
                                              maximum_mark(&layout->maximum),
                                              layout->row_change_count,
                                              layout->census,
                                              layout->scale,
                                              is_known ? edit->u : -1,
                                              is_known ? layout->capacity[edit->u] : 0};
    return CAPSTAB_OK;
}

static void undo_steps(capstab_live *live, int32_t count)
{
    while (live->step_count > count) {
        const struct step *step = &live->steps[--live->step_count];
        struct layout *layout = step->layout;
        drop_layouts(&live->layout, layout);
        optimum_undo(&layout->optimum, step->optimum);
        maximum_undo(&layout->maximum, step->maximum);
        rows_undo(layout, step->row_change_count);
        layout->census = step->census;
        rescale_undo(layout, step->scale);
        if (step->vertex >= 0)
            layout->capacity[step->vertex] = step->capacity;
    }
}

/* Ends a call that may have changed the market. */
static void settle(capstab_live *live)
{
    struct layout *layout = live->layout;
    publish(live);
    if (live->checkpoints.count > 0)
        return;
    live->step_count = 0;
    layout->row_change_count = 0;
    drop_layouts(&layout->older, NULL);
    optimum_commit(&layout->optimum);
    maximum_commit(&layout->maximum);
    if (layout->optimum.roots.count / 2 > layout->fractional.odd_cycle_count + STALE_ROOTS)
        optimum_tidy_roots(&layout->optimum);
}

capstab_status live_edit(struct job *job, capstab_live *live, const struct edit *edit)
{
    REQUIRE(job, live);
    live->job = *job;
    TRY(open_step(live, edit));
    capstab_status status = live_make_edit(live, edit);
    if (status != CAPSTAB_OK)
        undo_steps(live, live->step_count - 1);
    settle(live);
    return status;
}

static capstab_status apply(capstab_context *context, capstab_live *live, struct edit edit)
{
    struct job job = job_begin(context);
    return live_edit(&job, live, &edit);
}

capstab_status capstab_live_set_weight(capstab_context *context, capstab_live *live, int32_t u,
                                       int32_t v, int64_t weight, int32_t scale)
{
    struct job job = job_begin(context);
    if (scale < -MAX_SCALE || scale > MAX_SCALE)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the scale %d is not from %d to %d", scale,
                        -MAX_SCALE, MAX_SCALE);
    struct edit edit = {EDIT_WEIGHT, u, v, .weight = {.digits = weight, .exponent = -scale}};
    return live_edit(&job, live, &edit);
}

capstab_status capstab_live_set_weight_double(capstab_context *context, capstab_live *live,
                                              int32_t u, int32_t v, double weight)
{
    struct job job = job_begin(context);
    if (!isfinite(weight))
        return JOB_FAIL_AS(&job, CAPSTAB_ERROR_INPUT, "bad-weight",
                           "the weight between vertices %d and %d is %s", u, v,
                           isnan(weight) ? "NaN" : "infinite");
    struct edit edit = {EDIT_WEIGHT, u, v, .weight = decimal_from_double(weight)};
    return live_edit(&job, live, &edit);
}

capstab_status capstab_live_set_weight_text(capstab_context *context, capstab_live *live, int32_t u,
                                            int32_t v, const char *weight)
{
    struct job job = job_begin(context);
    struct edit edit = {.kind = EDIT_WEIGHT, .u = u, .v = v};
    REQUIRE(&job, weight);
    if (!decimal_parse(weight, strlen(weight), &edit.weight))
        return JOB_FAIL_AS(&job, CAPSTAB_ERROR_INPUT, "bad-weight",
                           "the weight between vertices %d and %d is not a decimal number", u, v);
    return live_edit(&job, live, &edit);
}

capstab_status capstab_live_remove_edge(capstab_context *context, capstab_live *live, int32_t u,
                                        int32_t v)
{
    return apply(context, live, (struct edit){.kind = EDIT_REMOVE_EDGE, .u = u, .v = v});
}

capstab_status capstab_live_set_capacity(capstab_context *context, capstab_live *live,
                                         int32_t vertex, int64_t capacity)
{
    return apply(context, live, (struct edit){EDIT_CAPACITY, vertex, .capacity = capacity});
}

capstab_status capstab_live_add_vertex(capstab_context *context, capstab_live *live, int32_t vertex,
                                       int64_t capacity)
{
    return apply(context, live, (struct edit){EDIT_ADD_VERTEX, vertex, .capacity = capacity});
}

capstab_status capstab_live_remove_vertex(capstab_context *context, capstab_live *live,
                                          int32_t vertex)
{
    return apply(context, live, (struct edit){.kind = EDIT_REMOVE_VERTEX, .u = vertex});
}

capstab_status capstab_live_checkpoint(capstab_context *context, capstab_live *live)
{
    struct job job = job_begin(context);
    REQUIRE(&job, live);
    return id_list_push(&job, &live->pool, &live->checkpoints, live->step_count);
}

static capstab_status close_checkpoint(capstab_context *context, capstab_live *live, bool undoes)
{
    struct job job = job_begin(context);
    REQUIRE(&job, live);
    if (live->checkpoints.count == 0)
        return JOB_FAIL_AS(&job, CAPSTAB_ERROR_ARGUMENT, "no-checkpoint", "no checkpoint is open");
    int32_t step_count = live->checkpoints.items[--live->checkpoints.count];
    if (undoes)
        undo_steps(live, step_count);
    settle(live);
    return CAPSTAB_OK;
}

capstab_status capstab_live_undo(capstab_context *context, capstab_live *live)
{
    return close_checkpoint(context, live, true);
}

capstab_status capstab_live_commit(capstab_context *context, capstab_live *live)
{
    return close_checkpoint(context, live, false);
}

int32_t capstab_live_checkpoint_count(const capstab_live *live)
{
    return live ? live->checkpoints.count : 0;
}
