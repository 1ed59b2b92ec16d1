//! An element's position among its siblings. All of them are numbered at once, and keep their
//! numbers until their parent gains or loses an element.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::{NodeId, Tree};

/// Each counts elements, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SiblingPosition {
    pub from_start: i32,
    pub from_end: i32,
    pub of_type_from_start: i32,
    pub of_type_from_end: i32,
}

const ALONE: SiblingPosition =
    SiblingPosition { from_start: 1, from_end: 1, of_type_from_start: 1, of_type_from_end: 1 };

/// By parent and child.
pub(super) type SiblingPositions = RefCell<FxHashMap<NodeId, FxHashMap<NodeId, SiblingPosition>>>;

impl Tree {
    pub fn sibling_position(&self, element: NodeId) -> SiblingPosition {
        let Some(parent) = self.parent(element) else { return ALONE };
        let mut known = self.index().siblings.borrow_mut();
        let children = known.entry(parent).or_insert_with(|| self.number_children(parent));
        children.get(&element).copied().unwrap_or(ALONE)
    }

    fn number_children(&self, parent: NodeId) -> FxHashMap<NodeId, SiblingPosition> {
        let mut totals = FxHashMap::<_, i32>::default();
        let mut numbered = Vec::new();
        let elements = self.children(parent).filter_map(|id| Some((id, self.element(id)?)));
        for (from_start, (id, element)) in (1..).zip(elements) {
            let kind = (&element.name, element.namespace);
            let total = totals.entry(kind).or_default();
            *total += 1;
            numbered.push((id, kind, from_start, *total));
        }
        let count: i32 = totals.values().sum();
        let positions = numbered.into_iter().map(|(id, kind, from_start, of_type_from_start)| {
            let from_end = count + 1 - from_start;
            let of_type_from_end = totals[&kind] + 1 - of_type_from_start;
            (id, SiblingPosition { from_start, from_end, of_type_from_start, of_type_from_end })
        });
        positions.collect()
    }
}
