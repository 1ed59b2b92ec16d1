//! Matches from right to left. Each search along ancestors or siblings is remembered for all the
//! nodes that it passed, so one selector costs a whole tree linear time.

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use selectors::attr::{
    AttrSelectorOperator, CaseSensitivity, NamespaceConstraint, ParsedAttrSelectorOperation,
    ParsedCaseSensitivity,
};
use selectors::parser::{Combinator, Component};
use smallvec::SmallVec;

use super::PseudoClass;
use super::position::Positions;
use super::states::States;
use crate::dom::{Element, Namespace, NodeData, NodeId, Tree};
use crate::host::Host;
use crate::style::selector::{Dialect, Name, Selector};

/// The components of a selector, or of its left part, in match order.
pub type Parts<'a> = &'a [Component<Dialect>];

pub fn parts(selector: &Selector) -> Parts<'_> {
    selector.iter_raw_match_order().as_slice()
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Context {
    /// What `:scope` is, if not the root element.
    pub scope: Option<NodeId>,
    /// The host of the shadow tree that the selector comes from.
    pub host: Option<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Search {
    Whole,
    Along,
    Below,
}

/// A search is named by the address of its component, which outlives the matcher.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Key(usize, Search, Context);

impl Key {
    pub(super) fn new<T>(component: &T, search: Search, context: Context) -> Self {
        Self(std::ptr::from_ref(component).addr(), search, context)
    }
}

/// Past this many results the matcher starts anew, so that memory has a bound.
const MEMORY_LIMIT: usize = 1 << 21;

pub struct Matcher<'a> {
    pub(super) tree: &'a Tree,
    pub(super) known: RefCell<FxHashMap<(Key, NodeId), bool>>,
    pub(super) positions: Positions,
    pub states: States<'a>,
}

impl<'a> Matcher<'a> {
    pub fn new(tree: &'a Tree, host: Option<&'a Host<'a>>) -> Self {
        let (known, positions) = Default::default();
        Self { tree, known, positions, states: States::new(tree, host) }
    }

    pub fn matches_any(&self, list: &'a [Selector], node: NodeId, context: Context) -> bool {
        list.iter().any(|selector| self.matches(parts(selector), node, context))
    }

    pub fn matches(&self, parts: Parts<'a>, node: NodeId, context: Context) -> bool {
        if self.known.borrow().len() > MEMORY_LIMIT {
            self.known.borrow_mut().clear();
        }
        self.complex(parts, node, context)
    }

    fn complex(&self, parts: Parts<'a>, node: NodeId, context: Context) -> bool {
        let end = parts.iter().position(Component::is_combinator).unwrap_or(parts.len());
        if !self.compound(&parts[..end], node, context) {
            return false;
        }
        let Some((joint @ Component::Combinator(combinator), rest)) = parts[end..].split_first()
        else {
            return true;
        };
        let test = |other| with_stack(|| self.complex(rest, other, context));
        let key = Key::new(joint, Search::Along, context);
        let parent = |id| self.parent(id, context);
        let previous = |id| self.previous(id).filter(|_| Some(id) != context.host);
        match combinator {
            Combinator::Child => parent(node).is_some_and(test),
            Combinator::Descendant => self.any_along(key, parent(node), parent, test),
            Combinator::NextSibling => previous(node).is_some_and(test),
            Combinator::LaterSibling => self.any_along(key, previous(node), previous, test),
            Combinator::SlotAssignment => {
                successors(self.tree.assigned_slot(node), |&slot| self.tree.assigned_slot(slot))
                    .find(|&slot| self.host_of(slot) == context.host)
                    .is_some_and(test)
            }
            Combinator::Part => {
                self.exposing_hosts(node, context).last().copied().is_some_and(test)
            }
            Combinator::PseudoElement => false,
        }
    }

    pub(super) fn compound(&self, parts: Parts<'a>, node: NodeId, context: Context) -> bool {
        let Some(element) = self.tree.element(node) else { return false };
        // Seen from its shadow tree, a host has no tag, classes or attributes.
        let is_featureless = Some(node) == context.host;
        if is_featureless && parts.is_empty() {
            return false;
        }
        parts.iter().all(|part| {
            (!is_featureless || can_match_host(part)) && self.simple(part, node, element, context)
        })
    }

    fn simple(
        &self,
        part: &'a Component<Dialect>,
        node: NodeId,
        element: &Element,
        context: Context,
    ) -> bool {
        let is_html = element.namespace == Namespace::Html;
        let name = |written: &'a Name, lower: &'a Name| &*(if is_html { lower } else { written }).0;
        let featureful = Context { host: None, ..context };
        match part {
            Component::LocalName(tag) => element.tag() == name(&tag.name, &tag.lower_name),
            Component::ID(id) => element.attribute("id") == Some(&id.0),
            Component::Class(class) => element.classes().any(|own| own == &*class.0),
            Component::AttributeInNoNamespaceExists { local_name, local_name_lower } => {
                element.has(name(local_name, local_name_lower))
            }
            Component::AttributeInNoNamespace { local_name, operator, value, case_sensitivity } => {
                let own = element.attribute(&local_name.0);
                own.is_some_and(|own| compare(own, *operator, value, *case_sensitivity, is_html))
            }
            Component::AttributeOther(selector) => {
                let wanted = name(&selector.local_name, &selector.local_name_lower);
                let namespace = selector.namespace();
                let mut named = (element.attributes.iter())
                    .filter(|each| has_name(&each.name, wanted, namespace.as_ref(), is_html));
                named.any(|own| match &selector.operation {
                    ParsedAttrSelectorOperation::Exists => true,
                    ParsedAttrSelectorOperation::WithValue {
                        operator,
                        case_sensitivity,
                        value,
                    } => compare(&own.value, *operator, value, *case_sensitivity, is_html),
                })
            }
            Component::ExplicitUniversalType | Component::ExplicitAnyNamespace => true,
            Component::ExplicitNoNamespace => element.namespace == Namespace::Other,
            Component::DefaultNamespace(url) | Component::Namespace(_, url) => {
                element.namespace == namespace_of(&url.0)
            }
            Component::Is(list) | Component::Where(list) => self.any(list.slice(), node, context),
            Component::Negation(list) => !self.any(list.slice(), node, context),
            Component::Has(list) => list.iter().any(|each| self.has(&each.selector, node, context)),
            Component::Nth(nth) => self.is_nth(nth, &[], node, context),
            Component::NthOf(nth) => self.is_nth(nth.nth_data(), nth.selectors(), node, context),
            Component::Root => self.is_root(node),
            Component::Scope | Component::ImplicitScope | Component::ParentSelector => {
                context.scope.map_or_else(|| self.is_root(node), |scope| scope == node)
            }
            Component::Empty => self.tree.children(node).all(|child| {
                self.tree.element(child).is_none()
                    && self.tree.text(child).is_none_or(str::is_empty)
            }),
            Component::Host(inner) => {
                context.host == Some(node)
                    && inner.as_ref().is_none_or(|it| self.complex(parts(it), node, featureful))
            }
            Component::NonTSPseudoClass(PseudoClass::HostContext(inner)) => {
                let key = Key::new(part, Search::Along, featureful);
                let parent = |id| self.tree.flat_parent(id);
                let test = |id| self.complex(parts(inner), id, featureful);
                context.host == Some(node) && self.any_along(key, Some(node), parent, test)
            }
            Component::NonTSPseudoClass(class) => self.states.has(node, element, class),
            Component::Slotted(inner) => {
                element.html_tag() != "slot" && self.complex(parts(inner), node, featureful)
            }
            Component::Part(names) => names.iter().all(|it| self.is_part(node, &it.0, context)),
            Component::PseudoElement(_)
            | Component::Invalid(_)
            | Component::Combinator(_)
            | Component::RelativeSelectorAnchor => false,
        }
    }

    pub(super) fn any(&self, list: &'a [Selector], node: NodeId, context: Context) -> bool {
        list.iter().map(parts).any(|parts| match parts {
            // Nested rules share their parent's list, so `&&` would double the work at each level.
            [first, ..] if parts.iter().any(has_list) => {
                let key = Key::new(first, Search::Whole, context);
                self.remember(key, node, || with_stack(|| self.complex(parts, node, context)))
            }
            _ => self.complex(parts, node, context),
        })
    }

    pub(super) fn recall(&self, key: Key, node: NodeId) -> Option<bool> {
        self.known.borrow().get(&(key, node)).copied()
    }

    pub(super) fn remember(&self, key: Key, node: NodeId, find: impl FnOnce() -> bool) -> bool {
        self.recall(key, node).unwrap_or_else(|| {
            let found = find();
            self.known.borrow_mut().insert((key, node), found);
            found
        })
    }

    /// Whether `first`, or any node that `step` reaches from it, passes the test.
    pub(super) fn any_along(
        &self,
        key: Key,
        first: Option<NodeId>,
        step: impl Fn(NodeId) -> Option<NodeId>,
        test: impl Fn(NodeId) -> bool,
    ) -> bool {
        let mut passed = SmallVec::<[NodeId; 16]>::new();
        let found = successors(first, |&id| step(id)).find_map(|id| {
            self.recall(key, id).or_else(|| {
                passed.push(id);
                test(id).then_some(true)
            })
        });
        let found = found.unwrap_or(false);
        self.known.borrow_mut().extend(passed.into_iter().map(|id| ((key, id), found)));
        found
    }

    fn parent(&self, node: NodeId, context: Context) -> Option<NodeId> {
        let parent = self.tree.parent(node).filter(|_| Some(node) != context.host)?;
        if self.tree.element(parent).is_some() { Some(parent) } else { context.host }
    }

    pub(super) fn previous(&self, node: NodeId) -> Option<NodeId> {
        successors(self.tree.previous_sibling(node), |&id| self.tree.previous_sibling(id))
            .find(|&id| self.tree.element(id).is_some())
    }

    pub(super) fn next(&self, node: NodeId) -> Option<NodeId> {
        successors(self.tree.next_sibling(node), |&id| self.tree.next_sibling(id))
            .find(|&id| self.tree.element(id).is_some())
    }

    fn is_root(&self, node: NodeId) -> bool {
        self.tree.parent(node).is_some_and(|id| matches!(self.tree.data(id), NodeData::Document))
    }

    fn host_of(&self, node: NodeId) -> Option<NodeId> {
        self.tree.shadow_host(self.tree.root(node))
    }

    /// The hosts around a part, up to the one that the selector can see. Empty if it sees none.
    fn exposing_hosts(&self, node: NodeId, context: Context) -> SmallVec<[NodeId; 2]> {
        let mut hosts = SmallVec::new();
        for host in successors(self.host_of(node), |&host| self.host_of(host)) {
            hosts.push(host);
            if Some(host) == context.host || self.host_of(host) == context.host {
                return hosts;
            }
        }
        SmallVec::new()
    }

    fn is_part(&self, node: NodeId, wanted: &str, context: Context) -> bool {
        let written = |id, name| self.tree.attribute(id, name).unwrap_or_default();
        let mut names: Vec<_> = written(node, "part").split_ascii_whitespace().collect();
        let hosts = self.exposing_hosts(node, context);
        for &host in &hosts[..hosts.len().saturating_sub(1)] {
            names = (written(host, "exportparts").split(','))
                .map(|mapping| mapping.split_once(':').unwrap_or((mapping, mapping)))
                .filter(|(inner, _)| names.contains(&inner.trim_ascii()))
                .map(|(_, outer)| outer.trim_ascii())
                .collect();
        }
        names.contains(&wanted)
    }
}

/// Recursion follows the selector, never the tree, but a selector may be very long.
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 2 << 20, work)
}

fn has_list(part: &Component<Dialect>) -> bool {
    matches!(part, Component::Is(_) | Component::Where(_) | Component::Negation(_))
}

fn can_match_host(part: &Component<Dialect>) -> bool {
    matches!(
        part,
        Component::Host(_)
            | Component::Is(_)
            | Component::Where(_)
            | Component::Scope
            | Component::ImplicitScope
            | Component::ParentSelector
            | Component::NonTSPseudoClass(PseudoClass::HostContext(_))
    )
}

fn namespace_of(url: &str) -> Namespace {
    match url {
        "http://www.w3.org/1999/xhtml" => Namespace::Html,
        "http://www.w3.org/2000/svg" => Namespace::Svg,
        "http://www.w3.org/1998/Math/MathML" => Namespace::MathMl,
        _ => Namespace::Other,
    }
}

/// The arena keeps an attribute's prefix, not its namespace. The HTML parser gives one only to
/// the attributes of foreign elements.
fn has_name(
    qualified: &str,
    wanted: &str,
    namespace: Option<&NamespaceConstraint<&Name>>,
    is_html: bool,
) -> bool {
    let prefixed = qualified.split_once(':').filter(|_| !is_html).map(|(_, local)| local);
    match namespace {
        Some(NamespaceConstraint::Any) => prefixed.unwrap_or(qualified) == wanted,
        Some(NamespaceConstraint::Specific(url)) if !url.0.is_empty() => prefixed == Some(wanted),
        _ => qualified == wanted,
    }
}

fn compare(
    own: &str,
    operator: AttrSelectorOperator,
    wanted: &Name,
    case: ParsedCaseSensitivity,
    is_html: bool,
) -> bool {
    let case = match case {
        ParsedCaseSensitivity::AsciiCaseInsensitive => CaseSensitivity::AsciiCaseInsensitive,
        ParsedCaseSensitivity::AsciiCaseInsensitiveIfInHtmlElementInHtmlDocument if is_html => {
            CaseSensitivity::AsciiCaseInsensitive
        }
        _ => CaseSensitivity::CaseSensitive,
    };
    operator.eval_str(own, &wanted.0, case)
}
