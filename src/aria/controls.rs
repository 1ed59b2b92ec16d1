//! The live state of form controls. The host has it. Where there is no host, the markup says it.

use super::Aria;
use crate::dom::{Element, NodeId};
use crate::protocol::{LiveProperty, Relation, Value};

impl<'a> Aria<'a> {
    /// The `type` property of an `input`, and `""` for anything else.
    pub fn input_type(&self, node: NodeId, element: &Element) -> &'a str {
        let from_markup = element.input_type();
        if from_markup.is_empty() || element.attribute("type").is_none_or(|it| it == from_markup) {
            return from_markup;
        }
        let live = self.host.property(node, LiveProperty::Type);
        live.map_or(from_markup, |live| live.as_text().unwrap_or_default())
    }

    pub fn live_property(&self, node: NodeId, name: LiveProperty) -> Value {
        if self.host.quirks().is_none() {
            return self.tree.property(node, name);
        }
        self.host.property(node, name).cloned().unwrap_or(Value::Missing)
    }

    /// `relation` is one of the two ways to list a `select`'s selected options.
    pub fn selected_options(&self, select: NodeId, relation: Relation) -> Vec<NodeId> {
        if self.host.quirks().is_none() {
            return self.tree.selected_options(select).collect();
        }
        self.host.related(select, relation).map(<[_]>::to_vec).unwrap_or_default()
    }
}
