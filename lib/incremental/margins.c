/*
 * Margins, each by one edit of the maximum c-matching that is then undone.
 *
 * A player is taken out by its capacity, and a deal is forbidden by its weight. A deal is required
 * by a weight above any two others, since it displaces at most one deal at each end.
 *
 * The players of capacity 1 can all be read off one search, which covers the whole market. It is
 * made once their own searches have cost about as much.
 */
#include <capstab/margins.h>

#include <stdlib.h>

#include "base/invariant.h"
#include "incremental/layout.h"
#include "incremental/unit_losses.h"
#include "matching/matching.h"

struct capstab_margins {
    struct pool pool;
    capstab_numbers value;
    capstab_numbers amounts;
    uint8_t *uses;
    int32_t *ranking;
};

struct inquiry {
    struct pool scratch;
    const capstab_graph *graph;
    struct layout *layout;
    int32_t *arcs;        /* For each edge. */
    int64_t unit_work;    /* Spent so far on players of capacity 1. */
    int64_t *unit_losses; /* NULL, or by place in the layout. */
};

static capstab_status solve_without(struct job *job, const capstab_graph *graph, int32_t vertex,
                                    wide *value)
{
    struct pool pool = {0};
    capstab_graph rest = *graph;
    capstab_matching *matching = NULL;
    rest.capacity =
        pool_copy(&pool, graph->capacity, (size_t)graph->vertex_count, sizeof *graph->capacity);
    if (!rest.capacity)
        return job_out_of_memory(job);
    rest.capacity[vertex] = 0;
    capstab_status status = matching_solve(job, &rest, &matching);
    if (status == CAPSTAB_OK)
        *value = numbers_numerator(&matching->value, 0);
    capstab_matching_free(matching);
    pool_release(&pool);
    return status;
}

/* A player with many deals can be quicker to solve without. */
static capstab_status value_without(const struct inquiry *inquiry, int32_t vertex, wide *value)
{
    struct layout *layout = inquiry->layout;
    int32_t capacity = working_capacity(inquiry->graph->capacity[vertex]);
    bool done = false;
    TRY(maximum_add_within(&layout->maximum, layout->place[vertex], -capacity,
                           layout_solve_work(layout), &done));
    *value = maximum_value(&layout->maximum);
    return done ? CAPSTAB_OK : solve_without(layout->job, inquiry->graph, vertex, value);
}

static capstab_status remove_unit(struct inquiry *inquiry, int32_t place, wide *margin)
{
    struct layout *layout = inquiry->layout;
    struct maximum *maximum = &layout->maximum;
    if (!inquiry->unit_losses && inquiry->unit_work > layout_solve_work(layout) / 4) {
        int32_t count = layout->census.vertex_count;
        inquiry->unit_losses = POOL_ARRAY(&inquiry->scratch, int64_t, count);
        TRY(pool_status(&inquiry->scratch, layout->job));
        TRY(unit_losses_find(&maximum->forest, count, inquiry->unit_losses));
    }
    if (inquiry->unit_losses) {
        *margin = inquiry->unit_losses[place];
        INVARIANT(layout->job, *margin >= 0);
        return CAPSTAB_OK;
    }
    wide before = maximum_value(maximum);
    int64_t start = maximum_work(maximum);
    TRY(maximum_add_capacity(maximum, place, -1));
    /* A player in a blossom may need no search, but its blossoms are dissolved and restored. */
    inquiry->unit_work += maximum_work(maximum) - start +
                          VERTEX_WORK * (int64_t)maximum->forest_journal.now.state_count / 4;
    *margin = before - maximum_value(maximum);
    return CAPSTAB_OK;
}

/* If neither the player nor a partner is in a blossom, and no partner has a price, then the dual
 * stays optimal without the player's deals. */
static capstab_status remove_player(struct inquiry *inquiry, int32_t vertex, uint8_t *use,
                                    wide *margin)
{
    struct maximum *maximum = &inquiry->layout->maximum;
    const struct network *whole = &inquiry->layout->whole;
    int32_t place = inquiry->layout->place[vertex];
    bool is_settled = maximum->forest.family[place].parent == NO_NODE;
    for (int32_t a = whole->first[place]; a < whole->first[place + 1]; a++) {
        if (whole->held[a] != HELD_BOTH)
            continue;
        *use = CAPSTAB_USAGE_CHOSEN;
        *margin += whole->arcs[a].weight;
        is_settled &= maximum_is_free(maximum, whole->arcs[a].head);
    }
    if (is_settled || *margin == 0)
        return CAPSTAB_OK;
    if (inquiry->graph->capacity[vertex] == 1)
        return remove_unit(inquiry, place, margin);
    wide before = maximum_value(maximum);
    wide after = 0;
    TRY(value_without(inquiry, vertex, &after));
    *margin = before - after;
    return CAPSTAB_OK;
}

static capstab_status reverse_deal(struct inquiry *inquiry, int32_t edge, uint8_t *use,
                                   wide *margin)
{
    const capstab_graph *graph = inquiry->graph;
    struct maximum *maximum = &inquiry->layout->maximum;
    int32_t arc = inquiry->arcs[edge];
    int32_t u = graph_end(graph, edge, 0);
    int32_t v = graph_end(graph, edge, 1);
    bool is_chosen = inquiry->layout->whole.held[arc] == HELD_BOTH;
    *use = is_chosen ? CAPSTAB_USAGE_CHOSEN : CAPSTAB_USAGE_UNUSED;
    if (graph->capacity[u] == 0 || graph->capacity[v] == 0) {
        *use = CAPSTAB_USAGE_IMPOSSIBLE;
        return CAPSTAB_OK;
    }
    if (is_chosen && maximum_is_free(maximum, inquiry->layout->place[u]) &&
        maximum_is_free(maximum, inquiry->layout->place[v])) {
        *margin = graph->weight[edge];
        return CAPSTAB_OK;
    }
    int64_t weight = is_chosen ? ABSENT_WEIGHT : 2 * graph->max_weight + 1;
    int64_t bonus = is_chosen ? 0 : weight - graph->weights.narrow[edge];
    wide before = maximum_value(maximum);
    TRY(maximum_set_weight(maximum, arc, weight));
    *margin = before - (maximum_value(maximum) - bonus);
    return CAPSTAB_OK;
}

struct ranked {
    wide margin;
    int32_t index;
};

static int compare_ranked(const void *left, const void *right)
{
    const struct ranked *a = left;
    const struct ranked *b = right;
    if (a->margin != b->margin)
        return a->margin > b->margin ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static capstab_status rank(struct job *job, struct pool *scratch, capstab_margins *margins)
{
    int32_t count = margins->amounts.count;
    struct ranked *list = POOL_ARRAY(scratch, struct ranked, count);
    TRY(pool_status(scratch, job));
    for (int32_t i = 0; i < count; i++) {
        bool has_margin = margins->uses[i] != CAPSTAB_USAGE_IMPOSSIBLE;
        list[i] = (struct ranked){has_margin ? margins->amounts.broad[i] : -1, i};
    }
    qsort(list, (size_t)count, sizeof *list, compare_ranked);
    for (int32_t i = 0; i < count; i++)
        margins->ranking[i] = list[i].index;
    return CAPSTAB_OK;
}

static capstab_status solve(struct job *job, struct inquiry *inquiry, capstab_subject subject,
                            int32_t count, const int32_t *items, capstab_margins *margins)
{
    TRY(layout_solve(job, inquiry->graph, FOR_QUESTIONS, &inquiry->layout));
    TRY(layout_list_arcs(inquiry->layout, &inquiry->scratch, &inquiry->arcs));
    struct maximum *maximum = &inquiry->layout->maximum;
    struct maximum_mark mark = maximum_mark(maximum);
    struct pool *pool = &margins->pool;
    margins->value = numbers_single(pool, maximum_value(maximum), inquiry->graph->scale, 1);
    margins->amounts = numbers_broad(pool, count, inquiry->graph->scale, 1);
    margins->uses = POOL_ARRAY(pool, uint8_t, count);
    margins->ranking = POOL_ARRAY(pool, int32_t, count);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < count; i++) {
        job_progress(job, "margins", i, count);
        TRY((subject == CAPSTAB_SUBJECT_PLAYERS ? remove_player : reverse_deal)(
            inquiry, items ? items[i] : i, &margins->uses[i], &margins->amounts.broad[i]));
        maximum_undo(maximum, mark);
        TRY(job_tick(job, 1));
    }
    return rank(job, &inquiry->scratch, margins);
}

static capstab_status check_items(struct job *job, const capstab_graph *graph,
                                  capstab_subject subject, int32_t count, const int32_t *items)
{
    if (subject != CAPSTAB_SUBJECT_PLAYERS && subject != CAPSTAB_SUBJECT_DEALS)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_subject", (int)subject);
    int32_t limit = subject == CAPSTAB_SUBJECT_PLAYERS ? graph->vertex_count : graph->edge_count;
    const char *noun = subject == CAPSTAB_SUBJECT_PLAYERS ? "vertices" : "edges";
    if (count < 0 || (!items && count > limit))
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the count is %d, but the graph has %d %s",
                        count, limit, noun);
    for (int32_t i = 0; items && i < count; i++)
        if (items[i] < 0 || items[i] >= limit)
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "item %d is %d, but the graph has %d %s",
                            i, items[i], limit, noun);
    return CAPSTAB_OK;
}

capstab_status capstab_margins_solve(capstab_context *context, const capstab_graph *graph,
                                     capstab_subject subject, int32_t count, const int32_t *items,
                                     capstab_margins **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    TRY(check_items(&job, graph, subject, count, items));
    struct inquiry inquiry = {.graph = graph};
    capstab_margins *margins = pool_owner_create(sizeof *margins);
    capstab_status status =
        margins ? solve(&job, &inquiry, subject, count, items, margins) : job_out_of_memory(&job);
    layout_free(inquiry.layout);
    pool_release(&inquiry.scratch);
    if (status == CAPSTAB_OK)
        *out = margins;
    else
        capstab_margins_free(margins);
    return status;
}

void capstab_margins_free(capstab_margins *margins)
{
    pool_owner_free(margins);
}

const capstab_numbers *capstab_margins_value(const capstab_margins *margins)
{
    return margins ? &margins->value : NULL;
}

const capstab_numbers *capstab_margins_amounts(const capstab_margins *margins)
{
    return margins ? &margins->amounts : NULL;
}

capstab_usage capstab_margins_usage(const capstab_margins *margins, int32_t index)
{
    bool has = margins && index >= 0 && index < margins->amounts.count;
    return has ? (capstab_usage)margins->uses[index] : CAPSTAB_USAGE_UNUSED;
}

const int32_t *capstab_margins_ranking(const capstab_margins *margins, int32_t *count)
{
    return margins ? ids_lend(margins->ranking, margins->amounts.count, count)
                   : ids_lend(NULL, 0, count);
}
