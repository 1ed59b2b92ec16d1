//! `:has()`, matched from left to right, so that what is found below or after a node serves
//! every element that asks.

use std::cmp::Ordering;

use selectors::parser::{Combinator, Component};

use super::matcher::{
    CacheKey, Components, Matcher, MatchingContext, SearchKind, components_of, with_enough_stack,
};
use crate::dom::NodeId;
use crate::style::selector::Selector;

impl<'a> Matcher<'a> {
    pub(super) fn matches_has(
        &self,
        selector: &'a Selector,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        components_of(selector)
            .split_last()
            .is_some_and(|(_anchor, rest)| self.matches_relative(rest, node, context))
    }

    /// `components` end with the combinator that leads away from `node`.
    fn matches_relative(
        &self,
        components: Components<'a>,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        let Some((combinator_component @ Component::Combinator(combinator), components)) =
            components.split_last()
        else {
            return true;
        };
        let start = components.iter().rposition(Component::is_combinator).map_or(0, |at| at + 1);
        let (rest, compound) = components.split_at(start);
        let test = |other| {
            self.matches_compound(compound, other, context)
                && with_enough_stack(|| self.matches_relative(rest, other, context))
        };
        let key = CacheKey::new(combinator_component, SearchKind::Descendants, context);
        let own_key = CacheKey::new(combinator_component, SearchKind::FewSiblings, context);
        let next = |id| self.tree.next_element(id);
        match combinator {
            Combinator::Child => {
                self.cached_or(key, node, || match self.few_below(node, compound) {
                    Some(few) => {
                        few.iter().any(|&id| self.tree.parent(id) == Some(node) && test(id))
                    }
                    None => self.tree.children(node).any(test),
                })
            }
            Combinator::Descendant => match self.few_below(node, compound) {
                Some(few) => self.cached_or(key, node, || few.iter().copied().any(test)),
                None => self.any_below(key, node, test),
            },
            Combinator::NextSibling => next(node).is_some_and(test),
            Combinator::LaterSibling => {
                match self.few_siblings(node, Ordering::Greater, compound) {
                    Some(mut few) => self.cached_or(own_key, node, || few.any(test)),
                    None => self.any_along(key, next(node), next, test),
                }
            }
            _ => false,
        }
    }

    fn any_below(&self, key: CacheKey, root: NodeId, test: impl Fn(NodeId) -> bool) -> bool {
        if let Some(found) = self.cached(key, root) {
            return found;
        }
        // Each open node, with the child to visit next.
        let mut path = vec![(root, self.tree.first_child(root))];
        while let Some((parent, next)) = path.last_mut() {
            let Some(child) = *next else {
                self.cache.borrow_mut().insert((key, *parent), false);
                path.pop();
                continue;
            };
            *next = self.tree.next_sibling(child);
            let first = self.tree.first_child(child);
            let below = first.map_or(Some(false), |_| self.cached(key, child));
            if below == Some(true) || test(child) {
                self.cache.borrow_mut().extend(path.iter().map(|&(id, _)| ((key, id), true)));
                return true;
            }
            if below.is_none() {
                path.push((child, first));
            }
        }
        false
    }
}
