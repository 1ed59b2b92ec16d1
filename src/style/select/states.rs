//! The pseudo-classes of the HTML standard. They are read from the markup where possible, so that
//! the answer is the same on every host. What only a user or a script changes is asked of the host,
//! if there is one.
//!
//! <https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes>

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::PseudoClass;
use crate::dom::{Element, Namespace, NodeId, Tree};
use crate::host::Host;
use crate::protocol::{LiveProperty, Relation, Value};

/// A state that an element inherits from the nearest ancestor that sets it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Inherited {
    Language,
    Direction,
    Editable,
    DisablingFieldset,
    Form,
}

/// A search of a node's ancestors or subtree, whose result is cached.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Lookup {
    Nearest(Inherited),
    FirstLegend,
    FirstSubmitButton,
    InvalidControl,
    FirstLetter,
}

/// The form owner (or else the root), and the `name` attribute.
type RadioGroup = (NodeId, Box<str>);

pub struct ElementStates<'a> {
    pub(super) tree: &'a Tree,
    pub(super) host: Option<&'a Host<'a>>,
    lookups: RefCell<FxHashMap<(Lookup, NodeId), Option<NodeId>>>,
    /// For each root, the radio groups that have a checked button.
    pub(super) checked_groups: RefCell<FxHashMap<NodeId, FxHashSet<RadioGroup>>>,
}

impl<'a> ElementStates<'a> {
    pub(super) fn new(tree: &'a Tree, host: Option<&'a Host<'a>>) -> Self {
        let host = host.filter(|host| host.quirks().is_some());
        Self { tree, host, lookups: RefCell::default(), checked_groups: RefCell::default() }
    }

    pub fn has(&self, node: NodeId, element: &Element, class: &PseudoClass) -> bool {
        let tag = element.html_tag();
        let is_field = matches!(tag, "input" | "select" | "textarea");
        match class {
            PseudoClass::Checked => self.is_checked(node, element),
            PseudoClass::Default => self.is_default(node, element),
            PseudoClass::Defined => {
                !element.is_custom()
                    || self.live_property(node, LiveProperty::Defined).is_some_and(Value::is_truthy)
            }
            PseudoClass::Dir(wanted) => {
                wanted.0.eq_ignore_ascii_case(if self.is_rtl(node) { "rtl" } else { "ltr" })
            }
            PseudoClass::Disabled => self.is_disabled(node, element) == Some(true),
            PseudoClass::Enabled => self.is_disabled(node, element) == Some(false),
            PseudoClass::Focus => self.related_to_root(node, Relation::Focused) == Some(node),
            PseudoClass::FocusWithin => self
                .related_to_root(node, Relation::Focused)
                .is_some_and(|it| self.tree.contains(node, it)),
            PseudoClass::Hover => self.tree.is_hovered(node),
            PseudoClass::InRange => self.is_in_range(node, element) == Some(true),
            PseudoClass::OutOfRange => self.is_in_range(node, element) == Some(false),
            PseudoClass::Indeterminate => self.is_indeterminate(node, element),
            PseudoClass::Valid => self.is_valid(node, element) == Some(true),
            PseudoClass::Invalid => self.is_valid(node, element) == Some(false),
            PseudoClass::Lang(ranges) => {
                let language = self.language(node);
                ranges.iter().any(|range| is_in_language_range(language, &range.0))
            }
            PseudoClass::Link => match (element.namespace, element.tag()) {
                (Namespace::Html, "a" | "area") => element.has("href"),
                (Namespace::Svg, "a") => element.has("href") || element.has("xlink:href"),
                _ => false,
            },
            PseudoClass::Modal => {
                self.tree.is_modal(node)
                    || (tag == "dialog" && element.has("open") && self.host_matches(node, ":modal"))
            }
            PseudoClass::Open => matches!(tag, "details" | "dialog") && element.has("open"),
            PseudoClass::PopoverOpen => {
                element.has("popover")
                    && (self.tree.is_showing_popover(node)
                        || self.host_matches(node, ":popover-open"))
            }
            PseudoClass::Required => is_field && Self::is_required(element),
            PseudoClass::Optional => (is_field && !Self::is_required(element)) || tag == "button",
            PseudoClass::PlaceholderShown => self.shows_placeholder(node, element),
            PseudoClass::ReadOnly => !tag.is_empty() && !self.is_writable(node, element),
            PseudoClass::ReadWrite => self.is_writable(node, element),
            PseudoClass::State(name) => element
                .internals
                .as_ref()
                .is_some_and(|it| it.states.iter().any(|state| *state == *name.0)),
            PseudoClass::Target => {
                (element.has("id") || tag == "a")
                    && self.related_to_root(node, Relation::Target) == Some(node)
            }
            PseudoClass::Never | PseudoClass::HostContext(_) => false,
        }
    }

    fn host_matches(&self, node: NodeId, selector: &str) -> bool {
        self.host.and_then(|host| host.matches(node, selector)).unwrap_or(false)
    }

    fn related_to_root(&self, node: NodeId, relation: Relation) -> Option<NodeId> {
        self.host?.related(self.tree.root(node), relation)?.first().copied()
    }

    pub(super) fn cached_lookup(
        &self,
        kind: Lookup,
        node: NodeId,
        find: impl FnOnce() -> Option<NodeId>,
    ) -> Option<NodeId> {
        let known = self.lookups.borrow().get(&(kind, node)).copied();
        known.unwrap_or_else(|| {
            let found = find();
            self.lookups.borrow_mut().insert((kind, node), found);
            found
        })
    }

    /// The nearest inclusive ancestor for which `is_source` holds.
    pub(super) fn nearest(
        &self,
        kind: Inherited,
        node: NodeId,
        is_source: impl Fn(NodeId, &Element) -> bool,
    ) -> Option<NodeId> {
        let crosses_shadows = matches!(kind, Inherited::Language | Inherited::Direction);
        let parent = |&id: &NodeId| {
            self.tree.parent(id).or_else(|| self.tree.shadow_host(id).filter(|_| crosses_shadows))
        };
        let kind = Lookup::Nearest(kind);
        let mut passed = SmallVec::<[NodeId; 16]>::new();
        let found = successors(Some(node), parent).find_map(|id| {
            let known = self.lookups.borrow().get(&(kind, id)).copied();
            known.or_else(|| {
                passed.push(id);
                is_source(id, self.tree.element(id)?).then_some(Some(id))
            })
        });
        let found = found.flatten();
        self.lookups.borrow_mut().extend(passed.into_iter().map(|id| ((kind, id), found)));
        found
    }

    pub fn language(&self, node: NodeId) -> &'a str {
        fn written(element: &Element) -> Option<&str> {
            let xml =
                element.attribute("xml:lang").filter(|_| element.namespace != Namespace::Html);
            xml.or_else(|| element.attribute("lang"))
        }
        let source = self.nearest(Inherited::Language, node, |_, it| written(it).is_some());
        source.and_then(|id| written(self.tree.element(id)?)).unwrap_or_default()
    }

    fn is_rtl(&self, node: NodeId) -> bool {
        let source = self.nearest(Inherited::Direction, node, |_, it| direction(it).is_some());
        let Some((id, element)) = source.and_then(|id| Some((id, self.tree.element(id)?))) else {
            return false;
        };
        let first_letter = |text: &str| text.chars().find(|letter| letter.is_alphabetic());
        match direction(element) {
            Some("auto") if matches!(element.html_tag(), "input" | "textarea") => {
                first_letter(&self.value(id)).is_some_and(is_rtl_letter)
            }
            Some("auto") => {
                let is_read = |other| {
                    other == id
                        || self.tree.element(other).is_some_and(|it| {
                            direction(it).is_none()
                                && !matches!(it.tag(), "script" | "style" | "textarea")
                        })
                };
                let letter = |id| first_letter(self.tree.text(id)?);
                let text = self.cached_lookup(Lookup::FirstLetter, id, || {
                    self.tree.pruned_subtree(id, is_read).find(|&id| letter(id).is_some())
                });
                text.and_then(letter).is_some_and(is_rtl_letter)
            }
            written => written == Some("rtl"),
        }
    }
}

fn direction(element: &Element) -> Option<&'static str> {
    let written = element.attribute("dir").unwrap_or_default();
    let known = ["ltr", "rtl", "auto"].into_iter().find(|it| it.eq_ignore_ascii_case(written));
    known.or((element.html_tag() == "bdi").then_some("auto"))
}

/// The blocks that Unicode keeps for right-to-left scripts.
fn is_rtl_letter(letter: char) -> bool {
    matches!(
        u32::from(letter),
        0x590..=0x8FF | 0xFB1D..=0xFDFF | 0xFE70..=0xFEFF | 0x10800..=0x10FFF | 0x1E800..=0x1EFFF
    )
}

/// Extended filtering: <https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2>
fn is_in_language_range(language: &str, range: &str) -> bool {
    if language.is_empty() || range.is_empty() {
        return language == range;
    }
    let (mut have, mut want) = (language.split('-'), range.split('-'));
    let first = have.next().zip(want.next());
    first.is_some_and(|(have, want)| want == "*" || have.eq_ignore_ascii_case(want))
        && want.filter(|&want| want != "*").all(|want| {
            let same = |have: &str| have.eq_ignore_ascii_case(want);
            have.find(|have| same(have) || have.len() == 1).is_some_and(same)
        })
}
