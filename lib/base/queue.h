/* A first-in, first-out queue over the ids 0..n-1, each present at most once. */
#ifndef CAPSTAB_BASE_QUEUE_H
#define CAPSTAB_BASE_QUEUE_H

#include "base/pool.h"

struct queue {
    int32_t *ids; /* A ring of `size` places. */
    bool *holds;
    int32_t size;
    int32_t front;
    int32_t count;
};

/* The caller checks pool_status(). */
static inline struct queue queue_create(struct pool *pool, int32_t id_count)
{
    struct queue queue = {.size = id_count};
    queue.ids = POOL_ARRAY(pool, int32_t, id_count);
    queue.holds = POOL_ARRAY(pool, bool, id_count);
    return queue;
}

/* The id that is `index` places from the front. */
static inline int32_t *queue_at(const struct queue *queue, int32_t index)
{
    int32_t place = queue->front + index;
    return &queue->ids[place < queue->size ? place : place - queue->size];
}

/* Adds `id` at the back, unless it is waiting already. */
static inline void queue_push(struct queue *queue, int32_t id)
{
    if (queue->holds[id])
        return;
    queue->holds[id] = true;
    *queue_at(queue, queue->count++) = id;
}

/* The queue is not empty. */
static inline int32_t queue_pop(struct queue *queue)
{
    int32_t id = queue->ids[queue->front];
    /* An empty queue starts again at the beginning, so a short one touches little memory. */
    queue->front = --queue->count > 0 && queue->front + 1 < queue->size ? queue->front + 1 : 0;
    queue->holds[id] = false;
    return id;
}

static inline void queue_clear(struct queue *queue)
{
    while (queue->count > 0)
        queue_pop(queue);
}

#endif
