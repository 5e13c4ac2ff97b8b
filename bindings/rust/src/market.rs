use std::os::raw::c_char;
use std::path::Path;
use std::ptr::{null, null_mut};

use crate::ffi::{self, Texts};
use crate::{sys, Context, Diagnostic, GraphRef, NumbersRef, Result};

handle! {
    /// Options for reading files, by the names of the command line. Whatever is not set is detected.
    Options(capstab_options, capstab_options_free) shows
}

impl Options {
    /// Sets each name to its value, as in `[("duplicates", "sum"), ("capacity", "2")]`.
    pub fn new(cx: &mut Context, settings: &[(&str, &str)]) -> Result<Self> {
        let options: Self = unsafe { cx.make(|cx, out| sys::capstab_options_create(cx, out))? };
        for (name, value) in settings {
            let (name, value) = (ffi::c_text(name)?, ffi::c_text(value)?);
            cx.call(|cx| unsafe {
                sys::capstab_options_set(cx, options.0.as_ptr(), name.as_ptr(), value.as_ptr())
            })?;
        }
        Ok(options)
    }

    /// The name of every option.
    pub fn names() -> impl Iterator<Item = &'static str> {
        (0..)
            .map(|index| unsafe { sys::capstab_options_name(index) })
            .take_while(|name| !name.is_null())
            .map(|name| unsafe { ffi::text(name) })
    }
}

c_enum! {
    /// The tables that can be read against a market.
    Table {
        /// `source,target`. It sets the matching.
        Matching = CAPSTAB_TABLE_MATCHING,
        /// `vertex,payoff`. It sets the allocation.
        Allocation = CAPSTAB_TABLE_ALLOCATION,
        /// `source,target,source_share,target_share`. It sets the matching and the shares.
        Shares = CAPSTAB_TABLE_SHARES,
        /// `vertex,cost`, each above 0.
        Costs = CAPSTAB_TABLE_COSTS,
        /// `vertex`: players that must stay as they are.
        Protected = CAPSTAB_TABLE_PROTECTED,
        /// `vertex,minimum`, none above its vertex's capacity.
        Minimums = CAPSTAB_TABLE_MINIMUMS,
        /// `source,target`: any deals that are not forbidden.
        Required = CAPSTAB_TABLE_REQUIRED,
        /// `source,target`: any deals that are not required.
        Forbidden = CAPSTAB_TABLE_FORBIDDEN,
    }
}

c_enum! {
    /// What became of the edge records in the graph's file.
    Tally {
        /// All of them: the edges and the kinds below.
        Records = CAPSTAB_TALLY_RECORDS,
        /// Merged into an earlier record for the same pair.
        Merged = CAPSTAB_TALLY_MERGED,
        /// Skipped as self-loops.
        SelfLoops = CAPSTAB_TALLY_SELF_LOOPS,
        /// Dropped for a negative weight.
        Negative = CAPSTAB_TALLY_NEGATIVE,
        /// Dropped for having no weight.
        Weightless = CAPSTAB_TALLY_WEIGHTLESS,
        /// Dropped by the option `mutual`.
        OneWay = CAPSTAB_TALLY_ONE_WAY,
    }
}

handle! {
    /// A market as files hold it: a graph with named vertices, the tables that were read against it,
    /// and an account of how each file was read.
    Market(capstab_market, capstab_market_free) shows graph, format
}

impl Market {
    /// Reads a graph in any supported format, compressed or not, and perhaps a `vertex,capacity` table.
    /// The path "-" is standard input.
    pub fn read(
        cx: &mut Context,
        path: impl AsRef<Path>,
        capacities: Option<&Path>,
        options: Option<&Options>,
    ) -> Result<Self> {
        let (path, capacities) = (ffi::c_path(path)?, capacities.map(ffi::c_path).transpose()?);
        let options = options.map_or(null(), Options::as_ptr);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_market_read(cx, path.as_ptr(), ffi::or_null(&capacities), options, out)
            })
        }
    }

    /// Does the same for the bytes of the files.
    pub fn parse(
        cx: &mut Context,
        bytes: &[u8],
        capacities: Option<&[u8]>,
        options: Option<&Options>,
    ) -> Result<Self> {
        let (bytes, size) = (bytes.as_ptr().cast(), bytes.len());
        let (table, table_size) = capacities.map_or((null(), 0), |c| (c.as_ptr().cast(), c.len()));
        let options = options.map_or(null(), Options::as_ptr);
        unsafe {
            cx.make(|cx, out| {
                sys::capstab_market_parse(cx, bytes, size, table, table_size, options, out)
            })
        }
    }

    /// Makes a market from a copy of `graph`. Without `names`, its vertices are "0", "1" and so on.
    /// It will not overwrite the files that `origin` was read from.
    pub fn new(
        cx: &mut Context,
        graph: &GraphRef,
        names: Option<&[&str]>,
        origin: Option<&Market>,
    ) -> Result<Self> {
        let texts = names.map(Texts::new).transpose()?;
        let names = ffi::sized(texts.as_ref().map(Texts::pointers), graph.vertex_count(), "names")?;
        let (graph, origin) = (graph.as_ptr(), origin.map_or(null(), Market::as_ptr));
        unsafe { cx.make(|cx, out| sys::capstab_market_create(cx, graph, names, origin, out)) }
    }

    /// Reads a table, and keeps it in place of any earlier one. A failure changes nothing.
    pub fn read_table(
        &mut self,
        cx: &mut Context,
        table: Table,
        path: impl AsRef<Path>,
        options: Option<&Options>,
    ) -> Result<()> {
        let (path, options) = (ffi::c_path(path)?, options.map_or(null(), Options::as_ptr));
        cx.call(|cx| unsafe {
            sys::capstab_market_read_table(
                cx,
                self.0.as_ptr(),
                table as u32,
                path.as_ptr(),
                options,
            )
        })
    }

    /// Does the same for the bytes of the file.
    pub fn parse_table(
        &mut self,
        cx: &mut Context,
        table: Table,
        bytes: &[u8],
        options: Option<&Options>,
    ) -> Result<()> {
        let (bytes, size) = (bytes.as_ptr().cast(), bytes.len());
        let options = options.map_or(null(), Options::as_ptr);
        cx.call(|cx| unsafe {
            sys::capstab_market_parse_table(cx, self.0.as_ptr(), table as u32, bytes, size, options)
        })
    }

    /// The graph. Vertices and edges are numbered in the order in which the file first names them.
    pub fn graph(&self) -> &GraphRef {
        unsafe { GraphRef::lent(sys::capstab_market_graph(self.as_ptr())) }
    }

    fn raw_names(&self) -> &[*const c_char] {
        unsafe { ffi::slice(sys::capstab_market_names(self.as_ptr()), self.graph().vertex_count()) }
    }

    /// The name of each vertex. A name can hold control characters, so escape it for display.
    pub fn names(&self) -> Vec<&str> {
        self.raw_names().iter().map(|&name| unsafe { ffi::text(name) }).collect()
    }

    /// The names as the file has them. With two sides, "worker 1" and "job 1" both have the label "1".
    pub fn labels(&self) -> Vec<&str> {
        let count = self.graph().vertex_count();
        let labels = unsafe { ffi::slice(sys::capstab_market_labels(self.as_ptr()), count) };
        labels.iter().map(|&label| unsafe { ffi::text(label) }).collect()
    }

    /// 0 or 1 for a vertex of the first or the second side, where the file has two.
    pub fn side(&self, vertex: u32) -> Option<u32> {
        ffi::to_option(unsafe { sys::capstab_market_side(self.as_ptr(), vertex as i32) })
    }

    /// The columns, from 0, of the source, the target and the weight in a table of edges.
    pub fn columns(&self) -> [Option<u32>; 3] {
        let columns =
            unsafe { ffi::slice(sys::capstab_market_columns(self.as_ptr(), null_mut()), 3) };
        [0, 1, 2].map(|slot| ffi::to_option(columns[slot]))
    }

    /// The vertex of exactly this name.
    pub fn find_vertex(&self, name: &str) -> Option<u32> {
        let name = ffi::c_text(name).ok()?;
        ffi::to_option(unsafe { sys::capstab_market_find_vertex(self.as_ptr(), name.as_ptr()) })
    }

    /// The edges of the last matching or table of shares that was read; before that, those that the
    /// graph's file flags as `matched`.
    pub fn matching(&self) -> Option<&[u32]> {
        unsafe { ffi::array(|count| sys::capstab_market_matching(self.as_ptr(), count).cast()) }
    }

    /// If an allocation was read, the payoff of each vertex, with 0 where it has no row.
    pub fn allocation(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_market_allocation(self.as_ptr())) }
    }

    /// If the matching came from a table of shares, two for each of its edges.
    pub fn shares(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_market_shares(self.as_ptr())) }
    }

    /// If costs were read, that of each vertex, with 1 where none is given.
    pub fn costs(&self) -> Option<&NumbersRef> {
        unsafe { NumbersRef::optional(sys::capstab_market_costs(self.as_ptr())) }
    }

    /// If minimums were read, that of each vertex, with -1 where none is given.
    pub fn minimums(&self) -> Option<&[i64]> {
        let minimums = unsafe { sys::capstab_market_minimums(self.as_ptr()) };
        (!minimums.is_null()).then(|| unsafe { ffi::slice(minimums, self.graph().vertex_count()) })
    }

    /// The protected vertices, if that table was read.
    pub fn protected(&self) -> Option<&[u32]> {
        unsafe { ffi::array(|count| sys::capstab_market_protected(self.as_ptr(), count).cast()) }
    }

    /// The required edges, if that table was read.
    pub fn required(&self) -> Option<&[u32]> {
        unsafe { ffi::array(|count| sys::capstab_market_required(self.as_ptr(), count).cast()) }
    }

    /// The forbidden edges, if that table was read.
    pub fn forbidden(&self) -> Option<&[u32]> {
        unsafe { ffi::array(|count| sys::capstab_market_forbidden(self.as_ptr(), count).cast()) }
    }

    /// The graph file's format, as the option `format` spells it; "" if no file was read.
    pub fn format(&self) -> &str {
        unsafe { ffi::text(sys::capstab_market_format(self.as_ptr())) }
    }

    /// The heading, position or attribute that gave the weights, unless every edge was given 1.
    pub fn weight_column(&self) -> Option<&str> {
        let column = unsafe { sys::capstab_market_weight_column(self.as_ptr()) };
        (!column.is_null()).then(|| unsafe { ffi::text(column) })
    }

    /// How many edge records of the graph's file met this fate.
    pub fn tally(&self, tally: Tally) -> u64 {
        unsafe { sys::capstab_market_tally(self.as_ptr(), tally as u32) as u64 }
    }

    /// How the files were read: a line for each, which is safe to print on a terminal.
    pub fn account(&self) -> String {
        unsafe { ffi::message(sys::capstab_market_account(self.as_ptr())) }
    }

    /// What was merged, skipped, rounded or assumed, in lines of the same kind.
    pub fn notes(&self) -> String {
        unsafe { ffi::message(sys::capstab_market_notes(self.as_ptr())) }
    }

    /// The same notes as data.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let note = |index| unsafe {
            Diagnostic::copy(sys::capstab_market_diagnostic(self.as_ptr(), index))
        };
        (0..).map_while(note).collect()
    }
}

/// A file appears whole or not at all, and one that the market was read from is never overwritten.
impl Market {
    /// Writes PREFIX.edges.csv and PREFIX.capacities.csv.
    pub fn write_csv(&self, cx: &mut Context, prefix: impl AsRef<Path>) -> Result<()> {
        let prefix = ffi::c_path(prefix)?;
        cx.call(|cx| unsafe { sys::capstab_market_write_csv(cx, self.as_ptr(), prefix.as_ptr()) })
    }

    /// Writes GraphML, with the attribute `matched` if there is a `matching`.
    pub fn write_graphml(
        &self,
        cx: &mut Context,
        path: impl AsRef<Path>,
        matching: Option<&[u32]>,
    ) -> Result<()> {
        let (path, (count, edges)) =
            (ffi::c_path(path)?, matching.map_or(Ok((0, null())), ffi::list)?);
        cx.call(|cx| unsafe {
            sys::capstab_market_write_graphml(cx, self.as_ptr(), path.as_ptr(), count, edges)
        })
    }

    /// Writes a CSV row `source,target,weight` for each of `edges`. Any further `columns` are their
    /// headings, and their values row by row.
    pub fn write_edges(
        &self,
        cx: &mut Context,
        path: impl AsRef<Path>,
        edges: &[u32],
        columns: Option<(&[&str], &NumbersRef)>,
    ) -> Result<()> {
        self.write_rows(cx, sys::capstab_market_write_edges, path.as_ref(), edges, columns)
    }

    /// Writes a CSV row `vertex` for each of `vertices` in the same way.
    pub fn write_vertices(
        &self,
        cx: &mut Context,
        path: impl AsRef<Path>,
        vertices: &[u32],
        columns: Option<(&[&str], &NumbersRef)>,
    ) -> Result<()> {
        self.write_rows(cx, sys::capstab_market_write_vertices, path.as_ref(), vertices, columns)
    }

    /// Writes any other file about the market, such as a picture.
    pub fn write_bytes(
        &self,
        cx: &mut Context,
        path: impl AsRef<Path>,
        bytes: &[u8],
    ) -> Result<()> {
        let (path, bytes, size) = (ffi::c_path(path)?, bytes.as_ptr().cast(), bytes.len());
        cx.call(|cx| unsafe {
            sys::capstab_market_write_bytes(cx, self.as_ptr(), path.as_ptr(), bytes, size)
        })
    }

    fn write_rows(
        &self,
        cx: &mut Context,
        write: RowWriter,
        path: &Path,
        ids: &[u32],
        columns: Option<(&[&str], &NumbersRef)>,
    ) -> Result<()> {
        let (path, (count, ids)) = (ffi::c_path(path)?, ffi::list(ids)?);
        let (headings, values) = columns.map_or((&[][..], null()), |(h, v)| (h, v.as_ptr()));
        let (width, texts) = (ffi::count(headings.len())?, Texts::new(headings)?);
        let headings = texts.pointers().as_ptr();
        cx.call(|cx| unsafe {
            write(cx, self.as_ptr(), path.as_ptr(), count, ids, width, headings, values)
        })
    }
}

type RowWriter = unsafe extern "C" fn(
    *mut sys::capstab_context,
    *const sys::capstab_market,
    *const c_char,
    i32,
    *const i32,
    i32,
    *const *const c_char,
    *const sys::capstab_numbers,
) -> sys::capstab_status;
