//! `:nth-child()` and the other child-indexed pseudo-classes. All the siblings are numbered at
//! once.

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use selectors::parser::{NthSelectorData, NthType};

use super::matcher::{CacheKey, Matcher, MatchingContext, SearchKind};
use crate::dom::NodeId;
use crate::style::selector::Selector;

/// For `:nth-child(… of selector)`: from the start and from the end, both from 1.
pub(super) type Positions = RefCell<FxHashMap<(CacheKey, NodeId), (i32, i32)>>;

impl<'a> Matcher<'a> {
    pub(super) fn is_nth(
        &self,
        nth: &NthSelectorData,
        of: &'a [Selector],
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        let (from_start, from_end) = match (nth.ty, of.first()) {
            (NthType::Child, None) if !nth.is_function => {
                return self.tree.previous_element(node).is_none();
            }
            (NthType::LastChild, None) if !nth.is_function => {
                return self.tree.next_element(node).is_none();
            }
            (_, Some(_)) if !self.matches_nested(of, node, context) => return false,
            (_, Some(first)) => {
                let key = CacheKey::new(first, SearchKind::WholeSelector, context);
                if !self.positions.borrow().contains_key(&(key, node)) {
                    self.number_siblings(key, node, |id| self.matches_nested(of, id, context));
                }
                self.positions.borrow()[&(key, node)]
            }
            (ty, None) => match self.tree.sibling_position(node) {
                at if ty.is_of_type() => (at.of_type_from_start, at.of_type_from_end),
                at => (at.from_start, at.from_end),
            },
        };
        if nth.ty.is_only() {
            return (from_start, from_end) == (1, 1);
        }
        let index = i64::from(if nth.ty.is_from_end() { from_end } else { from_start });
        let (step, distance) = (i64::from(nth.an_plus_b.0), index - i64::from(nth.an_plus_b.1));
        distance == 0 || (step != 0 && distance % step == 0 && distance / step > 0)
    }

    fn number_siblings(&self, key: CacheKey, node: NodeId, counts: impl Fn(NodeId) -> bool) {
        let first = self.tree.parent(node).map_or(Some(node), |id| self.tree.first_child(id));
        let siblings = successors(first, |&id| self.tree.next_sibling(id));
        let numbered: Vec<_> = (1..).zip(siblings.filter(|&id| counts(id))).collect();
        let count = numbered.last().map_or(0, |last| last.0);
        let positions = numbered.into_iter().map(|(at, id)| ((key, id), (at, count + 1 - at)));
        self.positions.borrow_mut().extend(positions);
    }
}
