//! Text matching, and one file for each kind of query.

pub mod attribute;
pub mod display_value;
pub mod label_text;
mod matcher;
pub mod name;
mod pattern;
pub mod role;
mod scope;
pub mod text;
pub mod title;
mod user_selector;

pub use matcher::{Find, Finds, Matcher};
pub use scope::{Filter, Scope};
