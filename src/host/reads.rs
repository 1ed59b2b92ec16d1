//! The nodes whose members upstream would read on its way to an answer. A test may have stubbed a
//! member of any one node, so JavaScript inspects these before it trusts the engine's answer.

use std::cell::RefCell;

use crate::dom::{NodeId, Tree};

const READ: u8 = 1;
const WITH_ANCESTORS: u8 = 2;
const WITH_DESCENDANTS: u8 = 4;

/// Notes nothing unless it was made by [`Reads::new`].
#[derive(Default)]
pub struct Reads {
    marks: RefCell<Vec<u8>>,
    nodes: RefCell<Vec<NodeId>>,
}

impl Reads {
    pub fn new(tree: &Tree) -> Self {
        Self { marks: vec![0; tree.next_id().index()].into(), nodes: RefCell::default() }
    }

    pub fn note(&self, node: NodeId) {
        self.mark(node, READ);
    }

    /// For an element whose style counts, since selectors and inheritance look upwards.
    pub fn note_with_ancestors(&self, tree: &Tree, node: NodeId) {
        for each in std::iter::once(node).chain(tree.ancestors(node)) {
            if !self.mark(each, WITH_ANCESTORS) {
                break;
            }
        }
    }

    pub fn note_with_descendants(&self, tree: &Tree, node: NodeId) {
        let mut pending = Vec::new();
        let mut next = Some(node);
        while let Some(each) = next {
            if self.mark(each, WITH_DESCENDANTS) {
                pending.extend(tree.children(each));
            }
            next = pending.pop();
        }
    }

    pub fn take(&self) -> Vec<NodeId> {
        self.nodes.take()
    }

    /// Returns whether the mark is new.
    fn mark(&self, node: NodeId, mark: u8) -> bool {
        let mut marks = self.marks.borrow_mut();
        let Some(known) = marks.get_mut(node.index()) else { return false };
        if *known == 0 {
            self.nodes.borrow_mut().push(node);
        }
        let is_new = *known & mark == 0;
        *known |= mark;
        is_new
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dom::{Element, Namespace, NodeData};

    /// A root with two children, of which the first has one of its own.
    fn tree() -> (Tree, [NodeId; 4]) {
        let mut tree = Tree::default();
        let div = || Element::new("div".into(), Namespace::Html, Vec::new());
        let ids = [(); 4].map(|()| tree.create(NodeData::Element(div())));
        let [root, first, second, inner] = ids;
        for (child, parent) in [(first, root), (second, root), (inner, first)] {
            tree.append(child, parent);
        }
        (tree, ids)
    }

    #[test]
    fn a_node_is_listed_once_and_an_earlier_note_hides_none_around_it() {
        let (tree, [root, first, second, inner]) = tree();
        let reads = Reads::new(&tree);
        reads.note(first);
        reads.note_with_ancestors(&tree, inner);
        assert_eq!(reads.take(), [first, inner, root]);
        reads.note_with_descendants(&tree, root);
        assert_eq!(reads.take(), [second]);
    }

    #[test]
    fn nothing_is_noted_unless_it_was_asked_for() {
        let (tree, [root, ..]) = tree();
        let reads = Reads::default();
        reads.note_with_descendants(&tree, root);
        assert_eq!(reads.take(), []);
    }
}
