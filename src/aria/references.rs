use smallvec::SmallVec;

use super::Aria;
use crate::dom::NodeId;
use crate::protocol::Relation;

impl Aria<'_> {
    /// The elements that an attribute such as `aria-labelledby` names.
    pub fn references(&self, node: NodeId, attribute: &str) -> SmallVec<[NodeId; 2]> {
        if let Some(elements) = self.tree.element_references(node, attribute) {
            return elements.into();
        }
        let Some(ids) = self.tree.attribute(node, attribute) else { return SmallVec::new() };
        // COMPAT: only a space separates ids.
        let ids = ids.split(|c: char| c == ' ' || (self.is_browser() && c.is_ascii_whitespace()));
        ids.filter_map(|id| self.element_by_id(self.tree.root(node), id)).collect()
    }

    fn element_by_id(&self, root: NodeId, id: &str) -> Option<NodeId> {
        let found = self.tree.elements_with_id(root, id);
        let first = found.first().copied().filter(|_| !id.is_empty());
        // Of several, some hosts take the one that was inserted first.
        let is_plain = found.is_empty() || (found.len() == 1 && !id.is_empty());
        let may_be_stale = self.host.quirks().is_some_and(|quirks| quirks.keeps_stale_ids)
            && self.tree.is_in_document(root);
        if self.is_browser() || (is_plain && !may_be_stale) {
            return first;
        }
        let answer = self.host.related(root, Relation::ById(id.to_owned()));
        answer.map_or(first, |nodes| nodes.first().copied())
    }
}
