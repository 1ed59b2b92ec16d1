use super::text::own_text;
use super::{Finds, Scope};
use crate::aria::Aria;

pub fn find(aria: &Aria, scope: &Scope, finds: &mut Finds) {
    let tree = aria.tree;
    for (node, element) in scope.elements(aria) {
        if let Some(title) = element.attribute("title") {
            finds.test(node, node, title);
        }
        let parent = || tree.element(tree.parent(node)?);
        if element.has_tag_name("title") && parent().is_some_and(|it| it.has_tag_name("svg")) {
            finds.test(node, node, own_text(aria, node));
        }
    }
}
