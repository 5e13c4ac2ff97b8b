// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_market);

pub type capstab_table = c_uint;
pub const CAPSTAB_TABLE_MATCHING: capstab_table = 0;
pub const CAPSTAB_TABLE_ALLOCATION: capstab_table = 1;
pub const CAPSTAB_TABLE_SHARES: capstab_table = 2;
pub const CAPSTAB_TABLE_COSTS: capstab_table = 3;
pub const CAPSTAB_TABLE_PROTECTED: capstab_table = 4;
pub const CAPSTAB_TABLE_MINIMUMS: capstab_table = 5;
pub const CAPSTAB_TABLE_REQUIRED: capstab_table = 6;
pub const CAPSTAB_TABLE_FORBIDDEN: capstab_table = 7;

pub type capstab_tally = c_uint;
pub const CAPSTAB_TALLY_RECORDS: capstab_tally = 0;
pub const CAPSTAB_TALLY_MERGED: capstab_tally = 1;
pub const CAPSTAB_TALLY_SELF_LOOPS: capstab_tally = 2;
pub const CAPSTAB_TALLY_NEGATIVE: capstab_tally = 3;
pub const CAPSTAB_TALLY_WEIGHTLESS: capstab_tally = 4;
pub const CAPSTAB_TALLY_ONE_WAY: capstab_tally = 5;

extern "C" {
    pub fn capstab_market_read(
        context: *mut capstab_context,
        path: *const c_char,
        capacities: *const c_char,
        options: *const capstab_options,
        out: *mut *mut capstab_market,
    ) -> capstab_status;
    pub fn capstab_market_parse(
        context: *mut capstab_context,
        bytes: *const c_void,
        size: usize,
        capacities: *const c_void,
        capacities_size: usize,
        options: *const capstab_options,
        out: *mut *mut capstab_market,
    ) -> capstab_status;
    pub fn capstab_market_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        names: *const *const c_char,
        origin: *const capstab_market,
        out: *mut *mut capstab_market,
    ) -> capstab_status;
    pub fn capstab_market_free(market: *mut capstab_market);
    pub fn capstab_market_read_table(
        context: *mut capstab_context,
        market: *mut capstab_market,
        table: capstab_table,
        path: *const c_char,
        options: *const capstab_options,
    ) -> capstab_status;
    pub fn capstab_market_parse_table(
        context: *mut capstab_context,
        market: *mut capstab_market,
        table: capstab_table,
        bytes: *const c_void,
        size: usize,
        options: *const capstab_options,
    ) -> capstab_status;
    pub fn capstab_market_graph(market: *const capstab_market) -> *const capstab_graph;
    pub fn capstab_market_names(market: *const capstab_market) -> *const *const c_char;
    pub fn capstab_market_labels(market: *const capstab_market) -> *const *const c_char;
    pub fn capstab_market_side(market: *const capstab_market, vertex: i32) -> i32;
    pub fn capstab_market_find_vertex(market: *const capstab_market, name: *const c_char) -> i32;
    pub fn capstab_market_matching(market: *const capstab_market, count: *mut i32) -> *const i32;
    pub fn capstab_market_allocation(market: *const capstab_market) -> *const capstab_numbers;
    pub fn capstab_market_shares(market: *const capstab_market) -> *const capstab_numbers;
    pub fn capstab_market_costs(market: *const capstab_market) -> *const capstab_numbers;
    pub fn capstab_market_minimums(market: *const capstab_market) -> *const i64;
    pub fn capstab_market_protected(market: *const capstab_market, count: *mut i32) -> *const i32;
    pub fn capstab_market_required(market: *const capstab_market, count: *mut i32) -> *const i32;
    pub fn capstab_market_forbidden(market: *const capstab_market, count: *mut i32) -> *const i32;
    pub fn capstab_market_format(market: *const capstab_market) -> *const c_char;
    pub fn capstab_market_weight_column(market: *const capstab_market) -> *const c_char;
    pub fn capstab_market_columns(market: *const capstab_market, count: *mut i32) -> *const i32;
    pub fn capstab_market_tally(market: *const capstab_market, tally: capstab_tally) -> i64;
    pub fn capstab_market_account(market: *const capstab_market) -> *const c_char;
    pub fn capstab_market_notes(market: *const capstab_market) -> *const c_char;
    pub fn capstab_market_diagnostic(
        market: *const capstab_market,
        index: i32,
    ) -> *const capstab_diagnostic;
}
