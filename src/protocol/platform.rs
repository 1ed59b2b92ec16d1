//! The state of a page that its markup does not show.

use serde::Deserialize;

use super::NodeId;

/// Sent only under browser semantics. Each message replaces the last, and holds until the next edit.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default)]
pub struct PlatformState {
    /// The open modal dialogs, topmost last.
    pub modals: Vec<NodeId>,
    /// The popovers that are showing.
    pub popovers: Vec<NodeId>,
    /// The innermost element under the pointer.
    pub hovered: Option<NodeId>,
    pub internals: Vec<(NodeId, Internals)>,
    /// An element, an attribute such as `aria-labelledby`, and the elements set in place of its ids.
    pub references: Vec<(NodeId, String, Vec<NodeId>)>,
}

/// What a custom element's definition and its `ElementInternals` say.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default)]
pub struct Internals {
    pub is_form_associated: bool,
    /// The defaults for `role` and `aria-*`, by attribute name.
    pub aria: Vec<(String, String)>,
    /// For `:state()`.
    pub states: Vec<String>,
}
