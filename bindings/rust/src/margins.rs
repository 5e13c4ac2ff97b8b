use std::ptr::null;

use crate::ffi::{self, Enum};
use crate::{sys, Context, GraphRef, Number, NumbersRef, Result};

c_enum! {
    /// Whose margins to find.
    Subject {
        /// The items are vertices.
        Players = CAPSTAB_SUBJECT_PLAYERS,
        /// The items are edges.
        Deals = CAPSTAB_SUBJECT_DEALS,
    }
}

c_enum! {
    /// What an item is to the chosen c-matching.
    Usage {
        /// A deal that is not chosen, or a player without a chosen one.
        Unused = CAPSTAB_USAGE_UNUSED,
        /// A chosen deal, or a player that has one.
        Chosen = CAPSTAB_USAGE_CHOSEN,
        /// A deal with an end of capacity 0. It has no margin.
        Impossible = CAPSTAB_USAGE_IMPOSSIBLE,
    }
}

handle! {
    /// What the best value loses without a player, or with a deal decided the other way.
    Margins(capstab_margins, capstab_margins_free) shows value, amounts
}

impl Margins {
    /// Finds the exact margins of some items, or of all.
    pub fn solve(
        cx: &mut Context,
        graph: &GraphRef,
        subject: Subject,
        items: Option<&[u32]>,
    ) -> Result<Self> {
        let all =
            if subject == Subject::Players { graph.vertex_count() } else { graph.edge_count() };
        let (count, items) = items.map_or(Ok((all as i32, null())), ffi::list)?;
        let (graph, of) = (graph.as_ptr(), subject as u32);
        unsafe { cx.make(|cx, out| sys::capstab_margins_solve(cx, graph, of, count, items, out)) }
    }

    /// The best value ν of the whole graph.
    pub fn value(&self) -> Number<'_> {
        unsafe { Number::lent(sys::capstab_margins_value(self.as_ptr())) }
    }

    /// The margin of each item, in the order given. An impossible deal has 0 in its place.
    pub fn amounts(&self) -> &NumbersRef {
        unsafe { NumbersRef::lent(sys::capstab_margins_amounts(self.as_ptr())) }
    }

    /// What each item is to the chosen c-matching.
    pub fn usages(&self) -> Vec<Usage> {
        let get = |index| Usage::of(unsafe { sys::capstab_margins_usage(self.as_ptr(), index) });
        (0..self.ranking().len() as i32).map(get).collect()
    }

    /// The indices of the items by falling margin, with impossible deals last.
    pub fn ranking(&self) -> &[u32] {
        unsafe { ffi::ids(sys::capstab_margins_ranking, self.as_ptr()) }
    }
}
