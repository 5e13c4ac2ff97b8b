use std::any::Any;
use std::ffi::c_void;
use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use crate::{ffi, sys, Action, Context, GraphRef, NumbersRef, Result, Stabilizer};

handle!(@owner Options(capstab_remedy, capstab_remedy_free));

/// The kind of change that is to stabilize a market, with its options.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Remedy<'a> {
    action: Action,
    matching: Option<Option<&'a [u32]>>,
    costs: Option<&'a NumbersRef>,
    protected: Option<&'a [u32]>,
    search: Option<Duration>,
    explain: bool,
}

impl<'a> Remedy<'a> {
    /// A remedy that lets the deals change; but a subsidy keeps a maximum c-matching.
    pub fn new(action: Action) -> Self {
        Self { action, matching: None, costs: None, protected: None, search: None, explain: false }
    }

    /// Asks that these deals stay, or with `None` a maximum c-matching.
    pub fn keeping(self, matching: Option<&'a [u32]>) -> Self {
        Self { matching: Some(matching), ..self }
    }

    /// Each player's cost, above 0: for its removal, or for each unit that is cut.
    pub fn costs(self, costs: &'a NumbersRef) -> Self {
        Self { costs: Some(costs), ..self }
    }

    /// The players that must stay as they are.
    pub fn protect(self, vertices: &'a [u32]) -> Self {
        Self { protected: Some(vertices), ..self }
    }

    /// How long the search may take. The default is 10 seconds.
    pub fn search(self, time: Duration) -> Self {
        Self { search: Some(time), ..self }
    }

    /// Asks for a [reason](Stabilizer::reason) for each change.
    pub fn explain(self) -> Self {
        Self { explain: true, ..self }
    }

    /// Finds the change of least cost, and without deals to keep, the one that keeps most value.
    pub fn solve(&self, cx: &mut Context, graph: &GraphRef) -> Result<Stabilizer> {
        self.solve_with_gap(cx, graph, |_, _| {})
    }

    /// Solves, and tells `gap` the best cost and the lower bound as they close.
    pub fn solve_with_gap(
        &self,
        cx: &mut Context,
        graph: &GraphRef,
        mut gap: impl FnMut(f64, f64),
    ) -> Result<Stabilizer> {
        let options = self.options(cx)?;
        let (remedy, graph) = (options.0.as_ptr(), graph.as_ptr());
        let mut relay = Relay { gap: &mut gap, panic: None };
        let callback: sys::capstab_gap_callback = Some(hear);
        let data = std::ptr::addr_of_mut!(relay).cast();
        cx.call(|cx| unsafe { sys::capstab_remedy_set_gap_callback(cx, remedy, callback, data) })?;
        let answer =
            unsafe { cx.make(|cx, out| sys::capstab_remedy_solve(cx, graph, remedy, out)) };
        relay.panic.map_or(answer, |cause| panic::resume_unwind(cause))
    }

    fn options(&self, cx: &mut Context) -> Result<Options> {
        let options: Options =
            unsafe { cx.make(|cx, out| sys::capstab_remedy_create(cx, self.action as u32, out))? };
        let remedy = options.0.as_ptr();
        if let Some(matching) = self.matching {
            let (count, edges) = ffi::list_or_maximum(matching)?;
            cx.call(|cx| unsafe { sys::capstab_remedy_set_matching(cx, remedy, count, edges) })?;
        }
        if let Some(costs) = self.costs {
            cx.call(|cx| unsafe { sys::capstab_remedy_set_costs(cx, remedy, costs.as_ptr()) })?;
        }
        if let Some(vertices) = self.protected {
            let (count, ids) = ffi::list(vertices)?;
            cx.call(|cx| unsafe { sys::capstab_remedy_set_protected(cx, remedy, count, ids) })?;
        }
        if let Some(seconds) = self.search.map(|time| time.as_secs_f64()) {
            cx.call(|cx| unsafe { sys::capstab_remedy_set_search_seconds(cx, remedy, seconds) })?;
        }
        cx.call(|cx| unsafe { sys::capstab_remedy_set_explain(cx, remedy, self.explain) })?;
        Ok(options)
    }
}

/// Carries the closure into the C call, and its panic out again.
struct Relay<'r> {
    gap: &'r mut dyn FnMut(f64, f64),
    panic: Option<Box<dyn Any + Send>>,
}

unsafe extern "C" fn hear(data: *mut c_void, cost: f64, bound: f64) {
    let relay = &mut *data.cast::<Relay>();
    if relay.panic.is_none() {
        relay.panic = panic::catch_unwind(AssertUnwindSafe(|| (relay.gap)(cost, bound))).err();
    }
}
