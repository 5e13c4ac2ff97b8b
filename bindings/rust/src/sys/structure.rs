// Written by tools/generate. Edit its sources, then run it.

use super::*;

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
