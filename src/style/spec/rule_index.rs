//! The rules that apply in one environment, by tree, property and pseudo-element. Each list of
//! buckets is filled when it is first needed: most requests read only two properties.

use std::cell::LazyCell;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use selectors::parser::{Combinator, Component};

use super::ancestry::{Ancestry, Needs};
use super::declaration::Name;
use super::media::Environment;
use super::property::Longhand;
use super::sheet::{Item, Registration, Rule};
use super::sheets::Placed;
use super::specified_value_cache::is_self_contained;
use crate::dom::{Element, NodeId};
use crate::style::PseudoElement;
use crate::style::buckets::Buckets;
use crate::style::select::{Parts, parts};
use crate::style::selector::Selector;

pub struct RuleIndex {
    pub environment: Environment,
    /// By document or shadow root.
    pub trees: FxHashMap<NodeId, TreeRules>,
    pub registrations: FxHashMap<Arc<str>, Registration>,
}

pub struct Active {
    pub rule: Arc<Rule>,
    /// Its place among the layers: later ones win, and rules in no layer come last.
    pub layer: usize,
    pub media: Option<Arc<str>>,
    pub sheet_parent: Option<NodeId>,
}

/// One member of a rule's selector list.
pub struct Candidate<'a> {
    pub order: usize,
    pub active: &'a Active,
    pub selector: &'a Selector,
}

/// The last slot is for all custom properties.
const SLOTS: usize = Longhand::ALL.len() + 1;

struct Member {
    needs: Needs,
    /// Whether an element's own tag and attributes tell if the rule applies.
    is_self_contained: bool,
    /// The indexes of the rule and of the selector in its list.
    order: usize,
    place: usize,
}

type Members = Buckets<Member>;

#[derive(Default)]
pub struct TreeRules {
    rules: Vec<Active>,
    buckets: [[OnceLock<Box<Members>>; SLOTS]; 4],
}

/// What a selector styles, and the parts that its element must match.
pub fn subject(selector: &Selector) -> Option<(Option<PseudoElement>, Parts<'_>)> {
    match parts(selector) {
        [
            Component::PseudoElement(pseudo),
            Component::Combinator(Combinator::PseudoElement),
            rest @ ..,
        ] => Some((Some(pseudo.0?), rest)),
        _ if selector.has_pseudo_element() => None,
        all => Some((None, all)),
    }
}

fn slot(name: &Name) -> usize {
    match name {
        Name::Longhand(longhand) => *longhand as usize,
        Name::Custom(_) => SLOTS - 1,
    }
}

impl TreeRules {
    /// Returns whether every rule that could apply, here or elsewhere in the tree, is self-contained.
    pub fn for_each_candidate<'a>(
        &'a self,
        element: &Element,
        pseudo: Option<PseudoElement>,
        name: &Name,
        ancestry: impl Fn() -> Ancestry,
        mut each: impl FnMut(Candidate<'a>),
    ) -> bool {
        let row = pseudo.map_or(0, |pseudo| pseudo as usize + 1);
        let buckets =
            self.buckets[row][slot(name)].get_or_init(|| self.fill(pseudo, slot(name)).into());
        if buckets.is_empty() {
            return true;
        }
        let ancestry = LazyCell::new(ancestry);
        let mut are_self_contained = true;
        for &Member { needs, is_self_contained, order, place } in buckets.candidates(element) {
            are_self_contained &= is_self_contained;
            if needs.are_met_by(|| &ancestry) {
                let active = &self.rules[order];
                each(Candidate { order, active, selector: &active.rule.selectors.slice()[place] });
            }
        }
        are_self_contained
    }

    fn fill(&self, pseudo: Option<PseudoElement>, wanted: usize) -> Members {
        let mut buckets = Members::default();
        for (order, Active { rule, .. }) in self.rules.iter().enumerate() {
            if rule.declarations.iter().any(|declaration| slot(&declaration.name) == wanted) {
                for (place, selector) in rule.selectors.slice().iter().enumerate() {
                    if let Some((_, parts)) = subject(selector).filter(|it| it.0 == pseudo) {
                        let is_self_contained = rule.scope.is_none()
                            && rule.containers.is_empty()
                            && is_self_contained(parts);
                        let needs = Needs::of(parts);
                        buckets.insert_by(parts, Member { needs, is_self_contained, order, place });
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
    fn is_met(&mut self, queries: &'a str) -> bool {
        *self.queries.entry(queries).or_insert_with(|| self.index.environment.matches(queries))
    }

    fn add(&mut self, placed: &Placed, items: &'a [Item], layer: usize, media: Option<&Arc<str>>) {
        for item in items {
            match item {
                Item::Rule(rule) => {
                    let (rule, media) = (rule.clone(), media.cloned());
                    let active = Active { rule, layer, media, sheet_parent: placed.parent };
                    self.index.trees.entry(placed.root).or_default().rules.push(active);
                }
                Item::Media(queries, items) => {
                    if self.is_met(queries) {
                        self.add(placed, items, layer, Some(queries));
                    }
                }
                Item::Layer(path, items) => {
                    let layer = self.layers.entry(placed.root).or_default().enter(layer, path);
                    self.add(placed, items, layer, media);
                }
                Item::Property(name, registration) => {
                    self.index.registrations.insert(name.clone(), registration.clone());
                }
            }
        }
    }
}

impl RuleIndex {
    pub(super) fn new(sheets: &[Placed], environment: Environment) -> Self {
        let (trees, registrations, layers, queries) = Default::default();
        let index = Self { environment, trees, registrations };
        let mut builder = Builder { index, layers, queries };
        for placed in sheets {
            if placed.is_read_in(environment) && builder.is_met(&placed.media) {
                let media = Some(&placed.media).filter(|media| !media.is_empty());
                builder.add(placed, &placed.sheet.items, 0, media);
            }
        }
        for (root, tree) in &mut builder.index.trees {
            let ranks = builder.layers.entry(*root).or_default().ranks();
            for active in &mut tree.rules {
                active.layer = ranks[active.layer];
            }
        }
        builder.index
    }
}
