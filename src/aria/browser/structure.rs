//! Parents and children in the accessibility tree: the flat tree, rearranged by `aria-owns`.

use std::iter::{once, successors};

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::super::Aria;
use crate::dom::NodeId;

#[derive(Default)]
pub(super) struct Ownership {
    owner_of: FxHashMap<NodeId, NodeId>,
}

impl Aria<'_> {
    pub(in crate::aria) fn accessible_children(
        &self,
        node: NodeId,
    ) -> impl Iterator<Item = NodeId> {
        let own = self.tree.flat_children(node).filter(|&child| self.owner(child).is_none());
        own.chain(self.owned_by(node))
    }

    pub(super) fn accessible_ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let parent = |&id: &NodeId| self.owner(id).or_else(|| self.tree.flat_parent(id));
        successors(parent(&node), parent)
    }

    pub(in crate::aria) fn owner(&self, node: NodeId) -> Option<NodeId> {
        let claimants = self.claimants(node);
        // The owner follows from the element's own surroundings, unless something there has moved.
        match *claimants {
            [] => None,
            [only] if self.browser.ownership.get().is_none() && self.stays_in_place(only) => {
                self.is_shown_in_place(only).then_some(only)
            }
            _ => self.ownership().owner_of.get(&node).copied(),
        }
    }

    fn owned_by(&self, owner: NodeId) -> SmallVec<[NodeId; 2]> {
        let mut targets = self.references(owner, "aria-owns");
        let mut seen = FxHashSet::default();
        targets.retain(|id| self.owner(*id) == Some(owner) && seen.insert(*id));
        targets
    }

    /// The elements whose `aria-owns` names this one.
    fn claimants(&self, node: NodeId) -> &[NodeId] {
        let Some(id) = self.tree.attribute(node, "id") else { return &[] };
        let root = self.tree.root(node);
        let claimants = self.tree.aria_owners_of(root, id);
        let is_named = || self.tree.elements_with_id(root, id).first() == Some(&node);
        if !claimants.is_empty() && is_named() { claimants } else { &[] }
    }

    fn stays_in_place(&self, node: NodeId) -> bool {
        once(node).chain(self.tree.flat_ancestors(node)).all(|id| self.claimants(id).is_empty())
    }

    /// The nodes that `aria-owns` brings into the container from elsewhere, and all below them.
    pub fn owned_from_outside(&self, container: NodeId) -> Vec<NodeId> {
        if !self.owns_below(container) {
            return Vec::new();
        }
        let mut nodes: Vec<_> = self.subtree(container).collect();
        let (own_count, mut next) = (nodes.len(), 0);
        let mut seen: FxHashSet<_> = nodes.iter().copied().collect();
        while let Some(&owner) = nodes.get(next) {
            next += 1;
            for target in self.references(owner, "aria-owns") {
                if !seen.contains(&target) && self.owner(target) == Some(owner) {
                    nodes.extend(self.subtree(target).filter(|&id| seen.insert(id)));
                }
            }
        }
        nodes.split_off(own_count)
    }

    pub(in crate::aria) fn owns_below(&self, container: NodeId) -> bool {
        self.is_browser()
            && self.subtree(container).any(|id| self.tree.attribute(id, "aria-owns").is_some())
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
            let (mut owner_of, mut owners) = (FxHashMap::default(), FxHashSet::default());
            for owner in
                self.tree.aria_owners().iter().copied().filter(|&id| self.is_shown_in_place(id))
            {
                owners.insert(owner);
                for target in self.references(owner, "aria-owns") {
                    let parent =
                        |id: &NodeId| owner_of.get(id).copied().or(self.tree.flat_parent(*id));
                    // Spares each link of a long chain the walk up all the others.
                    let is_leaf = !owners.contains(&target)
                        && self
                            .tree
                            .flat_subtree(target)
                            .skip(1)
                            .all(|id| self.tree.text(id).is_some());
                    if !owner_of.contains_key(&target)
                        && (is_leaf || successors(Some(owner), parent).all(|above| above != target))
                    {
                        owner_of.insert(target, owner);
                    }
                }
            }
            Ownership { owner_of }
        })
    }
}
