//! Finds the declaration that wins: <https://drafts.csswg.org/css-cascade-6/#cascade-sort>
//!
//! Candidates are sorted first and matched from the top, so most are never matched at all, and the
//! host is asked about a state such as `:checked` only when the answer decides.

use std::cmp::Reverse;
use std::iter::successors;
use std::rc::Rc;

use smallvec::SmallVec;

use super::cascade::{Cascade, Subject};
use super::declaration::{Declaration, Name, Specified, inline_declarations};
use super::defaults::{default_rules, presentation_hints};
use super::rule_index::{Active, TreeRules, subject as subject_of};
use crate::dom::{Element, Namespace, NodeId};
use crate::style::select::{Context, Parts};
use crate::style::selector::Selector;

#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Default(&'a Active),
    Attribute,
    Rule(&'a Active),
    Inline,
}

/// The greatest wins.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    tier: Tier,
    specificity: u32,
    /// The depth of the `@scope` root, and 0 outside any.
    proximity: u32,
    order: usize,
}

/// What `revert-layer` steps out of.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Tier {
    weight: Weight,
    tree: i32,
    is_inline: bool,
    layer: i32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    #[default]
    Default,
    Attribute,
    Author,
    ImportantAuthor,
    ImportantDefault,
}

impl Tier {
    /// Importance turns the order of origins, trees and layers around.
    fn with_importance(self, important: bool) -> Self {
        let weight = match self.weight {
            _ if !important => return self,
            Weight::Default => Weight::ImportantDefault,
            _ => Weight::ImportantAuthor,
        };
        Self { weight, tree: -self.tree, layer: -self.layer, ..self }
    }

    fn without_importance(self) -> Self {
        let weight = match self.weight {
            Weight::ImportantDefault => Weight::Default,
            Weight::ImportantAuthor => Weight::Author,
            _ => return self,
        };
        Self { weight, tree: -self.tree, layer: -self.layer, ..self }
    }
}

struct Candidate<'a, 'd> {
    rank: Rank,
    declaration: &'d Declaration,
    origin: Origin<'a>,
    /// What the element has yet to be matched against.
    test: Option<(Parts<'a>, Context)>,
}

type Candidates<'a, 'd> = SmallVec<[Candidate<'a, 'd>; 8]>;

/// How a tree's rules get at an element.
#[derive(Clone, Copy)]
enum Reach {
    Own,
    Part,
    Slotted,
    Host,
}

impl Reach {
    fn allows(self, selector: &Selector) -> bool {
        match self {
            Self::Own => !selector.is_slotted(),
            Self::Part => selector.is_part(),
            Self::Slotted => selector.is_slotted(),
            Self::Host => !selector.is_slotted() && !selector.is_part(),
        }
    }
}

/// An element's own declarations.
#[derive(Default)]
pub struct Attached {
    inline: Vec<Declaration>,
    hints: Vec<Declaration>,
}

/// Takes what `keep_strongest` left.
fn strongest<'d>(declarations: &'d [Declaration], name: &Name) -> Option<&'d Declaration> {
    declarations.binary_search_by(|it| it.name.cmp(name)).ok().map(|at| &declarations[at])
}

impl<'a> Cascade<'a> {
    /// Offers the declarations that apply to `settle`, the strongest first, until one does not
    /// revert. `settle` replaces any `var()`.
    pub(super) fn winner<T>(
        &self,
        subject: Subject,
        name: &Name,
        settle: impl Fn(&Declaration, Origin<'a>) -> (Specified, T),
    ) -> Option<(Specified, T)> {
        let element = self.tree.element(subject.node)?;
        let attached = subject.pseudo.is_none().then(|| self.attached(subject.node, element));
        let attached = attached.flatten();
        let mut candidates = Candidates::new();
        self.add_all_rules(&mut candidates, subject, element, name);
        if let Some(Attached { inline, hints }) = attached.as_deref() {
            let own = [
                (inline, Origin::Inline, Weight::Author),
                (hints, Origin::Attribute, Weight::Attribute),
            ];
            for (declarations, origin, weight) in own {
                if let Some(declaration) = strongest(declarations, name) {
                    let tier = Tier { weight, is_inline: true, ..Tier::default() };
                    let tier = tier.with_importance(declaration.important);
                    let rank = Rank { tier, ..Rank::default() };
                    candidates.push(Candidate { rank, declaration, origin, test: None });
                }
            }
        }
        candidates.sort_unstable_by_key(|candidate| Reverse(candidate.rank));
        let mut ceiling = None;
        for candidate in &candidates {
            let tier = candidate.rank.tier.without_importance();
            if ceiling.is_some_and(|ceiling| tier >= ceiling) || !self.applies(candidate, subject) {
                continue;
            }
            ceiling = Some(match settle(candidate.declaration, candidate.origin) {
                (Specified::RevertLayer, _) => tier,
                (Specified::Revert, _) => Tier { weight: Weight::Attribute, ..Tier::default() },
                settled => return Some(settled),
            });
        }
        None
    }

    fn applies(&self, candidate: &Candidate<'a, '_>, subject: Subject) -> bool {
        let matches = |(parts, context)| self.matcher.matches(parts, subject.node, context);
        candidate.test.is_none_or(matches)
            && match candidate.origin {
                Origin::Rule(active) => {
                    active.rule.containers.iter().all(|query| self.meets_container(subject, query))
                }
                _ => true,
            }
    }

    fn attached(&self, node: NodeId, element: &Element) -> Option<Rc<Attached>> {
        let style = element.attribute("style");
        let has_hints = element.namespace == Namespace::Svg && self.rules.environment.is_browser;
        let read = || Attached {
            inline: style.map(inline_declarations).unwrap_or_default(),
            hints: if has_hints { presentation_hints(element) } else { Vec::new() },
        };
        (style.is_some() || has_hints).then(|| {
            Rc::clone(self.attached.borrow_mut().entry(node).or_insert_with(|| read().into()))
        })
    }

    /// Whether `::part()`, `::slotted()` or `:host` can reach the element.
    pub(super) fn has_rules_of_other_trees(&self, node: NodeId, element: &Element) -> bool {
        let tree = self.tree;
        tree.has_shadow_roots()
            && (element.has("part")
                || tree.assigned_slot(node).or(tree.shadow_root(node)).is_some())
    }

    fn add_all_rules<'d>(
        &self,
        into: &mut Candidates<'a, 'd>,
        subject: Subject,
        element: &Element,
        name: &Name,
    ) where
        'a: 'd,
    {
        let (tree, node) = (self.tree, subject.node);
        let mut add = |rules: &'a TreeRules, tier: Tier, reach: Reach, host| {
            let are_self_contained = rules.for_each_candidate(
                element,
                subject.pseudo,
                name,
                || self.ancestry(node),
                |candidate| {
                    let (active, selector) = (candidate.active, candidate.selector);
                    let declaration = strongest(&active.rule.declarations, name);
                    let (Some(declaration), Some((_, parts))) = (declaration, subject_of(selector))
                    else {
                        return;
                    };
                    let context = Context { scope: None, host };
                    let (proximity, test) = match &active.rule.scope {
                        _ if !reach.allows(selector) => return,
                        None => (0, Some((parts, context))),
                        Some(scope) => match self.proximity(scope, active, parts, node, context) {
                            Some(proximity) => (proximity, None),
                            None => return,
                        },
                    };
                    let layer = i32::try_from(active.layer).unwrap_or(i32::MAX);
                    let tier = Tier { layer, ..tier }.with_importance(declaration.important);
                    let (specificity, order) = (selector.specificity(), candidate.order);
                    let is_default =
                        matches!(tier.weight, Weight::Default | Weight::ImportantDefault);
                    let origin =
                        if is_default { Origin::Default(active) } else { Origin::Rule(active) };
                    let rank = Rank { tier, specificity, proximity, order };
                    into.push(Candidate { rank, declaration, origin, test });
                },
            );
            if !are_self_contained {
                self.note_dependency();
            }
        };
        add(default_rules(self.rules.environment.is_browser), Tier::default(), Reach::Own, None);
        let trees = &self.rules.index().trees;
        if trees.is_empty() {
            return;
        }
        let mut add_tree = |root, place, reach| {
            if let Some(rules) = trees.get(&root) {
                let tier = Tier { weight: Weight::Author, tree: place, ..Tier::default() };
                add(rules, tier, reach, tree.shadow_host(root));
            }
        };
        let root = tree.root(node);
        add_tree(root, 0, Reach::Own);
        if !self.has_rules_of_other_trees(node, element) {
            return;
        }
        if element.has("part") {
            let outer = |&root: &NodeId| Some(tree.root(tree.shadow_host(root)?));
            for (place, root) in (1..).zip(successors(outer(&root), outer)) {
                add_tree(root, place, Reach::Part);
            }
        }
        let slots = successors(tree.assigned_slot(node), |&slot| tree.assigned_slot(slot));
        for (distance, slot) in (1..).zip(slots) {
            add_tree(tree.root(slot), -distance, Reach::Slotted);
        }
        if let Some(root) = tree.shadow_root(node) {
            add_tree(root, -i32::MAX, Reach::Host);
        }
    }
}
