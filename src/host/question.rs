//! `js/host/answers.ts` answers these.

use serde::{Deserialize, Serialize};

use crate::dom::NodeId;
use crate::style::{Property, PseudoElement, StyleProbe};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Question {
    Matches {
        node: NodeId,
        selector: String,
    },
    Style {
        node: NodeId,
        property: Property,
        read: Read,
        reason: FallbackReason,
    },
    PseudoContent {
        node: NodeId,
        pseudo: PseudoElement,
    },
    /// The style of a new element that no author rule reaches.
    DefaultStyle {
        probe: StyleProbe,
    },
    Property {
        node: NodeId,
        name: LiveProperty,
    },
    Related {
        node: NodeId,
        relation: Relation,
    },
}

impl Question {
    /// The node that the host is asked about.
    pub fn node(&self) -> Option<NodeId> {
        match *self {
            Self::Matches { node, .. }
            | Self::Style { node, .. }
            | Self::PseudoContent { node, .. }
            | Self::Property { node, .. }
            | Self::Related { node, .. } => Some(node),
            Self::DefaultStyle { .. } => None,
        }
    }
}

/// How upstream reads a computed style. A mock often has only one of the two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Read {
    Field,
    Method,
}

/// Why the engine could not settle a style.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FallbackReason {
    ReplacedGetComputedStyle,
    OutsideDocument,
    ShadowHost,
    UnknownDefault,
    ConditionalRule,
    UnusualValue,
    CompetingRules,
}

/// Properties that change with no mutation record, or that hosts read in their own ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum LiveProperty {
    Value,
    Checked,
    Indeterminate,
    Selected,
    Hidden,
    Type,
    /// `validity.valid`.
    Valid,
    /// Whether a custom element has been upgraded.
    Defined,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Relation {
    Labels,
    /// The labels that name a control outside HTML, which has no `labels`.
    ForeignLabels,
    Control,
    SelectedOptions,
    /// Those of `options` that are `selected`.
    ChosenOptions,
    AssignedNodes,
    /// The element of a document or shadow root that has the focus.
    Focused,
    /// The element that the fragment of a document's URL names.
    Target,
    /// `getElementById`.
    ById(String),
    /// `querySelector` with `[id="…"]`.
    ByIdSelector(String),
}

/// A JavaScript value, as far as the engine tells them apart.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    /// `undefined`, or the host threw.
    Missing,
    Bool(bool),
    Number(f64),
    Text(String),
    Nodes(Vec<NodeId>),
    /// Anything else, as `String` prints it.
    Other {
        printed: String,
        truthy: bool,
    },
}

impl Value {
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_truthy(&self) -> bool {
        match self {
            Self::Missing => false,
            Self::Bool(truthy) | Self::Other { truthy, .. } => *truthy,
            Self::Number(number) => *number != 0.0,
            Self::Text(text) => !text.is_empty(),
            Self::Nodes(_) => true,
        }
    }

    pub fn print(&self) -> String {
        match self {
            Self::Missing | Self::Nodes(_) => String::new(),
            Self::Bool(value) => value.to_string(),
            Self::Number(value) => value.to_string(),
            Self::Text(printed) | Self::Other { printed, .. } => printed.clone(),
        }
    }
}
