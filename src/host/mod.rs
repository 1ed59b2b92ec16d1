//! What only the host knows. Rust calls no JavaScript: a question with no answer yet is written
//! down and the caller goes on with a guess, so that one pass finds nearly all the questions.
//! The result of such a pass is thrown away, and the request comes again with the answers.

mod reads;

use std::cell::{Cell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::reads::Reads;
use crate::dom::has_missed_attributes;
use crate::protocol::{HostQuirks, LiveProperty, NodeId, Question, Relation, Value};

#[derive(Default)]
pub struct Host<'a> {
    /// `None` when there is no host to ask.
    quirks: Option<&'a HostQuirks>,
    answers: FxHashMap<Question, Value>,
    /// Each with its place in the order of asking.
    open: RefCell<FxHashMap<Question, usize>>,
    unread_rules: RefCell<FxHashSet<usize>>,
    awaits_cheaper_answer: Cell<bool>,
    /// Whether a selector has gone by `:checked`, which changes with no edit.
    pub has_read_checked: Cell<bool>,
    pub reads: Reads,
    /// Passes from one repeat of a request to the next.
    pub shortlist: RefCell<Option<Vec<NodeId>>>,
}

impl<'a> Host<'a> {
    pub fn new(
        quirks: Option<&'a HostQuirks>,
        answers: Vec<(Question, Value)>,
        reads: Reads,
    ) -> Self {
        Self { quirks, answers: answers.into_iter().collect(), reads, ..Self::default() }
    }

    pub fn quirks(&self) -> Option<&'a HostQuirks> {
        self.quirks
    }

    /// The answer, if it has come. Asks nothing.
    pub fn answer(&self, question: &Question) -> Option<&Value> {
        self.answers.get(question)
    }

    /// The answer, or `None` if it has yet to come or there is no host.
    pub fn ask(&self, question: Question) -> Option<&Value> {
        let answer = self.answer(&question);
        if answer.is_none() && self.quirks.is_some() {
            if !matches!(question, Question::Style { .. }) {
                self.awaits_cheaper_answer.set(true);
            }
            let mut open = self.open.borrow_mut();
            let place = open.len();
            open.entry(question).or_insert(place);
        }
        answer
    }

    pub fn matches(&self, node: NodeId, selector: &str) -> Option<bool> {
        let answer = self.ask(Question::Matches { node, selector: selector.to_owned() })?;
        Some(*answer == Value::Bool(true))
    }

    pub fn property(&self, node: NodeId, name: LiveProperty) -> Option<&Value> {
        self.ask(Question::Property { node, name })
    }

    /// Also `None` if the node lacks the relation, or the host threw.
    pub fn related(&self, node: NodeId, relation: Relation) -> Option<&[NodeId]> {
        match self.ask(Question::Related { node, relation })? {
            Value::Nodes(nodes) => Some(nodes),
            _ => None,
        }
    }

    /// Whether an answer is on its way that may spare the host a computed style.
    pub fn awaits_cheaper_answer(&self) -> bool {
        self.awaits_cheaper_answer.get()
    }

    /// Narrows the page down once for all passes of a request, unless that takes a guess.
    pub fn shortlisted(&self, select: impl FnOnce() -> Vec<NodeId>) -> Vec<NodeId> {
        if let Some(known) = &*self.shortlist.borrow() {
            return known.clone();
        }
        let selected = select();
        if self.open.borrow().is_empty() && !has_missed_attributes() {
            self.shortlist.replace(Some(selected.clone()));
        }
        selected
    }

    pub fn ask_for_declarations(&self, rule: usize) {
        self.unread_rules.borrow_mut().insert(rule);
    }

    pub fn take_unread_rules(&self) -> Vec<usize> {
        self.unread_rules.take().into_iter().collect()
    }

    /// In the order of asking, which keeps neighbours together. A host caches only so many selectors.
    pub fn take_questions(&self) -> Vec<Question> {
        let mut open: Vec<_> = self.open.take().into_iter().collect();
        open.sort_unstable_by_key(|&(_, place)| place);
        open.into_iter().map(|(question, _)| question).collect()
    }
}
