use std::cell::RefCell;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::declarations::{Declarations, declare};
use super::relax::{RelaxedList, relax};
use super::selector_quirks::{applicability, unnest};
use super::truncated_selectors::widen_if_truncated;
use super::wrapped_selectors::relax_wrapped;
use crate::dom::NodeId;
use crate::error::{Error, Result};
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
    /// Until the host has given its declarations, it counts as setting everything to anything.
    pub is_unread: bool,
}

fn declarations_of(written: &[HostDeclaration]) -> Declarations {
    let mut declarations = Declarations::new();
    for HostDeclaration(name, value, important) in written {
        declare(&mut declarations, name, value, *important);
    }
    declarations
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
    /// With the version of the tree that they hold for. A request often comes twice.
    pub(super) known_matches: RefCell<(u64, FxHashMap<NodeId, Matches>)>,
    parsed: Parsed,
}

/// By selector, so that the next update does not parse it again.
type Parsed = FxHashMap<Arc<str>, (Arc<RelaxedList>, Applicability)>;

fn parse(selector: &str, quirks: &HostQuirks) -> (Arc<RelaxedList>, Applicability) {
    if let Some(relaxed) = quirks.reads_wrapped_selectors.then(|| relax_wrapped(selector)).flatten()
    {
        return (relaxed.into(), Applicability::Plain);
    }
    let relax = |selector: &str| relax(selector, quirks.skips_between_functions).into();
    match quirks.cuts_selectors_short.then(|| widen_if_truncated(selector)).flatten() {
        Some(widened) => (relax(&widened), Applicability::Unknown),
        None => (relax(selector), applicability(selector, quirks)),
    }
}

impl RuleSet {
    /// Keeps the first `kept` rules, and puts `added` in place of the others.
    pub fn replace_from(&mut self, kept: usize, added: Vec<HostRule>, quirks: &HostQuirks) {
        self.known_matches.take();
        let known = if kept < self.rules.len() { self.truncate(kept) } else { Parsed::default() };
        for HostRule { selector, parents, conditional, declarations: written } in added {
            let is_nested = parents.is_some();
            let selector = Arc::<str>::from(unnest(parents.unwrap_or_default(), selector));
            let parsed = known.get(&selector).or(self.parsed.get(&selector)).cloned();
            let (relaxed, own) = parsed.unwrap_or_else(|| parse(&selector, quirks));
            self.parsed.insert(selector.clone(), (relaxed.clone(), own));
            let is_unread = written.is_none();
            let written =
                written.unwrap_or_else(|| vec![HostDeclaration("all".into(), "?".into(), true)]);
            let declarations = declarations_of(&written);
            let applicability = match own {
                _ if is_nested => Applicability::Unknown,
                Applicability::Plain if conditional => Applicability::Conditional,
                own => own,
            };
            self.push(Rule { selector, relaxed, applicability, declarations, written, is_unread });
        }
    }

    /// How a selector is read depends on the host's quirks.
    pub fn forget_selectors(&mut self) {
        self.parsed.clear();
    }

    /// Gives unread rules their declarations.
    pub fn complete(&mut self, by_rule: Vec<(usize, Vec<HostDeclaration>)>) -> Result<()> {
        self.known_matches.take();
        for (index, written) in by_rule {
            let unknown = || Error::BadRequest(format!("there is no rule {index}"));
            let rule = self.rules.get_mut(index).ok_or_else(unknown)?;
            rule.declarations = declarations_of(&written);
            (rule.written, rule.is_unread) = (written, false);
        }
        self.buckets.retain(|&(rule, _)| !self.rules[rule].written.is_empty());
        Ok(())
    }

    /// Returns the selectors that were parsed for the rules that go.
    fn truncate(&mut self, kept: usize) -> Parsed {
        let Self { rules, mut parsed, .. } = std::mem::take(self);
        for rule in rules.into_iter().take(kept) {
            self.parsed.extend(parsed.remove_entry(&rule.selector));
            self.push(rule);
        }
        parsed
    }

    fn push(&mut self, rule: Rule) {
        let members = if rule.written.is_empty() { &[][..] } else { &rule.relaxed.members };
        for (position, member) in members.iter().enumerate() {
            self.buckets.insert(components_of(&member.selector), (self.rules.len(), position));
            self.narrowed_count += usize::from(member.narrowed.is_some());
        }
        self.rules.push(rule);
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        self.rules.len() * 512
    }
}
