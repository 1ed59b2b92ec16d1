//! The rules that apply in one environment, by tree, property and pseudo-element. Each list of
//! buckets is filled when it is first needed: most requests read only two properties.

use std::cell::LazyCell;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use selectors::parser::{Combinator, Component};

use super::ancestor_filter::{AncestorFilter, AncestorHashes};
use super::declaration::Name;
use super::media::Environment;
use super::property::Longhand;
use super::sheet::{PropertyRegistration, SheetItem, StyleRule};
use super::sheets::AttachedSheet;
use super::specified_value_cache::is_self_contained;
use crate::dom::{Element, NodeId};
use crate::style::PseudoElement;
use crate::style::buckets::Buckets;
use crate::style::select::{Components, components_of};
use crate::style::selector::Selector;

pub struct RuleIndex {
    pub environment: Environment,
    /// By document or shadow root.
    pub trees: FxHashMap<NodeId, TreeRules>,
    pub registrations: FxHashMap<Arc<str>, PropertyRegistration>,
}

pub struct ActiveRule {
    pub rule: Arc<StyleRule>,
    /// The rank of its cascade layer: later ones win, and rules in no layer come last.
    pub layer: usize,
    pub media: Option<Arc<str>>,
    pub sheet_parent: Option<NodeId>,
}

/// One member of a rule's selector list.
pub struct CandidateSelector<'a> {
    pub order: usize,
    pub active_rule: &'a ActiveRule,
    pub selector: &'a Selector,
}

/// One for each longhand, and a last one that all custom properties share.
const PROPERTY_COUNT: usize = Longhand::ALL.len() + 1;

struct BucketEntry {
    ancestor_hashes: AncestorHashes,
    /// Whether an element's own tag and attributes tell if the rule applies.
    is_self_contained: bool,
    /// The indexes of the rule and of the selector in its list.
    order: usize,
    selector_index: usize,
}

type SelectorBuckets = Buckets<BucketEntry>;

#[derive(Default)]
pub struct TreeRules {
    rules: Vec<ActiveRule>,
    buckets: [[OnceLock<Box<SelectorBuckets>>; PROPERTY_COUNT]; 4],
}

/// What a selector styles, and the components that the originating element must match.
pub fn split_pseudo_element(
    selector: &Selector,
) -> Option<(Option<PseudoElement>, Components<'_>)> {
    match components_of(selector) {
        [
            Component::PseudoElement(pseudo),
            Component::Combinator(Combinator::PseudoElement),
            rest @ ..,
        ] => Some((Some(pseudo.0?), rest)),
        _ if selector.has_pseudo_element() => None,
        all => Some((None, all)),
    }
}

fn property_index(name: &Name) -> usize {
    match name {
        Name::Longhand(longhand) => *longhand as usize,
        Name::Custom(_) => PROPERTY_COUNT - 1,
    }
}

impl TreeRules {
    /// Returns whether every rule that could apply, here or elsewhere in the tree, is self-contained.
    pub fn for_each_candidate<'a>(
        &'a self,
        element: &Element,
        pseudo: Option<PseudoElement>,
        name: &Name,
        ancestor_filter: impl Fn() -> AncestorFilter,
        mut each: impl FnMut(CandidateSelector<'a>),
    ) -> bool {
        let row = pseudo.map_or(0, |pseudo| pseudo as usize + 1);
        let buckets = self.buckets[row][property_index(name)]
            .get_or_init(|| self.fill(pseudo, property_index(name)).into());
        if buckets.is_empty() {
            return true;
        }
        let ancestor_filter = LazyCell::new(ancestor_filter);
        let mut are_self_contained = true;
        for &BucketEntry { ancestor_hashes, is_self_contained, order, selector_index } in
            buckets.candidates(element)
        {
            are_self_contained &= is_self_contained;
            if ancestor_hashes.may_be_in(|| &ancestor_filter) {
                let active_rule = &self.rules[order];
                each(CandidateSelector {
                    order,
                    active_rule,
                    selector: &active_rule.rule.selectors.slice()[selector_index],
                });
            }
        }
        are_self_contained
    }

    fn fill(&self, pseudo: Option<PseudoElement>, wanted: usize) -> SelectorBuckets {
        let mut buckets = SelectorBuckets::default();
        for (order, ActiveRule { rule, .. }) in self.rules.iter().enumerate() {
            if rule
                .declarations
                .iter()
                .any(|declaration| property_index(&declaration.name) == wanted)
            {
                for (selector_index, selector) in rule.selectors.slice().iter().enumerate() {
                    if let Some((_, components)) =
                        split_pseudo_element(selector).filter(|it| it.0 == pseudo)
                    {
                        let is_self_contained = rule.scope.is_none()
                            && rule.containers.is_empty()
                            && is_self_contained(components);
                        let ancestor_hashes = AncestorHashes::of(components);
                        buckets.insert_by(
                            components,
                            BucketEntry {
                                ancestor_hashes,
                                is_self_contained,
                                order,
                                selector_index,
                            },
                        );
                    }
                }
            }
        }
        buckets
    }
}

/// The layers of one tree, as they were first named. Layer 0 holds the rules that are in none.
struct Layers<'a> {
    children: Vec<Vec<usize>>,
    by_name: FxHashMap<(usize, &'a str), usize>,
}

impl Default for Layers<'_> {
    fn default() -> Self {
        Self { children: vec![Vec::new()], by_name: FxHashMap::default() }
    }
}

impl<'a> Layers<'a> {
    fn enter(&mut self, parent: usize, path: &'a [Box<str>]) -> usize {
        let mut add = |parent: usize| {
            let layer = self.children.len();
            self.children[parent].push(layer);
            self.children.push(Vec::new());
            layer
        };
        if path.is_empty() {
            return add(parent);
        }
        path.iter().fold(parent, |parent, name| {
            *self.by_name.entry((parent, name)).or_insert_with(|| add(parent))
        })
    }

    /// A layer ranks above all its sublayers.
    fn ranks(&self) -> Vec<usize> {
        let mut ranks = vec![0; self.children.len()];
        let mut pending = vec![0];
        for rank in (1..=ranks.len()).rev() {
            let layer = pending.pop().expect("every layer is below layer 0");
            ranks[layer] = rank;
            pending.extend(&self.children[layer]);
        }
        ranks
    }
}

struct Builder<'a> {
    index: RuleIndex,
    layers: FxHashMap<NodeId, Layers<'a>>,
    queries: FxHashMap<&'a str, bool>,
}

impl<'a> Builder<'a> {
    fn matches_media(&mut self, queries: &'a str) -> bool {
        *self.queries.entry(queries).or_insert_with(|| self.index.environment.matches(queries))
    }

    fn add(
        &mut self,
        attached: &AttachedSheet,
        items: &'a [SheetItem],
        layer: usize,
        media: Option<&Arc<str>>,
    ) {
        for item in items {
            match item {
                SheetItem::Rule(rule) => {
                    let (rule, media) = (rule.clone(), media.cloned());
                    let active_rule =
                        ActiveRule { rule, layer, media, sheet_parent: attached.parent };
                    self.index.trees.entry(attached.root).or_default().rules.push(active_rule);
                }
                SheetItem::Media(queries, items) => {
                    if self.matches_media(queries) {
                        self.add(attached, items, layer, Some(queries));
                    }
                }
                SheetItem::Layer(path, items) => {
                    let layer = self.layers.entry(attached.root).or_default().enter(layer, path);
                    self.add(attached, items, layer, media);
                }
                SheetItem::Property(name, registration) => {
                    self.index.registrations.insert(name.clone(), registration.clone());
                }
            }
        }
    }
}

impl RuleIndex {
    pub(super) fn new(sheets: &[AttachedSheet], environment: Environment) -> Self {
        let (trees, registrations, layers, queries) = Default::default();
        let index = Self { environment, trees, registrations };
        let mut builder = Builder { index, layers, queries };
        for attached in sheets {
            if attached.is_read_in(environment) && builder.matches_media(&attached.media) {
                let media = Some(&attached.media).filter(|media| !media.is_empty());
                builder.add(attached, &attached.sheet.items, 0, media);
            }
        }
        for (root, tree) in &mut builder.index.trees {
            let ranks = builder.layers.entry(*root).or_default().ranks();
            for active_rule in &mut tree.rules {
                active_rule.layer = ranks[active_rule.layer];
            }
        }
        builder.index
    }
}
