/*
 * The call to igraph's readers. They get a stream in memory, since a read error would abort them.
 * The guard is held throughout, so nothing here may tick: a callback could enter the library.
 */
#include <stdio.h>

#include "graph/igraph_guard.h"
#include "io/format/property_graph.h"

const char *const ATTRIBUTE_NAMES[ATTRIBUTE_COUNT] = {"id", "label", "capacity", "weight",
                                                      "matched"};

static igraph_error_t call_reader(enum igraph_format format, FILE *stream, igraph_t *graph)
{
    if (format == FORMAT_GRAPHML)
        return igraph_read_graph_graphml(graph, stream, 0);
    return format == FORMAT_GML ? igraph_read_graph_gml(graph, stream)
                                : igraph_read_graph_pajek(graph, stream);
}

static void copy_values(struct survey *survey, const igraph_t *graph, enum attribute attribute)
{
    bool of_edges = domain_of(attribute) == DOMAIN_EDGE;
    const char *name = ATTRIBUTE_NAMES[attribute];
    struct items *items = &survey->items[domain_of(attribute)];
    if (!igraph_cattribute_has_attr(
            graph, of_edges ? IGRAPH_ATTRIBUTE_EDGE : IGRAPH_ATTRIBUTE_VERTEX, name))
        return;
    for (int32_t i = 0; i < items->count && !survey->source->pool.failed; i++) {
        struct span value = span_of(of_edges ? EAS(graph, name, i) : VAS(graph, name, i));
        *item_value(&items->list[i], attribute) =
            (struct span){span_copy(&survey->source->pool, value), value.length};
    }
}

/* igraph numbers GraphML's vertices as they are first mentioned, even if only by an edge. */
static capstab_status copy_attributes(struct survey *survey, const igraph_t *graph)
{
    struct items *vertices = &survey->items[DOMAIN_VERTEX];
    vertices->count = (int32_t)igraph_vcount(graph);
    vertices->list = POOL_ARRAY(&survey->source->pool, struct item, vertices->count);
    TRY(source_status(survey->source));
    for (int32_t v = 0; v < vertices->count; v++)
        vertices->list[v] = blank_item(0);
    for (enum attribute a = ATTRIBUTE_ID; a < ATTRIBUTE_COUNT; a++)
        copy_values(survey, graph, a);
    return source_status(survey->source);
}

/* Every copy is of a directed graph, so that each edge keeps its orientation. */
static capstab_status copy_graph(struct survey *survey, const igraph_t *graph, bool has_attributes)
{
    int32_t m = survey->items[DOMAIN_EDGE].count;
    if (igraph_ecount(graph) != m ||
        (!has_attributes && igraph_vcount(graph) != survey->items[DOMAIN_VERTEX].count))
        return SOURCE_FAIL(survey->source, 0, "syntax",
                           "some of its vertices or edges could not be read");
    survey->ends = POOL_ARRAY(&survey->source->pool, int32_t, 2 * (size_t)m);
    TRY(source_status(survey->source));
    for (size_t e = 0; e < (size_t)m; e++) {
        survey->ends[2 * e] = (int32_t)IGRAPH_FROM(graph, e);
        survey->ends[2 * e + 1] = (int32_t)IGRAPH_TO(graph, e);
    }
    return has_attributes ? copy_attributes(survey, graph) : CAPSTAB_OK;
}

static capstab_status read_stream(struct survey *survey, enum igraph_format format, FILE *stream)
{
    igraph_t graph;
    igraph_error_t error = call_reader(format, stream, &graph);
    if (error == IGRAPH_ENOMEM)
        return job_out_of_memory(survey->source->job);
    if (error != IGRAPH_SUCCESS) {
        const char *reason = guard_reason();
        return SOURCE_FAIL(survey->source, 0, "syntax", "%s",
                           show_plain((struct span){reason, strcspn(reason, "\n")}).text);
    }
    capstab_status status = copy_graph(survey, &graph, format == FORMAT_GRAPHML);
    igraph_destroy(&graph);
    return status;
}

capstab_status survey_run_igraph(struct survey *survey, enum igraph_format format)
{
    TRY(source_status(survey->source));
    TRY(job_poll(survey->source->job));
    FILE *stream = fmemopen(survey->copy.bytes, survey->copy.size, "r");
    if (!stream)
        return job_out_of_memory(survey->source->job);
    struct igraph_guard guard =
        guard_enter(format == FORMAT_GRAPHML ? &igraph_cattribute_table : NULL);
    capstab_status status = read_stream(survey, format, stream);
    guard_leave(&guard);
    (void)fclose(stream);
    return status;
}
