// Written by tools/generate. Edit its sources, then run it.
//! The C interface, name for name. The headers in `include/capstab` document it.
//!
//! Every safe type has an `as_ptr` method that gives its handle to these functions.
#![allow(missing_docs, non_camel_case_types)]

use std::marker::{PhantomData, PhantomPinned};
use std::os::raw::{c_char, c_uint, c_void};

/// Declares a type that is only ever behind a pointer.
macro_rules! opaque {
    ($name:ident) => {
        #[repr(C)]
        #[derive(Debug)]
        pub struct $name([u8; 0], PhantomData<(*mut u8, PhantomPinned)>);
    };
}

mod assignment;
mod auxiliary;
mod context;
mod core;
mod diagnostic;
mod drawing;
mod edits;
mod fractional;
mod graph;
mod igraph;
mod live;
mod margins;
mod market;
mod matching;
mod mids;
mod numbers;
mod options;
mod outcome;
mod proof;
mod remedy;
mod stability;
mod stabilizer;
mod status;
mod structure;
mod walk;
mod write;

pub use self::assignment::*;
pub use self::auxiliary::*;
pub use self::context::*;
pub use self::core::*;
pub use self::diagnostic::*;
pub use self::drawing::*;
pub use self::edits::*;
pub use self::fractional::*;
pub use self::graph::*;
pub use self::igraph::*;
pub use self::live::*;
pub use self::margins::*;
pub use self::market::*;
pub use self::matching::*;
pub use self::mids::*;
pub use self::numbers::*;
pub use self::options::*;
pub use self::outcome::*;
pub use self::proof::*;
pub use self::remedy::*;
pub use self::stability::*;
pub use self::stabilizer::*;
pub use self::status::*;
pub use self::structure::*;
pub use self::walk::*;
pub use self::write::*;
