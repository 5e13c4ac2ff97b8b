// Written by tools/generate. Edit its sources, then run it.

use super::*;

pub const CAPSTAB_VERSION: &str = "1.1.0";
pub const CAPSTAB_VERSION_MAJOR: i32 = 1;
pub const CAPSTAB_VERSION_MINOR: i32 = 1;
pub const CAPSTAB_VERSION_PATCH: i32 = 0;

pub type capstab_status = c_uint;
pub const CAPSTAB_OK: capstab_status = 0;
pub const CAPSTAB_ERROR_ARGUMENT: capstab_status = 1;
pub const CAPSTAB_ERROR_INPUT: capstab_status = 2;
pub const CAPSTAB_ERROR_MEMORY: capstab_status = 3;
pub const CAPSTAB_ERROR_LIMIT: capstab_status = 4;
pub const CAPSTAB_ERROR_TIME_LIMIT: capstab_status = 5;
pub const CAPSTAB_ERROR_CANCELLED: capstab_status = 6;
pub const CAPSTAB_ERROR_FILE: capstab_status = 7;
pub const CAPSTAB_ERROR_REJECTED: capstab_status = 8;
pub const CAPSTAB_ERROR_INTERNAL: capstab_status = 9;

extern "C" {
    pub fn capstab_status_text(status: capstab_status) -> *const c_char;
    pub fn capstab_version() -> *const c_char;
}
