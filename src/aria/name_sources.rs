//! Steps 2C to 2I of the name computation: which of an element's own sources gives its text.

use super::browser::{filled, is_blank};
use super::name::{Computation, NameSource, Purpose, ReferenceKind, Text, Traversal};
use super::naming_role::NamingRole;
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::js_text;

impl<'a> Computation<'a, '_> {
    pub fn own_text(
        &mut self,
        node: NodeId,
        element: &'a Element,
        traversal: Traversal,
    ) -> Result<Text<'a>> {
        let is_browser = self.aria.is_browser();
        let role = self.aria.naming_role(node, element);
        // A control inside a label gives its value (2E). Accname 1.2 tries this before its own label.
        if is_browser
            && node != self.subject
            && let Some(value) = self.control_value(node, element, role, traversal)?
            && !is_blank(&value)
        {
            return Ok(self.pad_with_spaces(value));
        }
        // COMPAT: a nested control, even a button, loses its label whether or not it has a value.
        let is_embedded =
            !is_browser && traversal.nested && role.is_control() && self.purpose == Purpose::Name;
        if !is_embedded && let Some(text) = self.label_text(node, element, role)? {
            return Ok(self.pad_with_spaces(text));
        }
        // CHROMIUM: a field that lists itself among its labels adds what was typed.
        if is_browser
            && node == self.subject
            && traversal.referenced
            && self.is_typed_in(node, element)
        {
            let value = self.typed_value(node, element);
            if !is_blank(&value) {
                return Ok(value);
            }
        }
        if !is_browser {
            if role == NamingRole::Menu {
                return Ok("".into());
            }
            // A control inside a label gives its value (2E).
            if (is_embedded || traversal.in_label || traversal.referenced)
                && let Some(value) = self.control_value(node, element, role, traversal)?
            {
                return Ok(value);
            }
        }
        // The content, for a role that is named from it and inside a label or reference (2F).
        let mut content = Text::default();
        if self.takes_content(element, role, traversal) {
            content = self.content(node, element, traversal)?;
            if !is_blank(&content) {
                self.note_source(NameSource::Content);
                return Ok(content);
            }
        }
        // The tooltip is the last resort (2I).
        if is_browser {
            let Some(tooltip) = self.tooltip(node, element, role, traversal) else {
                return Ok(content);
            };
            self.note_source(NameSource::Tooltip);
            return Ok(self.pad_with_spaces(tooltip.into()));
        }
        // A nested element gives its content (2H).
        // COMPAT: its title is never used.
        if traversal.nested {
            self.consult(node);
            return self.content(node, element, traversal);
        }
        let title = self.take_attribute(node, "title");
        Ok(title.inspect(|_| self.note_source(NameSource::Tooltip)).unwrap_or_default())
    }

    /// `aria-label` (2C), or else the label that HTML or SVG markup gives (2D).
    fn label_text(
        &mut self,
        node: NodeId,
        element: &'a Element,
        role: NamingRole,
    ) -> Result<Option<Text<'a>>> {
        let label = if self.aria.is_browser() {
            filled(element, "aria-label").filter(|_| element.html_tag() != "slot")
        } else {
            // COMPAT: a description leaves out `aria-label`.
            let label = element.attribute("aria-label").filter(|_| self.purpose == Purpose::Name);
            label.map(js_text::trim).filter(|label| !label.is_empty())
        };
        if label.is_some() || matches!(role, NamingRole::Presentational | NamingRole::Presentation)
        {
            return Ok(label.inspect(|_| self.note_source(NameSource::AriaLabel)).map(Into::into));
        }
        self.native_text(node, element, role)
    }

    fn takes_content(&self, element: &Element, role: NamingRole, traversal: Traversal) -> bool {
        if !self.aria.is_browser() {
            return matches!(role, NamingRole::Button | NamingRole::FromContent)
                || traversal.referenced
                || element.tag() == "caption";
        }
        match role {
            _ if matches!(element.html_tag(), "select" | "input" | "textarea") => false,
            _ if self.is_at_static_row() => false,
            NamingRole::Button | NamingRole::FromContent => true,
            // CHROMIUM: a container's content is part of a name only through a reference.
            NamingRole::Container | NamingRole::Chooser | NamingRole::Range => {
                traversal.reference_kind != ReferenceKind::None
            }
            _ => {
                traversal.nested
                    || traversal.referenced
                    || self.aria.is_focused_generic(self.subject)
            }
        }
    }

    fn tooltip(
        &self,
        node: NodeId,
        element: &'a Element,
        role: NamingRole,
        traversal: Traversal,
    ) -> Option<&'a str> {
        // CHROMIUM: where a role should have no name, the title is mostly left for the description.
        let takes_title = !matches!(role, NamingRole::Unnamed | NamingRole::Presentational)
            || traversal.reference_kind != ReferenceKind::None
            || element.html_tag().contains('-')
            || self.aria.is_focusable(node, element);
        // CHROMIUM: an image with an empty `alt` adds nothing to another element's name.
        let has_empty_alt = element.html_tag() == "img" && element.attribute("alt") == Some("");
        let takes_title = takes_title && (node == self.subject || !has_empty_alt);
        let takes_text = self.is_typed_in(node, element);
        let text = |name, is_used: bool| filled(element, name).filter(|_| is_used);
        text("title", takes_title)
            .or_else(|| text("placeholder", takes_text))
            .or_else(|| text("aria-placeholder", takes_text || role == NamingRole::Textbox))
    }

    /// Text that does not come from content is a word of its own.
    // COMPAT: not upstream, where only `display` decides.
    pub fn pad_with_spaces(&self, text: Text<'a>) -> Text<'a> {
        if self.aria.is_browser() && !text.is_empty() {
            [" ", &text, " "].concat().into()
        } else {
            text
        }
    }
}
