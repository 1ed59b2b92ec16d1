//! Computed values: inheritance, and the adjustments to `display`, such as blockification.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cascade_order::ElementDeclarations;
use super::counters::CounterTexts;
use super::declaration::{Declaration, SpecifiedValue, parse_specified};
use super::display::Display;
use super::property::{CssValue, Longhand};
use super::scope::ScopeRootCache;
use super::sheets::RequestSheets;
use super::specified_value_cache::Cached;
use super::variables::Variables;
use crate::dom::{Namespace, NodeData, NodeId, Tree};
use crate::host::Host;
use crate::style::PseudoElement;
use crate::style::ancestor_filter::AncestorFilters;
use crate::style::buckets::ReachCache;
use crate::style::select::{Matcher, with_enough_stack};

/// An element, or one of its pseudo-elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ElementOrPseudo {
    pub node: NodeId,
    pub pseudo: Option<PseudoElement>,
}

impl From<NodeId> for ElementOrPseudo {
    fn from(node: NodeId) -> Self {
        Self { node, pseudo: None }
    }
}

pub type Memo<K, V> = RefCell<FxHashMap<(ElementOrPseudo, K), V>>;

/// Past this many computed values a request forgets them, to bound its memory.
const MAX_VALUES: usize = 1 << 16;

/// The styles of one request.
pub struct Cascade<'a> {
    pub(super) tree: &'a Tree,
    pub(super) rules: &'a RequestSheets<'a>,
    pub(super) matcher: Matcher<'a>,
    pub(super) element_declarations: RefCell<FxHashMap<NodeId, Rc<ElementDeclarations>>>,
    /// Each filter includes the element itself.
    pub(super) ancestor_filters: AncestorFilters,
    pub(super) reach: ReachCache,
    pub(super) variables: Variables,
    pub(super) scopes: ScopeRootCache,
    /// By the address of the query's text.
    pub(super) containers: Memo<usize, bool>,
    /// Those that rest on the host's state, and so last for one request.
    pub(super) counter_texts: RefCell<CounterTexts>,
    /// Counts the reads of anything besides an element's own tag and attributes.
    pub(super) uncacheable_reads: Cell<u64>,
    values: Memo<Longhand, CssValue>,
    /// The most elements that one search of ancestors has passed.
    longest_search: Cell<usize>,
    is_flex_or_grid: Memo<(), bool>,
}

/// Elements that draw their own content, and so have no `::before` and no `display: contents`.
#[rustfmt::skip]
pub(super) const REPLACED_ELEMENTS: [&str; 15] = [
    "audio", "br", "canvas", "embed", "frame", "frameset", "iframe", "img", "input", "meter",
    "progress", "select", "textarea", "video", "wbr",
];

impl<'a> Cascade<'a> {
    pub fn new(tree: &'a Tree, host: &'a Host<'a>, rules: &'a RequestSheets<'a>) -> Self {
        Self {
            tree,
            rules,
            matcher: Matcher::new(tree, Some(host)),
            element_declarations: RefCell::default(),
            ancestor_filters: AncestorFilters::default(),
            reach: ReachCache::default(),
            variables: Variables::default(),
            scopes: ScopeRootCache::default(),
            containers: Memo::default(),
            counter_texts: RefCell::default(),
            uncacheable_reads: Cell::default(),
            values: Memo::default(),
            longest_search: Cell::default(),
            is_flex_or_grid: Memo::default(),
        }
    }

    /// As `display(node).is_none()`, for less work.
    pub fn is_display_none(&self, node: NodeId) -> bool {
        self.display_before_blockification(node.into()).is_none()
    }

    /// `inline` for a text node.
    pub fn display(&self, node: NodeId) -> Display {
        self.computed_display(node.into())
    }

    pub fn visibility(&self, node: NodeId) -> &'static str {
        self.value(node.into(), Longhand::Visibility).keyword()
    }

    pub fn is_invisible(&self, node: NodeId) -> bool {
        self.visibility(node) != "visible"
    }

    /// Whether `content-visibility` keeps the element's contents from being rendered.
    pub fn skips_contents(&self, node: NodeId) -> bool {
        self.value(node.into(), Longhand::ContentVisibility).keyword() == "hidden"
            && self.display(node).can_be_contained()
    }

    /// Whether the element's own `interactivity` makes it, and so all below it, inert.
    pub fn makes_inert(&self, node: NodeId) -> bool {
        self.specified(node.into(), Longhand::Interactivity)
            == Some(SpecifiedValue::Value(CssValue::Keyword("inert")))
    }

    /// A keyword or a number, as a browser prints it.
    pub fn print(&self, node: NodeId, longhand: Longhand) -> Cow<'static, str> {
        match self.value(node.into(), longhand) {
            _ if longhand == Longhand::Display => self.display(node).name().into(),
            CssValue::Number(number) => number.to_string().into(),
            other => other.keyword().into(),
        }
    }

    pub(super) fn parent(&self, subject: ElementOrPseudo) -> Option<ElementOrPseudo> {
        subject
            .pseudo
            .map_or_else(|| self.tree.flat_parent(subject.node), |_| Some(subject.node))
            .map(ElementOrPseudo::from)
    }

    /// Walks up from `subject` until `own` returns a value, and caches that for every element on
    /// the way.
    pub(super) fn find_in_ancestors<K: Clone + Eq + Hash, V: Clone>(
        &self,
        memo: &Memo<K, V>,
        (subject, key): (ElementOrPseudo, &K),
        own: impl Fn(ElementOrPseudo) -> ControlFlow<V>,
        at_top: impl FnOnce() -> V,
    ) -> V {
        let mut passed = SmallVec::<[ElementOrPseudo; 16]>::new();
        let mut next = Some(subject);
        let found = loop {
            let Some(subject) = next else { break at_top() };
            if let Some(known) = memo.borrow().get(&(subject, key.clone())) {
                break known.clone();
            }
            passed.push(subject);
            if let Break(found) = own(subject) {
                break found;
            }
            next = self.parent(subject);
        };
        self.longest_search.set(self.longest_search.get().max(passed.len()));
        memo.borrow_mut().extend(passed.into_iter().map(|it| ((it, key.clone()), found.clone())));
        found
    }

    pub(super) fn value(&self, subject: ElementOrPseudo, longhand: Longhand) -> CssValue {
        match self.cached(subject, longhand) {
            Some(Cached(Some(SpecifiedValue::Value(value)))) => return value,
            Some(Cached(None)) if !longhand.is_inherited() => return longhand.initial(),
            _ => {}
        }
        let own = |subject| {
            match self.specified(subject, longhand) {
                Some(SpecifiedValue::Value(value)) => Break(value),
                // `inherit` takes the parent's computed value, after blockification.
                Some(SpecifiedValue::Inherit) if longhand == Longhand::Display => {
                    let parent = self
                        .parent(subject)
                        .map(|it| with_enough_stack(|| self.computed_display(it)));
                    Break(CssValue::Keyword(parent.unwrap_or(Display::INLINE).name()))
                }
                specified if longhand.inherits_with(specified.as_ref()) => Continue(()),
                _ => Break(longhand.initial()),
            }
        };
        // Filling it again takes one search for each property, so a deep tree is allowed more.
        if self.values.borrow().len()
            > MAX_VALUES + self.longest_search.get() * Longhand::ALL.len() * 4
        {
            self.values.borrow_mut().clear();
        }
        self.find_in_ancestors(&self.values, (subject, &longhand), own, || longhand.initial())
    }

    /// Substitutes any `var()` in a declaration. A value that is then invalid counts as `unset`.
    pub(super) fn resolve_variables(
        &self,
        subject: ElementOrPseudo,
        longhand: Longhand,
        it: &Declaration,
    ) -> SpecifiedValue {
        if it.specified != SpecifiedValue::Unresolved {
            return it.specified.clone();
        }
        self.mark_uncacheable();
        let text = self.substitute(subject, &it.text);
        text.and_then(|text| parse_specified(longhand, it.written_as, &text))
            .unwrap_or(SpecifiedValue::Unset)
    }

    pub(super) fn display_before_blockification(&self, subject: ElementOrPseudo) -> Display {
        let display = Display(self.value(subject, Longhand::Display).keyword());
        let is_adjusted = self.rules.environment.is_browser && subject.pseudo.is_none();
        let Some(element) =
            self.tree.element(subject.node).filter(|_| is_adjusted && !display.is_none())
        else {
            return display;
        };
        match (element.namespace, element.tag()) {
            (Namespace::Svg, "g" | "use" | "tspan") => display,
            (Namespace::Svg, _) if display.is_contents() => Display::NONE,
            (Namespace::Svg, "text" | "foreignObject") if display.is_inline_level() => {
                Display::BLOCK
            }
            (Namespace::Html, tag) if display.is_contents() && REPLACED_ELEMENTS.contains(&tag) => {
                Display::NONE
            }
            (
                Namespace::Html,
                "button" | "input" | "meter" | "progress" | "select" | "textarea",
            ) => display.of_widget(),
            _ => display,
        }
    }

    /// <https://drafts.csswg.org/css-display/#transformations>
    pub(super) fn computed_display(&self, subject: ElementOrPseudo) -> Display {
        let display = self.display_before_blockification(subject);
        if display == display.blockified() || self.tree.element(subject.node).is_none() {
            return display;
        }
        let is_document = |id| matches!(self.tree.data(id), NodeData::Document);
        let is_block =
            match self.parent(subject) {
                Some(parent) => self.is_flex_or_grid(parent),
                None => self.tree.parent(subject.node).is_some_and(is_document),
            } || matches!(self.value(subject, Longhand::Position).keyword(), "absolute" | "fixed")
                || self.value(subject, Longhand::Float).keyword() != "none";
        if is_block { display.blockified() } else { display }
    }

    fn is_flex_or_grid(&self, subject: ElementOrPseudo) -> bool {
        let own = |subject| match self.display_before_blockification(subject) {
            display if display.is_contents() => Continue(()),
            display => Break(display.is_flex_or_grid()),
        };
        self.find_in_ancestors(&self.is_flex_or_grid, (subject, &()), own, || false)
    }
}

impl Longhand {
    pub(super) fn inherits_with(self, specified: Option<&SpecifiedValue>) -> bool {
        match specified {
            Some(SpecifiedValue::Inherit) => true,
            Some(SpecifiedValue::Unset) | None => self.is_inherited(),
            Some(_) => false,
        }
    }
}
