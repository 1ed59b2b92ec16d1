//! Interns the names of tags and attributes for one page.

use html5ever::LocalName;
use rustc_hash::FxHashMap;

/// A name up to this long is stored in the atom itself.
const MAX_INLINE_LENGTH: usize = 7;

/// `string_cache` keeps longer names in one global table, behind locks and with a fixed number of
/// buckets. This avoids repeated look-ups there, and counts the names so that a page cannot flood
/// it.
#[derive(Default)]
pub struct NameInterner(FxHashMap<Box<str>, LocalName>);

impl NameInterner {
    pub fn intern(&mut self, name: &str) -> LocalName {
        if name.len() <= MAX_INLINE_LENGTH {
            return name.into();
        }
        if let Some(known) = self.0.get(name) {
            return known.clone();
        }
        self.0.entry(name.into()).or_insert_with(|| name.into()).clone()
    }

    pub fn long_name_count(&self) -> usize {
        self.0.len()
    }
}
