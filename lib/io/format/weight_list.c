#include "io/format/weight_list.h"

/* Multiplies by 10^places. Returns false at WEIGHT_LIMIT or beyond. */
static bool shift(int64_t *value, int32_t places)
{
    for (; places > 0 && *value != 0 && *value < WEIGHT_LIMIT; places--)
        *value *= 10;
    return *value < WEIGHT_LIMIT;
}

/* Moves to a finer scale. Each time adds a digit, so it happens at most WEIGHT_DIGITS times. */
static bool refine(struct weight_list *list, int32_t scale)
{
    int64_t largest = list->largest;
    if (scale > MAX_SCALE || !shift(&largest, scale - list->scale))
        return false;
    int64_t factor = largest > 0 ? largest / list->largest : 1;
    for (int32_t i = 0; i < list->count && factor > 1; i++)
        list->integers[i] *= factor;
    list->largest = largest;
    list->scale = scale;
    return true;
}

static bool set_integer(struct weight_list *list, int32_t index, struct decimal weight)
{
    if (weight.exponent < -list->scale)
        weight = decimal_trim(weight);
    if (weight.truncated || wide_abs(weight.digits) >= WEIGHT_LIMIT ||
        (weight.exponent < -list->scale && !refine(list, -weight.exponent)))
        return false;
    int64_t value = (int64_t)wide_abs(weight.digits);
    if (!shift(&value, weight.exponent + list->scale))
        return false;
    list->integers[index] = weight.digits < 0 ? -value : value;
    list->largest = max64(list->largest, value);
    return true;
}

capstab_status weight_list_reserve(struct job *job, struct pool *pool, struct weight_list *list,
                                   size_t count)
{
    if (list->decimals)
        list->decimals =
            pool_reserve(pool, list->decimals, &list->room, count, sizeof(struct decimal));
    else
        list->integers = pool_reserve(pool, list->integers, &list->room, count, sizeof(int64_t));
    return pool_status(pool, job);
}

static capstab_status switch_to_decimals(struct job *job, struct pool *pool,
                                         struct weight_list *list)
{
    size_t room = 0;
    struct decimal *decimals = pool_reserve(pool, NULL, &room, list->room, sizeof *decimals);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < list->count; i++)
        decimals[i] = weight_list_get(list, i);
    list->decimals = decimals;
    return CAPSTAB_OK;
}

capstab_status weight_list_set(struct job *job, struct pool *pool, struct weight_list *list,
                               int32_t index, struct decimal weight)
{
    if (!list->decimals && !set_integer(list, index, weight))
        TRY(switch_to_decimals(job, pool, list));
    if (list->decimals)
        list->decimals[index] = weight;
    list->count += index == list->count;
    return CAPSTAB_OK;
}
