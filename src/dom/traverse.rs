//! Walks over the tree. None recurses, so a deep tree cannot overflow the stack.

use std::borrow::Cow;
use std::iter::successors;

use super::{Element, NodeId, Tree};

impl Tree {
    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).parent
    }

    pub fn parent_element(&self, id: NodeId) -> Option<NodeId> {
        self.parent(id).filter(|&parent| self.element(parent).is_some())
    }

    pub fn first_child(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).first_child
    }

    pub fn last_child(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).last_child
    }

    pub fn previous_sibling(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).previous_sibling
    }

    pub fn next_sibling(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).next_sibling
    }

    pub fn previous_element(&self, id: NodeId) -> Option<NodeId> {
        successors(self.previous_sibling(id), |&it| self.previous_sibling(it))
            .find(|&it| self.element(it).is_some())
    }

    pub fn next_element(&self, id: NodeId) -> Option<NodeId> {
        successors(self.next_sibling(id), |&it| self.next_sibling(it))
            .find(|&it| self.element(it).is_some())
    }

    pub fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self.first_child(id), |&child| self.next_sibling(child))
    }

    /// The element's ancestors that are elements, nearest first.
    pub fn ancestors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self.parent_element(id), |&parent| self.parent_element(parent))
    }

    /// The node and all below it, in tree order.
    pub fn subtree(&self, root: NodeId) -> impl Iterator<Item = NodeId> {
        self.pruned_subtree(root, |_| true)
    }

    /// As `subtree`, but goes below a node only if `enter` says so.
    pub fn pruned_subtree(
        &self,
        root: NodeId,
        enter: impl Fn(NodeId) -> bool,
    ) -> impl Iterator<Item = NodeId> {
        successors(Some(root), move |&id| {
            self.first_child(id).filter(|_| enter(id)).or_else(|| self.next_outside(id, root))
        })
    }

    fn next_outside(&self, mut id: NodeId, root: NodeId) -> Option<NodeId> {
        while id != root {
            if let Some(next) = self.next_sibling(id) {
                return Some(next);
            }
            id = self.parent(id)?;
        }
        None
    }

    /// `querySelectorAll('*')`.
    pub fn elements_below(&self, root: NodeId) -> impl Iterator<Item = (NodeId, &Element)> {
        self.subtree(root).skip(1).filter_map(|id| Some((id, self.element(id)?)))
    }

    pub fn text_content(&self, id: NodeId) -> Cow<'_, str> {
        self.join_texts(self.subtree(id))
    }

    /// The data of those `nodes` that are text, end to end.
    pub fn join_texts(&self, nodes: impl Iterator<Item = NodeId>) -> Cow<'_, str> {
        let mut texts = nodes.filter_map(|id| self.text(id));
        let mut joined = Cow::Borrowed(texts.next().unwrap_or_default());
        for text in texts {
            joined.to_mut().push_str(text);
        }
        joined
    }
}
