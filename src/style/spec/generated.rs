//! The text of `::before`, `::after` and `::marker`.

use std::sync::Arc;

use super::cascade::{Cascade, ElementOrPseudo, REPLACED_ELEMENTS};
use super::content::{Content, ContentItem};
use super::counter_style;
use super::counters::Counters;
use super::display::Display;
use super::property::{CssValue, Longhand};
use crate::dom::{Namespace, NodeId};
use crate::style::PseudoElement;

/// In bytes. Items past this length are dropped, since `attr()` and `counters()` can make huge
/// texts.
pub const MAX_TEXT_LENGTH: usize = 16 << 10;

#[derive(Debug, PartialEq, Eq)]
pub struct Generated {
    pub text: String,
    /// Whether the text is the alternative that follows `/`.
    pub is_alt: bool,
    pub display: Display,
}

impl Cascade<'_> {
    /// `None` if the pseudo-element has no box or cannot be seen. The element itself is taken to
    /// be rendered.
    pub fn generated(&self, node: NodeId, pseudo: PseudoElement) -> Option<Generated> {
        let subject = ElementOrPseudo { node, pseudo: Some(pseudo) };
        let content = self.content(subject)?;
        if self.value(subject, Longhand::Visibility).keyword() != "visible" {
            return None;
        }
        let text = if content.uses_counters_or_quotes() {
            self.text_with_counters(subject)
        } else {
            self.text_of(subject, content.accessible_items(), &mut Counters::default())
        };
        let is_alt = content.alt.is_some();
        let text = if is_alt { text } else { self.transform(subject, &text).into_owned() };
        let is_marker = pseudo == PseudoElement::Marker;
        let display = if is_marker { Display::INLINE } else { self.computed_display(subject) };
        Some(Generated { text, is_alt, display })
    }

    /// `None` if the pseudo-element has no box.
    pub(super) fn content(&self, subject: ElementOrPseudo) -> Option<Arc<Content>> {
        let element = self.tree.element(subject.node)?;
        let is_marker = subject.pseudo == Some(PseudoElement::Marker);
        if is_marker && !self.display_before_blockification(subject.node.into()).is_list_item() {
            return None;
        }
        let content = match self.value(subject, Longhand::Content) {
            CssValue::Content(content) => content,
            CssValue::Keyword("normal") if is_marker => self.list_marker(subject)?.into(),
            _ => return None,
        };
        let has_box = element.namespace != Namespace::Svg
            && !REPLACED_ELEMENTS.contains(&element.html_tag())
            && (is_marker || !self.display_before_blockification(subject).is_none());
        has_box.then_some(content)
    }

    fn list_marker(&self, subject: ElementOrPseudo) -> Option<Content> {
        let text = |text: &str| ContentItem::Text(text.into());
        let shown = match self.value(subject, Longhand::ListStyleType) {
            CssValue::Keyword("none") => return None,
            CssValue::Keyword(style) => match counter_style::symbol(style) {
                Some(symbol) => vec![text(symbol), text(" ")],
                None => {
                    vec![
                        ContentItem::Counter { name: "list-item".into(), separator: None, style },
                        text(". "),
                    ]
                }
            },
            other => vec![text(other.strings().first()?)],
        };
        Some(Content { shown, alt: None })
    }

    pub(super) fn text_of(
        &self,
        subject: ElementOrPseudo,
        items: &[ContentItem],
        counters: &mut Counters,
    ) -> String {
        let mut text = String::new();
        for item in items {
            if text.len() > MAX_TEXT_LENGTH {
                break;
            }
            match item {
                ContentItem::Text(own) => text += own,
                ContentItem::Attribute { name, fallback } => {
                    let written = self.tree.attribute(subject.node, &name.to_ascii_lowercase());
                    text += written.unwrap_or(fallback);
                }
                ContentItem::Counter { name, separator, style } => {
                    text += &counters.print(name, separator.as_deref(), style);
                }
                &ContentItem::Quote { opens, is_shown } => {
                    if let Some(depth) = counters.quote(opens).filter(|_| is_shown) {
                        text += &self.quotation_mark(subject, depth, opens);
                    }
                }
                ContentItem::Image => {}
            }
        }
        text
    }

    fn quotation_mark(&self, subject: ElementOrPseudo, depth: usize, opens: bool) -> String {
        let index = |count: usize| (2 * depth).min(count.saturating_sub(2)) + usize::from(!opens);
        match self.value(subject, Longhand::Quotes) {
            CssValue::Strings(marks) => marks[index(marks.len())].to_string(),
            CssValue::Keyword("auto") => {
                let language = self.matcher.states.language(subject.node).to_ascii_lowercase();
                let marks = match language.split('-').next().unwrap_or_default() {
                    "de" | "cs" | "sk" => "„“‚‘",
                    "fr" => "«»«»",
                    "it" | "el" => "«»“”",
                    "ru" | "uk" => "«»„“",
                    "pl" => "„”«»",
                    "sv" | "fi" => "””’’",
                    "ja" => "「」『』",
                    _ => "“”‘’",
                };
                marks.chars().skip(index(4)).take(1).collect()
            }
            _ => String::new(),
        }
    }
}
