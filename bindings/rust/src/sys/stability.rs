// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_stability);

extern "C" {
    pub fn capstab_stability_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        out: *mut *mut capstab_stability,
    ) -> capstab_status;
    pub fn capstab_stability_free(stability: *mut capstab_stability);
    pub fn capstab_stability_is_stable(stability: *const capstab_stability) -> bool;
    pub fn capstab_stability_edges(
        stability: *const capstab_stability,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_stability_value(stability: *const capstab_stability) -> *const capstab_numbers;
    pub fn capstab_stability_prices(stability: *const capstab_stability) -> *const capstab_numbers;
    pub fn capstab_stability_walk(stability: *const capstab_stability) -> *const capstab_walk;
    pub fn capstab_stability_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        stability: *const capstab_stability,
    ) -> capstab_status;
    pub fn capstab_prices_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        prices: *const capstab_numbers,
    ) -> capstab_status;
}
