#include "incremental/tracker.h"

#include "fractional/flow.h"

static void switch_capacity(struct tracker *tracker, int32_t vertex)
{
    struct network *network = tracker->network;
    tracker->removed[vertex] = !tracker->removed[vertex];
    int32_t sign = tracker->removed[vertex] ? -1 : 1;
    for (int side = 0; side < 2; side++)
        network->room[side][vertex] += sign * tracker->capacity[vertex];
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++)
        tracker->degree[network->arcs[a].head] += sign;
}

/* A repair may have broken the odd cycle through a changed vertex, so all of it is redone. */
static void forget_ring(struct tracker *tracker, int32_t vertex)
{
    struct network *network = tracker->network;
    network->odd_cycle_count -= network->cycle_arc[vertex] >= 0;
    while (network->cycle_arc[vertex] >= 0) {
        int32_t next = cycle_next(network, vertex);
        network->cycle_arc[vertex] = -1;
        queue_push(&tracker->log.vertices, next);
        vertex = next;
    }
}

capstab_status tracker_try(struct tracker *tracker, int32_t vertex)
{
    if (tracker->network->cycle_arc[vertex] < 0 || forest_has_failed(&tracker->forest, vertex))
        return CAPSTAB_OK;
    TRY(forest_try_cycle(&tracker->forest, vertex));
    if (tracker->network->cycle_arc[vertex] >= 0)
        queue_push(&tracker->roots, vertex);
    return CAPSTAB_OK;
}

/* Rounds the flow around the changed vertices, and tries the odd cycles that this leaves. */
static capstab_status absorb_changes(struct tracker *tracker)
{
    struct queue *changed = &tracker->log.vertices;
    for (int32_t i = 0; i < changed->count; i++) {
        int32_t vertex = changed->ids[i];
        tracker->forest.nodes[vertex].price = network_price_2x(tracker->network, vertex);
        forget_ring(tracker, vertex);
    }
    cycles_round(&tracker->rounding, changed->count, changed->ids);
    forest_forget_failures(&tracker->forest);
    for (int32_t i = 0; i < changed->count; i++)
        TRY(tracker_try(tracker, changed->ids[i]));
    return CAPSTAB_OK;
}

capstab_status tracker_toggle(struct tracker *tracker, int32_t vertex)
{
    switch_capacity(tracker, vertex);
    queue_clear(&tracker->log.vertices);
    queue_push(&tracker->log.vertices, vertex);
    tracker->network->log = &tracker->log;
    for (int side = 0; side < 2; side++)
        while (!network_is_content(tracker->network, side, vertex))
            TRY(repair_step(&tracker->repair, side, vertex));
    tracker->network->log = NULL;
    return absorb_changes(tracker);
}

capstab_status tracker_refresh(struct tracker *tracker)
{
    forest_forget_failures(&tracker->forest);
    for (int32_t left = tracker->roots.count; left > 0; left--)
        TRY(tracker_try(tracker, queue_pop(&tracker->roots)));
    return CAPSTAB_OK;
}

capstab_status tracker_reset(struct tracker *tracker, const bool *removed)
{
    tracker->network->log = NULL;
    queue_clear(&tracker->roots);
    queue_clear(&tracker->log.vertices);
    for (int32_t v = 0; v < tracker->network->vertex_count; v++) {
        if (tracker->removed[v] != removed[v])
            switch_capacity(tracker, v);
        queue_push(&tracker->log.vertices, v);
    }
    TRY(flow_repair(tracker->job, tracker->network));
    return absorb_changes(tracker);
}

capstab_status tracker_create(struct job *job, struct pool *pool, struct network *network,
                              struct tracker *tracker)
{
    int32_t n = network->vertex_count;
    *tracker = (struct tracker){.job = job, .network = network};
    tracker->removed = POOL_ARRAY(pool, bool, n);
    tracker->capacity = pool_copy(pool, network->room[0], (size_t)n, sizeof *network->room[0]);
    tracker->degree = POOL_ARRAY(pool, int32_t, n);
    tracker->roots = queue_create(pool, n);
    tracker->log.vertices = queue_create(pool, n);
    tracker->rounding = rounding_create(pool, network);
    TRY(repair_create(job, pool, network, &tracker->repair));
    TRY(forest_create(job, pool, pool, network, &tracker->forest));
    tracker->log.arcs = queue_create(pool, network->arc_count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < n; v++) {
        tracker->degree[v] = network_degree(network, v);
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            tracker->capacity[v] += network_holds(network, 0, a);
    }
    for (int32_t v = 0; v < n; v++)
        TRY(tracker_try(tracker, v));
    return CAPSTAB_OK;
}
