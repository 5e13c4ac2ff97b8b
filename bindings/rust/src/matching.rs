use crate::{ffi, sys, Context, GraphRef, Number, NumbersRef, Result};

handle! {
    /// A c-matching of maximum weight, with the dual of the blossom LP that proves it.
    Matching(capstab_matching, capstab_matching_free) shows value, edges
}

impl Matching {
    /// Finds one, in O(n + m) memory whatever the capacities.
    pub fn solve(cx: &mut Context, graph: &GraphRef) -> Result<Self> {
        unsafe { cx.make(|cx, out| sys::capstab_matching_solve(cx, graph.as_ptr(), out)) }
    }

    /// The edges, in increasing order.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_matching_edges, self.as_ptr()) }
    }

    /// The total weight ν.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_matching_value(self.as_ptr())) }
    }

    /// The dual value y of each vertex.
    pub fn prices(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_matching_prices(self.as_ptr())) }
    }

    /// The dual value of each blossom.
    pub fn blossom_prices(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_matching_blossom_prices(self.as_ptr())) }
    }

    /// For each vertex, the smallest blossom that holds it.
    pub fn vertex_blossoms(&self) -> Vec<Option<u32>> {
        unsafe { ffi::optional_ids(sys::capstab_matching_vertex_blossoms, self.as_ptr()) }
    }

    /// For each blossom, the smallest blossom around it, which has a smaller index.
    pub fn blossom_parents(&self) -> Vec<Option<u32>> {
        unsafe { ffi::optional_ids(sys::capstab_matching_blossom_parents, self.as_ptr()) }
    }

    /// For each blossom, its base edge, unless it has one unit of unused capacity instead.
    pub fn blossom_bases(&self) -> Vec<Option<u32>> {
        unsafe { ffi::optional_ids(sys::capstab_matching_blossom_bases, self.as_ptr()) }
    }

    /// Checks from the dual alone that this is a maximum-weight c-matching of `graph`.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_matching_verify(cx, graph.as_ptr(), self.as_ptr()) })
    }
}
