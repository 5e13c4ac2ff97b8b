#include "base/select.h"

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
