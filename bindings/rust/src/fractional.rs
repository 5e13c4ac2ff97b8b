use crate::ffi::{self, Enum};
use crate::{sys, Context, GraphRef, Number, NumbersRef, Result, WalkRef};

c_enum! {
    /// A way to solve the LP.
    Engine {
        /// lp_solve up to 1,000 edges, and flow above that.
        Auto = CAPSTAB_ENGINE_AUTO,
        /// The simplex method. Flow answers if it fails the exact check.
        LpSolve = CAPSTAB_ENGINE_LP_SOLVE,
        /// An exact flow in the bipartite double cover.
        Flow = CAPSTAB_ENGINE_FLOW,
    }
}

handle! {
    /// An optimum x of the fractional c-matching LP, in which the edges with x = 1/2 form
    /// vertex-disjoint odd cycles, and an optimal dual.
    Fractional(capstab_fractional, capstab_fractional_free) shows value, engine
}

impl Fractional {
    /// Finds one with the given engine.
    pub fn solve(cx: &mut Context, graph: &GraphRef, engine: Engine) -> Result<Self> {
        let (graph, engine) = (graph.as_ptr(), engine as u32);
        unsafe { cx.make(|cx, out| sys::capstab_fractional_solve(cx, graph, engine, out)) }
    }

    /// Finds one with the fewest odd cycles. There are none exactly when the graph is stable.
    pub fn solve_fewest_cycles(cx: &mut Context, graph: &GraphRef) -> Result<Self> {
        let graph = graph.as_ptr();
        unsafe { cx.make(|cx, out| sys::capstab_fractional_solve_fewest_cycles(cx, graph, out)) }
    }

    /// The optimal value ν_f.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_fractional_value(self.as_ptr())) }
    }

    /// 2x for each edge: 0, 1 or 2.
    pub fn halves(&self) -> &[u8] {
        unsafe {
            ffi::array(|count| sys::capstab_fractional_halves(self.as_ptr(), count))
                .unwrap_or_default()
        }
    }

    /// The price y of each vertex.
    pub fn prices(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_fractional_prices(self.as_ptr())) }
    }

    /// The surplus z = max(0, w - y_u - y_v) of each edge.
    pub fn surpluses(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_fractional_surpluses(self.as_ptr())) }
    }

    /// The odd cycles, as closed walks.
    pub fn cycles(&self) -> impl ExactSizeIterator<Item = &WalkRef> {
        let count = unsafe { sys::capstab_fractional_cycle_count(self.as_ptr()) };
        (0..count)
            .map(|i| unsafe { WalkRef::lent(sys::capstab_fractional_cycle(self.as_ptr(), i)) })
    }

    /// The engine whose answer this is; never [`Engine::Auto`].
    pub fn engine(&self) -> Engine {
        Engine::of(unsafe { sys::capstab_fractional_engine(self.as_ptr()) })
    }

    /// Checks that x and y are optimal for `graph`.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        verify_fractional(cx, graph, self.halves(), self.prices())
    }
}

/// Checks that x = `halves` / 2 and y = `prices` are optimal for the LP and its dual.
pub fn verify_fractional(
    cx: &mut Context,
    graph: &GraphRef,
    halves: &[u8],
    prices: &NumbersRef,
) -> Result<()> {
    let count = ffi::count(halves.len())?;
    cx.call(|cx| unsafe {
        sys::capstab_fractional_verify(cx, graph.as_ptr(), count, halves.as_ptr(), prices.as_ptr())
    })
}
