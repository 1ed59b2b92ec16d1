//! The live state of form controls. The host has it. The fallbacks, read from the markup, serve
//! while its answer is on the way, and where there is no host.

use super::Aria;
use crate::dom::{Element, NodeId};
use crate::host::{LiveProperty, Relation, Value};

#[rustfmt::skip]
const INPUT_TYPES: [&str; 22] = [
    "text", "checkbox", "radio", "submit", "button", "hidden", "search", "email", "password",
    "number", "tel", "url", "range", "date", "file", "image", "reset", "color", "time", "month",
    "week", "datetime-local",
];

impl<'a> Aria<'a> {
    /// The `type` property of an `input`, and `""` for anything else.
    pub fn input_type(&self, node: NodeId, element: &Element) -> &'a str {
        if element.html_tag() != "input" {
            return "";
        }
        let written = element.attribute("type").unwrap_or("text");
        match INPUT_TYPES.into_iter().find(|known| known.eq_ignore_ascii_case(written)) {
            Some(known) if known == written => known,
            known => {
                let live = self.host.property(node, LiveProperty::Type);
                live.map_or(known.unwrap_or("text"), |live| live.as_text().unwrap_or_default())
            }
        }
    }

    pub fn live_property(&self, node: NodeId, name: LiveProperty) -> Value {
        self.host.property(node, name).cloned().unwrap_or(Value::Missing)
    }

    /// `relation` is one of the two ways to list a `select`'s selected options.
    pub fn selected_options(&self, select: NodeId, relation: Relation) -> Vec<NodeId> {
        self.host.related(select, relation).map(<[_]>::to_vec).unwrap_or_default()
    }
}
