#include "graph/units.h"

capstab_status common_unit_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                  const capstab_numbers *numbers, int32_t count, const char *what,
                                  struct common_unit *unit)
{
    if (!numbers)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`%s` is NULL", what);
    if (numbers->count != count)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "there are %d %s where %d are needed",
                        numbers->count, what, count);
    unit->values = POOL_ARRAY(pool, wide, count);
    TRY(pool_status(pool, job));

    wide heaviest = graph->max_weight;
    unit->weight_factor = numbers->divisor;
    bool fits = wide_shift(&unit->weight_factor, numbers->scale - graph->scale) &&
                wide_multiply(&heaviest, unit->weight_factor);
    for (int32_t i = 0; i < count && fits; i++) {
        unit->values[i] = numbers_numerator(numbers, i);
        fits = wide_shift(&unit->values[i], graph->scale - numbers->scale);
    }
    if (!fits)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "the %s and the weights need more than %d digits at one scale", what,
                        WIDE_DIGITS);
    return CAPSTAB_OK;
}
