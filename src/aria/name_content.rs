//! Step 2F of the name computation: the text of what is inside an element.

use smallvec::SmallVec;

use super::browser::{Flow, Presence, is_blank};
use super::name::{Computation, ReferenceKind, Text, Traversal};
use crate::dom::{Element, Namespace, NodeId};
use crate::error::Result;
use crate::js_text;
use crate::protocol::Relation;
use crate::style::PseudoElement;

/// The offsets in a text at which a child element's part starts or ends.
type Edges = SmallVec<[(usize, NodeId); 8]>;

impl<'a> Computation<'a, '_> {
    pub fn content(
        &mut self,
        node: NodeId,
        element: &Element,
        from: Traversal,
    ) -> Result<Text<'a>> {
        let aria = self.aria;
        let traversal = Traversal { referenced: false, nested: true, ..from };
        let mut text = self.pseudo_text(node, PseudoElement::Before);
        let mut edges = Edges::new();
        if aria.is_browser() {
            for child in aria.accessible_children(node) {
                self.append(&mut text, child, traversal)?;
            }
        } else {
            self.append_as_upstream(&mut text, &mut edges, node, element, traversal)?;
        }
        text += &self.pseudo_text(node, PseudoElement::After);
        Ok(if aria.is_browser() { text } else { self.space_and_trim(text, &edges) }.into())
    }

    /// COMPAT: the space in `<b>Save </b>all` is lost, and any `display` but `inline` adds spaces,
    /// even `none` and a host's empty default. A space that would be trimmed needs no style.
    fn space_and_trim(&self, text: String, edges: &Edges) -> String {
        let end = text.trim_end_matches(js_text::is_space).len();
        let mut copied = end - js_text::trim(&text).len();
        let inside = copied + 1..end;
        let mut spaced = String::new();
        for &(offset, child) in edges {
            if inside.contains(&offset) && !self.aria.styles().is_inline(child) {
                spaced.extend([&text[copied..offset], " "]);
                copied = offset;
            }
        }
        if (copied, end) == (0, text.len()) { text } else { spaced + &text[copied..end] }
    }

    fn pseudo_text(&self, node: NodeId, pseudo: PseudoElement) -> String {
        let aria = self.aria;
        if aria.is_browser() {
            let is_read = !matches!(aria.presence(node), Presence::Unrendered | Presence::Inert);
            return if is_read { aria.generated(node, pseudo) } else { String::new() };
        }
        // COMPAT: generated content is always set apart.
        match pseudo {
            _ if !aria.options.pseudo_elements => String::new(),
            PseudoElement::Before => aria.styles().generated_text(node, pseudo) + " ",
            _ => format!(" {}", aria.styles().generated_text(node, pseudo)),
        }
    }

    // COMPAT: a shadow root is not entered, and an owned element also stays where it is.
    fn append_as_upstream(
        &mut self,
        text: &mut String,
        edges: &mut Edges,
        node: NodeId,
        element: &Element,
        traversal: Traversal,
    ) -> Result<()> {
        let aria = self.aria;
        let mut append = |this: &mut Self, child| -> Result<()> {
            let start = text.len();
            *text += &this.visit(child, traversal)?;
            if aria.tree.element(child).is_some() {
                edges.extend([(start, child), (text.len(), child)]);
            }
            Ok(())
        };
        let is_slot = element.tag() == "slot";
        let assigned = (is_slot && !aria.tree.is_in_document(node))
            .then(|| aria.host.related(node, Relation::AssignedNodes))
            .flatten()
            .unwrap_or_default();
        let children = aria.tree.children(node).filter(|_| assigned.is_empty());
        for child in children.chain(assigned.iter().copied()) {
            append(self, child)?;
        }
        for child in aria.references(node, "aria-owns").into_iter().filter(|_| !is_slot) {
            // Coming back with nothing consulted since would go on for ever, as it does upstream.
            let entry = (child, traversal, self.consulted.len());
            if self.owned.insert(entry) {
                append(self, child)?;
                self.owned.remove(&entry);
            }
        }
        Ok(())
    }

    fn append(&mut self, text: &mut String, child: NodeId, traversal: Traversal) -> Result<()> {
        let part = self.visit(child, traversal)?;
        let element = self.aria.tree.element(child);
        let is_apart = element.is_some_and(|it| self.is_apart(child, it, &part, traversal));
        let separator = if is_apart { " " } else { "" };
        text.extend([separator, &part, separator]);
        Ok(())
    }

    fn is_apart(&self, node: NodeId, element: &Element, text: &str, traversal: Traversal) -> bool {
        let aria = self.aria;
        if aria.presence(node) == Presence::Unrendered {
            // CHROMIUM: what has no box is not known to be inline.
            return traversal.reference_kind == ReferenceKind::Hidden;
        }
        match aria.flow(node) {
            // CHROMIUM: a mere chance to break a line also parts words.
            _ if matches!(element.html_tag(), "br" | "wbr") => !aria.is_inaccessible(node),
            Flow::Block => true,
            // CHROMIUM: a control or a picture parts words even if it has no text.
            _ if is_embedded(element) => {
                !is_blank(text) || (!aria.is_inaccessible(node) && aria.role(node) != Some("none"))
            }
            _ if is_blank(text) => false,
            Flow::Inline => {
                (element.namespace == Namespace::Svg && element.tag() != "tspan")
                    || element.html_tag() == "canvas"
                    || aria.owner(node).is_some_and(|owner| !self.share_a_line(owner, node))
                    || aria.role(node).is_some_and(|role| CONTROLS.contains(&role))
            }
            Flow::Atomic => true,
        }
    }

    fn share_a_line(&self, owner: NodeId, inline: NodeId) -> bool {
        let aria = self.aria;
        aria.parent(owner) == aria.parent(inline) && aria.flow(owner) == Flow::Inline
    }
}

fn is_embedded(element: &Element) -> bool {
    matches!(
        element.tag(),
        "button"
            | "img"
            | "input"
            | "meter"
            | "output"
            | "progress"
            | "select"
            | "svg"
            | "textarea"
    )
}

#[rustfmt::skip]
const CONTROLS: [&str; 10] = [
    "button", "checkbox", "menuitem", "menuitemcheckbox", "menuitemradio", "radio", "searchbox",
    "switch", "tab", "textbox",
];
