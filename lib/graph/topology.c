/* The igraph_t that stores a graph's topology, and the adjacency index derived from it. */
#include <string.h>

#include "graph/graph.h"
#include "graph/igraph_guard.h"

_Static_assert(sizeof(igraph_integer_t) <= sizeof(struct arc), "an arc has room for an end");

/* igraph wants the ends as its own integers. They borrow the arcs' memory, which is still free. */
static capstab_status store(struct job *job, const int32_t *ends, capstab_graph *graph)
{
    igraph_integer_t length = 2 * (igraph_integer_t)graph->edge_count;
    igraph_t *topology = POOL_ARRAY(&graph->pool, igraph_t, 1);
    void *memory = POOL_ARRAY(&graph->pool, struct arc, length);
    TRY(pool_status(&graph->pool, job));
    igraph_integer_t *widened = memory;
    graph->arcs = memory;
    for (igraph_integer_t i = 0; i < length; i++)
        widened[i] = ends[i];

    /* igraph_vector_int_view() differs between igraph 0.10 and 1.0; the fields do not. */
    const igraph_vector_int_t edges = {
        .stor_begin = widened, .stor_end = widened + length, .end = widened + length};
    struct igraph_guard guard = guard_enter();
    capstab_status status =
        guard_status(job, igraph_create(topology, &edges, graph->vertex_count, IGRAPH_UNDIRECTED));
    guard_leave(&guard);
    if (status == CAPSTAB_OK)
        graph->topology = topology;
    return status;
}

/* igraph forgets which way round an undirected edge was given, so `given` restores that. */
static void index_ends(const int32_t *given, capstab_graph *graph)
{
    const igraph_t *topology = graph->topology;
    for (size_t e = 0; e < (size_t)graph->edge_count; e++) {
        int32_t from = (int32_t)IGRAPH_FROM(topology, e);
        int32_t to = (int32_t)IGRAPH_TO(topology, e);
        bool turned = from != given[2 * e];
        graph->ends[2 * e + turned] = from;
        graph->ends[2 * e + !turned] = to;
        graph->first[from + 1]++;
        graph->first[to + 1]++;
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        graph->first[v + 1] += graph->first[v];
}

/*
 * Sorts every list by head without a second array. A list is its downward arcs, to lower vertices,
 * and then its upward ones. Reversing all the arcs of one kind, in the order of their tails, writes
 * those of the other kind in the order of their heads.
 */
static capstab_status index_arcs(struct job *job, struct pool *scratch, capstab_graph *graph)
{
    size_t n = (size_t)graph->vertex_count;
    struct arc *arcs = graph->arcs;
    int32_t *next = pool_copy(scratch, graph->first, n, sizeof *next);
    TRY(pool_status(scratch, job));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t lower = (int32_t)min64(graph_end(graph, e, 0), graph_end(graph, e, 1));
        arcs[next[graph_other_end(graph, e, lower)]++] = (struct arc){lower, e};
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        for (int32_t a = graph->first[v], end = next[v]; a < end; a++)
            arcs[next[arcs[a].head]++] = (struct arc){v, arcs[a].edge};
    memcpy(next, graph->first, n * sizeof *next);
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        for (int32_t a = next[v], end = graph->first[v + 1]; a < end; a++)
            arcs[next[arcs[a].head]++] = (struct arc){v, arcs[a].edge};
        TRY(job_tick(job, 1 + graph_degree(graph, v)));
    }
    return CAPSTAB_OK;
}

static capstab_status refuse_parallel_edges(struct job *job, const capstab_graph *graph)
{
    for (int32_t v = 0; v < graph->vertex_count; v++)
        for (int32_t a = graph->first[v] + 1; a < graph->first[v + 1]; a++)
            if (graph->arcs[a - 1].head == graph->arcs[a].head)
                return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                                "edges %d and %d are parallel: both join vertices %d and %d",
                                graph->arcs[a - 1].edge, graph->arcs[a].edge, v,
                                graph->arcs[a].head);
    return CAPSTAB_OK;
}

static capstab_status derive_index(struct job *job, struct pool *scratch, const int32_t *ends,
                                   capstab_graph *graph)
{
    graph->ends = POOL_ARRAY(&graph->pool, int32_t, 2 * (size_t)graph->edge_count);
    graph->first = POOL_ARRAY(&graph->pool, int32_t, graph->vertex_count + 1);
    TRY(pool_status(&graph->pool, job));
    index_ends(ends, graph);
    TRY(index_arcs(job, scratch, graph));
    return refuse_parallel_edges(job, graph);
}

capstab_status graph_set_topology(struct job *job, const int32_t *ends, capstab_graph *graph)
{
    TRY(store(job, ends, graph));
    struct pool scratch = {0};
    capstab_status status = derive_index(job, &scratch, ends, graph);
    pool_release(&scratch);
    return status;
}

/*
 * A graph that was made without an attribute table is destroyed without a look at igraph's globals,
 * so this needs no guard. A host's finalizers must not wait while another thread builds a graph.
 */
void graph_drop_topology(capstab_graph *graph)
{
    if (graph->topology)
        igraph_destroy(graph->topology);
}
