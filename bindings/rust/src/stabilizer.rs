use std::time::Duration;

use crate::ffi::{self, Enum};
use crate::{sys, Context, Graph, GraphRef, Number, NumbersRef, Result, WalkRef};

c_enum! {
    /// How good a stabilizer is.
    Verdict {
        /// The cost is as low as its lower bound.
        Optimal = CAPSTAB_VERDICT_OPTIMAL,
        /// The set works, and a cheaper one may exist.
        Approximate = CAPSTAB_VERDICT_APPROXIMATE,
        /// No set works with the kept deals or the protected players.
        Infeasible = CAPSTAB_VERDICT_INFEASIBLE,
        /// With protected players: no set and no proof in time.
        Unknown = CAPSTAB_VERDICT_UNKNOWN,
    }
}

c_enum! {
    /// The kind of change that a stabilizer makes.
    Action {
        /// Players are blocked from the market.
        Remove = CAPSTAB_ACTION_REMOVE,
        /// Players lose units of capacity.
        Cut = CAPSTAB_ACTION_CUT,
        /// Deals may no longer be made.
        Forbid = CAPSTAB_ACTION_FORBID,
        /// Money is added to kept deals.
        Subsidize = CAPSTAB_ACTION_SUBSIDIZE,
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

    /// The kind of its changes.
    pub fn action(&self) -> Action {
        Action::of(unsafe { sys::capstab_stabilizer_action(self.as_ptr()) })
    }

    /// The vertices that are removed or cut, in increasing order.
    pub fn vertices(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_stabilizer_vertices, self.as_ptr()) }
    }

    /// The edges that are forbidden or subsidized, in increasing order.
    pub fn changed_edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_stabilizer_changed_edges, self.as_ptr()) }
    }

    /// For each changed vertex or edge: the units that are cut, the subsidy, or else 1.
    pub fn amounts(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_stabilizer_amounts(self.as_ptr())) }
    }

    /// The sum of the amounts, each times its player's cost where costs were given.
    pub fn cost(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_stabilizer_cost(self.as_ptr())) }
    }

    /// No stabilizer of this kind costs less.
    pub fn cost_bound(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_stabilizer_cost_bound(self.as_ptr())) }
    }

    /// The part of that bound that [`verify`](Self::verify) checks.
    pub fn certified_bound(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_stabilizer_certified_bound(self.as_ptr())) }
    }

    /// Whether a certificate proves all of the bound, or that there is no set.
    pub fn is_certified(&self) -> bool {
        unsafe { sys::capstab_stabilizer_is_certified(self.as_ptr()) }
    }

    /// From a [`Remedy`](crate::Remedy) that keeps no deals, the best value before the change.
    pub fn value_before(&self) -> Option<Number<'_>> {
        let value = unsafe { sys::capstab_stabilizer_value_before(self.as_ptr()) };
        (!value.is_null()).then(|| unsafe { Number::lent(value) })
    }

    /// No stabilizer of this kind has fewer vertices, units or edges.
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

    /// With a set, the prices that prove the changed market stable, with 0 at removed vertices.
    pub fn prices(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_stabilizer_prices(self.as_ptr())) }
    }

    /// If no change keeps the deals, a feasible augmenting walk that none can end.
    pub fn walk(&self) -> Option<&WalkRef> {
        unsafe { WalkRef::optional(sys::capstab_stabilizer_walk(self.as_ptr())) }
    }

    /// If reasons were asked for, the feasible augmenting walk that the `index`-th change stops.
    pub fn reason(&self, index: usize) -> Option<&WalkRef> {
        let index = i32::try_from(index).ok()?;
        unsafe { WalkRef::optional(sys::capstab_stabilizer_reason(self.as_ptr(), index)) }
    }

    /// Builds the stabilized market. Every id is kept: a removed vertex stays, with capacity 0.
    pub fn apply(&self, cx: &mut Context, graph: &GraphRef) -> Result<Graph> {
        let graph = graph.as_ptr();
        unsafe { cx.make(|cx, out| sys::capstab_stabilizer_apply(cx, graph, self.as_ptr(), out)) }
    }

    /// Checks that the changed market is stable, the cost, any reasons, and the certificate.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_stabilizer_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}
