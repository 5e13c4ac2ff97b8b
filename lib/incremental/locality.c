#include "incremental/locality.h"

enum {
    PATCH_SIZE = 256 /* Vertices. With their arcs, that is about the first-level cache. */
};

struct numbering {
    const struct network *network;
    struct queue rim;   /* Neighbours of the patch that is growing. */
    struct queue seeds; /* What earlier patches left of theirs. */
    bool *is_placed;
    int32_t *order, count;
};

/* Grows a patch breadth first. */
static void grow_patch(struct numbering *numbering, int32_t seed)
{
    const struct network *network = numbering->network;
    int32_t start = numbering->count;
    queue_push(&numbering->rim, seed);
    while (numbering->rim.count > 0 && numbering->count - start < PATCH_SIZE) {
        int32_t v = numbering->order[numbering->count++] = queue_pop(&numbering->rim);
        numbering->is_placed[v] = true;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (!numbering->is_placed[network->arcs[a].head])
                queue_push(&numbering->rim, network->arcs[a].head);
    }
    while (numbering->rim.count > 0)
        queue_push(&numbering->seeds, queue_pop(&numbering->rim));
}

capstab_status locality_place(struct job *job, struct pool *scratch, const struct network *network,
                              int32_t count, int32_t *place)
{
    int32_t n = network->vertex_count;
    struct numbering numbering = {network,
                                  queue_create(scratch, n),
                                  queue_create(scratch, n),
                                  POOL_ARRAY(scratch, bool, n),
                                  POOL_ARRAY(scratch, int32_t, n),
                                  0};
    TRY(pool_status(scratch, job));
    for (int32_t start = 0; start < n; start++) {
        for (queue_push(&numbering.seeds, start); numbering.seeds.count > 0;) {
            int32_t seed = queue_pop(&numbering.seeds);
            if (!numbering.is_placed[seed])
                grow_patch(&numbering, seed);
            TRY(job_tick(job, network_degree(network, seed)));
        }
    }
    int32_t placed = 0;
    for (int32_t id = 0; id < count; id++)
        place[id] = -1;
    for (int32_t i = 0; i < n; i++)
        if (network->vertex[numbering.order[i]] < count)
            place[network->vertex[numbering.order[i]]] = placed++;
    for (int32_t id = 0; id < count; id++)
        place[id] = place[id] < 0 ? placed++ : place[id];
    return CAPSTAB_OK;
}
