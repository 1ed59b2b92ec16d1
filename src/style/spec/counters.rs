//! Counters and the depth of quotations: <https://drafts.csswg.org/css-lists/#auto-numbering>
//!
//! Both depend on all that is rendered before, so the first text that needs one walks the whole
//! tree, and caches the texts of all the others until the tree or a sheet is edited.

use rustc_hash::FxHashMap;

use super::cascade::{Cascade, ElementOrPseudo};
use super::counter_style;
use super::generated::MAX_TEXT_LENGTH;
use super::property::{CounterValue, CssValue, Longhand};
use crate::dom::NodeId;
use crate::style::PseudoElement;

const LIST_ITEM: &str = "list-item";
/// The walk ends once it has made this many bytes of text, and later texts are empty.
const MAX_TOTAL_TEXT: usize = 32 << 20;

/// By root, the generated texts that use counters or quotes.
#[derive(Default)]
pub struct CounterTexts {
    tree_version: u64,
    by_root: FxHashMap<NodeId, FxHashMap<ElementOrPseudo, String>>,
}

struct Counter {
    value: i32,
    /// The depth of the box that created it. Its scope ends with that box's parent.
    depth: usize,
    is_reversed: bool,
    /// Its index in `starts`, if it is a reversed counter whose initial value is still being
    /// summed.
    start: Option<usize>,
}

#[derive(Default)]
pub struct Counters {
    /// Outermost first.
    by_name: FxHashMap<Box<str>, Vec<Counter>>,
    /// The depth and name of each counter, in the order of creation.
    created: Vec<(usize, Box<str>)>,
    /// For each reversed counter with no number: the sum of its steps, and the first of them.
    starts: Vec<(i32, Option<i32>)>,
    /// What an earlier walk left in `starts`.
    known_starts: Vec<(i32, Option<i32>)>,
    depth: usize,
    quote_depth: usize,
    bytes: usize,
}

impl Counters {
    fn reset(&mut self, name: &str, declared_value: CounterValue) {
        let (value, start) = match declared_value {
            CounterValue::By(value) | CounterValue::Reversed(Some(value)) => (value, None),
            CounterValue::Reversed(None) => {
                let (sum, first) =
                    self.known_starts.get(self.starts.len()).copied().unwrap_or_default();
                self.starts.push((0, None));
                (sum.saturating_add(first.unwrap_or(0)), Some(self.starts.len() - 1))
            }
        };
        let (depth, is_reversed) =
            (self.depth, matches!(declared_value, CounterValue::Reversed(_)));
        let nested = self.by_name.entry(name.into()).or_default();
        if nested.pop_if(|sibling| sibling.depth == depth).is_none() {
            self.created.push((depth, name.into()));
        }
        nested.push(Counter { value, depth, is_reversed, start });
    }

    fn instances(&mut self, name: &str) -> &mut [Counter] {
        if self.by_name.get(name).is_none_or(Vec::is_empty) {
            self.reset(name, CounterValue::By(0));
        }
        self.by_name.get_mut(name).expect("it has just been made")
    }

    fn innermost(&mut self, name: &str) -> &mut Counter {
        self.instances(name).last_mut().expect("there is at least one")
    }

    fn increment(&mut self, name: &str, step: i32) {
        let counter = self.innermost(name);
        counter.value = counter.value.saturating_add(step);
        if let Some(start) = counter.start {
            let (sum, first) = &mut self.starts[start];
            *sum = sum.saturating_sub(step);
            first.get_or_insert(step.saturating_neg());
        }
    }

    fn leave(&mut self) {
        let depth = self.depth;
        while let Some((_, name)) = self.created.pop_if(|created| created.0 == depth) {
            self.by_name.get_mut(&name).and_then(Vec::pop);
        }
        self.depth -= 1;
    }

    pub fn print(&mut self, name: &str, separator: Option<&str>, style: &str) -> String {
        let Some(separator) = separator else {
            return counter_style::format(self.innermost(name).value, style);
        };
        let mut text = String::new();
        for (index, counter) in self.instances(name).iter().enumerate() {
            if text.len() > MAX_TEXT_LENGTH {
                break;
            }
            text += if index == 0 { "" } else { separator };
            text += &counter_style::format(counter.value, style);
        }
        text
    }

    /// The depth of the quotation that opens or closes. `None` if there is none to close.
    pub fn quote(&mut self, opens: bool) -> Option<usize> {
        let depth = if opens { self.quote_depth } else { self.quote_depth.checked_sub(1)? };
        self.quote_depth = depth + usize::from(opens);
        Some(depth)
    }
}

enum Step {
    Enter(NodeId),
    Leave(NodeId),
}

impl Cascade<'_> {
    /// Empty if the element is not rendered.
    pub(super) fn text_with_counters(&self, subject: ElementOrPseudo) -> String {
        let root = self.tree.outermost_root(subject.node);
        let (mut lasting, mut own) =
            (self.rules.counter_texts().borrow_mut(), self.counter_texts.borrow_mut());
        if lasting.tree_version != self.tree.version() {
            *lasting =
                CounterTexts { tree_version: self.tree.version(), ..CounterTexts::default() };
        }
        let text_in =
            |texts: &FxHashMap<_, String>| texts.get(&subject).cloned().unwrap_or_default();
        if let Some(texts) = lasting.by_root.get(&root).or(own.by_root.get(&root)) {
            return text_in(texts);
        }
        let mut counters = Counters::default();
        let mut texts = self.walk_counters(root, &mut counters);
        if !counters.starts.is_empty() {
            let known_starts = counters.starts;
            texts = self.walk_counters(root, &mut Counters { known_starts, ..Counters::default() });
        }
        let kept = if self.matcher.has_read_state.get() { &mut own } else { &mut lasting };
        text_in(kept.by_root.entry(root).or_insert(texts))
    }

    fn walk_counters(
        &self,
        root: NodeId,
        counters: &mut Counters,
    ) -> FxHashMap<ElementOrPseudo, String> {
        let mut texts = FxHashMap::default();
        let mut generate = |node, pseudo, counters: &mut Counters| {
            let subject = ElementOrPseudo { node, pseudo: Some(pseudo) };
            let Some(content) = self.content(subject) else { return };
            self.apply_counter_properties(subject, counters);
            let shown = self.text_of(subject, &content.shown, counters);
            let alt = content.alt.as_ref().map(|alt| self.text_of(subject, alt, counters));
            counters.bytes += shown.len() + alt.as_ref().map_or(0, String::len);
            if content.uses_counters_or_quotes() {
                texts.insert(subject, alt.unwrap_or(shown));
            }
        };
        let mut steps = vec![Step::Enter(root)];
        while let Some(step) = steps.pop().filter(|_| counters.bytes <= MAX_TOTAL_TEXT) {
            match step {
                Step::Enter(node) if self.is_display_none(node) => {}
                Step::Enter(node) => {
                    self.apply_counter_properties(node.into(), counters);
                    counters.depth += 1;
                    generate(node, PseudoElement::Marker, counters);
                    generate(node, PseudoElement::Before, counters);
                    steps.push(Step::Leave(node));
                    let start = steps.len();
                    let children = self.tree.flat_children(node);
                    steps.extend(
                        children.filter(|&id| self.tree.element(id).is_some()).map(Step::Enter),
                    );
                    steps[start..].reverse();
                }
                Step::Leave(node) => {
                    generate(node, PseudoElement::After, counters);
                    counters.leave();
                }
            }
        }
        texts
    }

    fn apply_counter_properties(&self, subject: ElementOrPseudo, counters: &mut Counters) {
        let declared = |longhand| match self.value(subject, longhand) {
            CssValue::Counters(list) => list,
            _ => std::sync::Arc::default(),
        };
        let element = self.tree.element(subject.node).filter(|_| subject.pseudo.is_none());
        let of = |tag| element.filter(|it| it.html_tag() == tag);
        let number = |tag, name| of(tag)?.attribute(name)?.trim_ascii().parse::<i32>().ok();
        for (name, declared_value) in &*declared(Longhand::CounterReset) {
            let is_default_list_reset =
                &**name == LIST_ITEM && *declared_value == CounterValue::By(0);
            let start = number("ol", "start");
            counters.reset(
                name,
                match of("ol").filter(|_| is_default_list_reset) {
                    Some(list) if list.has("reversed") => {
                        CounterValue::Reversed(start.map(|it| it.saturating_add(1)))
                    }
                    Some(_) => CounterValue::By(start.unwrap_or(1).saturating_sub(1)),
                    None => *declared_value,
                },
            );
        }
        let increments = declared(Longhand::CounterIncrement);
        for (name, declared_value) in &*increments {
            counters.increment(name, declared_value.number());
        }
        if self.display_before_blockification(subject).is_list_item()
            && !increments.iter().any(|it| &*it.0 == LIST_ITEM)
        {
            let step = if counters.innermost(LIST_ITEM).is_reversed { -1 } else { 1 };
            counters.increment(LIST_ITEM, step);
        }
        if let Some(value) = number("li", "value") {
            counters.innermost(LIST_ITEM).value = value;
        }
        for (name, declared_value) in &*declared(Longhand::CounterSet) {
            counters.innermost(name).value = declared_value.number();
        }
    }
}
