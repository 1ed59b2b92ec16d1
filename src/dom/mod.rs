//! The arena tree. It holds a forest: a document, and any detached trees, fragments and shadow
//! roots that were queried beside it.

mod attributes;
mod deferred;
mod edits;
mod flat;
mod form_state;
mod index;
mod linked_sheets;
mod node;
mod order;
mod platform;
mod siblings;
#[cfg(test)]
mod tests;
mod traverse;
mod tree;

pub use attributes::Attribute;
pub use deferred::has_missed_attributes;
pub use linked_sheets::{ImportConditions, LinkedSheets, SheetPart};
pub use node::{Element, NodeData};
pub use siblings::SiblingPosition;
pub use tree::Tree;

pub use crate::protocol::{Namespace, NodeId};
