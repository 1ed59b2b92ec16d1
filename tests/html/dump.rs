//! Prints our tree and the reference tree in one form, a node to a line.

use ferret_dom::dom::{Namespace, NodeData, NodeId};
use ferret_dom::html::Parsed;
use ferret_dom::js_text;
use html5ever::tendril::TendrilSink;
use html5ever::tree_builder::TreeBuilderOpts;
use html5ever::{ParseOpts, ns, parse_document};
use markup5ever_rcdom::{self as rcdom, RcDom};

fn visit_ours(parsed: &Parsed, id: NodeId, depth: usize, visit: &mut impl FnMut(usize, &NodeData)) {
    visit(depth, parsed.tree.data(id));
    for child in parsed.tree.children(parsed.markup.template_content(id).unwrap_or(id)) {
        visit_ours(parsed, child, depth + 1, visit);
    }
}

pub fn depth(parsed: &Parsed) -> usize {
    let mut deepest = 0;
    visit_ours(parsed, NodeId::new(1).unwrap(), 0, &mut |depth, data| {
        if matches!(data, NodeData::Element(_)) {
            deepest = deepest.max(depth);
        }
    });
    deepest
}

pub fn ours(parsed: &Parsed) -> Vec<String> {
    let mut lines = Vec::new();
    visit_ours(parsed, NodeId::new(1).unwrap(), 0, &mut |depth, data| {
        let node = match data {
            NodeData::Document | NodeData::Fragment => String::new(),
            NodeData::Doctype(name) => format!("doctype {name}"),
            NodeData::Text(text) => format!("text {text}"),
            NodeData::Comment(text) => format!("comment {text}"),
            NodeData::Element(element) => element
                .attributes
                .iter()
                .fold(format!("{:?} {}", element.namespace, element.tag()), |line, it| {
                    format!("{line} {}=({})", &*it.name, it.value)
                }),
        };
        lines.push(format!("{depth} {}", String::from_utf16(&js_text::to_utf16(&node)).unwrap()));
    });
    lines
}

fn visit_reference(node: &rcdom::Handle, depth: usize, lines: &mut Vec<String>) {
    let mut parent = node.clone();
    let line = match &node.data {
        rcdom::NodeData::Document | rcdom::NodeData::ProcessingInstruction { .. } => String::new(),
        rcdom::NodeData::Doctype { name, .. } => format!("doctype {name}"),
        rcdom::NodeData::Text { contents } => format!("text {}", contents.borrow()),
        rcdom::NodeData::Comment { contents } => format!("comment {contents}"),
        rcdom::NodeData::Element { name, attrs, template_contents, .. } => {
            parent = template_contents.borrow().clone().unwrap_or(parent);
            let namespace = match name.ns {
                ns!(svg) => Namespace::Svg,
                ns!(mathml) => Namespace::MathMl,
                _ => Namespace::Html,
            };
            attrs.borrow().iter().fold(format!("{namespace:?} {}", &*name.local), |line, it| {
                let prefix = it.name.prefix.as_deref().unwrap_or_default();
                let colon = if prefix.is_empty() { "" } else { ":" };
                format!("{line} {prefix}{colon}{}=({})", &*it.name.local, it.value)
            })
        }
    };
    lines.push(format!("{depth} {line}"));
    for child in parent.children.borrow().iter() {
        visit_reference(child, depth + 1, lines);
    }
}

pub fn reference(markup: &str) -> Vec<String> {
    let mut options = ParseOpts {
        tree_builder: TreeBuilderOpts { scripting_enabled: false, ..TreeBuilderOpts::default() },
        ..ParseOpts::default()
    };
    // html5ever would drop one after every script too.
    options.tokenizer.discard_bom = false;
    let markup = markup.strip_prefix('\u{FEFF}').unwrap_or(markup);
    let dom = parse_document(RcDom::default(), options).one(markup);
    let mut lines = Vec::new();
    visit_reference(&dom.document, 0, &mut lines);
    lines
}
