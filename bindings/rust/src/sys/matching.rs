// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_matching);

extern "C" {
    pub fn capstab_matching_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_matching,
    ) -> capstab_status;
    pub fn capstab_matching_free(matching: *mut capstab_matching);
    pub fn capstab_matching_edges(matching: *const capstab_matching, count: *mut i32) -> *const i32;
    pub fn capstab_matching_value(matching: *const capstab_matching) -> *const capstab_numbers;
    pub fn capstab_matching_prices(matching: *const capstab_matching) -> *const capstab_numbers;
    pub fn capstab_matching_blossom_prices(
        matching: *const capstab_matching,
    ) -> *const capstab_numbers;
    pub fn capstab_matching_vertex_blossoms(
        matching: *const capstab_matching,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_matching_blossom_parents(
        matching: *const capstab_matching,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_matching_blossom_bases(
        matching: *const capstab_matching,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_matching_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching: *const capstab_matching,
    ) -> capstab_status;
}
