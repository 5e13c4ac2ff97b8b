use crate::{ffi, sys, Context, GraphRef, Number, NumbersRef, Result};

handle! {
    /// An allocation of ν(V) that no coalition blocks, or the proof that there is none.
    Core(capstab_core, capstab_core_free) shows is_empty, value
}

impl Core {
    /// Decides whether the core is empty, at any size if the graph is stable or has unit capacities.
    /// Otherwise the time is exponential in the size of the unstable components, and one of more
    /// than [`sys::CAPSTAB_CORE_MAX_PLAYERS`] players is refused.
    pub fn solve(cx: &mut Context, graph: &GraphRef) -> Result<Self> {
        unsafe { cx.make(|cx, out| sys::capstab_core_solve(cx, graph.as_ptr(), out)) }
    }

    /// The verdict.
    pub fn is_empty(&self) -> bool {
        unsafe { sys::capstab_core_is_empty(self.as_ptr()) }
    }

    /// The worth ν(V) of all players together.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_core_value(self.as_ptr())) }
    }

    /// Unless the core is empty, the payoff of each player, which can be a fraction such as 2/3.
    pub fn allocation(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_core_allocation(self.as_ptr())) }
    }

    /// If the core is empty, a multiplier λ > 0 for each coalition of the proof. The multipliers
    /// at each player add up to at most 1, and yet Σ λ_S ν(S) > ν(V).
    pub fn multipliers(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_core_multipliers(self.as_ptr())) }
    }

    /// The c-matching of the `index`-th coalition of the proof. It covers that coalition's players.
    pub fn coalition_edges(&self, index: usize) -> Option<&[u32]> {
        let index = i32::try_from(index).ok()?;
        unsafe {
            ffi::array(|count| {
                sys::capstab_core_coalition_edges(self.as_ptr(), index, count).cast()
            })
        }
    }

    /// Checks the proof of emptiness, or the allocation.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_core_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}

handle! {
    /// Whether an allocation is in the core, with a blocking coalition if it is not.
    Membership(capstab_membership, capstab_membership_free) shows is_member, coalition
}

impl Membership {
    /// Tests `allocation`, which has a payoff for each player. At worst, the time is exponential in
    /// the size of the components.
    pub fn solve(cx: &mut Context, graph: &GraphRef, allocation: &NumbersRef) -> Result<Self> {
        let (graph, allocation) = (graph.as_ptr(), allocation.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_membership_solve(cx, graph, allocation, out)) }
    }

    /// The verdict.
    pub fn is_member(&self) -> bool {
        unsafe { sys::capstab_membership_is_member(self.as_ptr()) }
    }

    /// A blocking coalition, in increasing order. It has no players if the allocation is a member,
    /// or if it hands out more than ν(V) and no blocking coalition is found.
    pub fn coalition(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_membership_coalition, self.as_ptr()) }
    }

    /// The c-matching with which that coalition does better on its own, in increasing order.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_membership_edges, self.as_ptr()) }
    }

    /// The weight of that c-matching; ν(V) if there is no blocking coalition.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_membership_value(self.as_ptr())) }
    }

    /// What the allocation pays that coalition; what it pays everybody if there is none.
    pub fn payoff(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_membership_payoff(self.as_ptr())) }
    }

    /// Checks the verdict on `allocation`.
    pub fn verify(
        &self,
        cx: &mut Context,
        graph: &GraphRef,
        allocation: &NumbersRef,
    ) -> Result<()> {
        cx.call(|cx| unsafe {
            sys::capstab_membership_verify(cx, graph.as_ptr(), allocation.as_ptr(), self.as_ptr())
        })
    }
}
