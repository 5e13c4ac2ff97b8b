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

handle!(@owner RawRules(capstab_rules, capstab_rules_free));

impl RawRules {
    pub(crate) fn as_ptr(&self) -> *const sys::capstab_rules {
        self.0.as_ptr()
    }
}

/// What an assignment must satisfy. Each method replaces what it set before.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Rules<'a> {
    minimize: bool,
    size: Size,
    minimums: &'a [i64],
    required: &'a [u32],
    forbidden: &'a [u32],
}

impl<'a> Rules<'a> {
    /// The rules of a maximum-weight c-matching.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the weights to be costs.
    pub fn minimize(self) -> Self {
        Self { minimize: true, ..self }
    }

    /// How many deals to make.
    pub fn size(self, size: Size) -> Self {
        Self { size, ..self }
    }

    /// The fewest deals that each vertex must have.
    pub fn minimums(self, minimums: &'a [i64]) -> Self {
        Self { minimums, ..self }
    }

    /// The edges that must be chosen.
    pub fn require(self, edges: &'a [u32]) -> Self {
        Self { required: edges, ..self }
    }

    /// The edges that must not be chosen.
    pub fn forbid(self, edges: &'a [u32]) -> Self {
        Self { forbidden: edges, ..self }
    }

    /// The same rules as the library holds them.
    pub(crate) fn to_raw(self, cx: &mut Context) -> Result<RawRules> {
        let raw: RawRules = unsafe { cx.make(|cx, out| sys::capstab_rules_create(cx, out))? };
        let rules = raw.0.as_ptr();
        let sense = if self.minimize { Sense::Minimize } else { Sense::Maximize };
        cx.call(|cx| unsafe { sys::capstab_rules_set_sense(cx, rules, sense as u32) })?;
        let (size, count) = self.size.raw();
        cx.call(|cx| unsafe { sys::capstab_rules_set_size(cx, rules, size, count) })?;
        let (count, items) = (ffi::count(self.minimums.len())?, self.minimums.as_ptr());
        cx.call(|cx| unsafe { sys::capstab_rules_set_minimums(cx, rules, count, items) })?;
        let (count, items) = ffi::list(self.required)?;
        cx.call(|cx| unsafe { sys::capstab_rules_set_required(cx, rules, count, items) })?;
        let (count, items) = ffi::list(self.forbidden)?;
        cx.call(|cx| unsafe { sys::capstab_rules_set_forbidden(cx, rules, count, items) })?;
        Ok(raw)
    }
}

handle! {
    /// The best deals that meet some rules, or the proof that none do.
    Assignment(capstab_assignment, capstab_assignment_free) shows cause, value, edges
}

impl Assignment {
    /// Solves for the rules. That they are infeasible is an answer, and no error.
    pub fn solve(cx: &mut Context, graph: &GraphRef, rules: &Rules) -> Result<Self> {
        let raw = rules.to_raw(cx)?;
        let (graph, rules) = (graph.as_ptr(), raw.as_ptr());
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
    pub fn barrier(&self) -> Vec<Barrier> {
        let roles =
            unsafe { ffi::array(|count| sys::capstab_assignment_barrier(self.as_ptr(), count)) };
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
        let raw = rules.to_raw(cx)?;
        let (graph, rules) = (graph.as_ptr(), raw.as_ptr());
        cx.call(|cx| unsafe { sys::capstab_assignment_verify(cx, graph, rules, self.as_ptr()) })
    }
}

/// Pairs the rows of a matrix with its columns, using all of whichever are fewer, and gives each
/// row's column. The worse infinity forbids a pair. If no full pairing exists, no row has a column.
pub fn solve_pairs_matrix(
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
pub fn solve_pairs_edges(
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
