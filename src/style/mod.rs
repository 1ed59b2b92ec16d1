//! The few style properties that accessibility reads.

mod buckets;
pub mod host_compat;
mod keywords;
pub mod select;
mod selector;
pub mod spec;

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

pub use self::host_compat::StyleProbe;
pub use self::keywords::{Keywords, Property};
use self::spec::Display;
use crate::dom::NodeId;
use crate::host::Read;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PseudoElement {
    Before,
    After,
    Marker,
}

/// The styles of one request.
pub enum Styles<'a> {
    /// What this host computes.
    HostCompat(host_compat::Cascade<'a>),
    /// What the specifications say: under browser semantics, and where there is no host.
    Spec(spec::Cascade<'a>),
}

impl<'a> Styles<'a> {
    pub fn spec(&self) -> Option<&spec::Cascade<'a>> {
        match self {
            Self::HostCompat(_) => None,
            Self::Spec(cascade) => Some(cascade),
        }
    }

    pub fn is_display_none(&self, node: NodeId, read: Read) -> bool {
        match self {
            Self::HostCompat(cascade) => cascade.is(node, Property::Display, Keywords::NONE, read),
            Self::Spec(cascade) => cascade.is_display_none(node),
        }
    }

    pub fn is_inline(&self, node: NodeId) -> bool {
        match self {
            Self::HostCompat(cascade) => {
                cascade.is(node, Property::Display, Keywords::INLINE, Read::Method)
            }
            Self::Spec(cascade) => cascade.display(node) == Display::INLINE,
        }
    }

    pub fn is_visibility_hidden(&self, node: NodeId, read: Read) -> bool {
        match self {
            Self::HostCompat(cascade) => {
                cascade.is(node, Property::Visibility, Keywords::HIDDEN, read)
            }
            Self::Spec(cascade) => cascade.visibility(node) == "hidden",
        }
    }

    /// The computed value, or `None` if only the host knows it.
    pub fn value(&self, node: NodeId, property: Property) -> Option<Cow<'static, str>> {
        match self {
            Self::HostCompat(cascade) => cascade.value(node, property).map(Cow::from),
            Self::Spec(cascade) => Some(cascade.print(node, property.into())),
        }
    }

    /// The text that `content` generates.
    pub fn generated_text(&self, node: NodeId, pseudo: PseudoElement) -> String {
        match self {
            Self::HostCompat(cascade) => cascade.generated_text(node, pseudo),
            Self::Spec(cascade) => {
                cascade.generated(node, pseudo).map(|it| it.text).unwrap_or_default()
            }
        }
    }
}
