/*
 * Merges the records for one pair. They are bucketed by their lower end, in the order of the file,
 * so within a bucket a repeat is an upper end that has been seen before.
 */
#include <inttypes.h>

#include "io/format/edge_list.h"
#include "io/source/number.h"

enum {
    MERGED_AWAY = -1
};

struct buckets {
    int32_t *end; /* Bucket v ends at arcs[end[v]], and starts where the one before it ends. */
    struct arc *arcs;
};

static struct arc upward_arc(const struct draft *draft, int32_t e, int32_t *lower)
{
    const int32_t *ends = &draft->ends[2 * (size_t)e];
    *lower = (int32_t)min64(ends[0], ends[1]);
    return (struct arc){ends[0] ^ ends[1] ^ *lower, e};
}

static void fill_buckets(const struct draft *draft, struct buckets buckets)
{
    int32_t lower = 0;
    for (int32_t e = 0; e < draft->weights.count; e++) {
        (void)upward_arc(draft, e, &lower);
        buckets.end[lower + 1]++;
    }
    for (int32_t v = 0; v < draft->market->names.count; v++)
        buckets.end[v + 1] += buckets.end[v];
    for (int32_t e = 0; e < draft->weights.count; e++) {
        struct arc arc = upward_arc(draft, e, &lower);
        buckets.arcs[buckets.end[lower]++] = arc;
    }
}

static capstab_status refuse_conflict(struct draft *draft, int32_t kept, int32_t repeat)
{
    const struct names *names = &draft->market->names;
    const int32_t *ends = &draft->ends[2 * (size_t)repeat];
    return SOURCE_FAIL(draft->source, draft->lines[repeat], "duplicate-edge",
                       "the edge between %s and %s weighs %s here and %s on line %" PRIu32
                       "; use " SETTING("duplicates", "sum|max|min"),
                       names_show(names, ends[0]).text, names_show(names, ends[1]).text,
                       show_decimal(weight_list_get(&draft->weights, repeat)).text,
                       show_decimal(weight_list_get(&draft->weights, kept)).text,
                       draft->lines[kept]);
}

static capstab_status merge_pair(struct draft *draft, struct span rule, int32_t kept,
                                 int32_t repeat)
{
    struct decimal weight = weight_list_get(&draft->weights, kept);
    struct decimal other = weight_list_get(&draft->weights, repeat);
    int order = decimal_compare(other, weight);
    if (rule.length == 0 && order != 0)
        return refuse_conflict(draft, kept, repeat);
    if (span_is(rule, "sum"))
        weight = decimal_add(weight, other);
    else if (span_is(rule, "max") ? order > 0 : order < 0)
        weight = other;
    draft->matched[kept] |= draft->matched[repeat];
    draft->ends[2 * (size_t)repeat] = MERGED_AWAY;
    occur(&draft->merged, draft->lines[repeat]);
    return weight_list_set(draft->source->job, &draft->pool, &draft->weights, kept, weight);
}

static capstab_status merge_repeats(struct draft *draft, struct pool *scratch)
{
    struct job *job = draft->source->job;
    struct span rule = option_value(draft->source->options, OPTION_DUPLICATES);
    int32_t n = draft->market->names.count;
    struct buckets buckets = {POOL_ARRAY(scratch, int32_t, n + 1),
                              POOL_ARRAY(scratch, struct arc, draft->weights.count)};
    int32_t *seen_at = pool_unset_ids(scratch, (size_t)n);
    TRY(pool_status(scratch, job));
    fill_buckets(draft, buckets);
    for (int32_t v = 0, start = 0; v < n; start = buckets.end[v++]) {
        for (int32_t a = start; a < buckets.end[v]; a++) {
            struct arc arc = buckets.arcs[a];
            if (seen_at[arc.head] < start)
                seen_at[arc.head] = a;
            else
                TRY(merge_pair(draft, rule, buckets.arcs[seen_at[arc.head]].edge, arc.edge));
        }
        TRY(job_tick(job, 1 + buckets.end[v] - start));
    }
    return CAPSTAB_OK;
}

static void close_gaps(struct draft *draft)
{
    int32_t count = 0;
    for (int32_t e = 0; e < draft->weights.count; e++) {
        if (draft->ends[2 * (size_t)e] == MERGED_AWAY)
            continue;
        memmove(&draft->ends[2 * (size_t)count], &draft->ends[2 * (size_t)e], 2 * sizeof(int32_t));
        draft->lines[count] = draft->lines[e];
        draft->matched[count] = draft->matched[e];
        weight_list_move(&draft->weights, e, count++);
    }
    draft->weights.count = count;
}

capstab_status draft_merge(struct draft *draft)
{
    struct pool scratch = {0};
    capstab_status status = merge_repeats(draft, &scratch);
    pool_release(&scratch);
    if (status == CAPSTAB_OK && draft->merged.count > 0)
        close_gaps(draft);
    return status;
}
