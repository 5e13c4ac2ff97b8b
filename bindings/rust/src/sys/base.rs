//! `status.h`, `context.h`, `numbers.h`, `graph.h`, `igraph.h`.

use super::*;

pub const CAPSTAB_VERSION: &str = "1.0.0";
pub const CAPSTAB_VERSION_MAJOR: i32 = 1;
pub const CAPSTAB_VERSION_MINOR: i32 = 0;
pub const CAPSTAB_VERSION_PATCH: i32 = 0;

pub type capstab_status = c_uint;
pub const CAPSTAB_OK: capstab_status = 0;
pub const CAPSTAB_ERROR_ARGUMENT: capstab_status = 1;
pub const CAPSTAB_ERROR_INPUT: capstab_status = 2;
pub const CAPSTAB_ERROR_MEMORY: capstab_status = 3;
pub const CAPSTAB_ERROR_LIMIT: capstab_status = 4;
pub const CAPSTAB_ERROR_TIME_LIMIT: capstab_status = 5;
pub const CAPSTAB_ERROR_CANCELLED: capstab_status = 6;
pub const CAPSTAB_ERROR_FILE: capstab_status = 7;
pub const CAPSTAB_ERROR_REJECTED: capstab_status = 8;
pub const CAPSTAB_ERROR_INTERNAL: capstab_status = 9;

extern "C" {
    pub fn capstab_status_text(status: capstab_status) -> *const c_char;
    pub fn capstab_version() -> *const c_char;
}

opaque!(capstab_context);

pub type capstab_callback =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, fraction: f64) -> i32>;

extern "C" {
    pub fn capstab_context_create(out: *mut *mut capstab_context) -> capstab_status;
    pub fn capstab_context_free(context: *mut capstab_context);
    pub fn capstab_context_message(context: *const capstab_context) -> *const c_char;
    pub fn capstab_context_set_time_limit(
        context: *mut capstab_context,
        seconds: f64,
    ) -> capstab_status;
    pub fn capstab_context_set_callback(
        context: *mut capstab_context,
        callback: capstab_callback,
        data: *mut c_void,
    ) -> capstab_status;
}

opaque!(capstab_numbers);

pub const CAPSTAB_NUMBER_TEXT_SIZE: i32 = 640;

extern "C" {
    pub fn capstab_numbers_create(
        context: *mut capstab_context,
        count: i32,
        values: *const i64,
        scale: i32,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_create_doubles(
        context: *mut capstab_context,
        count: i32,
        values: *const f64,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_create_texts(
        context: *mut capstab_context,
        count: i32,
        values: *const *const c_char,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_free(numbers: *mut capstab_numbers);
    pub fn capstab_numbers_count(numbers: *const capstab_numbers) -> i32;
    pub fn capstab_numbers_double(numbers: *const capstab_numbers, index: i32) -> f64;
    pub fn capstab_numbers_doubles(numbers: *const capstab_numbers, out: *mut f64);
    pub fn capstab_numbers_text(
        numbers: *const capstab_numbers,
        index: i32,
        buffer: *mut c_char,
        size: usize,
    ) -> usize;
}

opaque!(capstab_graph);

pub const CAPSTAB_MAX_VERTICES: i32 = 500_000_000;
pub const CAPSTAB_MAX_EDGES: i32 = 500_000_000;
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
    pub fn capstab_graph_scaled_weights(graph: *const capstab_graph, scale: *mut i32)
        -> *const i64;
    pub fn capstab_graph_rounding_error(graph: *const capstab_graph) -> f64;
    pub fn capstab_graph_find_edge(graph: *const capstab_graph, u: i32, v: i32) -> i32;
}

opaque!(igraph_t, igraph_vector_t, igraph_vector_int_t);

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
