use std::any::Any;
use std::fmt;
use std::ops::ControlFlow;
use std::os::raw::{c_char, c_void};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::ptr::{addr_of_mut, null_mut, NonNull};
use std::time::Duration;

use crate::ffi::{self, Enum, Handle};
use crate::{sys, Error, ErrorKind, Result};

/// What a callback hears.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// A phrase such as "fractional optimum".
    pub stage: &'static str,
    /// An estimate of the share of that stage that is done, from 0 to 1.
    pub fraction: f64,
}

type Callback<'a> = dyn FnMut(Progress) -> ControlFlow<()> + 'a;

/// A time limit, a number of threads and a callback for the calls that it is given to. It costs
/// nothing to make, so each thread makes its own.
#[derive(Default)]
pub struct Context<'a> {
    time_limit: Option<Duration>,
    threads: Option<usize>,
    callback: Option<Box<Callback<'a>>>,
}

impl<'a> Context<'a> {
    /// A context with no time limit, one thread and no callback.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives each call this long, after which it fails with [`ErrorKind::TimeLimit`].
    #[must_use]
    pub fn with_time_limit(self, limit: Duration) -> Self {
        Self { time_limit: Some(limit), ..self }
    }

    /// Lets each call use up to `count` threads, where 0 stands for all cores. The answer is the
    /// same for any count, and the other threads end before the call returns.
    #[must_use]
    pub fn with_threads(self, count: usize) -> Self {
        Self { threads: Some(count), ..self }
    }

    /// Reports progress to `callback`, at most about 50 times a second, on the calling thread.
    ///
    /// `Break` ends the call with [`ErrorKind::Cancelled`]. A panic cancels the call too, and goes
    /// on unwinding once the C library has returned.
    #[must_use]
    pub fn with_callback(self, callback: impl FnMut(Progress) -> ControlFlow<()> + 'a) -> Self {
        Self { callback: Some(Box::new(callback)), ..self }
    }

    /// Makes one call with a C context that lives no longer, so C never holds a stale pointer.
    pub(crate) fn call(
        &mut self,
        call: impl FnOnce(*mut sys::capstab_context) -> sys::capstab_status,
    ) -> Result<()> {
        let raw = RawContext::new()?;
        let mut relay =
            self.callback.as_deref_mut().map(|callback| Relay { callback, panic: None });
        if let Some(limit) = self.time_limit {
            raw.check(unsafe { sys::capstab_context_set_time_limit(raw.0, limit.as_secs_f64()) })?;
        }
        if let Some(count) = self.threads {
            let count = i32::try_from(count).unwrap_or(i32::MAX);
            raw.check(unsafe { sys::capstab_context_set_threads(raw.0, count) })?;
        }
        if let Some(relay) = &mut relay {
            let data = addr_of_mut!(*relay).cast();
            raw.check(unsafe { sys::capstab_context_set_callback(raw.0, Some(hear), data) })?;
        }
        let status = call(raw.0);
        if let Some(panic) = relay.and_then(|relay| relay.panic) {
            resume_unwind(panic);
        }
        raw.check(status)
    }

    /// Makes a call that hands over a new object or NULL through its last argument.
    pub(crate) unsafe fn make_optional<T: Handle>(
        &mut self,
        call: impl FnOnce(*mut sys::capstab_context, *mut *mut T::Raw) -> sys::capstab_status,
    ) -> Result<Option<T>> {
        let mut out = null_mut();
        self.call(|cx| call(cx, &mut out))?;
        Ok(NonNull::new(out).map(|raw| T::own(raw)))
    }

    /// Makes a call that hands over a new object through its last argument.
    pub(crate) unsafe fn make<T: Handle>(
        &mut self,
        call: impl FnOnce(*mut sys::capstab_context, *mut *mut T::Raw) -> sys::capstab_status,
    ) -> Result<T> {
        Ok(self.make_optional(call)?.expect("libcapstab gives a result when it succeeds"))
    }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("time_limit", &self.time_limit)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

struct RawContext(*mut sys::capstab_context);

impl RawContext {
    fn new() -> Result<Self> {
        let mut raw = Self(null_mut());
        let status = unsafe { sys::capstab_context_create(&mut raw.0) };
        raw.check(status).map(|()| raw)
    }

    fn check(&self, status: sys::capstab_status) -> Result<()> {
        if status == sys::CAPSTAB_OK {
            return Ok(());
        }
        Err(unsafe { Error::of(ErrorKind::find(status).unwrap_or(ErrorKind::Internal), self.0) })
    }
}

impl Drop for RawContext {
    fn drop(&mut self) {
        unsafe { sys::capstab_context_free(self.0) }
    }
}

/// Carries the callback into a C call, and its panic out again.
struct Relay<'r, 'a> {
    callback: &'r mut Callback<'a>,
    panic: Option<Box<dyn Any + Send>>,
}

unsafe extern "C" fn hear(data: *mut c_void, stage: *const c_char, fraction: f64) -> i32 {
    let relay = &mut *data.cast::<Relay<'_, '_>>();
    if relay.panic.is_none() {
        let report = || (relay.callback)(Progress { stage: ffi::text(stage), fraction });
        match catch_unwind(AssertUnwindSafe(report)) {
            Ok(flow) => return flow.is_break().into(),
            Err(panic) => relay.panic = Some(panic),
        }
    }
    1
}
