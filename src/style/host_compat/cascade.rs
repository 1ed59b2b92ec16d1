//! Settles one property of one element, asking the host the cheapest question that could help:
//! a default style, then whether a selector matches, and only then for the computed style.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::declarations::{Declarations, inline_declarations};
use super::defaults::{Defaults, display_bound, has_strong_default};
use super::matching::RuleMatcher;
use super::relax::Specificity;
use super::rules::{Applicability, Certainty, Matches, RuleSet};
use super::winners::{Applies, Candidate, DefaultWeight, Winners, winners};
use crate::dom::{Namespace, NodeId, Tree, has_missed_attributes};
use crate::host::Host;
use crate::protocol::{FallbackReason, Question, StyleAccess, StyleProbe, Value};
use crate::style::{Keywords, Property, PseudoElement};

/// Values of `display` that are the same for a flex item, a float or a positioned element.
const BLOCK_LEVEL: Keywords =
    Keywords::of(&["none", "contents", "block", "flex", "grid", "table", "list-item", "flow-root"]);
const LAYS_OUT_ITEMS: Keywords = Keywords::of(&["flex", "inline-flex", "grid", "inline-grid"]);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Goal {
    /// To know whether the value is this one.
    Is(Keywords, StyleAccess),
    /// To know the value. The caller goes to the host itself if that fails.
    Exact,
}

impl Goal {
    fn is_met_by(self, values: Keywords) -> bool {
        match self {
            Self::Is(wanted, _) => values == wanted || !values.overlaps(wanted),
            Self::Exact => values.name().is_some(),
        }
    }
}

struct Declared {
    matches: Matches,
    inline: Declarations,
}

#[derive(Clone, Copy)]
struct Resolved {
    values: Keywords,
    /// On some hosts an important value is inherited past the children's own declarations.
    may_be_forced: bool,
}

/// What may be the value, and what we would have to learn to narrow it.
struct Estimate {
    values: Keywords,
    unknown: SmallVec<[StyleProbe; 1]>,
    /// How many declarations and defaults went into it.
    sources: usize,
}

pub struct Cascade<'a> {
    pub(super) tree: &'a Tree,
    pub(super) host: &'a Host<'a>,
    pub(super) rules: &'a RuleSet,
    defaults: &'a Defaults,
    /// Set when the host has to be asked about every element.
    pub(super) global_fallback: Option<FallbackReason>,
    matcher: RuleMatcher<'a>,
    declared: RefCell<FxHashMap<NodeId, Rc<Declared>>>,
    resolved: RefCell<FxHashMap<(NodeId, Property, Goal), Resolved>>,
    pending_probes: RefCell<FxHashSet<StyleProbe>>,
}

impl<'a> Cascade<'a> {
    pub fn new(
        tree: &'a Tree,
        host: &'a Host<'a>,
        rules: &'a RuleSet,
        defaults: &'a Defaults,
        global_fallback: Option<FallbackReason>,
    ) -> Self {
        Self {
            tree,
            host,
            rules,
            defaults,
            global_fallback,
            matcher: RuleMatcher::new(tree, host, rules),
            declared: RefCell::default(),
            resolved: RefCell::default(),
            pending_probes: RefCell::default(),
        }
    }

    pub fn is(
        &self,
        node: NodeId,
        property: Property,
        wanted: Keywords,
        access: StyleAccess,
    ) -> bool {
        let access = if self.global_fallback.is_some() { access } else { StyleAccess::Method };
        self.resolve(node, property, Goal::Is(wanted, access)).values == wanted
    }

    /// The computed value as the host prints it, if that is certain.
    pub fn value(&self, node: NodeId, property: Property) -> Option<&'static str> {
        self.resolve(node, property, Goal::Exact).values.name()
    }

    /// As `value`, wherever the element is.
    pub(super) fn value_as_in_document(
        &self,
        node: NodeId,
        property: Property,
    ) -> Option<&'static str> {
        self.resolve_with_ancestors(node, property, Goal::Exact).values.name()
    }

    /// As `value`, and asks the host where that is not certain.
    pub fn computed(&self, node: NodeId, property: Property) -> Cow<'static, str> {
        if let Some(value) = self.value(node, property) {
            return value.into();
        }
        if self.host.awaits_cheaper_answer() {
            return "".into();
        }
        let reason = self.fallback_for(node);
        let reason = reason.unwrap_or_else(|| self.winners(node, property).fallback_reason);
        let question = Question::Style { node, property, access: StyleAccess::Field, reason };
        self.host.ask(question).map(Value::print).unwrap_or_default().into()
    }

    /// The rules that may match on some host, in cascade order.
    pub(super) fn matching_rules(&self, node: NodeId) -> Matches {
        self.matcher.all_matches(node)
    }

    pub fn generated_text(&self, node: NodeId, pseudo: PseudoElement) -> String {
        self.host
            .ask(Question::PseudoContent { node, pseudo })
            .map(Value::print)
            .unwrap_or_default()
    }

    fn resolve(&self, node: NodeId, property: Property, goal: Goal) -> Resolved {
        if let Some(reason) = self.fallback_for(node) {
            let values = self.ask_host(node, property, goal, reason).unwrap_or(Keywords::OTHER);
            return Resolved { values, may_be_forced: false };
        }
        self.resolve_with_ancestors(node, property, goal)
    }

    fn resolve_with_ancestors(&self, node: NodeId, property: Property, goal: Goal) -> Resolved {
        let known = |node| self.resolved.borrow().get(&(node, property, goal)).copied();
        if let Some(resolved) = known(node) {
            return resolved;
        }
        let mut parent = None;
        let mut chain = SmallVec::<[NodeId; 16]>::from_elem(node, 1);
        if property.is_inherited() {
            chain.extend(self.tree.ancestors(node).take_while(|&ancestor| {
                parent = known(ancestor);
                parent.is_none()
            }));
        }
        for &node in chain.iter().rev() {
            let resolved = self.resolve_own(node, property, goal, parent);
            self.resolved.borrow_mut().insert((node, property, goal), resolved);
            parent = Some(resolved);
        }
        parent.expect("the chain holds the node")
    }

    pub(super) fn fallback_for(&self, node: NodeId) -> Option<FallbackReason> {
        if self.global_fallback.is_some() {
            self.global_fallback
        } else if !self.tree.is_in_document(node) {
            Some(FallbackReason::OutsideDocument)
        } else {
            let is_affected = !self.host.quirks()?.has_plain_cssom;
            (is_affected && self.tree.is_in_shadow_host(node)).then_some(FallbackReason::ShadowHost)
        }
    }

    fn resolve_own(
        &self,
        node: NodeId,
        property: Property,
        goal: Goal,
        parent: Option<Resolved>,
    ) -> Resolved {
        let winners = self.winners(node, property);
        let estimate = if property == Property::Display {
            self.estimate_display(node, &winners, goal)
        } else {
            self.estimate_other(node, property, &winners, goal, parent)
        };
        let values = if goal.is_met_by(estimate.values) {
            estimate.values
        } else {
            self.ask_to_narrow(node, property, goal, &winners, estimate).unwrap_or(Keywords::OTHER)
        };
        let may_be_forced = winners.may_be_important || parent.is_some_and(|it| it.may_be_forced);
        Resolved { values, may_be_forced }
    }

    /// `None` while an answer is on its way.
    fn ask_to_narrow(
        &self,
        node: NodeId,
        property: Property,
        goal: Goal,
        winners: &Winners,
        mut estimate: Estimate,
    ) -> Option<Keywords> {
        let can_probe = self.host.quirks()?.styles_probes;
        if can_probe && !estimate.unknown.is_empty() {
            for probe in estimate.unknown {
                self.host.ask(Question::DefaultStyle { probe });
            }
            return None;
        }
        // The parent's `display` decides whether the element is a flex item.
        let parent = self.tree.parent_element(node).filter(|_| property == Property::Display);
        if self.ask_matches(node, winners)
            || parent.is_some_and(|it| self.ask_matches(it, &self.winners(it, property)))
        {
            return None;
        }
        // With no scratch document, an element that nothing else affects stands in for its kind.
        let probe = estimate.unknown.pop().filter(|_| estimate.sources == 1);
        let Some(probe) = probe.filter(|_| winners.unusual == Keywords::EMPTY) else {
            return self.ask_host(node, property, goal, winners.fallback_reason);
        };
        if goal == Goal::Exact || !self.pending_probes.borrow_mut().insert(probe.clone()) {
            return None;
        }
        let value = self.ask_host(node, property, goal, FallbackReason::UnknownDefault)?;
        if value.name().is_some_and(|name| !name.is_empty()) && !has_missed_attributes() {
            self.defaults.learn(probe, value);
        } else {
            self.pending_probes.borrow_mut().remove(&probe);
        }
        Some(value)
    }

    /// Whether there was anything to ask.
    fn ask_matches(&self, node: NodeId, winners: &Winners) -> bool {
        for &rule in &winners.unmatched {
            self.host.matches(node, &self.rules.rules[rule].selector);
        }
        !winners.unmatched.is_empty()
    }

    fn ask_host(
        &self,
        node: NodeId,
        property: Property,
        goal: Goal,
        reason: FallbackReason,
    ) -> Option<Keywords> {
        let Goal::Is(_, access) = goal else { return None };
        let answer = self.host.ask(Question::Style { node, property, access, reason })?;
        Some(answer.as_text().map_or(Keywords::OTHER, Keywords::parse))
    }

    fn estimate_display(&self, node: NodeId, winners: &Winners, goal: Goal) -> Estimate {
        let estimate = |placements: &[bool]| {
            let mut estimate = Estimate::of(winners.unusual);
            for &is_item in placements {
                for value in winners.portable.each() {
                    let probe = |name| StyleProbe::plain(Property::Display).declaring(name);
                    let blocks = Keywords::ANY.without(Keywords::NONE | Keywords::INLINE);
                    match value.name().filter(|_| is_item && !value.is_within(BLOCK_LEVEL)) {
                        Some(_) if goal.is_met_by(value | blocks) => estimate.add(value | blocks),
                        Some(name) => {
                            let probe = probe(name).as_flex_item(true);
                            self.add_default(&mut estimate, Some(probe), value | blocks);
                        }
                        None => estimate.add(value),
                    }
                }
                if winners.may_be_undeclared {
                    let probe = StyleProbe::of(self.tree, node, Property::Display);
                    let probe = probe.map(|probe| probe.as_flex_item(is_item));
                    self.add_default(&mut estimate, probe, display_bound(self.tree, node));
                }
            }
            estimate
        };
        let either = estimate(&[false, true]);
        let will_learn = !either.unknown.is_empty()
            && self.host.quirks().is_some_and(|quirks| quirks.styles_probes);
        if goal.is_met_by(either.values) || will_learn {
            return either;
        }
        self.is_blockified(node).map_or(either, |is_item| estimate(&[is_item]))
    }

    /// Whether the element is a flex or grid item, a float or positioned, which on some hosts
    /// turns its `display` into a block's. `None` if that is not certain.
    fn is_blockified(&self, node: NodeId) -> Option<bool> {
        let is_within = |node, property, wanted: Keywords| {
            let winners = self.winners(node, property);
            let values = winners.portable | winners.unusual;
            if !values.overlaps(wanted) {
                return Some(false);
            }
            (values.is_within(wanted) && !winners.may_be_undeclared).then_some(true)
        };
        let Some(parent) = self.tree.parent_element(node) else { return Some(true) };
        let is_plain = |node| {
            self.tree.element(node).is_some_and(|element| {
                !matches!(element.tag(), "slot" | "dialog")
                    && !element.has("align")
                    && !element.has("popover")
            })
        };
        let through_parent =
            is_within(parent, Property::Display, const { Keywords::of(&["contents"]) });
        let causes = [
            is_within(node, Property::Position, const { Keywords::of(&["absolute", "fixed"]) }),
            is_within(node, Property::Float, const { Keywords::of(&["left", "right"]) }),
            is_within(parent, Property::Display, LAYS_OUT_ITEMS),
            (through_parent == Some(false) && is_plain(node) && is_plain(parent)).then_some(false),
        ];
        if causes.contains(&Some(true)) {
            Some(true)
        } else {
            (!causes.contains(&None)).then_some(false)
        }
    }

    fn estimate_other(
        &self,
        node: NodeId,
        property: Property,
        winners: &Winners,
        goal: Goal,
        parent: Option<Resolved>,
    ) -> Estimate {
        let mut estimate = Estimate::of(winners.portable | winners.unusual);
        let may_inherit = winners.may_be_undeclared
            || winners.unusual != Keywords::EMPTY
            || parent.is_some_and(|parent| parent.may_be_forced);
        if !may_inherit {
            return estimate;
        }
        if goal != Goal::Exact {
            // No default rule hides through `visibility`, but `[hidden]` may set it to `collapse`.
            estimate.add(parent.map_or(Keywords::OTHER, |parent| parent.values));
            if self.tree.attribute(node, "hidden").is_some() {
                estimate.add(Keywords::OTHER);
            }
            return estimate;
        }
        let probe = StyleProbe::of(self.tree, node, property);
        let inherited = parent.map_or(Some(""), |parent| parent.values.name());
        let probe = probe.zip(inherited).map(|(probe, value)| probe.inheriting(value));
        self.add_default(&mut estimate, probe, Keywords::ANY);
        estimate
    }

    fn add_default(&self, estimate: &mut Estimate, probe: Option<StyleProbe>, bound: Keywords) {
        let Some(probe) = probe else { return estimate.add(bound) };
        if let Some(value) = self.defaults.get(&probe) {
            return estimate.add(value);
        }
        let question = Question::DefaultStyle { probe: probe.clone() };
        if let Some(answer) = self.host.answer(&question) {
            let value = answer.as_text().map_or(bound, Keywords::parse);
            self.defaults.learn(probe, value);
            estimate.add(value);
        } else {
            estimate.add(bound);
            estimate.unknown.push(probe);
        }
    }

    fn winners(&self, node: NodeId, property: Property) -> Winners {
        let declared = self.declared(node);
        let quirks = self.host.quirks();
        let inline = declared.inline.iter().rev().map(|&declaration| Candidate {
            declaration: declaration.on_host(quirks),
            min_specificity: Specificity::UNBOUNDED,
            max_specificity: Specificity::UNBOUNDED,
            applies: Applies::Always,
        });
        let from_rules = declared.matches.iter().rev().flat_map(|found| {
            let rule = &self.rules.rules[found.rule];
            let declarations = rule.declarations.iter().rev();
            declarations.filter(|each| each.property == property).filter_map(|&declaration| {
                let question = || Question::Matches { node, selector: rule.selector.to_string() };
                let on_match = if rule.applicability == Applicability::Plain {
                    Applies::Always
                } else {
                    Applies::Perhaps
                };
                let applies = match found.certainty {
                    Certainty::Certain => on_match,
                    Certainty::Partial if rule.applicability != Applicability::Unknown => {
                        match self.host.answer(&question()) {
                            None => Applies::IfMatched { rule: found.rule },
                            Some(Value::Bool(false)) => return None,
                            Some(Value::Bool(true)) => on_match,
                            // A cascade may make sense of a selector that `matches` refuses.
                            Some(_) => Applies::Perhaps,
                        }
                    }
                    _ => Applies::Perhaps,
                };
                let is_bounded = rule.applicability == Applicability::Plain
                    || (rule.applicability == Applicability::Conditional && !declaration.important);
                let max_specificity =
                    if is_bounded { rule.relaxed.max_specificity } else { Specificity::UNBOUNDED };
                Some(Candidate {
                    declaration: declaration.on_host(quirks),
                    min_specificity: rule.relaxed.min_specificity,
                    max_specificity,
                    applies,
                })
            })
        });
        let is_default_strong = matches!(property, Property::Display | Property::Visibility)
            && self.tree.element(node).is_some_and(|it| has_strong_default(self.tree, node, it));
        let default = if is_default_strong {
            DefaultWeight::Any
        } else if quirks.is_some_and(|it| it.has_plain_cssom) {
            DefaultWeight::Nothing
        } else {
            DefaultWeight::Tag
        };
        let inline = inline.filter(|each| each.declaration.property == property);
        winners(inline.chain(from_rules), default)
    }

    fn declared(&self, node: NodeId) -> Rc<Declared> {
        let mut known = self.declared.borrow_mut();
        let declared = known.entry(node).or_insert_with(|| {
            let style = self.tree.attribute(node, "style");
            let mut inline = style.map(inline_declarations).unwrap_or_default();
            // jsdom reads the attribute only in HTML and SVG.
            let namespace = self.tree.element(node).map(|element| element.namespace);
            if !matches!(namespace, Some(Namespace::Html | Namespace::Svg)) {
                for declaration in &mut inline {
                    (declaration.is_portable, declaration.values) = (false, Keywords::ANY);
                }
            }
            let matches = self.matcher.deciding_matches(node);
            Rc::new(Declared { matches, inline })
        });
        Rc::clone(declared)
    }
}

impl Estimate {
    fn of(values: Keywords) -> Self {
        Self { values, unknown: SmallVec::new(), sources: usize::from(values != Keywords::EMPTY) }
    }

    fn add(&mut self, values: Keywords) {
        self.values |= values;
        self.sources += 1;
    }
}
