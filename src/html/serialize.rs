//! <https://html.spec.whatwg.org/#serialising-html-fragments>

use super::Markup;
use crate::dom::{Element, NodeData, NodeId, Tree};

#[rustfmt::skip]
pub const VOID: [&str; 18] = [
    "area", "base", "basefont", "bgsound", "br", "col", "embed", "frame", "hr", "img", "input",
    "keygen", "link", "meta", "param", "source", "track", "wbr",
];

const RAW_TEXT: [&str; 7] =
    ["style", "script", "xmp", "iframe", "noembed", "noframes", "plaintext"];

enum Step<'a> {
    Node(NodeId),
    /// A node and the siblings after it.
    Siblings(NodeId),
    EndTag(&'a str),
}

fn escape(html: &mut String, text: &str, in_attribute: bool) {
    for c in text.chars() {
        match c {
            '&' => html.push_str("&amp;"),
            '\u{A0}' => html.push_str("&nbsp;"),
            '"' if in_attribute => html.push_str("&quot;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            _ => html.push(c),
        }
    }
}

fn start_tag(html: &mut String, element: &Element) {
    html.extend(["<", element.tag()]);
    for attribute in &element.attributes {
        html.extend([" ", &attribute.name, "=\""]);
        escape(html, &attribute.value, true);
        html.push('"');
    }
    html.push('>');
}

pub fn empty_html(element: &Element) -> String {
    let mut html = String::new();
    start_tag(&mut html, element);
    if !VOID.contains(&element.html_tag()) {
        html.extend(["</", element.tag(), ">"]);
    }
    html
}

impl Markup {
    pub fn outer_html(&self, tree: &Tree, id: NodeId) -> String {
        self.serialize(tree, vec![Step::Node(id)])
    }

    pub fn inner_html(&self, tree: &Tree, id: NodeId) -> String {
        self.serialize(tree, self.content(tree, id).into_iter().collect())
    }

    fn content<'a>(&self, tree: &Tree, id: NodeId) -> Option<Step<'a>> {
        tree.first_child(self.template_content(id).unwrap_or(id)).map(Step::Siblings)
    }

    fn serialize<'a>(&self, tree: &'a Tree, mut steps: Vec<Step<'a>>) -> String {
        let mut html = String::new();
        while let Some(step) = steps.pop() {
            let id = match step {
                Step::Node(id) => id,
                Step::Siblings(id) => {
                    steps.extend(tree.next_sibling(id).map(Step::Siblings));
                    id
                }
                Step::EndTag(name) => {
                    html.extend(["</", name, ">"]);
                    continue;
                }
            };
            match tree.data(id) {
                NodeData::Element(element) => {
                    start_tag(&mut html, element);
                    if !VOID.contains(&element.html_tag()) {
                        steps.push(Step::EndTag(element.tag()));
                        steps.extend(self.content(tree, id));
                    }
                }
                NodeData::Text(text) => {
                    let parent = tree.parent(id).and_then(|parent| tree.element(parent));
                    if parent.is_some_and(|parent| RAW_TEXT.contains(&parent.html_tag())) {
                        html.push_str(text);
                    } else {
                        escape(&mut html, text, false);
                    }
                }
                NodeData::Comment(text) => html.extend(["<!--", text, "-->"]),
                NodeData::Doctype(name) => html.extend(["<!DOCTYPE ", name, ">"]),
                NodeData::Document | NodeData::Fragment => steps.extend(self.content(tree, id)),
            }
        }
        html
    }
}
