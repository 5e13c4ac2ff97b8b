use crate::{ffi, sys, Context, GraphRef, Number, NumbersRef, Result, WalkRef};

/// The tolerance for [`Outcome::solve_balanced`] if you have no other in mind.
pub const DEFAULT_TOLERANCE: f64 = sys::CAPSTAB_DEFAULT_TOLERANCE;

handle! {
    /// A c-matching with the weight of each deal split into two shares, so that no player has a
    /// better outside option; or the walk that proves that there is no such split.
    Outcome(capstab_outcome, capstab_outcome_free) shows exists, value
}

impl Outcome {
    /// Finds a stable outcome on `matching`, or with `None` on the graph.
    pub fn solve(cx: &mut Context, graph: &GraphRef, matching: Option<&[u32]>) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list_or_maximum(matching)?);
        unsafe { cx.make(|cx, out| sys::capstab_outcome_solve(cx, graph, count, edges, out)) }
    }

    /// Finds a stable outcome in which both ends of each deal get the same surplus over their
    /// outside options, to within `tolerance` (10^-15 to 1) times the largest weight.
    pub fn solve_balanced(
        cx: &mut Context,
        graph: &GraphRef,
        matching: Option<&[u32]>,
        tolerance: f64,
    ) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list_or_maximum(matching)?);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_outcome_solve_balanced(cx, graph, count, edges, tolerance, out)
            })
        }
    }

    /// Whether there is a stable outcome. If not, there are no shares, payoffs or outside options.
    pub fn exists(&self) -> bool {
        unsafe { sys::capstab_outcome_exists(self.as_ptr()) }
    }

    /// The c-matching, in increasing order.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_outcome_edges, self.as_ptr()) }
    }

    /// The weight of that c-matching.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_outcome_value(self.as_ptr())) }
    }

    /// Numbers 2i and 2i + 1 go to the [ends](GraphRef::ends) of the c-matching's i-th edge.
    pub fn shares(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_outcome_shares(self.as_ptr())) }
    }

    /// The sum of each player's shares. These payoffs are in the core.
    pub fn payoffs(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_outcome_payoffs(self.as_ptr())) }
    }

    /// The outside option of each player.
    pub fn outside_options(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_outcome_outside_options(self.as_ptr())) }
    }

    /// The largest difference between the two surpluses of a deal, over the largest weight.
    pub fn residual(&self) -> f64 {
        unsafe { sys::capstab_outcome_residual(self.as_ptr()) }
    }

    /// If no outcome exists, a feasible augmenting walk.
    pub fn walk(&self) -> Option<&WalkRef> {
        unsafe { WalkRef::optional(sys::capstab_outcome_walk(self.as_ptr())) }
    }

    /// Checks that the shares are exactly stable and as balanced as was asked for, or the walk.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_outcome_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}

/// Checks that `shares`, laid out like [`Outcome::shares`], split the deals and are stable. Each
/// condition may be missed by `tolerance` times the largest weight.
pub fn verify_shares(
    cx: &mut Context,
    graph: &GraphRef,
    matching: &[u32],
    shares: &NumbersRef,
    tolerance: f64,
) -> Result<()> {
    verify_with_flags(cx, graph, matching, shares, 0, tolerance)
}

/// Checks the same as [`verify_shares`], and that the shares are balanced.
pub fn verify_balanced_shares(
    cx: &mut Context,
    graph: &GraphRef,
    matching: &[u32],
    shares: &NumbersRef,
    tolerance: f64,
) -> Result<()> {
    verify_with_flags(cx, graph, matching, shares, sys::CAPSTAB_SHARES_BALANCED, tolerance)
}

fn verify_with_flags(
    cx: &mut Context,
    graph: &GraphRef,
    matching: &[u32],
    shares: &NumbersRef,
    flags: u32,
    tolerance: f64,
) -> Result<()> {
    let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
    cx.call(|cx| unsafe {
        sys::capstab_shares_verify(cx, graph, count, edges, shares.as_ptr(), flags, tolerance)
    })
}
