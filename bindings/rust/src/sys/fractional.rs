// Written by tools/generate. Edit its sources, then run it.

use super::*;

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
