//! The C interface, name for name. The headers in `include/capstab` document it.
//!
//! Every safe type has an `as_ptr` method that gives its handle to these functions.
#![allow(missing_docs, non_camel_case_types)]

use std::marker::{PhantomData, PhantomPinned};
use std::os::raw::{c_char, c_uint, c_void};

/// Declares types that are only ever behind a pointer.
macro_rules! opaque {
    ($($name:ident),+) => {$(
        #[repr(C)]
        #[derive(Debug)]
        pub struct $name([u8; 0], PhantomData<(*mut u8, PhantomPinned)>);
    )+};
}

mod base;
mod files;
mod games;
mod paper;
mod solvers;

pub use self::{base::*, files::*, games::*, paper::*, solvers::*};
