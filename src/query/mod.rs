//! Text matching, and one file for each kind of query.

pub mod attribute;
pub mod display_value;
mod filter;
pub mod label_text;
mod matcher;
pub mod name;
mod pattern;
pub mod role;
mod scope;
pub mod text;
pub mod title;

pub use self::filter::Filter;
pub use self::matcher::Finds;
use crate::protocol::Scope;
