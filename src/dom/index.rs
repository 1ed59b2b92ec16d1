//! Look-ups by id and by position. One pass over the arena rebuilds them, which costs less than
//! keeping them in tree order through every edit. They leave out text, and so outlive edits to it.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{NodeData, NodeId, Tree};

#[derive(Debug, Default)]
pub(super) struct Index {
    infos: Vec<NodeInfo>,
    /// Every node but text, in tree order.
    order: Vec<NodeId>,
    by_id: FxHashMap<Box<str>, SmallVec<[NodeId; 2]>>,
    labels: Vec<NodeId>,
    has_foreign_label: bool,
    /// The inputs that the markup checks and the options that it selects.
    pub checked: OnceCell<FxHashSet<NodeId>>,
}

#[derive(Clone, Debug, Default)]
struct NodeInfo {
    root: Option<NodeId>,
    /// The positions in tree order of the node and all below it.
    range: Range<u32>,
    in_shadow_host: bool,
}

impl Index {
    fn build(tree: &Tree) -> Self {
        let mut index =
            Self { infos: vec![NodeInfo::default(); tree.nodes.len()], ..Self::default() };
        let ids = (0..tree.nodes.len()).map(NodeId::from_index);
        for root in ids.filter(|&id| tree.parent(id).is_none() && tree.exists(id)) {
            for id in tree.subtree(root).filter(|&id| tree.text(id).is_none()) {
                index.add(tree, id, root);
            }
        }
        for &id in index.order.iter().rev() {
            if let Some(parent) = tree.parent(id) {
                let end = index.infos[id.index()].range.end;
                let range = &mut index.infos[parent.index()].range;
                range.end = range.end.max(end);
            }
        }
        index
    }

    fn add(&mut self, tree: &Tree, id: NodeId, root: NodeId) {
        let position = u32::try_from(self.order.len()).expect("fewer than 2^32 nodes");
        self.order.push(id);
        let mut in_shadow_host =
            tree.parent(id).is_some_and(|parent| self.infos[parent.index()].in_shadow_host);
        if let Some(element) = tree.element(id) {
            in_shadow_host |= element.is_shadow_host;
            if let Some(value) = element.attribute("id") {
                self.by_id.entry(value.into()).or_default().push(id);
            }
            if element.html_tag() == "label" {
                self.labels.push(id);
            } else {
                self.has_foreign_label |= element.has_tag_name("label");
            }
        }
        self.infos[id.index()] =
            NodeInfo { root: Some(root), range: position..position + 1, in_shadow_host };
    }
}

impl Tree {
    pub(super) fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::build(self))
    }

    /// A text node is not indexed, and gets its parent's entry.
    fn info(&self, id: NodeId) -> &NodeInfo {
        const DETACHED: &NodeInfo = &NodeInfo { root: None, range: 0..0, in_shadow_host: false };
        let indexed = if self.text(id).is_some() { self.parent(id) } else { Some(id) };
        indexed.map_or(DETACHED, |id| &self.index().infos[id.index()])
    }

    fn range_below(&self, id: NodeId) -> Range<u32> {
        let range = &self.info(id).range;
        if self.text(id).is_some() { 0..0 } else { range.start + 1..range.end }
    }

    /// The nodes below `root` that are not text. Reading this list is several times quicker than
    /// following links, but it is `None` where building it could cost more than that saves.
    pub fn indexed_descendants(&self, root: NodeId) -> Option<&[NodeId]> {
        let is_near_top = self.ancestors(root).nth(1).is_none();
        (is_near_top || self.index.get().is_some()).then(|| {
            let Range { start, end } = self.range_below(root);
            &self.index().order[start as usize..end as usize]
        })
    }

    pub fn root(&self, id: NodeId) -> NodeId {
        self.info(id).root.unwrap_or(id)
    }

    /// The element's position in tree order.
    pub fn position(&self, id: NodeId) -> u32 {
        self.info(id).range.start
    }

    pub fn is_in_document(&self, id: NodeId) -> bool {
        matches!(self.data(self.root(id)), NodeData::Document)
    }

    /// Whether the node or one of its ancestors has a shadow root.
    pub fn is_in_shadow_host(&self, id: NodeId) -> bool {
        self.info(id).in_shadow_host
    }

    /// Whether `id` is `ancestor` or below it.
    pub fn contains(&self, ancestor: NodeId, id: NodeId) -> bool {
        let is_below = || self.info(ancestor).range.contains(&self.info(id).range.start);
        ancestor == id
            || (self.text(ancestor).is_none() && self.info(id).root.is_some() && is_below())
    }

    /// The elements below `scope` that have this id, in tree order.
    pub fn elements_with_id(&self, scope: NodeId, value: &str) -> &[NodeId] {
        let all = self.index().by_id.get(value).map_or(&[][..], |found| found);
        let range = self.range_below(scope);
        let before = |position| all.partition_point(|&id| self.info(id).range.start < position);
        &all[before(range.start)..before(range.end)]
    }

    /// Whether the forest has a `label` outside HTML.
    pub fn has_foreign_label(&self) -> bool {
        self.index().has_foreign_label
    }

    /// Every element of the forest that has `aria-owns`, in tree order.
    pub fn aria_owners(&self) -> &[NodeId] {
        self.owners.get_or_init(|| {
            let ids = (0..self.nodes.len()).map(NodeId::from_index);
            let mut owners: Vec<_> = ids
                .filter(|&id| self.exists(id) && self.attribute(id, "aria-owns").is_some())
                .collect();
            owners.sort_unstable_by_key(|&id| self.info(id).range.start);
            owners
        })
    }

    /// Every HTML `label` of the forest, in tree order.
    pub fn labels(&self) -> &[NodeId] {
        &self.index().labels
    }
}
