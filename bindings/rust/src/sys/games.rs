//! `outcome.h`, `core.h`.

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

opaque!(capstab_core, capstab_membership);

pub const CAPSTAB_CORE_MAX_PLAYERS: i32 = 24;

extern "C" {
    pub fn capstab_core_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_core,
    ) -> capstab_status;
    pub fn capstab_core_free(core: *mut capstab_core);
    pub fn capstab_core_is_empty(core: *const capstab_core) -> bool;
    pub fn capstab_core_value(core: *const capstab_core) -> *const capstab_numbers;
    pub fn capstab_core_allocation(core: *const capstab_core) -> *const capstab_numbers;
    pub fn capstab_core_multipliers(core: *const capstab_core) -> *const capstab_numbers;
    pub fn capstab_core_coalition_edges(
        core: *const capstab_core,
        index: i32,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_core_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        core: *const capstab_core,
    ) -> capstab_status;
    pub fn capstab_membership_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        allocation: *const capstab_numbers,
        out: *mut *mut capstab_membership,
    ) -> capstab_status;
    pub fn capstab_membership_free(membership: *mut capstab_membership);
    pub fn capstab_membership_is_member(membership: *const capstab_membership) -> bool;
    pub fn capstab_membership_coalition(
        membership: *const capstab_membership,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_membership_edges(
        membership: *const capstab_membership,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_membership_value(
        membership: *const capstab_membership,
    ) -> *const capstab_numbers;
    pub fn capstab_membership_payoff(
        membership: *const capstab_membership,
    ) -> *const capstab_numbers;
    pub fn capstab_membership_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        allocation: *const capstab_numbers,
        membership: *const capstab_membership,
    ) -> capstab_status;
}
