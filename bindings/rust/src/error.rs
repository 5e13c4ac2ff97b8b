use std::ffi::{CStr, OsStr};
use std::fmt;
use std::os::raw::c_char;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;

use crate::{ffi, sys};

/// The result of a call that can fail. "Unstable" and "infeasible" are answers, not errors.
pub type Result<T, E = Error> = std::result::Result<T, E>;

c_enum! {
    /// Why a call failed.
    ErrorKind {
        /// A length, id or option is out of range.
        Argument = CAPSTAB_ERROR_ARGUMENT,
        /// The library refuses the data, such as a negative weight.
        Input = CAPSTAB_ERROR_INPUT,
        /// An allocation in the library failed.
        Memory = CAPSTAB_ERROR_MEMORY,
        /// The instance is beyond a documented size limit.
        Limit = CAPSTAB_ERROR_LIMIT,
        /// The context's time limit passed.
        TimeLimit = CAPSTAB_ERROR_TIME_LIMIT,
        /// The context's callback asked to stop.
        Cancelled = CAPSTAB_ERROR_CANCELLED,
        /// A file could not be read or written.
        File = CAPSTAB_ERROR_FILE,
        /// A checker found that the claim does not hold.
        Rejected = CAPSTAB_ERROR_REJECTED,
        /// A fault in the library. Please report it.
        Internal = CAPSTAB_ERROR_INTERNAL,
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(unsafe { ffi::text(sys::capstab_status_text(*self as u32)) })
    }
}

/// One part of the sentence of a [`Diagnostic`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// Plain words.
    Text(String),
    /// The id of a vertex, and the library's words for it, such as "vertex 3".
    Vertex(u32, String),
    /// The id of an edge, and the library's words for it.
    Edge(u32, String),
    /// The name of an option, and the values that are suggested for it.
    Option(String, Vec<String>),
}

impl Part {
    unsafe fn read(raw: *const sys::capstab_diagnostic, index: i32) -> Option<Self> {
        let text = optional(sys::capstab_diagnostic_part_text(raw, index))?;
        let id = ffi::to_option(sys::capstab_diagnostic_part_id(raw, index));
        let choices = optional(sys::capstab_diagnostic_part_value(raw, index));
        Some(match (sys::capstab_diagnostic_part_kind(raw, index), id, choices) {
            (sys::CAPSTAB_PART_VERTEX, Some(id), _) => Self::Vertex(id, text),
            (sys::CAPSTAB_PART_EDGE, Some(id), _) => Self::Edge(id, text),
            (sys::CAPSTAB_PART_OPTION | sys::CAPSTAB_PART_SWITCH, _, Some(choices)) => {
                Self::Option(text, choices.split_terminator('|').map(String::from).collect())
            }
            // CAPSTAB_PART_TEXT, CAPSTAB_PART_NUMBER and later kinds. CAPSTAB_PART_END has no text.
            _ => Self::Text(text),
        })
    }
}

/// An option displays as [`Options::new`](crate::Options::new) takes it.
impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) | Self::Vertex(_, text) | Self::Edge(_, text) => f.write_str(text),
            Self::Option(name, values) if values.is_empty() => write!(f, "the option {name:?}"),
            Self::Option(name, values) => write!(f, "({name:?}, \"{}\")", values.join("\" or \"")),
        }
    }
}

unsafe fn optional(text: *const c_char) -> Option<String> {
    (!text.is_null()).then(|| ffi::message(text))
}

/// An error or a note as data. It displays as a sentence that names the cause and the place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// A word for the cause, such as "duplicate-edge".
    pub code: String,
    /// The file that it is about.
    pub file: Option<PathBuf>,
    /// The line of that file, or the row of its sheet.
    pub line: Option<u64>,
    /// The first vertex that it is about.
    pub vertex: Option<u32>,
    /// The first edge that it is about.
    pub edge: Option<u32>,
    /// The option that would settle it.
    pub option: Option<String>,
    /// What it suggests for that option: a value, choices such as "sum|max|min", or "".
    pub value: Option<String>,
    /// The sentence, with options spelled as on the command line.
    pub message: String,
    /// The sentence in parts.
    pub parts: Vec<Part>,
}

impl Diagnostic {
    /// Copies what the library lent, unless that is NULL.
    pub(crate) unsafe fn copy(raw: *const sys::capstab_diagnostic) -> Option<Self> {
        let file = sys::capstab_diagnostic_file(raw);
        Some(Self {
            code: optional(sys::capstab_diagnostic_code(raw))?,
            file: (!file.is_null())
                .then(|| OsStr::from_bytes(CStr::from_ptr(file).to_bytes()).into()),
            line: Some(sys::capstab_diagnostic_line(raw) as u64).filter(|&line| line > 0),
            vertex: ffi::to_option(sys::capstab_diagnostic_vertex(raw)),
            edge: ffi::to_option(sys::capstab_diagnostic_edge(raw)),
            option: optional(sys::capstab_diagnostic_option(raw)),
            value: optional(sys::capstab_diagnostic_value(raw)),
            message: optional(sys::capstab_diagnostic_message(raw))?,
            parts: (0..).map_while(|index| Part::read(raw, index)).collect(),
        })
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts.iter().try_for_each(|part| part.fmt(f))
    }
}

/// A failure. It displays as the [`Diagnostic::message`], which names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    diagnostic: Box<Diagnostic>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        let code = format!("{kind:?}").to_lowercase();
        let parts = vec![Part::Text(message.clone())];
        Self {
            kind,
            diagnostic: Box::new(Diagnostic { code, message, parts, ..Diagnostic::default() }),
        }
    }

    /// The failure of the context's last call. capstab_context_message() is its message.
    pub(crate) unsafe fn of(kind: ErrorKind, context: *const sys::capstab_context) -> Self {
        match Diagnostic::copy(sys::capstab_context_diagnostic(context)) {
            Some(diagnostic) => Self { kind, diagnostic: Box::new(diagnostic) },
            None => Self::new(kind, kind.to_string()),
        }
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The failure as data.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.diagnostic.message)
    }
}

impl std::error::Error for Error {}
