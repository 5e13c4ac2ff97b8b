// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_options);

extern "C" {
    pub fn capstab_options_create(
        context: *mut capstab_context,
        out: *mut *mut capstab_options,
    ) -> capstab_status;
    pub fn capstab_options_free(options: *mut capstab_options);
    pub fn capstab_options_set(
        context: *mut capstab_context,
        options: *mut capstab_options,
        name: *const c_char,
        value: *const c_char,
    ) -> capstab_status;
    pub fn capstab_options_name(index: i32) -> *const c_char;
}
