//! The text alternative, from which names and descriptions are made. Step numbers are those of
//! <https://www.w3.org/TR/accname-1.1/#mapping_additional_nd_te>.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::Aria;
use super::browser::{Presence, is_blank};
use super::name_cache::CacheUse;
use super::naming_role::NamingRole;
use crate::dom::{Element, NodeId};
use crate::error::{Error, Result};
use crate::js_text;
pub(super) use crate::protocol::NameSource;

/// The stack grows on the heap as needed. This bounds that memory.
const MAX_DEPTH: usize = 50_000;

/// Each link of a long chain has all the later ones in its name, so naming them all takes cubic
/// time. Below this depth, which real pages do not reach, a request has a budget.
const METERED_DEPTH: usize = 256;
/// In bytes of text copied. It is worth 4 million visits, which take a few seconds.
const DEEP_BUDGET: u64 = 1 << 33;
/// A visit takes about as long as copying this many bytes.
const VISIT_COST: u64 = 2048;

/// How the computation came to a node.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Traversal {
    pub in_label: bool,
    /// Named by `aria-labelledby` or `aria-describedby`.
    pub referenced: bool,
    /// As part of another node's text.
    pub nested: bool,
    pub reference_kind: ReferenceKind,
}

/// The kind of reference whose target the node is, or is inside.
// COMPAT: upstream forgets that below the target, so under the default semantics it is always `None`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum ReferenceKind {
    #[default]
    None,
    Shown,
    /// The target is hidden, so hidden nodes count.
    Hidden,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Purpose {
    Name,
    Description,
}

pub(super) struct Computation<'a, 'b> {
    pub aria: &'b Aria<'a>,
    /// The element that is being named or described.
    pub subject: NodeId,
    pub purpose: Purpose,
    /// Nodes (under `""`) and attributes that have been used already.
    pub consulted: FxHashSet<(NodeId, &'static str)>,
    /// Owned nodes on the way here, with how much had been consulted on entering each.
    pub owned: FxHashSet<(NodeId, Traversal, usize)>,
    /// A reference may repeat what has been used already, but each reference visits a node only once.
    visited: FxHashSet<(NodeId, usize)>,
    /// The number of the reference that is being followed, and how many there have been.
    reference: usize,
    followed: usize,
    pub depth: usize,
    pub cache_use: CacheUse,
    /// Whether the subject is a row that its content does not name.
    skips_subject_content: bool,
    source: Option<NameSource>,
}

pub(super) type Text<'a> = Cow<'a, str>;

/// Collapses and trims HTML's white space.
pub(super) fn flatten(text: &str) -> String {
    let mut flat = String::with_capacity(text.len());
    for word in text.split_ascii_whitespace() {
        if !flat.is_empty() {
            flat.push(' ');
        }
        flat += word;
    }
    flat
}

impl Aria<'_> {
    pub fn name(&self, node: NodeId) -> Result<String> {
        if !self.is_static_row(node) || self.is_inaccessible(node) {
            return self.query_name(node);
        }
        Computation::of_name(self, node).finish(node)
    }

    pub(super) fn source_of_name(&self, node: NodeId) -> Result<Option<NameSource>> {
        let mut computation = Computation::of_name(self, node);
        computation.visit(node, Traversal::default())?;
        Ok(computation.source)
    }

    /// The name, if it comes from `label` elements or from `aria-labelledby`.
    pub fn name_from_labels(&self, node: NodeId) -> Result<Option<String>> {
        let mut computation = Computation::of_name(self, node);
        let text = self.assuming_shown(node, || computation.visit(node, Traversal::default()))?;
        let is_from_labels =
            matches!(computation.source, Some(NameSource::Label | NameSource::AriaLabelledby));
        Ok((is_from_labels && !is_blank(&text)).then(|| flatten(&text)))
    }

    /// What queries, snapshots and messages call an element. That is its name, except that every
    /// row is named as in a grid: tests have no other way to tell one row from the next.
    pub fn query_name(&self, node: NodeId) -> Result<String> {
        Ok(self.query_name_unless(node, |_| false)?.unwrap_or_default())
    }

    /// `None` if the name is sure to be unwanted. A hidden element's name is empty, so its own
    /// styles matter only if the empty name or its name when shown is wanted.
    pub fn query_name_unless(
        &self,
        node: NodeId,
        is_unwanted: impl Fn(&str) -> bool,
    ) -> Result<Option<String>> {
        let is_browser = self.is_browser();
        if self.is_name_prohibited(node) {
            return Ok(Some(String::new()));
        }
        if !is_unwanted("") {
            if is_browser && self.is_inaccessible(node) {
                return Ok(Some(String::new()));
            }
            return Computation::run(self, node, node, Purpose::Name).map(Some);
        }
        let name =
            self.assuming_shown(node, || Computation::run(self, node, node, Purpose::Name))?;
        let is_hidden = if is_browser { Self::is_inaccessible } else { Self::is_hidden_from_name };
        Ok((!is_unwanted(&name) && !is_hidden(self, node)).then_some(name))
    }

    pub(super) fn is_name_prohibited(&self, node: NodeId) -> bool {
        if self.is_browser() {
            self.role(node) == Some("none")
        } else {
            // COMPAT: `aria-label` does not name a role that should have no name.
            let role = self.tree.element(node).map(|element| self.naming_role(node, element));
            matches!(role, Some(NamingRole::Unnamed | NamingRole::Presentation))
        }
    }
}

impl<'a, 'b> Computation<'a, 'b> {
    fn new(aria: &'b Aria<'a>, subject: NodeId, purpose: Purpose) -> Self {
        let (consulted, owned, visited, reference, followed, depth) = Default::default();
        Self {
            aria,
            subject,
            purpose,
            consulted,
            owned,
            visited,
            reference,
            followed,
            depth,
            cache_use: CacheUse::off(),
            skips_subject_content: false,
            source: None,
        }
    }

    fn of_name(aria: &'b Aria<'a>, subject: NodeId) -> Self {
        let skips_subject_content = aria.is_static_row(subject);
        Self { skips_subject_content, ..Self::new(aria, subject, Purpose::Name) }
    }

    /// The text of `node`, which is the subject or one of the elements that describe it.
    pub fn run(
        aria: &'b Aria<'a>,
        subject: NodeId,
        node: NodeId,
        purpose: Purpose,
    ) -> Result<String> {
        Self::new(aria, subject, purpose).finish(node)
    }

    fn start(&mut self, node: NodeId) -> Result<Text<'a>> {
        match self.purpose {
            Purpose::Name => self.visit(node, Traversal::default()),
            Purpose::Description => self.visit_reference(node, Traversal::default()),
        }
    }

    fn finish(mut self, node: NodeId) -> Result<String> {
        self.cache_use = CacheUse::on();
        let mut text = self.start(node)?;
        if self.cache_use.is_unsound() {
            let skips_subject_content = self.skips_subject_content;
            self =
                Self { skips_subject_content, ..Self::new(self.aria, self.subject, self.purpose) };
            text = self.start(node)?;
        }
        if self.aria.is_browser() {
            return Ok(flatten(&text));
        }
        // COMPAT: a lone tab, line break or no-break space stays as it is.
        Ok(js_text::collapse_spaces(js_text::trim(&text), 2).into_owned())
    }

    /// The text of what is inside an element.
    pub fn content_of(aria: &'b Aria<'a>, node: NodeId) -> Result<String> {
        let Some(element) = aria.tree.element(node) else { return Ok(String::new()) };
        Ok(Self::new(aria, node, Purpose::Name)
            .content(node, element, Traversal::default())?
            .into())
    }

    pub fn visit(&mut self, node: NodeId, traversal: Traversal) -> Result<Text<'a>> {
        self.aria.host.reads.note(node);
        self.note_step(node, traversal);
        let is_repeated = match traversal.reference_kind {
            ReferenceKind::None => self.is_consulted(node),
            _ => !self.visited.insert((node, self.reference)),
        };
        if is_repeated {
            return Ok("".into());
        }
        let Some(element) = self.aria.tree.element(node) else {
            // A text node gives its text (2G).
            self.consult(node);
            return Ok(self.text_node(node, traversal));
        };
        if self.depth == MAX_DEPTH {
            return Err(Error::NameTooDeep { limit: MAX_DEPTH });
        }
        self.depth += 1;
        let text = stacker::maybe_grow(128 << 10, 2 << 20, || {
            self.through_cache(node, |this| this.visit_element(node, element, traversal))
        });
        self.depth -= 1;
        self.charge(text?)
    }

    fn charge(&self, text: Text<'a>) -> Result<Text<'a>> {
        if self.depth > METERED_DEPTH {
            let spent = self.aria.spent_on_deep_names.get() + VISIT_COST + text.len() as u64;
            if spent > DEEP_BUDGET {
                return Err(Error::TooManyDeepNames { depth: METERED_DEPTH });
            }
            self.aria.spent_on_deep_names.set(spent);
        }
        Ok(text)
    }

    pub fn visit_all(&mut self, nodes: &[NodeId], traversal: Traversal) -> Result<Vec<Text<'a>>> {
        nodes.iter().map(|&node| self.visit(node, traversal)).collect()
    }

    fn visit_reference(&mut self, node: NodeId, from: Traversal) -> Result<Text<'a>> {
        let reference_kind = match self.aria.is_browser() {
            true if self.aria.is_inaccessible(node) => ReferenceKind::Hidden,
            true => ReferenceKind::Shown,
            false => ReferenceKind::None,
        };
        self.followed += 1;
        let outer = std::mem::replace(&mut self.reference, self.followed);
        let text =
            self.visit(node, Traversal { referenced: true, nested: false, reference_kind, ..from });
        self.reference = outer;
        text
    }

    pub fn consult(&mut self, node: NodeId) {
        self.consulted.insert((node, ""));
    }

    pub fn is_consulted(&self, node: NodeId) -> bool {
        self.consulted.contains(&(node, ""))
    }

    /// Counts only in the outermost visit, which is the subject's.
    pub fn note_source(&mut self, source: NameSource) {
        if self.depth == 1 {
            self.source = Some(source);
        }
    }

    pub fn is_at_static_row(&self) -> bool {
        self.skips_subject_content && self.depth == 1
    }

    /// An attribute that is not blank, the first time that it is asked for.
    pub fn take_attribute(&mut self, node: NodeId, name: &'static str) -> Option<Text<'a>> {
        let value =
            self.aria.tree.attribute(node, name).filter(|it| !js_text::trim(it).is_empty())?;
        self.consulted.insert((node, name)).then_some(value.into())
    }

    fn text_node(&self, node: NodeId, traversal: Traversal) -> Text<'a> {
        let text = self.aria.tree.text(node).unwrap_or_default();
        if !self.aria.is_browser() {
            return text.into();
        }
        let is_read = if self.aria.presence(node) == Presence::Inert {
            // CHROMIUM: of inert text, only that directly in a label counts.
            self.aria.tree.parent_element(node).is_some_and(|it| self.is_visible_label(it))
        } else {
            traversal.reference_kind == ReferenceKind::Hidden || !self.aria.is_inaccessible(node)
        };
        if is_read { self.aria.rendered_text(node, text) } else { "".into() }
    }

    fn is_visible_label(&self, node: NodeId) -> bool {
        self.aria.tree.element(node).is_some_and(|it| it.html_tag() == "label")
            && !self.aria.is_invisible(node)
    }

    /// A hidden element gives nothing, unless a reference names it (2A).
    fn is_hidden_from_computation(
        &self,
        node: NodeId,
        element: &Element,
        traversal: Traversal,
    ) -> bool {
        if self.aria.is_assumed_shown(node) {
            return false;
        }
        if !self.aria.is_browser() {
            return !traversal.referenced && self.aria.is_hidden_from_name(node);
        }
        match self.aria.presence(node) {
            // CHROMIUM: a ruby annotation repeats its base.
            Presence::Shown => traversal.nested && element.html_tag() == "rt",
            // CHROMIUM: no reference brings back code.
            _ if matches!(element.tag(), "script" | "style" | "noscript") => true,
            // CHROMIUM: a reference's inert target, and what is inert in a label, give their attributes.
            Presence::Inert if traversal.reference_kind != ReferenceKind::None => {
                !traversal.referenced
            }
            Presence::Inert => !traversal.in_label || self.aria.is_aria_hidden(element),
            _ => traversal.reference_kind != ReferenceKind::Hidden,
        }
    }

    fn visit_element(
        &mut self,
        node: NodeId,
        element: &'a Element,
        traversal: Traversal,
    ) -> Result<Text<'a>> {
        let aria = self.aria;
        if self.is_hidden_from_computation(node, element, traversal) {
            self.consult(node);
            return Ok("".into());
        }
        // COMPAT: upstream leaves the element unconsulted until its text is known.
        if aria.is_browser() {
            self.consult(node);
            // An invisible element gives only what is visible inside it (2A).
            if traversal.reference_kind != ReferenceKind::Hidden && aria.is_invisible(node) {
                return self.content(node, element, traversal);
            }
        }
        // `aria-labelledby` comes first, but is not followed from within a reference (2B).
        if self.purpose == Purpose::Name
            && !traversal.referenced
            && traversal.reference_kind == ReferenceKind::None
        {
            let labels = aria.labelled_by(node);
            if !labels.is_empty() && self.consulted.insert((node, "aria-labelledby")) {
                let texts = labels.iter().map(|&label| self.visit_reference(label, traversal));
                let text = texts.collect::<Result<Vec<_>>>()?.join(" ");
                // COMPAT: labels with no text end the search.
                if !aria.is_browser() || !is_blank(&text) {
                    self.note_source(NameSource::AriaLabelledby);
                    return Ok(self.pad_with_spaces(text.into()));
                }
            }
        }
        let text = self.own_text(node, element, traversal);
        self.consult(node);
        text
    }
}
