// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_live);

extern "C" {
    pub fn capstab_live_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        rounding: capstab_rounding,
        out: *mut *mut capstab_live,
    ) -> capstab_status;
    pub fn capstab_live_free(live: *mut capstab_live);
    pub fn capstab_live_set_signed(
        context: *mut capstab_context,
        live: *mut capstab_live,
        is_signed: bool,
    ) -> capstab_status;
    pub fn capstab_live_set_weight(
        context: *mut capstab_context,
        live: *mut capstab_live,
        u: i32,
        v: i32,
        weight: i64,
        scale: i32,
    ) -> capstab_status;
    pub fn capstab_live_set_weight_double(
        context: *mut capstab_context,
        live: *mut capstab_live,
        u: i32,
        v: i32,
        weight: f64,
    ) -> capstab_status;
    pub fn capstab_live_set_weight_text(
        context: *mut capstab_context,
        live: *mut capstab_live,
        u: i32,
        v: i32,
        weight: *const c_char,
    ) -> capstab_status;
    pub fn capstab_live_remove_edge(
        context: *mut capstab_context,
        live: *mut capstab_live,
        u: i32,
        v: i32,
    ) -> capstab_status;
    pub fn capstab_live_set_capacity(
        context: *mut capstab_context,
        live: *mut capstab_live,
        vertex: i32,
        capacity: i64,
    ) -> capstab_status;
    pub fn capstab_live_add_vertex(
        context: *mut capstab_context,
        live: *mut capstab_live,
        vertex: i32,
        capacity: i64,
    ) -> capstab_status;
    pub fn capstab_live_remove_vertex(
        context: *mut capstab_context,
        live: *mut capstab_live,
        vertex: i32,
    ) -> capstab_status;
    pub fn capstab_live_checkpoint(
        context: *mut capstab_context,
        live: *mut capstab_live,
    ) -> capstab_status;
    pub fn capstab_live_undo(
        context: *mut capstab_context,
        live: *mut capstab_live,
    ) -> capstab_status;
    pub fn capstab_live_commit(
        context: *mut capstab_context,
        live: *mut capstab_live,
    ) -> capstab_status;
    pub fn capstab_live_checkpoint_count(live: *const capstab_live) -> i32;
    pub fn capstab_live_vertex_count(live: *const capstab_live) -> i32;
    pub fn capstab_live_edge_count(live: *const capstab_live) -> i32;
    pub fn capstab_live_capacity(live: *const capstab_live, vertex: i32) -> i64;
    pub fn capstab_live_weight(
        live: *const capstab_live,
        u: i32,
        v: i32,
        weight: *mut i64,
        scale: *mut i32,
    ) -> bool;
    pub fn capstab_live_rounding_error(live: *const capstab_live) -> f64;
    pub fn capstab_live_value(live: *const capstab_live) -> *const capstab_numbers;
    pub fn capstab_live_fractional_value(live: *const capstab_live) -> *const capstab_numbers;
    pub fn capstab_live_is_stable(live: *const capstab_live) -> bool;
    pub fn capstab_live_partners(
        live: *const capstab_live,
        vertex: i32,
        partners: *mut i32,
        size: i32,
    ) -> i32;
    pub fn capstab_live_copy_prices(
        context: *mut capstab_context,
        live: *const capstab_live,
        count: i32,
        vertices: *const i32,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_live_to_graph(
        context: *mut capstab_context,
        live: *const capstab_live,
        vertex_map: *mut i32,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_live_to_matching(
        context: *mut capstab_context,
        live: *const capstab_live,
        out: *mut *mut capstab_matching,
    ) -> capstab_status;
}
