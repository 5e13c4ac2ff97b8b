/* Weights of any form become integers below 10^17 at one decimal scale, rounded only if need be. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "graph/graph.h"

/* Copies weights that are already fit for use, which is the common case. */
static bool copy_integers(const struct graph_parts *parts, capstab_graph *graph)
{
    if (parts->doubles || parts->texts || parts->decimals)
        return false;
    graph->scale = parts->integers ? parts->scale : 0;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        graph->weight[e] = parts->integers ? parts->integers[e] : 1;
        if (graph->weight[e] <= (parts->is_signed ? -WEIGHT_LIMIT : -1) ||
            graph->weight[e] >= WEIGHT_LIMIT)
            return false;
    }
    return true;
}

static capstab_status refuse(struct job *job, const struct graph_parts *parts, int32_t edge,
                             const char *fault)
{
    const int32_t *ends = &parts->ends[2 * (size_t)edge];
    return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-weight",
                       "the weight of edge %d, between vertices %d and %d, %s", edge, ends[0],
                       ends[1], fault);
}

static capstab_status read_weight(struct job *job, const struct graph_parts *parts, int32_t e,
                                  struct decimal *weight)
{
    if (parts->integers) {
        *weight = (struct decimal){.digits = parts->integers[e], .exponent = -parts->scale};
    } else if (parts->doubles) {
        if (!isfinite(parts->doubles[e]))
            return refuse(job, parts, e, isnan(parts->doubles[e]) ? "is NaN" : "is infinite");
        *weight = decimal_from_double(parts->doubles[e]);
    } else if (!parts->texts[e] ||
               !decimal_parse(parts->texts[e], strlen(parts->texts[e]), weight)) {
        return refuse(job, parts, e, "is not a decimal number");
    }
    return job_tick(job, 8);
}

/* Chooses the scale: fine enough for every digit if that fits, and 0 for whole numbers that do. */
static capstab_status choose_scale(struct job *job, const struct graph_parts *parts,
                                   const struct decimal *weights, int32_t *scale)
{
    int64_t finest = 0;
    int64_t fitting = MAX_SCALE;
    for (int32_t e = 0; e < parts->edge_count; e++) {
        if (weights[e].digits < 0 && !parts->is_signed)
            return refuse(job, parts, e, "is negative");
        if (weights[e].digits == 0)
            continue;
        if (-weights[e].exponent > finest)
            finest = max64(finest, -decimal_trim(weights[e]).exponent);
        if (weights[e].truncated)
            finest = MAX_SCALE;
        fitting =
            min64(fitting, WEIGHT_DIGITS - decimal_length(weights[e].digits) - weights[e].exponent);
        if (fitting <= -MAX_SCALE)
            return refuse(job, parts, e, "is too large");
    }
    *scale = (int32_t)min64(finest, fitting);
    return CAPSTAB_OK;
}

/* Rounds a weight from 0 up, half up, to a multiple of 10^-scale. `change` is 0 only if that lost
 * nothing. */
static int64_t round_weight(struct decimal weight, int32_t scale, double *change)
{
    int32_t places = weight.exponent + scale;
    wide rounded = weight.digits;
    struct decimal lost = {.exponent = weight.exponent};
    wide unit = 1;
    if (places >= 0) {
        wide_shift(&rounded, places);
    } else if (wide_shift(&unit, -places - 1)) {
        unit *= 10;
        /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): `unit` is a power of ten. */
        rounded = (weight.digits + unit / 2) / unit;
        lost.digits = wide_abs(weight.digits - rounded * unit);
    } else {
        rounded = 0;
        lost.digits = weight.digits;
    }
    lost.digits += weight.truncated;
    *change = lost.digits == 0 ? 0 : fmax(decimal_to_double(lost), DBL_TRUE_MIN);
    return (int64_t)rounded;
}

static capstab_status round_all(struct job *job, const struct graph_parts *parts,
                                const struct decimal *weights, capstab_graph *graph)
{
    graph->rounding_error = 0;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        double change = 0;
        struct decimal size = weights[e];
        size.digits = wide_abs(size.digits);
        graph->weight[e] =
            round_weight(size, graph->scale, &change) * (weights[e].digits < 0 ? -1 : 1);
        if (change > 0 && parts->rounding == CAPSTAB_ROUNDING_REFUSE)
            return refuse(job, parts, e,
                          "would be rounded: the weights need more than 17 digits at one scale");
        if (isinf(change)) /* The rounding error is reported as a double. */
            return refuse(job, parts, e, "would be rounded by more than 1e308");
        if (change > graph->rounding_error)
            graph->rounding_error = change;
    }
    return CAPSTAB_OK;
}

static int64_t largest_weight(const capstab_graph *graph)
{
    int64_t largest = 0;
    for (int32_t e = 0; e < graph->edge_count; e++)
        largest = max64(largest, graph->weight[e]);
    return largest;
}

static int64_t least_weight(const capstab_graph *graph)
{
    int64_t least = 0;
    for (int32_t e = 0; e < graph->edge_count; e++)
        least = min64(least, graph->weight[e]);
    return least;
}

/* Players who are free to choose never make a deal at a loss, so the games see it as worth 0. */
static capstab_status clamp_weights(struct job *job, capstab_graph *graph)
{
    graph->weight = POOL_ARRAY(&graph->pool, int64_t, graph->edge_count);
    TRY(pool_status(&graph->pool, job));
    for (int32_t e = 0; e < graph->edge_count; e++)
        graph->weight[e] = max64(graph->weights.narrow[e], 0);
    return CAPSTAB_OK;
}

static capstab_status convert(struct job *job, struct pool *scratch,
                              const struct graph_parts *parts, capstab_graph *graph)
{
    const struct decimal *weights = parts->decimals;
    if (!weights) {
        struct decimal *read = POOL_ARRAY(scratch, struct decimal, graph->edge_count);
        TRY(pool_status(scratch, job));
        for (int32_t e = 0; e < graph->edge_count; e++)
            TRY(read_weight(job, parts, e, &read[e]));
        weights = read;
    }
    TRY(choose_scale(job, parts, weights, &graph->scale));
    TRY(round_all(job, parts, weights, graph));
    if (largest_weight(graph) < WEIGHT_LIMIT && least_weight(graph) > -WEIGHT_LIMIT)
        return CAPSTAB_OK;
    graph->scale--; /* A weight of all nines was rounded up to an 18th digit. */
    return round_all(job, parts, weights, graph);
}

capstab_status graph_set_weights(struct job *job, const struct graph_parts *parts,
                                 capstab_graph *graph)
{
    graph->weights = numbers_narrow(&graph->pool, graph->edge_count, 0, 1);
    graph->weight = graph->weights.narrow;
    TRY(pool_status(&graph->pool, job));
    if (!copy_integers(parts, graph)) {
        struct pool scratch = {0};
        capstab_status status = convert(job, &scratch, parts, graph);
        pool_release(&scratch);
        TRY(status);
    }
    graph->weights.scale = graph->scale;
    graph->max_weight = largest_weight(graph);
    return parts->is_signed && least_weight(graph) < 0 ? clamp_weights(job, graph) : CAPSTAB_OK;
}
