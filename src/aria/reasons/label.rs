//! Why a `label` labels nothing.

use crate::aria::Aria;
use crate::aria::labels::is_labelable;
use crate::dom::{Element, NodeId};
use crate::protocol::{LabelFault, LiveProperty};

impl Aria<'_> {
    pub fn label_fault(&self, label: NodeId) -> Option<LabelFault> {
        if let Some(control) = self.unseen_custom_control(label) {
            return Some(LabelFault::FormAssociated { control });
        }
        if let Some(control) = self.control(label) {
            return self.displacement(label, control);
        }
        let tree = self.tree;
        let Some(id) = tree.attribute(label, "for") else { return Some(LabelFault::NoTarget) };
        let Some(first) = self.first_with_id(label, id).filter(|_| !id.is_empty()) else {
            return Some(LabelFault::UnknownId);
        };
        let mut with_id = tree.elements_with_id(tree.root(label), id).iter().copied();
        Some(match with_id.find(|&it| tree.element(it).is_some_and(is_labelable)) {
            Some(control) => LabelFault::RepeatedId { first, control },
            None => LabelFault::NotLabelable { target: first },
        })
    }

    fn displacement(&self, label: NodeId, control: NodeId) -> Option<LabelFault> {
        let named = self.references(control, "aria-labelledby");
        if named.is_empty() {
            let has_ids =
                self.tree.attribute(control, "aria-labelledby").is_some_and(|it| !it.is_empty());
            return (has_ids && !self.is_browser())
                .then_some(LabelFault::UnknownLabelId { control });
        }
        let names_label =
            named.iter().any(|&id| self.tree.contains(label, id) || self.tree.contains(id, label));
        (!names_label).then_some(LabelFault::Overridden { control })
    }

    /// Under the default semantics, only the host knows which custom elements are controls.
    fn unseen_custom_control(&self, label: NodeId) -> Option<NodeId> {
        let is_custom_control = |&id: &NodeId| {
            !self.is_browser()
                && self.tree.element(id).is_some_and(Element::is_custom)
                && self.live_property(id, LiveProperty::FormAssociated).is_truthy()
        };
        let target = match self.tree.attribute(label, "for") {
            Some(id) => self.first_with_id(label, id),
            None => (self.tree.elements_below(label))
                .find(|(id, it)| is_labelable(it) || is_custom_control(id))
                .map(|(id, _)| id),
        };
        target.filter(is_custom_control)
    }
}
