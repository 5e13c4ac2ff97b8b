// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_outcome);

pub const CAPSTAB_DEFAULT_TOLERANCE: f64 = 1e-9;
pub const CAPSTAB_SHARES_BALANCED: u32 = 1;

extern "C" {
    pub fn capstab_outcome_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        out: *mut *mut capstab_outcome,
    ) -> capstab_status;
    pub fn capstab_outcome_solve_balanced(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        tolerance: f64,
        out: *mut *mut capstab_outcome,
    ) -> capstab_status;
    pub fn capstab_outcome_free(outcome: *mut capstab_outcome);
    pub fn capstab_outcome_exists(outcome: *const capstab_outcome) -> bool;
    pub fn capstab_outcome_edges(outcome: *const capstab_outcome, count: *mut i32) -> *const i32;
    pub fn capstab_outcome_value(outcome: *const capstab_outcome) -> *const capstab_numbers;
    pub fn capstab_outcome_shares(outcome: *const capstab_outcome) -> *const capstab_numbers;
    pub fn capstab_outcome_payoffs(outcome: *const capstab_outcome) -> *const capstab_numbers;
    pub fn capstab_outcome_outside_options(
        outcome: *const capstab_outcome,
    ) -> *const capstab_numbers;
    pub fn capstab_outcome_residual(outcome: *const capstab_outcome) -> f64;
    pub fn capstab_outcome_walk(outcome: *const capstab_outcome) -> *const capstab_walk;
    pub fn capstab_outcome_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        outcome: *const capstab_outcome,
    ) -> capstab_status;
    pub fn capstab_shares_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        shares: *const capstab_numbers,
        flags: u32,
        tolerance: f64,
    ) -> capstab_status;
}
