use crate::{ffi, sys, Context, GraphRef, Number, NumbersRef, Result, WalkRef};

handle! {
    /// Whether a c-matching is a stable outcome, with the prices or the walk that prove it.
    Stability(capstab_stability, capstab_stability_free) shows is_stable, value
}

impl Stability {
    /// Decides whether `matching` is stable, or with `None` whether the graph is.
    pub fn solve(cx: &mut Context, graph: &GraphRef, matching: Option<&[u32]>) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list_or_maximum(matching)?);
        unsafe { cx.make(|cx, out| sys::capstab_stability_solve(cx, graph, count, edges, out)) }
    }

    /// The verdict.
    pub fn is_stable(&self) -> bool {
        unsafe { sys::capstab_stability_is_stable(self.as_ptr()) }
    }

    /// The c-matching that the verdict is about, in increasing order.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_stability_edges, self.as_ptr()) }
    }

    /// The weight of that c-matching.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_stability_value(self.as_ptr())) }
    }

    /// If stable, the price y of each vertex.
    pub fn prices(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_stability_prices(self.as_ptr())) }
    }

    /// If unstable, a feasible augmenting walk.
    pub fn walk(&self) -> Option<&WalkRef> {
        unsafe { WalkRef::optional(sys::capstab_stability_walk(self.as_ptr())) }
    }

    /// Checks the prices or the walk, and that a computed c-matching has maximum weight.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_stability_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}

/// Checks that `prices` prove `matching` stable.
pub fn verify_prices(
    cx: &mut Context,
    graph: &GraphRef,
    matching: &[u32],
    prices: &NumbersRef,
) -> Result<()> {
    let (count, edges) = ffi::list(matching)?;
    cx.call(|cx| unsafe {
        sys::capstab_prices_verify(cx, graph.as_ptr(), count, edges, prices.as_ptr())
    })
}
