//! Exact solvers for capacitated matching games, with a proof for every answer.
//!
//! Players are vertices with capacities, and deals are edges with weights. Both are numbered from
//! 0. A c-matching is a slice of edge ids; where it is optional, `None` stands for one of maximum
//! weight. Every call that can fail takes a [`Context`] first.
//!
//! ```
//! use capstab::{Context, Graph, Outcome, Stability, Stabilizer};
//!
//! let cx = &mut Context::new();
//! let triangle = Graph::builder(3, &[[0, 1], [1, 2], [0, 2]]).weights(&[4, 3, 3]).build(cx)?;
//! assert!(!Stability::solve(cx, &triangle, None)?.is_stable());
//!
//! let cut = Stabilizer::solve_cutting(cx, &triangle)?;
//! let market = cut.apply(cx, &triangle)?;
//! let outcome = Outcome::solve(cx, &market, Some(cut.edges()))?;
//! assert_eq!(cut.vertices(), [2]);
//! assert_eq!(outcome.value().to_string(), "4");
//! # Ok::<(), capstab::Error>(())
//! ```
//!
//! Results outlive their graph, and threads may share them. What a result lends does not outlive
//! the result:
//!
//! ```compile_fail,E0505
//! # use capstab::{Context, Graph, Matching};
//! # let cx = &mut Context::new();
//! # let graph = Graph::builder(2, &[[0, 1]]).build(cx).unwrap();
//! let matching = Matching::solve(cx, &graph).unwrap();
//! let prices = matching.prices();
//! drop(matching);
//! println!("{prices:?}");
//! ```
#![warn(missing_docs, missing_debug_implementations)]

#[macro_use]
mod ffi;
#[rustfmt::skip]
pub mod sys;

// tools/generate writes from here.
mod auxiliary;
mod context;
mod cooperative;
mod drawing;
mod error;
mod fractional;
mod graph;
mod market;
mod matching;
mod mids;
mod numbers;
mod outcome;
mod stability;
mod stabilizer;
mod structure;
mod walk;

pub use self::auxiliary::*;
pub use self::context::*;
pub use self::cooperative::*;
pub use self::drawing::*;
pub use self::error::*;
pub use self::fractional::*;
pub use self::graph::*;
pub use self::market::*;
pub use self::matching::*;
pub use self::mids::*;
pub use self::numbers::*;
pub use self::outcome::*;
pub use self::stability::*;
pub use self::stabilizer::*;
pub use self::structure::*;
pub use self::walk::*;
// tools/generate stops here.

/// The release of the C library that is loaded, such as "1.0.0".
pub fn version() -> &'static str {
    unsafe { ffi::text(sys::capstab_version()) }
}
