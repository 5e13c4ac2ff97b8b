use crate::{ffi, sys, Context, GraphRef, Result, Structure, Walk, WalkRef};

handle! {
    /// The auxiliary construction: a graph G′ with unit capacities and a matching M′, which is a
    /// stable outcome exactly when the c-matching M of G is. The map η takes a copy to its original.
    Auxiliary(capstab_auxiliary, capstab_auxiliary_free) shows graph
}

impl Auxiliary {
    /// Builds G′ and M′, in time linear in their size.
    pub fn new(cx: &mut Context, graph: &GraphRef, matching: &[u32]) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        unsafe { cx.make(|cx, out| sys::capstab_auxiliary_create(cx, graph, count, edges, out)) }
    }

    /// G′.
    pub fn graph(&self) -> &GraphRef {
        unsafe { GraphRef::lent(sys::capstab_auxiliary_graph(self.as_ptr())) }
    }

    /// M′, as edges of G′ in increasing order.
    pub fn matching(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_auxiliary_matching, self.as_ptr()) }
    }

    /// η of each vertex of G′.
    pub fn vertex_origins(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_auxiliary_vertex_origins, self.as_ptr()) }
    }

    /// η of each edge of G′.
    pub fn edge_origins(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_auxiliary_edge_origins, self.as_ptr()) }
    }

    /// The copies of a vertex in increasing order, if G has that vertex.
    pub fn copies(&self, vertex: u32) -> Option<&[u32]> {
        unsafe {
            ffi::array(|count| {
                sys::capstab_auxiliary_copies(self.as_ptr(), vertex as i32, count).cast()
            })
        }
    }

    /// Maps a walk of G′ to G through η. A feasible augmenting walk stays one.
    pub fn project(&self, cx: &mut Context, walk: &WalkRef) -> Result<Walk> {
        let walk = walk.as_ptr();
        unsafe { cx.make(|cx, out| sys::capstab_auxiliary_project(cx, self.as_ptr(), walk, out)) }
    }

    /// Finds a feasible alternating walk of G′ that η maps to `walk`, which must be one of G.
    pub fn lift(&self, cx: &mut Context, walk: &WalkRef) -> Result<Walk> {
        let walk = walk.as_ptr();
        unsafe { cx.make(|cx, out| sys::capstab_auxiliary_lift(cx, self.as_ptr(), walk, out)) }
    }

    /// For each step of a walk of G′ outside M′, the last earlier one that copies the same edge.
    pub fn find_ties(&self, cx: &mut Context, walk: &WalkRef) -> Result<Vec<Option<u32>>> {
        let mut ties = vec![0; walk.edges().len()];
        cx.call(|cx| unsafe {
            sys::capstab_auxiliary_find_ties(cx, self.as_ptr(), walk.as_ptr(), ties.as_mut_ptr())
        })?;
        Ok(ffi::to_options(&ties))
    }

    /// Finds a basic augmenting structure of G′, which exists exactly when M is not stable.
    pub fn find_structure(&self, cx: &mut Context) -> Result<Option<Structure>> {
        unsafe {
            cx.make_optional(|cx, out| {
                sys::capstab_auxiliary_find_structure(cx, self.as_ptr(), out)
            })
        }
    }
}
