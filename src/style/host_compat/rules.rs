use std::sync::Arc;

use rustc_hash::FxHashMap;
use selectors::context::SelectorCaches;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::declarations::{Declarations, declare};
use super::element::{Strictness, Subject};
use super::relax::{RelaxedList, relax};
use crate::dom::{NodeId, Tree};
use crate::style::buckets::Buckets;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Scope {
    /// Every host applies the rule wherever its selector matches.
    Plain,
    /// Inside `@media`, `@layer` or the like, or in a sheet that some hosts leave out.
    Conditional,
    /// Nested or scoped: the selector means nothing alone.
    Relative,
}

/// A rule of the host's CSSOM that sets a property that we track.
#[derive(Debug, Deserialize)]
pub struct RuleSource {
    selector: String,
    scope: Scope,
    /// Name, value and importance.
    declarations: Vec<(String, String, bool)>,
}

pub struct Rule {
    pub selector: Arc<str>,
    pub relaxed: Arc<RelaxedList>,
    pub scope: Scope,
    pub declarations: Declarations,
}

#[derive(Clone, Copy)]
pub struct Match {
    pub rule: usize,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Certainty {
    /// The selector matches on every host.
    Certain,
    /// It matches only if case or odd white space is overlooked. A host's `matches` may do that
    /// where its cascade does not.
    Lenient,
    /// The host's `matches` can tell.
    Partial,
}

pub type Matches = SmallVec<[Match; 4]>;

#[derive(Default)]
pub struct RuleSet {
    /// In cascade order.
    pub(super) rules: Vec<Rule>,
    /// The indexes of a rule and of one member of its selector list.
    buckets: Buckets<(usize, usize)>,
}

impl RuleSet {
    /// Selectors that were there before are not parsed again.
    pub fn replace(&mut self, sources: Vec<RuleSource>, skips_between_functions: bool) {
        let old = std::mem::take(self).rules.into_iter();
        let known: FxHashMap<_, _> = old.map(|rule| (rule.selector, rule.relaxed)).collect();
        for (index, source) in sources.into_iter().enumerate() {
            let relaxed = known.get(&*source.selector).cloned();
            let relaxed =
                relaxed.unwrap_or_else(|| relax(&source.selector, skips_between_functions).into());
            for (position, member) in relaxed.members.iter().enumerate() {
                self.buckets.insert(&member.selector, (index, position));
            }
            let mut declarations = Declarations::new();
            for (name, value, important) in &source.declarations {
                declare(&mut declarations, name, value, *important);
            }
            let selector = source.selector.into();
            self.rules.push(Rule { selector, relaxed, scope: source.scope, declarations });
        }
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        self.rules.len() * 512
    }

    /// The rules that may match on some host, in cascade order.
    pub(super) fn matches(
        &self,
        tree: &Tree,
        node: NodeId,
        caches: &mut SelectorCaches,
    ) -> Matches {
        let mut matches = Matches::new();
        let Some(element) = tree.element(node) else { return matches };
        for &(rule, position) in self.buckets.candidates(element) {
            let member = &self.rules[rule].relaxed.members[position];
            let mut is_match = |strictness| {
                Subject::new(tree, node, strictness)
                    .is_some_and(|it| it.matches(&member.selector, caches))
            };
            if is_match(Strictness::Lenient) {
                let certainty = match (is_match(Strictness::Strict), member.is_exact) {
                    (true, true) => Certainty::Certain,
                    (true, false) => Certainty::Partial,
                    (false, _) => Certainty::Lenient,
                };
                matches.push(Match { rule, certainty });
            }
        }
        matches.sort_unstable_by_key(|found| (found.rule, found.certainty));
        matches.dedup_by_key(|found| found.rule);
        matches
    }
}
