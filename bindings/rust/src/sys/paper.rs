//! `walk.h`, `structure.h`, `auxiliary.h`, `mids.h`.

use super::*;

opaque!(capstab_walk);

pub const CAPSTAB_WALK_ALTERNATING: u32 = 1;
pub const CAPSTAB_WALK_AUGMENTING: u32 = 2;
pub const CAPSTAB_WALK_FEASIBLE: u32 = 4;
pub const CAPSTAB_WALK_PROPER: u32 = 8;

extern "C" {
    pub fn capstab_walk_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        count: i32,
        vertices: *const i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_free(walk: *mut capstab_walk);
    pub fn capstab_walk_vertices(walk: *const capstab_walk, count: *mut i32) -> *const i32;
    pub fn capstab_walk_edges(walk: *const capstab_walk, count: *mut i32) -> *const i32;
    pub fn capstab_walk_verify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_classify(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut u32,
    ) -> capstab_status;
    pub fn capstab_walk_gain(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_max_epsilon(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_augment(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        epsilon: *const capstab_numbers,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_walk_search(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        start: i32,
        max_length: i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_walk_traceback(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        walk: *const capstab_walk,
        end: i32,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
}

opaque!(capstab_structure);

pub type capstab_shape = c_uint;
pub const CAPSTAB_SHAPE_PATH: capstab_shape = 0;
pub const CAPSTAB_SHAPE_CYCLE: capstab_shape = 1;
pub const CAPSTAB_SHAPE_FLOWER: capstab_shape = 2;
pub const CAPSTAB_SHAPE_BICYCLE: capstab_shape = 3;

extern "C" {
    pub fn capstab_structure_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        walk: *const capstab_walk,
        out: *mut *mut capstab_structure,
    ) -> capstab_status;
    pub fn capstab_structure_free(structure: *mut capstab_structure);
    pub fn capstab_structure_shape(structure: *const capstab_structure) -> capstab_shape;
    pub fn capstab_structure_walk(structure: *const capstab_structure) -> *const capstab_walk;
    pub fn capstab_structure_path(structure: *const capstab_structure) -> *const capstab_walk;
    pub fn capstab_structure_blossom(
        structure: *const capstab_structure,
        index: i32,
    ) -> *const capstab_walk;
    pub fn capstab_structure_root(structure: *const capstab_structure) -> i32;
}

opaque!(capstab_auxiliary);

pub const CAPSTAB_AUXILIARY_MAX_SIZE: i32 = 20_000_000;

extern "C" {
    pub fn capstab_auxiliary_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        matching_count: i32,
        matching: *const i32,
        out: *mut *mut capstab_auxiliary,
    ) -> capstab_status;
    pub fn capstab_auxiliary_free(auxiliary: *mut capstab_auxiliary);
    pub fn capstab_auxiliary_graph(auxiliary: *const capstab_auxiliary) -> *const capstab_graph;
    pub fn capstab_auxiliary_matching(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_vertex_origins(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_edge_origins(
        auxiliary: *const capstab_auxiliary,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_copies(
        auxiliary: *const capstab_auxiliary,
        vertex: i32,
        count: *mut i32,
    ) -> *const i32;
    pub fn capstab_auxiliary_project(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_auxiliary_lift(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        out: *mut *mut capstab_walk,
    ) -> capstab_status;
    pub fn capstab_auxiliary_find_ties(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        walk: *const capstab_walk,
        ties: *mut i32,
    ) -> capstab_status;
    pub fn capstab_auxiliary_find_structure(
        context: *mut capstab_context,
        auxiliary: *const capstab_auxiliary,
        out: *mut *mut capstab_structure,
    ) -> capstab_status;
}

opaque!(capstab_reduction);

pub const CAPSTAB_REDUCTION_MAX_SIZE: i32 = 20_000_000;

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
