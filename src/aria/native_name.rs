//! Step 2D of the name computation: the text that HTML and SVG markup give an element.
//! <https://w3c.github.io/html-aam/#accessible-name-computations-by-html-element>

use super::Aria;
use super::browser::{filled, is_blank};
use super::name::{Computation, NameSource, Text, Traversal};
use super::naming_role::NamingRole;
use crate::dom::{Element, Namespace, NodeId};
use crate::error::Result;

impl<'a> Aria<'a> {
    /// The text of an SVG element's `title` or `desc`, unless it is blank.
    pub(super) fn svg_child_text(&self, node: NodeId, tag: &str) -> Option<Text<'a>> {
        self.tree.element(node).filter(|it| it.namespace == Namespace::Svg)?;
        let child = self.child(node, |child| child.tag() == tag)?;
        Some(self.tree.text_content(child)).filter(|text| !is_blank(text))
    }

    fn child(&self, node: NodeId, is_wanted: impl Fn(&Element) -> bool) -> Option<NodeId> {
        let mut children = self.tree.children(node).inspect(|&id| self.host.reads.note(id));
        children.find(|&id| self.tree.element(id).is_some_and(&is_wanted))
    }

    pub(super) fn text_content(&self, node: NodeId) -> Text<'a> {
        self.host.reads.note_with_descendants(self.tree, node);
        self.tree.text_content(node)
    }
}

impl<'a> Computation<'a, '_> {
    pub(super) fn native_text(
        &mut self,
        node: NodeId,
        element: &'a Element,
        role: NamingRole,
    ) -> Result<Option<Text<'a>>> {
        if self.aria.is_browser() {
            return match self.labels_text(node, element)? {
                None => Ok(self.markup_text(node, element)?.inspect(|_| {
                    self.note_source(NameSource::Markup);
                })),
                labelled => Ok(labelled),
            };
        }
        let aria = self.aria;
        let input_type = aria.input_type(node, element);
        let from_markup = match (element.tag(), input_type) {
            ("fieldset" | "table", _) => self.caption_text(node, element)?,
            // COMPAT: of SVG's elements, only this one is named by its `title`.
            ("svg", _) => {
                self.consult(node);
                let title =
                    aria.child(node, |it| it.tag() == "title" && it.namespace == Namespace::Svg);
                let Some(title) = title else { return Ok(None) };
                Some(aria.text_content(title))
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
            self.note_source(NameSource::Markup);
            return Ok(from_markup);
        }
        if let labelled @ Some(_) = self.labels_text(node, element)? {
            return Ok(labelled);
        }
        if input_type == "image" {
            let text =
                self.take_attribute(node, "alt").or_else(|| self.take_attribute(node, "title"));
            self.note_source(NameSource::Markup);
            return Ok(text.or(Some("Submit Query".into())));
        }
        if role == NamingRole::Button {
            let content = self.content(node, element, Traversal::default())?;
            let content = Some(content).filter(|text| !text.is_empty());
            return Ok(content.inspect(|_| self.note_source(NameSource::Content)));
        }
        Ok(None)
    }

    fn markup_text(&mut self, node: NodeId, element: &'a Element) -> Result<Option<Text<'a>>> {
        let attribute = |name| filled(element, name);
        if element.namespace == Namespace::Svg {
            let link_title = attribute("xlink:title").filter(|_| element.tag() == "a");
            return Ok(self.aria.svg_child_text(node, "title").or(link_title.map(Into::into)));
        }
        let text = match (element.html_tag(), self.aria.input_type(node, element)) {
            ("fieldset" | "table", _) => match self.caption_text(node, element)? {
                Some(caption) if !is_blank(&caption) => return Ok(Some(caption)),
                _ => attribute("summary").filter(|_| element.tag() == "table"),
            },
            ("img" | "area", _) => attribute("alt"),
            ("optgroup" | "option", _) => attribute("label"),
            (_, "button") => attribute("value"),
            // CHROMIUM: the words are those of its English interface.
            (_, "submit") => element.attribute("value").or(Some("Submit")),
            (_, "reset") => element.attribute("value").or(Some("Reset")),
            (_, "image") => {
                let untitled = attribute("title").is_none().then_some("Submit");
                attribute("alt").or(attribute("value")).or(untitled)
            }
            (_, "file") if element.has("multiple") => Some("Choose Files"),
            (_, "file") => Some("Choose File"),
            _ => None,
        };
        Ok(text.filter(|text| !is_blank(text)).map(Into::into))
    }

    fn caption_text(&mut self, node: NodeId, element: &Element) -> Result<Option<Text<'a>>> {
        self.consult(node);
        let wanted = if element.tag() == "table" { "caption" } else { "legend" };
        let caption = self.aria.child(node, |child| child.tag() == wanted);
        let traversal = Traversal { nested: self.aria.is_browser(), ..Traversal::default() };
        caption.map(|caption| self.visit(caption, traversal)).transpose()
    }

    /// Labels with no text give an empty name, and not `None`.
    fn labels_text(&mut self, node: NodeId, element: &Element) -> Result<Option<Text<'a>>> {
        let labels = self.aria.naming_labels(node, element).unwrap_or_default();
        // COMPAT: so do labels that have been used already.
        let is_spent = |&label: &NodeId| self.aria.is_browser() && self.is_consulted(label);
        if labels.iter().all(is_spent) {
            return Ok(None);
        }
        self.consult(node);
        let traversal = Traversal { in_label: true, nested: true, ..Traversal::default() };
        let mut texts = self.visit_all(&labels, traversal)?;
        self.note_source(NameSource::Label);
        texts.retain(|text| !text.is_empty());
        Ok(Some(texts.join(" ").into()))
    }
}
