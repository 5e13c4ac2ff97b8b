use std::path::Path;
use std::ptr::null;

use crate::{ffi, sys, Context, LiveMarket, Market, Options, Result};

handle! {
    /// A table of edits with the columns `change`, `source`, `target` and `value`.
    Edits(capstab_edits, capstab_edits_free) shows count
}

/// An index beyond `i32::MAX` becomes one that is out of range.
fn position(index: usize) -> i32 {
    i32::try_from(index).unwrap_or(-1)
}

impl Edits {
    /// Reads it against the names of `market`.
    pub fn read(
        cx: &mut Context,
        market: &mut Market,
        path: impl AsRef<Path>,
        options: Option<&Options>,
    ) -> Result<Self> {
        let (path, options) = (ffi::c_path(path)?, options.map_or(null(), Options::as_ptr));
        let market = market.as_ptr() as *mut sys::capstab_market;
        unsafe {
            cx.make(|cx, out| sys::capstab_edits_read(cx, market, path.as_ptr(), options, out))
        }
    }

    /// How many edits there are.
    pub fn count(&self) -> usize {
        unsafe { sys::capstab_edits_count(self.as_ptr()) as usize }
    }

    /// The line of the file that has an edit.
    pub fn line(&self, index: usize) -> Option<u64> {
        let line = unsafe { sys::capstab_edits_line(self.as_ptr(), position(index)) };
        (line > 0).then_some(line as u64)
    }

    /// An edit in a few words.
    pub fn text(&self, index: usize) -> Option<&str> {
        let text = unsafe { sys::capstab_edits_text(self.as_ptr(), position(index)) };
        (!text.is_null()).then(|| unsafe { ffi::text(text) })
    }

    /// The name of a vertex of the market, or of one that an edit adds.
    pub fn vertex_name(&self, vertex: u32) -> Option<&str> {
        let name = unsafe { sys::capstab_edits_vertex_name(self.as_ptr(), vertex as i32) };
        (!name.is_null()).then(|| unsafe { ffi::text(name) })
    }

    /// Makes one edit in a live market that started as the market's graph.
    pub fn apply(&self, cx: &mut Context, live: &mut LiveMarket, index: usize) -> Result<()> {
        let live = live.as_mut_ptr();
        cx.call(|cx| unsafe { sys::capstab_edits_apply(cx, live, self.as_ptr(), position(index)) })
    }
}
