use crate::{ffi, sys, Context, GraphRef, Numbers, NumbersRef, Result};

lendable_handle! {
    /// A walk, which may repeat vertices and edges. An edge counts as often as the walk passes it.
    Walk / WalkRef(capstab_walk, capstab_walk_free)
}
handle!(@debug WalkRef Walk vertices);

/// What a walk is to a c-matching M. The last three hold only with the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct WalkClass {
    /// Its edges are in and out of M by turns.
    pub alternating: bool,
    /// Its gain is positive.
    pub augmenting: bool,
    /// Some ε-augmentation is a fractional c-matching.
    pub feasible: bool,
    /// Swapping its edges keeps both ends within capacity.
    pub proper: bool,
}

impl Walk {
    /// The walk through one or more vertices, each adjacent to the next.
    pub fn new(cx: &mut Context, graph: &GraphRef, vertices: &[u32]) -> Result<Self> {
        let (graph, (count, vertices)) = (graph.as_ptr(), ffi::list(vertices)?);
        unsafe { cx.make(|cx, out| sys::capstab_walk_create(cx, graph, count, vertices, out)) }
    }

    /// Finds a shortest feasible augmenting walk from the exposed vertex `start`, if there is one of
    /// at most `max_length` edges.
    pub fn search(
        cx: &mut Context,
        graph: &GraphRef,
        matching: &[u32],
        start: u32,
        max_length: usize,
    ) -> Result<Option<Self>> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        let max_length = i32::try_from(max_length).unwrap_or(i32::MAX);
        unsafe {
            cx.make_optional(|cx, out| {
                sys::capstab_walk_search(cx, graph, count, edges, start as i32, max_length, out)
            })
        }
    }
}

impl WalkRef {
    /// The vertices in order.
    pub fn vertices(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_walk_vertices, self.as_ptr()) }
    }

    /// The edges in order: one fewer than the vertices.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_walk_edges, self.as_ptr()) }
    }

    /// Checks that the walk is feasible and augmenting, which proves `matching` unstable.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef, matching: &[u32]) -> Result<()> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        cx.call(|cx| unsafe { sys::capstab_walk_verify(cx, graph, count, edges, self.as_ptr()) })
    }

    /// Tests the walk against the paper's Definitions 1 and 2.
    pub fn classify(
        &self,
        cx: &mut Context,
        graph: &GraphRef,
        matching: &[u32],
    ) -> Result<WalkClass> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        let mut flags = 0;
        cx.call(|cx| unsafe {
            sys::capstab_walk_classify(cx, graph, count, edges, self.as_ptr(), &mut flags)
        })?;
        Ok(WalkClass {
            alternating: flags & sys::CAPSTAB_WALK_ALTERNATING != 0,
            augmenting: flags & sys::CAPSTAB_WALK_AUGMENTING != 0,
            feasible: flags & sys::CAPSTAB_WALK_FEASIBLE != 0,
            proper: flags & sys::CAPSTAB_WALK_PROPER != 0,
        })
    }

    /// One number: the weight of the walk's edges outside `matching`, less that of those in it.
    pub fn gain(&self, cx: &mut Context, graph: &GraphRef, matching: &[u32]) -> Result<Numbers> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        unsafe {
            cx.make(|cx, out| sys::capstab_walk_gain(cx, graph, count, edges, self.as_ptr(), out))
        }
    }

    /// One number: the largest ε ≤ 1 whose ε-augmentation is a fractional c-matching.
    pub fn max_epsilon(
        &self,
        cx: &mut Context,
        graph: &GraphRef,
        matching: &[u32],
    ) -> Result<Numbers> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_walk_max_epsilon(cx, graph, count, edges, self.as_ptr(), out)
            })
        }
    }

    /// The ε-augmentation x of an alternating walk, for the one number in `epsilon`.
    pub fn augment(
        &self,
        cx: &mut Context,
        graph: &GraphRef,
        matching: &[u32],
        epsilon: &NumbersRef,
    ) -> Result<Numbers> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        let (walk, epsilon) = (self.as_ptr(), epsilon.as_ptr());
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_walk_augment(cx, graph, count, edges, walk, epsilon, out)
            })
        }
    }

    /// The traceback of the paper's Definition 7, from the walk's first or last vertex `end`.
    pub fn traceback(&self, cx: &mut Context, graph: &GraphRef, end: u32) -> Result<Walk> {
        let (graph, walk) = (graph.as_ptr(), self.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_walk_traceback(cx, graph, walk, end as i32, out)) }
    }
}
