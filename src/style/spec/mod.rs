//! The cascade of the CSS specifications, for pages with no host and for browser semantics.
//!
//! Sheets are parsed once and kept. Values are worked out one property of one element at a time,
//! when they are asked for. They last for one request, but for those of `specified_value_cache.rs`.

mod cascade;
mod cascade_order;
mod condition;
mod container;
mod content;
mod counter_style;
mod counters;
mod declaration;
mod defaults;
mod display;
mod generated;
mod linked;
mod media;
mod numeric;
mod property;
mod rule_index;
mod scope;
mod sheet;
mod sheets;
mod source;
mod specified_value_cache;
mod supports;
#[cfg(test)]
mod tests;
mod text_transform;
mod variables;

pub use self::cascade::Cascade;
pub use self::display::Display;
pub use self::generated::Generated;
pub use self::media::{Environment, Viewport};
pub use self::property::Longhand;
pub use self::sheets::{RequestSheets, Sheets};
