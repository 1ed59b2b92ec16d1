//! Carries out html5ever's tree operations on the arena, and enforces the limits as it goes.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::iter::successors;

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::StrTendril;
use html5ever::{ExpandedName, LocalName, QualName, ns};
use rustc_hash::{FxHashMap, FxHashSet};

use super::limits::{Excess, Limits};
use super::packed_attributes::PackedAttributes;
use super::{Markup, Parsed};
use crate::dom::{Attribute, Element, Namespace, NodeData, NodeId, Tree};

/// Carries its name, which the tree builder reads far more often than anything else.
#[derive(Clone)]
pub struct Handle {
    id: NodeId,
    namespace: html5ever::Namespace,
    name: LocalName,
}

impl Handle {
    fn unnamed(id: NodeId) -> Self {
        Self { id, namespace: ns!(), name: LocalName::default() }
    }
}

#[derive(Default)]
struct PartialDocument {
    tree: Tree,
    markup: Markup,
    template_of_content: FxHashMap<NodeId, NodeId>,
    integration_points: FxHashSet<NodeId>,
    /// The element inserted last, after its ancestors. Emptied when nodes move.
    path: Vec<NodeId>,
    weight: usize,
}

impl PartialDocument {
    /// The depth of an element that has just been put into `parent`.
    fn record_insertion(&mut self, parent: NodeId, child: NodeId) -> usize {
        let parent = self.template_or_self(parent);
        while self.path.pop_if(|last| *last != parent).is_some() {}
        if self.path.is_empty() {
            self.path =
                successors(Some(parent), |&id| Some(self.template_or_self(self.tree.parent(id)?)))
                    .collect();
            self.path.reverse();
        }
        self.path.push(child);
        // The document is on the path, and does not count as a level.
        self.path.len() - 1
    }

    /// The `template` if this is its content, and else the node itself.
    fn template_or_self(&self, id: NodeId) -> NodeId {
        self.template_of_content.get(&id).copied().unwrap_or(id)
    }
}

pub struct Sink {
    partial: RefCell<PartialDocument>,
    document: NodeId,
    limits: Limits,
    weight_allowed: usize,
    pub packed_attributes: RefCell<PackedAttributes>,
    pub line: Cell<u32>,
    /// The first limit that was passed, and on which line. The parser should stop.
    pub excess: Cell<Option<(Excess, u32)>>,
}

fn convert(attribute: html5ever::Attribute) -> Attribute {
    let name = match attribute.name.prefix.filter(|prefix| !prefix.is_empty()) {
        Some(prefix) => format!("{}:{}", &*prefix, &*attribute.name.local).into(),
        None => attribute.name.local,
    };
    Attribute { name, value: (&*attribute.value).into() }
}

impl Sink {
    pub fn new(limits: Limits, page_bytes: usize) -> Self {
        let mut partial = PartialDocument::default();
        let document = partial.tree.create(NodeData::Document);
        partial.markup.lines.push(1);
        Self {
            partial: RefCell::new(partial),
            document,
            limits,
            weight_allowed: limits.weight_allowed(page_bytes),
            packed_attributes: RefCell::default(),
            line: Cell::new(1),
            excess: Cell::new(None),
        }
    }

    pub fn refuse(&self, excess: Excess) {
        self.excess.set(self.excess.get().or(Some((excess, self.line.get()))));
    }

    fn create(&self, partial: &mut PartialDocument, data: NodeData) -> NodeId {
        partial.markup.lines.push(self.line.get());
        partial.tree.create(data)
    }

    fn insert(&self, parent: NodeId, before: Option<NodeId>, child: NodeOrText<Handle>) {
        let partial = &mut *self.partial.borrow_mut();
        let previous = |tree: &Tree| match before {
            Some(next) => tree.previous_sibling(next),
            None => tree.last_child(parent),
        };
        match child {
            NodeOrText::AppendText(text) => {
                let previous = previous(&partial.tree);
                if let Some(previous) = previous.filter(|&id| partial.tree.text(id).is_some()) {
                    partial.tree.update(previous, |data| {
                        if let NodeData::Text(existing) = data {
                            existing.push_str(&text);
                        }
                    });
                } else {
                    let id = self.create(partial, NodeData::Text((&*text).into()));
                    partial.tree.insert(id, parent, previous);
                }
            }
            NodeOrText::AppendNode(Handle { id, name, .. }) => {
                let is_move = partial.tree.parent(id).or(partial.tree.first_child(id)).is_some();
                if is_move {
                    partial.tree.detach(id);
                    partial.path.clear();
                }
                partial.tree.insert(id, parent, previous(&partial.tree));
                // The adoption agency algorithm moves nodes to repair misnested tags, but never
                // deeper than they were.
                if !is_move
                    && !name.is_empty()
                    && partial.record_insertion(parent, id) > self.limits.depth
                {
                    self.refuse(Excess::Depth);
                }
            }
        }
    }
}

impl TreeSink for Sink {
    type Handle = Handle;
    type Output = Parsed;
    type ElemName<'a> = ExpandedName<'a>;

    fn finish(self) -> Parsed {
        let PartialDocument { tree, markup, .. } = self.partial.into_inner();
        Parsed { tree, markup, ..Parsed::default() }
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn set_quirks_mode(&self, _: QuirksMode) {}

    fn get_document(&self) -> Handle {
        Handle::unnamed(self.document)
    }

    fn elem_name<'a>(&'a self, target: &'a Handle) -> ExpandedName<'a> {
        ExpandedName { ns: &target.namespace, local: &target.name }
    }

    fn same_node(&self, x: &Handle, y: &Handle) -> bool {
        x.id == y.id
    }

    fn create_element(
        &self,
        name: QualName,
        attributes: Vec<html5ever::Attribute>,
        flags: ElementFlags,
    ) -> Handle {
        let partial = &mut *self.partial.borrow_mut();
        let attributes = self.packed_attributes.borrow().unpack(attributes);
        partial.weight += 64 + attributes.iter().map(|it| 24 + it.value.len()).sum::<usize>();
        if partial.weight > self.weight_allowed {
            self.refuse(Excess::Growth);
        }
        let namespace = match name.ns {
            ns!(svg) => Namespace::Svg,
            ns!(mathml) => Namespace::MathMl,
            ns!(html) => Namespace::Html,
            _ => Namespace::Other,
        };
        // A new list, as collecting in place would keep or shrink the parser's larger one.
        let mut converted = Vec::with_capacity(attributes.len());
        converted.extend(attributes.into_iter().map(convert));
        let element = Element::new(name.local.clone(), namespace, converted);
        let id = self.create(partial, NodeData::Element(element));
        if flags.template {
            let content = self.create(partial, NodeData::Fragment);
            partial.markup.templates.insert(id, content);
            partial.template_of_content.insert(content, id);
        }
        if flags.mathml_annotation_xml_integration_point {
            partial.integration_points.insert(id);
        }
        Handle { id, namespace: name.ns, name: name.local }
    }

    fn create_comment(&self, text: StrTendril) -> Handle {
        Handle::unnamed(self.create(&mut self.partial.borrow_mut(), NodeData::Comment(text.into())))
    }

    fn create_pi(&self, _: StrTendril, _: StrTendril) -> Handle {
        unreachable!("only XML has processing instructions")
    }

    fn append_doctype_to_document(&self, name: StrTendril, _: StrTendril, _: StrTendril) {
        let partial = &mut *self.partial.borrow_mut();
        let id = self.create(partial, NodeData::Doctype(name.into()));
        partial.tree.append(id, self.document);
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        self.insert(parent.id, None, child);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        let parent = self.partial.borrow().tree.parent(sibling.id);
        self.insert(parent.expect("the sibling has a parent"), Some(sibling.id), child);
    }

    fn append_based_on_parent_node(
        &self,
        element: &Handle,
        previous: &Handle,
        child: NodeOrText<Handle>,
    ) {
        let parent = self.partial.borrow().tree.parent(element.id);
        self.insert(parent.unwrap_or(previous.id), parent.and(Some(element.id)), child);
    }

    fn add_attrs_if_missing(&self, target: &Handle, attributes: Vec<html5ever::Attribute>) {
        let tree = &mut self.partial.borrow_mut().tree;
        let present = tree.element(target.id).map_or(&[][..], |element| &element.attributes);
        let is_missing = |new: &Attribute| present.iter().all(|it| it.name != new.name);
        let missing: Vec<_> = attributes.into_iter().map(convert).filter(is_missing).collect();
        if missing.is_empty() {
            return;
        }
        tree.update(target.id, |data| {
            let NodeData::Element(element) = data else { return };
            element.attributes.extend(missing);
            if element.attributes.len() > self.limits.attributes {
                self.refuse(Excess::Attributes);
            }
        });
    }

    fn remove_from_parent(&self, target: &Handle) {
        let partial = &mut *self.partial.borrow_mut();
        partial.tree.detach(target.id);
        partial.path.clear();
    }

    fn reparent_children(&self, node: &Handle, new_parent: &Handle) {
        let partial = &mut *self.partial.borrow_mut();
        while let Some(child) = partial.tree.first_child(node.id) {
            partial.tree.detach(child);
            partial.tree.append(child, new_parent.id);
        }
        partial.path.clear();
    }

    fn get_template_contents(&self, target: &Handle) -> Handle {
        Handle::unnamed(self.partial.borrow().markup.templates[&target.id])
    }

    fn is_mathml_annotation_xml_integration_point(&self, handle: &Handle) -> bool {
        self.partial.borrow().integration_points.contains(&handle.id)
    }

    // They stay templates until the page is complete.
    fn allow_declarative_shadow_roots(&self, _: &Handle) -> bool {
        false
    }
}
