use super::text::own_text;
use super::{Finds, Scope};
use crate::aria::Aria;
use crate::dom::{Element, Namespace};

pub fn find(aria: &Aria, scope: &Scope, finds: &mut Finds) {
    let tree = aria.tree;
    // COMPAT: the `title` of a shape or a group is not found.
    let takes_title = |it: &Element| {
        it.has_tag_name("svg") || (aria.is_browser() && it.namespace == Namespace::Svg)
    };
    for (node, element) in scope.elements(aria) {
        if let Some(title) = element.attribute("title") {
            aria.host.reads.note(node);
            finds.test(node, node, title);
        }
        let parent = || tree.element(tree.parent(node)?);
        if element.has_tag_name("title") && parent().is_some_and(takes_title) {
            aria.host.reads.note_with_descendants(tree, node);
            aria.host.reads.note_with_ancestors(tree, node);
            finds.test(node, node, own_text(aria, node));
        }
    }
}
