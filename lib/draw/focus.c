/*
 * Chooses what to draw of a large graph.
 *
 * A few marked vertices with their surroundings explain more than many marked vertices alone, so
 * the picture is put together from connected pieces, one after another, until it is full. The
 * changes of a stabilizer are the answer itself, so they share the room evenly.
 */
#include "draw/focus.h"

enum {
    EVIDENCE = CAPSTAB_MARK_WALK | CAPSTAB_MARK_HALF,
    ANY_EDGE = 0,
    DEFAULT_VERTICES = 30,
    /* A panel has room for a triangle and its partners, and needs at least the triangle. More than
     * 40 panels cannot be read on one screen. */
    PANEL = 7,
    LEAST_PANEL = 3,
    MOST_PANELS = 40,
    EDGES_PER_VERTEX = 3, /* Beyond this, a picture is a tangle. */
    BRANCHING = 3,        /* Neighbours taken from one vertex, so that no hub fills the picture. */
    SURROUNDINGS = 8      /* Vertices shown around a marked vertex that is on no walk. */
};

static bool follows(const struct focus *focus, int32_t edge, unsigned marks)
{
    return marks == ANY_EDGE || (focus->edge_marks[edge] & marks);
}

static void show_vertex(struct focus *focus, int32_t vertex)
{
    focus->shows_vertex[vertex] = true;
    focus->vertices[focus->vertex_count++] = vertex;
}

static void show_edge(struct focus *focus, int32_t edge)
{
    focus->edge_count += !focus->shows_edge[edge];
    focus->shows_edge[edge] = true;
}

/* Shows new neighbours of `vertex` along edges with `marks`, until `limit` vertices are shown. */
static void branch(struct focus *focus, int32_t vertex, unsigned marks, int64_t limit)
{
    const capstab_graph *graph = focus->graph;
    limit = min64(limit, focus->max_vertices);
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++) {
        struct arc arc = graph->arcs[a];
        if (focus->vertex_count >= limit)
            return;
        if (!focus->shows_vertex[arc.head] && follows(focus, arc.edge, marks)) {
            show_vertex(focus, arc.head);
            show_edge(focus, arc.edge);
        }
    }
}

/* Adds neighbours to the vertices from `start` on, kept deals first, until they are `size`. */
static void show_surroundings(struct focus *focus, int32_t start, int32_t size)
{
    for (int32_t i = start; i < focus->vertex_count; i++) {
        int64_t limit = min64((int64_t)start + size, (int64_t)focus->vertex_count + BRANCHING);
        branch(focus, focus->vertices[i], CAPSTAB_MARK_KEPT, limit);
        branch(focus, focus->vertices[i], ANY_EDGE, limit);
    }
}

/* Shows `root` with the walks and cycles through it, or else with `size` vertices around it. */
static void show_piece(struct focus *focus, int32_t root, int32_t size)
{
    int32_t start = focus->vertex_count;
    show_vertex(focus, root);
    for (int32_t i = start; i < focus->vertex_count; i++)
        branch(focus, focus->vertices[i], EVIDENCE, focus->max_vertices);
    if (focus->vertex_count == start + 1)
        show_surroundings(focus, start, size);
}

/* Shows a changed vertex, or the two ends of a changed edge, and the walk as far as `size` goes. */
static void show_panel(struct focus *focus, const int32_t *ends, int end_count, int32_t size)
{
    int32_t start = focus->vertex_count;
    if (start + LEAST_PANEL > focus->max_vertices && start > 0)
        return;
    for (int i = 0; i < end_count && focus->vertex_count < focus->max_vertices; i++)
        if (!focus->shows_vertex[ends[i]])
            show_vertex(focus, ends[i]);
    for (int32_t i = start; i < focus->vertex_count; i++)
        branch(focus, focus->vertices[i], EVIDENCE, (int64_t)start + size);
    if (focus->vertex_count <= start + end_count)
        show_surroundings(focus, start, (int32_t)min64(size, SURROUNDINGS));
}

static void show_changes(struct focus *focus)
{
    const capstab_graph *graph = focus->graph;
    int32_t panels =
        (int32_t)min64(focus->change_count, max64(MOST_PANELS, focus->max_vertices / PANEL));
    int32_t size = (int32_t)max64(focus->max_vertices / panels, LEAST_PANEL);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (focus->vertex_marks[v] & CHANGED_VERTEX)
            show_panel(focus, &v, 1, size);
    for (int32_t e = 0; e < graph->edge_count; e++)
        if (focus->edge_marks[e] & CHANGED_EDGE)
            show_panel(focus, &graph->ends[2 * (size_t)e], 2, size);
}

/* A piece begun in the last quarter of the room would probably be cut short. */
static void offer_piece(struct focus *focus, int32_t root, int32_t size)
{
    int32_t last_start = focus->max_vertices - focus->max_vertices / 4;
    if (!focus->shows_vertex[root] && focus->vertex_count < last_start)
        show_piece(focus, root, size);
}

/* Adds the kept deals of what is shown, which tell why a vertex is saturated. */
static void show_partners(struct focus *focus)
{
    for (int32_t i = 0, count = focus->vertex_count; i < count; i++)
        branch(focus, focus->vertices[i], CAPSTAB_MARK_KEPT,
               (int64_t)focus->vertex_count + BRANCHING);
}

/* With nothing to explain, shows the surroundings of the heaviest deal, and then of others. */
static void show_sample(struct focus *focus)
{
    const capstab_graph *graph = focus->graph;
    for (int32_t e = 0; e < graph->edge_count && focus->vertex_count == 0; e++)
        if (graph->weight[e] == graph->max_weight)
            show_piece(focus, graph_end(graph, e, 0), focus->max_vertices);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph_degree(graph, v) > 0 || graph->edge_count == 0)
            offer_piece(focus, v, focus->max_vertices);
}

/* Shows edges with `marks` between the chosen vertices, until `limit` edges are shown. */
static void show_edges(struct focus *focus, unsigned marks, int64_t limit)
{
    const capstab_graph *graph = focus->graph;
    for (int32_t e = 0; e < graph->edge_count && focus->edge_count < limit; e++)
        if (focus->shows_vertex[graph_end(graph, e, 0)] &&
            focus->shows_vertex[graph_end(graph, e, 1)] && follows(focus, e, marks))
            show_edge(focus, e);
}

static void choose_part(struct focus *focus, int64_t max_edges)
{
    const capstab_graph *graph = focus->graph;
    bool has_room = focus->change_count <= DEFAULT_VERTICES / PANEL;
    if (focus->change_count > 0)
        show_changes(focus);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (focus->vertex_marks[v] & ~CHANGED_VERTEX)
            offer_piece(focus, v, SURROUNDINGS);
    for (int32_t e = 0; e < graph->edge_count && has_room; e++)
        if (follows(focus, e, EVIDENCE))
            offer_piece(focus, graph_end(graph, e, 0), SURROUNDINGS);
    if (focus->vertex_count == 0)
        show_sample(focus);
    if (has_room)
        show_partners(focus);
    show_edges(focus, CHANGED_EDGE, max_edges);
    show_edges(focus, EVIDENCE, max_edges);
    show_edges(focus, CAPSTAB_MARK_KEPT, max_edges);
    if (has_room)
        show_edges(focus, ANY_EDGE, (int64_t)focus->vertex_count * 3 / 2);
}

capstab_status focus_choose(struct job *job, struct pool *pool, struct focus *focus)
{
    const capstab_graph *graph = focus->graph;
    int64_t whole = focus->max_vertices > 0 ? focus->max_vertices : DEFAULT_VERTICES;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        focus->change_count += (focus->vertex_marks[v] & CHANGED_VERTEX) != 0;
    for (int32_t e = 0; e < graph->edge_count; e++)
        focus->change_count += (focus->edge_marks[e] & CHANGED_EDGE) != 0;
    if (focus->max_vertices == 0)
        focus->max_vertices =
            (int32_t)max64(whole, PANEL * min64(focus->change_count, MOST_PANELS));
    int64_t max_edges = (int64_t)EDGES_PER_VERTEX * focus->max_vertices;
    focus->vertices = POOL_ARRAY(pool, int32_t, min64(graph->vertex_count, focus->max_vertices));
    focus->shows_vertex = POOL_ARRAY(pool, bool, graph->vertex_count);
    focus->shows_edge = POOL_ARRAY(pool, bool, graph->edge_count);
    TRY(pool_status(pool, job));
    if (graph->vertex_count > whole || graph->edge_count > EDGES_PER_VERTEX * whole) {
        choose_part(focus, max_edges);
    } else {
        for (int32_t v = 0; v < graph->vertex_count; v++)
            show_vertex(focus, v);
        show_edges(focus, ANY_EDGE, max_edges);
    }
    return job_tick(job, (int64_t)graph->vertex_count + graph->edge_count);
}
