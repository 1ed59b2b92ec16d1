//! The text that `hasText` matches.

use super::super::Aria;
use super::Flow;
use crate::dom::NodeId;

impl Aria<'_> {
    /// The text below an element in the accessibility tree, as written, with blocks set apart. Of an
    /// element that is itself hidden, the hidden text counts too.
    pub fn shown_text(&self, root: NodeId) -> String {
        let takes_hidden = self.is_inaccessible(root);
        let mut text = String::new();
        // `None` is the end of a block.
        let mut pending = vec![Some(root)];
        while let Some(step) = pending.pop() {
            let Some(node) = step else {
                text.push(' ');
                continue;
            };
            let Some(element) = self.tree.element(node) else {
                if takes_hidden || !self.is_inaccessible(node) {
                    text += self.tree.text(node).unwrap_or_default();
                }
                continue;
            };
            let is_code = matches!(element.tag(), "script" | "style");
            if is_code || (!takes_hidden && self.is_in_hidden_subtree(node)) {
                continue;
            }
            let has_no_box = self.cascade().display(node).is_contents();
            if element.html_tag() == "br" || (self.flow(node) == Flow::Block && !has_no_box) {
                text.push(' ');
                pending.push(None);
            }
            let start = pending.len();
            pending.extend(self.accessible_children(node).map(Some));
            pending[start..].reverse();
        }
        text
    }
}
