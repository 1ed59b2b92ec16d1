//! The accessible name and description. Step numbers are those of
//! <https://www.w3.org/TR/accname-1.1/#mapping_additional_nd_te>.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::Aria;
use super::naming_role::NamingRole;
use crate::dom::{Element, NodeId};
use crate::error::{Error, Result};
use crate::host::{LiveProperty, Relation};
use crate::js_text;
use crate::style::PseudoElement;

/// The stack grows on the heap as needed. This bounds that memory.
const DEEPEST: usize = 50_000;

/// How the computation came to a node.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Route {
    pub in_label: bool,
    /// Named by `aria-labelledby` or `aria-describedby`.
    pub referenced: bool,
    /// As part of another node's text.
    pub nested: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Name,
    Description,
}

pub(super) struct Computation<'a, 'b> {
    pub aria: &'b Aria<'a>,
    purpose: Purpose,
    /// Nodes (under `""`) and attributes that have had their say.
    consulted: FxHashSet<(NodeId, &'static str)>,
    /// Owned nodes on the way here, with how much had been consulted on entering each.
    owned: FxHashSet<(NodeId, Route, usize)>,
    depth: usize,
}

pub(super) type Text<'a> = Cow<'a, str>;

impl Aria<'_> {
    pub fn name(&self, node: NodeId) -> Result<String> {
        let role = self.tree.element(node).map(|element| self.naming_role(node, element));
        if matches!(role, Some(NamingRole::Unnamed | NamingRole::Presentation)) {
            return Ok(String::new());
        }
        self.text_alternative(node, Purpose::Name)
    }

    pub fn description(&self, node: NodeId) -> Result<String> {
        let parts = self.references(node, "aria-describedby").into_iter();
        let parts = parts.map(|part| self.text_alternative(part, Purpose::Description));
        let description = parts.collect::<Result<Vec<_>>>()?.join(" ");
        // COMPAT: the title describes the element even when it also names it.
        let title = self.tree.attribute(node, "title").filter(|_| description.is_empty());
        Ok(title.map_or(description, str::to_owned))
    }

    fn text_alternative(&self, node: NodeId, purpose: Purpose) -> Result<String> {
        let (consulted, owned) = Default::default();
        let mut computation = Computation { aria: self, purpose, consulted, owned, depth: 0 };
        let route = Route { referenced: purpose == Purpose::Description, ..Route::default() };
        let text = computation.visit(node, route)?;
        // COMPAT: a lone tab, line break or no-break space stays as it is.
        Ok(js_text::collapse_spaces(js_text::trim(&text), 2).into_owned())
    }
}

impl<'a> Computation<'a, '_> {
    pub fn visit(&mut self, node: NodeId, route: Route) -> Result<Text<'a>> {
        if self.consulted.contains(&(node, "")) {
            return Ok("".into());
        }
        let tree = self.aria.tree;
        let Some(element) = tree.element(node) else {
            // 2G
            self.consult(node);
            return Ok(tree.text(node).unwrap_or_default().into());
        };
        if self.depth == DEEPEST {
            return Err(Error::NameTooDeep { limit: DEEPEST });
        }
        self.depth += 1;
        let text =
            stacker::maybe_grow(128 << 10, 2 << 20, || self.visit_element(node, element, route));
        self.depth -= 1;
        text
    }

    pub fn visit_all(&mut self, nodes: &[NodeId], route: Route) -> Result<Vec<Text<'a>>> {
        nodes.iter().map(|&node| self.visit(node, route)).collect()
    }

    pub fn consult(&mut self, node: NodeId) {
        self.consulted.insert((node, ""));
    }

    /// An attribute that is not blank, the first time that it is asked for.
    pub fn take_attribute(&mut self, node: NodeId, name: &'static str) -> Option<Text<'a>> {
        let value =
            self.aria.tree.attribute(node, name).filter(|it| !js_text::trim(it).is_empty())?;
        self.consulted.insert((node, name)).then_some(value.into())
    }

    fn visit_element(
        &mut self,
        node: NodeId,
        element: &'a Element,
        route: Route,
    ) -> Result<Text<'a>> {
        // 2A
        if !route.referenced && self.aria.is_hidden_from_name(node) {
            self.consult(node);
            return Ok("".into());
        }
        // 2B. The element itself stays unconsulted, as it may be one of its own labels.
        if self.purpose == Purpose::Name && !route.referenced {
            let labels = self.aria.references(node, "aria-labelledby");
            if !labels.is_empty() && self.consulted.insert((node, "aria-labelledby")) {
                let route = Route { referenced: true, nested: false, ..route };
                return Ok(self.visit_all(&labels, route)?.join(" ").into());
            }
        }
        let text = self.own_text(node, element, route);
        self.consult(node);
        text
    }

    fn own_text(&mut self, node: NodeId, element: &'a Element, route: Route) -> Result<Text<'a>> {
        let role = self.aria.naming_role(node, element);
        let is_naming = self.purpose == Purpose::Name;
        let is_embedded = route.nested && role.is_control() && is_naming;
        if !is_embedded {
            // 2C
            let label = js_text::trim(element.attribute("aria-label").unwrap_or_default());
            if is_naming && !label.is_empty() {
                return Ok(label.into());
            }
            // 2D
            if !matches!(role, NamingRole::Presentational | NamingRole::Presentation)
                && let Some(text) = self.native_text(node, element, role)?
            {
                return Ok(text);
            }
        }
        if role == NamingRole::Menu {
            return Ok("".into());
        }
        // 2E
        if (is_embedded || route.in_label || route.referenced)
            && let Some(value) = self.control_value(node, element, role, route)?
        {
            return Ok(value);
        }
        // 2F
        if matches!(role, NamingRole::Button | NamingRole::FromContent)
            || route.referenced
            || element.tag() == "caption"
        {
            let content = self.content(node, element, route.in_label)?;
            if !content.is_empty() {
                return Ok(content);
            }
        }
        // 2H. COMPAT: a nested element's title is never used.
        if route.nested {
            self.consult(node);
            return self.content(node, element, route.in_label);
        }
        // 2I
        Ok(self.take_attribute(node, "title").unwrap_or_default())
    }

    fn control_value(
        &mut self,
        node: NodeId,
        element: &'a Element,
        role: NamingRole,
        route: Route,
    ) -> Result<Option<Text<'a>>> {
        let aria = self.aria;
        let value = || aria.live_property(node, LiveProperty::Value).print().into();
        Ok(Some(match role {
            NamingRole::Chooser => {
                self.consult(node);
                let options = self.chosen_options(node, element);
                if options.is_empty() && element.tag() == "input" {
                    return Ok(Some(value()));
                }
                let route = Route { referenced: false, nested: true, ..route };
                self.visit_all(&options, route)?.join(" ").into()
            }
            NamingRole::Range => {
                let sources = ["aria-valuetext", "aria-valuenow", "value"];
                sources.iter().find_map(|name| element.attribute(name)).unwrap_or_default().into()
            }
            NamingRole::Textbox if matches!(element.tag(), "input" | "textarea") => value(),
            NamingRole::Textbox => aria.tree.text_content(node),
            _ => return Ok(None),
        }))
    }

    fn chosen_options(&self, node: NodeId, element: &Element) -> Vec<NodeId> {
        if element.html_tag() == "select" {
            return self.aria.selected_options(node, Relation::SelectedOptions);
        }
        let is_chosen = |option: &Element| match element.tag() {
            "select" => option.has("selected"),
            _ => option.attribute("aria-selected") == Some("true"),
        };
        let lists = std::iter::once(node).chain(self.aria.references(node, "aria-owns"));
        let options = lists.flat_map(|list| self.aria.tree.elements_below(list));
        options.filter(|(_, option)| is_chosen(option)).map(|(id, _)| id).collect()
    }

    pub fn content(&mut self, node: NodeId, element: &Element, in_label: bool) -> Result<Text<'a>> {
        let aria = self.aria;
        let route = Route { in_label, referenced: false, nested: true };
        let mut text = String::new();
        if aria.options.pseudo_elements {
            text = aria.styles.generated_text(node, PseudoElement::Before) + " ";
        }
        let is_slot = element.tag() == "slot";
        let assigned = (is_slot && !aria.tree.is_in_document(node))
            .then(|| aria.host.related(node, Relation::AssignedNodes))
            .flatten()
            .unwrap_or_default();
        let children = aria.tree.children(node).filter(|_| assigned.is_empty());
        for child in children.chain(assigned.iter().copied()) {
            let part = self.visit(child, route)?;
            self.append(&mut text, child, &part);
        }
        for child in aria.references(node, "aria-owns").into_iter().filter(|_| !is_slot) {
            // Coming back with nothing consulted since would go on for ever, as it does upstream.
            let entry = (child, route, self.consulted.len());
            if self.owned.insert(entry) {
                let part = self.visit(child, route)?;
                self.owned.remove(&entry);
                self.append(&mut text, child, &part);
            }
        }
        if aria.options.pseudo_elements {
            text = text + " " + &aria.styles.generated_text(node, PseudoElement::After);
        }
        let trimmed = js_text::trim(&text);
        Ok(if trimmed.len() == text.len() { text } else { trimmed.to_owned() }.into())
    }

    // COMPAT: any `display` but `inline` adds spaces, even `none` and a host's empty default.
    fn append(&self, text: &mut String, child: NodeId, part: &str) {
        let is_inline =
            self.aria.tree.element(child).is_none() || self.aria.styles.is_inline(child);
        let separator = if is_inline { "" } else { " " };
        text.extend([separator, part, separator]);
    }
}
