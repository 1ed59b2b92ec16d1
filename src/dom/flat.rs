//! Open shadow roots, slots, and the flat tree that a browser renders.
//!
//! A shadow root is a root of the forest with a link to its host, so the ordinary walks and
//! look-ups stay inside one tree, as the DOM's do.

use std::cell::OnceCell;
use std::iter::{from_fn, successors};

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::{NodeId, Tree};

#[derive(Debug, Default)]
pub(super) struct ShadowLinks {
    roots: FxHashMap<NodeId, NodeId>,
    hosts: FxHashMap<NodeId, NodeId>,
}

/// Those of one shadow root.
#[derive(Debug, Default)]
pub(super) struct Slots {
    slot_of: FxHashMap<NodeId, NodeId>,
    assigned: FxHashMap<NodeId, Vec<NodeId>>,
}

impl ShadowLinks {
    /// Breaks the link of which this node is one end.
    pub fn unlink(&mut self, id: NodeId) {
        if let Some(root) = self.roots.remove(&id) {
            self.hosts.remove(&root);
        } else if let Some(host) = self.hosts.remove(&id) {
            self.roots.remove(&host);
        }
    }
}

impl Tree {
    /// Makes a fragment the shadow root of an element that is not inside it.
    pub fn attach_shadow(&mut self, host: NodeId, root: NodeId) {
        self.drop_attribute_lists(host);
        if let Some(index) = self.index.get_mut() {
            index.slots.insert(root, OnceCell::new());
        }
        self.shadows.unlink(host);
        self.shadows.unlink(root);
        self.shadows.roots.insert(host, root);
        self.shadows.hosts.insert(root, host);
    }

    pub fn has_shadow_roots(&self) -> bool {
        !self.shadows.roots.is_empty()
    }

    pub(super) fn shadow_roots(&self) -> impl Iterator<Item = NodeId> {
        self.shadows.hosts.keys().copied()
    }

    pub fn shadow_root(&self, host: NodeId) -> Option<NodeId> {
        self.shadows.roots.get(&host).copied()
    }

    pub fn shadow_host(&self, root: NodeId) -> Option<NodeId> {
        self.shadows.hosts.get(&root).copied()
    }

    /// As `root`, but goes on through shadow hosts.
    pub fn outermost_root(&self, id: NodeId) -> NodeId {
        let outer = |&root: &NodeId| Some(self.root(self.shadow_host(root)?));
        successors(Some(self.root(id)), outer).last().unwrap_or(id)
    }

    pub fn assigned_slot(&self, id: NodeId) -> Option<NodeId> {
        self.slots(self.shadow_root(self.parent(id)?)?)?.slot_of.get(&id).copied()
    }

    pub fn assigned_nodes(&self, slot: NodeId) -> &[NodeId] {
        let is_slot =
            self.has_shadow_roots() && self.element(slot).is_some_and(|it| it.html_tag() == "slot");
        let slots = is_slot.then(|| self.slots(self.root(slot))).flatten();
        slots.and_then(|it| it.assigned.get(&slot)).map_or(&[], |nodes| nodes)
    }

    /// The element that a node inherits from: its slot, its shadow host or its parent.
    pub fn flat_parent(&self, id: NodeId) -> Option<NodeId> {
        if !self.has_shadow_roots() {
            return self.parent_element(id);
        }
        let host = || self.shadow_host(self.parent(id).unwrap_or(id));
        self.assigned_slot(id).or_else(|| self.parent_element(id)).or_else(host)
    }

    /// Nearest first.
    pub fn flat_ancestors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self.flat_parent(id), |&parent| self.flat_parent(parent))
    }

    /// Whether this is a shadow host's child with no slot, or the fallback content of a filled
    /// slot.
    pub fn is_unslotted(&self, id: NodeId) -> bool {
        self.has_shadow_roots()
            && self.assigned_slot(id).is_none()
            && self.parent(id).is_some_and(|parent| self.renders_other_children(parent))
    }

    /// The children that are rendered.
    pub fn flat_children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let assigned = self.assigned_nodes(id);
        let own = self.children(self.shadow_root(id).unwrap_or(id));
        own.take_while(|_| assigned.is_empty()).chain(assigned.iter().copied())
    }

    /// The node and all whose `flat_ancestors` include it, in the order of rendering. Unslotted
    /// nodes follow their rendered siblings.
    pub fn flat_subtree(&self, root: NodeId) -> impl Iterator<Item = NodeId> {
        let mut plain = (!self.has_shadow_roots()).then(|| self.subtree(root));
        let mut pending: SmallVec<[NodeId; 4]> = smallvec![root];
        from_fn(move || {
            if let Some(plain) = &mut plain {
                return plain.next();
            }
            let id = pending.pop()?;
            let start = pending.len();
            pending.extend(self.flat_children(id));
            if self.renders_other_children(id) {
                pending.extend(self.children(id).filter(|&it| self.assigned_slot(it).is_none()));
            }
            pending[start..].reverse();
            Some(id)
        })
    }

    fn renders_other_children(&self, id: NodeId) -> bool {
        self.shadow_root(id).is_some() || !self.assigned_nodes(id).is_empty()
    }

    /// <https://dom.spec.whatwg.org/#find-a-slot>
    fn slots(&self, root: NodeId) -> Option<&Slots> {
        let host = self.shadow_host(root)?;
        Some(self.index().slots.get(&root)?.get_or_init(|| {
            let mut slots = Slots::default();
            let mut by_name = FxHashMap::default();
            for (id, slot) in self.elements_below(root).filter(|it| it.1.html_tag() == "slot") {
                by_name.entry(slot.attribute("name").unwrap_or_default()).or_insert(id);
            }
            for child in self.children(host) {
                let name = self.attribute(child, "slot").unwrap_or_default();
                if let Some(&slot) = by_name.get(name) {
                    slots.slot_of.insert(child, slot);
                    slots.assigned.entry(slot).or_default().push(child);
                }
            }
            slots
        }))
    }
}
