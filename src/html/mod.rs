//! Parses HTML into the arena, for pages that have no host.
//!
//! html5ever builds the tree. Its tokens come from html5gum, which shows a tag while it is still
//! being read: that lets us stop at the attribute limit, and tell the line on which a tag starts.

mod batch;
mod declared_encoding;
mod decode;
mod limits;
mod names;
mod node_reads;
mod packed_attributes;
mod serialize;
mod shadow;
mod sink;
mod tokens;

use std::borrow::Cow;

use rustc_hash::FxHashMap;

pub use self::batch::in_parallel;
pub use self::limits::Limits;
pub use self::node_reads::ParsedNode;
use crate::dom::{NodeId, Tree};
use crate::error::Result;
use crate::js_text;
pub use crate::protocol::ParserOptions as Options;

pub enum Input {
    Text(String),
    /// A JavaScript string that has lone surrogates.
    Units(Vec<u16>),
    Bytes(Vec<u8>),
}

/// What the markup said that the tree does not hold.
#[derive(Debug, Default)]
pub struct Markup {
    /// By node index, the line on which the node's tag starts.
    lines: Vec<u32>,
    /// The fragment that holds each `template`'s content.
    templates: FxHashMap<NodeId, NodeId>,
}

impl Markup {
    pub fn template_content(&self, template: NodeId) -> Option<NodeId> {
        self.templates.get(&template).copied()
    }
}

/// The document is the tree's first node.
#[derive(Debug)]
pub struct Parsed {
    pub tree: Tree,
    pub markup: Markup,
}

pub fn parse(input: &Input, options: &Options) -> Result<Parsed> {
    let limits = options.limits;
    let text = match input {
        Input::Text(text) => {
            limits.check_size(text.len())?;
            escape_stand_ins(text.into())
        }
        Input::Units(units) => {
            let text = js_text::from_utf16(units);
            limits.check_size(text.len())?;
            text.into()
        }
        Input::Bytes(bytes) => {
            limits.check_size(bytes.len())?;
            escape_stand_ins(decode::decode(bytes, options.encoding.as_deref())?)
        }
    };
    let mut parsed = tokens::build_tree(text.strip_prefix('\u{FEFF}').unwrap_or(&text), limits)?;
    if options.shadow_roots {
        shadow::attach_declared_roots(&mut parsed);
    }
    Ok(parsed)
}

/// The first byte of every character that [`js_text`] uses to stand in for a surrogate.
const STAND_IN_LEAD: u8 = 0xF4;

fn escape_stand_ins(text: Cow<'_, str>) -> Cow<'_, str> {
    if memchr::memchr(STAND_IN_LEAD, text.as_bytes()).is_none() {
        return text;
    }
    js_text::from_utf16(&text.encode_utf16().collect::<Vec<_>>()).into()
}
