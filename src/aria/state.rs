use super::Aria;
use super::role_table_generated::roles_supporting;
use crate::dom::{Element, NodeId};
use crate::js_text;
use crate::protocol::{LiveProperty, State, Value};

impl State {
    pub fn is_supported_by(self, role: &str) -> bool {
        roles_supporting(self).contains(&role)
    }

    pub fn is_supported_in_browser(self, role: &str) -> bool {
        match self {
            Self::Busy | Self::Current | Self::Disabled => true,
            Self::Level => matches!(role, "heading" | "listitem" | "row" | "treeitem" | "comment"),
            _ => self.is_supported_by(role),
        }
    }

    pub fn is_part_of_value(self) -> bool {
        matches!(self, Self::ValueNow | Self::ValueMax | Self::ValueMin | Self::ValueText)
    }
}

fn flag(element: &Element, name: &str) -> Value {
    match element.attribute(name) {
        Some("true") => Value::Bool(true),
        Some("false") => Value::Bool(false),
        _ => Value::Missing,
    }
}

fn level(element: &Element) -> Value {
    let written = element.attribute("aria-level").map(js_text::to_number);
    match (written.filter(|level| *level != 0.0 && !level.is_nan()), element.html_tag().as_bytes())
    {
        (Some(level), _) => Value::Number(level),
        (None, [b'h', digit @ b'1'..=b'6']) if !element.has_prefix => {
            Value::Number(f64::from(digit - b'0'))
        }
        _ => Value::Missing,
    }
}

impl Aria<'_> {
    pub fn state(&self, node: NodeId, state: State) -> Value {
        let Some(element) = self.tree.element(node) else { return Value::Missing };
        if self.is_browser() {
            return self.computed_state(node, element, state).unwrap_or(Value::Missing);
        }
        let text = |name| element.attribute(name).map(|value| Value::Text(value.to_owned()));
        let number = |name| {
            element
                .attribute(name)
                .map_or(Value::Missing, |it| Value::Number(js_text::to_number(it)))
        };
        match state {
            State::Selected if element.html_tag() == "option" => {
                self.live_property(node, LiveProperty::Selected)
            }
            State::Selected => flag(element, "aria-selected"),
            State::Busy => Value::Bool(element.attribute("aria-busy") == Some("true")),
            State::Checked => self.checked(node, element),
            State::Pressed => flag(element, "aria-pressed"),
            State::Current => match flag(element, "aria-current") {
                Value::Missing => text("aria-current").unwrap_or(Value::Bool(false)),
                flag => flag,
            },
            State::Expanded => flag(element, "aria-expanded"),
            State::Level => level(element),
            State::Disabled => Value::Missing,
            State::ValueNow => number("aria-valuenow"),
            State::ValueMax => number("aria-valuemax"),
            State::ValueMin => number("aria-valuemin"),
            State::ValueText => text("aria-valuetext").unwrap_or(Value::Missing),
        }
    }

    // COMPAT: a `checked` property counts on any element, and a script may have put it there.
    fn checked(&self, node: NodeId, element: &Element) -> Value {
        let checked = self.live_property(node, LiveProperty::Checked);
        if self.live_property(node, LiveProperty::Indeterminate).is_truthy() {
            Value::Missing
        } else if checked == Value::Missing {
            flag(element, "aria-checked")
        } else {
            checked
        }
    }
}
