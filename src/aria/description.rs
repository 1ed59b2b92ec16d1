//! The accessible description: <https://w3c.github.io/html-aam/#accdesc-computation>.

use super::Aria;
use super::browser::{Presence, filled, is_blank};
use super::name::{Computation, NameSource, Purpose, flatten};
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

    /// The first of the element's own texts that its name was not taken from.
    fn own_description(&self, node: NodeId, element: &Element) -> Result<String> {
        if let Some(description) = filled(element, "aria-description") {
            return Ok(flatten(description));
        }
        let is_caption =
            |&id: &NodeId| self.tree.element(id).is_some_and(|it| it.tag() == "caption");
        let caption = match element.html_tag() {
            "table" => self.tree.children(node).find(is_caption),
            _ => None,
        };
        let content =
            |id: Option<NodeId>| id.map(|id| Computation::content_of(self, id)).transpose();
        let summary = self.is_summary(node).then_some(node);
        let is_button = matches!(self.input_type(node, element), "button" | "submit" | "reset");
        let value = element.attribute("value").filter(|_| is_button);
        // CHROMIUM: a title that repeats the text, as one does where text is cut off, says nothing.
        let title = element.attribute("title").filter(|it| !self.shows_only(node, it));
        let texts = [
            (content(caption)?.map(Into::into), Some(NameSource::Markup)),
            (content(summary)?.map(Into::into), Some(NameSource::Content)),
            (value.map(Into::into), Some(NameSource::Markup)),
            (self.svg_child_text(node, "desc"), None),
            (self.svg_child_text(node, "title"), Some(NameSource::Markup)),
            (title.map(Into::into), Some(NameSource::Tooltip)),
        ];
        let texts = texts.into_iter().filter_map(|(text, source)| Some((flatten(&text?), source)));
        let mut texts = texts.filter(|(text, _)| !text.is_empty()).peekable();
        let used = if texts.peek().is_some() { self.source_of_name(node)? } else { None };
        let unused = texts.find(|(_, source)| used.is_none() || *source != used);
        Ok(unused.map(|(text, _)| text).unwrap_or_default())
    }

    /// Whether the text that the element shows is `text`, give or take white space.
    fn shows_only(&self, node: NodeId, text: &str) -> bool {
        let is_shown = |id| self.presence(id) != Presence::Unrendered && !self.is_invisible(id);
        let mut parts = self.subtree(node).filter_map(|id| {
            Some(self.rendered_text(id, self.tree.text(id).filter(|_| is_shown(id))?))
        });
        let (mut shown, mut filled_parts) = (String::new(), 0);
        // Each adds a byte at least, so a large element is not read to its end.
        let is_short = parts.all(|part| {
            shown += &part;
            filled_parts += usize::from(!is_blank(&part));
            filled_parts <= text.len()
        });
        is_short && flatten(&shown) == flatten(text)
    }
}
