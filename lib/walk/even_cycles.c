/*
 * The first half of the decomposition: taking the even cycles out of an augmenting walk.
 *
 * Two kinds of tangle split a walk into a closed even walk and a rest with the same ends:
 * - X A Y, where A leads from a vertex back to it at the same parity, is A and X Y;
 * - X A B C Y, where A and C lead from x to y and B leads back, is A C⁻¹ and X B⁻¹ Y.
 * Both pieces alternate and their gains add up, so one of them is augmenting, and it is shorter.
 *
 * The walk moves edge by edge from the back of one array to a stack at its front. The stack is
 * always free of tangles, so a new one can only end at the edge just moved.
 */
#include <string.h>

#include "walk/augmentation.h"
#include "walk/structure.h"

struct tangle {
    const capstab_graph *graph;
    const struct deals *deals;
    int32_t *edges;     /* The stack is edges[0, top), and the rest is edges[next, end). */
    int32_t *vertices;  /* Those of the stack, from 0 to `top`. */
    int32_t *positions; /* Two for each vertex: where the stack has it at each parity, or -1. */
    int32_t top;
    int32_t next;
    int32_t end;
};

static int32_t *position_of(const struct tangle *t, int32_t vertex, int32_t parity)
{
    return &t->positions[2 * (size_t)vertex + (size_t)(parity % 2)];
}

static void push(struct tangle *t, int32_t vertex)
{
    t->vertices[++t->top] = vertex;
    *position_of(t, vertex, t->top) = t->top;
}

static void pop_to(struct tangle *t, int32_t top)
{
    for (; t->top > top; t->top--)
        *position_of(t, t->vertices[t->top], t->top) = -1;
}

/* Goes on with the closed walk edges[from, to) alone. */
static void restart(struct tangle *t, int32_t from, int32_t to)
{
    int32_t start = t->vertices[from];
    pop_to(t, -1);
    push(t, start);
    t->next = from;
    t->end = to;
}

static wide gain_of(const struct tangle *t, int32_t from, int32_t to)
{
    return deals_gain(t->deals, t->graph, to - from, t->edges + from);
}

/* Writes edges[from, to), backwards, at `target`. */
static void move_reversed(struct tangle *t, int32_t from, int32_t to, int32_t target)
{
    for (int32_t i = from, j = to - 1; i < j; i++, j--) {
        int32_t edge = t->edges[i];
        t->edges[i] = t->edges[j];
        t->edges[j] = edge;
    }
    memmove(t->edges + target, t->edges + from, (size_t)(to - from) * sizeof *t->edges);
}

/* The other position at which the stack has the vertex at `position`, or -1. */
static int32_t twin_of(const struct tangle *t, int32_t position)
{
    return *position_of(t, t->vertices[position], position + 1);
}

/* A position above `low` whose twin is below it, or -1. Pairs nest, so it skips their insides. */
static int32_t find_crossing(const struct tangle *t, int32_t low)
{
    for (int32_t position = t->top; position > low; position--) {
        int32_t twin = twin_of(t, position);
        if (twin > low)
            position = twin;
        else if (twin >= 0)
            return position;
    }
    return -1;
}

/* Resolves X A Y, where A starts at position `a` and ends with the edge just moved. */
static void split_loop(struct tangle *t, int32_t a)
{
    if (gain_of(t, a, t->top + 1) > 0)
        restart(t, a, t->top + 1);
    else
        pop_to(t, a);
}

/* Resolves X A B C Y, where B and C start at positions `b` and `c`. */
static void split_crossing(struct tangle *t, int32_t b, int32_t c)
{
    int32_t a = twin_of(t, c);
    int32_t y = t->top + 1;
    if (gain_of(t, a, b) + gain_of(t, c, y) > 0) {
        move_reversed(t, c, y, b);
        restart(t, a, b + y - c);
    } else {
        t->next -= c - b;
        move_reversed(t, b, c, t->next);
        pop_to(t, a);
    }
}

static void advance(struct tangle *t)
{
    t->edges[t->top] = t->edges[t->next++];
    int32_t vertex = graph_other_end(t->graph, t->edges[t->top], t->vertices[t->top]);
    int32_t same = *position_of(t, vertex, t->top + 1);
    int32_t twin = *position_of(t, vertex, t->top);
    bool closes = same == 0 && t->next == t->end;
    int32_t crossing = same < 0 && twin >= 0 ? find_crossing(t, twin) : -1;
    if (same >= 0 && !closes)
        split_loop(t, same);
    else if (crossing >= 0)
        split_crossing(t, twin, crossing);
    else
        push(t, vertex);
}

capstab_status walk_untangle(struct job *job, struct pool *pool, const capstab_graph *graph,
                             const struct deals *deals, const capstab_walk *walk, capstab_walk *out)
{
    struct tangle t = {.graph = graph, .deals = deals, .top = -1, .end = walk->length};
    t.edges = pool_copy(pool, walk->edges, (size_t)walk->length, sizeof *walk->edges);
    t.vertices = POOL_ARRAY(pool, int32_t, (size_t)walk->length + 1);
    t.positions = pool_unset_ids(pool, 2 * (size_t)graph->vertex_count);
    TRY(pool_status(pool, job));
    push(&t, walk->vertices[0]);
    while (t.next < t.end) {
        advance(&t);
        TRY(job_tick(job, 4));
    }
    *out = (capstab_walk){.length = t.top, .vertices = t.vertices, .edges = t.edges};
    return CAPSTAB_OK;
}
