/* Orders items by key, or finds those with the least keys without sorting them all. */
#ifndef CAPSTAB_BASE_SELECT_H
#define CAPSTAB_BASE_SELECT_H

#include <stdint.h>

struct keyed {
    int64_t key;
    int32_t id;
};

/*
 * Moves the item that sorting would put at `rank` to that place, with no larger key before it and
 * no smaller one after it. Expected time: O(count).
 */
void select_rank(struct keyed *items, int32_t count, int32_t rank);

/* Moves the `wanted` least items, if there are that many, to the front; the last two in order. */
void select_least(struct keyed *items, int32_t count, int32_t wanted);

/* Sorts by key, and equal keys by id. */
void select_sort(struct keyed *items, int32_t count);

#endif
