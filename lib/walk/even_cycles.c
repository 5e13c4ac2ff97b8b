/*
 * Takes the even cycles out of an augmenting walk: the first half of the paper's Lemma 2(b).
 *
 * Two kinds of repetition split a walk into a closed even walk and a rest with the same ends:
 * - X A Y, where A leads from a vertex back to it at the same parity, is A and X Y;
 * - X A B C Y, where A and C lead from x to y and B leads back, is A C⁻¹ and X B⁻¹ Y.
 * Both pieces alternate and their gains add up, so one of them is augmenting, and it is shorter.
 *
 * The walk moves edge by edge from the back of one array to a stack at its front. The stack is
 * always free of both kinds, so a new repetition can only end at the edge just moved.
 */
#include <string.h>

#include "walk/augmentation.h"
#include "walk/structure.h"

struct stack {
    const capstab_graph *graph;
    const struct deals *deals;
    int32_t *edges;     /* The stack is edges[0, top), and the rest is edges[next, end). */
    int32_t *vertices;  /* Those of the stack, from 0 to `top`. */
    int32_t *positions; /* Two for each vertex: where the stack has it at each parity, or -1. */
    int32_t top;
    int32_t next;
    int32_t end;
};

static int32_t *position_of(const struct stack *stack, int32_t vertex, int32_t parity)
{
    return &stack->positions[2 * (size_t)vertex + (size_t)(parity % 2)];
}

static void push(struct stack *stack, int32_t vertex)
{
    stack->vertices[++stack->top] = vertex;
    *position_of(stack, vertex, stack->top) = stack->top;
}

static void pop_to(struct stack *stack, int32_t top)
{
    for (; stack->top > top; stack->top--)
        *position_of(stack, stack->vertices[stack->top], stack->top) = -1;
}

/* Goes on with the closed walk edges[from, to) alone. */
static void restart(struct stack *stack, int32_t from, int32_t to)
{
    int32_t start = stack->vertices[from];
    pop_to(stack, -1);
    push(stack, start);
    stack->next = from;
    stack->end = to;
}

static wide gain_of(const struct stack *stack, int32_t from, int32_t to)
{
    return deals_gain(stack->deals, stack->graph, to - from, stack->edges + from);
}

/* Writes edges[from, to), backwards, at `target`. */
static void move_reversed(struct stack *stack, int32_t from, int32_t to, int32_t target)
{
    for (int32_t i = from, j = to - 1; i < j; i++, j--) {
        int32_t edge = stack->edges[i];
        stack->edges[i] = stack->edges[j];
        stack->edges[j] = edge;
    }
    memmove(stack->edges + target, stack->edges + from, (size_t)(to - from) * sizeof *stack->edges);
}

/* The other position at which the stack has the vertex at `position`, or -1. */
static int32_t twin_of(const struct stack *stack, int32_t position)
{
    return *position_of(stack, stack->vertices[position], position + 1);
}

/* A position above `low` whose twin is below it, or -1. Pairs nest, so it skips their insides. */
static int32_t find_crossing(const struct stack *stack, int32_t low)
{
    for (int32_t position = stack->top; position > low; position--) {
        int32_t twin = twin_of(stack, position);
        if (twin > low)
            position = twin;
        else if (twin >= 0)
            return position;
    }
    return -1;
}

/* Resolves X A Y, where A starts at position `a` and ends with the edge just moved. */
static void split_loop(struct stack *stack, int32_t a)
{
    if (gain_of(stack, a, stack->top + 1) > 0)
        restart(stack, a, stack->top + 1);
    else
        pop_to(stack, a);
}

/* Resolves X A B C Y, where B and C start at positions `b` and `c`. */
static void split_crossing(struct stack *stack, int32_t b, int32_t c)
{
    int32_t a = twin_of(stack, c);
    int32_t y = stack->top + 1;
    if (gain_of(stack, a, b) + gain_of(stack, c, y) > 0) {
        move_reversed(stack, c, y, b);
        restart(stack, a, b + y - c);
    } else {
        stack->next -= c - b;
        move_reversed(stack, b, c, stack->next);
        pop_to(stack, a);
    }
}

static void advance(struct stack *stack)
{
    stack->edges[stack->top] = stack->edges[stack->next++];
    int32_t vertex =
        graph_other_end(stack->graph, stack->edges[stack->top], stack->vertices[stack->top]);
    int32_t same = *position_of(stack, vertex, stack->top + 1);
    int32_t twin = *position_of(stack, vertex, stack->top);
    bool closes = same == 0 && stack->next == stack->end;
    int32_t crossing = same < 0 && twin >= 0 ? find_crossing(stack, twin) : -1;
    if (same >= 0 && !closes)
        split_loop(stack, same);
    else if (crossing >= 0)
        split_crossing(stack, twin, crossing);
    else
        push(stack, vertex);
}

capstab_status walk_remove_even_cycles(struct job *job, struct pool *pool,
                                       const capstab_graph *graph, const struct deals *deals,
                                       const capstab_walk *walk, capstab_walk *out)
{
    struct stack stack = {.graph = graph, .deals = deals, .top = -1, .end = walk->length};
    stack.edges = pool_copy(pool, walk->edges, (size_t)walk->length, sizeof *walk->edges);
    stack.vertices = POOL_ARRAY(pool, int32_t, (size_t)walk->length + 1);
    stack.positions = pool_unset_ids(pool, 2 * (size_t)graph->vertex_count);
    TRY(pool_status(pool, job));
    push(&stack, walk->vertices[0]);
    while (stack.next < stack.end) {
        advance(&stack);
        TRY(job_tick(job, 4));
    }
    *out = (capstab_walk){.length = stack.top, .vertices = stack.vertices, .edges = stack.edges};
    return CAPSTAB_OK;
}
