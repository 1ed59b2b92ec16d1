//! The accessible description: <https://w3c.github.io/html-aam/#accdesc-computation>.

use super::Aria;
use super::browser::filled;
use super::name::{Computation, Purpose, flatten};
use crate::dom::{Element, NodeId};
use crate::error::Result;

impl Aria<'_> {
    pub fn description(&self, node: NodeId) -> Result<String> {
        let Some(element) = self.tree.element(node) else { return Ok(String::new()) };
        if self.is_browser() && (self.is_inaccessible(node) || self.role(node) == Some("none")) {
            return Ok(String::new());
        }
        let parts = self.references(node, "aria-describedby").into_iter();
        let parts = parts.map(|part| Computation::run(self, node, part, Purpose::Description));
        let description = parts.collect::<Result<Vec<_>>>()?.join(" ");
        if self.is_browser() {
            let description = flatten(&description);
            return if description.is_empty() {
                self.own_description(node, element)
            } else {
                Ok(description)
            };
        }
        // COMPAT: the title describes the element even when it also names it.
        let given = element.attribute("aria-description");
        let given = given.filter(|it| self.options.jest_dom && !it.is_empty());
        let own = given.or(element.attribute("title")).filter(|_| description.is_empty());
        Ok(own.map_or(description, str::to_owned))
    }

    /// The first of the element's own texts that is not its name.
    fn own_description(&self, node: NodeId, element: &Element) -> Result<String> {
        if let Some(description) = filled(element, "aria-description") {
            return Ok(flatten(description));
        }
        let is_caption =
            |&id: &NodeId| self.tree.element(id).is_some_and(|it| it.tag() == "caption");
        let from_markup = match (element.html_tag(), self.input_type(node, element)) {
            ("table", _) => self.tree.children(node).find(is_caption),
            ("summary", _) if self.is_summary(node) => Some(node),
            _ => None,
        };
        let from_markup = from_markup.map(|id| Computation::content_of(self, id)).transpose()?;
        let is_button = matches!(self.input_type(node, element), "button" | "submit" | "reset");
        // CHROMIUM: a title that repeats the text, as one does where text is cut off, says nothing.
        let adds_to_text = |title: &&str| flatten(title) != flatten(&self.tree.text_content(node));
        let texts = [
            from_markup.map(Into::into),
            element.attribute("value").filter(|_| is_button).map(Into::into),
            self.svg_child_text(node, "desc"),
            self.svg_child_text(node, "title"),
            element.attribute("title").filter(adds_to_text).map(Into::into),
        ];
        let mut texts = texts.iter().flatten().map(|text| flatten(text)).peekable();
        let name = if texts.peek().is_some() { self.name(node)? } else { String::new() };
        Ok(texts.find(|text| !text.is_empty() && *text != name).unwrap_or_default())
    }
}
