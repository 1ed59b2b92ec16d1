use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::declarations::{Declarations, declare};
use super::relax::{RelaxedList, relax};
use super::selector_quirks::{applicability, unnest};
use super::truncated_selectors::widen_if_truncated;
use crate::protocol::{HostDeclaration, HostQuirks, HostRule};
use crate::style::buckets::Buckets;
use crate::style::select::components_of;

/// How far a match of a rule's selector says that the host applies the rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Applicability {
    /// Every host applies the rule wherever its selector matches.
    Plain,
    /// Inside `@media`, `@layer` or the like, or a rule that some hosts leave out.
    Conditional,
    /// The host's cascade may apply it where the host's `matches` says no, as for a nested rule.
    Unknown,
}

pub struct Rule {
    pub selector: Arc<str>,
    pub relaxed: Arc<RelaxedList>,
    pub applicability: Applicability,
    pub declarations: Declarations,
    /// As the host listed them, those of layout properties too.
    pub written: Vec<HostDeclaration>,
}

#[derive(Clone, Copy)]
pub struct Match {
    pub rule: usize,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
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
    pub(super) buckets: Buckets<(usize, usize)>,
    /// How many members of selector lists have a narrowed form.
    pub(super) narrowed_count: usize,
    /// By selector, so that the next update does not parse it again.
    parsed: FxHashMap<Arc<str>, (Arc<RelaxedList>, Applicability)>,
}

fn parse(selector: &str, quirks: &HostQuirks) -> (Arc<RelaxedList>, Applicability) {
    let relax = |selector: &str| relax(selector, quirks.skips_between_functions).into();
    match quirks.cuts_selectors_short.then(|| widen_if_truncated(selector)).flatten() {
        Some(widened) => (relax(&widened), Applicability::Unknown),
        None => (relax(selector), applicability(selector, quirks)),
    }
}

impl RuleSet {
    pub fn replace(&mut self, rules: Vec<HostRule>, quirks: &HostQuirks) {
        let known = std::mem::take(self).parsed;
        for (index, HostRule { selector, parents, conditional, declarations: written }) in
            rules.into_iter().enumerate()
        {
            let is_nested = parents.is_some();
            let selector = Arc::<str>::from(unnest(parents.unwrap_or_default(), selector));
            let parsed = known.get(&selector).or(self.parsed.get(&selector)).cloned();
            let (relaxed, own) = parsed.unwrap_or_else(|| parse(&selector, quirks));
            self.parsed.insert(selector.clone(), (relaxed.clone(), own));
            for (position, member) in relaxed.members.iter().enumerate() {
                self.buckets.insert(components_of(&member.selector), (index, position));
                self.narrowed_count += usize::from(member.narrowed.is_some());
            }
            let mut declarations = Declarations::new();
            for HostDeclaration(name, value, important) in &written {
                declare(&mut declarations, name, value, *important);
            }
            let applicability = match own {
                _ if is_nested => Applicability::Unknown,
                Applicability::Plain if conditional => Applicability::Conditional,
                own => own,
            };
            self.rules.push(Rule { selector, relaxed, applicability, declarations, written });
        }
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        self.rules.len() * 512
    }
}
