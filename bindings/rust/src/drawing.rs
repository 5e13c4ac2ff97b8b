use std::ops::{BitOr, BitOrAssign};
use std::ptr::null;

use crate::ffi::{self, Texts};
use crate::{sys, Context, GraphRef, NumbersRef, Result};

/// How a vertex or an edge is drawn. Marks are combined with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Marks(u8);

impl Marks {
    /// Nothing special.
    pub const NONE: Self = Self(0);
    /// A vertex that a stabilizer removes.
    pub const REMOVED: Self = Self(sys::CAPSTAB_MARK_REMOVED as u8);
    /// A vertex whose capacity a stabilizer cuts.
    pub const CUT: Self = Self(sys::CAPSTAB_MARK_CUT as u8);
    /// A vertex in a set, such as a blocking coalition.
    pub const MEMBER: Self = Self(sys::CAPSTAB_MARK_MEMBER as u8);
    /// An edge of the c-matching.
    pub const KEPT: Self = Self(sys::CAPSTAB_MARK_KEPT as u8);
    /// An edge with x = 1/2.
    pub const HALF: Self = Self(sys::CAPSTAB_MARK_HALF as u8);
    /// An edge on a walk.
    pub const WALK: Self = Self(sys::CAPSTAB_MARK_WALK as u8);
    /// An edge that a stabilizer forbids.
    pub const FORBIDDEN: Self = Self(sys::CAPSTAB_MARK_FORBIDDEN as u8);
    /// An edge that a stabilizer adds money to.
    pub const SUBSIDIZED: Self = Self(sys::CAPSTAB_MARK_SUBSIDIZED as u8);
}

impl BitOr for Marks {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Marks {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

handle!(@owner Picture(capstab_drawing, capstab_drawing_free));

/// What to show in a picture of a graph. Start from `Drawing::default()`, and set what you need.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Drawing<'a> {
    /// A line to put at the top.
    pub title: Option<&'a str>,
    /// A name for each vertex, in place of its id.
    pub names: Option<&'a [&'a str]>,
    /// The marks of each vertex.
    pub vertex_marks: Option<&'a [Marks]>,
    /// The marks of each edge.
    pub edge_marks: Option<&'a [Marks]>,
    /// The [amounts](crate::Stabilizer::amounts) of the changes that are marked.
    pub changes: Option<&'a NumbersRef>,
    /// A number to show at each vertex.
    pub amounts: Option<&'a NumbersRef>,
    /// What those numbers are, such as "payoff".
    pub amount_name: Option<&'a str>,
    /// A larger graph is cut down to the part that explains the marks. The default is 30, or
    /// 7 for each change.
    pub max_vertices: Option<usize>,
}

impl Drawing<'_> {
    /// The picture in Graphviz's DOT language.
    pub fn to_dot(&self, cx: &mut Context, graph: &GraphRef) -> Result<String> {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let title = self.title.map(ffi::c_text).transpose()?;
        let amount_name = self.amount_name.map(ffi::c_text).transpose()?;
        let texts = self.names.map(Texts::new).transpose()?;
        let names = ffi::sized(texts.as_ref().map(Texts::pointers), n, "names")?;
        let vertex_marks = ffi::sized(self.vertex_marks, n, "vertex marks")?.cast();
        let edge_marks = ffi::sized(self.edge_marks, m, "edge marks")?.cast();
        let amounts = self.amounts.map_or(null(), NumbersRef::as_ptr);
        let most = self.max_vertices.map_or(0, |most| i32::try_from(most).unwrap_or(i32::MAX));
        unsafe {
            let picture: Picture = cx.make(|cx, out| {
                // This does all that capstab_drawing_create() does.
                sys::capstab_drawing_create_with_changes(
                    cx,
                    graph.as_ptr(),
                    ffi::or_null(&title),
                    names,
                    vertex_marks,
                    edge_marks,
                    self.changes.map_or(null(), NumbersRef::as_ptr),
                    amounts,
                    ffi::or_null(&amount_name),
                    most,
                    out,
                )
            })?;
            Ok(ffi::text(sys::capstab_drawing_dot(picture.0.as_ptr())).to_owned())
        }
    }
}
