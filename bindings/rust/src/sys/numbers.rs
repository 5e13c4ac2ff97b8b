// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_numbers);

pub const CAPSTAB_NUMBER_TEXT_SIZE: i32 = 640;

extern "C" {
    pub fn capstab_numbers_create(
        context: *mut capstab_context,
        count: i32,
        values: *const i64,
        scale: i32,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_create_doubles(
        context: *mut capstab_context,
        count: i32,
        values: *const f64,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_create_texts(
        context: *mut capstab_context,
        count: i32,
        values: *const *const c_char,
        out: *mut *mut capstab_numbers,
    ) -> capstab_status;
    pub fn capstab_numbers_free(numbers: *mut capstab_numbers);
    pub fn capstab_numbers_count(numbers: *const capstab_numbers) -> i32;
    pub fn capstab_numbers_double(numbers: *const capstab_numbers, index: i32) -> f64;
    pub fn capstab_numbers_doubles(numbers: *const capstab_numbers, out: *mut f64);
    pub fn capstab_numbers_text(
        numbers: *const capstab_numbers,
        index: i32,
        buffer: *mut c_char,
        size: usize,
    ) -> usize;
}
