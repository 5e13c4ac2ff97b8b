use crate::ffi::{self, Enum};
use crate::{sys, Context, GraphRef, Number, NumbersRef, Result};

c_enum! {
    /// What the weights are.
    Sense {
        /// Gains.
        Maximize = CAPSTAB_SENSE_MAXIMIZE,
        /// Costs.
        Minimize = CAPSTAB_SENSE_MINIMIZE,
    }
}

c_enum! {
    /// Why no deals meet the rules.
    Cause {
        /// A player has more required deals than capacity.
        Required = CAPSTAB_CAUSE_REQUIRED,
        /// Some players cannot all reach their minimums, or be full.
        Minimums = CAPSTAB_CAUSE_MINIMUMS,
        /// The exact size is more than the capacities allow.
        TooMany = CAPSTAB_CAUSE_TOO_MANY,
        /// It is less than the minimums and required deals take.
        TooFew = CAPSTAB_CAUSE_TOO_FEW,
    }
}

c_enum! {
    /// A player's part in the proof of a cause, or of the most deals.
    Barrier {
        /// It has no part.
        None = CAPSTAB_BARRIER_NONE,
        /// It is limited by the deals that it has to choose from.
        Needy = CAPSTAB_BARRIER_NEEDY,
        /// It is limited by its capacity.
        Bottleneck = CAPSTAB_BARRIER_BOTTLENECK,
        /// It is in a group whose needs add up to an odd number.
        Odd = CAPSTAB_BARRIER_ODD,
    }
}

/// How many deals to make.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Size {
    /// `Free` when maximizing, and `Max` when minimizing.
    #[default]
    Default,
    /// Any number.
    Free,
    /// The most that the other rules allow.
    Max,
    /// Every player at its capacity.
    Full,
    /// This many, required ones included.
    Exact(u32),
}

impl Size {
    fn raw(self) -> (sys::capstab_size, i64) {
        match self {
            Self::Default => (sys::CAPSTAB_SIZE_DEFAULT, 0),
            Self::Free => (sys::CAPSTAB_SIZE_FREE, 0),
            Self::Max => (sys::CAPSTAB_SIZE_MAX, 0),
            Self::Full => (sys::CAPSTAB_SIZE_FULL, 0),
            Self::Exact(count) => (sys::CAPSTAB_SIZE_EXACT, count.into()),
        }
    }
}

/// The base of a blossom in the dual of an assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    /// An edge that leaves it.
    Edge(u32),
    /// A vertex inside it.
    Vertex(u32),
}

handle! {
    /// What an assignment must satisfy. Each setter replaces what it set before.
    Rules(capstab_rules, capstab_rules_free) shows
}

impl Rules {
    /// The rules of a maximum-weight c-matching.
    pub fn new(cx: &mut Context) -> Result<Self> {
        unsafe { cx.make(|cx, out| sys::capstab_rules_create(cx, out)) }
    }

    /// Sets whether the weights are gains or costs.
    pub fn set_sense(&mut self, cx: &mut Context, sense: Sense) -> Result<()> {
        cx.call(|cx| unsafe { sys::capstab_rules_set_sense(cx, self.0.as_ptr(), sense as u32) })
    }

    /// Sets how many deals to make.
    pub fn set_size(&mut self, cx: &mut Context, size: Size) -> Result<()> {
        let (size, count) = size.raw();
        cx.call(|cx| unsafe { sys::capstab_rules_set_size(cx, self.0.as_ptr(), size, count) })
    }

    /// Sets the fewest deals that each vertex must have.
    pub fn set_minimums(&mut self, cx: &mut Context, minimums: &[i64]) -> Result<()> {
        let (count, items) = (ffi::count(minimums.len())?, minimums.as_ptr());
        cx.call(|cx| unsafe { sys::capstab_rules_set_minimums(cx, self.0.as_ptr(), count, items) })
    }

    /// Sets the edges that must be chosen.
    pub fn set_required(&mut self, cx: &mut Context, edges: &[u32]) -> Result<()> {
        let (count, items) = ffi::list(edges)?;
        cx.call(|cx| unsafe { sys::capstab_rules_set_required(cx, self.0.as_ptr(), count, items) })
    }

    /// Sets the edges that must not be chosen.
    pub fn set_forbidden(&mut self, cx: &mut Context, edges: &[u32]) -> Result<()> {
        let (count, items) = ffi::list(edges)?;
        cx.call(|cx| unsafe { sys::capstab_rules_set_forbidden(cx, self.0.as_ptr(), count, items) })
    }
}

handle! {
    /// The best deals that meet some rules, or the proof that none do.
    Assignment(capstab_assignment, capstab_assignment_free) shows cause, value, edges
}

impl Assignment {
    /// Solves for the rules. That they are infeasible is an answer, and no error.
    pub fn solve(cx: &mut Context, graph: &GraphRef, rules: &Rules) -> Result<Self> {
        let (graph, rules) = (graph.as_ptr(), rules.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_assignment_solve(cx, graph, rules, out)) }
    }

    /// Why the rules are infeasible, or `None` if this is an optimum.
    pub fn cause(&self) -> Option<Cause> {
        let cause = unsafe { sys::capstab_assignment_cause(self.as_ptr()) };
        (cause != sys::CAPSTAB_CAUSE_NONE).then(|| Cause::of(cause))
    }

    /// The chosen edges, in increasing order.
    pub fn edges(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_assignment_edges, self.as_ptr()) }
    }

    /// The plain sum of their weights, unless the rules are infeasible.
    pub fn value(&self) -> Option<Number<'_>> {
        let value = unsafe { sys::capstab_assignment_value(self.as_ptr()) };
        (!value.is_null()).then(|| unsafe { Number::lent(value) })
    }

    /// The cause in a sentence, which speaks of [`players`](Self::players); empty for an optimum.
    pub fn reason(&self) -> &str {
        unsafe { ffi::text(sys::capstab_assignment_reason(self.as_ptr())) }
    }

    /// The vertices that the reason concerns.
    pub fn players(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_assignment_players, self.as_ptr()) }
    }

    /// By how many deals each vertex is short of its capacity, or of infeasible minimums.
    pub fn shortfalls(&self) -> &[i64] {
        unsafe { ffi::array(|count| sys::capstab_assignment_shortfalls(self.as_ptr(), count)) }
            .unwrap_or_default()
    }

    /// Each vertex's part in the barrier. It is empty if the proof needs none.
    pub fn roles(&self) -> Vec<Barrier> {
        let roles =
            unsafe { ffi::array(|count| sys::capstab_assignment_roles(self.as_ptr(), count)) };
        roles.unwrap_or_default().iter().map(|&role| Barrier::of(role.into())).collect()
    }

    /// The dual value y of each vertex, of either sign.
    pub fn prices(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_assignment_prices(self.as_ptr())) }
    }

    /// The dual value λ of a deal as such.
    pub fn size_price(&self) -> Option<Number<'_>> {
        let price = unsafe { sys::capstab_assignment_size_price(self.as_ptr()) };
        (!price.is_null()).then(|| unsafe { Number::lent(price) })
    }

    /// The dual value of each blossom, which is charged on its boundary.
    pub fn blossom_prices(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_assignment_blossom_prices(self.as_ptr())) }
    }

    /// For each vertex, the smallest blossom that holds it.
    pub fn vertex_blossoms(&self) -> Vec<Option<u32>> {
        unsafe { ffi::optional_ids(sys::capstab_assignment_vertex_blossoms, self.as_ptr()) }
    }

    /// For each blossom, the smallest blossom around it, which has a smaller index.
    pub fn blossom_parents(&self) -> Vec<Option<u32>> {
        unsafe { ffi::optional_ids(sys::capstab_assignment_blossom_parents, self.as_ptr()) }
    }

    /// The base of each blossom.
    pub fn blossom_bases(&self) -> Vec<Base> {
        let bases = unsafe {
            ffi::array(|count| sys::capstab_assignment_blossom_bases(self.as_ptr(), count))
        };
        let decode =
            |&base: &i32| u32::try_from(base).map_or(Base::Vertex(!base as u32), Base::Edge);
        bases.unwrap_or_default().iter().map(decode).collect()
    }

    /// Checks from the proof alone that this is the answer for `graph` and `rules`.
    pub fn verify(&self, cx: &mut Context, graph: &GraphRef, rules: &Rules) -> Result<()> {
        let (graph, rules) = (graph.as_ptr(), rules.as_ptr());
        cx.call(|cx| unsafe { sys::capstab_assignment_verify(cx, graph, rules, self.as_ptr()) })
    }
}

/// Pairs the rows of a matrix with its columns, using all of whichever are fewer, and gives each
/// row's column. The worse infinity forbids a pair. If no full pairing exists, no row has a column.
pub fn pair_matrix(
    cx: &mut Context,
    (rows, columns): (usize, usize),
    weights: &[f64],
    sense: Sense,
) -> Result<Vec<Option<u32>>> {
    let (height, width) = (ffi::count(rows)?, ffi::count(columns)?);
    let weights = ffi::sized(Some(weights), rows * columns, "weights")?;
    let mut chosen = vec![-1; rows];
    cx.call(|cx| unsafe {
        sys::capstab_pairs_solve_matrix(
            cx,
            height,
            width,
            weights,
            sense as u32,
            chosen.as_mut_ptr(),
        )
    })?;
    Ok(ffi::to_options(&chosen))
}

/// Finds the best matching with capacities of 1, and gives each vertex's edge. If the size is
/// infeasible, no vertex has one.
pub fn pair_edges(
    cx: &mut Context,
    vertex_count: usize,
    ends: &[[u32; 2]],
    weights: &[f64],
    sense: Sense,
    size: Size,
) -> Result<Vec<Option<u32>>> {
    let (n, m) = (ffi::count(vertex_count)?, ffi::count(ends.len())?);
    let weights = ffi::sized(Some(weights), ends.len(), "weights")?;
    let (ends, tails, size) = (ends.as_ptr().cast(), std::ptr::null(), size.raw().0);
    let mut chosen = vec![-1; vertex_count];
    let out = chosen.as_mut_ptr();
    cx.call(|cx| unsafe {
        sys::capstab_pairs_solve_edges(cx, n, m, ends, weights, tails, sense as u32, size, out)
    })?;
    Ok(ffi::to_options(&chosen))
}
