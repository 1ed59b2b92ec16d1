//! Look-ups by root, by id and by what refers to an id. They are built on first use and then follow
//! the host's edits, so a query after an edit does not pay for the whole page.

use std::borrow::Cow;
use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::flat::Slots;
use super::siblings::SiblingPositions;
use super::{Element, NodeData, NodeId, Tree};

#[derive(Debug, Default)]
pub(super) struct Index {
    infos: Vec<NodeInfo>,
    /// By root, attribute and the id that it holds.
    holders: FxHashMap<(NodeId, IdAttribute), FxHashMap<Box<str>, Holders>>,
    foreign_labels: usize,
    /// By shadow root.
    pub slots: FxHashMap<NodeId, OnceCell<Slots>>,
    pub siblings: SiblingPositions,
}

#[derive(Clone, Copy, Debug, Default)]
struct NodeInfo {
    root: Option<NodeId>,
    in_shadow_host: bool,
    in_label: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum IdAttribute {
    Id,
    /// An id that has capitals, filed in lowercase.
    LowercasedId,
    LabelFor,
    AriaOwns,
}

#[derive(Debug)]
enum Holders {
    One([NodeId; 1]),
    /// With the same elements in tree order.
    Many(Box<(FxHashSet<NodeId>, OnceCell<Vec<NodeId>>)>),
}

impl Holders {
    fn insert(&mut self, id: NodeId) {
        match self {
            Self::One([only]) if *only == id => {}
            Self::One([only]) => {
                *self = Self::Many(Box::new(([*only, id].into_iter().collect(), OnceCell::new())));
            }
            Self::Many(many) => {
                many.0.insert(id);
                many.1.take();
            }
        }
    }

    /// Returns whether none is left.
    fn remove(&mut self, id: NodeId) -> bool {
        match self {
            Self::One([only]) => *only == id,
            Self::Many(many) => {
                many.0.remove(&id);
                many.1.take();
                many.0.is_empty()
            }
        }
    }
}

pub(super) fn ids_in(element: &Element) -> impl Iterator<Item = (IdAttribute, Cow<'_, str>)> {
    let target = element.attribute("for").filter(|_| element.is_label());
    let owned = element.attribute("aria-owns").unwrap_or_default().split_ascii_whitespace();
    let own = element.attribute("id");
    let lowercased = own.filter(|id| id.contains(char::is_uppercase)).map(str::to_lowercase);
    (own.map(|id| (IdAttribute::Id, id.into())).into_iter())
        .chain(lowercased.map(|id| (IdAttribute::LowercasedId, id.into())))
        .chain(target.map(|id| (IdAttribute::LabelFor, id.into())))
        .chain(owned.map(|id| (IdAttribute::AriaOwns, id.into())))
}

fn is_foreign_label(element: &Element) -> bool {
    !element.is_label() && element.has_tag_name("label")
}

impl Index {
    fn build(tree: &Tree) -> Self {
        let mut index = Self::default();
        index.slots.extend(tree.shadow_roots().map(|root| (root, OnceCell::new())));
        for id in tree.roots().flat_map(|root| tree.subtree(root)) {
            index.add(tree, id);
        }
        index
    }

    /// Comes after the node's parent has been added.
    pub fn add(&mut self, tree: &Tree, id: NodeId) {
        self.infos.resize(tree.nodes.len(), NodeInfo::default());
        let own = NodeInfo { root: Some(id), ..NodeInfo::default() };
        let mut info = tree.parent(id).map_or(own, |parent| self.infos[parent.index()]);
        let element = tree.element(id);
        info.in_shadow_host |= element.is_some_and(|it| it.is_shadow_host);
        info.in_label |= element.is_some_and(Element::is_label);
        self.infos[id.index()] = info;
        if let Some(element) = element {
            self.add_element(id, element);
        }
    }

    /// Comes before the node is freed.
    pub fn remove(&mut self, tree: &Tree, id: NodeId) {
        self.slots.remove(&id);
        self.siblings.get_mut().remove(&id);
        if let Some(element) = tree.element(id) {
            self.remove_element(id, element);
        }
    }

    pub fn add_element(&mut self, id: NodeId, element: &Element) {
        for (attribute, value) in ids_in(element) {
            let by_value = self.holders.entry((self.root(id), attribute)).or_default();
            by_value
                .entry(value.into())
                .and_modify(|it| it.insert(id))
                .or_insert(Holders::One([id]));
        }
        self.foreign_labels += usize::from(is_foreign_label(element));
    }

    pub fn remove_element(&mut self, id: NodeId, element: &Element) {
        for (attribute, value) in ids_in(element) {
            let key = (self.root(id), attribute);
            let Some(by_value) = self.holders.get_mut(&key) else { continue };
            if by_value.get_mut(&*value).is_some_and(|it| it.remove(id)) {
                by_value.remove(&*value);
            }
            if by_value.is_empty() {
                self.holders.remove(&key);
            }
        }
        self.foreign_labels -= usize::from(is_foreign_label(element));
    }

    /// Drops the slot assignments that an edit of this node could change.
    pub fn drop_slots_around(&mut self, tree: &Tree, id: NodeId) {
        if self.slots.is_empty() {
            return;
        }
        let of_parent = tree.parent(id).and_then(|parent| tree.shadow_root(parent));
        for root in of_parent.into_iter().chain([self.root(id)]) {
            self.slots.get_mut(&root).map(OnceCell::take);
        }
    }

    fn root(&self, id: NodeId) -> NodeId {
        self.infos[id.index()].root.unwrap_or(id)
    }
}

impl Tree {
    pub(super) fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::build(self))
    }

    pub fn root(&self, id: NodeId) -> NodeId {
        self.index().root(id)
    }

    pub fn is_in_document(&self, id: NodeId) -> bool {
        matches!(self.data(self.root(id)), NodeData::Document)
    }

    /// Whether the node or one of its ancestors has a shadow root.
    pub fn is_in_shadow_host(&self, id: NodeId) -> bool {
        self.expect_whole_upwards(id);
        self.index().infos[id.index()].in_shadow_host
    }

    /// In tree order.
    fn holders(&self, root: NodeId, attribute: IdAttribute, value: &str) -> &[NodeId] {
        match self.index().holders.get(&(root, attribute)).and_then(|it| it.get(value)) {
            None => &[],
            Some(Holders::One(only)) => only,
            Some(Holders::Many(many)) => many.1.get_or_init(|| {
                let mut all: Vec<_> = many.0.iter().copied().collect();
                self.sort_in_tree_order(&mut all);
                all
            }),
        }
    }

    /// The elements below `scope` that have this id, in tree order.
    pub fn elements_with_id(&self, scope: NodeId, value: &str) -> &[NodeId] {
        let root = self.root(scope);
        match self.holders(root, IdAttribute::Id, value) {
            all if scope == root => all.strip_prefix(&[root]).unwrap_or(all),
            all @ &[only] if only != scope && self.contains(scope, only) => all,
            [] | [_] => &[],
            all => self.those_below(scope, all),
        }
    }

    /// Whether the node's tree has an id that differs from this one only in case.
    pub fn has_id_in_other_case(&self, node: NodeId, value: &str) -> bool {
        let count = |attribute, value| self.holders(self.root(node), attribute, value).len();
        let lowercase = value.to_lowercase();
        count(IdAttribute::Id, &lowercase) + count(IdAttribute::LowercasedId, &lowercase)
            > count(IdAttribute::Id, value)
    }

    /// The HTML `label` elements of a root's tree whose `for` is this id, in tree order.
    pub fn labels_for(&self, root: NodeId, id: &str) -> &[NodeId] {
        self.holders(root, IdAttribute::LabelFor, id)
    }

    /// The elements of a root's tree whose `aria-owns` lists this id, in tree order.
    pub fn aria_owners_of(&self, root: NodeId, id: &str) -> &[NodeId] {
        self.holders(root, IdAttribute::AriaOwns, id)
    }

    /// Whether the node or one of its ancestors is an HTML `label`.
    pub fn is_in_label(&self, id: NodeId) -> bool {
        self.index().infos[id.index()].in_label
    }

    /// Whether the forest has a `label` outside HTML.
    pub fn has_foreign_label(&self) -> bool {
        self.index().foreign_labels > 0
    }
}
