//! `matching.h`, `fractional.h`, `stability.h`, `stabilizer.h`.

use super::*;

opaque!(capstab_matching);

extern "C" {
    pub fn capstab_matching_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_matching,
    ) -> capstab_status;
    pub fn capstab_matching_free(matching: *mut capstab_matching);
    pub fn capstab_matching_edges(matching: *const capstab_matching, count: *mut i32)
        -> *const i32;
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

opaque!(capstab_fractional);

pub type capstab_engine = c_uint;
pub const CAPSTAB_ENGINE_AUTO: capstab_engine = 0;
pub const CAPSTAB_ENGINE_LP_SOLVE: capstab_engine = 1;
pub const CAPSTAB_ENGINE_FLOW: capstab_engine = 2;

extern "C" {
    pub fn capstab_fractional_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        engine: capstab_engine,
        out: *mut *mut capstab_fractional,
    ) -> capstab_status;
    pub fn capstab_fractional_solve_fewest_cycles(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_fractional,
    ) -> capstab_status;
    pub fn capstab_fractional_free(fractional: *mut capstab_fractional);
    pub fn capstab_fractional_value(
        fractional: *const capstab_fractional,
    ) -> *const capstab_numbers;
    pub fn capstab_fractional_halves(
        fractional: *const capstab_fractional,
        count: *mut i32,
    ) -> *const u8;
    pub fn capstab_fractional_prices(
        fractional: *const capstab_fractional,
    ) -> *const capstab_numbers;
    pub fn capstab_fractional_surpluses(
        fractional: *const capstab_fractional,
    ) -> *const capstab_numbers;
    pub fn capstab_fractional_cycle_count(fractional: *const capstab_fractional) -> i32;
    pub fn capstab_fractional_cycle(
        fractional: *const capstab_fractional,
        index: i32,
    ) -> *const capstab_walk;
    pub fn capstab_fractional_engine(fractional: *const capstab_fractional) -> capstab_engine;
    pub fn capstab_fractional_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        count: i32,
        halves: *const u8,
        prices: *const capstab_numbers,
    ) -> capstab_status;
}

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

opaque!(capstab_stabilizer);

pub const CAPSTAB_STABILIZER_EXPLAIN: u32 = 1;

pub type capstab_verdict = c_uint;
pub const CAPSTAB_VERDICT_OPTIMAL: capstab_verdict = 0;
pub const CAPSTAB_VERDICT_APPROXIMATE: capstab_verdict = 1;
pub const CAPSTAB_VERDICT_INFEASIBLE: capstab_verdict = 2;

pub type capstab_action = c_uint;
pub const CAPSTAB_ACTION_REMOVE: capstab_action = 0;
pub const CAPSTAB_ACTION_CUT: capstab_action = 1;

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
    pub fn capstab_stabilizer_lower_bound(stabilizer: *const capstab_stabilizer) -> i32;
    pub fn capstab_stabilizer_edges(
        stabilizer: *const capstab_stabilizer,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_stabilizer_value(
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
