//! `:nth-child()` and its kin. All the siblings are numbered at once.

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use selectors::parser::{NthSelectorData, NthType};

use super::matcher::{Context, Key, Matcher, Search};
use crate::dom::NodeId;
use crate::style::selector::Selector;

/// The siblings that count.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Among {
    All,
    SameType,
    Matching(Key),
}

/// From the start and from the end, both from 1.
pub(super) type Positions = RefCell<FxHashMap<(Among, NodeId), (i32, i32)>>;

impl<'a> Matcher<'a> {
    pub(super) fn is_nth(
        &self,
        nth: &NthSelectorData,
        of: &'a [Selector],
        node: NodeId,
        context: Context,
    ) -> bool {
        let among = match (nth.ty, of.first()) {
            (NthType::Child, None) if !nth.is_function => return self.previous(node).is_none(),
            (NthType::LastChild, None) if !nth.is_function => return self.next(node).is_none(),
            (_, Some(_)) if !self.any(of, node, context) => return false,
            (_, Some(first)) => Among::Matching(Key::new(first, Search::Whole, context)),
            (ty, None) if ty.is_of_type() => Among::SameType,
            (_, None) => Among::All,
        };
        if !self.positions.borrow().contains_key(&(among, node)) {
            self.number_siblings(among, node, |id| of.is_empty() || self.any(of, id, context));
        }
        let (from_start, from_end) = self.positions.borrow()[&(among, node)];
        if nth.ty.is_only() {
            return (from_start, from_end) == (1, 1);
        }
        let index = i64::from(if nth.ty.is_from_end() { from_end } else { from_start });
        let (step, distance) = (i64::from(nth.an_plus_b.0), index - i64::from(nth.an_plus_b.1));
        distance == 0 || (step != 0 && distance % step == 0 && distance / step > 0)
    }

    fn number_siblings(&self, among: Among, node: NodeId, counts: impl Fn(NodeId) -> bool) {
        let first = self.tree.parent(node).map_or(Some(node), |id| self.tree.first_child(id));
        let mut totals = FxHashMap::default();
        let mut numbered = Vec::new();
        for id in successors(first, |&id| self.tree.next_sibling(id)) {
            if let Some(element) = self.tree.element(id).filter(|_| counts(id)) {
                let kind = (among == Among::SameType).then_some((element.tag(), element.namespace));
                let total: &mut i32 = totals.entry(kind).or_default();
                *total += 1;
                numbered.push((id, kind, *total));
            }
        }
        let positions = numbered
            .into_iter()
            .map(|(id, kind, index)| ((among, id), (index, totals[&kind] + 1 - index)));
        self.positions.borrow_mut().extend(positions);
    }
}
