//! What a host computes where no author rule has a say. It is learnt from the host, once for
//! each kind of element, and shared by all of that host's windows in the process.

use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use html5ever::local_name;
use rustc_hash::FxHashMap;

use crate::dom::{Element, Namespace, NodeId, Tree};
use crate::protocol::{Property, StyleProbe};
use crate::style::Keywords;

/// Tag names and attribute values come from the page, so there is no natural bound.
const MAX_DEFAULTS: usize = 10_000;

fn default_style_attributes(element: &Element) -> impl Iterator<Item = (&str, &str)> {
    let tag = element.tag();
    let all = element.attributes.eager().iter().map(|each| (&*each.name, &*each.value));
    all.filter(move |(name, _)| {
        matches!(
            (*name, tag),
            ("hidden" | "popover", _)
                | ("type", "input")
                | ("open", "dialog" | "details")
                | ("controls", "audio")
        )
    })
}

fn depends_on_parent(element: &Element) -> bool {
    matches!(element.tag(), "rt" | "rp" | "summary" | "form")
}

fn is_table_part(tag: &str) -> bool {
    matches!(tag, "tr" | "thead" | "tbody" | "tfoot" | "col" | "colgroup")
}

/// A default sheet hides a `form` that is a child of a table or of one of its parts.
fn may_be_in_table(tree: &Tree, node: NodeId) -> bool {
    let parent = tree.parent_element(node).and_then(|parent| tree.element(parent));
    parent.is_some_and(|parent| parent.tag().starts_with(['t', 'T']))
}

/// Everyday elements, which no default sheet hides. Knowing these spares most queries a probe.
#[rustfmt::skip]
fn is_shown_by_default(tree: &Tree, node: NodeId, element: &Element) -> bool {
    match element.namespace {
        Namespace::Html if element.tag() == "input" =>
            !element.attribute("type").is_some_and(|it| it.trim().eq_ignore_ascii_case("hidden")),
        Namespace::Html if element.tag() == "form" => !may_be_in_table(tree, node),
        Namespace::Html => matches!(element.tag(),
            "a" | "article" | "aside" | "b" | "blockquote" | "body" | "br" | "button" | "caption"
            | "code" | "dd" | "div" | "dl" | "dt" | "em" | "fieldset" | "figcaption" | "figure"
            | "footer" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "header" | "hr" | "html" | "i"
            | "img" | "label" | "legend" | "li" | "main" | "nav" | "ol" | "p" | "pre" | "section"
            | "select" | "small" | "span" | "strong" | "table" | "td" | "textarea" | "th" | "time"
            | "ul"),
        Namespace::Svg => matches!(element.tag(),
            "circle" | "g" | "line" | "path" | "polygon" | "polyline" | "rect" | "svg" | "use"),
        _ => false,
    }
}

/// What the element's default `display` may be, until the host has said.
pub fn display_bound(tree: &Tree, node: NodeId) -> Keywords {
    let Some(element) = tree.element(node) else { return Keywords::ANY };
    if element.has_prefix || element.has("hidden") || element.has("popover") {
        return Keywords::ANY;
    }
    if is_table_part(element.html_tag()) {
        Keywords::ANY.without(Keywords::NONE | Keywords::INLINE)
    } else if is_shown_by_default(tree, node, element) {
        Keywords::ANY.without(Keywords::NONE)
    } else {
        Keywords::ANY
    }
}

/// Whether a default rule for the element may be important, or more specific than a tag.
pub fn has_strong_default(tree: &Tree, node: NodeId, element: &Element) -> bool {
    match element.tag() {
        // Some hosts weigh the rule for `tr, tr[hidden]` by its heaviest member.
        tag if is_table_part(tag) => true,
        "dialog" | "noscript" | "audio" | "rt" | "rp" | "summary" => true,
        "form" if may_be_in_table(tree, node) => true,
        _ => default_style_attributes(element)
            .any(|(name, value)| name != "type" || value.eq_ignore_ascii_case("hidden")),
    }
}

impl StyleProbe {
    /// `None` if the default depends on more than a specimen can hold.
    pub fn of(tree: &Tree, node: NodeId, property: Property) -> Option<Self> {
        let element = tree.element(node)?;
        if element.has("popover") || element.has_prefix || element.namespace == Namespace::Other {
            return None;
        }
        let mut probe = Self::plain(property);
        probe.namespace = element.namespace;
        // A custom element's own name would run its constructor.
        probe.tag =
            if element.html_tag().contains('-') { "unknown".into() } else { element.name.clone() };
        probe.attributes = default_style_attributes(element)
            .map(|(name, value)| (name.into(), value.into()))
            .collect();
        if depends_on_parent(element)
            && let Some(parent) = tree.parent_element(node).and_then(|id| tree.element(id))
            && !parent.is_custom()
        {
            probe.parent = parent.name.clone();
        }
        Some(probe)
    }

    pub fn plain(property: Property) -> Self {
        Self {
            tag: local_name!("div"),
            namespace: Namespace::Html,
            attributes: Vec::new(),
            parent: local_name!("div"),
            property,
            declared: local_name!(""),
            inherited: local_name!(""),
            is_flex_item: false,
        }
    }

    #[must_use]
    pub fn declaring(self, value: &str) -> Self {
        Self { declared: value.into(), ..self }
    }

    #[must_use]
    pub fn inheriting(self, value: &str) -> Self {
        Self { inherited: value.into(), ..self }
    }

    #[must_use]
    pub fn as_flex_item(&self, is_flex_item: bool) -> Self {
        Self { is_flex_item, ..self.clone() }
    }
}

#[derive(Clone, Default)]
pub struct Defaults(Arc<Mutex<FxHashMap<StyleProbe, Keywords>>>);

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Defaults {
    pub fn of_host(fingerprint: &str) -> Self {
        static HOSTS: LazyLock<Mutex<FxHashMap<String, Defaults>>> = LazyLock::new(Mutex::default);
        let mut hosts = lock(&HOSTS);
        if hosts.len() >= 64 && !hosts.contains_key(fingerprint) {
            hosts.clear();
        }
        hosts.entry(fingerprint.to_owned()).or_default().clone()
    }

    pub(super) fn get(&self, probe: &StyleProbe) -> Option<Keywords> {
        lock(&self.0).get(probe).copied()
    }

    pub(super) fn learn(&self, probe: StyleProbe, value: Keywords) {
        let mut facts = lock(&self.0);
        if facts.len() >= MAX_DEFAULTS {
            facts.clear();
        }
        facts.insert(probe, value);
    }
}
