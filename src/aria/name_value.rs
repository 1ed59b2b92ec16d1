//! Step 2E of the name computation: the value of a control that is part of another's name.

use super::browser::{filled, is_blank};
use super::name::{Computation, ReferenceKind, Text, Traversal};
use super::naming_role::NamingRole;
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::protocol::{LiveProperty, Relation};

impl<'a> Computation<'a, '_> {
    pub(super) fn control_value(
        &mut self,
        node: NodeId,
        element: &'a Element,
        role: NamingRole,
        traversal: Traversal,
    ) -> Result<Option<Text<'a>>> {
        let aria = self.aria;
        let is_field = matches!(element.tag(), "input" | "textarea");
        Ok(Some(match role {
            NamingRole::Chooser => {
                self.consult(node);
                let options = self.chosen_options(node, element);
                if options.is_empty() && element.tag() == "input" {
                    return Ok(Some(self.field_value(node, element, traversal)));
                }
                let mut traversal = Traversal { referenced: false, nested: true, ..traversal };
                if aria.is_browser() && element.html_tag() == "select" {
                    // A select shows even an option that its list hides.
                    traversal.reference_kind = ReferenceKind::Hidden;
                }
                let chosen = self.visit_all(&options, traversal)?.join(" ");
                if aria.is_browser() && is_blank(&chosen) && self.shows_its_value(node, element) {
                    return self.content(node, element, traversal).map(Some);
                }
                chosen.into()
            }
            NamingRole::Range if aria.is_browser() => match filled(element, "aria-valuetext") {
                Some(text) => text.into(),
                None => return Ok(aria.value_now(node, element).map(|it| it.to_string().into())),
            },
            // COMPAT: the attribute, and not what the user has made of it.
            NamingRole::Range => {
                let sources = ["aria-valuetext", "aria-valuenow", "value"];
                sources.iter().find_map(|name| element.attribute(name)).unwrap_or_default().into()
            }
            NamingRole::Textbox if is_field => self.field_value(node, element, traversal),
            NamingRole::Textbox if aria.is_browser() => self.content(node, element, traversal)?,
            NamingRole::Textbox => aria.text_content(node),
            _ => return Ok(None),
        }))
    }

    fn field_value(&self, node: NodeId, element: &Element, traversal: Traversal) -> Text<'a> {
        // COMPAT: a foreign `input` has no `value`, and upstream prints that into its parent's text.
        let is_foreign = element.html_tag() != element.tag();
        if is_foreign && !self.aria.is_browser() && traversal.nested && !traversal.referenced {
            return "undefined".into();
        }
        self.typed_value(node, element)
    }

    pub(super) fn is_typed_in(&self, node: NodeId, element: &Element) -> bool {
        element.html_tag() == "textarea"
            || matches!(
                self.aria.input_type(node, element),
                "text" | "search" | "email" | "tel" | "url" | "number" | "password"
            )
    }

    pub(super) fn typed_value(&self, node: NodeId, element: &Element) -> Text<'a> {
        let value = self.aria.live_property(node, LiveProperty::Value).print();
        let is_secret = self.aria.is_browser() && self.aria.input_type(node, element) == "password";
        if is_secret { "•".repeat(value.chars().count()) } else { value }.into()
    }

    /// Whether this is a combobox whose content is its value.
    fn shows_its_value(&self, node: NodeId, element: &Element) -> bool {
        element.html_tag() != "select"
            && self.aria.role(node) == Some("combobox")
            && self.aria.is_focusable(node, element)
    }

    fn chosen_options(&self, node: NodeId, element: &Element) -> Vec<NodeId> {
        let aria = self.aria;
        if element.html_tag() == "select" {
            // Some hosts keep a stale `selectedOptions`.
            let relation =
                if aria.is_browser() { Relation::ChosenOptions } else { Relation::SelectedOptions };
            return aria.selected_options(node, relation);
        }
        let is_chosen = |option: &Element| match element.tag() {
            "select" => option.has("selected"),
            _ => option.attribute_or_default("aria-selected") == Some("true"),
        };
        if aria.is_browser() {
            // A combobox has its options in a listbox that it holds or owns. A field has its text.
            let owned = aria
                .references(node, "aria-owns")
                .into_iter()
                .filter(|&id| aria.owner(id) == Some(node));
            let mut inside =
                std::iter::once(node).chain(owned).flat_map(|id| aria.tree.flat_subtree(id));
            let listbox = inside
                .find(|&id| aria.role(id) == Some("listbox"))
                .filter(|_| element.tag() != "input");
            let below = listbox.into_iter().flat_map(|id| aria.tree.flat_subtree(id).skip(1));
            return below.filter(|&id| aria.tree.element(id).is_some_and(is_chosen)).collect();
        }
        let lists = std::iter::once(node).chain(aria.references(node, "aria-owns"));
        let lists = lists.inspect(|&list| aria.host.reads.note_with_descendants(aria.tree, list));
        let options = lists.flat_map(|list| aria.tree.elements_below(list));
        options.filter(|(_, option)| is_chosen(option)).map(|(id, _)| id).collect()
    }
}
