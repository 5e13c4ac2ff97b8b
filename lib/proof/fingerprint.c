#include "proof/fingerprint.h"

#include <inttypes.h>
#include <stdio.h>

/* This is part of the format, so it shares nothing with the library's other hashes. */
static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 32;
}

static uint64_t mix_weight(uint64_t hash, int64_t digits, int64_t exponent)
{
    for (; digits != 0 && digits % 10 == 0; digits /= 10)
        exponent++;
    return mix(mix(hash, (uint64_t)digits), digits == 0 ? 0 : (uint64_t)exponent);
}

static void spell(uint64_t hash, char *text)
{
    (void)snprintf(text, HASH_SIZE, "%016" PRIx64, hash);
}

static void take(const capstab_market *market, uint64_t *hashes, struct fingerprint *print)
{
    const capstab_graph *graph = market->graph;
    uint64_t names = 0;
    uint64_t capacities = 0;
    uint64_t weights = 0;
    print->capacity = graph->vertex_count > 0 ? graph->capacity[0] : -1;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        for (const char *at = market->names.list[v]; *at; at++)
            hashes[v] = mix(hashes[v], (unsigned char)*at);
        names += hashes[v];
        capacities += mix(hashes[v], (uint64_t)graph->capacity[v]);
        print->capacity = graph->capacity[v] == print->capacity ? print->capacity : -1;
    }
    for (int32_t e = 0; e < graph->edge_count; e++)
        weights += mix_weight(hashes[graph_end(graph, e, 0)] + hashes[graph_end(graph, e, 1)],
                              graph->weights.narrow[e], -graph->scale);
    spell(names, print->names);
    spell(capacities, print->capacities);
    spell(weights, print->weights);
}

capstab_status fingerprint_take(struct job *job, const capstab_market *market,
                                struct fingerprint *print)
{
    struct pool pool = {0};
    uint64_t *hashes = POOL_ARRAY(&pool, uint64_t, market->graph->vertex_count);
    if (hashes)
        take(market, hashes, print);
    pool_release(&pool);
    return hashes ? job_tick(job, market->graph->edge_count) : job_out_of_memory(job);
}
