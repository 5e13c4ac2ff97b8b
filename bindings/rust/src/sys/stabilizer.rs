// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_stabilizer);

pub const CAPSTAB_STABILIZER_EXPLAIN: u32 = 1;

pub type capstab_verdict = c_uint;
pub const CAPSTAB_VERDICT_OPTIMAL: capstab_verdict = 0;
pub const CAPSTAB_VERDICT_APPROXIMATE: capstab_verdict = 1;
pub const CAPSTAB_VERDICT_INFEASIBLE: capstab_verdict = 2;
pub const CAPSTAB_VERDICT_UNKNOWN: capstab_verdict = 3;

pub type capstab_action = c_uint;
pub const CAPSTAB_ACTION_REMOVE: capstab_action = 0;
pub const CAPSTAB_ACTION_CUT: capstab_action = 1;
pub const CAPSTAB_ACTION_FORBID: capstab_action = 2;
pub const CAPSTAB_ACTION_SUBSIDIZE: capstab_action = 3;

extern "C" {
    pub fn capstab_stabilizer_solve_keeping(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        flags: u32,
        search_seconds: f64,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
    pub fn capstab_stabilizer_solve_paper(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        flags: u32,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
    pub fn capstab_stabilizer_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        search_seconds: f64,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
    pub fn capstab_stabilizer_solve_cutting(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
    pub fn capstab_stabilizer_free(stabilizer: *mut capstab_stabilizer);
    pub fn capstab_stabilizer_verdict(stabilizer: *const capstab_stabilizer) -> capstab_verdict;
    pub fn capstab_stabilizer_action(stabilizer: *const capstab_stabilizer) -> capstab_action;
    pub fn capstab_stabilizer_vertices(
        stabilizer: *const capstab_stabilizer,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_stabilizer_changed_edges(
        stabilizer: *const capstab_stabilizer,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_stabilizer_amounts(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_cost(stabilizer: *const capstab_stabilizer) -> *const capstab_numbers;
    pub fn capstab_stabilizer_cost_bound(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_certified_bound(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_is_certified(stabilizer: *const capstab_stabilizer) -> bool;
    pub fn capstab_stabilizer_lower_bound(stabilizer: *const capstab_stabilizer) -> i32;
    pub fn capstab_stabilizer_edges(
        stabilizer: *const capstab_stabilizer,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_stabilizer_value(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_value_before(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_prices(
        stabilizer: *const capstab_stabilizer,
    ) -> *const capstab_numbers;
    pub fn capstab_stabilizer_walk(stabilizer: *const capstab_stabilizer) -> *const capstab_walk;
    pub fn capstab_stabilizer_reason(
        stabilizer: *const capstab_stabilizer,
        index: i32,
    ) -> *const capstab_walk;
    pub fn capstab_stabilizer_apply(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        stabilizer: *const capstab_stabilizer,
        out: *mut *mut capstab_graph,
    ) -> capstab_status;
    pub fn capstab_stabilizer_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        stabilizer: *const capstab_stabilizer,
    ) -> capstab_status;
}
