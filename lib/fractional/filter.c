#include "fractional/filter.h"

/* No branch here depends on an edge. */
uint64_t filter_mark_portably(const struct filter *filter, int32_t start, int32_t count)
{
    uint64_t marks = 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t edge = edge_sample_at(filter->sample, start + i);
        int32_t u = graph_end(filter->graph, edge, 0);
        int32_t v = graph_end(filter->graph, edge, 1);
        int64_t gain = filter_gain_2x(filter, edge);
        if (filter->least_2x)
            gain -= min64(filter->least_2x[u], filter->least_2x[v]);
        marks |= (uint64_t)(gain >= min64(filter->bars[u].gain_2x, filter->bars[v].gain_2x)) << i;
    }
    return marks;
}

#if defined(__x86_64__) && defined(__GNUC__)

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

struct four_bars {
    __m256i prices;
    __m256i gains;
};

AVX2 static inline __m256i load_two(const struct bar *low, const struct bar *high)
{
    return _mm256_inserti128_si256(_mm256_castsi128_si256(_mm_loadu_si128((const void *)low)),
                                   _mm_loadu_si128((const void *)high), 1);
}

/* The bars at one end of four edges. Loading each whole takes half the loads of two gathers. */
AVX2 static inline struct four_bars load_four(const struct bar *bars, const int32_t *ends)
{
    __m256i even = load_two(&bars[ends[0]], &bars[ends[4]]);
    __m256i odd = load_two(&bars[ends[2]], &bars[ends[6]]);
    return (struct four_bars){_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)};
}

AVX2 static uint64_t mark_by_fours(const struct filter *filter, size_t start)
{
    const int32_t *ends = &filter->graph->ends[2 * start];
    const int64_t *weights = &filter->graph->weight[start];
    uint64_t failures = 0;
    for (ptrdiff_t i = 0; i < FILTER_WIDTH; i += 4) {
        struct four_bars u = load_four(filter->bars, &ends[2 * i]);
        struct four_bars v = load_four(filter->bars, &ends[2 * i + 1]);
        __m256i weight = _mm256_loadu_si256((const void *)&weights[i]);
        __m256i gain = _mm256_sub_epi64(_mm256_add_epi64(weight, weight),
                                        _mm256_add_epi64(u.prices, v.prices));
        __m256i fails =
            _mm256_and_si256(_mm256_cmpgt_epi64(u.gains, gain), _mm256_cmpgt_epi64(v.gains, gain));
        failures |= (uint64_t)_mm256_movemask_pd(_mm256_castsi256_pd(fails)) << i;
    }
    return ~failures;
}

uint64_t filter_mark(const struct filter *filter, int32_t start, int32_t count)
{
    bool is_plain = count == FILTER_WIDTH && filter->sample.thinning == 0 && !filter->least_2x;
    if (is_plain && __builtin_cpu_supports("avx2"))
        return mark_by_fours(filter, (size_t)start);
    return filter_mark_portably(filter, start, count);
}

#else

uint64_t filter_mark(const struct filter *filter, int32_t start, int32_t count)
{
    return filter_mark_portably(filter, start, count);
}

#endif
