use std::borrow::Cow;

use html5ever::local_name;

use super::{Filter, Finds, Scope};
use crate::aria::{Aria, Labels};
use crate::dom::{Element, NodeId};
use crate::error::Result;
use crate::js_text;
use crate::protocol::{LiveProperty, Relation, Value};

const CONTROLS: [&str; 7] =
    ["button", "input", "meter", "output", "progress", "select", "textarea"];

pub struct Label<'a> {
    pub text: Cow<'a, str>,
    /// COMPAT: a number, such as the `value` of an `li`, matches only as part of a longer text.
    is_string: bool,
    /// The first control inside the label.
    pub control: Option<NodeId>,
}

fn refers_to_labels(aria: &Aria, node: NodeId, element: &Element) -> bool {
    element.has("aria-labelledby")
        || aria.tree.element_references(node, "aria-labelledby").is_some()
}

/// The elements that have a label of any kind.
pub fn candidates(aria: &Aria, scope: &Scope) -> Vec<NodeId> {
    let is_candidate = |&(node, element): &(NodeId, &Element)| {
        // A failure reads every label, after the user's matcher has run.
        if element.name == local_name!("label") {
            aria.host.reads.note_with_descendants(aria.tree, node);
        }
        refers_to_labels(aria, node, element)
            || !label_elements(aria, node, element).is_empty()
            || element.attribute_or_default("aria-label").is_some()
    };
    scope.elements(aria).filter(is_candidate).map(|(node, _)| node).collect()
}

/// Tests each label alone, all together, and all but one, and under browser semantics the name that
/// they give. `aria-label` is left to the caller.
pub fn find(aria: &Aria, scope: &Scope, selector: &Filter, finds: &mut Finds) -> Result<()> {
    for (node, element) in scope.elements(aria) {
        let mut labels = labels(aria, scope.container, node, selector);
        if labels.is_empty() && !refers_to_labels(aria, node, element) {
            continue;
        }
        for label in &labels {
            if let Some(control) = label.control {
                finds.test(node, control, &*label.text);
            }
        }
        labels.retain(|label| !label.text.is_empty());
        finds.test(node, node, joined(labels.iter()));
        for (index, label) in labels.iter().enumerate().filter(|_| labels.len() > 1) {
            if label.is_string {
                finds.test(node, node, &*label.text);
            }
            if labels.len() > 2 {
                finds.test(node, node, all_but(&labels, index, finds.max_match_length()));
            }
        }
        if aria.is_browser()
            && let Some(name) = aria.with_styles()?.name_from_labels(node)?
            && !name.split(' ').eq(joined(labels.iter()).split_ascii_whitespace())
        {
            finds.test(node, node, name);
        }
    }
    Ok(())
}

fn joined<'a>(labels: impl Iterator<Item = &'a Label<'a>>) -> String {
    labels.map(|label| &*label.text).collect::<Vec<_>>().join(" ")
}

/// Leaves out the labels that are too far from the gap for a match across it. Any other match is
/// also in the text of all the labels.
fn all_but(labels: &[Label], skipped: usize, max_match_length: Option<usize>) -> String {
    let within_reach = |outwards: &mut dyn Iterator<Item = &Label>| {
        let mut length = 0;
        let is_needed = |label: &&Label| {
            let is_needed = max_match_length.is_none_or(|max| length <= max);
            length += label.text.chars().filter(|&it| !js_text::is_space(it)).count();
            is_needed
        };
        outwards.take_while(is_needed).count()
    };
    let (before, after) = (&labels[..skipped], &labels[skipped + 1..]);
    let before = &before[skipped - within_reach(&mut before.iter().rev())..];
    joined(before.iter().chain(&after[..within_reach(&mut after.iter())]))
}

/// The labels and inputs whose own text matches, which explain a failed query.
pub fn find_unattached(aria: &Aria, scope: &Scope, finds: &mut Finds) {
    for (node, element) in scope.elements(aria) {
        if aria.has_tag(node, element, "label") || aria.has_tag(node, element, "input") {
            finds.test(node, node, read_label(aria, node).text);
        }
    }
}

pub fn labels<'a>(
    aria: &Aria<'a>,
    container: NodeId,
    node: NodeId,
    selector: &Filter,
) -> Vec<Label<'a>> {
    let Some(element) = aria.tree.element(node) else { return Vec::new() };
    if aria.is_browser() {
        let found = aria.references(node, "aria-labelledby");
        if !found.is_empty() {
            return found.into_iter().map(|label| read_label(aria, label)).collect();
        }
    } else if let Some(ids) = element.attribute("aria-labelledby").filter(|ids| !ids.is_empty()) {
        // COMPAT: ids that name nothing still displace the `label` elements.
        let missing = || Label { text: "".into(), is_string: true, control: None };
        let found = ids.split(' ').map(|id| element_by_id(aria, container, id));
        return found.map(|label| label.map_or_else(missing, |it| read_label(aria, it))).collect();
    }
    let with_control = |&label| {
        let control = aria.tree.elements_below(label).find(|&(id, element)| {
            CONTROLS.iter().any(|tag| aria.has_tag(id, element, tag))
                && selector.matches(aria, id, element)
        });
        Label { control: control.map(|(id, _)| id), ..read_label(aria, label) }
    };
    label_elements(aria, node, element).iter().map(with_control).collect()
}

pub fn label_elements(aria: &Aria, node: NodeId, element: &Element) -> Labels {
    // A name takes each label once, however often it is listed. These texts do not.
    let may_repeat = aria.host.quirks().is_some_and(|it| it.grows_labels) && !aria.is_browser();
    let is_label = |id| aria.tree.element(id).is_some_and(|it| it.has_tag_name("label"));
    if may_repeat
        && element.has("id")
        && aria.tree.ancestors(node).any(is_label)
        && let Some(labels) = aria.host.related(node, Relation::Labels)
    {
        return labels.into();
    }
    aria.labels(node, element).unwrap_or_else(|| {
        // COMPAT: a custom element with no `labels` counts only if its tag sounds like a control.
        let sounds_labelable = element.is_custom()
            && CONTROLS.iter().any(|&tag| tag != "input" && element.tag().contains(tag));
        if sounds_labelable { aria.labels_controlling(node) } else { Labels::new() }
    })
}

// COMPAT: looked up below the container, by a selector into which the id is pasted unescaped.
fn element_by_id(aria: &Aria, container: NodeId, id: &str) -> Option<NodeId> {
    let first = aria.tree.elements_with_id(container, id).first().copied();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_.:«»".contains(c);
    // COMPAT: on jsdom 27 and 28 that selector ignores case.
    if !id.is_empty() && id.chars().all(is_plain) && !aria.tree.has_id_in_other_case(container, id)
    {
        return first;
    }
    let answer = aria.host.related(container, Relation::ByIdSelector(id.to_owned()));
    answer.map_or(first, |nodes| nodes.first().copied())
}

pub fn read_label<'a>(aria: &Aria<'a>, node: NodeId) -> Label<'a> {
    let tree = aria.tree;
    let label = |text, is_string| Label { text, is_string, control: None };
    let Some(element) = tree.element(node) else { return label("".into(), true) };
    aria.host.reads.note_with_descendants(tree, node);
    if element.has_tag_name("label") {
        let is_control = |it: &Element| CONTROLS.iter().any(|tag| it.has_tag_name(tag));
        return label(text_below(aria, node, |id| !tree.element(id).is_some_and(is_control)), true);
    }
    // COMPAT: a `value` counts on any element, and a script may have put it there.
    match Some(aria.live_property(node, LiveProperty::Value)).filter(Value::is_truthy) {
        Some(value) => label(value.print().into(), value.as_text().is_some()),
        None => label(text_below(aria, node, |_| true), true),
    }
}

fn text_below<'a>(aria: &Aria<'a>, node: NodeId, enter: impl Fn(NodeId) -> bool) -> Cow<'a, str> {
    let tree = aria.tree;
    if !aria.sees_shadows() {
        return tree.join_texts(tree.pruned_subtree(node, enter));
    }
    let mut pending = vec![node];
    tree.join_texts(std::iter::from_fn(|| {
        let id = pending.pop()?;
        let is_shadow_style =
            tree.element(id).is_some_and(|it| it.tag() == "style") && !tree.is_in_document(id);
        if enter(id) && !is_shadow_style {
            let start = pending.len();
            pending.extend(tree.flat_children(id));
            pending[start..].reverse();
        }
        Some(id)
    }))
}
