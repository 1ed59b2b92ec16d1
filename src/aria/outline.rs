//! The accessibility tree as data, from which `js/api/snapshot/` prints snapshots.

use std::mem::take;

use super::Aria;
use super::browser::{Flow, Presence, filled};
use super::name::flatten;
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::protocol::{LiveProperty, OutlineEntry, OutlineLine, PseudoElement, State, Value};

enum Step {
    Enter(NodeId),
    Leave { node: NodeId, is_listed: bool, is_apart: bool },
}

#[derive(Default)]
struct Outline {
    lines: Vec<OutlineLine>,
    text: String,
}

impl Outline {
    fn end_text(&mut self) {
        let text = flatten(&take(&mut self.text));
        if !text.is_empty() {
            self.lines.push(OutlineLine::Text(text));
        }
    }

    fn push(&mut self, line: OutlineLine) {
        self.end_text();
        self.lines.push(line);
    }

    /// A text that only repeats the name is left out.
    fn close(&mut self) {
        self.end_text();
        if let [.., OutlineLine::Open(entry), OutlineLine::Text(text)] = &self.lines[..]
            && entry.name == *text
        {
            self.lines.pop();
        }
        self.lines.push(OutlineLine::Close);
    }
}

fn unless_empty<T>(list: Vec<T>) -> Option<Box<[T]>> {
    (!list.is_empty()).then(|| list.into())
}

#[rustfmt::skip]
const TAKES_INPUT: [&str; 14] = [
    "application", "checkbox", "columnheader", "combobox", "gridcell", "listbox", "radiogroup",
    "rowheader", "searchbox", "slider", "spinbutton", "switch", "textbox", "tree",
];

fn props(element: &Element, role: &str, name: &str) -> Vec<(&'static str, String)> {
    let url = element.attribute("href").filter(|_| role == "link");
    let placeholder =
        filled(element, "placeholder").filter(|it| role == "textbox" && flatten(it) != name);
    let props = [("url", url), ("placeholder", placeholder)];
    props.into_iter().filter_map(|(key, text)| Some((key, text?.into()))).collect()
}

impl<'a> Aria<'a> {
    pub fn outline(&self, root: NodeId) -> Result<Vec<OutlineLine>> {
        let mut outline = Outline::default();
        let mut steps = vec![Step::Enter(root)];
        while let Some(step) = steps.pop() {
            match step {
                Step::Enter(node) => self.enter(node, &mut outline, &mut steps)?,
                Step::Leave { node, is_listed, is_apart } => {
                    outline.text += &self.generated_if_browser(node, PseudoElement::After);
                    outline.text += if is_apart { " " } else { "" };
                    if is_listed {
                        outline.close();
                    }
                }
            }
        }
        outline.end_text();
        Ok(outline.lines)
    }

    fn enter(&self, node: NodeId, outline: &mut Outline, steps: &mut Vec<Step>) -> Result<()> {
        let tree = self.tree;
        if let Some(text) = tree.text(node) {
            let parent = self.parent(node);
            if !self.is_browser() && !parent.is_some_and(|it| self.is_inaccessible(it)) {
                outline.text += text;
            } else if self.is_browser() && !self.is_inaccessible(node) {
                outline.text += &self.rendered_text(node, text);
            }
            return Ok(());
        }
        if let Some(element) = tree.element(node) {
            // Some hosts give these no `display`.
            let is_code = matches!(element.tag(), "script" | "style" | "template" | "noscript");
            if is_code || self.is_in_hidden_subtree(node) {
                return Ok(());
            }
            let is_apart = element.tag() == "br" || self.flow(node) != Flow::Inline;
            outline.text += if is_apart { " " } else { "" };
            let entry = self.entry(node, element)?;
            steps.push(Step::Leave { node, is_listed: entry.is_some(), is_apart });
            if let Some(entry) = entry {
                outline.push(OutlineLine::Open(entry.into()));
                outline.text = self.typed_text(node, element);
            }
            outline.text += &self.generated_if_browser(node, PseudoElement::Before);
            if matches!(element.html_tag(), "textarea" | "iframe") {
                return Ok(());
            }
        }
        let start = steps.len();
        if self.is_browser() {
            steps.extend(self.accessible_children(node).map(Step::Enter));
        } else {
            steps.extend(tree.children(node).map(Step::Enter));
        }
        steps[start..].reverse();
        Ok(())
    }

    fn generated_if_browser(&self, node: NodeId, pseudo: PseudoElement) -> String {
        let is_shown = self.is_browser()
            && self.presence(node) == Presence::Shown
            && !self.tree.is_around_topmost_modal(node);
        if is_shown { self.generated(node, pseudo) } else { String::new() }
    }

    fn entry(&self, node: NodeId, element: &'a Element) -> Result<Option<OutlineEntry>> {
        let role = match (self.role(node), element.html_tag()) {
            // The format lists these, though they have no role.
            (None, "input") if self.input_type(node, element) == "file" => "button",
            (None, "input") if self.input_type(node, element) != "hidden" => "textbox",
            (None, "iframe") => "iframe",
            (Some("document"), "html")
            | (None | Some("" | "generic" | "none" | "presentation"), _)
            | (Some("sectionheader"), "header")
            | (Some("sectionfooter"), "footer") => return Ok(None),
            (Some(role), _) => role,
        };
        if self.is_inaccessible(node) {
            return Ok(None);
        }
        let name = flatten(&self.query_name(node)?);
        let is_listed = role != "form" || !name.is_empty();
        let (states, props) = (
            unless_empty(self.states(node, element, role)),
            unless_empty(props(element, role, &name)),
        );
        Ok(is_listed.then_some(OutlineEntry { node, role: role.into(), name, states, props }))
    }

    fn states(&self, node: NodeId, element: &Element, role: &str) -> Vec<(&'static str, Value)> {
        let state = |state: State| {
            let is_listed = state.is_supported_in_browser(role)
                && (state != State::Level
                    || role == "heading"
                    || element.attribute_or_default("aria-level").is_some());
            is_listed.then(|| self.computed_state(node, element, state)).flatten()
        };
        let takes_input = TAKES_INPUT.contains(&role);
        let states = [
            ("checked", state(State::Checked)),
            ("disabled", state(State::Disabled)),
            ("expanded", state(State::Expanded)),
            ("invalid", Self::invalidity(element).filter(|_| takes_input)),
            ("level", state(State::Level)),
            ("pressed", state(State::Pressed)),
            ("required", Some(Value::Bool(takes_input && Self::is_required(element)))),
            ("selected", state(State::Selected)),
        ];
        states
            .into_iter()
            .filter_map(|(key, it)| Some((key, it.filter(Value::is_truthy)?)))
            .collect()
    }

    /// A password stays out of snapshots and logs.
    fn typed_text(&self, node: NodeId, element: &Element) -> String {
        let has_text = match self.input_type(node, element) {
            "" => element.html_tag() == "textarea",
            "password" | "checkbox" | "radio" | "file" | "image" | "button" | "submit"
            | "reset" => false,
            _ => true,
        };
        if has_text { self.live_property(node, LiveProperty::Value).print() } else { String::new() }
    }
}
