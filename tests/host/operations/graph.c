/* The calls of <capstab/graph.h>. */
#include "host/vocabulary.h"

void digest_graph(uint64_t *digest, const capstab_graph *graph)
{
    size_t n = (size_t)capstab_graph_vertex_count(graph);
    size_t m = (size_t)capstab_graph_edge_count(graph);
    digest_bytes(digest, capstab_graph_ends(graph), 2 * m * sizeof(int32_t));
    digest_bytes(digest, capstab_graph_capacities(graph), n * sizeof(int64_t));
    digest_bytes(digest, capstab_graph_scaled_weights(graph, NULL), m * sizeof(int64_t));
    digest_numbers(digest, capstab_graph_weights(graph));
    digest_double(digest, capstab_graph_rounding_error(graph));
    digest_integer(digest, capstab_graph_find_edge(graph, 0, 1) + 1);
}

MAKES(graph, 0, graph,
      capstab_graph_create(C, s->n, s->m, NEED(s->ends), MAY(s->weights), 2, MAY(s->capacities),
                           CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(graph_from_doubles, 0, graph,
      capstab_graph_create_doubles(C, s->n, s->m, NEED(s->ends), MAY(s->doubles),
                                   MAY(s->capacities), CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(graph_from_texts, 0, graph,
      capstab_graph_create_texts(C, s->n, s->m, NEED(s->ends), MAY(s->texts), MAY(s->capacities),
                                 CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(graph_without_vertices, 0, graph,
      capstab_graph_remove_vertices(C, G, 1, NEED(&s->exposed), MAY(IDS(0)), MAY(IDS(1)), OUT))
MAKES(graph_with_capacities, 0, graph,
      capstab_graph_replace_capacities(C, G, MAY(s->capacities), OUT))
MAKES(signed_graph, 0, graph,
      capstab_graph_create_signed(C, s->n, s->m, NEED(s->ends), MAY(s->weights), 2, NULL,
                                  CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(signed_from_doubles, 0, graph,
      capstab_graph_create_signed_doubles(C, s->n, s->m, NEED(s->ends), MAY(s->doubles), NULL,
                                          CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(signed_from_texts, STEEP, graph,
      capstab_graph_create_signed_texts(C, 2, 1, NEED(((int32_t[]){0, 1})),
                                        (const char *[]){"-1.5"}, NULL, CAPSTAB_ROUNDING_ALLOW,
                                        OUT))
