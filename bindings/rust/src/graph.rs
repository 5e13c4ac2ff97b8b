use std::ptr::null;

use crate::ffi::{self, Texts};
use crate::{sys, Context, NumbersRef, Result};

lendable_handle! {
    /// Players with capacities, and deals with weights. A graph never changes.
    Graph / GraphRef(capstab_graph, capstab_graph_free)
}
handle!(@debug GraphRef Graph vertex_count edge_count);

c_enum! {
    /// What to do when the weights need more than 17 digits at one common decimal scale.
    Rounding {
        /// Round at the finest decimal place that fits.
        Allow = CAPSTAB_ROUNDING_ALLOW,
        /// Fail with [`ErrorKind::Input`](crate::ErrorKind::Input).
        Refuse = CAPSTAB_ROUNDING_REFUSE,
    }
}

#[derive(Clone, Copy, Debug)]
enum Weights<'a> {
    Unit,
    Scaled(&'a [i64], i32),
    Floats(&'a [f64]),
    Texts(&'a [&'a str]),
}

/// The parts of a graph. Weights and capacities are 1 unless they are set.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct GraphBuilder<'a> {
    vertex_count: usize,
    ends: &'a [[u32; 2]],
    weights: Weights<'a>,
    capacities: Option<&'a [i64]>,
    rounding: Rounding,
    signed: bool,
}

impl Graph {
    /// Starts the graph in which edge `e` joins the two vertices `ends[e]`.
    pub fn builder(vertex_count: usize, ends: &[[u32; 2]]) -> GraphBuilder<'_> {
        let (weights, rounding) = (Weights::Unit, Rounding::Allow);
        GraphBuilder { vertex_count, ends, weights, capacities: None, rounding, signed: false }
    }
}

impl<'a> GraphBuilder<'a> {
    /// Whole weights, one for each edge.
    pub fn weights(self, weights: &'a [i64]) -> Self {
        self.scaled_weights(weights, 0)
    }

    /// The weights `weights[e]` × 10^-`scale`.
    pub fn scaled_weights(self, weights: &'a [i64], scale: i32) -> Self {
        Self { weights: Weights::Scaled(weights, scale), ..self }
    }

    /// Finite floats, each of which means its shortest round-trip decimal.
    pub fn float_weights(self, weights: &'a [f64]) -> Self {
        Self { weights: Weights::Floats(weights), ..self }
    }

    /// Decimal texts such as "12", "0.25" or "1e-3".
    pub fn text_weights(self, weights: &'a [&'a str]) -> Self {
        Self { weights: Weights::Texts(weights), ..self }
    }

    /// One capacity for each vertex.
    pub fn capacities(self, capacities: &'a [i64]) -> Self {
        Self { capacities: Some(capacities), ..self }
    }

    /// Whether weights may be rounded, as they may by default.
    pub fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// Allows negative weights, as an assignment may have.
    pub fn signed(self) -> Self {
        Self { signed: true, ..self }
    }

    /// Builds the graph in O(n + m). Negative weights or capacities, self-loops and parallel edges
    /// are refused by name.
    pub fn build(self, cx: &mut Context) -> Result<Graph> {
        let (n, m) = (ffi::count(self.vertex_count)?, ffi::count(self.ends.len())?);
        let (ends, rounding) = (self.ends.as_ptr().cast(), self.rounding as u32);
        let c = ffi::sized(self.capacities, self.vertex_count, "capacities")?;
        let create =
            if self.signed { sys::capstab_graph_create_signed } else { sys::capstab_graph_create };
        let scaled = |cx: &mut Context, w, scale| unsafe {
            cx.make(|cx, out| create(cx, n, m, ends, w, scale, c, rounding, out))
        };
        match self.weights {
            Weights::Unit => scaled(cx, null(), 0),
            Weights::Scaled(weights, scale) => scaled(cx, self.one_each(weights)?, scale),
            Weights::Floats(weights) => {
                let (create, w) = (
                    if self.signed {
                        sys::capstab_graph_create_signed_doubles
                    } else {
                        sys::capstab_graph_create_doubles
                    },
                    self.one_each(weights)?,
                );
                unsafe { cx.make(|cx, out| create(cx, n, m, ends, w, c, rounding, out)) }
            }
            Weights::Texts(weights) => {
                let texts = Texts::new(weights)?;
                let (create, w) = (
                    if self.signed {
                        sys::capstab_graph_create_signed_texts
                    } else {
                        sys::capstab_graph_create_texts
                    },
                    self.one_each(texts.pointers())?,
                );
                unsafe { cx.make(|cx, out| create(cx, n, m, ends, w, c, rounding, out)) }
            }
        }
    }

    fn one_each<T>(&self, weights: &[T]) -> Result<*const T> {
        ffi::sized(Some(weights), self.ends.len(), "weights")
    }
}

/// What is left of a graph without some vertices. What stays keeps its order.
#[derive(Debug)]
#[non_exhaustive]
pub struct Subgraph {
    /// The smaller graph.
    pub graph: Graph,
    /// The new id of each old vertex.
    pub vertex_map: Vec<Option<u32>>,
    /// The new id of each old edge.
    pub edge_map: Vec<Option<u32>>,
}

impl GraphRef {
    /// The number n of vertices.
    pub fn vertex_count(&self) -> usize {
        unsafe { sys::capstab_graph_vertex_count(self.as_ptr()) as usize }
    }

    /// The number m of edges.
    pub fn edge_count(&self) -> usize {
        unsafe { sys::capstab_graph_edge_count(self.as_ptr()) as usize }
    }

    /// The ends of each edge, as they were given.
    pub fn ends(&self) -> &[[u32; 2]] {
        unsafe { ffi::slice(sys::capstab_graph_ends(self.as_ptr()).cast(), self.edge_count()) }
    }

    /// The capacities, as they were given.
    pub fn capacities(&self) -> &[i64] {
        unsafe { ffi::slice(sys::capstab_graph_capacities(self.as_ptr()), self.vertex_count()) }
    }

    /// The weights that the solvers see, which is after any rounding.
    pub fn weights(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_graph_weights(self.as_ptr())) }
    }

    /// The same weights in the form that [`GraphBuilder::scaled_weights`] takes.
    pub fn scaled_weights(&self) -> (&[i64], i32) {
        let mut scale = 0;
        let weights = unsafe { sys::capstab_graph_scaled_weights(self.as_ptr(), &mut scale) };
        (unsafe { ffi::slice(weights, self.edge_count()) }, scale)
    }

    /// The most that rounding changed a weight. It is 0 exactly when none was changed.
    pub fn rounding_error(&self) -> f64 {
        unsafe { sys::capstab_graph_rounding_error(self.as_ptr()) }
    }

    /// The edge between two vertices, in either direction, in O(log n).
    pub fn find_edge(&self, u: u32, v: u32) -> Option<u32> {
        ffi::to_option(unsafe { sys::capstab_graph_find_edge(self.as_ptr(), u as i32, v as i32) })
    }

    /// Builds the graph that is left without `vertices`.
    pub fn remove_vertices(&self, cx: &mut Context, vertices: &[u32]) -> Result<Subgraph> {
        let (count, vertices) = ffi::list(vertices)?;
        let (mut vertex_map, mut edge_map) =
            (vec![0; self.vertex_count()], vec![0; self.edge_count()]);
        let (v, e) = (vertex_map.as_mut_ptr(), edge_map.as_mut_ptr());
        let graph = unsafe {
            cx.make(|cx, out| {
                sys::capstab_graph_remove_vertices(cx, self.as_ptr(), count, vertices, v, e, out)
            })?
        };
        let (vertex_map, edge_map) = (ffi::to_options(&vertex_map), ffi::to_options(&edge_map));
        Ok(Subgraph { graph, vertex_map, edge_map })
    }

    /// Builds the same graph with other capacities.
    pub fn replace_capacities(&self, cx: &mut Context, capacities: &[i64]) -> Result<Graph> {
        let c = ffi::sized(Some(capacities), self.vertex_count(), "capacities")?;
        unsafe {
            cx.make(|cx, out| sys::capstab_graph_replace_capacities(cx, self.as_ptr(), c, out))
        }
    }
}
