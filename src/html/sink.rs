//! Carries out html5ever's tree operations on the arena, and watches the limits as it goes.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::iter::successors;

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::StrTendril;
use html5ever::{ExpandedName, LocalName, QualName, ns};
use rustc_hash::{FxHashMap, FxHashSet};

use super::bundles::Bundles;
use super::limits::{Excess, Limits};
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
struct Draft {
    tree: Tree,
    markup: Markup,
    template_of_content: FxHashMap<NodeId, NodeId>,
    integration_points: FxHashSet<NodeId>,
    /// The element inserted last, after its ancestors. Emptied when nodes move.
    path: Vec<NodeId>,
    weight: usize,
}

impl Draft {
    /// The depth of an element that has just been put into `parent`.
    fn descend(&mut self, parent: NodeId, child: NodeId) -> usize {
        let parent = self.owner(parent);
        while self.path.pop_if(|last| *last != parent).is_some() {}
        if self.path.is_empty() {
            self.path =
                successors(Some(parent), |&id| Some(self.owner(self.tree.parent(id)?))).collect();
            self.path.reverse();
        }
        self.path.push(child);
        // The document is on the path, and is no level.
        self.path.len() - 1
    }

    /// The `template` if this is its content, and else the node itself.
    fn owner(&self, id: NodeId) -> NodeId {
        self.template_of_content.get(&id).copied().unwrap_or(id)
    }
}

pub struct Sink {
    draft: RefCell<Draft>,
    document: NodeId,
    limits: Limits,
    weight_allowed: usize,
    pub bundles: RefCell<Bundles>,
    pub line: Cell<u32>,
    /// The first limit that was passed, and on which line. The parser should stop.
    pub excess: Cell<Option<(Excess, u32)>>,
}

fn convert(attribute: html5ever::Attribute) -> Attribute {
    let name = match attribute.name.prefix.filter(|prefix| !prefix.is_empty()) {
        Some(prefix) => format!("{}:{}", &*prefix, &*attribute.name.local).into(),
        None => attribute.name.local,
    };
    Attribute { name, value: Box::from(&*attribute.value) }
}

impl Sink {
    pub fn new(limits: Limits, page_bytes: usize) -> Self {
        let mut draft = Draft::default();
        let document = draft.tree.create(NodeData::Document);
        draft.markup.lines.push(1);
        Self {
            draft: RefCell::new(draft),
            document,
            limits,
            weight_allowed: limits.weight_allowed(page_bytes),
            bundles: RefCell::default(),
            line: Cell::new(1),
            excess: Cell::new(None),
        }
    }

    pub fn refuse(&self, excess: Excess) {
        self.excess.set(self.excess.get().or(Some((excess, self.line.get()))));
    }

    fn create(&self, draft: &mut Draft, data: NodeData) -> NodeId {
        draft.markup.lines.push(self.line.get());
        draft.tree.create(data)
    }

    fn insert(&self, parent: NodeId, before: Option<NodeId>, child: NodeOrText<Handle>) {
        let draft = &mut *self.draft.borrow_mut();
        let previous = |tree: &Tree| match before {
            Some(next) => tree.previous_sibling(next),
            None => tree.last_child(parent),
        };
        match child {
            NodeOrText::AppendText(text) => {
                let previous = previous(&draft.tree);
                if let Some(previous) = previous.filter(|&id| draft.tree.text(id).is_some()) {
                    draft.tree.update(previous, |data| {
                        if let NodeData::Text(existing) = data {
                            existing.push_str(&text);
                        }
                    });
                } else {
                    let id = self.create(draft, NodeData::Text(String::from(&*text)));
                    draft.tree.insert(id, parent, previous);
                }
            }
            NodeOrText::AppendNode(Handle { id, name, .. }) => {
                let is_move = draft.tree.parent(id).or(draft.tree.first_child(id)).is_some();
                if is_move {
                    draft.tree.detach(id);
                    draft.path.clear();
                }
                draft.tree.insert(id, parent, previous(&draft.tree));
                // A move, which mends misnested tags, takes nothing deeper than it was.
                if !is_move && !name.is_empty() && draft.descend(parent, id) > self.limits.depth {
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
        let Draft { tree, markup, .. } = self.draft.into_inner();
        Parsed { tree, markup }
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
        let draft = &mut *self.draft.borrow_mut();
        let attributes = self.bundles.borrow().unpack(attributes);
        draft.weight += 64 + attributes.iter().map(|it| 24 + it.value.len()).sum::<usize>();
        if draft.weight > self.weight_allowed {
            self.refuse(Excess::Growth);
        }
        let namespace = match name.ns {
            ns!(svg) => Namespace::Svg,
            ns!(mathml) => Namespace::MathMl,
            _ => Namespace::Html,
        };
        // A new list, as collecting in place would keep or shrink the parser's larger one.
        let mut converted = Vec::with_capacity(attributes.len());
        converted.extend(attributes.into_iter().map(convert));
        let element = Element::new(name.local.clone(), namespace, converted);
        let id = self.create(draft, NodeData::Element(element));
        if flags.template {
            let content = self.create(draft, NodeData::Fragment);
            draft.markup.templates.insert(id, content);
            draft.template_of_content.insert(content, id);
        }
        if flags.mathml_annotation_xml_integration_point {
            draft.integration_points.insert(id);
        }
        Handle { id, namespace: name.ns, name: name.local }
    }

    fn create_comment(&self, text: StrTendril) -> Handle {
        Handle::unnamed(self.create(&mut self.draft.borrow_mut(), NodeData::Comment(text.into())))
    }

    fn create_pi(&self, _: StrTendril, _: StrTendril) -> Handle {
        unreachable!("only XML has processing instructions")
    }

    fn append_doctype_to_document(&self, name: StrTendril, _: StrTendril, _: StrTendril) {
        let draft = &mut *self.draft.borrow_mut();
        let id = self.create(draft, NodeData::Doctype(name.into()));
        draft.tree.append(id, self.document);
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        self.insert(parent.id, None, child);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        let parent = self.draft.borrow().tree.parent(sibling.id);
        self.insert(parent.expect("the sibling has a parent"), Some(sibling.id), child);
    }

    fn append_based_on_parent_node(
        &self,
        element: &Handle,
        previous: &Handle,
        child: NodeOrText<Handle>,
    ) {
        let parent = self.draft.borrow().tree.parent(element.id);
        self.insert(parent.unwrap_or(previous.id), parent.and(Some(element.id)), child);
    }

    fn add_attrs_if_missing(&self, target: &Handle, attributes: Vec<html5ever::Attribute>) {
        let tree = &mut self.draft.borrow_mut().tree;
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
        let draft = &mut *self.draft.borrow_mut();
        draft.tree.detach(target.id);
        draft.path.clear();
    }

    fn reparent_children(&self, node: &Handle, new_parent: &Handle) {
        let draft = &mut *self.draft.borrow_mut();
        while let Some(child) = draft.tree.first_child(node.id) {
            draft.tree.detach(child);
            draft.tree.append(child, new_parent.id);
        }
        draft.path.clear();
    }

    fn get_template_contents(&self, target: &Handle) -> Handle {
        Handle::unnamed(self.draft.borrow().markup.templates[&target.id])
    }

    fn is_mathml_annotation_xml_integration_point(&self, handle: &Handle) -> bool {
        self.draft.borrow().integration_points.contains(&handle.id)
    }

    // They stay templates until the page is complete.
    fn allow_declarative_shadow_roots(&self, _: &Handle) -> bool {
        false
    }
}
