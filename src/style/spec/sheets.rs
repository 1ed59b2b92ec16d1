//! A page's sheets: the `<style>` elements of the arena, or on a host what
//! `js/documents/live/sync-sources.ts` sends. Each text is parsed once.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::counters::CounterTexts;
use super::linked::LinkedSheetParser;
use super::media::Environment;
use super::rule_index::RuleIndex;
use super::sheet::Sheet;
use super::specified_value_cache::SpecifiedValueCache;
use crate::dom::{LinkedSheets, Namespace, NodeData, NodeId, Tree};
use crate::error::{Error, Result};
use crate::protocol::{SheetSource, SheetUpdate};

pub(super) struct AttachedSheet {
    pub root: NodeId,
    /// The element that holds the `<style>`.
    pub parent: Option<NodeId>,
    pub media: Arc<str>,
    pub sheet: Arc<Sheet>,
    /// In a `noscript` or in an alternate set of sheets. Only jsdom applies those.
    is_fallback: bool,
    is_svg: bool,
}

impl AttachedSheet {
    fn new(tree: &Tree, owner: NodeId, media: Arc<str>, sheet: Arc<Sheet>) -> Self {
        let parent = tree.parent_element(owner);
        let is_fallback =
            parent.and_then(|id| tree.element(id)).is_some_and(|it| it.html_tag() == "noscript");
        let is_svg = tree.element(owner).is_some_and(|it| it.namespace == Namespace::Svg);
        Self { root: tree.root(owner), parent, media, sheet, is_fallback, is_svg }
    }

    /// COMPAT: jsdom makes no sheet of SVG's `style`.
    pub fn is_read_in(&self, environment: Environment) -> bool {
        if environment.is_browser { !self.is_fallback } else { !self.is_svg }
    }

    pub fn plain(root: NodeId, sheet: Arc<Sheet>) -> Self {
        Self { root, parent: None, media: Arc::default(), sheet, is_fallback: false, is_svg: false }
    }
}

/// The sheets as one request sees them. One that reads no style has none parsed.
pub struct RequestSheets<'a> {
    pub(super) environment: Environment,
    sheets: &'a Sheets,
    tree: &'a Tree,
    index: OnceCell<Arc<RuleIndex>>,
}

impl RequestSheets<'_> {
    pub(super) fn index(&self) -> &RuleIndex {
        self.index.get_or_init(|| self.sheets.index(self.tree, self.environment))
    }

    pub(super) fn value_cache(&self) -> &RefCell<SpecifiedValueCache> {
        // Building an index empties it.
        self.index();
        &self.sheets.value_cache
    }

    pub(super) fn counter_texts(&self) -> &RefCell<CounterTexts> {
        self.index();
        &self.sheets.counter_texts
    }
}

#[derive(Default)]
pub struct Sheets {
    extra: Vec<String>,
    linked: LinkedSheets,
    /// With the length of its text.
    parts: FxHashMap<u32, (Arc<Sheet>, usize)>,
    /// `None` until the host sends them or the arena is read.
    attached: RefCell<Option<Vec<AttachedSheet>>>,
    index: RefCell<Option<Arc<RuleIndex>>>,
    value_cache: RefCell<SpecifiedValueCache>,
    counter_texts: RefCell<CounterTexts>,
}

impl From<LinkedSheets> for Sheets {
    fn from(linked: LinkedSheets) -> Self {
        Self { linked, ..Self::default() }
    }
}

impl Sheets {
    /// For a page with no host. They come before the page's own, as a linked sheet would.
    pub fn set_extra(&mut self, texts: Vec<String>) {
        *self = Self { extra: texts, ..std::mem::take(&mut self.linked).into() };
    }

    pub fn update(&mut self, tree: &Tree, mut update: SheetUpdate) -> Result<()> {
        let mut known = std::mem::take(self).parts;
        let parse =
            |(number, text): (u32, String)| (number, (Sheet::parse(&text).into(), text.len()));
        known.extend(update.texts.into_iter().map(parse));
        let mut attached = Vec::new();
        if !update.sheets.iter().all(|sheet| tree.exists(sheet.owner)) {
            return Err(Error::BadRequest("a sheet has an unknown owner".into()));
        }
        update
            .sheets
            .sort_by_key(|it| tree.element(it.owner).map_or(u32::MAX, |_| tree.position(it.owner)));
        for SheetSource { owner, media, parts } in update.sheets {
            let media = Arc::<str>::from(media);
            for number in parts {
                let unknown = || Error::BadRequest("a sheet has an unknown part".into());
                let part = known.get(&number).ok_or_else(unknown)?;
                self.parts.insert(number, part.clone());
                if !part.0.items.is_empty() {
                    attached.push(AttachedSheet::new(tree, owner, media.clone(), part.0.clone()));
                }
            }
        }
        self.attached = Some(attached).into();
        Ok(())
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        let texts =
            self.parts.values().map(|part| part.1).chain(self.extra.iter().map(String::len));
        texts.sum::<usize>() + self.linked.bytes + self.value_cache.borrow().bytes()
    }

    pub fn rules<'a>(&'a self, tree: &'a Tree, environment: Environment) -> RequestSheets<'a> {
        RequestSheets { environment, sheets: self, tree, index: OnceCell::new() }
    }

    fn index(&self, tree: &Tree, environment: Environment) -> Arc<RuleIndex> {
        let mut index = self.index.borrow_mut();
        index.take_if(|index| index.environment != environment);
        let build = || {
            self.value_cache.take();
            self.counter_texts.take();
            let mut attached = self.attached.borrow_mut();
            RuleIndex::new(attached.get_or_insert_with(|| self.read(tree)), environment).into()
        };
        Arc::clone(index.get_or_insert_with(build))
    }

    fn read(&self, tree: &Tree) -> Vec<AttachedSheet> {
        let is_document =
            |&id: &NodeId| tree.exists(id) && matches!(tree.data(id), NodeData::Document);
        let Some(document) = NodeId::new(1).filter(is_document) else { return Vec::new() };
        let mut attached: Vec<_> = (self.extra.iter())
            .map(|text| AttachedSheet::plain(document, Sheet::parse(text).into()))
            .collect();
        let mut parsed = FxHashMap::<_, Arc<Sheet>>::default();
        let mut linked_parser = LinkedSheetParser::default();
        let mut linked = |id| self.linked.by_owner.get(&id).map(|parts| linked_parser.parse(parts));
        attached.extend(linked(document).map(|sheet| AttachedSheet::plain(document, sheet)));
        let mut roots = vec![document];
        while let Some(root) = roots.pop() {
            for (id, element) in tree.elements_below(root) {
                roots.extend(tree.shadow_root(id));
                let is_sheet = element.tag() == "style"
                    && matches!(element.namespace, Namespace::Html | Namespace::Svg)
                    && (element.attribute("type"))
                        .is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("text/css"));
                if is_sheet {
                    let text = tree.join_texts(tree.children(id));
                    let sheet = parsed.entry(text).or_insert_with_key(|it| Sheet::parse(it).into());
                    let media = element.attribute("media").unwrap_or_default().into();
                    for sheet in linked(id).into_iter().chain([sheet.clone()]) {
                        let mut sheet = AttachedSheet::new(tree, id, Arc::clone(&media), sheet);
                        sheet.is_fallback |= self.linked.alternates.contains(&id);
                        attached.push(sheet);
                    }
                } else if let Some(sheet) = linked(id) {
                    attached.push(AttachedSheet::new(tree, id, Arc::default(), sheet));
                }
            }
        }
        attached
    }
}
