//! Finds the declaration that wins: <https://drafts.csswg.org/css-cascade-6/#cascade-sort>
//!
//! Candidates are sorted first and matched from the top, so most are never matched at all, and the
//! host is asked about a state such as `:checked` only when the winner depends on it.

use std::cmp::Reverse;
use std::iter::successors;
use std::rc::Rc;

use smallvec::SmallVec;

use super::cascade::{Cascade, ElementOrPseudo};
use super::declaration::{Declaration, Name, SpecifiedValue, inline_declarations};
use super::defaults::{presentation_hints, user_agent_rules};
use super::rule_index::{ActiveRule, TreeRules, split_pseudo_element};
use crate::dom::{Element, Namespace, NodeId};
use crate::style::select::{Components, MatchingContext};
use crate::style::selector::Selector;

#[derive(Clone, Copy)]
pub enum DeclaredIn<'a> {
    Default,
    Attribute,
    Rule(&'a ActiveRule),
    Inline,
}

/// The greatest wins.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct CascadePriority {
    layer_priority: LayerPriority,
    specificity: u32,
    /// The depth of the `@scope` root, and 0 outside any.
    proximity: u32,
    order: usize,
}

/// The criteria that rank above specificity. `revert-layer` rolls back to a lower one.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct LayerPriority {
    level: CascadeLevel,
    tree: i32,
    is_inline: bool,
    layer: i32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum CascadeLevel {
    #[default]
    UserAgent,
    PresentationHint,
    Author,
    ImportantAuthor,
    ImportantUserAgent,
}

impl LayerPriority {
    /// `!important` reverses the order of origins, trees and layers.
    fn with_importance(self, important: bool) -> Self {
        let level = match self.level {
            _ if !important => return self,
            CascadeLevel::UserAgent => CascadeLevel::ImportantUserAgent,
            _ => CascadeLevel::ImportantAuthor,
        };
        Self { level, tree: -self.tree, layer: -self.layer, ..self }
    }

    fn without_importance(self) -> Self {
        let level = match self.level {
            CascadeLevel::ImportantUserAgent => CascadeLevel::UserAgent,
            CascadeLevel::ImportantAuthor => CascadeLevel::Author,
            _ => return self,
        };
        Self { level, tree: -self.tree, layer: -self.layer, ..self }
    }
}

struct CandidateDeclaration<'a, 'd> {
    priority: CascadePriority,
    declaration: &'d Declaration,
    origin: DeclaredIn<'a>,
    /// The selector that the element has yet to be matched against, if any.
    unmatched_selector: Option<(Components<'a>, MatchingContext)>,
}

type Candidates<'a, 'd> = SmallVec<[CandidateDeclaration<'a, 'd>; 8]>;

/// How the tree that a rule comes from relates to the element.
#[derive(Clone, Copy)]
enum ShadowRelation {
    SameTree,
    Part,
    Slotted,
    Host,
}

impl ShadowRelation {
    fn allows(self, selector: &Selector) -> bool {
        match self {
            Self::SameTree => !selector.is_slotted(),
            Self::Part => selector.is_part(),
            Self::Slotted => selector.is_slotted(),
            Self::Host => !selector.is_slotted() && !selector.is_part(),
        }
    }
}

/// The declarations from an element's `style` attribute and presentational hints.
#[derive(Default)]
pub struct ElementDeclarations {
    inline: Vec<Declaration>,
    hints: Vec<Declaration>,
}

/// `declarations` must be sorted, as `keep_winners` returns them.
pub(super) fn find_declaration<'d>(
    declarations: &'d [Declaration],
    name: &Name,
) -> Option<&'d Declaration> {
    declarations.binary_search_by(|it| it.name.cmp(name)).ok().map(|at| &declarations[at])
}

impl<'a> Cascade<'a> {
    /// Passes the matching declarations to `resolve`, highest priority first, until one is not
    /// `revert` or `revert-layer`. `resolve` substitutes any `var()`.
    pub(super) fn winner<T>(
        &self,
        subject: ElementOrPseudo,
        name: &Name,
        resolve: impl Fn(&Declaration, DeclaredIn<'a>) -> (SpecifiedValue, T),
    ) -> Option<(SpecifiedValue, T)> {
        let element = self.tree.element(subject.node)?;
        let element_declarations =
            subject.pseudo.is_none().then(|| self.element_declarations(subject.node, element));
        let element_declarations = element_declarations.flatten();
        let mut candidates = Candidates::new();
        self.add_all_rules(&mut candidates, subject, element, name);
        if let Some(ElementDeclarations { inline, hints }) = element_declarations.as_deref() {
            let own = [
                (inline, DeclaredIn::Inline, CascadeLevel::Author),
                (hints, DeclaredIn::Attribute, CascadeLevel::PresentationHint),
            ];
            for (declarations, origin, level) in own {
                if let Some(declaration) = find_declaration(declarations, name) {
                    let layer_priority =
                        LayerPriority { level, is_inline: true, ..LayerPriority::default() };
                    let layer_priority = layer_priority.with_importance(declaration.important);
                    let priority = CascadePriority { layer_priority, ..CascadePriority::default() };
                    candidates.push(CandidateDeclaration {
                        priority,
                        declaration,
                        origin,
                        unmatched_selector: None,
                    });
                }
            }
        }
        candidates.sort_unstable_by_key(|candidate| Reverse(candidate.priority));
        let mut reverted_to = None;
        for candidate in &candidates {
            let layer_priority = candidate.priority.layer_priority.without_importance();
            if reverted_to.is_some_and(|reverted_to| layer_priority >= reverted_to)
                || !self.applies(candidate, subject)
            {
                continue;
            }
            reverted_to = Some(match resolve(candidate.declaration, candidate.origin) {
                (SpecifiedValue::RevertLayer, _) => layer_priority,
                (SpecifiedValue::Revert, _) => LayerPriority {
                    level: CascadeLevel::PresentationHint,
                    ..LayerPriority::default()
                },
                resolved => return Some(resolved),
            });
        }
        None
    }

    fn applies(&self, candidate: &CandidateDeclaration<'a, '_>, subject: ElementOrPseudo) -> bool {
        let matches =
            |(components, context)| self.matcher.matches(components, subject.node, context);
        candidate.unmatched_selector.is_none_or(matches)
            && match candidate.origin {
                DeclaredIn::Rule(active_rule) => active_rule
                    .rule
                    .containers
                    .iter()
                    .all(|query| self.matches_container_query(subject, query)),
                _ => true,
            }
    }

    fn element_declarations(
        &self,
        node: NodeId,
        element: &Element,
    ) -> Option<Rc<ElementDeclarations>> {
        let style = element.attribute("style");
        let has_hints = element.namespace == Namespace::Svg && self.rules.environment.is_browser;
        let read = || ElementDeclarations {
            inline: style.map(inline_declarations).unwrap_or_default(),
            hints: if has_hints { presentation_hints(element) } else { Vec::new() },
        };
        (style.is_some() || has_hints).then(|| {
            Rc::clone(
                self.element_declarations.borrow_mut().entry(node).or_insert_with(|| read().into()),
            )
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
        subject: ElementOrPseudo,
        element: &Element,
        name: &Name,
    ) where
        'a: 'd,
    {
        let (tree, node) = (self.tree, subject.node);
        let mut add = |rules: &'a TreeRules,
                       layer_priority: LayerPriority,
                       relation: ShadowRelation,
                       host| {
            let are_self_contained =
                rules.for_each_candidate(self, subject, element, name, |candidate| {
                    let (active_rule, selector) = (candidate.active_rule, candidate.selector);
                    let declaration = find_declaration(&active_rule.rule.declarations, name);
                    let (Some(declaration), Some((_, components))) =
                        (declaration, split_pseudo_element(selector))
                    else {
                        return;
                    };
                    let context = MatchingContext { scope: None, host };
                    let (proximity, unmatched_selector) = match &active_rule.rule.scope {
                        _ if !relation.allows(selector) => return,
                        None => (0, Some((components, context))),
                        Some(scope) => {
                            match self.proximity(scope, active_rule, components, node, context) {
                                Some(proximity) => (proximity, None),
                                None => return,
                            }
                        }
                    };
                    let layer = i32::try_from(active_rule.layer).unwrap_or(i32::MAX);
                    let layer_priority = LayerPriority { layer, ..layer_priority }
                        .with_importance(declaration.important);
                    let (specificity, order) = (selector.specificity(), candidate.order);
                    let is_user_agent = matches!(
                        layer_priority.level,
                        CascadeLevel::UserAgent | CascadeLevel::ImportantUserAgent
                    );
                    let origin = if is_user_agent {
                        DeclaredIn::Default
                    } else {
                        DeclaredIn::Rule(active_rule)
                    };
                    let priority =
                        CascadePriority { layer_priority, specificity, proximity, order };
                    into.push(CandidateDeclaration {
                        priority,
                        declaration,
                        origin,
                        unmatched_selector,
                    });
                });
            if !are_self_contained {
                self.mark_uncacheable();
            }
        };
        add(
            user_agent_rules(self.rules.environment.is_browser),
            LayerPriority::default(),
            ShadowRelation::SameTree,
            None,
        );
        let trees = &self.rules.index().trees;
        if trees.is_empty() {
            return;
        }
        let mut add_tree = |root, tree_order, relation| {
            if let Some(rules) = trees.get(&root) {
                let layer_priority = LayerPriority {
                    level: CascadeLevel::Author,
                    tree: tree_order,
                    ..LayerPriority::default()
                };
                add(rules, layer_priority, relation, tree.shadow_host(root));
            }
        };
        let root = tree.root(node);
        add_tree(root, 0, ShadowRelation::SameTree);
        if !self.has_rules_of_other_trees(node, element) {
            return;
        }
        if element.has("part") {
            let outer = |&root: &NodeId| Some(tree.root(tree.shadow_host(root)?));
            for (tree_order, root) in (1..).zip(successors(outer(&root), outer)) {
                add_tree(root, tree_order, ShadowRelation::Part);
            }
        }
        let slots = successors(tree.assigned_slot(node), |&slot| tree.assigned_slot(slot));
        for (distance, slot) in (1..).zip(slots) {
            add_tree(tree.root(slot), -distance, ShadowRelation::Slotted);
        }
        if let Some(root) = tree.shadow_root(node) {
            add_tree(root, -i32::MAX, ShadowRelation::Host);
        }
    }
}
