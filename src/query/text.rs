use std::borrow::Cow;
use std::iter::once;

use html5ever::local_name;

use super::{Filter, Finds, Scope};
use crate::aria::Aria;
use crate::dom::{Element, NodeId};
use crate::protocol::LiveProperty;

pub fn find(aria: &Aria, scope: &Scope, selector: &Filter, ignore: &Filter, finds: &mut Finds) {
    let needs_text = finds.rules_out("");
    for (node, element) in scope.with_container(aria) {
        if needs_text && !may_have_text(aria, node, element) {
            continue;
        }
        if selector.matches(aria, node, element)
            && !ignore.matches(aria, node, element)
            && let Some(text) = text_or_value(aria, node, element)
        {
            finds.test(node, node, text);
        }
    }
}

/// Most elements have none of their own, which is quicker to see than whether they are selected.
fn may_have_text(aria: &Aria, node: NodeId, element: &Element) -> bool {
    aria.is_browser()
        || element.name == local_name!("input")
        || aria.tree.children(node).any(|child| aria.tree.text(child).is_some())
}

/// The text nodes that are the element's own children.
pub fn own_text<'a>(aria: &Aria<'a>, node: NodeId) -> Cow<'a, str> {
    let tree = aria.tree;
    let Some(root) = tree.shadow_root(node).filter(|_| aria.is_browser()) else {
        return tree.join_texts(tree.children(node));
    };
    // Text that stands directly in a shadow root has no element but the host.
    let top_level =
        tree.children(root).flat_map(|id| once(id).chain(tree.assigned_nodes(id).iter().copied()));
    let is_top_level =
        |id| tree.assigned_slot(id).is_some_and(|slot| tree.parent(slot) == Some(root));
    tree.join_texts(top_level.chain(tree.children(node).filter(|&id| !is_top_level(id))))
}

/// `getNodeText`. COMPAT: of a button input it is the `value` property, which SVG lacks.
fn text_or_value<'a>(aria: &Aria<'a>, node: NodeId, element: &'a Element) -> Option<Cow<'a, str>> {
    if element.tag() != "input" || !is_button_input(aria, node, element) {
        return Some(own_text(aria, node));
    }
    match aria.host.property(node, LiveProperty::Value) {
        Some(live) => live.as_text().map(Cow::from),
        None => Some(element.attribute("value").unwrap_or_default().into()),
    }
}

fn is_button_input(aria: &Aria, node: NodeId, element: &Element) -> bool {
    let written = element.attribute("type").unwrap_or_default();
    ["submit", "button", "reset"].into_iter().any(|kind| {
        written == kind
            || (written.eq_ignore_ascii_case(kind)
                && (aria.is_browser()
                    || aria.host.matches(node, &format!("input[type={kind}]")).unwrap_or(true)))
    })
}
