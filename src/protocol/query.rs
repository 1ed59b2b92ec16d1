//! The arguments and results of queries.

use serde::{Deserialize, Serialize};

use super::{NodeId, Value};

/// The elements that a query looks at.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
pub struct Scope {
    pub container: NodeId,
    /// These, in place of all below the container.
    pub only: Option<Vec<NodeId>>,
}

/// The `selector` or `ignore` option of a query.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub enum SelectorOption {
    /// Lowercase tag names or `*`, which all hosts read alike.
    Tags(Vec<String>),
    Selector(String),
}

/// The kind of text that a query matches.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum TextSource {
    Name,
    /// The names of the elements with a role: the commonest query, in one request.
    NameInRole {
        query: RoleQuery,
        hidden: bool,
    },
    Description,
    /// For `hasText`.
    ShownText,
    Attribute(String),
    Text {
        selector: SelectorOption,
        ignore: SelectorOption,
    },
    Label {
        selector: SelectorOption,
        /// Also tests `aria-label`, which saves a request.
        aria_label: bool,
    },
    /// The own texts of labels and inputs, which explain a failed query.
    UnattachedLabel,
    Title,
    DisplayValue,
}

/// With no test, as for a function or a custom normaliser, every text goes back to JavaScript.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
pub struct Matcher {
    pub test: Option<TextTest>,
    pub trim: bool,
    pub collapse: bool,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum TextTest {
    Equals(String),
    /// Lowercase already.
    Includes(String),
    Pattern {
        source: String,
        ignore_case: bool,
    },
}

/// The element looked at; the node whose text it is, which a function matcher is given; and the
/// text, or `null` for a certain match.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Find(pub NodeId, pub NodeId, pub Option<String>);

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RoleQuery {
    pub role: String,
    pub fallbacks: bool,
    /// In the order in which upstream checks that the role supports them.
    pub states: Vec<(State, Value)>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RoleMatches {
    pub nodes: Vec<NodeId>,
    /// The filters that count. `valuetext` is a matcher, and left to JavaScript.
    pub applied: Vec<State>,
    /// The first filter that the role does not support.
    pub unsupported: Option<State>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Label {
    pub text: String,
    /// The first control inside the label.
    pub control: Option<NodeId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum State {
    Selected,
    Busy,
    Checked,
    Pressed,
    Current,
    Expanded,
    Level,
    /// Only under browser semantics.
    Disabled,
    ValueNow,
    ValueMax,
    ValueMin,
    ValueText,
}
