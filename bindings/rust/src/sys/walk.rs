// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_walk);

pub const CAPSTAB_WALK_ALTERNATING: u32 = 1;
pub const CAPSTAB_WALK_AUGMENTING: u32 = 2;
pub const CAPSTAB_WALK_FEASIBLE: u32 = 4;
pub const CAPSTAB_WALK_PROPER: u32 = 8;

extern "C" {
    pub fn capstab_walk_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        count: i32,
        vertices: *const i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_free(walk: *mut capstab_walk);
    pub fn capstab_walk_vertices(walk: *const capstab_walk, count: *mut i32) -> *const i32;
    pub fn capstab_walk_edges(walk: *const capstab_walk, count: *mut i32) -> *const i32;
    pub fn capstab_walk_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_classify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut u32,
    ) -> capstab_status;
    pub fn capstab_walk_gain(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_max_epsilon(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_augment(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        epsilon: *const capstab_numbers,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_search(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        start: i32,
        max_length: i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_traceback(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        walk: *const capstab_walk,
        end: i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
}
