//! The few style properties that accessibility reads.

mod buckets;
mod element;
mod keywords;
pub mod portable;
mod selector;

use serde::{Deserialize, Serialize};

pub use self::keywords::{Keywords, Property};
use self::portable::Cascade;
pub use self::portable::Specimen;
use crate::dom::NodeId;
use crate::host::Read;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PseudoElement {
    Before,
    After,
}

/// The styles of one request.
pub enum Styles<'a> {
    /// What this host computes.
    Portable(Cascade<'a>),
}

impl Styles<'_> {
    pub fn is_display_none(&self, node: NodeId, read: Read) -> bool {
        let Self::Portable(cascade) = self;
        cascade.is(node, Property::Display, Keywords::NONE, read)
    }

    pub fn is_inline(&self, node: NodeId) -> bool {
        let Self::Portable(cascade) = self;
        cascade.is(node, Property::Display, Keywords::INLINE, Read::Method)
    }

    pub fn is_visibility_hidden(&self, node: NodeId, read: Read) -> bool {
        let Self::Portable(cascade) = self;
        cascade.is(node, Property::Visibility, Keywords::HIDDEN, read)
    }

    /// The text that `content` generates.
    pub fn generated_text(&self, node: NodeId, pseudo: PseudoElement) -> String {
        let Self::Portable(cascade) = self;
        cascade.generated_text(node, pseudo)
    }
}
