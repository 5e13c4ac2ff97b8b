// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_core);
opaque!(capstab_membership);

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
