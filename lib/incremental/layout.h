/*
 * A market laid out with room to grow, and its two optima: the fractional one and the c-matching.
 *
 * Each optimum has a network of its own flow, and the two share their rows of arcs. Their vertices
 * are in the order of locality.h. An arc with ABSENT_WEIGHT is spare, and a vertex with NO_CAPACITY
 * is not in the market. When the room runs out, the market moves to a new
 * layout.
 */
#ifndef CAPSTAB_INCREMENTAL_LAYOUT_H
#define CAPSTAB_INCREMENTAL_LAYOUT_H

#include <stdlib.h>

#include "incremental/maximum.h"

enum {
    NO_CAPACITY = -1
};

/* The counts that an edit changes. */
struct census {
    int32_t vertex_count; /* One more than the highest id so far. */
    int32_t edge_count;
    /* Edges are numbered as they arrive. The arc from end 0 of edge k has 2k in `network->edge`,
     * and its twin 2k + 1. */
    int32_t arrival_count;
    int32_t long_count; /* Of weights whose size is a tenth of `ceiling` or more. */
    int64_t ceiling;    /* A power of ten above the size of every weight so far. */
    int64_t shift_work; /* Arcs passed in looking for spare ones in other rows. */
    double rounding_error;
};

struct layout {
    struct pool pool;
    struct job *job;
    int32_t scale;
    int32_t first_edge_count;
    struct census census;
    int64_t *capacity; /* These two are by public id. */
    int32_t *place;    /* In the networks, whose `vertex` leads back. */

    struct network fractional, whole;
    struct optimum optimum;
    struct maximum maximum;

    struct row_change *row_changes; /* Since the last commit; see rows.h. */
    size_t row_change_count, row_change_room;
    struct layout *older; /* The one that this replaced, while an undo can return to it. */
};

/* What a layout is for. One for questions has no spare room, and leaves `optimum` unused. */
enum purpose {
    FOR_EDITS,
    FOR_QUESTIONS
};

/* Solves a graph. `job` has to outlive the layout. `*out` is set only on success. */
capstab_status layout_solve(struct job *job, const capstab_graph *graph, enum purpose purpose,
                            struct layout **out);

/* Copies a layout with new room, without solving. Time: O(n + m). */
capstab_status layout_copy(const struct layout *old, struct layout **out);

/* Releases a layout, but not the older ones. Accepts NULL. */
void layout_free(struct layout *layout);

/* Lists, from `pool`, the arc from end 0 of each edge, in the order of their arrival. */
capstab_status layout_list_arcs(const struct layout *layout, struct pool *pool, int32_t **arcs);

/* The market as the parts of a graph, in which an absent vertex has the capacity 0. */
struct listing {
    struct graph_parts parts;
    int32_t *arcs;
    int32_t *ends; /* With a place for one more edge. */
    int64_t *capacities;
};

capstab_status layout_list(const struct layout *layout, struct pool *pool, struct listing *listing);

/* Tests both optima and their journals. Time: O(n + m). */
capstab_status layout_check(struct layout *layout);

static inline bool layout_has_vertex(const struct layout *layout, int32_t vertex)
{
    return vertex >= 0 && vertex < layout->census.vertex_count &&
           layout->capacity[vertex] != NO_CAPACITY;
}

/* The public id of an arc's tail, which is end 0, or of its head. */
static inline int32_t layout_end(const struct layout *layout, int32_t arc, int end)
{
    const struct network *network = &layout->fractional;
    return network->vertex[end ? network->arcs[arc].head : network_tail(network, arc)];
}

/* A low estimate of a solve, in the unit of maximum_work(): four scans of every vertex. */
static inline int64_t layout_solve_work(const struct layout *layout)
{
    return 4 * (layout->whole.arc_count + 40 * (int64_t)layout->whole.vertex_count);
}

/* A negative weight is stored as one less, which leaves ABSENT_WEIGHT to mean no edge. No optimum
 * holds such an edge, whatever its weight. */
static inline int64_t stored_weight(int64_t weight)
{
    return weight < 0 ? weight - 1 : weight;
}

static inline int64_t true_weight(int64_t stored)
{
    return stored < 0 ? stored + 1 : stored;
}

/* A capacity as the optima see it. */
static inline int32_t working_capacity(int64_t capacity)
{
    return (int32_t)max64(0, min64(capacity, CAPACITY_LIMIT));
}

static inline bool census_is_long(const struct census *census, int64_t stored)
{
    return llabs(true_weight(stored)) >= census->ceiling / 10;
}

/* Accounts for a stored weight that comes (+1) or goes (-1). */
static inline void census_count_weight(struct census *census, int64_t stored, int32_t change)
{
    for (; llabs(true_weight(stored)) >= census->ceiling; census->ceiling *= 10)
        census->long_count = 0;
    census->long_count += census_is_long(census, stored) ? change : 0;
    census->edge_count += stored != ABSENT_WEIGHT ? change : 0;
}

#endif
