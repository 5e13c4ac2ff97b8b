use crate::ffi::{self, Enum};
use crate::{sys, Context, GraphRef, Result, WalkRef};

c_enum! {
    /// A blossom is an odd cycle that alternates except at its base, where both edges are outside M.
    Shape {
        /// A proper path.
        Path = CAPSTAB_SHAPE_PATH,
        /// An even cycle.
        Cycle = CAPSTAB_SHAPE_CYCLE,
        /// A blossom, and a stem from the root to its base.
        Flower = CAPSTAB_SHAPE_FLOWER,
        /// Two blossoms, and a path from one base to the other.
        Bicycle = CAPSTAB_SHAPE_BICYCLE,
    }
}

handle! {
    /// A basic augmenting structure of a graph with unit capacities. For other capacities, see
    /// [`Auxiliary`](crate::Auxiliary).
    Structure(capstab_structure, capstab_structure_free) shows shape, walk
}

impl Structure {
    /// Decomposes a feasible augmenting walk and keeps an augmenting part: the paper's Lemma 2(b).
    pub fn new(
        cx: &mut Context,
        graph: &GraphRef,
        matching: &[u32],
        walk: &WalkRef,
    ) -> Result<Self> {
        let (graph, (count, edges)) = (graph.as_ptr(), ffi::list(matching)?);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_structure_create(cx, graph, count, edges, walk.as_ptr(), out)
            })
        }
    }

    /// Which of the four it is.
    pub fn shape(&self) -> Shape {
        Shape::of(unsafe { sys::capstab_structure_shape(self.as_ptr()) })
    }

    /// The whole structure as a feasible augmenting walk.
    pub fn walk(&self) -> &WalkRef {
        unsafe { WalkRef::lent(sys::capstab_structure_walk(self.as_ptr())) }
    }

    /// The path itself, a flower's stem, or the path between a bi-cycle's bases.
    pub fn path(&self) -> Option<&WalkRef> {
        unsafe { WalkRef::optional(sys::capstab_structure_path(self.as_ptr())) }
    }

    /// The blossom of a flower or the two of a bi-cycle, each from its base to its base.
    pub fn blossoms(&self) -> impl Iterator<Item = &WalkRef> {
        (0..2).filter_map(|i| unsafe {
            WalkRef::optional(sys::capstab_structure_blossom(self.as_ptr(), i))
        })
    }

    /// The root of a flower.
    pub fn root(&self) -> Option<u32> {
        ffi::to_option(unsafe { sys::capstab_structure_root(self.as_ptr()) })
    }
}
