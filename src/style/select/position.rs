//! `:nth-child()` and the other child-indexed pseudo-classes. All the siblings are numbered at
//! once.

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use selectors::parser::{NthSelectorData, NthType};

use super::matcher::{CacheKey, Matcher, MatchingContext, SearchKind};
use crate::dom::NodeId;
use crate::style::selector::Selector;

/// The siblings that count.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum SiblingFilter {
    All,
    SameType,
    Matching(CacheKey),
}

/// From the start and from the end, both from 1.
pub(super) type Positions = RefCell<FxHashMap<(SiblingFilter, NodeId), (i32, i32)>>;

impl<'a> Matcher<'a> {
    pub(super) fn is_nth(
        &self,
        nth: &NthSelectorData,
        of: &'a [Selector],
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        let filter = match (nth.ty, of.first()) {
            (NthType::Child, None) if !nth.is_function => {
                return self.previous_element(node).is_none();
            }
            (NthType::LastChild, None) if !nth.is_function => {
                return self.next_element(node).is_none();
            }
            (_, Some(_)) if !self.matches_nested(of, node, context) => return false,
            (_, Some(first)) => {
                SiblingFilter::Matching(CacheKey::new(first, SearchKind::WholeSelector, context))
            }
            (ty, None) if ty.is_of_type() => SiblingFilter::SameType,
            (_, None) => SiblingFilter::All,
        };
        if !self.positions.borrow().contains_key(&(filter, node)) {
            self.number_siblings(filter, node, |id| {
                of.is_empty() || self.matches_nested(of, id, context)
            });
        }
        let (from_start, from_end) = self.positions.borrow()[&(filter, node)];
        if nth.ty.is_only() {
            return (from_start, from_end) == (1, 1);
        }
        let index = i64::from(if nth.ty.is_from_end() { from_end } else { from_start });
        let (step, distance) = (i64::from(nth.an_plus_b.0), index - i64::from(nth.an_plus_b.1));
        distance == 0 || (step != 0 && distance % step == 0 && distance / step > 0)
    }

    fn number_siblings(
        &self,
        filter: SiblingFilter,
        node: NodeId,
        counts: impl Fn(NodeId) -> bool,
    ) {
        let first = self.tree.parent(node).map_or(Some(node), |id| self.tree.first_child(id));
        let mut totals = FxHashMap::default();
        let mut numbered = Vec::new();
        for id in successors(first, |&id| self.tree.next_sibling(id)) {
            if let Some(element) = self.tree.element(id).filter(|_| counts(id)) {
                let kind = (filter == SiblingFilter::SameType)
                    .then_some((element.tag(), element.namespace));
                let total: &mut i32 = totals.entry(kind).or_default();
                *total += 1;
                numbered.push((id, kind, *total));
            }
        }
        let positions = numbered
            .into_iter()
            .map(|(id, kind, index)| ((filter, id), (index, totals[&kind] + 1 - index)));
        self.positions.borrow_mut().extend(positions);
    }
}
