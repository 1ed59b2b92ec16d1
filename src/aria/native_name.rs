//! Step 2D of the name computation: the text that HTML and SVG markup give an element.

use super::name::{Computation, Route, Text};
use super::naming_role::NamingRole;
use crate::dom::{Element, Namespace, NodeId};
use crate::error::Result;

impl<'a> Computation<'a, '_> {
    pub(super) fn native_text(
        &mut self,
        node: NodeId,
        element: &Element,
        role: NamingRole,
    ) -> Result<Option<Text<'a>>> {
        let aria = self.aria;
        let child = |is_wanted: &dyn Fn(&Element) -> bool| {
            aria.tree.children(node).find(|&id| aria.tree.element(id).is_some_and(is_wanted))
        };
        let input_type = aria.input_type(node, element);
        let from_markup = match (element.tag(), input_type) {
            (tag @ ("fieldset" | "table"), _) => {
                self.consult(node);
                let wanted = if tag == "table" { "caption" } else { "legend" };
                let caption = child(&|child| child.tag() == wanted);
                caption.map(|caption| self.visit(caption, Route::default())).transpose()?
            }
            ("svg", _) => {
                self.consult(node);
                let title = child(&|it| it.tag() == "title" && it.namespace == Namespace::Svg);
                return Ok(title.map(|title| aria.tree.text_content(title)));
            }
            ("img" | "area", _) => self.take_attribute(node, "alt"),
            ("optgroup", _) => self.take_attribute(node, "label"),
            // COMPAT: these come before the input's labels.
            (_, "button") => self.take_attribute(node, "value"),
            (_, "submit") => self.take_attribute(node, "value").or(Some("Submit".into())),
            (_, "reset") => self.take_attribute(node, "value").or(Some("Reset".into())),
            _ => None,
        };
        if from_markup.is_some() {
            return Ok(from_markup);
        }
        if let Some(labels @ [_, ..]) = aria.naming_labels(node, element) {
            self.consult(node);
            let route = Route { in_label: true, referenced: false, nested: true };
            let mut texts = self.visit_all(labels, route)?;
            texts.retain(|text| !text.is_empty());
            return Ok(Some(texts.join(" ").into()));
        }
        if input_type == "image" {
            let text =
                self.take_attribute(node, "alt").or_else(|| self.take_attribute(node, "title"));
            return Ok(text.or(Some("Submit Query".into())));
        }
        if role == NamingRole::Button {
            return Ok(Some(self.content(node, element, false)?).filter(|text| !text.is_empty()));
        }
        Ok(None)
    }
}
