/* Distinct names, numbered from 0 in the order of their arrival. */
#ifndef CAPSTAB_IO_SOURCE_NAMES_H
#define CAPSTAB_IO_SOURCE_NAMES_H

#include "io/source/text.h"

/* It starts as {.pool = pool}. */
struct names {
    struct pool *pool;
    int32_t count;
    const char **list;
    size_t list_room;

    int32_t *by_number;  /* For the names "0", "1" and so on: the name's number plus 1, or 0. */
    size_t number_limit; /* Its length. */

    struct name_slot *slots; /* For the others: linear probing, at most half full. */
    size_t slot_count;       /* 0 or a power of two. */
    size_t slots_used;
    size_t slot_room;

    char *unused; /* The texts are cut from here. */
    size_t unused_size;
};

/* Speeds up the names that are whole numbers below `limit`. Call it before any name is added. */
capstab_status names_expect_numbers(struct job *job, struct names *names, size_t limit);

/* The number of `name`, or -1. */
int32_t names_find(const struct names *names, struct span name);

/* The number of `name`, which is copied in if it is new. */
capstab_status names_intern(struct job *job, struct names *names, struct span name, int32_t *id);

/* Does the same for `prefix` followed by the digits of `number`. */
capstab_status names_intern_number(struct job *job, struct names *names, const char *prefix,
                                   int64_t number, int32_t *id);

enum {
    NAME_BATCH = 64
};

/* Fetches the memory for looking up at most NAME_BATCH names, so that their cache misses overlap.
 */
void names_prefetch(const struct names *names, int32_t count, const struct span *batch);

static inline struct shown names_show(const struct names *names, int32_t id)
{
    return show(span_of(names->list[id]));
}

#endif
