//! Loads the sheets that a page links to, and all that they import. Nothing is ever fetched.

mod disk;
mod owners;
mod store;
mod text;

use std::sync::Arc;

use encoding_rs::Encoding;
use rustc_hash::{FxHashMap, FxHashSet};
use url::Url;

pub use self::disk::{Disk, SheetCache};
use self::owners::Owner;
use self::store::Reader;
pub use self::store::Store;
use self::text::{SheetText, Statement, leading_statements};
use super::{Limits, Parsed};
use crate::dom::{ImportConditions, LinkedSheets, NodeId, SheetPart};
use crate::protocol::{ParseWarning, SheetProblem};

const MAX_IMPORT_DEPTH: usize = 128;
/// Of one sheet in one tree. Sheets that each import the next twice would double at every level.
const MAX_USES: usize = 16;
/// The weight of all uses of sheets but their first, such as one in each of many shadow roots.
const MAX_REPEATED_WEIGHT: usize = 1 << 20;
const MAX_WARNINGS: usize = 1000;
const MAX_SHOWN_URL_LENGTH: usize = 300;

pub fn load(parsed: &mut Parsed, store: Store, encoding: &'static Encoding, limits: Limits) {
    let owners = owners::list(parsed, &store);
    let mut loader = Loader { reader: Reader::new(store, limits.bytes), log: Log::default() };
    let (mut sheets, encoding) = (LinkedSheets::default(), encoding.output_encoding());
    for owner in &owners {
        let parts = match owner.href() {
            Some(_) if owner.is_alternate => continue,
            Some(href) => {
                let label = owner.element.attribute("charset").unwrap_or_default();
                let encoding = Encoding::for_label(label.as_bytes()).unwrap_or(encoding);
                let media = owner.element.attribute("media").unwrap_or_default().into();
                let conditions = ImportConditions { media, ..ImportConditions::default() };
                let parts = loader.load(owner, &owner.base, href, encoding);
                vec![SheetPart::Import(conditions.into(), parts)]
            }
            None => {
                sheets.alternates.extend(owner.is_alternate.then_some(owner.id));
                let text = parsed.tree.join_texts(parsed.tree.children(owner.id));
                loader.expand(owner, &owner.base, &leading_statements(&text).0, encoding)
            }
        };
        if !parts.is_empty() {
            sheets.by_owner.entry(owner.id).or_default().extend(parts);
        }
    }
    parsed.sheets = LinkedSheets { bytes: loader.reader.bytes, ..sheets };
    parsed.warnings.extend(loader.log.warnings);
}

/// What has been loaded so far.
#[derive(Default)]
struct Log {
    /// The sheets whose imports are being loaded.
    importers: Vec<*const SheetText>,
    used: FxHashSet<*const SheetText>,
    uses_by_root: FxHashMap<(NodeId, *const SheetText), usize>,
    repeated_weight: usize,
    warned: FxHashSet<String>,
    warnings: Vec<ParseWarning>,
}

impl Log {
    fn count_use(&mut self, root: NodeId, sheet: &Arc<SheetText>) -> Result<(), SheetProblem> {
        let uses = self.uses_by_root.entry((root, Arc::as_ptr(sheet))).or_default();
        *uses += 1;
        let is_repeat = !self.used.insert(Arc::as_ptr(sheet));
        let weight = self.repeated_weight + if is_repeat { sheet.weight } else { 0 };
        if *uses > MAX_USES || weight > MAX_REPEATED_WEIGHT {
            return Err(SheetProblem::UsedTooOften);
        }
        if self.importers.len() == MAX_IMPORT_DEPTH {
            return Err(SheetProblem::ImportedTooDeep);
        }
        self.repeated_weight = weight;
        Ok(())
    }

    fn warn(&mut self, line: u32, href: &str, url: &str, problem: SheetProblem) {
        if self.warnings.len() < MAX_WARNINGS && self.warned.insert(url.to_owned()) {
            let href = href.trim_ascii().chars().take(MAX_SHOWN_URL_LENGTH).collect();
            self.warnings.push(ParseWarning::UnreadSheet { line, href, url: url.into(), problem });
        }
    }
}

struct Loader<'a> {
    reader: Reader<'a>,
    log: Log,
}

impl Loader<'_> {
    /// Gives nothing for a sheet that cannot be read, or that imports itself.
    fn load(
        &mut self,
        owner: &Owner,
        base: &Url,
        href: &str,
        encoding: &'static Encoding,
    ) -> Vec<SheetPart> {
        let Some(url) = self.reader.store.resolve(base, href) else {
            self.log.warn(owner.line, href, href, SheetProblem::InvalidUrl);
            return Vec::new();
        };
        let parts = self.reader.read(&url, encoding).and_then(|sheet| {
            if self.log.importers.contains(&Arc::as_ptr(&sheet)) {
                return Ok(Vec::new());
            }
            self.log.count_use(owner.root, &sheet)?;
            let base = match url.scheme() {
                // Chromium saves a `style` as such a sheet. Its imports stay relative to the page.
                "cid" => base,
                "data" => &Url::parse("about:blank").expect("the URL is valid"),
                _ => &url,
            };
            self.log.importers.push(Arc::as_ptr(&sheet));
            let mut parts = self.expand(owner, base, &sheet.statements, sheet.encoding);
            self.log.importers.pop();
            parts.push(SheetPart::Text(sheet.text.clone()));
            Ok(parts)
        });
        parts.unwrap_or_else(|problem| {
            self.log.warn(owner.line, href, url.as_str(), problem);
            Vec::new()
        })
    }

    fn expand(
        &mut self,
        owner: &Owner,
        base: &Url,
        statements: &[Statement],
        encoding: &'static Encoding,
    ) -> Vec<SheetPart> {
        let part = |statement: &Statement| match statement {
            Statement::Layers(text) => SheetPart::Text(text.clone()),
            Statement::Import { href, conditions } => {
                SheetPart::Import(conditions.clone(), self.load(owner, base, href, encoding))
            }
        };
        statements.iter().map(part).collect()
    }
}
