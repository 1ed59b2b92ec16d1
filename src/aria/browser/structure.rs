//! Parents and children in the accessibility tree: the flat tree, rearranged by `aria-owns`.

use std::iter::successors;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::super::Aria;
use crate::dom::NodeId;

#[derive(Default)]
pub(super) struct Ownership {
    owner_of: FxHashMap<NodeId, NodeId>,
    owned_by: FxHashMap<NodeId, Vec<NodeId>>,
}

impl Aria<'_> {
    pub(in crate::aria) fn accessible_children(
        &self,
        node: NodeId,
    ) -> impl Iterator<Item = NodeId> {
        let owns = self.tree.attribute(node, "aria-owns");
        let owned = owns.and_then(|_| self.ownership().owned_by.get(&node));
        let own = self.tree.flat_children(node).filter(|&child| self.owner(child).is_none());
        own.chain(owned.into_iter().flatten().copied())
    }

    pub(super) fn accessible_ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let parent = |&id: &NodeId| self.owner(id).or_else(|| self.tree.flat_parent(id));
        successors(parent(&node), parent)
    }

    pub(in crate::aria) fn owner(&self, node: NodeId) -> Option<NodeId> {
        self.tree.attribute(node, "id")?;
        self.ownership().owner_of.get(&node).copied()
    }

    pub(in crate::aria) fn labelled_by(&self, node: NodeId) -> SmallVec<[NodeId; 2]> {
        let labels = self.references(node, "aria-labelledby");
        // CHROMIUM: the common misspelling works too.
        if labels.is_empty() && self.is_browser() {
            return self.references(node, "aria-labeledby");
        }
        labels
    }

    /// The first owner wins. A hidden one owns nothing, and none owns what it is inside.
    fn ownership(&self) -> &Ownership {
        self.browser.ownership.get_or_init(|| {
            let mut ownership = Ownership::default();
            for owner in
                self.tree.aria_owners().iter().copied().filter(|&id| self.is_shown_in_place(id))
            {
                for target in self.references(owner, "aria-owns") {
                    let Ownership { owner_of, owned_by } = &mut ownership;
                    let parent =
                        |id: &NodeId| owner_of.get(id).copied().or(self.tree.flat_parent(*id));
                    if !owner_of.contains_key(&target)
                        && successors(Some(owner), parent).all(|above| above != target)
                    {
                        owner_of.insert(target, owner);
                        owned_by.entry(owner).or_default().push(target);
                    }
                }
            }
            ownership
        })
    }
}
