//! Files each selector under one id, class or tag of its rightmost compound. An element can match
//! only what is filed under its own id, classes and tag, so it is tried against a handful of
//! selectors however many there are.

use rustc_hash::FxHashMap;
use selectors::parser::Component;

use super::selector::{Dialect, Selector};
use crate::dom::Element;
use crate::js_text;

pub struct Buckets<T> {
    /// By a hash that ignores case. A collision costs only a failed match.
    keyed: FxHashMap<u64, Vec<T>>,
    universal: Vec<T>,
}

fn key(sigil: u8, name: &str) -> u64 {
    name.bytes().fold(u64::from(sigil), |hash, byte| hash.rotate_left(7) ^ u64::from(byte | 0x20))
}

fn best_key(components: &[Component<Dialect>]) -> Option<u64> {
    let compound = || components.iter().take_while(|component| !component.is_combinator());
    let keys = compound().filter_map(|component| match component {
        Component::ID(id) => Some((2, key(b'#', &id.0))),
        Component::Class(class) => Some((1, key(b'.', &class.0))),
        Component::LocalName(tag) => Some((0, key(b' ', &tag.name.0))),
        _ => None,
    });
    // Of several classes the last tends to be the rarest: `.theme.button.button-hidden`.
    keys.max_by_key(|&(rank, _)| rank).map(|(_, key)| key).or_else(|| {
        // A nested `&:hover` has become `:is(.parent):hover`.
        let only = compound().find_map(|component| match component {
            Component::Is(list) | Component::Where(list) if list.len() == 1 => list.slice().first(),
            _ => None,
        });
        best_key(only?.iter_raw_match_order().as_slice())
    })
}

impl<T> Default for Buckets<T> {
    fn default() -> Self {
        Self { keyed: FxHashMap::default(), universal: Vec::new() }
    }
}

impl<T> Buckets<T> {
    pub fn insert(&mut self, selector: &Selector, entry: T) {
        self.insert_by(selector.iter_raw_match_order().as_slice(), entry);
    }

    /// Takes components in match order.
    pub fn insert_by(&mut self, components: &[Component<Dialect>], entry: T) {
        match best_key(components) {
            Some(key) => self.keyed.entry(key).or_default().push(entry),
            None => self.universal.push(entry),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.keyed.is_empty() && self.universal.is_empty()
    }

    /// In no order, and with repeats if the element has a class twice.
    pub fn candidates<'a>(&'a self, element: &'a Element) -> impl Iterator<Item = &'a T> {
        let classes = element.attribute("class").unwrap_or_default().split(js_text::is_space);
        classes
            .map(|class| key(b'.', class))
            .chain(element.attribute("id").map(|id| key(b'#', id)))
            .chain([key(b' ', element.tag())])
            .filter_map(|key| self.keyed.get(&key))
            .flatten()
            .chain(&self.universal)
    }
}
