//! A Bloom filter of the ids, classes and tags above an element. Buckets go by a selector's last
//! compound, so every `.toolbar button` is a candidate for every button. This rejects nearly all
//! such candidates with no matching.

use selectors::parser::{Combinator, Component};
use smallvec::SmallVec;

use super::cascade::Cascade;
use crate::dom::NodeId;
use crate::style::keys::{best_key, keys_of};
use crate::style::select::Components;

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

impl Cascade<'_> {
    /// Uses the flat tree, whose ancestors include all that a selector can match.
    pub(super) fn ancestor_filter(&self, node: NodeId) -> AncestorFilter {
        let mut known = self.ancestor_filters.borrow_mut();
        let mut ancestor_filter = AncestorFilter::default();
        let unknown: SmallVec<[NodeId; 16]> = (self.tree.flat_ancestors(node))
            .take_while(|id| known.get(id).map(|found| ancestor_filter = *found).is_none())
            .collect();
        for id in unknown.into_iter().rev() {
            for bit in self.tree.element(id).into_iter().flat_map(|it| keys_of(it, true)).map(bit) {
                ancestor_filter.0[usize::from(bit / 64)] |= 1 << (bit % 64);
            }
            known.insert(id, ancestor_filter);
        }
        ancestor_filter
    }
}
