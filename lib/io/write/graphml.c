/* GraphML with one undirected graph. Nodes have the ids n0, n1, ..., and their names as labels. */
#include "graph/deals.h"
#include "io/source/escapes.h"
#include "io/write/output.h"

static const char OPENING[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
    "  <key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n"
    "  <key id=\"capacity\" for=\"node\" attr.name=\"capacity\" attr.type=\"long\"/>\n"
    "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n";
static const char MATCHED_KEY[] =
    "  <key id=\"matched\" for=\"edge\" attr.name=\"matched\" attr.type=\"boolean\"/>\n";

static void put_node(struct buffer *xml, const capstab_market *market, int32_t v)
{
    buffer_put(xml, "    <node id=\"n");
    buffer_put_count(xml, v);
    buffer_put(xml, "\"><data key=\"label\">");
    escape_for_xml(xml, span_of(market->names.list[v]));
    buffer_put(xml, "</data><data key=\"capacity\">");
    buffer_put_count(xml, market->graph->capacity[v]);
    buffer_put(xml, "</data></node>\n");
}

static void put_edge(struct buffer *xml, const capstab_graph *graph, int32_t e, const bool *matched)
{
    buffer_put(xml, "    <edge source=\"n");
    buffer_put_count(xml, graph_end(graph, e, 0));
    buffer_put(xml, "\" target=\"n");
    buffer_put_count(xml, graph_end(graph, e, 1));
    buffer_put(xml, "\"><data key=\"weight\">");
    buffer_put_number(xml, &graph->weights, e);
    if (matched) {
        buffer_put(xml, "</data><data key=\"matched\">");
        buffer_put(xml, matched[e] ? "true" : "false");
    }
    buffer_put(xml, "</data></edge>\n");
}

static capstab_status write_document(struct job *job, struct pool *pool,
                                     const capstab_market *market, const char *path,
                                     const bool *matched)
{
    const capstab_graph *graph = market->graph;
    struct buffer xml = {.pool = pool};
    buffer_put(&xml, OPENING);
    buffer_put(&xml, matched ? MATCHED_KEY : "");
    buffer_put(&xml, "  <graph edgedefault=\"undirected\">\n");
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        put_node(&xml, market, v);
        TRY(job_tick(job, 32));
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        put_edge(&xml, graph, e, matched);
        job_progress(job, "writing", e, graph->edge_count);
        TRY(job_tick(job, 32));
    }
    buffer_put(&xml, "  </graph>\n</graphml>\n");
    return output_buffer(job, market, path, &xml);
}

capstab_status capstab_market_write_graphml(capstab_context *context, const capstab_market *market,
                                            const char *path, int32_t matching_count,
                                            const int32_t *matching)
{
    struct job job = job_begin(context);
    REQUIRE(&job, market);
    REQUIRE(&job, path);
    struct pool pool = {0};
    struct deals deals = {0};
    capstab_status status = CAPSTAB_OK;
    if (matching || matching_count != 0)
        status = deals_create_signed(&job, &pool, market->graph, matching_count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = write_document(&job, &pool, market, path, deals.holds);
    pool_release(&pool);
    return status;
}
