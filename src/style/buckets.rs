//! Indexes each selector by one id, class, tag or attribute name of its rightmost compound. An
//! element can match only the selectors under its own keys, so it is tried against a handful
//! however many there are.

use rustc_hash::FxHashMap;
use selectors::parser::Component;

use super::selector::{Dialect, Selector};
use crate::dom::Element;
use crate::js_text;

pub struct Buckets<T> {
    /// By a hash that ignores case. A collision costs only a failed match.
    keyed: FxHashMap<u64, Vec<T>>,
    universal: Vec<T>,
    has_attributes: bool,
}

/// The bit that only the key of an attribute has.
const ATTRIBUTE: u64 = 1 << 63;

fn key(sigil: u8, name: &str) -> u64 {
    let add = |hash: u64, byte: u8| hash.rotate_left(7) ^ u64::from(byte | 0x20);
    name.bytes().fold(u64::from(sigil), add) & !ATTRIBUTE
}

/// The most selective key of the first compound in match order, which is the rightmost.
pub fn best_key(components: &[Component<Dialect>]) -> Option<u64> {
    let compound = || components.iter().take_while(|component| !component.is_combinator());
    let keys = compound().filter_map(|component| match component {
        Component::ID(id) => Some((3, key(b'#', &id.0))),
        Component::Class(class) => Some((2, key(b'.', &class.0))),
        Component::LocalName(tag) => Some((1, key(b' ', &tag.name.0))),
        Component::AttributeInNoNamespaceExists { local_name, .. }
        | Component::AttributeInNoNamespace { local_name, .. } => {
            Some((0, key(b'[', &local_name.0) | ATTRIBUTE))
        }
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

pub fn keys_of(element: &Element, with_attributes: bool) -> impl Iterator<Item = u64> {
    let attributes = if with_attributes { &element.attributes[..] } else { &[] };
    let class_keys = element.attributes.class_keys.get_or_init(|| {
        let classes = element.attribute("class").unwrap_or_default().split(js_text::is_space);
        classes.filter(|class| !class.is_empty()).map(|class| key(b'.', class)).collect()
    });
    (class_keys.iter().copied())
        .chain(element.attribute("id").map(|id| key(b'#', id)))
        .chain([key(b' ', element.tag())])
        .chain(attributes.iter().map(|attribute| key(b'[', &attribute.name) | ATTRIBUTE))
}

impl<T> Default for Buckets<T> {
    fn default() -> Self {
        Self { keyed: FxHashMap::default(), universal: Vec::new(), has_attributes: false }
    }
}

impl<T> Buckets<T> {
    pub fn insert(&mut self, selector: &Selector, entry: T) {
        self.insert_by(selector.iter_raw_match_order().as_slice(), entry);
    }

    /// Takes components in match order.
    pub fn insert_by(&mut self, components: &[Component<Dialect>], entry: T) {
        match best_key(components) {
            Some(key) => {
                self.has_attributes |= key & ATTRIBUTE != 0;
                self.keyed.entry(key).or_default().push(entry);
            }
            None => self.universal.push(entry),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.keyed.is_empty() && self.universal.is_empty()
    }

    /// In no order, and with repeats if the element has a class twice.
    pub fn candidates<'a>(&'a self, element: &'a Element) -> impl Iterator<Item = &'a T> {
        keys_of(element, self.has_attributes)
            .filter_map(|key| self.keyed.get(&key))
            .flatten()
            .chain(&self.universal)
    }
}
