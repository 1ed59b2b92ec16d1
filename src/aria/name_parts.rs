//! What a simple element's name can be made of, whatever is hidden. A query rules out most of its
//! candidates with that, and so needs no style of theirs.

use smallvec::SmallVec;

use super::Aria;
use crate::dom::{Element, NodeId};
use crate::js_text;

/// Larger subtrees are seldom simple, and nested ones would be walked again and again.
const MAX_NODES: usize = 32;

/// Whether the element gives no text but its `aria-label`, its `alt` or its content.
#[rustfmt::skip]
fn has_plain_tag(element: &Element) -> bool {
    matches!(element.tag(),
        "a" | "b" | "circle" | "div" | "em" | "g" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "i"
        | "img" | "li" | "line" | "p" | "path" | "polyline" | "rect" | "small" | "span" | "strong"
        | "svg" | "td" | "th" | "tr" | "use")
}

fn refers_elsewhere(element: &Element) -> bool {
    element.has("aria-labelledby") || element.has("aria-owns") || element.is_custom()
}

/// With another role it may be a control, which gives its value.
fn has_plain_role(element: &Element) -> bool {
    matches!(element.attribute("role"), None | Some("img" | "none" | "presentation"))
}

impl<'a> Aria<'a> {
    /// The name is some of these texts, in this order, with or without spaces between them. None
    /// is blank. `None` if the element is not simple enough to tell.
    pub fn name_parts(&self, node: NodeId) -> Option<SmallVec<[&'a str; 4]>> {
        let subject = self.tree.element(node)?;
        if self.is_browser() || self.options.pseudo_elements || refers_elsewhere(subject) {
            return None;
        }
        let filled = |text: Option<&'a str>| text.map(js_text::trim).filter(|it| !it.is_empty());
        self.host.reads.note(node);
        if let Some(label) = filled(subject.attribute("aria-label")) {
            return Some(SmallVec::from_slice(&[label]));
        }
        let is_unlabelled_button = || {
            subject.html_tag() == "button"
                && self.labels(node, subject).is_some_and(|labels| labels.is_empty())
        };
        if !has_plain_tag(subject) && !is_unlabelled_button() {
            return None;
        }
        let mut parts = SmallVec::from_iter(filled(subject.attribute("alt")));
        for (count, id) in self.tree.subtree(node).enumerate().skip(1) {
            self.host.reads.note(id);
            let Some(element) = self.tree.element(id) else {
                parts.extend(filled(self.tree.text(id)));
                continue;
            };
            let is_simple =
                has_plain_tag(element) && has_plain_role(element) && !refers_elsewhere(element);
            if !is_simple || count > MAX_NODES {
                return None;
            }
            parts.extend(filled(element.attribute("aria-label")));
            parts.extend(filled(element.attribute("alt")));
        }
        parts.extend(filled(subject.attribute("title")));
        Some(parts)
    }
}
