// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_drawing);

pub const CAPSTAB_MARK_REMOVED: u32 = 1;
pub const CAPSTAB_MARK_CUT: u32 = 2;
pub const CAPSTAB_MARK_MEMBER: u32 = 4;
pub const CAPSTAB_MARK_KEPT: u32 = 8;
pub const CAPSTAB_MARK_HALF: u32 = 16;
pub const CAPSTAB_MARK_WALK: u32 = 32;
pub const CAPSTAB_MARK_FORBIDDEN: u32 = 64;
pub const CAPSTAB_MARK_SUBSIDIZED: u32 = 128;

extern "C" {
    pub fn capstab_drawing_create(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        title: *const c_char,
        names: *const *const c_char,
        vertex_marks: *const u8,
        edge_marks: *const u8,
        amounts: *const capstab_numbers,
        amount_name: *const c_char,
        max_vertices: i32,
        out: *mut *mut capstab_drawing,
    ) -> capstab_status;
    pub fn capstab_drawing_create_with_changes(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        title: *const c_char,
        names: *const *const c_char,
        vertex_marks: *const u8,
        edge_marks: *const u8,
        changes: *const capstab_numbers,
        amounts: *const capstab_numbers,
        amount_name: *const c_char,
        max_vertices: i32,
        out: *mut *mut capstab_drawing,
    ) -> capstab_status;
    pub fn capstab_drawing_free(drawing: *mut capstab_drawing);
    pub fn capstab_drawing_dot(drawing: *const capstab_drawing) -> *const c_char;
}
