// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_rules);
opaque!(capstab_assignment);

pub type capstab_sense = c_uint;
pub const CAPSTAB_SENSE_MAXIMIZE: capstab_sense = 0;
pub const CAPSTAB_SENSE_MINIMIZE: capstab_sense = 1;

pub type capstab_size = c_uint;
pub const CAPSTAB_SIZE_DEFAULT: capstab_size = 0;
pub const CAPSTAB_SIZE_FREE: capstab_size = 1;
pub const CAPSTAB_SIZE_MAX: capstab_size = 2;
pub const CAPSTAB_SIZE_FULL: capstab_size = 3;
pub const CAPSTAB_SIZE_EXACT: capstab_size = 4;

pub type capstab_cause = c_uint;
pub const CAPSTAB_CAUSE_NONE: capstab_cause = 0;
pub const CAPSTAB_CAUSE_REQUIRED: capstab_cause = 1;
pub const CAPSTAB_CAUSE_MINIMUMS: capstab_cause = 2;
pub const CAPSTAB_CAUSE_TOO_MANY: capstab_cause = 3;
pub const CAPSTAB_CAUSE_TOO_FEW: capstab_cause = 4;

pub type capstab_barrier = c_uint;
pub const CAPSTAB_BARRIER_NONE: capstab_barrier = 0;
pub const CAPSTAB_BARRIER_NEEDY: capstab_barrier = 1;
pub const CAPSTAB_BARRIER_BOTTLENECK: capstab_barrier = 2;
pub const CAPSTAB_BARRIER_ODD: capstab_barrier = 3;

extern "C" {
    pub fn capstab_rules_create(
        context: *mut capstab_context,
        out: *mut *mut capstab_rules,
    ) -> capstab_status;
    pub fn capstab_rules_free(rules: *mut capstab_rules);
    pub fn capstab_rules_set_sense(
        context: *mut capstab_context,
        rules: *mut capstab_rules,
        sense: capstab_sense,
    ) -> capstab_status;
    pub fn capstab_rules_set_size(
        context: *mut capstab_context,
        rules: *mut capstab_rules,
        size: capstab_size,
        count: i64,
    ) -> capstab_status;
    pub fn capstab_rules_set_minimums(
        context: *mut capstab_context,
        rules: *mut capstab_rules,
        vertex_count: i32,
        minimums: *const i64,
    ) -> capstab_status;
    pub fn capstab_rules_set_required(
        context: *mut capstab_context,
        rules: *mut capstab_rules,
        count: i32,
        edges: *const i32,
    ) -> capstab_status;
    pub fn capstab_rules_set_forbidden(
        context: *mut capstab_context,
        rules: *mut capstab_rules,
        count: i32,
        edges: *const i32,
    ) -> capstab_status;
    pub fn capstab_assignment_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        rules: *const capstab_rules,
        out: *mut *mut capstab_assignment,
    ) -> capstab_status;
    pub fn capstab_assignment_free(assignment: *mut capstab_assignment);
    pub fn capstab_assignment_cause(assignment: *const capstab_assignment) -> capstab_cause;
    pub fn capstab_assignment_edges(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_assignment_value(
        assignment: *const capstab_assignment,
    ) -> *const capstab_numbers;
    pub fn capstab_assignment_reason(assignment: *const capstab_assignment) -> *const c_char;
    pub fn capstab_assignment_players(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_assignment_shortfalls(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i64;
    pub fn capstab_assignment_barrier(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const u8;
    pub fn capstab_assignment_prices(
        assignment: *const capstab_assignment,
    ) -> *const capstab_numbers;
    pub fn capstab_assignment_size_price(
        assignment: *const capstab_assignment,
    ) -> *const capstab_numbers;
    pub fn capstab_assignment_blossom_prices(
        assignment: *const capstab_assignment,
    ) -> *const capstab_numbers;
    pub fn capstab_assignment_vertex_blossoms(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_assignment_blossom_parents(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_assignment_blossom_bases(
        assignment: *const capstab_assignment,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_assignment_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        rules: *const capstab_rules,
        assignment: *const capstab_assignment,
    ) -> capstab_status;
    pub fn capstab_pairs_solve_matrix(
        context: *mut capstab_context,
        row_count: i32,
        column_count: i32,
        weights: *const f64,
        sense: capstab_sense,
        columns: *mut i32,
    ) -> capstab_status;
    pub fn capstab_pairs_solve_edges(
        context: *mut capstab_context,
        vertex_count: i32,
        edge_count: i32,
        ends: *const i32,
        weights: *const f64,
        tails: *const f64,
        sense: capstab_sense,
        size: capstab_size,
        edges: *mut i32,
    ) -> capstab_status;
}
