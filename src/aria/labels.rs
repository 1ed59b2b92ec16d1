//! Which `label` elements belong to which control. Hosts work this out anew for each control.

use std::cell::RefCell;

use html5ever::{LocalName, local_name};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Aria;
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::Relation;

static INPUT: LocalName = local_name!("input");
/// With `input`, unless it is hidden.
static LABELABLE: [LocalName; 6] = [
    local_name!("button"),
    local_name!("meter"),
    local_name!("output"),
    local_name!("progress"),
    local_name!("select"),
    local_name!("textarea"),
];

pub type Labels = SmallVec<[NodeId; 2]>;

/// By label, the first element inside it that may be its control.
pub(super) type WrappedControls = RefCell<FxHashMap<NodeId, Option<NodeId>>>;

pub(super) fn is_labelable(element: &Element) -> bool {
    if element.is_html(&INPUT) {
        return !element.attribute("type").is_some_and(|it| it.eq_ignore_ascii_case("hidden"));
    }
    LABELABLE.iter().any(|tag| element.is_html(tag)) || element.is_form_associated()
}

/// Safe inside the selector that some hosts build from an id.
fn is_plain_id(id: &str) -> bool {
    id.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '.' | '«' | '»' | ':'))
}

impl Aria<'_> {
    /// The `labels` property, or `None` if the element has none.
    pub fn labels(&self, node: NodeId, element: &Element) -> Option<Labels> {
        let is_control = is_labelable(element) || element.is_html(&INPUT);
        if !is_control {
            return (element.is_custom() && !self.is_browser())
                .then(|| self.host.related(node, Relation::Labels))
                .flatten()
                .map(Labels::from);
        }
        self.host.reads.note(node);
        let standard = self.labels_controlling(node);
        // Hosts disagree on whether the root of a detached tree can be a label.
        let is_certain = !standard.contains(&self.tree.root(node))
            && (self.has_standard_labels() || self.is_plainly_labelled(node, element, &standard));
        if is_certain {
            return Some(standard);
        }
        Some(self.host.related(node, Relation::Labels).map_or(standard, Labels::from))
    }

    /// COMPAT: for its name, an element with a control's tag has labels in any namespace.
    pub(super) fn naming_labels(&self, node: NodeId, element: &Element) -> Option<Labels> {
        let is_foreign_control = element.namespace != Namespace::Html
            && match element.tag() {
                "input" => element.attribute("type") != Some("hidden"),
                _ => LABELABLE.contains(&element.name),
            };
        if is_foreign_control && !self.is_browser() {
            return self.host.related(node, Relation::ForeignLabels).map(Labels::from);
        }
        self.labels(node, element)
    }

    /// The labels whose `control` is this element.
    pub fn labels_controlling(&self, node: NodeId) -> Labels {
        let mut labels = Labels::from(self.labels_naming(node));
        let named = labels.len();
        // What `node` is or is in, and the first element there that may be a control.
        let mut inner =
            (node, self.tree.element(node).filter(|it| self.may_be_control(it)).map(|_| node));
        for label in self.labels_around(node).filter(|&it| self.tree.attribute(it, "for").is_none())
        {
            inner = (label, self.first_wrapped(label, inner.1.map(|first| (inner.0, first))));
            if inner.1.and_then(|it| self.tree.element(it)).is_some_and(is_labelable)
                && inner.1 != Some(node)
            {
                break;
            }
            labels.push(label);
        }
        if labels.len() > named.max(1) {
            self.tree.sort_in_tree_order(&mut labels);
        }
        labels.retain(|label| self.control(*label) == Some(node));
        labels
    }

    /// The labels whose `for` leads to this element.
    fn labels_naming(&self, node: NodeId) -> &[NodeId] {
        let id = self.tree.attribute(node, "id");
        let id = id.filter(|id| self.first_with_id(node, id) == Some(node));
        id.map_or(&[], |id| self.tree.labels_for(self.tree.root(node), id))
    }

    /// Nearest first.
    fn labels_around(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let tree = self.tree;
        let above = tree.ancestors(node).take_while(|&id| tree.is_in_label(id));
        above.filter(|&id| tree.element(id).is_some_and(Element::is_label))
    }

    fn has_standard_labels(&self) -> bool {
        self.is_browser() || self.host.quirks().is_none_or(|quirks| quirks.standard_labels)
    }

    /// No label, or one that is tied in one way: no host gets that wrong.
    fn is_plainly_labelled(&self, node: NodeId, element: &Element, standard: &[NodeId]) -> bool {
        let id = element.attribute("id").unwrap_or_default();
        let is_named = !self.tree.labels_for(self.tree.root(node), id).is_empty();
        // A host that grows its lists keeps one for each id.
        let shares_list = !id.is_empty() && self.host.quirks().is_some_and(|it| it.grows_labels);
        // A name takes a label once, however often it is listed, unless that label refers on.
        let may_repeat = shares_list
            && standard.iter().any(|&it| self.tree.attribute(it, "aria-labelledby").is_some());
        let ties = self.labels_naming(node).len() + self.labels_around(node).take(2).count();
        self.tree.is_in_document(node)
            && !self.tree.has_foreign_label()
            && is_plain_id(id)
            && ties == standard.len()
            && ties <= 1
            && !may_repeat
            && (!(is_named || shares_list)
                || self.tree.elements_with_id(self.tree.root(node), id).len() == 1)
    }

    pub(super) fn first_with_id(&self, label: NodeId, id: &str) -> Option<NodeId> {
        let root = self.tree.root(label);
        let own = (self.tree.attribute(root, "id") == Some(id)).then_some(root);
        own.or_else(|| self.tree.elements_with_id(root, id).first().copied())
    }

    pub(super) fn control(&self, label: NodeId) -> Option<NodeId> {
        let candidate = match self.tree.attribute(label, "for") {
            Some("") => None,
            Some(id) => self.first_with_id(label, id),
            None => self.first_wrapped(label, None),
        }?;
        let element = self.tree.element(candidate)?;
        if self.may_be_custom_control(element) {
            return self.host.related(label, Relation::Control)?.first().copied();
        }
        is_labelable(element).then_some(candidate)
    }

    /// `inner` is a descendant and the first found there, which spares nested labels that search.
    fn first_wrapped(&self, label: NodeId, inner: Option<(NodeId, NodeId)>) -> Option<NodeId> {
        *self.wrapped_controls.borrow_mut().entry(label).or_insert_with(|| {
            self.tree.elements_below(label).find_map(|(id, element)| match inner {
                Some((searched, first)) if searched == id => Some(first),
                _ => self.may_be_control(element).then_some(id),
            })
        })
    }

    fn may_be_control(&self, element: &Element) -> bool {
        is_labelable(element) || self.may_be_custom_control(element)
    }

    fn may_be_custom_control(&self, element: &Element) -> bool {
        element.has_custom_tag() && self.host.quirks().is_some() && !self.is_browser()
    }
}
