//! The pseudo-classes of form controls. For a pair such as `:enabled` and `:disabled`, `None` means
//! that neither matches.

use std::borrow::Cow;

use super::states::{ElementStates, Inherited, Lookup};
use crate::dom::{Element, NodeId};
use crate::protocol::{LiveProperty, Value};

fn is_text_control(element: &Element) -> bool {
    element.html_tag() == "textarea"
        || matches!(
            element.input_type(),
            "text" | "search" | "url" | "tel" | "email" | "password" | "number"
        )
}

fn is_date_control(element: &Element) -> bool {
    matches!(element.input_type(), "date" | "month" | "week" | "time" | "datetime-local")
}

fn is_submit_button(element: &Element) -> bool {
    let is = |name| element.attribute("type").is_some_and(|it| it.eq_ignore_ascii_case(name));
    matches!(element.input_type(), "submit" | "image")
        || (element.html_tag() == "button" && !is("button") && !is("reset"))
}

impl<'a> ElementStates<'a> {
    pub(super) fn live_property(&self, node: NodeId, name: LiveProperty) -> Option<&'a Value> {
        self.host?.property(node, name)
    }

    pub(super) fn value(&self, node: NodeId) -> Cow<'a, str> {
        match self.live_property(node, LiveProperty::Value).and_then(Value::as_text) {
            Some(live) => live.into(),
            None => self.tree.property(node, LiveProperty::Value).print().into(),
        }
    }

    pub(super) fn is_checked(&self, node: NodeId, element: &Element) -> bool {
        let name = match element.input_type() {
            "checkbox" | "radio" => LiveProperty::Checked,
            _ if element.html_tag() == "option" => LiveProperty::Selected,
            _ => return false,
        };
        self.live_property(node, name).map_or_else(|| self.tree.is_checked(node), Value::is_truthy)
    }

    pub(super) fn is_default(&self, node: NodeId, element: &Element) -> bool {
        match element.input_type() {
            "checkbox" | "radio" => element.has("checked"),
            _ if element.html_tag() == "option" => element.has("selected"),
            _ if is_submit_button(element) => self.form(node).is_some_and(|form| {
                let first = || self.tree.elements_below(form).find(|it| is_submit_button(it.1));
                self.cached_lookup(Lookup::FirstSubmitButton, form, || Some(first()?.0))
                    == Some(node)
            }),
            _ => false,
        }
    }

    pub(super) fn is_indeterminate(&self, node: NodeId, element: &Element) -> bool {
        match element.input_type() {
            "checkbox" => {
                self.live_property(node, LiveProperty::Indeterminate).is_some_and(Value::is_truthy)
            }
            "radio" => !self.is_group_checked(node, element),
            _ => element.html_tag() == "progress" && !element.has("value"),
        }
    }

    fn form(&self, node: NodeId) -> Option<NodeId> {
        match self.tree.attribute(node, "form") {
            Some(id) => self.tree.elements_with_id(self.tree.root(node), id).first().copied(),
            None => self.nearest(Inherited::Form, node, |_, it| it.html_tag() == "form"),
        }
    }

    fn is_group_checked(&self, node: NodeId, element: &Element) -> bool {
        let group = |id| {
            let name = self.tree.attribute(id, "name").filter(|name| !name.is_empty())?;
            Some((self.form(id).unwrap_or(self.tree.root(id)), Box::from(name)))
        };
        let Some(own) = group(node) else { return self.is_checked(node, element) };
        let root = self.tree.root(node);
        let mut known = self.checked_groups.borrow_mut();
        let checked = known.entry(root).or_insert_with(|| {
            (self.tree.elements_below(root))
                .filter(|&(id, it)| it.input_type() == "radio" && self.is_checked(id, it))
                .filter_map(|(id, _)| group(id))
                .collect()
        });
        checked.contains(&own)
    }

    pub(super) fn is_disabled(&self, node: NodeId, element: &Element) -> Option<bool> {
        let is_disabled_tag = |id, tag| {
            self.tree.element(id).is_some_and(|it| it.html_tag() == tag && it.has("disabled"))
        };
        let is_in_disabled_fieldset = |id, _: &Element| {
            self.tree.parent(id).is_some_and(|parent| {
                let is_legend = |id| self.tree.element(id).is_some_and(|it| it.tag() == "legend");
                let legend = || self.tree.children(parent).find(|&id| is_legend(id));
                is_disabled_tag(parent, "fieldset")
                    && self.cached_lookup(Lookup::FirstLegend, parent, legend) != Some(id)
            })
        };
        let by_fieldset =
            || self.nearest(Inherited::DisablingFieldset, node, is_in_disabled_fieldset).is_some();
        let inherits = match element.html_tag() {
            _ if element.is_form_associated() => by_fieldset(),
            "button" | "input" | "select" | "textarea" | "fieldset" => by_fieldset(),
            "option" => {
                self.tree.parent(node).is_some_and(|parent| is_disabled_tag(parent, "optgroup"))
            }
            "optgroup" => false,
            _ => return None,
        };
        Some(inherits || element.has("disabled"))
    }

    pub(super) fn is_required(element: &Element) -> bool {
        element.has("required")
            && !matches!(
                element.input_type(),
                "hidden" | "range" | "color" | "submit" | "image" | "reset" | "button"
            )
    }

    pub(super) fn shows_placeholder(&self, node: NodeId, element: &Element) -> bool {
        is_text_control(element) && element.has("placeholder") && self.value(node).is_empty()
    }

    pub(super) fn is_writable(&self, node: NodeId, element: &Element) -> bool {
        fn editable(element: &Element) -> Option<bool> {
            let written = element.attribute("contenteditable")?.to_ascii_lowercase();
            matches!(&*written, "" | "true" | "plaintext-only" | "false")
                .then(|| written != "false")
        }
        if matches!(element.html_tag(), "input" | "textarea") {
            return (is_text_control(element) || is_date_control(element))
                && !element.has("readonly")
                && self.is_disabled(node, element) == Some(false);
        }
        let source = self.nearest(Inherited::Editable, node, |_, it| editable(it).is_some());
        source.and_then(|id| editable(self.tree.element(id)?)) == Some(true)
    }

    fn will_validate(&self, node: NodeId, element: &Element) -> bool {
        let is_kind = match element.html_tag() {
            "input" => !matches!(element.input_type(), "hidden" | "reset" | "button"),
            "select" | "textarea" => true,
            _ => is_submit_button(element),
        };
        is_kind && !element.has("readonly") && self.is_disabled(node, element) == Some(false)
    }

    pub(super) fn is_in_range(&self, node: NodeId, element: &Element) -> Option<bool> {
        let kind = element.input_type();
        let has_range = (kind == "number" || is_date_control(element))
            && (element.has("min") || element.has("max"));
        if !(has_range || kind == "range") || !self.will_validate(node, element) {
            return None;
        }
        let value = self.value(node);
        // Dates and times are written so that they sort as text.
        let is_less = |low: &str, high: &str| match (low.parse::<f64>(), high.parse::<f64>()) {
            (Ok(low), Ok(high)) => low < high,
            _ => kind != "number" && !low.is_empty() && !high.is_empty() && low < high,
        };
        let is_outside = element.attribute("min").is_some_and(|min| is_less(&value, min))
            || element.attribute("max").is_some_and(|max| is_less(max, &value));
        Some(kind == "range" || !is_outside)
    }

    pub(super) fn is_valid(&self, node: NodeId, element: &Element) -> Option<bool> {
        if matches!(element.html_tag(), "form" | "fieldset") {
            return Some(self.invalid_control_in(node).is_none());
        }
        if !self.will_validate(node, element) {
            return None;
        }
        if self.host.is_some() {
            return Some(
                self.live_property(node, LiveProperty::Valid) != Some(&Value::Bool(false)),
            );
        }
        let value = self.value(node);
        let is_missing = match element.input_type() {
            "checkbox" => !self.is_checked(node, element),
            "radio" => !self.is_group_checked(node, element),
            _ => value.is_empty(),
        };
        let has_around =
            |mark| value.split_once(mark).is_some_and(|it| !it.0.is_empty() && !it.1.is_empty());
        let is_malformed = match element.input_type() {
            _ if value.is_empty() => false,
            "email" => !has_around('@'),
            "url" => !has_around(':'),
            _ => self.is_in_range(node, element) == Some(false),
        };
        Some(!(is_malformed || (is_missing && Self::is_required(element))))
    }

    /// Inner groups first, so that each element is visited once however they nest.
    fn invalid_control_in(&self, group: NodeId) -> Option<NodeId> {
        self.cached_lookup(Lookup::InvalidControl, group, || {
            let is_group = |id| {
                self.tree.element(id).is_some_and(|it| matches!(it.html_tag(), "form" | "fieldset"))
            };
            let below = self.tree.pruned_subtree(group, |id| id == group || !is_group(id)).skip(1);
            // No early exit, so that one pass collects every question for the host.
            below.fold(None, |found, id| {
                let validity = |it| super::matcher::with_enough_stack(|| self.is_valid(id, it));
                let is_invalid = self.tree.element(id).and_then(validity) == Some(false);
                found.or(is_invalid.then_some(id))
            })
        })
    }
}
