//! States as a browser exposes them: native ones, ARIA's, and the defaults that a role implies.

use std::iter::once;

use super::super::{Aria, State};
use super::{aria_flag, filled};
use crate::dom::{Element, NodeId};
use crate::protocol::{LiveProperty, Relation, Value};

fn number(element: &Element, name: &str) -> Option<f64> {
    element.attribute_or_default(name)?.trim_ascii().parse().ok().filter(|it: &f64| it.is_finite())
}

/// One of `tokens`, or else a flag.
fn token(element: &Element, name: &str, tokens: &[&str]) -> Option<Value> {
    let written = element.attribute_or_default(name)?;
    let known = tokens.iter().find(|token| token.eq_ignore_ascii_case(written));
    known.map(|&token| Value::Text(token.into())).or(aria_flag(element, name).map(Value::Bool))
}

impl Aria<'_> {
    pub(in crate::aria) fn computed_state(
        &self,
        node: NodeId,
        element: &Element,
        state: State,
    ) -> Option<Value> {
        let role = || self.computed_role(node, element).unwrap_or_default();
        let flag = |name| aria_flag(element, name).map(Value::Bool);
        let off_for = |roles: &[&str]| roles.contains(&role()).then_some(Value::Bool(false));
        match state {
            State::Selected if element.html_tag() == "option" => {
                Some(Value::Bool(self.live_property(node, LiveProperty::Selected).is_truthy()))
            }
            State::Selected => {
                flag("aria-selected").or_else(|| off_for(&["option", "tab", "treeitem"]))
            }
            State::Busy => flag("aria-busy").or(Some(Value::Bool(false))),
            State::Checked => self.computed_checked(node, element, role()),
            State::Pressed => token(element, "aria-pressed", &["mixed"]),
            State::Current => {
                token(element, "aria-current", &["page", "step", "location", "date", "time"])
                    .or(Some(Value::Bool(false)))
            }
            State::Expanded if element.html_tag() == "select" => off_for(&["combobox"]),
            State::Expanded => {
                let popover = self.is_browser().then(|| self.shows_its_popover(node, element));
                popover.flatten().map(Value::Bool).or_else(|| flag("aria-expanded"))
            }
            State::Level => self.computed_level(node, element, role()).map(Value::Number),
            State::Disabled => Some(Value::Bool(self.is_disabled(node, element))),
            State::ValueNow => self.value_now(node, element).map(Value::Number),
            State::ValueMin => self.value_bounds(node, element).0.map(Value::Number),
            State::ValueMax => self.value_bounds(node, element).1.map(Value::Number),
            State::ValueText => filled(element, "aria-valuetext").map(|it| Value::Text(it.into())),
        }
    }

    /// `true`, `false`, `grammar` or `spelling`.
    pub(in crate::aria) fn invalidity(element: &Element) -> Option<Value> {
        token(element, "aria-invalid", &["grammar", "spelling"])
    }

    pub(in crate::aria) fn is_required(element: &Element) -> bool {
        (matches!(element.html_tag(), "input" | "select" | "textarea") && element.has("required"))
            || aria_flag(element, "aria-required") == Some(true)
    }

    fn computed_checked(&self, node: NodeId, element: &Element, role: &str) -> Option<Value> {
        let is_set = |name| self.live_property(node, name).is_truthy();
        let checked = match self.input_type(node, element) {
            kind @ ("checkbox" | "radio") => {
                let (is_checked, is_mixed) =
                    (is_set(LiveProperty::Checked), is_set(LiveProperty::Indeterminate));
                let mixed = (is_mixed && kind == "checkbox").then(|| Value::Text("mixed".into()));
                mixed.or(Some(Value::Bool(is_checked)))
            }
            _ => token(element, "aria-checked", &["mixed"]),
        };
        match (role, checked) {
            ("radio" | "menuitemradio" | "switch", None | Some(Value::Text(_)))
            | ("checkbox" | "menuitemcheckbox", None) => Some(Value::Bool(false)),
            (_, checked) => checked,
        }
    }

    fn computed_level(&self, node: NodeId, element: &Element, role: &str) -> Option<f64> {
        let written = number(element, "aria-level").map(f64::trunc).filter(|&level| level >= 1.0);
        let nesting = |counted: &str, outermost: &str| {
            let roles = self.accessible_ancestors(node).filter_map(|id| self.role(id));
            let inside = roles.take_while(|&role| role != outermost);
            Some(inside.filter(|&role| role == counted).fold(1.0, |level, _| level + 1.0))
        };
        written.or_else(|| match (role, element.html_tag().as_bytes()) {
            ("heading", [b'h', digit @ b'1'..=b'6']) => Some(f64::from(digit - b'0')),
            ("heading", _) => Some(2.0),
            ("treeitem", _) => nesting("group", "tree"),
            ("listitem" | "comment", _) => nesting(role, ""),
            _ => None,
        })
    }

    /// The nearest `aria-disabled` counts, and an ancestor's only for what can be focused.
    fn is_disabled(&self, node: NodeId, element: &Element) -> bool {
        let inherited = || {
            let ancestors = self.accessible_ancestors(node).filter_map(|id| self.tree.element(id));
            let mut flags = ancestors.filter_map(|it| aria_flag(it, "aria-disabled"));
            self.is_focusable(node, element) && flags.next() == Some(true)
        };
        self.is_natively_disabled(node, element)
            || aria_flag(element, "aria-disabled").unwrap_or_else(inherited)
    }

    /// <https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#concept-fe-disabled>
    pub(super) fn is_natively_disabled(&self, node: NodeId, element: &Element) -> bool {
        let tree = self.tree;
        let tag = |id| tree.element(id).map_or("", Element::html_tag);
        let is_option = matches!(element.html_tag(), "option" | "optgroup");
        let is_control =
            matches!(element.html_tag(), "button" | "input" | "select" | "textarea" | "fieldset")
                || element.is_form_associated();
        let disables = |(child, parent): (NodeId, NodeId)| {
            tree.attribute(parent, "disabled").is_some()
                && match tag(parent) {
                    "select" | "optgroup" => is_option,
                    "fieldset" => {
                        tag(child) != "legend"
                            || tree.children(parent).find(|&id| tag(id) == "legend") != Some(child)
                    }
                    _ => false,
                }
        };
        let mut steps = once(node).chain(tree.ancestors(node)).zip(tree.ancestors(node));
        (is_control || is_option) && (element.has("disabled") || steps.any(disables))
    }

    pub(in crate::aria) fn is_focusable(&self, node: NodeId, element: &Element) -> bool {
        let by_default = match element.tag() {
            "a" | "area" => element.has("href") || element.has("xlink:href"),
            "button" | "input" | "select" | "textarea" | "option" | "iframe" => true,
            "audio" | "video" => element.has("controls"),
            "summary" => self.is_summary(node),
            _ => false,
        };
        let is_editable = element.attribute("contenteditable").is_some_and(|value| {
            ["", "true", "plaintext-only"].iter().any(|it| it.eq_ignore_ascii_case(value))
        });
        (by_default || is_editable || number(element, "tabindex").is_some())
            && !self.is_natively_disabled(node, element)
    }

    /// CHROMIUM: while it has the focus, an element with no role is named from its content.
    pub(in crate::aria) fn is_focused_generic(&self, node: NodeId) -> bool {
        let focused_in = |root| self.host.related(root, Relation::Focused)?.first().copied();
        self.tree.element(node).is_some_and(|it| {
            it.has("tabindex") && !it.has("contenteditable") && !it.has("aria-activedescendant")
        }) && self.role(node) == Some("generic")
            && focused_in(self.tree.root(node)) == Some(node)
            && self.tree.shadow_root(node).and_then(focused_in).is_none()
    }

    fn value_bounds(&self, node: NodeId, element: &Element) -> (Option<f64>, Option<f64>) {
        let native = |name| number(element, name);
        let (min, max) = match (element.html_tag(), self.computed_role(node, element)) {
            ("progress", _) => (Some(0.0), native("max").filter(|&max| max > 0.0).or(Some(1.0))),
            ("meter", _) => (native("min").or(Some(0.0)), native("max").or(Some(1.0))),
            ("input", Some("slider")) => {
                (native("min").or(Some(0.0)), native("max").or(Some(100.0)))
            }
            ("input", _) => (native("min"), native("max")),
            (_, Some("meter" | "progressbar" | "scrollbar" | "slider")) => (Some(0.0), Some(100.0)),
            _ => (None, None),
        };
        (native("aria-valuemin").or(min), native("aria-valuemax").or(max))
    }

    pub(in crate::aria) fn value_now(&self, node: NodeId, element: &Element) -> Option<f64> {
        let (min, max) = self.value_bounds(node, element);
        let clamp = |value: f64| value.min(max.unwrap_or(value)).max(min.unwrap_or(f64::MIN));
        let given = match (number(element, "aria-valuenow"), element.html_tag()) {
            (None, "input") => {
                let typed = self.live_property(node, LiveProperty::Value).print().parse().ok();
                if self.input_type(node, element) != "range" {
                    return typed;
                }
                typed
            }
            (None, "progress" | "meter") => number(element, "value"),
            (written, _) => written,
        };
        given.map(clamp).or_else(|| match self.computed_role(node, element)? {
            "slider" | "scrollbar" => Some(f64::midpoint(min?, max?)),
            "meter" => min,
            _ => None,
        })
    }
}
