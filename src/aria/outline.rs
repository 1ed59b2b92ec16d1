//! The accessibility tree as data, from which `js/api/snapshot/` prints snapshots.

use std::mem::take;

use compact_str::CompactString;

use super::Aria;
use super::browser::{Flow, Presence, filled};
use super::name::flatten;
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::js_text;
use crate::protocol::{LiveProperty, OutlineDetails, OutlineToken, PseudoElement, State, Value};

enum Step {
    Enter(NodeId),
    Leave { node: NodeId, is_listed: bool, is_apart: bool },
}

struct Entry<'a> {
    role: &'a str,
    name: String,
    details: OutlineDetails,
}

#[derive(Default)]
struct Outline {
    tokens: Vec<OutlineToken>,
    text: String,
    /// The name of the open element, while it has no child.
    childless_name: Option<CompactString>,
}

impl Outline {
    fn end_text(&mut self, unless: Option<&str>) {
        let text = plain(&take(&mut self.text));
        if !text.is_empty() && unless != Some(&text) {
            self.tokens.push(OutlineToken::Text(text));
        }
    }

    fn open(&mut self, node: NodeId, Entry { role, name, details }: Entry) {
        self.end_text(None);
        let name = plain(&name);
        self.childless_name = Some(name.clone());
        self.tokens.push(OutlineToken::Open(node));
        self.tokens.extend([role.into(), name].map(OutlineToken::Text));
        if !details.states.is_empty() || !details.props.is_empty() {
            self.tokens.push(OutlineToken::Details(details.into()));
        }
    }

    /// A text that only repeats the name is left out.
    fn close(&mut self) {
        let name = self.childless_name.take();
        self.end_text(name.as_deref());
        self.tokens.push(OutlineToken::Close);
    }
}

/// The format has one kind of space, and no zero-width spaces or soft hyphens.
fn plain(text: &str) -> CompactString {
    let visible = text.replace(['\u{200B}', '\u{AD}'], "");
    js_text::collapse_spaces(js_text::trim(&visible), 1).as_ref().into()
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
    pub fn outline(&self, root: NodeId) -> Result<Vec<OutlineToken>> {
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
        outline.end_text(None);
        Ok(outline.tokens)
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
                outline.open(node, entry);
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

    fn entry(&self, node: NodeId, element: &'a Element) -> Result<Option<Entry<'a>>> {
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
        let details = OutlineDetails {
            states: self.states(node, element, role).into(),
            props: props(element, role, &name).into(),
        };
        Ok(is_listed.then_some(Entry { role, name, details }))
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
