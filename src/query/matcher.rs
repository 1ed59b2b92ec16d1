//! Compares texts with the user's matcher. Where Rust cannot be sure of JavaScript's verdict, the
//! text goes back for JavaScript to judge.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::pattern::Pattern;
use crate::dom::NodeId;
use crate::js_text;

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Test {
    Equals(String),
    /// Lowercase already.
    Includes(String),
    Pattern(Pattern),
}

/// With no test, as for a function or a custom normaliser, every text goes back.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Matcher {
    test: Option<Test>,
    trim: bool,
    collapse: bool,
}

impl Matcher {
    pub fn has_test(&self) -> bool {
        self.test.is_some()
    }

    fn verdict(&self, text: &str) -> Option<bool> {
        let rule = self.test.as_ref()?;
        if matches!(rule, Test::Equals(wanted) if cannot_equal(text, wanted)) {
            return Some(false);
        }
        let text = if self.trim { js_text::trim(text) } else { text };
        let text = if self.collapse { js_text::collapse_spaces(text, 1) } else { text.into() };
        match rule {
            Test::Equals(wanted) if text == *wanted => Some(true),
            // Two halves of a character may have come from neighbouring text nodes.
            Test::Equals(_) => (!text.contains(js_text::is_stand_in)).then_some(false),
            _ if !text.is_ascii() => None,
            Test::Includes(wanted) => Some(contains_ignoring_case(&text, wanted)),
            Test::Pattern(pattern) => pattern.verdict(&text),
        }
    }
}

/// Normalising never lengthens a text, nor changes a last character that is visible.
fn cannot_equal(text: &str, wanted: &str) -> bool {
    let last = text.as_bytes().last().filter(|byte| byte.is_ascii_graphic());
    last.is_some_and(|last| wanted.as_bytes().last() != Some(last))
        || (text.len() < wanted.len() && wanted.is_ascii())
}

pub(super) fn contains_ignoring_case(text: &str, wanted: &str) -> bool {
    wanted.is_empty()
        || text
            .as_bytes()
            .windows(wanted.len())
            .any(|it| it.eq_ignore_ascii_case(wanted.as_bytes()))
}

/// The element looked at; the node whose text it is, which a function matcher is given; and the
/// text, or `None` for a certain match.
#[derive(Debug, Serialize)]
pub struct Find(pub NodeId, NodeId, Option<String>);

impl Find {
    pub fn nodes(&self) -> [NodeId; 2] {
        [self.0, self.1]
    }
}

/// The texts that match or may match, in the order in which upstream tests them.
pub struct Finds<'a> {
    matcher: &'a Matcher,
    pub found: Vec<Find>,
}

impl<'a> Finds<'a> {
    pub fn new(matcher: &'a Matcher) -> Self {
        Self { matcher, found: Vec::new() }
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.matcher.test, Some(Test::Equals(_)))
    }

    pub fn rules_out(&self, text: &str) -> bool {
        self.matcher.verdict(text) == Some(false)
    }

    pub fn test<'t>(&mut self, element: NodeId, subject: NodeId, text: impl Into<Cow<'t, str>>) {
        let text = text.into();
        match self.matcher.verdict(&text) {
            Some(true) => self.found.push(Find(element, subject, None)),
            Some(false) => {}
            None => self.found.push(Find(element, subject, Some(text.into_owned()))),
        }
    }
}
