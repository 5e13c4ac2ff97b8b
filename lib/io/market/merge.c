/*
 * Merges the records for one pair. They are bucketed by their lower end, in the order of the file,
 * so within a bucket a repeat is an upper end that has been seen before.
 */
#include <inttypes.h>

#include "io/market/build.h"

enum {
    MERGED_AWAY = -1
};

struct buckets {
    int32_t *end; /* Bucket v ends at arcs[end[v]], and starts where the one before it ends. */
    struct arc *arcs;
};

static struct arc upward_arc(const struct edge_list *edges, int32_t e, int32_t *lower)
{
    const int32_t *ends = &edges->ends[2 * (size_t)e];
    *lower = (int32_t)min64(ends[0], ends[1]);
    return (struct arc){ends[0] ^ ends[1] ^ *lower, e};
}

static void fill_buckets(const struct edge_list *edges, struct buckets buckets)
{
    int32_t lower = 0;
    for (int32_t e = 0; e < edges->weights.count; e++) {
        (void)upward_arc(edges, e, &lower);
        buckets.end[lower + 1]++;
    }
    for (int32_t v = 0; v < edges->names->count; v++)
        buckets.end[v + 1] += buckets.end[v];
    for (int32_t e = 0; e < edges->weights.count; e++) {
        struct arc arc = upward_arc(edges, e, &lower);
        buckets.arcs[buckets.end[lower]++] = arc;
    }
}

static capstab_status refuse_conflict(struct edge_list *edges, int32_t kept, int32_t repeat)
{
    const struct names *names = edges->names;
    const int32_t *ends = &edges->ends[2 * (size_t)repeat];
    return SOURCE_FAIL(
        edges->source, edges->lines[repeat], "duplicate-edge",
        "the edge between %s and %s weighs %s here and %s on line %" PRIu32 "; use " SETTING("duplicates", "sum|max|min") "%s", names_show(names, ends[0]).text,
            names_show(names, ends[1]).text,
            show_decimal(weight_list_get(&edges->weights, repeat)).text,
            show_decimal(weight_list_get(&edges->weights, kept)).text, edges->lines[kept],
            edges->could_be_two_sided && ends[0] != edges->ends[2 * (size_t)kept]
            ? " if the two are one deal, or " SWITCH("two-sided") " if each side has players of its own"
            : "");
}

static capstab_status merge_pair(struct edge_list *edges, struct span rule, int32_t kept,
                                 int32_t repeat)
{
    struct decimal weight = weight_list_get(&edges->weights, kept);
    struct decimal other = weight_list_get(&edges->weights, repeat);
    int order = decimal_compare(other, weight);
    if (rule.length == 0 && order != 0)
        return refuse_conflict(edges, kept, repeat);
    if (span_is(rule, "sum"))
        weight = decimal_add(weight, other);
    else if (span_is(rule, "max") ? order > 0 : order < 0)
        weight = other;
    bool is_reversed = edges->ends[2 * (size_t)kept] != edges->ends[2 * (size_t)repeat];
    edges->marks[kept] |= (uint8_t)(edges->marks[repeat] | is_reversed * EDGE_BOTH_WAYS);
    edges->ends[2 * (size_t)repeat] = MERGED_AWAY;
    occur(&edges->merged, edges->lines[repeat]);
    return weight_list_set(edges->source->job, &edges->pool, &edges->weights, kept, weight);
}

static capstab_status merge_repeats(struct edge_list *edges, struct pool *scratch)
{
    struct job *job = edges->source->job;
    struct span rule = option_value(edges->source->options, OPTION_DUPLICATES);
    int32_t n = edges->names->count;
    struct buckets buckets = {POOL_ARRAY(scratch, int32_t, n + 1),
                              POOL_ARRAY(scratch, struct arc, edges->weights.count)};
    int32_t *seen_at = pool_unset_ids(scratch, (size_t)n);
    TRY(pool_status(scratch, job));
    fill_buckets(edges, buckets);
    for (int32_t v = 0, start = 0; v < n; start = buckets.end[v++]) {
        for (int32_t a = start; a < buckets.end[v]; a++) {
            struct arc arc = buckets.arcs[a];
            if (seen_at[arc.head] < start)
                seen_at[arc.head] = a;
            else
                TRY(merge_pair(edges, rule, buckets.arcs[seen_at[arc.head]].edge, arc.edge));
        }
        TRY(job_tick(job, 1 + buckets.end[v] - start));
    }
    return CAPSTAB_OK;
}

static void drop_one_way_edges(struct edge_list *edges)
{
    for (int32_t e = 0; e < edges->weights.count; e++) {
        if (edges->ends[2 * (size_t)e] != MERGED_AWAY && !(edges->marks[e] & EDGE_BOTH_WAYS)) {
            edges->ends[2 * (size_t)e] = MERGED_AWAY;
            occur(&edges->one_way, edges->lines[e]);
        }
    }
}

static void close_gaps(struct edge_list *edges)
{
    int32_t count = 0;
    for (int32_t e = 0; e < edges->weights.count; e++) {
        if (edges->ends[2 * (size_t)e] == MERGED_AWAY)
            continue;
        memmove(&edges->ends[2 * (size_t)count], &edges->ends[2 * (size_t)e], 2 * sizeof(int32_t));
        edges->lines[count] = edges->lines[e];
        edges->marks[count] = edges->marks[e];
        weight_list_move(&edges->weights, e, count++);
    }
    edges->weights.count = count;
}

capstab_status merge_repeated_edges(struct edge_list *edges)
{
    struct pool scratch = {0};
    capstab_status status = edges->has_no_repeats ? CAPSTAB_OK : merge_repeats(edges, &scratch);
    pool_release(&scratch);
    edges->source->afterthought = NULL;
    if (status == CAPSTAB_OK && option_is_on(edges->source->options, OPTION_MUTUAL))
        drop_one_way_edges(edges);
    if (status == CAPSTAB_OK && edges->merged.count + edges->one_way.count > 0)
        close_gaps(edges);
    return status;
}
