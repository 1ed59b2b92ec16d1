//! Answers what the nodes in `js/documents/parsed/` read from a parsed page.

use super::Markup;
use super::serialize::empty_html;
use crate::dom::{NodeData, NodeId, Tree};
use crate::error::{Error, Result};
use crate::protocol::{LiveProperty, NodeReads, NodeRecord, Value};
use crate::style::select::SelectorList;

pub struct ParsedNode<'a> {
    tree: &'a Tree,
    markup: &'a Markup,
    id: NodeId,
}

impl<'a> ParsedNode<'a> {
    pub fn new(tree: &'a Tree, markup: &'a Markup, number: u32) -> Result<Self> {
        let is_parsed = |id: &NodeId| tree.exists(*id) && id.index() < markup.lines.len();
        let id = NodeId::new(number).filter(is_parsed);
        let id = id.ok_or_else(|| Error::BadRequest(format!("there is no node {number}")))?;
        Ok(Self { tree, markup, id })
    }
}

impl NodeReads for ParsedNode<'_> {
    type Error = Error;

    fn record(&self) -> Result<NodeRecord> {
        let Self { tree, markup, id } = *self;
        let (node_type, text) = match tree.data(id) {
            NodeData::Element(element) => (1, element.tag()),
            NodeData::Text(text) => (3, &**text),
            NodeData::Comment(text) => (8, &**text),
            NodeData::Document => (9, ""),
            NodeData::Doctype(name) => (10, &**name),
            NodeData::Fragment => (11, ""),
        };
        let element = tree.element(id);
        let attributes = element.into_iter().flat_map(|element| &element.attributes);
        Ok(NodeRecord {
            node_type,
            text: text.into(),
            namespace: element.map(|element| element.namespace),
            attributes: attributes.map(|it| ((*it.name).into(), (*it.value).into())).collect(),
            line: markup.lines[id.index()],
            parent: tree.parent(id),
            first: tree.first_child(id),
            next: tree.next_sibling(id),
            previous: tree.previous_sibling(id),
            content: markup.template_content(id),
            shadow_root: tree.shadow_root(id),
            host: tree.shadow_host(id),
        })
    }

    fn text_content(&self) -> Result<String> {
        Ok(self.tree.text_content(self.id).into())
    }

    fn outer_html(&self) -> Result<String> {
        Ok(self.markup.outer_html(self.tree, self.id))
    }

    fn inner_html(&self) -> Result<String> {
        Ok(self.markup.inner_html(self.tree, self.id))
    }

    fn empty_html(&self) -> Result<String> {
        Ok(self.tree.element(self.id).map(empty_html).unwrap_or_default())
    }

    fn property(&self, name: &LiveProperty) -> Result<Value> {
        Ok(self.tree.property(self.id, *name))
    }

    fn selected_options(&self) -> Result<Vec<NodeId>> {
        Ok(self.tree.selected_options(self.id).collect())
    }

    fn by_id(&self, id: &String) -> Result<Option<NodeId>> {
        Ok(self.tree.elements_with_id(self.id, id).first().copied().filter(|_| !id.is_empty()))
    }

    fn matches(&self, selector: &String) -> Result<bool> {
        Ok(SelectorList::parse(selector)?.matches(self.tree, self.id))
    }

    fn closest(&self, selector: &String) -> Result<Option<NodeId>> {
        Ok(SelectorList::parse(selector)?.closest(self.tree, self.id))
    }

    fn select_first(&self, selector: &String) -> Result<Option<NodeId>> {
        Ok(SelectorList::parse(selector)?.select_first(self.tree, self.id))
    }

    fn select_all(&self, selector: &String) -> Result<Vec<NodeId>> {
        Ok(SelectorList::parse(selector)?.select_all(self.tree, self.id))
    }
}
