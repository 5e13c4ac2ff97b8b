// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_reduction);

pub const CAPSTAB_REDUCTION_MAX_SIZE: i32 = 20000000;

pub type capstab_role = c_uint;
pub const CAPSTAB_ROLE_ORIGINAL: capstab_role = 0;
pub const CAPSTAB_ROLE_V1: capstab_role = 1;
pub const CAPSTAB_ROLE_V2: capstab_role = 2;
pub const CAPSTAB_ROLE_V3: capstab_role = 3;
pub const CAPSTAB_ROLE_V4: capstab_role = 4;
pub const CAPSTAB_ROLE_E1: capstab_role = 5;
pub const CAPSTAB_ROLE_E2: capstab_role = 6;
pub const CAPSTAB_ROLE_E3: capstab_role = 7;
pub const CAPSTAB_ROLE_E4: capstab_role = 8;
pub const CAPSTAB_ROLE_E5: capstab_role = 9;

extern "C" {
    pub fn capstab_reduction_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        out: *mut *mut capstab_reduction,
    ) -> capstab_status;
    pub fn capstab_reduction_free(reduction: *mut capstab_reduction);
    pub fn capstab_reduction_graph(reduction: *const capstab_reduction) -> *const capstab_graph;
    pub fn capstab_reduction_roles(
        reduction: *const capstab_reduction,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_reduction_origins(
        reduction: *const capstab_reduction,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_reduction_indices(
        reduction: *const capstab_reduction,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_reduction_to_stabilizer(
        context: *mut capstab_context,
        reduction: *const capstab_reduction,
        count: i32,
        vertices: *const i32,
        out: *mut *mut capstab_stabilizer,
    ) -> capstab_status;
    pub fn capstab_reduction_to_set(
        context: *mut capstab_context,
        reduction: *const capstab_reduction,
        count: i32,
        vertices: *const i32,
        set: *mut i32,
        set_size: *mut i32,
    ) -> capstab_status;
    pub fn capstab_mids_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        search_seconds: f64,
        set: *mut i32,
        set_size: *mut i32,
        lower_bound: *mut i32,
    ) -> capstab_status;
    pub fn capstab_mids_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        count: i32,
        vertices: *const i32,
    ) -> capstab_status;
}
