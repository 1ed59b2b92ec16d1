//! `text-transform`: <https://drafts.csswg.org/css-text/#text-transform-property>

use std::borrow::Cow;

use super::cascade::{Cascade, ElementOrPseudo};
use super::property::Longhand;
use crate::dom::NodeId;

impl Cascade<'_> {
    /// `text` as it is drawn, where `node` is its text node or the element that shows it.
    pub fn rendered_text<'t>(&self, node: NodeId, text: &'t str) -> Cow<'t, str> {
        self.transform(node.into(), text)
    }

    pub(super) fn transform<'t>(&self, subject: ElementOrPseudo, text: &'t str) -> Cow<'t, str> {
        let is_turkic = || {
            let language = self.matcher.states.language(subject.node).split('-').next();
            language
                .is_some_and(|it| it.eq_ignore_ascii_case("tr") || it.eq_ignore_ascii_case("az"))
        };
        let is_text = self.tree.text(subject.node).is_some();
        let styled = if is_text { self.parent(subject) } else { Some(subject) };
        match styled.map_or("", |it| self.value(it, Longhand::TextTransform).keyword()) {
            "uppercase" if text.contains('i') && is_turkic() => {
                text.replace('i', "İ").to_uppercase().into()
            }
            "lowercase" if is_turkic() => {
                text.replace('I', "ı").replace('İ', "i").to_lowercase().into()
            }
            "uppercase" => text.to_uppercase().into(),
            "lowercase" => text.to_lowercase().into(),
            "capitalize" => {
                capitalize(text, is_text.then(|| self.letter_before(subject.node)).flatten()).into()
            }
            _ => text.into(),
        }
    }

    /// The character before a text node, if they share a run of inline content.
    fn letter_before(&self, mut node: NodeId) -> Option<char> {
        let is_inline = |id| {
            self.display(id).is_inline() && self.tree.element(id).is_none_or(|it| it.tag() != "br")
        };
        loop {
            let Some(previous) = self.tree.previous_sibling(node) else {
                node = self.tree.parent_element(node).filter(|&it| is_inline(it))?;
                continue;
            };
            node = Some(previous).filter(|&it| is_inline(it))?;
            while let Some(last) = self.tree.last_child(node) {
                node = Some(last).filter(|&it| is_inline(it))?;
            }
            if let Some(letter) = self.tree.text(node).and_then(|text| text.chars().next_back()) {
                return Some(letter);
            }
        }
    }
}

fn capitalize(text: &str, before: Option<char>) -> String {
    let continues = |is_in_word: bool, letter: char| {
        letter.is_alphanumeric()
            || (is_in_word && matches!(letter, '\'' | '’' | '_' | '\u{300}'..='\u{36F}'))
    };
    let mut is_in_word = before.is_some_and(|letter| continues(true, letter));
    let mut result = String::with_capacity(text.len());
    for letter in text.chars() {
        if is_in_word {
            result.push(letter);
        } else {
            result.extend(letter.to_uppercase());
        }
        is_in_word = continues(is_in_word, letter);
    }
    result
}
