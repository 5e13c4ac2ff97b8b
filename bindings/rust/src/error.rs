use std::fmt;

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

/// A failure. It displays as a message that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message: if message.is_empty() { kind.to_string() } else { message } }
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
