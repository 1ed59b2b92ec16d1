//! What the engine knows about a host, and the questions that it can put to one.

use html5ever::LocalName;
use serde::{Deserialize, Serialize};

use super::{Namespace, NodeId, Property, PseudoElement};

/// How this host behaves, as JavaScript found by trying it.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default)]
#[expect(clippy::struct_excessive_bools, reason = "independent facts")]
pub struct HostQuirks {
    /// The same for hosts that have the same default styles.
    pub fingerprint: String,
    /// `labels` follows the HTML standard.
    pub standard_labels: bool,
    /// Each read of `labels` adds the label around a control that has an id once more.
    pub grows_labels: bool,
    /// `getElementById` misses an id that was changed through its attribute node.
    pub keeps_stale_ids: bool,
    /// The host computes styles in a scratch document, which costs little.
    pub styles_probes: bool,
    /// Rules are plain data, and the cascade is one pass over the document's sheets that ignores
    /// shadow trees, as up to jsdom 26.
    pub has_plain_cssom: bool,
    /// `:not(a).b:not(c)` matches without `.b`.
    pub skips_between_functions: bool,
    /// The cascade of jsdom up to 21.0. It asks each rule for `visibility`, listed or not, and
    /// may miss `:root`, `:focus` and the like.
    pub has_old_cascade: bool,
    /// A selector ends at the first character that the host does not know, as up to happy-dom 20.0.
    pub cuts_selectors_short: bool,
    /// `matches` is right about `:where(.a > :not(:last-child))`, after an edit too.
    pub reads_wrapped_selectors: bool,
    /// A computed `display` or `visibility` is known to keep its `var()`.
    pub keeps_variables: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Question {
    Matches {
        node: NodeId,
        selector: String,
    },
    Style {
        node: NodeId,
        property: Property,
        access: StyleAccess,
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
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum StyleAccess {
    Field,
    Method,
}

/// Why the engine has to ask the host for a style.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
#[cfg_attr(test, derive(ts_rs::TS))]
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
    /// Whether its definition makes it a form control.
    FormAssociated,
    /// The `role` of its `ElementInternals`.
    InternalsRole,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
#[cfg_attr(test, derive(ts_rs::TS))]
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

/// An element to make and style, cut down to what default style sheets look at.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct StyleProbe {
    #[serde(with = "atom")]
    #[cfg_attr(test, ts(type = "string"))]
    pub tag: LocalName,
    pub namespace: Namespace,
    pub attributes: Vec<(String, String)>,
    #[serde(with = "atom")]
    #[cfg_attr(test, ts(type = "string"))]
    pub parent: LocalName,
    pub property: Property,
    /// The element's own value for the property, or `""`.
    #[serde(with = "atom")]
    #[cfg_attr(test, ts(type = "string"))]
    pub declared: LocalName,
    /// Its parent's value for the property, or `""`.
    #[serde(with = "atom")]
    #[cfg_attr(test, ts(type = "string"))]
    pub inherited: LocalName,
    pub is_flex_item: bool,
}

mod atom {
    use html5ever::LocalName;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(name: &LocalName, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(name)
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<LocalName, D::Error> {
        String::deserialize(input).map(LocalName::from)
    }
}
