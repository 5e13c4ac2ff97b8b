// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_remedy);

pub type capstab_gap_callback = Option<unsafe extern "C" fn(
    data: *mut c_void,
    cost: f64,
    bound: f64,
)>;

extern "C" {
    pub fn capstab_remedy_create(
        context: *mut capstab_context,
        action: capstab_action,
        out: *mut *mut capstab_remedy,
    ) -> capstab_status;
    pub fn capstab_remedy_free(remedy: *mut capstab_remedy);
    pub fn capstab_remedy_set_matching(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        matching_count: i32,
        matching: *const i32,
    ) -> capstab_status;
    pub fn capstab_remedy_set_costs(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        costs: *const capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_remedy_set_protected(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        count: i32,
        vertices: *const i32,
    ) -> capstab_status;
    pub fn capstab_remedy_set_search_seconds(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        seconds: f64,
    ) -> capstab_status;
    pub fn capstab_remedy_set_explain(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        explain: bool,
    ) -> capstab_status;
    pub fn capstab_remedy_set_gap_callback(
        context: *mut capstab_context,
        remedy: *mut capstab_remedy,
        callback: capstab_gap_callback,
        data: *mut c_void,
    ) -> capstab_status;
    pub fn capstab_remedy_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        remedy: *const capstab_remedy,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
}
