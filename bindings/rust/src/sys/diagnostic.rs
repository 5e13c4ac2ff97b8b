// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_diagnostic);

pub type capstab_part = c_uint;
pub const CAPSTAB_PART_END: capstab_part = 0;
pub const CAPSTAB_PART_TEXT: capstab_part = 1;
pub const CAPSTAB_PART_VERTEX: capstab_part = 2;
pub const CAPSTAB_PART_EDGE: capstab_part = 3;
pub const CAPSTAB_PART_NUMBER: capstab_part = 4;
pub const CAPSTAB_PART_OPTION: capstab_part = 5;
pub const CAPSTAB_PART_SWITCH: capstab_part = 6;

extern "C" {
    pub fn capstab_diagnostic_code(diagnostic: *const capstab_diagnostic) -> *const c_char;
    pub fn capstab_diagnostic_message(diagnostic: *const capstab_diagnostic) -> *const c_char;
    pub fn capstab_diagnostic_file(diagnostic: *const capstab_diagnostic) -> *const c_char;
    pub fn capstab_diagnostic_line(diagnostic: *const capstab_diagnostic) -> i64;
    pub fn capstab_diagnostic_vertex(diagnostic: *const capstab_diagnostic) -> i32;
    pub fn capstab_diagnostic_edge(diagnostic: *const capstab_diagnostic) -> i32;
    pub fn capstab_diagnostic_option(diagnostic: *const capstab_diagnostic) -> *const c_char;
    pub fn capstab_diagnostic_value(diagnostic: *const capstab_diagnostic) -> *const c_char;
    pub fn capstab_diagnostic_part_kind(
        diagnostic: *const capstab_diagnostic,
        index: i32,
    ) -> capstab_part;
    pub fn capstab_diagnostic_part_text(
        diagnostic: *const capstab_diagnostic,
        index: i32,
    ) -> *const c_char;
    pub fn capstab_diagnostic_part_id(diagnostic: *const capstab_diagnostic, index: i32) -> i32;
    pub fn capstab_diagnostic_part_value(
        diagnostic: *const capstab_diagnostic,
        index: i32,
    ) -> *const c_char;
}
