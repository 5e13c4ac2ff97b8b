/*
 * Three rules, applied to a vertex v whenever its neighbourhood changes:
 *
 * - If it has no edge, leave it out.
 * - Domination: if a neighbour u is adjacent to all of v's other neighbours, take u.
 * - Crown: if no augmenting path in the double cover matches v, the search from v has found an
 *   independent set into which its neighbours are matched. Take those neighbours.
 */
#include "cover/kernel.h"

static bool is_open(const struct cover_kernel *kernel, int32_t vertex)
{
    return kernel->state[vertex] == COVER_OPEN;
}

capstab_status cover_kernel_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   struct cover_kernel *kernel)
{
    size_t n = (size_t)graph->vertex_count;
    *kernel = (struct cover_kernel){.graph = graph};
    kernel->state = POOL_ARRAY(pool, uint8_t, n);
    kernel->degree = POOL_ARRAY(pool, int32_t, n);
    kernel->trail = POOL_ARRAY(pool, int32_t, n);
    kernel->pending = queue_create(pool, graph->vertex_count);
    kernel->successor = pool_unset_ids(pool, n);
    kernel->predecessor = pool_unset_ids(pool, n);
    kernel->reached_from = pool_unset_ids(pool, n);
    kernel->reached = POOL_ARRAY(pool, int32_t, n);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        kernel->degree[v] = graph_degree(graph, v);
        queue_push(&kernel->pending, v);
    }
    return CAPSTAB_OK;
}

static void close_vertex(struct cover_kernel *kernel, int32_t vertex, enum cover_state state)
{
    const capstab_graph *graph = kernel->graph;
    kernel->state[vertex] = (uint8_t)state;
    kernel->trail[kernel->trail_count++] = vertex;
    if (kernel->successor[vertex] >= 0)
        kernel->predecessor[kernel->successor[vertex]] = -1;
    if (kernel->predecessor[vertex] >= 0)
        kernel->successor[kernel->predecessor[vertex]] = -1;
    kernel->successor[vertex] = kernel->predecessor[vertex] = -1;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++) {
        kernel->degree[graph->arcs[a].head]--;
        if (is_open(kernel, graph->arcs[a].head))
            queue_push(&kernel->pending, graph->arcs[a].head);
    }
}

void cover_kernel_take(struct cover_kernel *kernel, int32_t vertex)
{
    close_vertex(kernel, vertex, COVER_TAKEN);
}

void cover_kernel_take_neighbours(struct cover_kernel *kernel, int32_t vertex)
{
    const capstab_graph *graph = kernel->graph;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++)
        if (is_open(kernel, graph->arcs[a].head))
            cover_kernel_take(kernel, graph->arcs[a].head);
}

void cover_kernel_undo(struct cover_kernel *kernel, int32_t trail_count)
{
    const capstab_graph *graph = kernel->graph;
    while (kernel->trail_count > trail_count) {
        int32_t vertex = kernel->trail[--kernel->trail_count];
        kernel->state[vertex] = COVER_OPEN;
        queue_push(&kernel->pending, vertex);
        for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++)
            kernel->degree[graph->arcs[a].head]++;
    }
}

static bool dominates(const struct cover_kernel *kernel, int32_t u, int32_t v, int64_t *work)
{
    const capstab_graph *graph = kernel->graph;
    if (!is_open(kernel, u) || kernel->degree[u] < kernel->degree[v])
        return false;
    for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++, ++*work) {
        int32_t other = graph->arcs[a].head;
        if (other != u && is_open(kernel, other) && capstab_graph_find_edge(graph, u, other) < 0)
            return false;
    }
    return true;
}

static bool take_dominating(struct cover_kernel *kernel, int32_t vertex, int64_t *work)
{
    const capstab_graph *graph = kernel->graph;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++) {
        if (dominates(kernel, graph->arcs[a].head, vertex, work)) {
            cover_kernel_take(kernel, graph->arcs[a].head);
            return true;
        }
    }
    return false;
}

/* Adds the neighbours of `tail` to the search. Returns one without a predecessor, or -1. */
static int32_t reach_neighbours(struct cover_kernel *kernel, int32_t tail, int32_t *count)
{
    const capstab_graph *graph = kernel->graph;
    for (int32_t a = graph->first[tail]; a < graph->first[tail + 1]; a++) {
        int32_t head = graph->arcs[a].head;
        if (!is_open(kernel, head) || kernel->reached_from[head] >= 0)
            continue;
        kernel->reached_from[head] = tail;
        kernel->reached[(*count)++] = head;
        if (kernel->predecessor[head] < 0)
            return head;
    }
    return -1;
}

static void match_or_take_crown(struct cover_kernel *kernel, int32_t vertex, int64_t *work)
{
    int32_t count = 0;
    int32_t unmatched = reach_neighbours(kernel, vertex, &count);
    for (int32_t i = 0; i < count && unmatched < 0; i++) {
        int32_t tail = kernel->predecessor[kernel->reached[i]];
        unmatched = reach_neighbours(kernel, tail, &count);
        *work += graph_degree(kernel->graph, tail);
    }
    for (int32_t head = unmatched; head >= 0;) {
        int32_t tail = kernel->reached_from[head];
        int32_t released = kernel->successor[tail];
        kernel->successor[tail] = head;
        kernel->predecessor[head] = tail;
        head = released;
    }
    for (int32_t i = 0; i < count; i++) {
        kernel->reached_from[kernel->reached[i]] = -1;
        if (unmatched < 0)
            cover_kernel_take(kernel, kernel->reached[i]);
    }
}

capstab_status cover_kernel_reduce(struct job *job, struct cover_kernel *kernel, bool crowns)
{
    while (kernel->pending.count > 0) {
        int32_t vertex = queue_pop(&kernel->pending);
        int64_t work = 1 + graph_degree(kernel->graph, vertex);
        if (!is_open(kernel, vertex))
            continue;
        if (kernel->degree[vertex] == 0)
            close_vertex(kernel, vertex, COVER_LEFT_OUT);
        else if (!take_dominating(kernel, vertex, &work) && crowns && kernel->successor[vertex] < 0)
            match_or_take_crown(kernel, vertex, &work);
        TRY(job_tick(job, work));
    }
    return CAPSTAB_OK;
}
