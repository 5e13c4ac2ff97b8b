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
mod assignment;
mod auxiliary;
mod context;
mod cooperative;
mod drawing;
mod edits;
mod error;
mod fractional;
mod graph;
mod live;
mod margins;
mod market;
mod matching;
mod mids;
mod numbers;
mod outcome;
mod proof;
mod remedy;
mod stability;
mod stabilizer;
mod structure;
mod walk;

pub use self::assignment::solve_pairs_edges;
pub use self::assignment::solve_pairs_matrix;
pub use self::assignment::Assignment;
pub use self::assignment::Barrier;
pub use self::assignment::Base;
pub use self::assignment::Cause;
pub use self::assignment::Rules;
pub use self::assignment::Sense;
pub use self::assignment::Size;
pub use self::auxiliary::Auxiliary;
pub use self::context::Context;
pub use self::context::Progress;
pub use self::cooperative::Core;
pub use self::cooperative::Membership;
pub use self::drawing::Drawing;
pub use self::drawing::Marks;
pub use self::edits::Edits;
pub use self::error::Diagnostic;
pub use self::error::Error;
pub use self::error::ErrorKind;
pub use self::error::Part;
pub use self::error::Result;
pub use self::fractional::verify_fractional;
pub use self::fractional::Engine;
pub use self::fractional::Fractional;
pub use self::graph::Graph;
pub use self::graph::GraphBuilder;
pub use self::graph::GraphRef;
pub use self::graph::Rounding;
pub use self::graph::Subgraph;
pub use self::live::LiveMarket;
pub use self::margins::Margins;
pub use self::margins::Subject;
pub use self::margins::Usage;
pub use self::market::Market;
pub use self::market::Options;
pub use self::market::Table;
pub use self::market::Tally;
pub use self::matching::Matching;
pub use self::mids::verify_mids;
pub use self::mids::Mids;
pub use self::mids::Reduction;
pub use self::mids::Role;
pub use self::numbers::Number;
pub use self::numbers::Numbers;
pub use self::numbers::NumbersRef;
pub use self::outcome::verify_balanced_shares;
pub use self::outcome::verify_shares;
pub use self::outcome::Outcome;
pub use self::outcome::DEFAULT_TOLERANCE;
pub use self::proof::Audit;
pub use self::proof::Claim;
pub use self::proof::Proof;
pub use self::remedy::Remedy;
pub use self::stability::verify_prices;
pub use self::stability::Stability;
pub use self::stabilizer::Action;
pub use self::stabilizer::Explain;
pub use self::stabilizer::Stabilizer;
pub use self::stabilizer::Verdict;
pub use self::structure::Shape;
pub use self::structure::Structure;
pub use self::walk::Walk;
pub use self::walk::WalkClass;
pub use self::walk::WalkRef;
// tools/generate stops here.

/// The release of the C library that is loaded, such as "1.1.0".
pub fn version() -> &'static str {
    unsafe { ffi::text(sys::capstab_version()) }
}
