//! `:has()`, matched from left to right, so that what is found below or after a node serves
//! every element that asks.

use selectors::parser::{Combinator, Component};

use super::matcher::{Context, Key, Matcher, Parts, Search, parts, with_stack};
use crate::dom::NodeId;
use crate::style::selector::Selector;

impl<'a> Matcher<'a> {
    pub(super) fn has(&self, selector: &'a Selector, node: NodeId, context: Context) -> bool {
        parts(selector).split_last().is_some_and(|(_anchor, rest)| self.leads(rest, node, context))
    }

    /// `parts` end with the combinator that leads away from `node`.
    fn leads(&self, parts: Parts<'a>, node: NodeId, context: Context) -> bool {
        let Some((joint @ Component::Combinator(combinator), parts)) = parts.split_last() else {
            return true;
        };
        let start = parts.iter().rposition(Component::is_combinator).map_or(0, |at| at + 1);
        let (rest, compound) = parts.split_at(start);
        let test = |other| {
            self.compound(compound, other, context)
                && with_stack(|| self.leads(rest, other, context))
        };
        let key = Key::new(joint, Search::Below, context);
        match combinator {
            Combinator::Child => self.remember(key, node, || self.tree.children(node).any(test)),
            Combinator::Descendant => self.any_below(key, node, test),
            Combinator::NextSibling => self.next(node).is_some_and(test),
            Combinator::LaterSibling => {
                self.any_along(key, self.next(node), |id| self.next(id), test)
            }
            _ => false,
        }
    }

    fn any_below(&self, key: Key, root: NodeId, test: impl Fn(NodeId) -> bool) -> bool {
        if let Some(found) = self.recall(key, root) {
            return found;
        }
        // Each open node, with the child to visit next.
        let mut path = vec![(root, self.tree.first_child(root))];
        while let Some((parent, next)) = path.last_mut() {
            let Some(child) = *next else {
                self.known.borrow_mut().insert((key, *parent), false);
                path.pop();
                continue;
            };
            *next = self.tree.next_sibling(child);
            let first = self.tree.first_child(child);
            let below = first.map_or(Some(false), |_| self.recall(key, child));
            if below == Some(true) || test(child) {
                self.known.borrow_mut().extend(path.iter().map(|&(id, _)| ((key, id), true)));
                return true;
            }
            if below.is_none() {
                path.push((child, first));
            }
        }
        false
    }
}
