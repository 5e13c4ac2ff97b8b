use std::fmt;

use crate::ffi::{self, Texts};
use crate::{sys, Context, Result};

lendable_handle! {
    /// A list of exact numbers: weights, prices or payoffs.
    Numbers / NumbersRef(capstab_numbers, capstab_numbers_free)
}

impl Numbers {
    /// The list `values[i]` × 10^-`scale`.
    pub fn from_scaled(cx: &mut Context, values: &[i64], scale: i32) -> Result<Self> {
        let (count, values) = (ffi::count(values.len())?, values.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_numbers_create(cx, count, values, scale, out)) }
    }

    /// Each float means its shortest round-trip decimal, so 0.1 is one tenth.
    pub fn from_floats(cx: &mut Context, values: &[f64]) -> Result<Self> {
        let (count, values) = (ffi::count(values.len())?, values.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_numbers_create_doubles(cx, count, values, out)) }
    }

    /// Reads texts such as "12", "-0.25", "1e-3" or "2/3". Nothing is rounded.
    pub fn from_texts(cx: &mut Context, values: &[&str]) -> Result<Self> {
        let texts = Texts::new(values)?;
        let (count, values) = (ffi::count(values.len())?, texts.pointers().as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_numbers_create_texts(cx, count, values, out)) }
    }
}

impl NumbersRef {
    /// How many numbers there are.
    pub fn len(&self) -> usize {
        unsafe { sys::capstab_numbers_count(self.as_ptr()) as usize }
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// One number, if `index` is in range.
    pub fn get(&self, index: usize) -> Option<Number<'_>> {
        (index < self.len()).then_some(Number { list: self, index: index as i32 })
    }

    /// The numbers in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Number<'_>> + DoubleEndedIterator {
        (0..self.len() as i32).map(|index| Number { list: self, index })
    }

    /// Every number as a float.
    pub fn to_floats(&self) -> Vec<f64> {
        let mut floats = vec![0.0; self.len()];
        unsafe { sys::capstab_numbers_doubles(self.as_ptr(), floats.as_mut_ptr()) };
        floats
    }
}

impl fmt::Debug for NumbersRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// One exact number. It displays as a decimal such as "5.5", or as a fraction such as "2/3" if its
/// decimal never ends. A precision, as in `{:.2}`, displays the rounded float instead.
#[derive(Clone, Copy)]
pub struct Number<'a> {
    list: &'a NumbersRef,
    index: i32,
}

impl Number<'_> {
    /// The number as a float.
    pub fn to_float(self) -> f64 {
        unsafe { sys::capstab_numbers_double(self.list.as_ptr(), self.index) }
    }

    /// The C library lends a single number as a list of one.
    pub(crate) unsafe fn lent(list: *const sys::capstab_numbers) -> Self {
        Self { list: NumbersRef::lent(list), index: 0 }
    }
}

impl fmt::Display for Number<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.precision().is_some() {
            return fmt::Display::fmt(&self.to_float(), f);
        }
        let mut buffer = [0; sys::CAPSTAB_NUMBER_TEXT_SIZE as usize];
        let text = unsafe {
            sys::capstab_numbers_text(
                self.list.as_ptr(),
                self.index,
                buffer.as_mut_ptr(),
                buffer.len(),
            );
            ffi::text(buffer.as_ptr())
        };
        f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for Number<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
