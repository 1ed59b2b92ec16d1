//! Which `label` elements belong to which control. Hosts work this out anew for each control.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Aria;
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::Relation;

/// With `input`, unless it is hidden.
const LABELABLE: [&str; 6] = ["button", "meter", "output", "progress", "select", "textarea"];

#[derive(Default)]
pub(super) struct LabelMap {
    by_control: FxHashMap<NodeId, SmallVec<[NodeId; 2]>>,
    /// For hosts that do not follow the standard: how many labels wrap or name each element.
    ties: FxHashMap<NodeId, usize>,
    named_ids: FxHashSet<Box<str>>,
}

pub(super) fn is_labelable(element: &Element) -> bool {
    match element.html_tag() {
        "input" => !element.attribute("type").is_some_and(|it| it.eq_ignore_ascii_case("hidden")),
        tag => LABELABLE.contains(&tag),
    }
}

/// Safe inside the selector that some hosts build from an id.
fn is_plain_id(id: &str) -> bool {
    id.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '.' | '«' | '»' | ':'))
}

impl Aria<'_> {
    /// The `labels` property, or `None` if the element has none.
    pub fn labels(&self, node: NodeId, element: &Element) -> Option<&[NodeId]> {
        let is_control = is_labelable(element) || element.html_tag() == "input";
        if !is_control {
            return (element.is_custom() && !self.is_browser())
                .then(|| self.host.related(node, Relation::Labels))
                .flatten();
        }
        self.host.reads.note(node);
        let standard = self.labels_controlling(node);
        // Hosts disagree on whether the root of a detached tree can be a label.
        let is_certain = !standard.contains(&self.tree.root(node))
            && (self.has_standard_labels() || self.is_plainly_labelled(node, element, standard));
        if is_certain {
            return Some(standard);
        }
        Some(self.host.related(node, Relation::Labels).unwrap_or(standard))
    }

    /// COMPAT: for its name, an element with a control's tag has labels in any namespace.
    pub(super) fn naming_labels(&self, node: NodeId, element: &Element) -> Option<&[NodeId]> {
        let is_foreign_control = element.namespace != Namespace::Html
            && match element.tag() {
                "input" => element.attribute("type") != Some("hidden"),
                tag => LABELABLE.contains(&tag),
            };
        if is_foreign_control && !self.is_browser() {
            return self.host.related(node, Relation::ForeignLabels);
        }
        self.labels(node, element)
    }

    /// The labels whose `control` is this element.
    pub fn labels_controlling(&self, node: NodeId) -> &[NodeId] {
        self.label_map().by_control.get(&node).map_or(&[], |labels| labels)
    }

    fn has_standard_labels(&self) -> bool {
        self.is_browser() || self.host.quirks().is_none_or(|quirks| quirks.standard_labels)
    }

    /// No label, or one that is tied in one way: no host gets that wrong.
    fn is_plainly_labelled(&self, node: NodeId, element: &Element, standard: &[NodeId]) -> bool {
        let map = self.label_map();
        let id = element.attribute("id").unwrap_or_default();
        let is_named = map.named_ids.contains(id);
        // A host that grows its lists keeps one for each id.
        let shares_list = !id.is_empty() && self.host.quirks().is_some_and(|it| it.grows_labels);
        // A name takes a label once, however often it is listed, unless that label refers on.
        let may_repeat = shares_list
            && standard.iter().any(|&it| self.tree.attribute(it, "aria-labelledby").is_some());
        let ties = map.ties.get(&node).copied().unwrap_or_default();
        self.tree.is_in_document(node)
            && !self.tree.has_foreign_label()
            && is_plain_id(id)
            && ties == standard.len()
            && ties <= 1
            && !may_repeat
            && (!(is_named || shares_list)
                || self.tree.elements_with_id(self.tree.root(node), id).len() == 1)
    }

    fn label_map(&self) -> &LabelMap {
        self.label_map.get_or_init(|| {
            let mut map = LabelMap::default();
            let mut wrapped = None;
            for &label in self.tree.labels() {
                if let Some(control) = self.control(label, &mut wrapped) {
                    map.by_control.entry(control).or_default().push(label);
                }
                if !self.has_standard_labels() {
                    let id = self.tree.attribute(label, "for");
                    let named = id.and_then(|id| self.first_with_id(label, id));
                    for node in self.tree.elements_below(label).map(|(id, _)| id).chain(named) {
                        *map.ties.entry(node).or_default() += 1;
                    }
                    map.named_ids.extend(id.map(Box::from));
                }
            }
            map
        })
    }

    pub(super) fn first_with_id(&self, label: NodeId, id: &str) -> Option<NodeId> {
        let root = self.tree.root(label);
        let own = (self.tree.attribute(root, "id") == Some(id)).then_some(root);
        own.or_else(|| self.tree.elements_with_id(root, id).first().copied())
    }

    /// `wrapped` remembers the last search, which spares nested labels from repeating it.
    pub(super) fn control(
        &self,
        label: NodeId,
        wrapped: &mut Option<(NodeId, Option<NodeId>)>,
    ) -> Option<NodeId> {
        let may_be_custom = |it: &Element| {
            it.html_tag().contains('-') && self.host.quirks().is_some() && !self.is_browser()
        };
        let candidate = match (self.tree.attribute(label, "for"), *wrapped) {
            (Some(""), _) => None,
            (Some(id), _) => self.first_with_id(label, id),
            (None, Some((outer, found)))
                if self.tree.contains(outer, label)
                    && found.is_none_or(|found| self.tree.contains(label, found)) =>
            {
                found
            }
            (None, _) => {
                let mut below = self.tree.elements_below(label);
                let found =
                    below.find(|(_, it)| is_labelable(it) || may_be_custom(it)).map(|it| it.0);
                *wrapped = Some((label, found));
                found
            }
        }?;
        let element = self.tree.element(candidate)?;
        if may_be_custom(element) {
            return self.host.related(label, Relation::Control)?.first().copied();
        }
        is_labelable(element).then_some(candidate)
    }
}
