use std::ptr::null_mut;

use crate::{ffi, sys, Context, Graph, GraphRef, Matching, Number, Numbers, Result, Rounding};

handle! {
    /// A market that can be edited. Each edit repairs the last optimum, and one that fails leaves
    /// the market as it was. Vertices keep their ids, and an edge is named by its two ends.
    LiveMarket(capstab_live, capstab_live_free) shows value, is_stable, edge_count
}

impl LiveMarket {
    /// Solves `graph`, and starts as a copy of it.
    pub fn new(cx: &mut Context, graph: &GraphRef, rounding: Rounding) -> Result<Self> {
        let (graph, rounding) = (graph.as_ptr(), rounding as u32);
        unsafe { cx.make(|cx, out| sys::capstab_live_create(cx, graph, rounding, out)) }
    }

    pub(crate) fn as_mut_ptr(&mut self) -> *mut sys::capstab_live {
        self.0.as_ptr()
    }

    /// Says whether edits may bring negative weights. Such an edge is never chosen.
    pub fn set_signed(&mut self, cx: &mut Context, is_signed: bool) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_set_signed(cx, live, is_signed) })
    }

    /// Gives an edge the weight `weight` × 10^-`scale`, and adds it if it is new.
    pub fn set_weight(
        &mut self,
        cx: &mut Context,
        [u, v]: [u32; 2],
        weight: i64,
        scale: i32,
    ) -> Result<()> {
        let (live, u, v) = (self.as_mut_ptr(), u as i32, v as i32);
        cx.call(|cx| unsafe { sys::capstab_live_set_weight(cx, live, u, v, weight, scale) })
    }

    /// The same for a float, which means its shortest round-trip decimal.
    pub fn set_float_weight(
        &mut self,
        cx: &mut Context,
        [u, v]: [u32; 2],
        weight: f64,
    ) -> Result<()> {
        let (live, u, v) = (self.as_mut_ptr(), u as i32, v as i32);
        cx.call(|cx| unsafe { sys::capstab_live_set_weight_double(cx, live, u, v, weight) })
    }

    /// The same for a decimal text such as "0.25".
    pub fn set_text_weight(
        &mut self,
        cx: &mut Context,
        [u, v]: [u32; 2],
        weight: &str,
    ) -> Result<()> {
        let (live, u, v, text) = (self.as_mut_ptr(), u as i32, v as i32, ffi::c_text(weight)?);
        cx.call(|cx| unsafe { sys::capstab_live_set_weight_text(cx, live, u, v, text.as_ptr()) })
    }

    /// Removes an edge, which has to exist.
    pub fn remove_edge(&mut self, cx: &mut Context, [u, v]: [u32; 2]) -> Result<()> {
        let (live, u, v) = (self.as_mut_ptr(), u as i32, v as i32);
        cx.call(|cx| unsafe { sys::capstab_live_remove_edge(cx, live, u, v) })
    }

    /// Changes a capacity.
    pub fn set_capacity(&mut self, cx: &mut Context, vertex: u32, capacity: i64) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_set_capacity(cx, live, vertex as i32, capacity) })
    }

    /// Adds a vertex, whose id is [`vertex_count`](Self::vertex_count) or that of a removed one.
    pub fn add_vertex(&mut self, cx: &mut Context, vertex: u32, capacity: i64) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_add_vertex(cx, live, vertex as i32, capacity) })
    }

    /// Removes a vertex with all its edges.
    pub fn remove_vertex(&mut self, cx: &mut Context, vertex: u32) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_remove_vertex(cx, live, vertex as i32) })
    }

    /// Opens a checkpoint, inside any that are open.
    pub fn checkpoint(&mut self, cx: &mut Context) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_checkpoint(cx, live) })
    }

    /// Goes back to the latest open checkpoint, and closes it.
    pub fn undo(&mut self, cx: &mut Context) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_undo(cx, live) })
    }

    /// Closes the latest open checkpoint, and keeps the edits.
    pub fn commit(&mut self, cx: &mut Context) -> Result<()> {
        let live = self.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_live_commit(cx, live) })
    }

    /// How many checkpoints are open.
    pub fn checkpoint_count(&self) -> usize {
        unsafe { sys::capstab_live_checkpoint_count(self.as_ptr()) as usize }
    }

    /// One more than the highest id so far, so it counts removed vertices too.
    pub fn vertex_count(&self) -> usize {
        unsafe { sys::capstab_live_vertex_count(self.as_ptr()) as usize }
    }

    /// How many edges there are.
    pub fn edge_count(&self) -> usize {
        unsafe { sys::capstab_live_edge_count(self.as_ptr()) as usize }
    }

    /// The capacity of a vertex, if the market has it.
    pub fn capacity(&self, vertex: u32) -> Option<i64> {
        let capacity = unsafe { sys::capstab_live_capacity(self.as_ptr(), vertex as i32) };
        (capacity >= 0).then_some(capacity)
    }

    /// The weight of an edge and its scale, as [`set_weight`](Self::set_weight) takes them.
    pub fn weight(&self, [u, v]: [u32; 2]) -> Option<(i64, i32)> {
        let (live, u, v, mut weight, mut scale) = (self.as_ptr(), u as i32, v as i32, 0, 0);
        let exists = unsafe { sys::capstab_live_weight(live, u, v, &mut weight, &mut scale) };
        exists.then_some((weight, scale))
    }

    /// A bound on how much rounding has changed any weight.
    pub fn rounding_error(&self) -> f64 {
        unsafe { sys::capstab_live_rounding_error(self.as_ptr()) }
    }

    /// The best value ν.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_live_value(self.as_ptr())) }
    }

    /// The fractional optimum ν_f.
    pub fn fractional_value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_live_fractional_value(self.as_ptr())) }
    }

    /// Whether ν = ν_f.
    pub fn is_stable(&self) -> bool {
        unsafe { sys::capstab_live_is_stable(self.as_ptr()) }
    }

    /// A vertex's partners in the maximum-weight c-matching.
    pub fn partners(&self, vertex: u32) -> Vec<u32> {
        let (live, vertex) = (self.as_ptr(), vertex as i32);
        let count = unsafe { sys::capstab_live_partners(live, vertex, null_mut(), 0) };
        let mut partners = vec![0u32; count as usize];
        unsafe { sys::capstab_live_partners(live, vertex, partners.as_mut_ptr().cast(), count) };
        partners
    }

    /// The optimal fractional prices of some vertices, or of every id.
    pub fn prices(&self, cx: &mut Context, vertices: Option<&[u32]>) -> Result<Numbers> {
        let all = (self.vertex_count() as i32, std::ptr::null());
        let (count, ids) = vertices.map_or(Ok(all), ffi::list)?;
        unsafe {
            cx.make(|cx, out| sys::capstab_live_copy_prices(cx, self.as_ptr(), count, ids, out))
        }
    }

    /// The graph that the market is now, and each vertex's id in it.
    pub fn to_graph(&self, cx: &mut Context) -> Result<(Graph, Vec<Option<u32>>)> {
        let mut map = vec![0; self.vertex_count()];
        let (live, places) = (self.as_ptr(), map.as_mut_ptr());
        let graph =
            unsafe { cx.make(|cx, out| sys::capstab_live_to_graph(cx, live, places, out)) }?;
        Ok((graph, ffi::to_options(&map)))
    }

    /// The deals as a c-matching of that graph, with its proof. Nothing is solved.
    pub fn to_matching(&self, cx: &mut Context) -> Result<Matching> {
        unsafe { cx.make(|cx, out| sys::capstab_live_to_matching(cx, self.as_ptr(), out)) }
    }
}
