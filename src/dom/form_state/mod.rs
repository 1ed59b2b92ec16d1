//! The state that form controls have when their markup has just been parsed.

mod dates;
mod input_value;
mod numbers;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Element, NodeId, Tree};
use crate::protocol::{LiveProperty, Value};

#[rustfmt::skip]
const INPUT_TYPES: [&str; 22] = [
    "text", "checkbox", "radio", "submit", "button", "hidden", "search", "email", "password",
    "number", "tel", "url", "range", "date", "file", "image", "reset", "color", "time", "month",
    "week", "datetime-local",
];

impl Element {
    /// The `type` property of an `input`, and `""` for anything else.
    pub fn input_type(&self) -> &'static str {
        if self.html_tag() != "input" {
            return "";
        }
        let written = self.attribute("type").unwrap_or_default();
        INPUT_TYPES.into_iter().find(|known| known.eq_ignore_ascii_case(written)).unwrap_or("text")
    }
}

impl Tree {
    /// What the property would be in a DOM that has parsed this markup and run no script.
    pub fn property(&self, id: NodeId, name: LiveProperty) -> Value {
        let Some(element) = self.element(id) else { return Value::Missing };
        match (name, element.html_tag()) {
            (LiveProperty::Value, _) => self.value(id, element),
            (LiveProperty::Checked, "input") | (LiveProperty::Selected, "option") => {
                Value::Bool(self.is_checked(id))
            }
            (LiveProperty::Indeterminate, "input") => Value::Bool(false),
            (LiveProperty::Type, "input") => Value::Text(element.input_type().to_owned()),
            _ => Value::Missing,
        }
    }

    /// An input's checkedness, or an option's selectedness.
    pub fn is_checked(&self, id: NodeId) -> bool {
        self.checked.get_or_init(|| self.find_checked()).contains(&id)
    }

    pub fn selected_options(&self, select: NodeId) -> impl Iterator<Item = NodeId> {
        self.options(select).filter(|&option| self.is_checked(option))
    }

    fn value(&self, id: NodeId, element: &Element) -> Value {
        let written = element.attribute("value");
        Value::Text(match element.html_tag() {
            "input" => input_value::of(element),
            "textarea" => self.text_content(id).replace("\r\n", "\n").replace('\r', "\n"),
            "output" => self.text_content(id).into_owned(),
            "button" | "data" | "param" => written.unwrap_or_default().to_owned(),
            "option" => self.option_value(id),
            "select" => {
                self.selected_options(id).next().map(|it| self.option_value(it)).unwrap_or_default()
            }
            "li" => return Value::Number(written.and_then(numbers::integer).unwrap_or(0).into()),
            "meter" | "progress" => {
                return Value::Number(numbers::meter_or_progress_value(element));
            }
            _ => return Value::Missing,
        })
    }

    fn option_value(&self, option: NodeId) -> String {
        if let Some(value) = self.attribute(option, "value") {
            return value.to_owned();
        }
        let is_script = |id| self.element(id).is_some_and(|it| it.tag() == "script");
        let text = self.join_texts(self.pruned_subtree(option, |id| !is_script(id)));
        text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn html_tag(&self, id: NodeId) -> &str {
        self.element(id).map_or("", Element::html_tag)
    }

    /// <https://html.spec.whatwg.org/#concept-select-option-list>
    fn options(&self, select: NodeId) -> impl Iterator<Item = NodeId> {
        let may_hold_options = move |id| {
            id == select || !matches!(self.html_tag(id), "select" | "datalist" | "option")
        };
        self.pruned_subtree(select, may_hold_options).filter(|&id| self.html_tag(id) == "option")
    }

    fn find_checked(&self) -> FxHashSet<NodeId> {
        let mut checked = FxHashSet::default();
        let mut radio_groups = FxHashMap::default();
        let mut selects = Vec::new();
        // Ids follow the order of parsing, in which the last radio button of a group wins.
        for id in (0..self.nodes.len()).map(NodeId::from_index).filter(|&id| self.exists(id)) {
            let Some(element) = self.element(id) else { continue };
            match element.html_tag() {
                "input" if element.has("checked") => {
                    checked.insert(id);
                    let group = self.radio_group(id, element);
                    if let Some(earlier) = group.and_then(|group| radio_groups.insert(group, id)) {
                        checked.remove(&earlier);
                    }
                }
                "option" if element.has("selected") => _ = checked.insert(id),
                "select" if !element.has("multiple") => selects.push(id),
                _ => {}
            }
        }
        for select in selects {
            self.run_selectedness_algorithm(select, &mut checked);
        }
        checked
    }

    /// The name, with the form that owns the button or else the root.
    fn radio_group<'a>(&self, id: NodeId, input: &'a Element) -> Option<(NodeId, &'a str)> {
        let name = input.attribute("name").filter(|name| !name.is_empty())?;
        let root = self.root(id);
        let is_form = |&id: &NodeId| self.html_tag(id) == "form";
        let form = match input.attribute("form") {
            Some("") => None,
            Some(form) => self.elements_with_id(root, form).first().copied().filter(is_form),
            None => self.ancestors(id).find(is_form),
        };
        (input.input_type() == "radio").then_some((form.unwrap_or(root), name))
    }

    /// <https://html.spec.whatwg.org/#selectedness-setting-algorithm>
    fn run_selectedness_algorithm(&self, select: NodeId, checked: &mut FxHashSet<NodeId>) {
        let last_marked = self.options(select).filter(|option| checked.remove(option)).last();
        let size = self.attribute(select, "size").and_then(numbers::integer);
        let is_drop_down = size.is_none_or(|size| size == 1 || size < 0);
        let is_disabled = |id| self.attribute(id, "disabled").is_some();
        let is_enabled = |&option: &NodeId| {
            let group = self.parent(option).filter(|&it| self.html_tag(it) == "optgroup");
            !is_disabled(option) && !group.is_some_and(is_disabled)
        };
        let first_enabled = || self.options(select).find(is_enabled).filter(|_| is_drop_down);
        checked.extend(last_marked.or_else(first_enabled));
    }
}
