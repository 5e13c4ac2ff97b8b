//! What the wrappers share.
//!
//! Every `unsafe` block in the crate rests on the same promises of the C library:
//! - It checks every id, and every result against the graph that comes with it. It cannot check the
//!   length of an array that has no count, so the wrappers do, with [`sized`].
//! - It keeps no pointer to an argument, and changes nothing behind a `const` pointer.
//! - What an accessor lends lives as long as the object. The helpers here return any lifetime, and
//!   each wrapper's signature ties it to `&self`.
//! - No object belongs to a thread.

use std::ffi::{CStr, CString};
use std::os::raw::c_char;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::ptr::{null, NonNull};

use crate::{Error, ErrorKind, Result};

/// An object that the crate has to release.
pub(crate) trait Handle {
    type Raw;

    /// Takes over `raw`, which nobody else may release.
    unsafe fn own(raw: NonNull<Self::Raw>) -> Self;
}

/// Declares the owner of a C object. Its `Debug` shows the listed accessors.
macro_rules! handle {
    ($(#[$doc:meta])* $name:ident($raw:ident, $free:ident) shows $($field:ident),*) => {
        handle!(@owner $(#[$doc])* $name($raw, $free));
        handle!(@debug $name $name $($field)*);

        impl $name {
            /// The handle, for the functions in [`sys`](crate::sys).
            pub fn as_ptr(&self) -> *const crate::sys::$raw {
                self.0.as_ptr()
            }
        }
    };
    (@owner $(#[$doc:meta])* $name:ident($raw:ident, $free:ident)) => {
        $(#[$doc])*
        pub struct $name(std::ptr::NonNull<crate::sys::$raw>);

        unsafe impl Send for $name {}
        unsafe impl Sync for $name {}

        impl crate::ffi::Handle for $name {
            type Raw = crate::sys::$raw;

            unsafe fn own(raw: std::ptr::NonNull<Self::Raw>) -> Self {
                Self(raw)
            }
        }

        impl Drop for $name {
            fn drop(&mut self) {
                unsafe { crate::sys::$free(self.0.as_ptr()) }
            }
        }
    };
    (@debug $name:ident $shown:ident $($field:ident)*) => {
        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($shown))
                    $(.field(stringify!($field), &self.$field()))*
                    .finish_non_exhaustive()
            }
        }
    };
}

/// Declares an owner and its borrowed form, like `String` and `str`, for a C object that results
/// also lend. A reference to the borrowed form is the C pointer itself.
macro_rules! lendable_handle {
    ($(#[$doc:meta])* $name:ident / $lent:ident($raw:ident, $free:ident)) => {
        handle!(@owner $(#[$doc])* $name($raw, $free));

        #[doc = concat!("The borrowed form of [`", stringify!($name), "`].")]
        #[repr(transparent)]
        pub struct $lent(crate::sys::$raw);

        unsafe impl Sync for $lent {}

        impl $lent {
            /// The handle, for the functions in [`sys`](crate::sys).
            pub fn as_ptr(&self) -> *const crate::sys::$raw {
                &self.0
            }

            pub(crate) unsafe fn optional<'a>(raw: *const crate::sys::$raw) -> Option<&'a Self> {
                raw.cast::<Self>().as_ref()
            }

            pub(crate) unsafe fn lent<'a>(raw: *const crate::sys::$raw) -> &'a Self {
                Self::optional(raw).expect("libcapstab always lends this")
            }
        }

        impl std::ops::Deref for $name {
            type Target = $lent;

            fn deref(&self) -> &$lent {
                unsafe { $lent::lent(self.0.as_ptr()) }
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Debug::fmt(&**self, f)
            }
        }
    };
}

/// Declares the twin of a C enum, which `as u32` turns back into it.
macro_rules! c_enum {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $variant:ident = $raw:ident,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(u32)]
        pub enum $name {
            $($(#[$about])* $variant = crate::sys::$raw,)+
        }

        impl crate::ffi::Enum for $name {
            const ALL: &'static [(u32, Self)] = &[$((crate::sys::$raw, Self::$variant)),+];
        }
    };
}

pub(crate) trait Enum: Copy + 'static {
    const ALL: &'static [(u32, Self)];

    fn find(raw: u32) -> Option<Self> {
        Self::ALL.iter().find(|pair| pair.0 == raw).map(|pair| pair.1)
    }

    fn of(raw: u32) -> Self {
        Self::find(raw).expect("libcapstab gave a value that this crate does not know")
    }
}

/// An empty C array may be NULL, which a slice may not.
pub(crate) unsafe fn slice<'a, T>(items: *const T, count: usize) -> &'a [T] {
    if count == 0 {
        &[]
    } else {
        std::slice::from_raw_parts(items, count)
    }
}

/// Calls an accessor whose last argument receives the count. `None` stands for NULL.
pub(crate) unsafe fn array<'a, T>(get: impl FnOnce(*mut i32) -> *const T) -> Option<&'a [T]> {
    let mut count = 0;
    let items = get(&mut count);
    (!items.is_null()).then(|| slice(items, count as usize))
}

type IdAccessor<R> = unsafe extern "C" fn(*const R, *mut i32) -> *const i32;

/// An array of ids, none of which is -1.
pub(crate) unsafe fn ids<'a, R>(get: IdAccessor<R>, object: *const R) -> &'a [u32] {
    array(|count| get(object, count).cast()).unwrap_or_default()
}

/// An array in which -1 stands for no id.
pub(crate) unsafe fn optional_ids<R>(get: IdAccessor<R>, object: *const R) -> Vec<Option<u32>> {
    to_options(array(|count| get(object, count)).unwrap_or_default())
}

pub(crate) fn to_option(id: i32) -> Option<u32> {
    u32::try_from(id).ok()
}

pub(crate) fn to_options(ids: &[i32]) -> Vec<Option<u32>> {
    ids.iter().copied().map(to_option).collect()
}

/// A text that the library promises to be UTF-8.
pub(crate) unsafe fn text<'a>(text: *const c_char) -> &'a str {
    CStr::from_ptr(text).to_str().expect("libcapstab gave a text that is not UTF-8")
}

/// A text that can quote a path, which need not be UTF-8.
pub(crate) unsafe fn message(text: *const c_char) -> String {
    CStr::from_ptr(text).to_string_lossy().into_owned()
}

pub(crate) fn count(length: usize) -> Result<i32> {
    i32::try_from(length)
        .map_err(|_| Error::new(ErrorKind::Limit, format!("{length} is more than 2^31 - 1")))
}

/// Ids as the C library takes them. One above `i32::MAX` reads as negative, and is refused there.
pub(crate) fn list(ids: &[u32]) -> Result<(i32, *const i32)> {
    Ok((count(ids.len())?, ids.as_ptr().cast()))
}

/// A c-matching, or the request to compute a maximum one.
pub(crate) fn list_or_maximum(ids: Option<&[u32]>) -> Result<(i32, *const i32)> {
    ids.map_or(Ok((crate::sys::CAPSTAB_MAXIMUM_MATCHING, null())), list)
}

/// An optional array, of which the library will read `needed` items.
pub(crate) fn sized<T>(items: Option<&[T]>, needed: usize, what: &str) -> Result<*const T> {
    match items {
        None => Ok(null()),
        Some(items) if items.len() == needed => Ok(items.as_ptr()),
        Some(items) => Err(Error::new(
            ErrorKind::Argument,
            format!("there are {} {what} where {needed} are needed", items.len()),
        )),
    }
}

pub(crate) fn c_text(text: impl AsRef<[u8]>) -> Result<CString> {
    CString::new(text.as_ref()).map_err(|_| {
        let shown = String::from_utf8_lossy(text.as_ref());
        Error::new(ErrorKind::Argument, format!("{shown:?} holds a NUL character"))
    })
}

pub(crate) fn c_path(path: impl AsRef<Path>) -> Result<CString> {
    c_text(path.as_ref().as_os_str().as_bytes())
}

pub(crate) fn or_null(text: &Option<CString>) -> *const c_char {
    text.as_ref().map_or(null(), |text| text.as_ptr())
}

/// An array of C strings.
pub(crate) struct Texts {
    pointers: Vec<*const c_char>,
    _owners: Vec<CString>,
}

impl Texts {
    pub fn new(texts: &[&str]) -> Result<Self> {
        let owners = texts.iter().map(c_text).collect::<Result<Vec<_>>>()?;
        Ok(Self { pointers: owners.iter().map(|text| text.as_ptr()).collect(), _owners: owners })
    }

    pub fn pointers(&self) -> &[*const c_char] {
        &self.pointers
    }
}
