//! The rules that apply in one environment, by tree, property and pseudo-element. Each list of
//! buckets is filled when it is first needed: most requests read only two properties.

use std::cell::LazyCell;
use std::iter::successors;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use selectors::parser::{Combinator, Component};

use super::cascade::{Cascade, ElementOrPseudo};
use super::cascade_order::find_declaration;
use super::declaration::Name;
use super::media::Environment;
use super::property::Longhand;
use super::sheet::{PropertyRegistration, SheetItem, StyleRule};
use super::sheets::AttachedSheet;
use super::specified_value_cache::is_self_contained;
use crate::dom::{Element, NodeId};
use crate::style::PseudoElement;
use crate::style::ancestor_filter::AncestorHashes;
use crate::style::buckets::{Buckets, Conditions, Entries, ScopeCondition, Target};
use crate::style::select::{Components, MatchingContext, components_of};
use crate::style::selector::{Dialect, Selector};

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

struct BucketEntry {
    ancestor_hashes: AncestorHashes,
    /// Whether an element's own tag and attributes tell if the rule applies.
    is_self_contained: bool,
    /// The indexes of the rule and of the selector in its list.
    order: usize,
    selector_index: usize,
}

type SelectorBuckets = Buckets<BucketEntry>;

/// For the element, and for each kind of pseudo-element.
type PropertyBuckets = [OnceLock<Box<SelectorBuckets>>; 4];

/// By name, with the indexes of the rules that declare it.
type VariableBuckets = FxHashMap<Arc<str>, (Vec<usize>, PropertyBuckets)>;

#[derive(Default)]
pub struct TreeRules {
    rules: Vec<ActiveRule>,
    longhands: [PropertyBuckets; Longhand::ALL.len()],
    variables: OnceLock<VariableBuckets>,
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

impl TreeRules {
    /// Returns whether every rule that could apply, here or elsewhere in the tree, is self-contained.
    pub fn for_each_candidate<'a>(
        &'a self,
        cascade: &Cascade<'a>,
        ElementOrPseudo { node, pseudo }: ElementOrPseudo,
        element: &Element,
        name: &Name,
        mut each: impl FnMut(CandidateSelector<'a>),
    ) -> bool {
        let Some(buckets) = self.buckets(pseudo, name).filter(|it| !it.is_empty()) else {
            return true;
        };
        let ancestor_filter = LazyCell::new(|| {
            cascade.ancestor_filters.of(cascade.tree, cascade.tree.flat_ancestors(node))
        });
        let target = Target { tree: cascade.tree, node, element, cache: &cascade.reach };
        let entries = PropertyEntries { rules: &self.rules, name, cascade };
        let mut are_self_contained = true;
        let is_choice_self_contained = buckets.for_each_candidate(target, &entries, |entry| {
            are_self_contained &= entry.is_self_contained;
            if entry.ancestor_hashes.may_be_in(|| &ancestor_filter) {
                each(entries.candidate(entry));
            }
        });
        are_self_contained && is_choice_self_contained
    }

    fn buckets(&self, pseudo: Option<PseudoElement>, name: &Name) -> Option<&SelectorBuckets> {
        let row = pseudo.map_or(0, |pseudo| pseudo as usize + 1);
        Some(match name {
            Name::Longhand(longhand) => self.longhands[*longhand as usize][row].get_or_init(|| {
                let declares = |&order: &usize| {
                    find_declaration(&self.rules[order].rule.declarations, name).is_some()
                };
                self.fill(pseudo, (0..self.rules.len()).filter(declares)).into()
            }),
            Name::Custom(name) => {
                let (orders, buckets) =
                    self.variables.get_or_init(|| self.by_variable()).get(name)?;
                buckets[row].get_or_init(|| self.fill(pseudo, orders.iter().copied()).into())
            }
        })
    }

    fn by_variable(&self) -> VariableBuckets {
        let mut variables = FxHashMap::<_, (Vec<_>, _)>::default();
        for (order, ActiveRule { rule, .. }) in self.rules.iter().enumerate() {
            for declaration in &rule.declarations {
                if let Name::Custom(name) = &declaration.name {
                    variables.entry(name.clone()).or_default().0.push(order);
                }
            }
        }
        variables
    }

    fn fill(
        &self,
        pseudo: Option<PseudoElement>,
        orders: impl Iterator<Item = usize>,
    ) -> SelectorBuckets {
        let mut buckets = SelectorBuckets::default();
        for order in orders {
            let rule = &self.rules[order].rule;
            for (selector_index, selector) in rule.selectors.slice().iter().enumerate() {
                let Some((_, components)) =
                    split_pseudo_element(selector).filter(|it| it.0 == pseudo)
                else {
                    continue;
                };
                let is_self_contained = rule.scope.is_none()
                    && rule.containers.is_empty()
                    && is_self_contained(components);
                let ancestor_hashes = AncestorHashes::of(components);
                buckets.insert(
                    components,
                    BucketEntry { ancestor_hashes, is_self_contained, order, selector_index },
                );
            }
        }
        buckets
    }
}

/// The entries of one property's buckets.
struct PropertyEntries<'a, 'b> {
    rules: &'a [ActiveRule],
    name: &'b Name,
    cascade: &'b Cascade<'a>,
}

/// What makes rules apply to the same elements.
#[derive(PartialEq, Eq, Hash)]
enum RuleIdentity<'a> {
    Text(&'a str, &'a [Arc<str>]),
    /// Equal sheets share their rules. With the root of an `@scope` that names none.
    Address(usize, Option<NodeId>),
}

impl<'a> PropertyEntries<'a, '_> {
    fn candidate(&self, entry: &BucketEntry) -> CandidateSelector<'a> {
        let active_rule = &self.rules[entry.order];
        let selector = &active_rule.rule.selectors.slice()[entry.selector_index];
        CandidateSelector { order: entry.order, active_rule, selector }
    }
}

impl<'a> Entries<'a, BucketEntry> for PropertyEntries<'a, '_> {
    /// With the selector's index, the layer and the importance.
    type Identity = (RuleIdentity<'a>, usize, usize, bool);

    fn identity(&self, entry: &BucketEntry) -> Option<Self::Identity> {
        let ActiveRule { rule, layer, sheet_parent, .. } = &self.rules[entry.order];
        let mut scopes = successors(rule.scope.as_ref(), |scope| scope.outer.as_ref());
        let identity = if rule.is_text_complete && rule.scope.is_none() {
            RuleIdentity::Text(&rule.selector_text, &rule.containers)
        } else {
            let root = sheet_parent.filter(|_| scopes.any(|scope| scope.start.is_none()));
            RuleIdentity::Address(Arc::as_ptr(rule).addr(), root)
        };
        let important = find_declaration(&rule.declarations, self.name)?.important;
        Some((identity, entry.selector_index, *layer, important))
    }

    fn conditions(&self, entry: &BucketEntry) -> Conditions<'a> {
        let CandidateSelector { active_rule, selector, .. } = self.candidate(entry);
        // Those two match in another tree than the one that the scope is in.
        let scope = active_rule
            .rule
            .scope
            .as_ref()
            .filter(|_| !selector.is_slotted() && !selector.is_part());
        let scope = scope.and_then(|scope| match &scope.start {
            Some(start) => Some(ScopeCondition::Matching(start.slice())),
            None => active_rule.sheet_parent.map(ScopeCondition::Element),
        });
        Conditions { selector: split_pseudo_element(selector).map_or(&[], |it| it.1), scope }
    }

    fn may_match(&self, component: &'a Component<Dialect>, node: NodeId) -> bool {
        let compound = std::slice::from_ref(component);
        self.cascade.matcher.matches_compound(compound, node, MatchingContext::default())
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
