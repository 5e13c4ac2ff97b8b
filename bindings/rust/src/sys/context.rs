// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_context);

pub type capstab_callback = Option<unsafe extern "C" fn(
    data: *mut c_void,
    stage: *const c_char,
    fraction: f64,
) -> i32>;

extern "C" {
    pub fn capstab_context_create(out: *mut *mut capstab_context) -> capstab_status;
    pub fn capstab_context_free(context: *mut capstab_context);
    pub fn capstab_context_message(context: *const capstab_context) -> *const c_char;
    pub fn capstab_context_diagnostic(context: *const capstab_context) -> *const capstab_diagnostic;
    pub fn capstab_context_set_time_limit(
        context: *mut capstab_context,
        seconds: f64,
    ) -> capstab_status;
    pub fn capstab_context_set_threads(context: *mut capstab_context, count: i32) -> capstab_status;
    pub fn capstab_context_set_callback(
        context: *mut capstab_context,
        callback: capstab_callback,
        data: *mut c_void,
    ) -> capstab_status;
}
