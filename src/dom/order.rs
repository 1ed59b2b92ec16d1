//! Tree order. Adding or removing an element drops it, and one pass over the arena rebuilds it.
//! Questions about a few nodes follow links instead, unless the order is already there.

use std::iter::successors;
use std::ops::Range;

use super::{NodeId, Tree};

/// Up to this many nodes are sorted by their paths from the root.
const FEW_NODES: usize = 8;
/// An ancestor is sought this far up by following links.
const FEW_LEVELS: usize = 64;

#[derive(Debug)]
pub(super) struct Order {
    /// Every node but text.
    nodes: Vec<NodeId>,
    /// By node, the positions of the node and all below it.
    ranges: Vec<Range<u32>>,
}

impl Order {
    fn build(tree: &Tree) -> Self {
        let all = tree.roots().flat_map(|root| tree.subtree(root));
        let nodes: Vec<_> = all.filter(|&id| tree.text(id).is_none()).collect();
        let mut ranges = vec![0..0; tree.nodes.len()];
        for (position, &id) in nodes.iter().enumerate().rev() {
            let start = u32::try_from(position).expect("fewer than 2^32 nodes");
            let end = ranges[id.index()].end.max(start + 1);
            ranges[id.index()] = start..end;
            if let Some(parent) = tree.parent(id) {
                let above = &mut ranges[parent.index()];
                above.end = above.end.max(end);
            }
        }
        Self { nodes, ranges }
    }
}

impl Tree {
    fn order(&self) -> &Order {
        self.order.get_or_init(|| Order::build(self))
    }

    /// A text node has its parent's.
    fn range(&self, id: NodeId) -> Range<u32> {
        let listed = if self.text(id).is_some() { self.parent(id) } else { Some(id) };
        listed.map_or(0..0, |id| self.order().ranges[id.index()].clone())
    }

    fn range_below(&self, id: NodeId) -> Range<u32> {
        let range = self.range(id);
        if self.text(id).is_some() { 0..0 } else { range.start + 1..range.end }
    }

    /// Every node of the forest but text, in tree order.
    pub fn in_order(&self) -> &[NodeId] {
        &self.order().nodes
    }

    /// The nodes below `root` that are not text. Reading this list is several times quicker than
    /// following links, but it is `None` where building it could cost more than that saves.
    pub fn indexed_descendants(&self, root: NodeId) -> Option<&[NodeId]> {
        let is_near_top = self.ancestors(root).nth(1).is_none();
        (self.order.get().is_some() || (is_near_top && self.is_in_document(root))).then(|| {
            let Range { start, end } = self.range_below(root);
            &self.in_order()[start as usize..end as usize]
        })
    }

    /// The element's position in tree order.
    pub fn position(&self, id: NodeId) -> u32 {
        self.range(id).start
    }

    /// Whether `id` is `ancestor` or below it.
    pub fn contains(&self, ancestor: NodeId, id: NodeId) -> bool {
        if self.order.get().is_none() {
            let mut upwards = successors(Some(id), |&it| self.parent(it));
            let is_found = upwards.by_ref().take(FEW_LEVELS).any(|it| it == ancestor);
            if is_found || upwards.next().is_none() {
                return is_found;
            }
        }
        let range = self.range(id);
        ancestor == id
            || (self.text(ancestor).is_none()
                && !range.is_empty()
                && self.range(ancestor).contains(&range.start))
    }

    /// The part of a list in tree order that is below `scope`.
    pub fn those_below<'a>(&self, scope: NodeId, sorted: &'a [NodeId]) -> &'a [NodeId] {
        let range = self.range_below(scope);
        let before = |position| sorted.partition_point(|&id| self.position(id) < position);
        &sorted[before(range.start)..before(range.end)]
    }

    /// For elements of one tree.
    pub fn sort_in_tree_order(&self, elements: &mut [NodeId]) {
        if elements.len() > FEW_NODES || self.order.get().is_some() {
            return elements.sort_unstable_by_key(|&id| self.position(id));
        }
        elements.sort_by_cached_key(|&id| {
            let upwards = successors(Some(id), |&it| self.parent_element(it));
            let mut path: Vec<_> = upwards.map(|it| self.sibling_position(it).from_start).collect();
            path.reverse();
            path
        });
    }

    /// Every element of the forest that has `aria-owns`, in tree order.
    pub fn aria_owners(&self) -> &[NodeId] {
        self.owners.get_or_init(|| {
            let all = self.in_order().iter().copied();
            all.filter(|&id| self.attribute(id, "aria-owns").is_some()).collect()
        })
    }
}
