use std::cell::{OnceCell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use crate::aria::Aria;
use crate::dom::NodeId;
use crate::error::Result;
use crate::style::select::SelectorList;

/// The `selector` or `ignore` option of a query. Whoever computes the styles matches it.
#[derive(Debug, Deserialize)]
#[serde(transparent)]
pub struct UserSelector {
    text: String,
    #[serde(skip)]
    parsed: OnceCell<SelectorList>,
    /// By root. Matching a whole tree at once lets its elements share the work.
    #[serde(skip)]
    matching: RefCell<FxHashMap<NodeId, FxHashSet<NodeId>>>,
}

impl UserSelector {
    /// Comes before `matches`.
    pub fn check(&self, aria: &Aria) -> Result<()> {
        if aria.styles.spec().is_some() && self.parsed.get().is_none() {
            let list = SelectorList::parse(&self.text)?;
            self.parsed.get_or_init(|| list);
        }
        Ok(())
    }

    pub fn matches(&self, aria: &Aria, node: NodeId) -> bool {
        let Some(list) = self.parsed.get() else {
            return aria.host.matches(node, &self.text).unwrap_or(true);
        };
        let root = aria.tree.root(node);
        let find = || list.all_in(aria.tree, aria.host, root).collect();
        self.matching.borrow_mut().entry(root).or_insert_with(find).contains(&node)
    }
}
