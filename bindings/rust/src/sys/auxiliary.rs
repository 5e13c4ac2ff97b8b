// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_auxiliary);

pub const CAPSTAB_AUXILIARY_MAX_SIZE: i32 = 20000000;

extern "C" {
    pub fn capstab_auxiliary_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        out: *mut *mut capstab_auxiliary,
    ) -> capstab_status;
    pub fn capstab_auxiliary_free(auxiliary: *mut capstab_auxiliary);
    pub fn capstab_auxiliary_graph(auxiliary: *const capstab_auxiliary) -> *const capstab_graph;
    pub fn capstab_auxiliary_matching(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_vertex_origins(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_edge_origins(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_copies(
        auxiliary: *const capstab_auxiliary,
        vertex: i32,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_project(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_auxiliary_lift(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_auxiliary_find_ties(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        ties: *mut i32,
    ) -> capstab_status;
    pub fn capstab_auxiliary_find_structure(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        out: *mut *mut capstab_structure,
    ) -> capstab_status;
}
