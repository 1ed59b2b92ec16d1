//! The entries whose clues lie along a path from an element. What is found above, beside or below a
//! node is cached for the request, so a whole tree takes linear time.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::clues::Step;
use super::crowd::{Group, MayMatch};
use crate::dom::{NodeId, Tree};

/// More than this count as all of the group, which bounds the memory for each node.
const MAX_FOUND: usize = 128;

#[derive(Clone, Default)]
enum Found {
    #[default]
    None,
    /// Sorted.
    Some(Rc<[usize]>),
    All,
}

impl Found {
    fn of(mut entries: SmallVec<[usize; 8]>) -> Self {
        entries.sort_unstable();
        entries.dedup();
        match entries.len() {
            0 => Self::None,
            1..=MAX_FOUND => Self::Some(entries[..].into()),
            _ => Self::All,
        }
    }

    fn union(self, other: Self) -> Self {
        match (self, other) {
            (Self::All, _) | (_, Self::All) => Self::All,
            (Self::None, only) | (only, Self::None) => only,
            (Self::Some(ours), Self::Some(theirs)) => {
                if theirs.iter().all(|entry| ours.binary_search(entry).is_ok()) {
                    return Self::Some(ours);
                }
                Self::of(ours.iter().chain(&*theirs).copied().collect())
            }
        }
    }
}

/// By the group's address, the number of steps taken, and the node that they led to.
#[derive(Default)]
pub struct ReachCache(RefCell<FxHashMap<(usize, usize, NodeId), Found>>);

pub struct Reach<'a, 'b> {
    pub group: &'a Group,
    pub tree: &'b Tree,
    pub cache: &'b ReachCache,
    pub may_match: MayMatch<'a, 'b>,
}

impl Reach<'_, '_> {
    pub fn for_each(&self, node: NodeId, each: &mut impl FnMut(usize)) {
        if self.group.path.is_empty() {
            return self.group.for_each_at(self.tree, node, self.may_match, each);
        }
        match self.found(0, node) {
            Found::None => {}
            Found::Some(entries) => entries.iter().copied().for_each(each),
            Found::All => self.group.entries.iter().copied().for_each(each),
        }
    }

    /// Along the rest of the path, after `taken` steps have led to `node`.
    fn found(&self, taken: usize, node: NodeId) -> Found {
        let tree = self.tree;
        let onwards =
            |id: Option<NodeId>| id.map(|id| self.found(taken + 1, id)).unwrap_or_default();
        match self.group.path.get(taken) {
            None => {
                let mut entries = SmallVec::new();
                self.group.for_each_at(tree, node, self.may_match, &mut |it| entries.push(it));
                Found::of(entries)
            }
            Some(Step::Parent) => onwards(tree.parent(node)),
            Some(Step::Previous) => onwards(tree.previous_element(node)),
            Some(Step::Next) => onwards(tree.next_element(node)),
            Some(Step::SelfAndAncestors) => self.along(taken, node, Tree::parent),
            Some(Step::SelfAndPreceding) => self.along(taken, node, Tree::previous_element),
            Some(Step::SelfAndFollowing) => self.along(taken, node, Tree::next_element),
            Some(Step::Children) => self.cached(taken, node).unwrap_or_else(|| {
                let each = self.child_elements(node).map(|child| self.found(taken + 1, child));
                self.store(taken, node, each.fold(Found::None, Found::union))
            }),
            Some(Step::SelfAndDescendants) => self.below(taken, node),
        }
    }

    fn along(
        &self,
        taken: usize,
        node: NodeId,
        step: fn(&Tree, NodeId) -> Option<NodeId>,
    ) -> Found {
        let mut found = Found::None;
        let unknown: SmallVec<[NodeId; 16]> = successors(Some(node), |&id| step(self.tree, id))
            .take_while(|&id| self.cached(taken, id).map(|known| found = known).is_none())
            .collect();
        for id in unknown.into_iter().rev() {
            found = self.store(taken, id, found.union(self.found(taken + 1, id)));
        }
        found
    }

    fn below(&self, taken: usize, root: NodeId) -> Found {
        let is_unknown = |id| self.tree.text(id).is_none() && self.cached(taken, id).is_none();
        let unknown = self.tree.pruned_subtree(root, is_unknown).filter(|&id| is_unknown(id));
        for id in unknown.collect::<SmallVec<[_; 16]>>().into_iter().rev() {
            let children = self.child_elements(id).filter_map(|child| self.cached(taken, child));
            self.store(
                taken,
                id,
                children.fold(Found::None, Found::union).union(self.found(taken + 1, id)),
            );
        }
        self.cached(taken, root).unwrap_or_default()
    }

    fn child_elements(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.tree.children(node).filter(|&id| self.tree.element(id).is_some())
    }

    fn key(&self, taken: usize, node: NodeId) -> (usize, usize, NodeId) {
        (std::ptr::from_ref(self.group).addr(), taken, node)
    }

    fn cached(&self, taken: usize, node: NodeId) -> Option<Found> {
        self.cache.0.borrow().get(&self.key(taken, node)).cloned()
    }

    fn store(&self, taken: usize, node: NodeId, found: Found) -> Found {
        self.cache.0.borrow_mut().insert(self.key(taken, node), found.clone());
        found
    }
}
