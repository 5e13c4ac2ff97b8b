/* A first-in, first-out queue of ids with a fixed room. It never allocates once made. */
#ifndef CAPSTAB_STABILITY_RING_H
#define CAPSTAB_STABILITY_RING_H

#include "base/pool.h"

struct ring {
    int32_t *ids;
    int32_t room;
    int32_t front;
    int32_t count;
};

/* The caller checks pool_status(). */
static inline struct ring ring_create(struct pool *pool, int32_t room)
{
    return (struct ring){.ids = POOL_ARRAY(pool, int32_t, room), .room = room};
}

static inline int32_t *ring_slot(const struct ring *ring, int32_t offset)
{
    int32_t index = ring->front + offset;
    return &ring->ids[index < ring->room ? index : index - ring->room];
}

/* The id that has `offset` others before it. */
static inline int32_t ring_peek(const struct ring *ring, int32_t offset)
{
    return *ring_slot(ring, offset);
}

/* The ring is not full. */
static inline void ring_push(struct ring *ring, int32_t id)
{
    *ring_slot(ring, ring->count++) = id;
}

/* The ring is not empty. */
static inline int32_t ring_pop(struct ring *ring)
{
    int32_t id = ring->ids[ring->front++];
    if (--ring->count == 0 || ring->front == ring->room)
        ring->front = 0;
    return id;
}

static inline void ring_clear(struct ring *ring)
{
    ring->front = ring->count = 0;
}

#endif
