//! Keeps formatting tags with many attributes cheap.
//!
//! html5ever compares each formatting tag with all that are still open, and copies and sorts both
//! lists of attributes to do so. We give it one placeholder attribute instead of the list.

use html5ever::tendril::StrTendril;
use html5ever::tokenizer::Tag;
use html5ever::{Attribute, QualName, local_name, ns};
use rustc_hash::FxHashMap;

/// The formatting elements but for `a`, since a new `a` closes the open one.
#[rustfmt::skip]
const FORMATTING: [&str; 13] = [
    "b", "big", "code", "em", "font", "i", "nobr", "s", "small", "strike", "strong", "tt", "u",
];

/// The original lists, keyed by the address of their placeholder's value, since equal lists in
/// different orders have equal placeholders. Clones share that address, and the one kept here stops
/// it from being reused.
#[derive(Default)]
pub struct PackedAttributes(FxHashMap<*const u8, (StrTendril, Vec<Attribute>)>);

impl PackedAttributes {
    pub fn pack(&mut self, tag: &mut Tag, is_in_foreign_content: impl Fn() -> bool) {
        if tag.attrs.len() < 2 || !FORMATTING.contains(&&*tag.name) {
            return;
        }
        // Without one of these, a `font` may be SVG's, whose attributes the tree builder renames.
        let is_styling = |it: &Attribute| matches!(&*it.name.local, "color" | "face" | "size");
        if &*tag.name == "font" && !tag.attrs.iter().any(is_styling) && is_in_foreign_content() {
            return;
        }
        let mut pairs: Vec<_> = tag.attrs.iter().map(|it| [&*it.name.local, &*it.value]).collect();
        pairs.sort_unstable();
        // The prefix makes it too long to be stored inline, so its address is stable. No name or
        // value holds a NUL.
        let value = StrTendril::from(format!("attributes\0{}", pairs.as_flattened().join("\0")));
        let name = QualName::new(None, ns!(), local_name!("color"));
        let list =
            std::mem::replace(&mut tag.attrs, vec![Attribute { name, value: value.clone() }]);
        self.0.insert(value.as_ptr(), (value, list));
    }

    pub fn unpack(&self, attributes: Vec<Attribute>) -> Vec<Attribute> {
        let packed = attributes.first().and_then(|first| self.0.get(&first.value.as_ptr()));
        packed.map_or(attributes, |(_, list)| list.clone())
    }
}
