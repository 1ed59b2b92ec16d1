//! Indexes each selector by one id, class, tag or attribute name of its rightmost compound. An
//! element can match only the selectors under its own keys, so it is tried against a handful
//! however many there are. Where many selectors share a key, `crowd.rs` tells them apart.

mod clues;
mod crowd;
mod reach;
#[cfg(test)]
mod tests;

use std::hash::Hash;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use selectors::parser::Component;

pub use self::clues::{Conditions, ScopeCondition};
use self::crowd::Crowd;
pub use self::reach::ReachCache;
use super::keys::{Key, best_key, is_attribute_key, keys_of};
use super::select::Components;
use super::selector::Dialect;
use crate::dom::{Element, NodeId, Tree};

/// A smaller bucket is quicker to try in full.
const CROWDED: usize = 48;

/// What a cascade knows about its entries.
pub trait Entries<'a, T> {
    type Identity: Eq + Hash;

    /// Of the entries with one identity, only the last can decide a value.
    fn identity(&self, entry: &T) -> Option<Self::Identity>;

    /// What has to hold wherever the entry applies.
    fn conditions(&self, entry: &T) -> Conditions<'a>;

    /// False only if the element surely fails a component that reads no other element.
    fn may_match(&self, component: &'a Component<Dialect>, node: NodeId) -> bool;
}

/// The element whose rules are sought.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub tree: &'a Tree,
    pub node: NodeId,
    pub element: &'a Element,
    pub cache: &'a ReachCache,
}

struct Bucket<T> {
    entries: Vec<T>,
    crowd: OnceLock<Box<Crowd>>,
}

pub struct Buckets<T> {
    keyed: FxHashMap<Key, Bucket<T>>,
    universal: Bucket<T>,
    has_attributes: bool,
}

impl<T> Default for Bucket<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), crowd: OnceLock::new() }
    }
}

impl<T> Default for Buckets<T> {
    fn default() -> Self {
        Self { keyed: FxHashMap::default(), universal: Bucket::default(), has_attributes: false }
    }
}

impl<T> Buckets<T> {
    /// Entries go in in cascade order.
    pub fn insert(&mut self, components: Components, entry: T) {
        let bucket = match best_key(components) {
            Some(key) => {
                self.has_attributes |= is_attribute_key(key);
                self.keyed.entry(key).or_default()
            }
            None => &mut self.universal,
        };
        bucket.entries.push(entry);
        bucket.crowd.take();
    }

    /// The identities of the entries that stay may have changed.
    pub fn retain(&mut self, keep: impl Fn(&T) -> bool) {
        for bucket in self.keyed.values_mut().chain([&mut self.universal]) {
            bucket.entries.retain(&keep);
            bucket.crowd.take();
        }
    }

    pub fn is_empty(&self) -> bool {
        self.keyed.is_empty() && self.universal.entries.is_empty()
    }

    fn buckets_of(&self, element: &Element) -> impl Iterator<Item = &Bucket<T>> {
        let keyed = keys_of(element, self.has_attributes).filter_map(|key| self.keyed.get(&key));
        keyed.chain([&self.universal])
    }

    /// Every entry under the element's keys, in no order and perhaps with repeats.
    pub fn all_candidates(&self, element: &Element) -> impl Iterator<Item = &T> {
        self.buckets_of(element).flat_map(|bucket| &bucket.entries)
    }

    /// As `all_candidates`, but may leave out entries that cannot apply or cannot decide a value.
    /// Returns whether the element's own tag and attributes were all that it went by.
    pub fn for_each_candidate<'a>(
        &'a self,
        target: Target,
        entries: &impl Entries<'a, T>,
        mut each: impl FnMut(&'a T),
    ) -> bool {
        let mut is_self_contained = true;
        for bucket in self.buckets_of(target.element) {
            if bucket.entries.len() < CROWDED {
                bucket.entries.iter().for_each(&mut each);
                continue;
            }
            let crowd = bucket.crowd.get_or_init(|| Crowd::new(&bucket.entries, entries).into());
            let may_match = |component, node| entries.may_match(component, node);
            crowd.for_each(target, &may_match, |index| each(&bucket.entries[index]));
            is_self_contained &= crowd.is_self_contained();
        }
        is_self_contained
    }
}
