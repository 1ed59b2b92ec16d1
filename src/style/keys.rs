//! Hashes of what a selector can require of an element. They ignore ASCII case, and a collision
//! costs only a failed match.

use selectors::attr::AttrSelectorOperator;
use selectors::parser::Component;

use super::selector::Dialect;
use crate::dom::{Element, NodeId};
use crate::js_text;

pub type Key = u64;

/// The bit that only the key of an attribute's name has.
const ATTRIBUTE: Key = 1 << 63;

fn key(sigil: u8, name: &str) -> Key {
    let add = |hash: u64, byte: u8| hash.rotate_left(7) ^ u64::from(byte | 0x20);
    name.bytes().fold(u64::from(sigil), add) & !ATTRIBUTE
}

fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

pub fn attribute_key(name: &str) -> Key {
    key(b'[', name) | ATTRIBUTE
}

pub fn is_attribute_key(key: Key) -> bool {
    key & ATTRIBUTE != 0
}

/// For an attribute's value, or a part of it.
pub fn value_key(attribute: Key, value: &[u8]) -> Key {
    value.iter().fold(attribute, |hash, byte| mix(hash, u64::from(byte | 0x20)))
}

/// For the element's place among its siblings, in one of the ways to count it.
pub fn position_key(way: u8, position: i32) -> Key {
    mix(mix(1, way.into()), position.cast_unsigned().into())
}

/// For one element alone.
pub fn node_key(node: NodeId) -> Key {
    mix(mix(2, 0), node.number().into())
}

/// The key of an id, class, tag or attribute name, with a rank that is higher for rarer kinds.
pub fn simple_key(component: &Component<Dialect>) -> Option<(u8, Key)> {
    match component {
        Component::ID(id) => Some((3, key(b'#', &id.0))),
        // `keys_of` splits a class list wherever any host does.
        Component::Class(class) if !class.0.contains(js_text::is_space) => {
            Some((2, key(b'.', &class.0)))
        }
        Component::LocalName(tag) => Some((1, key(b' ', &tag.name.0))),
        Component::AttributeInNoNamespaceExists { local_name, .. }
        | Component::AttributeInNoNamespace { local_name, .. } => {
            Some((0, attribute_key(&local_name.0)))
        }
        _ => None,
    }
}

/// The key of `[name="value"]`.
pub fn whole_value_key(component: &Component<Dialect>) -> Option<Key> {
    match component {
        Component::AttributeInNoNamespace {
            local_name,
            operator: AttrSelectorOperator::Equal,
            value,
            ..
        } => Some(value_key(attribute_key(&local_name.0), value.0.as_bytes())),
        _ => None,
    }
}

/// The most selective key of the first compound in match order, which is the rightmost.
pub fn best_key(components: &[Component<Dialect>]) -> Option<Key> {
    let compound = || components.iter().take_while(|component| !component.is_combinator());
    // Of several classes the last tends to be the rarest: `.theme.button.button-hidden`.
    let best = compound().filter_map(simple_key).max_by_key(|&(rank, _)| rank);
    best.map(|(_, key)| key).or_else(|| {
        // A nested `&:hover` has become `:is(.parent):hover`.
        let only = compound().find_map(|component| match component {
            Component::Is(list) | Component::Where(list) if list.len() == 1 => list.slice().first(),
            _ => None,
        });
        best_key(only?.iter_raw_match_order().as_slice())
    })
}

fn class_keys(element: &Element) -> &[Key] {
    element.attributes.class_keys(|list| {
        let classes = list.split(js_text::is_space);
        classes.filter(|class| !class.is_empty()).map(|class| key(b'.', class)).collect()
    })
}

/// False only if no host finds this class, in any case, in the element's list.
pub fn may_have_class(element: &Element, class: &str) -> bool {
    class_keys(element).contains(&key(b'.', class))
}

/// Those that `simple_key` gives.
pub fn keys_of(element: &Element, with_attributes: bool) -> impl Iterator<Item = Key> {
    let attributes = if with_attributes { &element.attributes[..] } else { &[] };
    (class_keys(element).iter().copied())
        .chain(element.attribute("id").map(|id| key(b'#', id)))
        .chain([key(b' ', element.tag())])
        .chain(attributes.iter().map(|attribute| attribute_key(&attribute.name)))
}
