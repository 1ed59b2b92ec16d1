use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::flat::ShadowLinks;
use super::index::{Index, ids_in};
use super::order::Order;
use super::platform::Platform;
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
    /// Parsed from XHTML, where selectors tell upper from lower case in names.
    pub is_xml: bool,
    pub(super) nodes: Vec<Node>,
    /// Follows `add`, `replace` and `free`, which the host's edits use. Any other edit drops it.
    pub(super) index: OnceCell<Index>,
    pub(super) order: OnceCell<Order>,
    pub(super) shadows: ShadowLinks,
    /// Built on first use, and dropped by any edit to an element.
    pub(super) owners: OnceCell<Vec<NodeId>>,
    /// The inputs that the markup checks and the options that it selects. Dropped as `owners` is.
    pub(super) checked: OnceCell<FxHashSet<NodeId>>,
    version: u64,
    pub(super) platform: Platform,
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

    /// Changes with every edit.
    pub fn version(&self) -> u64 {
        self.version
    }

    pub(super) fn roots(&self) -> impl Iterator<Item = NodeId> {
        let ids = (0..self.nodes.len()).map(NodeId::from_index);
        ids.filter(|&id| self.parent(id).is_none() && self.exists(id))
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
    fn create_at(&mut self, id: NodeId, data: NodeData) {
        if id == self.next_id() {
            self.nodes.push(Node::default());
        }
        self.heap_bytes += data.heap_bytes();
        self.node_mut(id).data = Some(data);
        self.drop_indexes(id);
    }

    /// Creates a node in a slot that is free or is `next_id`, and inserts it if it has a parent.
    pub(super) fn add(
        &mut self,
        id: NodeId,
        data: NodeData,
        parent: Option<NodeId>,
        previous: Option<NodeId>,
    ) {
        let index = self.index.take();
        self.create_at(id, data);
        if let Some(parent) = parent {
            self.insert(id, parent, previous);
        }
        if let Some(mut index) = index {
            index.add(self, id);
            self.drop_around(&mut index, id);
            self.index = index.into();
        }
    }

    /// Changes a node's own data.
    pub fn update<T>(&mut self, id: NodeId, change: impl FnOnce(&mut NodeData) -> T) -> T {
        self.index.take();
        self.drop_attribute_lists(id);
        let data = self.nodes[id.index()].data.as_mut().expect("the node was not freed");
        self.heap_bytes -= data.heap_bytes();
        let result = change(data);
        self.heap_bytes += data.heap_bytes();
        result
    }

    /// Gives a node other data of the same kind and tag.
    pub(super) fn replace(&mut self, id: NodeId, data: NodeData) {
        let index = self.index.take();
        let old = self.update(id, |old| std::mem::replace(old, data));
        let Some(mut index) = index else { return };
        if let (NodeData::Element(old), Some(new)) = (&old, self.element(id)) {
            if (old.is_shadow_host, old.namespace, old.has_prefix)
                != (new.is_shadow_host, new.namespace, new.has_prefix)
            {
                return;
            }
            if !ids_in(old).eq(ids_in(new)) {
                index.remove_element(id, old);
                index.add_element(id, new);
            }
            index.drop_slots_around(self, id);
        }
        self.index = index.into();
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
        let mut index = self.index.take();
        if let Some(index) = &mut index {
            self.drop_around(index, id);
        }
        self.detach(id);
        let start = freed.len();
        freed.extend(self.subtree(id));
        for &id in &freed[start..] {
            if let Some(index) = &mut index {
                index.remove(self, id);
            }
            self.shadows.unlink(id);
            let node = std::mem::take(self.node_mut(id));
            self.heap_bytes -= node.data.map_or(0, |data| data.heap_bytes());
        }
        self.index = index.map(OnceCell::from).unwrap_or_default();
    }

    /// Drops what the index knows about the neighbours of a node that comes or goes.
    fn drop_around(&self, index: &mut Index, id: NodeId) {
        index.drop_slots_around(self, id);
        if let Some(parent) = self.parent(id).filter(|_| self.text(id).is_none()) {
            index.siblings.get_mut().remove(&parent);
        }
    }

    fn drop_indexes(&mut self, moved: NodeId) {
        self.index.take();
        self.drop_attribute_lists(moved);
        if self.text(moved).is_none() {
            self.order.take();
        }
    }

    pub(super) fn drop_attribute_lists(&mut self, edited: NodeId) {
        self.version += 1;
        if self.text(edited).is_none() {
            self.owners.take();
            self.checked.take();
        }
    }

    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.index()]
    }
}
