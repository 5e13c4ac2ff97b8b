#include "base/select.h"

#include <stdlib.h>

#include "base/wide.h"

void select_rank(struct keyed *items, int32_t count, int32_t rank)
{
    uint64_t seed = (uint64_t)count;
    for (int32_t low = 0, high = count - 1; low < high;) {
        seed = scramble(seed);
        int64_t pivot = items[low + (int32_t)((seed >> 32) * (uint64_t)(high - low + 1) >> 32)].key;
        int32_t left = low;
        int32_t right = high;
        while (left <= right) {
            while (items[left].key < pivot)
                left++;
            while (items[right].key > pivot)
                right--;
            if (left > right)
                break;
            struct keyed item = items[left];
            items[left++] = items[right];
            items[right--] = item;
        }
        low = rank > right ? left : low;
        high = rank < left ? right : high;
    }
}

void select_least(struct keyed *items, int32_t count, int32_t wanted)
{
    const int32_t most_by_insertion = 16;
    if (wanted > most_by_insertion) {
        if (wanted <= count) {
            select_rank(items, count, wanted - 1);
            select_rank(items, wanted - 1, wanted - 2);
        }
        return;
    }
    for (int32_t i = 1; i < count; i++) {
        struct keyed item = items[i];
        if (i >= wanted && item.key >= items[wanted - 1].key)
            continue;
        int32_t place = i < wanted ? i : wanted - 1;
        items[i] = items[place];
        for (; place > 0 && items[place - 1].key > item.key; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

static int compare_items(const void *left, const void *right)
{
    const struct keyed *a = left;
    const struct keyed *b = right;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->id - b->id;
}

void select_sort(struct keyed *items, int32_t count)
{
    qsort(items, (size_t)count, sizeof *items, compare_items);
}
