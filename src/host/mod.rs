//! What only the host knows. Rust calls no JavaScript: a question with no answer yet is written
//! down and the caller goes on with a guess, so that one pass finds nearly all the questions.
//! The result of such a pass is thrown away, and the request comes again with the answers.

mod question;
mod reads;

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

pub use self::question::{FallbackReason, LiveProperty, Question, Read, Relation, Value};
pub use self::reads::Reads;
use crate::dom::NodeId;

/// How this host behaves, as JavaScript found by trying it.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
#[expect(clippy::struct_excessive_bools, reason = "independent facts")]
pub struct HostQuirks {
    /// The same for hosts that have the same default styles.
    pub fingerprint: String,
    /// `labels` follows the HTML standard.
    pub standard_labels: bool,
    /// Each read of `labels` adds the label around a control that has an id once more.
    #[serde(default)]
    pub grows_labels: bool,
    /// `getElementById` misses an id that was changed through its attribute node.
    #[serde(default)]
    pub keeps_stale_ids: bool,
    /// The host computes styles in a scratch document, which costs little.
    pub styles_probes: bool,
    /// A shadow tree affects the styles of its host and of the host's children.
    pub styles_shadow_hosts: bool,
    /// `:not(a).b:not(c)` matches without `.b`.
    pub skips_between_functions: bool,
}

#[derive(Default)]
pub struct Host<'a> {
    /// `None` when there is no host to ask.
    quirks: Option<&'a HostQuirks>,
    answers: FxHashMap<Question, Value>,
    open: RefCell<FxHashSet<Question>>,
    pub reads: Reads,
}

impl<'a> Host<'a> {
    pub fn new(
        quirks: Option<&'a HostQuirks>,
        answers: Vec<(Question, Value)>,
        reads: Reads,
    ) -> Self {
        Self { quirks, answers: answers.into_iter().collect(), open: RefCell::default(), reads }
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
            self.open.borrow_mut().insert(question);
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

    pub fn take_questions(&self) -> Vec<Question> {
        self.open.take().into_iter().collect()
    }
}
