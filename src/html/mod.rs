//! Parses a file or a string into the arena, for pages that have no host.
//!
//! html5ever builds the tree. Its tokens come from html5gum, which shows a tag while it is still
//! being read: that lets us stop at the attribute limit, and tell the line on which a tag starts.
//! Gzip and MIME are unwrapped before that, and the page's sheets are loaded after it.

mod batch;
mod content;
mod declared_encoding;
mod decode;
mod format;
mod gzip;
mod limits;
mod lines;
mod mime;
mod names;
mod node_reads;
mod packed_attributes;
mod serialize;
mod shadow;
mod sheets;
mod sink;
mod tokens;
mod xml;

use std::borrow::Cow;
use std::path::Path;

use rustc_hash::FxHashMap;

pub use self::batch::in_parallel;
use self::content::{Content, PageSource};
use self::format::Format;
pub use self::limits::Limits;
use self::mime::Message;
pub use self::node_reads::ParsedNode;
pub use self::sheets::SheetCache;
use self::sheets::{Disk, Store};
use crate::dom::{Element, LinkedSheets, NodeId, Tree};
use crate::error::Result;
use crate::js_text;
use crate::protocol::ParseWarning;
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
    /// Each `<?xml-stylesheet?>` as the `link` that means the same, with its line.
    xml_sheets: Vec<(Element, u32)>,
}

impl Markup {
    pub fn template_content(&self, template: NodeId) -> Option<NodeId> {
        self.templates.get(&template).copied()
    }
}

/// The document is the tree's first node.
#[derive(Debug, Default)]
pub struct Parsed {
    pub tree: Tree,
    pub markup: Markup,
    pub sheets: LinkedSheets,
    pub warnings: Vec<ParseWarning>,
}

/// Reads nothing from the disk.
pub fn parse(input: &Input, options: &Options) -> Result<Parsed> {
    parse_at(input, None, options, &SheetCache::default())
}

/// `path` is absolute. It tells the page's format, and where its sheets are.
pub fn parse_at(
    input: &Input,
    path: Option<&Path>,
    options: &Options,
    cache: &SheetCache,
) -> Result<Parsed> {
    let content = Content::of(input, options)?;
    let format = Format::of(content.bytes(), path, options.content_type);
    if format == Format::Mime {
        let message = Message::parse(&content)?;
        let (source, warnings) = message.page();
        let mut parsed = build(&source, Store::Message(&message), options)?;
        parsed.warnings.splice(..0, warnings);
        return Ok(parsed);
    }
    let disk = path.and_then(|path| Disk::new(path, options.site_root.as_deref(), cache));
    build(&PageSource::new(content, format), disk.map_or(Store::None, Store::Disk), options)
}

fn build(source: &PageSource, store: Store, options: &Options) -> Result<Parsed> {
    let (mut parsed, encoding) = source.build_tree(options)?;
    if options.shadow_roots {
        shadow::attach_declared_roots(&mut parsed, matches!(store, Store::Message(_)));
    }
    if !options.skips_linked_sheets {
        sheets::load(&mut parsed, store, encoding, options.limits);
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
