use std::time::Duration;

use crate::ffi::{self, Enum};
use crate::{sys, Context, GraphRef, Result, Stabilizer};

c_enum! {
    /// What a vertex of G′ is, by the names in the paper's Figure 2.
    Role {
        /// A vertex of G. It keeps its id.
        Original = CAPSTAB_ROLE_ORIGINAL,
        /// In Γ_v: joined to v, its neighbours and v2.
        V1 = CAPSTAB_ROLE_V1,
        /// In Γ_v: the corner of the triangle that is joined to v1.
        V2 = CAPSTAB_ROLE_V2,
        /// In Γ_v: the second corner.
        V3 = CAPSTAB_ROLE_V3,
        /// In Γ_v: the third corner.
        V4 = CAPSTAB_ROLE_V4,
        /// In Γ_uv^i: joined to u, v, e2 and e3.
        E1 = CAPSTAB_ROLE_E1,
        /// In Γ_uv^i: joined to e1 alone.
        E2 = CAPSTAB_ROLE_E2,
        /// In Γ_uv^i: the corner of the triangle that is joined to e1.
        E3 = CAPSTAB_ROLE_E3,
        /// In Γ_uv^i: the second corner.
        E4 = CAPSTAB_ROLE_E4,
        /// In Γ_uv^i: the third corner.
        E5 = CAPSTAB_ROLE_E5,
    }
}

handle! {
    /// The reduction from minimum independent dominating set. G has such a set of at most k vertices
    /// exactly when G′ has a vertex-stabilizer of at most k.
    Reduction(capstab_reduction, capstab_reduction_free) shows graph
}

impl Reduction {
    /// Builds G′, which has 5n + 5nm vertices. The weights and capacities of G are ignored.
    pub fn new(cx: &mut Context, graph: &GraphRef) -> Result<Self> {
        unsafe { cx.make(|cx, out| sys::capstab_reduction_create(cx, graph.as_ptr(), out)) }
    }

    /// G′, with its capacities.
    pub fn graph(&self) -> &GraphRef {
        unsafe { GraphRef::lent(sys::capstab_reduction_graph(self.as_ptr())) }
    }

    /// The role of each vertex of G′.
    pub fn roles(&self) -> impl ExactSizeIterator<Item = Role> + '_ {
        let roles = unsafe { ffi::ids(sys::capstab_reduction_roles, self.as_ptr()) };
        roles.iter().copied().map(Role::of)
    }

    /// For each vertex of G′, its gadget's vertex v or edge uv of G. An original has its own id.
    pub fn origins(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_reduction_origins, self.as_ptr()) }
    }

    /// For each vertex of G′, the i of its gadget Γ_uv^i, from 1 to n; 0 outside those gadgets.
    pub fn indices(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_reduction_indices, self.as_ptr()) }
    }

    /// Maps an independent dominating set of G to the stabilizer of G′ on the same vertices.
    pub fn to_stabilizer(&self, cx: &mut Context, set: &[u32]) -> Result<Stabilizer> {
        let (count, set) = ffi::list(set)?;
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_reduction_to_stabilizer(cx, self.as_ptr(), count, set, out)
            })
        }
    }

    /// Maps a vertex-stabilizer of G′ to an independent dominating set of G that is no larger.
    pub fn to_set(&self, cx: &mut Context, stabilizer: &[u32]) -> Result<Vec<u32>> {
        let (count, vertices) = ffi::list(stabilizer)?;
        let n = self.roles().filter(|&role| role == Role::Original).count();
        receive_set(n, |set, size| {
            cx.call(|cx| unsafe {
                sys::capstab_reduction_to_set(cx, self.as_ptr(), count, vertices, set, size)
            })
        })
    }
}

/// Gives `call` room for `n` ids and for how many of them it used.
fn receive_set(n: usize, call: impl FnOnce(*mut i32, *mut i32) -> Result<()>) -> Result<Vec<u32>> {
    let (mut set, mut size) = (vec![0_u32; n], 0);
    call(set.as_mut_ptr().cast(), &mut size)?;
    set.truncate(size as usize);
    Ok(set)
}

/// A small independent dominating set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mids {
    /// The set, in increasing order.
    pub vertices: Vec<u32>,
    /// No such set is smaller. It is the size of this one if the search finished.
    pub lower_bound: usize,
}

impl Mids {
    /// Reduces, calls [`Stabilizer::solve`] with `search`, and maps back. It is for small graphs.
    pub fn solve(cx: &mut Context, graph: &GraphRef, search: Duration) -> Result<Self> {
        let (seconds, mut bound) = (search.as_secs_f64(), 0);
        let vertices = receive_set(graph.vertex_count(), |set, size| {
            cx.call(|cx| unsafe {
                sys::capstab_mids_solve(cx, graph.as_ptr(), seconds, set, size, &mut bound)
            })
        })?;
        Ok(Self { vertices, lower_bound: bound as usize })
    }
}

/// Checks that `vertices` are distinct, independent and dominating.
pub fn verify_mids(cx: &mut Context, graph: &GraphRef, vertices: &[u32]) -> Result<()> {
    let (count, vertices) = ffi::list(vertices)?;
    cx.call(|cx| unsafe { sys::capstab_mids_verify(cx, graph.as_ptr(), count, vertices) })
}
