// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_graph);

pub const CAPSTAB_MAX_VERTICES: i32 = 500000000;
pub const CAPSTAB_MAX_EDGES: i32 = 500000000;
pub const CAPSTAB_MAXIMUM_MATCHING: i32 = -1;

pub type capstab_rounding = c_uint;
pub const CAPSTAB_ROUNDING_ALLOW: capstab_rounding = 0;
pub const CAPSTAB_ROUNDING_REFUSE: capstab_rounding = 1;

extern "C" {
    pub fn capstab_graph_create(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const i64,
        scale: i32,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_create_doubles(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const f64,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_create_texts(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const *const c_char,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_create_signed(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const i64,
        scale: i32,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_create_signed_doubles(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const f64,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_create_signed_texts(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const *const c_char,
        capacities: *const i64,
        rounding: capstab_rounding,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_remove_vertices(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        count: i32,
        vertices: *const i32,
        vertex_map: *mut i32,
        edge_map: *mut i32,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_replace_capacities(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        capacities: *const i64,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_graph_free(graph: *mut capstab_graph);
    pub fn capstab_graph_vertex_count(graph: *const capstab_graph) -> i32;
    pub fn capstab_graph_edge_count(graph: *const capstab_graph) -> i32;
    pub fn capstab_graph_ends(graph: *const capstab_graph) -> *const i32;
    pub fn capstab_graph_capacities(graph: *const capstab_graph) -> *const i64;
    pub fn capstab_graph_weights(graph: *const capstab_graph) -> *const capstab_numbers;
    pub fn capstab_graph_scaled_weights(graph: *const capstab_graph, scale: *mut i32) -> *const i64;
    pub fn capstab_graph_rounding_error(graph: *const capstab_graph) -> f64;
    pub fn capstab_graph_find_edge(graph: *const capstab_graph, u: i32, v: i32) -> i32;
}
