/* The calls of <capstab/igraph.h>. */
#include "host/vocabulary.h"

MAKES(graph_from_igraph, 0, graph,
      capstab_graph_create_igraph(C, NEED(&s->igraph), NULL, NULL, CAPSTAB_ROUNDING_ALLOW, OUT))
