use std::borrow::Cow;

use super::{Filter, Finds, Scope};
use crate::aria::Aria;
use crate::dom::{Element, NodeId};

pub fn find(aria: &Aria, scope: &Scope, selector: &Filter, ignore: &Filter, finds: &mut Finds) {
    for (node, element) in scope.with_container(aria.tree) {
        if selector.matches(aria, node, element) && !ignore.matches(aria, node, element) {
            finds.test(node, node, own_text(aria, node, element));
        }
    }
}

/// `getNodeText`: the text nodes that are the element's own children, or a button input's value.
pub fn own_text<'a>(aria: &Aria<'a>, node: NodeId, element: &'a Element) -> Cow<'a, str> {
    if element.html_tag() == "input" && is_button_input(aria, node, element) {
        return element.attribute("value").unwrap_or_default().into();
    }
    aria.tree.join_texts(aria.tree.children(node))
}

fn is_button_input(aria: &Aria, node: NodeId, element: &Element) -> bool {
    let written = element.attribute("type").unwrap_or_default();
    ["submit", "button", "reset"].into_iter().any(|kind| {
        written == kind
            || (written.eq_ignore_ascii_case(kind)
                && aria.host.matches(node, &format!("input[type={kind}]")).unwrap_or(true))
    })
}
