//! Turns errors and panics into exceptions that carry a code.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::protocol::ErrorCode;

pub type Result<T> = napi::Result<T, ErrorCode>;

thread_local! {
    static LAST_PANIC: RefCell<String> = const { RefCell::new(String::new()) };
}

pub fn guard<T>(work: impl FnOnce() -> crate::error::Result<T>) -> Result<T> {
    catch(work).map_err(|(code, message)| napi::Error::new(code, message))
}

/// As `guard`, with an error that can go from one thread to another.
pub fn catch<T>(
    work: impl FnOnce() -> crate::error::Result<T>,
) -> std::result::Result<T, (ErrorCode, String)> {
    // The default hook prints to stderr, which test runners do not capture.
    static QUIET: Once = Once::new();
    QUIET.call_once(|| panic::set_hook(Box::new(|info| LAST_PANIC.set(info.to_string()))));

    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(|error| (error.code(), error.to_string())),
        Err(_) => Err((ErrorCode::Panic, LAST_PANIC.take())),
    }
}
