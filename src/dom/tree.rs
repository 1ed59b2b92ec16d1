use std::cell::OnceCell;

use super::flat::ShadowLinks;
use super::index::Index;
use super::{Element, NodeData, NodeId};

#[derive(Debug, Default)]
pub(super) struct Node {
    pub parent: Option<NodeId>,
    pub first_child: Option<NodeId>,
    pub last_child: Option<NodeId>,
    pub previous_sibling: Option<NodeId>,
    pub next_sibling: Option<NodeId>,
    /// `None` in a slot that is free.
    pub data: Option<NodeData>,
}

#[derive(Debug, Default)]
pub struct Tree {
    pub(super) nodes: Vec<Node>,
    /// Built on first use, and dropped by any edit that could outdate it.
    pub(super) index: OnceCell<Index>,
    pub(super) shadows: ShadowLinks,
    /// Built on first use, and dropped by any edit.
    pub(super) owners: OnceCell<Vec<NodeId>>,
    heap_bytes: usize,
}

impl Tree {
    pub fn exists(&self, id: NodeId) -> bool {
        self.nodes.get(id.index()).is_some_and(|node| node.data.is_some())
    }

    pub fn data(&self, id: NodeId) -> &NodeData {
        self.node(id).data.as_ref().expect("the node was not freed")
    }

    pub fn element(&self, id: NodeId) -> Option<&Element> {
        match self.data(id) {
            NodeData::Element(element) => Some(element),
            _ => None,
        }
    }

    pub fn text(&self, id: NodeId) -> Option<&str> {
        match self.data(id) {
            NodeData::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn attribute(&self, id: NodeId, name: &str) -> Option<&str> {
        self.element(id)?.attribute(name)
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        self.nodes.capacity() * size_of::<Node>() + self.heap_bytes
    }

    /// The id that follows the highest one in use so far.
    pub fn next_id(&self) -> NodeId {
        NodeId::from_index(self.nodes.len())
    }

    /// Creates a node with no parent.
    pub fn create(&mut self, data: NodeData) -> NodeId {
        let id = self.next_id();
        self.create_at(id, data);
        id
    }

    /// As `create`, in a slot that is free or is `next_id`.
    pub(super) fn create_at(&mut self, id: NodeId, data: NodeData) {
        if id == self.next_id() {
            self.nodes.push(Node::default());
        }
        self.heap_bytes += data.heap_bytes();
        self.node_mut(id).data = Some(data);
        self.drop_indexes(id);
    }

    /// Changes a node's own data.
    pub fn update<T>(&mut self, id: NodeId, change: impl FnOnce(&mut NodeData) -> T) -> T {
        self.shadows.slots.take();
        self.owners.take();
        let indexed = |tree: &Self| {
            tree.element(id).map(|it| (it.attribute("id").map(str::to_owned), it.is_shadow_host))
        };
        let before = indexed(self);
        let data = self.nodes[id.index()].data.as_mut().expect("the node was not freed");
        self.heap_bytes -= data.heap_bytes();
        let result = change(data);
        self.heap_bytes += data.heap_bytes();
        if before != indexed(self) {
            self.index.take();
        } else if let Some(index) = self.index.get_mut() {
            index.checked.take();
        }
        result
    }

    /// Puts a parentless `id` into `parent`, after `previous` or else first.
    pub fn insert(&mut self, id: NodeId, parent: NodeId, previous: Option<NodeId>) {
        self.drop_indexes(id);
        let next = match previous {
            Some(previous) => self.node_mut(previous).next_sibling.replace(id),
            None => self.node_mut(parent).first_child.replace(id),
        };
        match next {
            Some(next) => self.node_mut(next).previous_sibling = Some(id),
            None => self.node_mut(parent).last_child = Some(id),
        }
        let node = self.node_mut(id);
        (node.parent, node.previous_sibling, node.next_sibling) = (Some(parent), previous, next);
    }

    pub fn append(&mut self, id: NodeId, parent: NodeId) {
        self.insert(id, parent, self.last_child(parent));
    }

    pub fn detach(&mut self, id: NodeId) {
        self.drop_indexes(id);
        let node = self.node_mut(id);
        let Some(parent) = node.parent.take() else { return };
        let (previous, next) = (node.previous_sibling.take(), node.next_sibling.take());
        match previous {
            Some(previous) => self.node_mut(previous).next_sibling = next,
            None => self.node_mut(parent).first_child = next,
        }
        match next {
            Some(next) => self.node_mut(next).previous_sibling = previous,
            None => self.node_mut(parent).last_child = previous,
        }
    }

    /// Frees a node and all below it, and adds their ids to `freed`.
    pub(super) fn free(&mut self, id: NodeId, freed: &mut Vec<NodeId>) {
        self.detach(id);
        let start = freed.len();
        freed.extend(self.subtree(id));
        for &id in &freed[start..] {
            self.shadows.unlink(id);
            let node = std::mem::take(self.node_mut(id));
            self.heap_bytes -= node.data.map_or(0, |data| data.heap_bytes());
        }
    }

    fn drop_indexes(&mut self, edited: NodeId) {
        self.shadows.slots.take();
        if self.text(edited).is_none() {
            self.index.take();
            self.owners.take();
        }
    }

    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.index()]
    }
}
