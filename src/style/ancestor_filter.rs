//! A Bloom filter of the ids, classes and tags above an element. Buckets go by a selector's last
//! compound, so every `.toolbar button` is a candidate for every button. This rejects nearly all
//! such candidates with no matching.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use selectors::parser::{Combinator, Component};
use smallvec::SmallVec;

use super::keys::{best_key, keys_of};
use super::select::Components;
use crate::dom::{NodeId, Tree};

#[derive(Clone, Copy, Default)]
pub struct AncestorFilter([u64; 8]);

/// The bits that an element's `AncestorFilter` must have for a selector to match. 0 means none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct AncestorHashes([u16; 2]);

fn bit(key: u64) -> u16 {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 55) as u16
}

impl AncestorHashes {
    pub fn of(components: Components) -> Self {
        let above = (components.iter().enumerate())
            .take_while(|it| {
                !matches!(
                    it.1,
                    Component::Combinator(Combinator::SlotAssignment | Combinator::Part)
                )
            })
            .filter(|it| {
                matches!(it.1, Component::Combinator(Combinator::Child | Combinator::Descendant))
            });
        let mut bits = above.filter_map(|(at, _)| best_key(&components[at + 1..])).map(bit);
        Self([bits.next().unwrap_or(0), bits.last().unwrap_or(0)])
    }

    pub fn may_be_in<'a>(self, ancestor_filter: impl FnOnce() -> &'a AncestorFilter) -> bool {
        self == Self::default() || {
            let AncestorFilter(words) = ancestor_filter();
            let has = |bit: u16| bit == 0 || words[usize::from(bit / 64)] >> (bit % 64) & 1 == 1;
            has(self.0[0]) && has(self.0[1])
        }
    }
}

/// The filters of the elements that one request has styled.
#[derive(Default)]
pub struct AncestorFilters(RefCell<FxHashMap<NodeId, AncestorFilter>>);

impl AncestorFilters {
    /// `ancestors` come nearest first, and have to include all that a selector can match.
    pub fn of(&self, tree: &Tree, ancestors: impl Iterator<Item = NodeId>) -> AncestorFilter {
        let mut known = self.0.borrow_mut();
        let mut filter = AncestorFilter::default();
        let unknown: SmallVec<[NodeId; 16]> = ancestors
            .take_while(|id| known.get(id).map(|found| filter = *found).is_none())
            .collect();
        for id in unknown.into_iter().rev() {
            for bit in tree.element(id).into_iter().flat_map(|it| keys_of(it, true)).map(bit) {
                filter.0[usize::from(bit / 64)] |= 1 << (bit % 64);
            }
            known.insert(id, filter);
        }
        filter
    }
}
