/*
 * Writes a picture in DOT. Nodes are named by id, and a user's text appears only inside labels,
 * through dot_words().
 */
#include <inttypes.h>

#include "draw/focus.h"
#include "draw/label.h"

#define INK "#1f3a5f"
#define MUTED "#5b6675"
#define FAINT "#aab2bd"
#define ALARM "#c0392b"
#define GREEN "#1e7d4f"
#define GLOW "#ee8a00"

enum {
    NAME_LENGTH = 32,
    TITLE_LENGTH = 120,
    VERTEX_MARKS = CAPSTAB_MARK_REMOVED | CAPSTAB_MARK_CUT | CAPSTAB_MARK_MEMBER,
    EDGE_MARKS = CAPSTAB_MARK_KEPT | CAPSTAB_MARK_HALF | CAPSTAB_MARK_WALK | CHANGED_EDGE,
    PLAIN_EDGE = 256 /* In the legend only. */
};

struct capstab_drawing {
    struct pool pool;
    struct buffer dot;
};

struct picture {
    struct focus focus;
    const char *title;
    const char *const *names;
    const capstab_numbers *amounts;
    const char *amount_name;
    const capstab_numbers *changes;
    int32_t *change_of;  /* For each changed vertex, its index in `changes`. */
    int32_t next_change; /* The index of the next changed edge. */

    unsigned marks_shown;
    int32_t changes_shown;
    int32_t steps_hidden; /* Edges of walks. */
};

/* How a marked vertex looks, and its key in the legend. The first that applies is used. */
static const struct vertex_style {
    unsigned mark;
    const char *border, *fill, *attributes, *key;
} VERTEX_STYLES[] = {
    {CAPSTAB_MARK_REMOVED, ALARM, "#fdecea", "style=filled", "&#215; removed"},
    {CAPSTAB_MARK_CUT, ALARM, "#fff6dd", "style=\"rounded,filled,dashed\"", "capacity cut"},
    {CAPSTAB_MARK_MEMBER, GREEN, "#e3f5ea", "peripheries=2", "in the set"},
};

/* An edge's key in the legend: a stroke of `height` points in `pieces` parts. */
static const struct edge_key {
    unsigned mark;
    const char *colour;
    int height, pieces;
    const char *key;
} EDGE_KEYS[] = {
    {CAPSTAB_MARK_KEPT, INK, 5, 1, "kept deal"},
    {CAPSTAB_MARK_HALF, INK, 2, 3, "half deal"},
    {PLAIN_EDGE, FAINT, 1, 1, "unused deal"},
    {CAPSTAB_MARK_WALK, GLOW, 3, 1, "on the walk"},
    {CAPSTAB_MARK_FORBIDDEN, ALARM, 3, 3, "&#215; forbidden"},
    {CAPSTAB_MARK_SUBSIDIZED, GREEN, 5, 1, "subsidized"},
};

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static void write_vertex_label(struct buffer *dot, const struct picture *picture, int32_t vertex)
{
    unsigned marks = picture->focus.vertex_marks[vertex];
    int64_t capacity = picture->focus.graph->capacity[vertex];
    buffer_print(dot, "label=<<b>%s", marks & CAPSTAB_MARK_REMOVED ? "&#215; " : "");
    if (picture->names)
        dot_words(dot, picture->names[vertex], NAME_LENGTH);
    else
        buffer_print(dot, "%d", vertex);
    buffer_print(dot, "</b><br/><font point-size=\"10\" color=\"" MUTED "\">capacity %" PRId64,
                 capacity);
    if (marks & CAPSTAB_MARK_CUT) {
        double cut = picture->changes
                         ? capstab_numbers_double(picture->changes, picture->change_of[vertex])
                         : 1;
        buffer_print(dot, " &#8594; %" PRId64,
                     cut >= 0 && cut < (double)capacity ? capacity - (int64_t)cut : 0);
    }
    buffer_put(dot, "</font>");
    if (picture->amounts && !(marks & CAPSTAB_MARK_REMOVED)) {
        buffer_put(dot, "<br/><font point-size=\"10\">");
        if (picture->amount_name) {
            dot_words(dot, picture->amount_name, NAME_LENGTH);
            buffer_put(dot, " ");
        }
        dot_number(dot, picture->amounts, vertex);
        buffer_put(dot, "</font>");
    }
    buffer_put(dot, ">");
}

static void write_vertex(struct buffer *dot, struct picture *picture, int32_t vertex)
{
    picture->changes_shown += (picture->focus.vertex_marks[vertex] & CHANGED_VERTEX) != 0;
    buffer_print(dot, "  v%d [", vertex);
    write_vertex_label(dot, picture, vertex);
    for (size_t i = 0; i < COUNT_OF(VERTEX_STYLES); i++) {
        const struct vertex_style *style = &VERTEX_STYLES[i];
        if (picture->focus.vertex_marks[vertex] & style->mark) {
            buffer_print(dot, ", color=\"%s\", fillcolor=\"%s\", penwidth=1.8, %s", style->border,
                         style->fill, style->attributes);
            picture->marks_shown |= style->mark;
            break;
        }
    }
    buffer_put(dot, "];\n");
}

static const char *edge_colour(unsigned marks)
{
    if (marks & CHANGED_EDGE)
        return marks & CAPSTAB_MARK_FORBIDDEN ? ALARM : GREEN;
    return marks & CAPSTAB_MARK_WALK ? GLOW : INK;
}

static void write_edge(struct buffer *dot, struct picture *picture, int32_t edge)
{
    const capstab_graph *graph = picture->focus.graph;
    unsigned marks = picture->focus.edge_marks[edge];
    buffer_print(dot, "  v%d -- v%d [", graph_end(graph, edge, 0), graph_end(graph, edge, 1));
    buffer_put(dot, "label=<<table border=\"0\" cellpadding=\"1\" cellspacing=\"0\" "
                    "bgcolor=\"white\"><tr><td>");
    buffer_put(dot, marks & CAPSTAB_MARK_FORBIDDEN ? "&#215; " : "");
    dot_number(dot, &graph->weights, edge);
    if (marks & CAPSTAB_MARK_SUBSIDIZED && picture->changes) {
        buffer_put(dot, " + ");
        dot_number(dot, picture->changes, picture->next_change);
    }
    buffer_put(dot, "</td></tr></table>>");
    if (marks)
        buffer_print(dot, ", color=\"%s\", fontcolor=\"" INK "\", penwidth=%d", edge_colour(marks),
                     marks & CAPSTAB_MARK_KEPT ? 5
                     : marks & CHANGED_EDGE    ? 3
                                               : 2);
    buffer_print(dot, "%s];\n",
                 marks & (CAPSTAB_MARK_HALF | CAPSTAB_MARK_FORBIDDEN) ? ", style=dashed" : "");
    picture->changes_shown += (marks & CHANGED_EDGE) != 0;
    picture->marks_shown |= marks ? marks : PLAIN_EDGE;
}

static void write_edge_key(struct buffer *dot, const struct edge_key *key)
{
    buffer_print(
        dot,
        "\n    <td><table align=\"right\" border=\"0\" cellpadding=\"0\" cellspacing=\"3\" "
        "fixedsize=\"true\" width=\"36\" height=\"%d\"><tr>",
        key->height + 6);
    for (int i = 0; i < key->pieces; i++)
        buffer_print(dot, "<td bgcolor=\"%s\" fixedsize=\"true\" width=\"%d\" height=\"%d\"></td>",
                     key->colour, 33 / key->pieces - 3, key->height);
    buffer_print(dot, "</tr></table></td><td align=\"left\">%s</td>", key->key);
}

static void write_legend(struct buffer *dot, unsigned marks)
{
    if (!marks)
        return;
    buffer_put(dot, "\n    <tr><td><table border=\"0\" cellspacing=\"4\"><tr>");
    for (size_t i = 0; i < COUNT_OF(EDGE_KEYS); i++)
        if (marks & EDGE_KEYS[i].mark)
            write_edge_key(dot, &EDGE_KEYS[i]);
    for (size_t i = 0; i < COUNT_OF(VERTEX_STYLES); i++)
        if (marks & VERTEX_STYLES[i].mark)
            buffer_print(dot, "\n    <td border=\"1\" color=\"%s\" bgcolor=\"%s\"> %s </td>",
                         VERTEX_STYLES[i].border, VERTEX_STYLES[i].fill, VERTEX_STYLES[i].key);
    buffer_put(dot, "</tr></table></td></tr>");
}

static void write_caption(struct buffer *dot, const struct picture *picture)
{
    const struct focus *focus = &picture->focus;
    buffer_put(dot, "  label=<<table border=\"0\" cellspacing=\"0\">");
    if (picture->title) {
        buffer_put(dot, "\n    <tr><td><font point-size=\"15\" color=\"" INK "\"><b>");
        dot_words(dot, picture->title, TITLE_LENGTH);
        buffer_put(dot, "</b></font></td></tr>");
    }
    if (focus->vertex_count < focus->graph->vertex_count ||
        focus->edge_count < focus->graph->edge_count)
        buffer_print(dot, "\n    <tr><td>Showing %d of %d players and %d of %d deals</td></tr>",
                     focus->vertex_count, focus->graph->vertex_count, focus->edge_count,
                     focus->graph->edge_count);
    if (focus->vertex_count < focus->graph->vertex_count && focus->change_count > 0)
        buffer_print(dot,
                     "\n    <tr><td>Showing %d of %d changes; %d deals of their walks are left "
                     "out</td></tr>",
                     picture->changes_shown, focus->change_count, picture->steps_hidden);
    write_legend(dot, picture->marks_shown);
    buffer_put(dot, "\n    <tr><td height=\"8\"></td></tr></table>>;\n");
}

static capstab_status write_picture(struct job *job, struct buffer *dot, struct picture *picture)
{
    const struct focus *focus = &picture->focus;
    buffer_put(dot, "graph market {\n"
                    "  graph [layout=neato, overlap=false, sep=\"+18\", splines=true, pack=24,\n"
                    "    pad=0.25, outputorder=edgesfirst, labelloc=t, fontname=Helvetica,\n"
                    "    fontsize=11, fontcolor=\"" MUTED "\"];\n"
                    "  node [shape=box, style=\"rounded,filled\", color=\"" INK "\",\n"
                    "    fillcolor=\"#f3f6fa\", fontname=Helvetica, fontsize=12,\n"
                    "    fontcolor=\"" INK "\"];\n"
                    "  edge [len=1.9, color=\"" FAINT "\", fontname=Helvetica, fontsize=11,\n"
                    "    fontcolor=\"" MUTED "\"];\n");
    /* A panel's two players can lie side by side, and their deal's weight needs room between. */
    if (focus->change_count > 0 && focus->vertex_count < focus->graph->vertex_count)
        buffer_put(dot, "  edge [len=2.6];\n");
    for (int32_t i = 0; i < focus->vertex_count; i++) {
        write_vertex(dot, picture, focus->vertices[i]);
        TRY(job_tick(job, 16));
    }
    for (int32_t e = 0; e < focus->graph->edge_count; e++) {
        if (focus->shows_edge[e])
            write_edge(dot, picture, e);
        picture->steps_hidden += !focus->shows_edge[e] && focus->edge_marks[e] & CAPSTAB_MARK_WALK;
        picture->next_change += (focus->edge_marks[e] & CHANGED_EDGE) != 0;
        job_progress(job, "drawing", e, focus->graph->edge_count);
        TRY(job_tick(job, 1));
    }
    write_caption(dot, picture);
    buffer_put(dot, "}\n");
    return pool_status(dot->pool, job);
}

/* Replaces NULL by no marks, and refuses marks of the wrong kind. */
static capstab_status check_marks(struct job *job, struct pool *pool, const uint8_t **marks,
                                  int32_t count, unsigned allowed, const char *item)
{
    if (!*marks)
        *marks = POOL_ARRAY(pool, uint8_t, count);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < count; i++)
        if ((*marks)[i] & ~allowed)
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%s %d cannot have the marks %u", item, i,
                            (*marks)[i] & ~allowed);
    return CAPSTAB_OK;
}

static capstab_status check_picture(struct job *job, struct pool *pool, struct picture *picture)
{
    struct focus *focus = &picture->focus;
    int32_t n = focus->graph->vertex_count;
    if (focus->max_vertices < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`max_vertices`, %d, is negative",
                        focus->max_vertices);
    if (picture->amounts && picture->amounts->count != n)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "there are %d amounts for %d vertices",
                        picture->amounts->count, n);
    for (int32_t v = 0; picture->names && v < n; v++)
        if (!picture->names[v])
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the name of vertex %d is NULL", v);
    TRY(check_marks(job, pool, &focus->vertex_marks, n, VERTEX_MARKS, "vertex"));
    return check_marks(job, pool, &focus->edge_marks, focus->graph->edge_count, EDGE_MARKS, "edge");
}

static capstab_status number_changes(struct job *job, struct pool *pool, struct picture *picture)
{
    const struct focus *focus = &picture->focus;
    if (picture->changes && picture->changes->count != focus->change_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "there are %d amounts for %d changes",
                        picture->changes->count, focus->change_count);
    picture->change_of = POOL_ARRAY(pool, int32_t, focus->graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < focus->graph->vertex_count; v++)
        if (focus->vertex_marks[v] & CHANGED_VERTEX)
            picture->change_of[v] = picture->next_change++;
    return CAPSTAB_OK;
}

static capstab_status draw(struct job *job, struct pool *scratch, struct picture *picture,
                           capstab_drawing *drawing)
{
    drawing->dot.pool = &drawing->pool;
    TRY(check_picture(job, scratch, picture));
    TRY(focus_choose(job, scratch, &picture->focus));
    TRY(number_changes(job, scratch, picture));
    return write_picture(job, &drawing->dot, picture);
}

capstab_status capstab_drawing_create(capstab_context *context, const capstab_graph *graph,
                                      const char *title, const char *const *names,
                                      const uint8_t *vertex_marks, const uint8_t *edge_marks,
                                      const capstab_numbers *amounts, const char *amount_name,
                                      int32_t max_vertices, capstab_drawing **out)
{
    return capstab_drawing_create_with_changes(context, graph, title, names, vertex_marks,
                                               edge_marks, NULL, amounts, amount_name, max_vertices,
                                               out);
}

capstab_status capstab_drawing_create_with_changes(
    capstab_context *context, const capstab_graph *graph, const char *title,
    const char *const *names, const uint8_t *vertex_marks, const uint8_t *edge_marks,
    const capstab_numbers *changes, const capstab_numbers *amounts, const char *amount_name,
    int32_t max_vertices, capstab_drawing **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct picture picture = {
        .focus = {.graph = graph,
                  .vertex_marks = vertex_marks,
                  .edge_marks = edge_marks,
                  .max_vertices = max_vertices},
        .title = title,
        .names = names,
        .changes = changes,
        .amounts = amounts,
        .amount_name = amount_name,
    };
    capstab_drawing *drawing = pool_owner_create(sizeof *drawing);
    struct pool scratch = {0};
    capstab_status status =
        drawing ? draw(&job, &scratch, &picture, drawing) : job_out_of_memory(&job);
    pool_release(&scratch);
    if (status == CAPSTAB_OK)
        *out = drawing;
    else
        capstab_drawing_free(drawing);
    return status;
}

void capstab_drawing_free(capstab_drawing *drawing)
{
    pool_owner_free(drawing);
}

const char *capstab_drawing_dot(const capstab_drawing *drawing)
{
    return drawing ? drawing->dot.bytes : NULL;
}
