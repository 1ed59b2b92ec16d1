use smallvec::SmallVec;

use super::Aria;
use super::browser::{Presence, aria_flag};
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::{LiveProperty, StyleAccess, Value};

impl Aria<'_> {
    /// Whether role queries leave the element out.
    pub fn is_inaccessible(&self, node: NodeId) -> bool {
        if self.is_browser() {
            let styled = self.tree.element(node).map(|_| node).or_else(|| self.parent(node));
            return self.is_in_hidden_subtree(node)
                || self.tree.is_around_topmost_modal(node)
                || styled.is_some_and(|it| self.is_invisible(it));
        }
        // COMPAT: `collapse` does not hide.
        self.is_in_hidden_subtree(node)
            || self.styles().is_visibility_hidden(node, StyleAccess::Field)
    }

    /// Whether the element hides itself and all below it.
    pub fn hides_subtree(&self, node: NodeId) -> bool {
        if self.is_browser() {
            return self.own_presence(node) != Presence::Shown;
        }
        self.tree.element(node).is_some_and(|element| {
            self.has_hidden_property(node, element)
                || self.is_aria_hidden(element)
                || self.is_undisplayed(node, element)
        })
    }

    pub(super) fn is_aria_hidden(&self, element: &Element) -> bool {
        if !self.is_browser() {
            return element.attribute("aria-hidden") == Some("true");
        }
        aria_flag(element, "aria-hidden") == Some(true)
            && !matches!(element.html_tag(), "html" | "body")
    }

    /// Whether `display` takes the element out.
    pub(super) fn is_undisplayed(&self, node: NodeId, element: &Element) -> bool {
        // An `area` has no box, and is shown with its image.
        if self.is_browser() && element.html_tag() == "area" {
            return !self.is_in_used_map(node);
        }
        self.styles().is_display_none(node, StyleAccess::Field)
    }

    pub(super) fn has_hidden_property(&self, node: NodeId, element: &Element) -> bool {
        // COMPAT: the property counts. `until-found` does not make it `true`, and on SVG it is there
        // only if a script has set it.
        match element.attribute("hidden") {
            None if element.namespace == Namespace::Html && !element.is_custom() => false,
            Some("") if element.namespace == Namespace::Html && !element.is_custom() => true,
            written => self.host.property(node, LiveProperty::Hidden).map_or_else(
                || {
                    element.namespace == Namespace::Html
                        && written.is_some_and(|it| !it.eq_ignore_ascii_case("until-found"))
                },
                |live| *live == Value::Bool(true),
            ),
        }
    }

    /// From the top down, so that nothing inside a hidden subtree needs its style.
    pub(super) fn is_in_hidden_subtree(&self, node: NodeId) -> bool {
        if self.is_browser() {
            return self.presence(node) != Presence::Shown;
        }
        let mut known = self.in_hidden_subtree.borrow_mut();
        let mut is_hidden = false;
        let unknown: SmallVec<[NodeId; 16]> = std::iter::once(node)
            .chain(self.tree.ancestors(node))
            .take_while(|node| known.get(node).inspect(|&&hidden| is_hidden = hidden).is_none())
            .collect();
        for node in unknown.into_iter().rev() {
            is_hidden = is_hidden || self.hides_subtree(node);
            known.insert(node, is_hidden);
        }
        is_hidden
    }

    /// Whether the element adds nothing to a name.
    // COMPAT: its ancestors have no say, except through the inherited `visibility`.
    pub(super) fn is_hidden_from_name(&self, node: NodeId) -> bool {
        self.tree.element(node).is_some_and(|element| {
            element.has("hidden")
                || element.attribute("aria-hidden") == Some("true")
                || self.styles().is_display_none(node, StyleAccess::Method)
                || self.styles().is_visibility_hidden(node, StyleAccess::Method)
        })
    }
}
