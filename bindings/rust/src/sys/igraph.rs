// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(igraph_t);
opaque!(igraph_vector_int_t);
opaque!(igraph_vector_t);

extern "C" {
    pub fn capstab_graph_create_igraph(
        context: *mut capstab_context,
        source: *const igraph_t,
        weights: *const igraph_vector_t,
        capacities: *const igraph_vector_int_t,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_export_igraph(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        weights: *mut igraph_vector_t,
        capacities: *mut igraph_vector_int_t,
        out: *mut igraph_t,
    ) -> capstab_status;
}
