//! Many selectors may each search the same siblings or subtree for an element of their own, as in
//! `#tab1:checked ~ #panel1`. Once matching has cost more than listing every element by its keys,
//! such a search tries only the few elements that have the key.

use std::cell::{Cell, OnceCell};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::matcher::{Components, Matcher};
use crate::dom::{NodeId, Tree};
use crate::style::keys::{
    Key, attribute_key, best_key, keys_of, simple_key, value_key, whole_value_key,
};

/// With more elements than this, a search that caches its results does better.
const FEW: usize = 16;
/// Listing an element's keys costs about as much as this many steps of a search.
const LISTING_COST: usize = 4;

#[derive(Default)]
pub(super) struct RareKeys {
    steps: Cell<usize>,
    /// In tree order.
    elements: OnceCell<FxHashMap<Key, SmallVec<[NodeId; 2]>>>,
}

impl RareKeys {
    pub fn count_step(&self) {
        self.steps.set(self.steps.get() + 1);
    }
}

fn list_by_key(tree: &Tree) -> FxHashMap<Key, SmallVec<[NodeId; 2]>> {
    let mut elements = FxHashMap::<_, SmallVec<_>>::default();
    for (id, element) in tree.in_order().iter().filter_map(|&id| Some((id, tree.element(id)?))) {
        let values = (element.attributes.iter())
            .map(|it| value_key(attribute_key(&it.name), it.value.as_bytes()));
        for key in keys_of(element, true).chain(values) {
            elements.entry(key).or_default().push(id);
        }
    }
    elements
}

impl Matcher<'_> {
    /// All the elements below `scope` that could match the first compound, if they are few.
    pub(super) fn few_below(&self, scope: NodeId, components: Components) -> Option<&[NodeId]> {
        if self.rare_keys.steps.get() <= LISTING_COST * self.tree.next_id().index() {
            return None;
        }
        let compound = components.iter().take_while(|component| !component.is_combinator());
        let keys = compound.filter_map(|it| whole_value_key(it).or(simple_key(it).map(|it| it.1)));
        let having = |key| {
            let elements = self.rare_keys.elements.get_or_init(|| list_by_key(self.tree));
            elements.get(&key).map_or(&[][..], |all| all)
        };
        let rarest = keys.chain(best_key(components)).map(having).min_by_key(|all| all.len())?;
        Some(self.tree.those_below(scope, rarest)).filter(|found| found.len() <= FEW)
    }

    /// As `few_below`, for the siblings before or after a node.
    pub(super) fn few_siblings(
        &self,
        node: NodeId,
        side: std::cmp::Ordering,
        components: Components,
    ) -> Option<impl Iterator<Item = NodeId>> {
        let (tree, parent) = (self.tree, self.tree.parent(node)?);
        Some(self.few_below(parent, components)?.iter().copied().filter(move |&id| {
            tree.parent(id) == Some(parent) && tree.position(id).cmp(&tree.position(node)) == side
        }))
    }
}
