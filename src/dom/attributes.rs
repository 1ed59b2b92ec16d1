use std::cell::{Cell, OnceCell};
use std::ops::Deref;
use std::slice;

use compact_str::CompactString;
use html5ever::LocalName;

use super::NodeId;
use super::deferred::{is_deferred, may_be_deferred, note_miss};

#[derive(Debug)]
pub struct Attribute {
    /// The qualified name, as `getAttribute` takes it.
    pub name: LocalName,
    pub value: CompactString,
}

/// A query asks every element for attributes that few have. `name_bits` is a Bloom filter of the
/// names, which answers most look-ups without reading the list, seldom in the processor's cache.
#[derive(Debug, Default)]
pub struct Attributes {
    list: Box<[Attribute]>,
    name_bits: u64,
    /// The element, while it lacks its deferred attributes.
    partial: Option<NodeId>,
    class_keys: OnceCell<Box<[u64]>>,
    /// An edit makes a new list and so resets this, which invalidates the element's cached
    /// specified values.
    pub has_been_styled: Cell<bool>,
}

#[inline]
fn bit_of(name: &str) -> u64 {
    let byte = |byte: Option<&u8>| usize::from(byte.copied().unwrap_or_default());
    let bytes = name.as_bytes();
    1 << ((bytes.len() * 7 + byte(bytes.first()) * 3 + byte(bytes.last())) % 64)
}

impl Attributes {
    #[inline]
    pub fn value_of(&self, name: &str) -> Option<&str> {
        let is_absent =
            self.name_bits & bit_of(name) == 0 && !(may_be_deferred(name) && self.is_partial());
        if is_absent { None } else { self.search(name) }
    }

    fn search(&self, name: &str) -> Option<&str> {
        let found = self.list.iter().find(|attribute| &*attribute.name == name);
        if let (None, Some(element)) = (found, self.partial)
            && is_deferred(name)
        {
            note_miss(element);
        }
        found.map(|found| &*found.value)
    }

    /// For a caller that wants none of the deferred attributes, which may be missing.
    pub fn eager(&self) -> &[Attribute] {
        &self.list
    }

    /// The cascade needs a hash of each class for every property that it reads.
    pub fn class_keys(&self, hash: impl FnOnce(&str) -> Box<[u64]>) -> &[u64] {
        self.expect_whole();
        self.class_keys.get_or_init(|| hash(self.value_of("class").unwrap_or_default()))
    }

    pub(super) fn is_partial(&self) -> bool {
        self.partial.is_some()
    }

    pub(super) fn mark_partial(&mut self, element: NodeId) {
        self.partial = Some(element);
    }

    #[inline]
    fn expect_whole(&self) {
        if let Some(element) = self.partial {
            note_miss(element);
        }
    }

    pub fn extend(&mut self, more: Vec<Attribute>) {
        let mut list = std::mem::take(self).list.into_vec();
        list.extend(more);
        *self = list.into();
    }
}

impl From<Vec<Attribute>> for Attributes {
    fn from(list: Vec<Attribute>) -> Self {
        let name_bits = list.iter().fold(0, |bits, attribute| bits | bit_of(&attribute.name));
        Self { list: list.into(), name_bits, ..Self::default() }
    }
}

impl Deref for Attributes {
    type Target = [Attribute];

    fn deref(&self) -> &[Attribute] {
        self.expect_whole();
        &self.list
    }
}

impl<'a> IntoIterator for &'a Attributes {
    type Item = &'a Attribute;
    type IntoIter = slice::Iter<'a, Attribute>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
