//! The engine behind ferret-dom. `docs/internals/architecture.md` has the map.

pub mod aria;
#[cfg(feature = "addon")]
mod bindings;
pub mod dom;
pub mod error;
pub mod event_loop;
pub mod host;
pub mod html;
pub mod js_text;
pub mod page;
pub mod protocol;
pub mod query;
pub mod style;
