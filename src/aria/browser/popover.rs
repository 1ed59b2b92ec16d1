//! Buttons that show and hide a popover.

use super::super::Aria;
use crate::dom::{Element, NodeId};

impl Aria<'_> {
    /// Whether the button's popover is showing. `None` if it has none, or is inside it.
    pub(super) fn shows_its_popover(&self, node: NodeId, button: &Element) -> Option<bool> {
        let popover = self.popover_of(node, button)?;
        let is_inside = self.tree.flat_ancestors(node).any(|id| id == popover);
        (!is_inside).then(|| self.is_popover_open(popover))
    }

    pub(in crate::aria) fn is_popover_open(&self, popover: NodeId) -> bool {
        self.tree.is_showing_popover(popover)
            || self.host.matches(popover, ":popover-open").unwrap_or(false)
    }

    /// <https://html.spec.whatwg.org/multipage/popover.html#popover-target-element>
    fn popover_of(&self, node: NodeId, button: &Element) -> Option<NodeId> {
        let is = |name, values: &[&str]| {
            let written = button.attribute(name).unwrap_or_default();
            values.iter().any(|it| it.eq_ignore_ascii_case(written))
        };
        let is_button = button.html_tag() == "button";
        let has_command =
            is_button && is("command", &["toggle-popover", "show-popover", "hide-popover"]);
        let attribute = match button.input_type() {
            _ if has_command && button.has("commandfor") => "commandfor",
            "button" | "submit" | "reset" | "image" => "popovertarget",
            _ if is_button => "popovertarget",
            _ => return None,
        };
        let target = self.references(node, attribute).first().copied()?;
        let submits = !is("type", &["button", "reset"]) && self.has_form_owner(node);
        let is_popover = self.tree.attribute(target, "popover").is_some();
        (is_popover && !submits && !self.is_natively_disabled(node, button)).then_some(target)
    }

    fn has_form_owner(&self, node: NodeId) -> bool {
        let is_form = |id| self.tree.element(id).is_some_and(|it| it.html_tag() == "form");
        if self.tree.attribute(node, "form").is_some() {
            return self.references(node, "form").into_iter().any(is_form);
        }
        self.tree.ancestors(node).any(is_form)
    }
}
