//! In nested tables each cell's name holds the text of all the cells below it. So every so many
//! levels, the text of a subtree is kept for the other names of the request.
//!
//! That text is the same in every name, as long as the computation only ever steps from an element
//! to its children. A label or a reference jumps elsewhere, and skips what has been used already.

use rustc_hash::FxHashMap;

use super::browser::Presence;
use super::name::{Computation, Purpose, Text, Traversal};
use crate::dom::NodeId;
use crate::error::Result;

const LEVELS_APART: usize = 32;
const MAX_BYTES: usize = 64 << 20;

#[derive(Default)]
pub(super) struct SubtreeTexts {
    /// With the element's presence, which in a browser depends on what is assumed to be shown.
    texts: FxHashMap<(NodeId, Purpose, Option<Presence>), Box<str>>,
    bytes: usize,
}

/// What one computation has done that bears on the cache.
pub(super) struct CacheUse {
    /// The element being visited.
    parent: Option<NodeId>,
    has_jumped: bool,
    has_read: bool,
}

impl CacheUse {
    pub fn on() -> Self {
        Self { parent: None, has_jumped: false, has_read: false }
    }

    pub fn off() -> Self {
        Self { has_jumped: true, ..Self::on() }
    }

    /// Whether a jump may have led to nodes that a cached text had used, unknown to the computation.
    pub fn is_unsound(&self) -> bool {
        self.has_read && self.has_jumped
    }
}

impl<'a> Computation<'a, '_> {
    pub fn note_step(&mut self, node: NodeId, traversal: Traversal) {
        if let Some(parent) = self.cache_use.parent {
            self.cache_use.has_jumped |= self.aria.tree.parent(node) != Some(parent)
                || traversal != Traversal { nested: true, ..Traversal::default() };
        }
    }

    pub fn through_cache(
        &mut self,
        node: NodeId,
        visit: impl FnOnce(&mut Self) -> Result<Text<'a>>,
    ) -> Result<Text<'a>> {
        if self.cache_use.has_jumped {
            return visit(self);
        }
        let (aria, purpose) = (self.aria, self.purpose);
        let key = || (node, purpose, aria.is_browser().then(|| aria.presence(node)));
        if self.depth > 1 && !aria.subtree_texts.borrow().texts.is_empty() {
            let key = key();
            if let Some(text) = aria.subtree_texts.borrow().texts.get(&key) {
                self.cache_use.has_read = true;
                self.consult(node);
                return Ok(text.to_string().into());
            }
        }
        let outer = self.cache_use.parent.replace(node);
        let text = visit(self)?;
        self.cache_use.parent = outer;
        if self.depth.is_multiple_of(LEVELS_APART) && !self.cache_use.has_jumped {
            let (key, mut kept) = (key(), aria.subtree_texts.borrow_mut());
            if kept.bytes + text.len() <= MAX_BYTES {
                kept.bytes += text.len();
                kept.texts.insert(key, (*text).into());
            }
        }
        Ok(text)
    }
}
