use std::time::Duration;

use crate::ffi::{self, Enum};
use crate::{sys, Context, Graph, GraphRef, Number, NumbersRef, Result, WalkRef};

c_enum! {
    /// How good a stabilizer is.
    Verdict {
        /// The set is as small as the lower bound.
        Optimal = CAPSTAB_VERDICT_OPTIMAL,
        /// The set works, and a smaller one may exist.
        Approximate = CAPSTAB_VERDICT_APPROXIMATE,
        /// No set keeps the c-matching; the walk proves it.
        Infeasible = CAPSTAB_VERDICT_INFEASIBLE,
    }
}

c_enum! {
    /// What a stabilizer does to each of its vertices.
    Action {
        /// It is blocked from the market.
        Remove = CAPSTAB_ACTION_REMOVE,
        /// It loses one unit of capacity.
        Cut = CAPSTAB_ACTION_CUT,
    }
}

/// Whether to find a [reason](Stabilizer::reason) for each removed vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u32)]
pub enum Explain {
    /// Find the set alone.
    No = 0,
    /// Also find a walk through each of its vertices.
    Yes = sys::CAPSTAB_STABILIZER_EXPLAIN,
}

handle! {
    /// The least that must change for a market to have a stable outcome.
    Stabilizer(capstab_stabilizer, capstab_stabilizer_free) shows verdict, action, vertices, lower_bound
}

impl Stabilizer {
    /// Finds few vertices whose removal leaves a stable graph: the vertex-stabilizer.
    ///
    /// With unit capacities the set is minimum. Otherwise the problem is NP-hard: the call finds a
    /// good set, then spends up to `search` on a smaller one or a proof that there is none.
    pub fn solve(cx: &mut Context, graph: &GraphRef, search: Duration) -> Result<Self> {
        let (graph, seconds) = (graph.as_ptr(), search.as_secs_f64());
        unsafe { cx.make(|cx, out| sys::capstab_stabilizer_solve(cx, graph, seconds, out)) }
    }

    /// Finds the fewest vertices to remove so that `matching` becomes a stable outcome: the
    /// M-vertex-stabilizer.
    ///
    /// The set is minimum when `matching` has maximum weight. Otherwise it is at most twice the
    /// lower bound, and the call spends up to `search` on the true minimum.
    pub fn solve_keeping(
        cx: &mut Context,
        graph: &GraphRef,
        matching: Option<&[u32]>,
        explain: Explain,
        search: Duration,
    ) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list_or_maximum(matching)?);
        let (flags, seconds) = (explain as u32, search.as_secs_f64());
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_stabilizer_solve_keeping(cx, graph, count, edges, flags, seconds, out)
            })
        }
    }

    /// Solves the same problem by the paper's Algorithms 1 and 2 as printed, for small instances.
    pub fn solve_paper(
        cx: &mut Context,
        graph: &GraphRef,
        matching: Option<&[u32]>,
        explain: Explain,
    ) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list_or_maximum(matching)?);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_stabilizer_solve_paper(cx, graph, count, edges, explain as u32, out)
            })
        }
    }

    /// Finds the least total capacity to cut so that the graph is stable: the capacity-stabilizer.
    pub fn solve_cutting(cx: &mut Context, graph: &GraphRef) -> Result<Self> {
        unsafe { cx.make(|cx, out| sys::capstab_stabilizer_solve_cutting(cx, graph.as_ptr(), out)) }
    }

    /// How good the set is.
    pub fn verdict(&self) -> Verdict {
        Verdict::of(unsafe { sys::capstab_stabilizer_verdict(self.as_ptr()) })
    }

    /// Whether its vertices are removed or cut.
    pub fn action(&self) -> Action {
        Action::of(unsafe { sys::capstab_stabilizer_action(self.as_ptr()) })
    }

    /// The vertices that are removed or cut, in increasing order.
    pub fn vertices(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_stabilizer_vertices, self.as_ptr()) }
    }

    /// No stabilizer of this kind has fewer vertices.
    pub fn lower_bound(&self) -> usize {
        unsafe { sys::capstab_stabilizer_lower_bound(self.as_ptr()) as usize }
    }

    /// The c-matching that was kept or found, in increasing order, by the original edge ids.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_stabilizer_edges, self.as_ptr()) }
    }

    /// The weight of that c-matching.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_stabilizer_value(self.as_ptr())) }
    }

    /// Unless infeasible, the prices that prove what remains stable, with 0 at removed vertices.
    pub fn prices(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_stabilizer_prices(self.as_ptr())) }
    }

    /// If infeasible, a feasible augmenting walk through covered vertices only.
    pub fn walk(&self) -> Option<&WalkRef> {
        unsafe { WalkRef::optional(sys::capstab_stabilizer_walk(self.as_ptr())) }
    }

    /// With [`Explain::Yes`], a feasible augmenting walk through the `index`-th removed vertex.
    pub fn reason(&self, index: usize) -> Option<&WalkRef> {
        let index = i32::try_from(index).ok()?;
        unsafe { WalkRef::optional(sys::capstab_stabilizer_reason(self.as_ptr(), index)) }
    }

    /// Builds the stabilized market. Every id is kept: a removed vertex stays, with capacity 0.
    pub fn apply(&self, cx: &mut Context, graph: &GraphRef) -> Result<Graph> {
        let graph = graph.as_ptr();
        unsafe { cx.make(|cx, out| sys::capstab_stabilizer_apply(cx, graph, self.as_ptr(), out)) }
    }

    /// Checks the prices of what remains and any reasons, or the walk of an infeasible result.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_stabilizer_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}
