// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_margins);

pub type capstab_subject = c_uint;
pub const CAPSTAB_SUBJECT_PLAYERS: capstab_subject = 0;
pub const CAPSTAB_SUBJECT_DEALS: capstab_subject = 1;

pub type capstab_usage = c_uint;
pub const CAPSTAB_USAGE_UNUSED: capstab_usage = 0;
pub const CAPSTAB_USAGE_CHOSEN: capstab_usage = 1;
pub const CAPSTAB_USAGE_IMPOSSIBLE: capstab_usage = 2;

extern "C" {
    pub fn capstab_margins_solve(
        context: *mut capstab_context,
        graph: *const capstab_graph,
        subject: capstab_subject,
        count: i32,
        items: *const i32,
        out: *mut *mut capstab_margins,
    ) -> capstab_status;
    pub fn capstab_margins_free(margins: *mut capstab_margins);
    pub fn capstab_margins_value(margins: *const capstab_margins) -> *const capstab_numbers;
    pub fn capstab_margins_amounts(margins: *const capstab_margins) -> *const capstab_numbers;
    pub fn capstab_margins_usage(margins: *const capstab_margins, index: i32) -> capstab_usage;
    pub fn capstab_margins_ranking(margins: *const capstab_margins, count: *mut i32) -> *const i32;
}
