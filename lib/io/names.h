/* Distinct names, numbered from 0 in the order of their arrival. */
#ifndef CAPSTAB_IO_NAMES_H
#define CAPSTAB_IO_NAMES_H

#include "io/text.h"

/* It starts as {.pool = pool}. */
struct names {
    struct pool *pool;
    int32_t count;
    const char **list;
    size_t list_room;

    struct name_slot *slots; /* A hash table with linear probing, at most half full. */
    size_t slot_count;       /* 0 or a power of two. */

    char *unused; /* The texts are cut from here. */
    size_t unused_size;
};

/* The number of `name`, or -1. */
int32_t names_find(const struct names *names, struct span name);

/* The number of `name`, which is copied in if it is new. */
capstab_status names_intern(struct job *job, struct names *names, struct span name, int32_t *id);

/* Does the same for `prefix` followed by the digits of `number`. */
capstab_status names_intern_number(struct job *job, struct names *names, const char *prefix,
                                   int64_t number, int32_t *id);

/* Starts to fetch the memory that looking up `name` will need. */
void names_prefetch(const struct names *names, struct span name);

static inline struct shown names_show(const struct names *names, int32_t id)
{
    return show(span_of(names->list[id]));
}

#endif
