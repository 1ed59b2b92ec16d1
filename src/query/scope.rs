use serde::Deserialize;

use crate::aria::Aria;
use crate::dom::{Element, NodeId, Tree};

/// The elements that a query looks at.
#[derive(Debug, Deserialize)]
pub struct Scope {
    pub container: NodeId,
    /// These, in place of all below the container.
    pub only: Option<Vec<NodeId>>,
}

impl Scope {
    pub fn elements<'a>(&'a self, tree: &'a Tree) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let below = self.only.is_none().then(|| tree.elements_below(self.container));
        let listed = self.only.iter().flatten().filter_map(|&id| Some((id, tree.element(id)?)));
        below.into_iter().flatten().chain(listed)
    }

    pub fn with_container<'a>(
        &'a self,
        tree: &'a Tree,
    ) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let container = tree.element(self.container).filter(|_| self.only.is_none());
        container.map(|element| (self.container, element)).into_iter().chain(self.elements(tree))
    }
}

/// A user's selector. All hosts read a list of lowercase tags alike; the rest is theirs to match.
#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub enum Filter {
    Tags(Vec<String>),
    Selector(String),
}

impl Filter {
    pub fn matches(&self, aria: &Aria, node: NodeId, element: &Element) -> bool {
        match self {
            Self::Tags(tags) => {
                tags.iter().any(|tag| tag == "*" || aria.has_tag(node, element, tag))
            }
            Self::Selector(selector) => aria.host.matches(node, selector).unwrap_or(true),
        }
    }
}

impl Aria<'_> {
    /// Whether a lowercase type selector matches.
    pub(super) fn has_tag(&self, node: NodeId, element: &Element, tag: &str) -> bool {
        element.tag().eq_ignore_ascii_case(tag)
            && ((element.tag() == tag && !element.has_prefix)
                || self.host.matches(node, tag).unwrap_or(false))
    }
}
