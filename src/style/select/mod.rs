//! Selectors as a browser matches them, for `querySelector` and the spec cascade.
//!
//! The `selectors` crate parses them and counts their specificity. Its matcher starts afresh for
//! each element, which is quadratic for `a ~ b` or `:has()` and recurses as deep as the tree, so
//! ours caches its results.

mod form_states;
mod grammar;
mod matcher;
mod position;
mod rare_keys;
mod relative;
mod states;
#[cfg(test)]
mod tests;

use selectors::parser::{Component, ParseRelative};

pub use self::grammar::{Pseudo, PseudoClass};
pub(super) use self::grammar::{SelectorParser, Selectors, css_parser};
pub(super) use self::matcher::{
    Components, Matcher, MatchingContext, components_of, with_enough_stack,
};
use crate::dom::{NodeId, Tree};
use crate::error::{Error, Result};
use crate::host::Host;

#[derive(Clone, Debug)]
pub struct SelectorList(Selectors);

impl SelectorList {
    pub fn parse(text: &str) -> Result<Self> {
        let list = SelectorParser::default().parse_list(text, ParseRelative::No);
        list.map(Self).ok_or_else(|| Error::BadInput(format!("'{text}' is not a valid selector")))
    }

    pub fn matches(&self, tree: &Tree, node: NodeId) -> bool {
        self.scoped_matcher(tree, node)(node)
    }

    /// The elements of a whole tree that match, with states as the host has them.
    pub fn all_in<'a>(
        &'a self,
        tree: &'a Tree,
        host: &'a Host<'a>,
        root: NodeId,
    ) -> impl Iterator<Item = NodeId> {
        let matcher = Matcher::new(tree, Some(host));
        tree.subtree(root)
            .filter(move |&id| matcher.matches_any(self.0.slice(), id, MatchingContext::default()))
    }

    pub fn closest(&self, tree: &Tree, node: NodeId) -> Option<NodeId> {
        let matches = self.scoped_matcher(tree, node);
        std::iter::once(node).chain(tree.ancestors(node)).find(|&id| matches(id))
    }

    pub fn select_first(&self, tree: &Tree, root: NodeId) -> Option<NodeId> {
        let matches = self.scoped_matcher(tree, root);
        self.candidates(tree, root).find(|&id| matches(id))
    }

    pub fn select_all(&self, tree: &Tree, root: NodeId) -> Vec<NodeId> {
        let matches = self.scoped_matcher(tree, root);
        self.candidates(tree, root).filter(|&id| matches(id)).collect()
    }

    /// The nodes below `root`, or only those with the id if the selector asks for one.
    fn candidates<'a>(
        &self,
        tree: &'a Tree,
        root: NodeId,
    ) -> impl Iterator<Item = NodeId> + use<'a> {
        let compound = match self.0.slice() {
            [only] => components_of(only),
            _ => &[],
        };
        let named = compound.iter().take_while(|it| !it.is_combinator()).find_map(|it| match it {
            Component::ID(id) => Some(tree.elements_with_id(root, &id.0)),
            _ => None,
        });
        let all = named.is_none().then(|| tree.subtree(root).skip(1));
        all.into_iter().flatten().chain(named.unwrap_or_default().iter().copied())
    }

    fn scoped_matcher<'a>(&'a self, tree: &'a Tree, scope: NodeId) -> impl Fn(NodeId) -> bool + 'a {
        let matcher = Matcher::new(tree, None);
        let scope = Some(scope).filter(|&id| tree.element(id).is_some());
        move |node| matcher.matches_any(self.0.slice(), node, MatchingContext { scope, host: None })
    }
}
