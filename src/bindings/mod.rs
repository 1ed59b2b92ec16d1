//! The only module that names napi. It takes strings and one array of words, and returns strings.

mod guard;
mod page;

use napi_derive::napi;

#[napi]
pub fn version() -> &'static str {
    env!("CARGO_PKG_VERSION")
}
