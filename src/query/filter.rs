use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::aria::Aria;
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::protocol::SelectorOption;
use crate::style::select::SelectorList;

/// Matches a query's `selector` or `ignore` option. Whoever computes the styles reads the selector.
pub enum Filter<'a> {
    Tags(&'a [String]),
    OnHost(&'a str),
    /// The matches are kept by root. Matching a whole tree at once lets its elements share the work.
    InEngine(SelectorList, RefCell<FxHashMap<NodeId, FxHashSet<NodeId>>>),
}

impl<'a> Filter<'a> {
    /// Refuses an invalid selector, unless the host is there to do so.
    pub fn new(aria: &Aria, option: &'a SelectorOption) -> Result<Self> {
        Ok(match option {
            SelectorOption::Tags(tags) => Self::Tags(tags),
            SelectorOption::Selector(text) if aria.follows_host() => Self::OnHost(text),
            SelectorOption::Selector(text) => {
                Self::InEngine(SelectorList::parse(text)?, RefCell::default())
            }
        })
    }

    pub fn matches(&self, aria: &Aria, node: NodeId, element: &Element) -> bool {
        match self {
            Self::Tags(tags) => {
                tags.iter().any(|tag| tag == "*" || aria.has_tag(node, element, tag))
            }
            Self::OnHost(text) => aria.host.matches(node, text).unwrap_or(true),
            Self::InEngine(list, matching) => {
                let root = aria.tree.root(node);
                let find = || list.all_in(aria.tree, aria.host, root).collect();
                matching.borrow_mut().entry(root).or_insert_with(find).contains(&node)
            }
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
