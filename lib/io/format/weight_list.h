/*
 * A growing list of exact weights. While they fit at one scale, as nearly all do, each takes eight
 * bytes and the graph copies them as they are. Otherwise each is a decimal, for the graph to round.
 */
#ifndef CAPSTAB_IO_FORMAT_WEIGHT_LIST_H
#define CAPSTAB_IO_FORMAT_WEIGHT_LIST_H

#include "graph/graph.h"

/* It starts as {0}. */
struct weight_list {
    int32_t count;
    size_t room;
    int64_t *integers; /* In units of 10^-scale. Unused once there are decimals. */
    int32_t scale;
    int64_t largest; /* In size. */
    struct decimal *decimals;
};

/* Makes room for `count` weights. */
capstab_status weight_list_reserve(struct job *job, struct pool *pool, struct weight_list *list,
                                   size_t count);

/* Sets a weight. An `index` of `count` appends it, for which there must be room. */
capstab_status weight_list_set(struct job *job, struct pool *pool, struct weight_list *list,
                               int32_t index, struct decimal weight);

static inline struct decimal weight_list_get(const struct weight_list *list, int32_t index)
{
    if (list->decimals)
        return list->decimals[index];
    return (struct decimal){.digits = list->integers[index], .exponent = -list->scale};
}

static inline void weight_list_move(struct weight_list *list, int32_t from, int32_t to)
{
    if (list->decimals)
        list->decimals[to] = list->decimals[from];
    else
        list->integers[to] = list->integers[from];
}

#endif
