//! The only module that names napi. It takes strings and one array of words, and returns strings.

mod event_loop;
mod guard;
mod html;
mod libuv;
mod page;

use napi_derive::napi;

#[napi]
#[cfg_attr(test, allow(dead_code, reason = "only JavaScript calls it"))]
pub fn version() -> &'static str {
    env!("CARGO_PKG_VERSION")
}
