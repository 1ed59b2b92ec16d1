//! The sheets that a parsed page links to or imports: `html` loads them, and `style` applies them.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::NodeId;

#[derive(Debug, Default)]
pub struct LinkedSheets {
    /// A `link`'s sheet, what comes before a `style`'s own rules, or the document's
    /// `<?xml-stylesheet?>`s.
    pub by_owner: FxHashMap<NodeId, Vec<SheetPart>>,
    /// The `style` elements whose title is not that of the preferred set.
    pub alternates: FxHashSet<NodeId>,
    /// The length of all different texts.
    pub bytes: usize,
}

#[derive(Debug)]
pub enum SheetPart {
    /// Each use of one file shares its text.
    Text(Arc<str>),
    Import(Arc<ImportConditions>, Vec<SheetPart>),
}

/// What follows the URL of an `@import`, as it was written.
#[derive(Debug, Default)]
pub struct ImportConditions {
    /// Empty for an anonymous layer.
    pub layer: Option<String>,
    pub supports: Option<String>,
    pub media: Arc<str>,
}
