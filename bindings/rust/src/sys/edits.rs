// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_edits);

extern "C" {
    pub fn capstab_edits_read(
        context: *mut capstab_context,
        market: *mut capstab_market,
        path: *const c_char,
        options: *const capstab_options,
        out: *mut *mut capstab_edits,
    ) -> capstab_status;
    pub fn capstab_edits_free(edits: *mut capstab_edits);
    pub fn capstab_edits_count(edits: *const capstab_edits) -> i32;
    pub fn capstab_edits_line(edits: *const capstab_edits, index: i32) -> i64;
    pub fn capstab_edits_text(edits: *const capstab_edits, index: i32) -> *const c_char;
    pub fn capstab_edits_vertex_name(edits: *const capstab_edits, vertex: i32) -> *const c_char;
    pub fn capstab_edits_apply(
        context: *mut capstab_context,
        live: *mut capstab_live,
        edits: *const capstab_edits,
        index: i32,
    ) -> capstab_status;
}
