// Written by tools/generate. Edit its sources, then run it.

use super::*;

extern "C" {
    pub fn capstab_market_write_csv(
        context: *mut capstab_context,
        market: *const capstab_market,
        prefix: *const c_char,
    ) -> capstab_status;
    pub fn capstab_market_write_graphml(
        context: *mut capstab_context,
        market: *const capstab_market,
        path: *const c_char,
        matching_count: i32,
        matching: *const i32,
    ) -> capstab_status;
    pub fn capstab_market_write_edges(
        context: *mut capstab_context,
        market: *const capstab_market,
        path: *const c_char,
        count: i32,
        edges: *const i32,
        column_count: i32,
        headings: *const *const c_char,
        values: *const capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_market_write_vertices(
        context: *mut capstab_context,
        market: *const capstab_market,
        path: *const c_char,
        count: i32,
        vertices: *const i32,
        column_count: i32,
        headings: *const *const c_char,
        values: *const capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_market_write_bytes(
        context: *mut capstab_context,
        market: *const capstab_market,
        path: *const c_char,
        bytes: *const c_void,
        size: usize,
    ) -> capstab_status;
}
