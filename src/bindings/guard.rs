//! Keeps panics on this side of the boundary.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::error::Result;

thread_local! {
    static LAST_PANIC: RefCell<String> = const { RefCell::new(String::new()) };
}

/// Runs `work`, and turns its error or panic into an exception. JavaScript tells them apart by
/// the message's first word, and throws an error of its own realm.
pub fn guard<T>(work: impl FnOnce() -> Result<T>) -> napi::Result<T> {
    // The default hook prints to stderr, which test runners do not capture.
    static QUIET: Once = Once::new();
    QUIET.call_once(|| panic::set_hook(Box::new(|info| LAST_PANIC.set(info.to_string()))));

    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(|error| napi::Error::from_reason(error.to_string())),
        Err(_) => Err(napi::Error::from_reason(LAST_PANIC.take())),
    }
}
