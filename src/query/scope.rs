use serde::Deserialize;

use super::user_selector::UserSelector;
use crate::aria::Aria;
use crate::dom::{Element, NodeId};
use crate::error::Result;

/// The elements that a query looks at.
#[derive(Debug, Deserialize)]
pub struct Scope {
    pub container: NodeId,
    /// These, in place of all below the container.
    pub only: Option<Vec<NodeId>>,
}

impl Scope {
    pub fn elements<'a>(&'a self, aria: &Aria<'a>) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let tree = aria.tree;
        let indexed = || (!aria.sees_shadows()).then(|| tree.listed_below(self.container))?;
        let listed = self.only.as_deref().or_else(indexed);
        let below = listed.is_none().then(|| aria.subtree(self.container).skip(1));
        let nodes = below.into_iter().flatten().chain(listed.unwrap_or_default().iter().copied());
        nodes.filter_map(|id| Some((id, tree.element(id)?)))
    }

    pub fn with_container<'a>(
        &'a self,
        aria: &Aria<'a>,
    ) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let container = aria.tree.element(self.container).filter(|_| self.only.is_none());
        container.map(|element| (self.container, element)).into_iter().chain(self.elements(aria))
    }
}

/// A user's selector. All hosts read a list of lowercase tags alike; the rest is theirs to match.
#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub enum Filter {
    Tags(Vec<String>),
    Selector(UserSelector),
}

impl Filter {
    /// Refuses an invalid selector, unless the host is there to do so.
    pub fn check(&self, aria: &Aria) -> Result<()> {
        match self {
            Self::Tags(_) => Ok(()),
            Self::Selector(selector) => selector.check(aria),
        }
    }

    pub fn matches(&self, aria: &Aria, node: NodeId, element: &Element) -> bool {
        match self {
            Self::Tags(tags) => {
                tags.iter().any(|tag| tag == "*" || aria.has_tag(node, element, tag))
            }
            Self::Selector(selector) => selector.matches(aria, node),
        }
    }
}

impl Aria<'_> {
    /// Whether a lowercase type selector matches.
    pub(super) fn has_tag(&self, node: NodeId, element: &Element, tag: &str) -> bool {
        if self.is_browser() {
            return element.tag() == tag;
        }
        element.tag().eq_ignore_ascii_case(tag)
            && ((element.tag() == tag && !element.has_prefix)
                || self.host.matches(node, tag).unwrap_or(false))
    }
}
