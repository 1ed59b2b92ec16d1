//! Matches from right to left. Each search along ancestors or siblings is cached for all the nodes
//! that it passed, so matching one selector against a whole tree takes linear time.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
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
use super::rare_keys::RareKeys;
use super::states::ElementStates;
use crate::dom::{Element, Namespace, NodeData, NodeId, Tree};
use crate::host::Host;
use crate::style::selector::{Dialect, Name, Selector};

/// The components of a selector, or of its left part, in match order.
pub type Components<'a> = &'a [Component<Dialect>];

pub fn components_of(selector: &Selector) -> Components<'_> {
    selector.iter_raw_match_order().as_slice()
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct MatchingContext {
    /// What `:scope` is, if not the root element.
    pub scope: Option<NodeId>,
    /// The host of the shadow tree that the selector comes from.
    pub host: Option<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum SearchKind {
    WholeSelector,
    AncestorsOrSiblings,
    Descendants,
    FewSiblings,
}

/// Identifies a search by the address of its component, which outlives the matcher.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CacheKey(usize, SearchKind, MatchingContext);

impl CacheKey {
    pub(super) fn new<T>(component: &T, search: SearchKind, context: MatchingContext) -> Self {
        Self(std::ptr::from_ref(component).addr(), search, context)
    }
}

/// Past this many results the cache is cleared, to bound its memory.
const MAX_CACHED_RESULTS: usize = 1 << 21;

/// Decides a simple selector in the matcher's place, or leaves it with `None`.
pub type SimpleTest = fn(&Tree, &Host, NodeId, &Component<Dialect>) -> Option<bool>;

pub struct Matcher<'a> {
    pub(super) tree: &'a Tree,
    pub(super) cache: RefCell<FxHashMap<(CacheKey, NodeId), bool>>,
    pub(super) positions: Positions,
    pub(super) rare_keys: RareKeys,
    /// Whether a result may rest on a host's state, such as `:checked`, which changes with no edit.
    pub has_read_state: Cell<bool>,
    simple_test: Option<(SimpleTest, &'a Host<'a>)>,
    pub states: ElementStates<'a>,
}

impl<'a> Matcher<'a> {
    pub fn new(tree: &'a Tree, host: Option<&'a Host<'a>>) -> Self {
        let (cache, positions, rare_keys, has_read_state, simple_test) = Default::default();
        Self {
            tree,
            cache,
            positions,
            rare_keys,
            has_read_state,
            simple_test,
            states: ElementStates::new(tree, host),
        }
    }

    pub fn with_simple_test(tree: &'a Tree, host: &'a Host<'a>, test: SimpleTest) -> Self {
        Self { simple_test: Some((test, host)), ..Self::new(tree, None) }
    }

    pub fn matches_any(
        &self,
        list: &'a [Selector],
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        list.iter().any(|selector| self.matches(components_of(selector), node, context))
    }

    pub fn matches(
        &self,
        components: Components<'a>,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        if self.cache.borrow().len() > MAX_CACHED_RESULTS {
            self.cache.borrow_mut().clear();
        }
        self.matches_complex(components, node, context)
    }

    fn matches_complex(
        &self,
        components: Components<'a>,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        let end = components.iter().position(Component::is_combinator).unwrap_or(components.len());
        if !self.matches_compound(&components[..end], node, context) {
            return false;
        }
        let Some((combinator_component @ Component::Combinator(combinator), rest)) =
            components[end..].split_first()
        else {
            return true;
        };
        let test = |other| with_enough_stack(|| self.matches_complex(rest, other, context));
        let key = CacheKey::new(combinator_component, SearchKind::AncestorsOrSiblings, context);
        let parent = |id| self.parent(id, context);
        let previous = |id| self.tree.previous_element(id).filter(|_| Some(id) != context.host);
        match combinator {
            Combinator::Child => parent(node).is_some_and(test),
            Combinator::Descendant => self.any_along(key, parent(node), parent, test),
            Combinator::NextSibling => previous(node).is_some_and(test),
            Combinator::LaterSibling if Some(node) == context.host => false,
            Combinator::LaterSibling => match self.few_siblings(node, Ordering::Less, rest) {
                Some(mut few) => {
                    let key = CacheKey::new(combinator_component, SearchKind::FewSiblings, context);
                    self.cached_or(key, node, || few.any(test))
                }
                None => self.any_along(key, previous(node), previous, test),
            },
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

    pub fn matches_compound(
        &self,
        components: Components<'a>,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        self.rare_keys.count_step();
        let Some(element) = self.tree.element(node) else { return false };
        // Seen from its shadow tree, a shadow host is featureless: it has no tag, classes or
        // attributes.
        let is_featureless = Some(node) == context.host;
        if is_featureless && components.is_empty() {
            return false;
        }
        components.iter().all(|component| {
            (!is_featureless || can_match_host(component))
                && self.matches_simple(component, node, element, context)
        })
    }

    fn matches_simple(
        &self,
        component: &'a Component<Dialect>,
        node: NodeId,
        element: &Element,
        context: MatchingContext,
    ) -> bool {
        if let Some(found) =
            self.simple_test.and_then(|(test, host)| test(self.tree, host, node, component))
        {
            return found;
        }
        let is_html = element.namespace == Namespace::Html && !self.tree.is_xml;
        let name = |written: &'a Name, lower: &'a Name| &*(if is_html { lower } else { written }).0;
        let outer_context = MatchingContext { host: None, ..context };
        match component {
            Component::LocalName(tag) => element.tag() == name(&tag.name, &tag.lower_name),
            Component::ID(id) => element.attribute("id") == Some(&id.0),
            Component::Class(class) => element.classes().any(|own| own == &*class.0),
            Component::AttributeInNoNamespaceExists { local_name, local_name_lower } => {
                element.has(name(local_name, local_name_lower))
            }
            Component::AttributeInNoNamespace { local_name, operator, value, case_sensitivity } => {
                let own = element.attribute(&local_name.0);
                own.is_some_and(|own| {
                    matches_attribute_value(own, *operator, value, *case_sensitivity, is_html)
                })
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
                    } => matches_attribute_value(
                        &own.value,
                        *operator,
                        value,
                        *case_sensitivity,
                        is_html,
                    ),
                })
            }
            Component::ExplicitUniversalType | Component::ExplicitAnyNamespace => true,
            Component::ExplicitNoNamespace => element.namespace == Namespace::Other,
            Component::DefaultNamespace(url) | Component::Namespace(_, url) => {
                element.namespace == namespace_of(&url.0)
            }
            Component::Is(list) | Component::Where(list) => {
                self.matches_nested(list.slice(), node, context)
            }
            Component::Negation(list) => !self.matches_nested(list.slice(), node, context),
            Component::Has(list) => {
                list.iter().any(|each| self.matches_has(&each.selector, node, context))
            }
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
                    && inner.as_ref().is_none_or(|it| {
                        self.matches_complex(components_of(it), node, outer_context)
                    })
            }
            Component::NonTSPseudoClass(PseudoClass::HostContext(inner)) => {
                let key = CacheKey::new(component, SearchKind::AncestorsOrSiblings, outer_context);
                let parent = |id| self.tree.flat_parent(id);
                let test = |id| self.matches_complex(components_of(inner), id, outer_context);
                context.host == Some(node) && self.any_along(key, Some(node), parent, test)
            }
            Component::NonTSPseudoClass(class) => {
                self.has_read_state.set(self.states.host.is_some());
                self.states.has(node, element, class)
            }
            Component::Slotted(inner) => {
                element.html_tag() != "slot"
                    && self.matches_complex(components_of(inner), node, outer_context)
            }
            Component::Part(names) => names.iter().all(|it| self.is_part(node, &it.0, context)),
            Component::PseudoElement(_)
            | Component::Invalid(_)
            | Component::Combinator(_)
            | Component::RelativeSelectorAnchor => false,
        }
    }

    pub(super) fn matches_nested(
        &self,
        list: &'a [Selector],
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        list.iter().map(components_of).any(|components| match components {
            // Nested rules share their parent's list, so `&&` would double the work at each level.
            [first, ..] if components.iter().any(has_list) => {
                let key = CacheKey::new(first, SearchKind::WholeSelector, context);
                self.cached_or(key, node, || {
                    with_enough_stack(|| self.matches_complex(components, node, context))
                })
            }
            _ => self.matches_complex(components, node, context),
        })
    }

    pub(super) fn cached(&self, key: CacheKey, node: NodeId) -> Option<bool> {
        self.cache.borrow().get(&(key, node)).copied()
    }

    pub(super) fn cached_or(
        &self,
        key: CacheKey,
        node: NodeId,
        find: impl FnOnce() -> bool,
    ) -> bool {
        self.cached(key, node).unwrap_or_else(|| {
            let found = find();
            self.cache.borrow_mut().insert((key, node), found);
            found
        })
    }

    /// Whether `first`, or any node that `step` reaches from it, passes the test.
    pub(super) fn any_along(
        &self,
        key: CacheKey,
        first: Option<NodeId>,
        step: impl Fn(NodeId) -> Option<NodeId>,
        test: impl Fn(NodeId) -> bool,
    ) -> bool {
        let mut passed = SmallVec::<[NodeId; 16]>::new();
        let found = successors(first, |&id| step(id)).find_map(|id| {
            self.cached(key, id).or_else(|| {
                passed.push(id);
                test(id).then_some(true)
            })
        });
        let found = found.unwrap_or(false);
        self.cache.borrow_mut().extend(passed.into_iter().map(|id| ((key, id), found)));
        found
    }

    fn parent(&self, node: NodeId, context: MatchingContext) -> Option<NodeId> {
        let parent = self.tree.parent(node).filter(|_| Some(node) != context.host)?;
        if self.tree.element(parent).is_some() { Some(parent) } else { context.host }
    }

    fn is_root(&self, node: NodeId) -> bool {
        self.tree.parent(node).is_some_and(|id| matches!(self.tree.data(id), NodeData::Document))
    }

    fn host_of(&self, node: NodeId) -> Option<NodeId> {
        self.tree.shadow_host(self.tree.root(node))
    }

    /// The shadow hosts around a `::part()`, up to the one in the selector's tree. Empty if none is
    /// in it.
    fn exposing_hosts(&self, node: NodeId, context: MatchingContext) -> SmallVec<[NodeId; 2]> {
        let mut hosts = SmallVec::new();
        for host in successors(self.host_of(node), |&host| self.host_of(host)) {
            hosts.push(host);
            if Some(host) == context.host || self.host_of(host) == context.host {
                return hosts;
            }
        }
        SmallVec::new()
    }

    fn is_part(&self, node: NodeId, wanted: &str, context: MatchingContext) -> bool {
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

/// Grows the stack if need be. Recursion follows the selector, never the tree, but a selector may
/// be very long.
pub fn with_enough_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 2 << 20, work)
}

fn has_list(component: &Component<Dialect>) -> bool {
    matches!(component, Component::Is(_) | Component::Where(_) | Component::Negation(_))
}

fn can_match_host(component: &Component<Dialect>) -> bool {
    matches!(
        component,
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

fn matches_attribute_value(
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
