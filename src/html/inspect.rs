//! What the static nodes in `js/html/` read from a parsed page. Requests and replies are JSON.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Markup;
use super::serialize::empty_html;
use crate::dom::{Namespace, NodeData, NodeId, Tree};
use crate::error::{Error, Result};
use crate::host::{LiveProperty, Value};
use crate::style::select::SelectorList;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Reading {
    Record,
    TextContent,
    OuterHtml,
    InnerHtml,
    /// `outerHTML`, if the element had no children.
    EmptyHtml,
    Property(LiveProperty),
    SelectedOptions,
    ById(String),
    Matches(String),
    Closest(String),
    SelectFirst(String),
    SelectAll(String),
}

/// All that is known of one node without looking at others.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Record<'a> {
    node_type: u8,
    /// An element's local name, a doctype's name, or the data of a text or a comment.
    text: &'a str,
    namespace: Option<Namespace>,
    attributes: Vec<(&'a str, &'a str)>,
    line: u32,
    parent: Option<NodeId>,
    first: Option<NodeId>,
    next: Option<NodeId>,
    previous: Option<NodeId>,
    content: Option<NodeId>,
    shadow_root: Option<NodeId>,
    host: Option<NodeId>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer<'a> {
    Record(Record<'a>),
    Text(Cow<'a, str>),
    Value(Value),
    Node(Option<NodeId>),
    Nodes(Vec<NodeId>),
}

impl Markup {
    pub fn inspect(&self, tree: &Tree, node: u32, reading: &str) -> Result<String> {
        let id = NodeId::new(node).filter(|&id| tree.exists(id) && id.index() < self.lines.len());
        let id = id.ok_or_else(|| Error::BadRequest(format!("there is no node {node}")))?;
        let reading = serde_json::from_str(reading);
        let answer = match reading.map_err(|error| Error::BadRequest(error.to_string()))? {
            Reading::Record => Answer::Record(self.record(tree, id)),
            Reading::TextContent => Answer::Text(tree.text_content(id)),
            Reading::OuterHtml => Answer::Text(self.outer_html(tree, id).into()),
            Reading::InnerHtml => Answer::Text(self.inner_html(tree, id).into()),
            Reading::EmptyHtml => {
                Answer::Text(tree.element(id).map(empty_html).unwrap_or_default().into())
            }
            Reading::Property(name) => Answer::Value(tree.property(id, name)),
            Reading::SelectedOptions => Answer::Nodes(tree.selected_options(id).collect()),
            Reading::Matches(text) => {
                Answer::Value(Value::Bool(SelectorList::parse(&text)?.matches(tree, id)))
            }
            Reading::Closest(text) => Answer::Node(SelectorList::parse(&text)?.closest(tree, id)),
            Reading::SelectFirst(text) => {
                Answer::Node(SelectorList::parse(&text)?.select_first(tree, id))
            }
            Reading::SelectAll(text) => {
                Answer::Nodes(SelectorList::parse(&text)?.select_all(tree, id))
            }
            Reading::ById(value) => Answer::Node(
                tree.elements_with_id(id, &value).first().copied().filter(|_| !value.is_empty()),
            ),
        };
        Ok(serde_json::to_string(&answer).expect("an answer has only string keys"))
    }

    fn record<'a>(&self, tree: &'a Tree, id: NodeId) -> Record<'a> {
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
        Record {
            node_type,
            text,
            namespace: element.map(|element| element.namespace),
            attributes: attributes.map(|it| (&*it.name, &*it.value)).collect(),
            line: self.lines[id.index()],
            parent: tree.parent(id),
            first: tree.first_child(id),
            next: tree.next_sibling(id),
            previous: tree.previous_sibling(id),
            content: self.template_content(id),
            shadow_root: tree.shadow_root(id),
            host: tree.shadow_host(id),
        }
    }
}
