//! Why a `label` labels nothing.

use crate::aria::Aria;
use crate::aria::labels::is_labelable;
use crate::dom::NodeId;
use crate::protocol::LabelFault;

impl Aria<'_> {
    pub fn label_fault(&self, label: NodeId) -> Option<LabelFault> {
        if self.control(label).is_some() {
            return None;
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
}
