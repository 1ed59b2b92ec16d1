//! The few style properties that accessibility reads.

mod ancestor_filter;
mod buckets;
pub mod host_compat;
mod keys;
mod keywords;
pub mod select;
mod selector;
pub mod sheet_text;
pub mod spec;

use std::borrow::Cow;

pub use self::keywords::Keywords;
use self::spec::Display;
use crate::dom::NodeId;
use crate::protocol::{LayoutDeclarations, StyleAccess, StyleOrigin, StyleSource};
pub use crate::protocol::{Property, PseudoElement};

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

    pub fn is_display_none(&self, node: NodeId, access: StyleAccess) -> bool {
        match self {
            Self::HostCompat(cascade) => {
                cascade.is(node, Property::Display, Keywords::NONE, access)
            }
            Self::Spec(cascade) => cascade.is_display_none(node),
        }
    }

    pub fn is_inline(&self, node: NodeId) -> bool {
        match self {
            Self::HostCompat(cascade) => {
                cascade.is(node, Property::Display, Keywords::INLINE, StyleAccess::Method)
            }
            Self::Spec(cascade) => cascade.display(node) == Display::INLINE,
        }
    }

    pub fn is_visibility_hidden(&self, node: NodeId, access: StyleAccess) -> bool {
        match self {
            Self::HostCompat(cascade) => {
                cascade.is(node, Property::Visibility, Keywords::HIDDEN, access)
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

    /// The computed value, for which the host is asked if need be.
    pub fn computed(&self, node: NodeId, property: Property) -> Cow<'static, str> {
        match self {
            Self::HostCompat(cascade) => cascade.computed(node, property),
            Self::Spec(cascade) => cascade.print(node, property.into()),
        }
    }

    /// The declaration from which the element has this computed value.
    pub fn source(&self, node: NodeId, property: Property, value: &str) -> StyleSource {
        let found = match self {
            Self::HostCompat(cascade) => cascade.source(node, property, value),
            Self::Spec(cascade) => cascade.source(node, property.into()).map(|(_, it)| it),
        };
        found.unwrap_or_else(|| StyleSource {
            declaration: format!("{}: {value}", property.name()),
            origin: StyleOrigin::Unknown,
        })
    }

    pub fn layout(&self, node: NodeId, boxes: bool) -> Option<Vec<LayoutDeclarations>> {
        match self {
            Self::HostCompat(cascade) => cascade.layout(node, boxes),
            Self::Spec(_) => None,
        }
    }

    pub fn detached_value(&self, node: NodeId, property: Property) -> Option<&'static str> {
        match self {
            Self::HostCompat(cascade) => cascade.detached_value(node, property),
            Self::Spec(_) => None,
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
