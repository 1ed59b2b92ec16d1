//! Finds the rules whose relaxed selectors match an element.

use std::cell::{LazyCell, RefCell};

use cssparser::ToCss;
use rustc_hash::FxHashMap;
use selectors::context::SelectorCaches;
use selectors::parser::{Combinator, Component};

use super::element::{Strictness, Subject};
use super::relax::Member;
use super::rules::{Applicability, Certainty, Match, Matches, RuleSet};
use crate::dom::{NodeId, Tree, has_missed_attributes};
use crate::host::Host;
use crate::protocol::{HostDeclaration, Question, Value};
use crate::style::ancestor_filter::AncestorFilters;
use crate::style::buckets::{Conditions, Entries, ReachCache, Target};
use crate::style::select::{Matcher, MatchingContext, PseudoClass, components_of};
use crate::style::selector::{Dialect, Selector};

/// The indexes of a rule and of one member of its selector list.
type Entry = (usize, usize);

/// With fewer narrowed selectors, asking the host about each costs less than a round more.
const MANY_NARROWED: usize = 48;

/// Lives for one request.
pub struct RuleMatcher<'a> {
    tree: &'a Tree,
    host: &'a Host<'a>,
    rules: &'a RuleSet,
    caches: RefCell<SelectorCaches>,
    /// For selectors with `~`, on which the `selectors` crate would walk back from every sibling.
    sibling_matchers: Box<[Matcher<'a>; 2]>,
    all_matches: RefCell<FxHashMap<NodeId, Matches>>,
    reach: ReachCache,
    ancestor_filters: AncestorFilters,
}

impl<'a> RuleMatcher<'a> {
    pub fn new(tree: &'a Tree, host: &'a Host<'a>, rules: &'a RuleSet) -> Self {
        let sibling_matchers = Box::new([
            Matcher::with_simple_test(tree, host, |tree, _, node, component| {
                Subject::new(tree, node, Strictness::Strict)?.test(component)
            }),
            Matcher::with_simple_test(tree, host, test_leniently),
        ]);
        let (caches, all_matches, reach, ancestor_filters) = Default::default();
        let mut known = rules.known_matches.borrow_mut();
        if known.0 != tree.version() {
            *known = (tree.version(), FxHashMap::default());
        }
        Self { tree, host, rules, caches, sibling_matchers, all_matches, reach, ancestor_filters }
    }

    /// The rules that may match on some host, in cascade order.
    pub fn all_matches(&self, node: NodeId) -> Matches {
        let Some(element) = self.tree.element(node) else { return Matches::new() };
        let find = || {
            let candidates = self.rules.buckets.all_candidates(element);
            in_cascade_order(candidates.filter_map(|&entry| self.try_entry(entry, node)).collect())
        };
        self.asking_for_unread(
            self.all_matches.borrow_mut().entry(node).or_insert_with(find).clone(),
        )
    }

    /// As `all_matches`, but may leave out rules that make no difference to the values.
    pub fn deciding_matches(&self, node: NodeId) -> Matches {
        if let Some(known) = self.rules.known_matches.borrow().1.get(&node) {
            return self.asking_for_unread(known.clone());
        }
        let matches = self.find_deciding_matches(node);
        // What the host says of `:checked` holds for this request alone.
        if !self.host.has_read_checked.get() && !has_missed_attributes() {
            self.rules.known_matches.borrow_mut().1.insert(node, matches.clone());
        }
        self.asking_for_unread(matches)
    }

    fn asking_for_unread(&self, matches: Matches) -> Matches {
        for found in matches.iter().filter(|it| self.rules.rules[it.rule].is_unread) {
            self.host.ask_for_declarations(found.rule);
        }
        matches
    }

    fn find_deciding_matches(&self, node: NodeId) -> Matches {
        let mut matches = Matches::new();
        let Some(element) = self.tree.element(node) else { return matches };
        let target = Target { tree: self.tree, node, element, cache: &self.reach };
        let above =
            LazyCell::new(|| self.ancestor_filters.of(self.tree, self.tree.ancestors(node)));
        self.rules.buckets.for_each_candidate(target, self, |&entry| {
            if self.member(entry).ancestors.may_be_in(|| &above) {
                let found = self.try_entry(entry, node);
                matches.extend(found.filter(|_| self.passes_narrowed(entry, node)));
            }
        });
        in_cascade_order(matches)
    }

    fn member(&self, (rule, position): Entry) -> &'a Member {
        &self.rules.rules[rule].relaxed.members[position]
    }

    fn narrowed(&self, entry: Entry) -> Option<&'a Selector> {
        let is_known = self.rules.rules[entry.0].applicability != Applicability::Unknown;
        self.member(entry).narrowed.as_ref().filter(|_| is_known)
    }

    /// The host's own `matches` would search the siblings or the subtree anew for each rule.
    fn passes_narrowed(&self, entry: Entry, node: NodeId) -> bool {
        let matcher = &self.sibling_matchers[Strictness::Lenient as usize];
        let narrowed = self.narrowed(entry).filter(|_| self.rules.narrowed_count >= MANY_NARROWED);
        narrowed
            .is_none_or(|it| matcher.matches(components_of(it), node, MatchingContext::default()))
    }

    fn try_entry(&self, entry: Entry, node: NodeId) -> Option<Match> {
        let member = self.member(entry);
        let components = components_of(&member.selector);
        let looks_back =
            components.iter().any(|it| it.as_combinator() == Some(Combinator::LaterSibling));
        let is_match = |strictness| {
            if looks_back {
                return self.sibling_matchers[strictness as usize].matches(
                    components,
                    node,
                    MatchingContext::default(),
                );
            }
            Subject::new(self.tree, node, strictness)
                .is_some_and(|it| it.matches(&member.selector, &mut self.caches.borrow_mut()))
        };
        is_match(Strictness::Lenient).then(|| {
            let certainty = match (is_match(Strictness::Strict), member.is_exact) {
                (true, true) => Certainty::Certain,
                (true, false) => Certainty::Partial,
                (false, _) => Certainty::Lenient,
            };
            Match { rule: entry.0, certainty }
        })
    }
}

fn in_cascade_order(mut matches: Matches) -> Matches {
    matches.sort_unstable_by_key(|found| (found.rule, found.certainty));
    matches.dedup_by_key(|found| found.rule);
    matches
}

/// All that the cascade reads of a member of a selector list.
#[derive(PartialEq, Eq, Hash)]
pub enum SelectorIdentity<'a> {
    Written(&'a str, usize, Applicability),
    /// The host is never asked whether a rule of unknown applicability matches.
    Relaxed(String),
}

impl<'a> Entries<'a, Entry> for RuleMatcher<'a> {
    type Identity = (SelectorIdentity<'a>, &'a [HostDeclaration]);

    fn identity(&self, &entry: &Entry) -> Option<Self::Identity> {
        let rule = &self.rules.rules[entry.0];
        let selector = match rule.applicability {
            Applicability::Unknown => {
                SelectorIdentity::Relaxed(self.member(entry).selector.to_css_string())
            }
            known => SelectorIdentity::Written(&rule.selector, entry.1, known),
        };
        Some((selector, &rule.written))
    }

    fn conditions(&self, &entry: &Entry) -> Conditions<'a> {
        let selector = self.narrowed(entry).unwrap_or(&self.member(entry).selector);
        Conditions { selector: components_of(selector), scope: None }
    }

    fn may_match(&self, component: &'a Component<Dialect>, node: NodeId) -> bool {
        test_leniently(self.tree, self.host, node, component).unwrap_or(true)
    }
}

fn test_leniently(
    tree: &Tree,
    host: &Host,
    node: NodeId,
    component: &Component<Dialect>,
) -> Option<bool> {
    if matches!(component, Component::NonTSPseudoClass(PseudoClass::Checked)) {
        let question = Question::Matches { node, selector: ":checked".into() };
        host.has_read_checked.set(true);
        return Some(host.ask(question).is_some_and(|answer| *answer != Value::Bool(false)));
    }
    Subject::new(tree, node, Strictness::Lenient)?.test(component)
}
