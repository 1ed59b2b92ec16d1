//! The encoding that a page declares for itself.

use encoding_rs::{Encoding, REPLACEMENT, UTF_8, WINDOWS_1252, X_USER_DEFINED};

use super::{Limits, Parsed, tokens};
use crate::dom::{Element, NodeData, NodeId};

/// Reads `start` as a page, so that a `meta` in a comment or a script does not count.
pub fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(start);
    let Parsed { tree, .. } = tokens::build_tree(&text, None, Limits::default()).ok()?;
    let document = NodeId::new(1)?;
    let in_meta = tree.elements_below(document).find_map(|(_, element)| in_meta(element));
    let encoding = in_meta.or_else(|| match tree.data(tree.first_child(document)?) {
        NodeData::Comment(text) => assigned_encoding(text.strip_prefix("?xml")?, "encoding"),
        _ => None,
    })?;
    usable(encoding)
}

/// XML goes by its declaration and then by UTF-8, whatever a `meta` says.
pub fn xml_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declared = bytes.strip_prefix(b"<?xml").and_then(|rest| {
        let declaration = str::from_utf8(&rest[..memchr::memchr(b'?', rest)?]).ok()?;
        usable(assigned_encoding(declaration, "encoding")?)
    });
    declared.or_else(|| str::from_utf8(bytes).is_ok().then_some(UTF_8))
}

fn usable(encoding: &'static Encoding) -> Option<&'static Encoding> {
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    Some(if encoding == X_USER_DEFINED { WINDOWS_1252 } else { encoding.output_encoding() })
        .filter(|_| encoding != REPLACEMENT)
}

fn in_meta(element: &Element) -> Option<&'static Encoding> {
    if element.html_tag() != "meta" {
        return None;
    }
    if let Some(label) = element.attribute("charset") {
        return Encoding::for_label(label.as_bytes());
    }
    element.attribute("http-equiv").filter(|name| name.eq_ignore_ascii_case("content-type"))?;
    assigned_encoding(element.attribute("content")?, "charset")
}

/// The encoding after `key=`.
fn assigned_encoding(text: &str, key: &str) -> Option<&'static Encoding> {
    let text = text.to_ascii_lowercase();
    let value = text.split(key).skip(1).find_map(|it| it.trim_ascii_start().strip_prefix('='))?;
    let is_boundary = |c: char| c.is_ascii_whitespace() || matches!(c, '"' | '\'' | ';');
    Encoding::for_label(value.split(is_boundary).find(|part| !part.is_empty())?.as_bytes())
}
