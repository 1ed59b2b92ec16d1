//! Attributes that little but selectors read make up most of a page's text, so the host may leave
//! them out at first. Any look-up that could find one notes its element here. The result of that
//! pass is thrown away, and the request comes again once those elements are whole.

use std::cell::RefCell;
use std::iter::once;

use rustc_hash::FxHashSet;

use super::{NodeId, Tree};
use crate::protocol::edits::{DEFERRED_ATTRIBUTES, DEFERRED_PREFIX, NEVER_DEFERRED};

thread_local! {
    /// Not a field of the request: attributes are read through plain references to elements.
    static MISSED: RefCell<FxHashSet<NodeId>> = RefCell::default();
    /// The nodes that `expect_whole_upwards` has passed.
    static CLIMBED: RefCell<FxHashSet<NodeId>> = RefCell::default();
}

/// By the first letter alone, so that a look-up of a constant name such as `role` compiles to no test.
#[inline]
pub(super) fn may_be_deferred(name: &str) -> bool {
    matches!(name.as_bytes().first(), Some(b'c' | b'd' | b'f' | b'p' | b's' | b'v'))
}

pub(super) fn is_deferred(name: &str) -> bool {
    DEFERRED_ATTRIBUTES.contains(&name)
        || (name.starts_with(DEFERRED_PREFIX) && name != NEVER_DEFERRED)
}

#[cold]
pub(super) fn note_miss(element: NodeId) {
    MISSED.with_borrow_mut(|missed| missed.insert(element));
}

/// Whether the pass under way has gone by a guess, and so must keep nothing for later requests.
pub fn has_missed_attributes() -> bool {
    MISSED.with_borrow(|missed| !missed.is_empty())
}

impl Tree {
    fn is_partial(&self, id: NodeId) -> bool {
        self.element(id).is_some_and(|it| it.attributes.is_partial())
    }

    /// For a fact that the node or any ancestor could change, and that a partial element lacks.
    pub(super) fn expect_whole_upwards(&self, id: NodeId) {
        CLIMBED.with_borrow_mut(|climbed| {
            let upwards = once(id).chain(self.ancestors(id)).take_while(|&it| climbed.insert(it));
            upwards.filter(|&it| self.is_partial(it)).for_each(note_miss);
        });
    }

    /// Also returns the elements whose deferred attributes `pass` has missed. Their ancestors are
    /// added, since selectors would look at those next.
    pub fn tracking_misses<T>(&self, pass: impl FnOnce() -> T) -> (T, Vec<NodeId>) {
        MISSED.take();
        CLIMBED.take();
        let result = pass();
        let mut seen = MISSED.take();
        let mut missed: Vec<_> = seen.iter().copied().collect();
        for index in 0..missed.len() {
            let above = self.ancestors(missed[index]).take_while(|&id| seen.insert(id));
            missed.extend(above.filter(|&id| self.is_partial(id)));
        }
        (result, missed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dom::{Element, Namespace, NodeData};

    #[test]
    fn a_partial_ancestor_may_be_a_shadow_host() {
        let mut tree = Tree::default();
        let mut parent = None;
        let [outer, _, inner] = [true, false, false].map(|is_partial| {
            let id = tree.next_id();
            let mut element = Element::new("div".into(), Namespace::Html, Vec::new());
            if is_partial {
                element.attributes.mark_partial(id);
            }
            tree.add(id, NodeData::Element(element), parent.replace(id), None);
            id
        });
        assert_eq!(tree.tracking_misses(|| tree.is_in_shadow_host(inner)).1, [outer]);
    }

    #[test]
    fn the_quick_test_passes_every_deferred_name() {
        assert!(DEFERRED_ATTRIBUTES.into_iter().chain([DEFERRED_PREFIX]).all(may_be_deferred));
    }
}
