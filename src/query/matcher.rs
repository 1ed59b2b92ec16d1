//! Compares texts with the user's matcher. Where Rust cannot be sure of JavaScript's verdict, the
//! text goes back for JavaScript to judge.

use std::borrow::Cow;

use super::pattern::Pattern;
use crate::dom::NodeId;
use crate::js_text;
use crate::protocol::{Find, Matcher, TextTest};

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

/// The texts that match or may match, in the order in which upstream tests them.
pub struct Finds<'a> {
    matcher: &'a Matcher,
    pattern: Option<Pattern<'a>>,
    pub found: Vec<Find>,
}

impl<'a> Finds<'a> {
    pub fn new(matcher: &'a Matcher) -> Self {
        let pattern = match &matcher.test {
            Some(TextTest::Pattern { source, ignore_case }) => {
                Some(Pattern::new(source, *ignore_case))
            }
            _ => None,
        };
        Self { matcher, pattern, found: Vec::new() }
    }

    /// `None` where JavaScript has to judge.
    fn verdict(&self, text: &str) -> Option<bool> {
        let Matcher { test: rule, trim, collapse } = self.matcher;
        let rule = rule.as_ref()?;
        if matches!(rule, TextTest::Equals(wanted) if cannot_equal(text, wanted)) {
            return Some(false);
        }
        let text = if *trim { js_text::trim(text) } else { text };
        let text = if *collapse { js_text::collapse_spaces(text, 1) } else { text.into() };
        match rule {
            TextTest::Equals(wanted) if text == *wanted => Some(true),
            // Two halves of a character may have come from neighbouring text nodes.
            TextTest::Equals(_) => (!text.contains(js_text::is_stand_in)).then_some(false),
            _ if !text.is_ascii() => None,
            TextTest::Includes(wanted) => Some(contains_ignoring_case(&text, wanted)),
            TextTest::Pattern { .. } => self.pattern.as_ref()?.verdict(&text),
        }
    }

    /// The most characters that a match can span, if it is of a whole text or of any part of one.
    pub fn max_match_length(&self) -> Option<usize> {
        match self.matcher.test.as_ref()? {
            TextTest::Equals(wanted) | TextTest::Includes(wanted) => Some(wanted.len()),
            TextTest::Pattern { .. } => self.pattern.as_ref()?.match_length(),
        }
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.matcher.test, Some(TextTest::Equals(_)))
    }

    pub fn rules_out(&self, text: &str) -> bool {
        self.verdict(text) == Some(false)
    }

    pub fn has_test(&self) -> bool {
        self.matcher.test.is_some()
    }

    /// Whether no name can match that is made of some of these parts, in their order.
    pub fn rules_out_names_of(&self, parts: &[&str]) -> bool {
        let visible = |c: &char| !js_text::is_space(*c);
        match (parts, &self.matcher.test) {
            ([], _) => self.rules_out(""),
            ([only], _) => self.rules_out("") && self.rules_out(&js_text::collapse_spaces(only, 2)),
            (_, Some(TextTest::Equals(wanted))) => {
                let offered = || parts.iter().flat_map(|part| part.chars());
                let mut rest = offered();
                !wanted.chars().filter(visible).all(|c| rest.any(|it| it == c))
                    && !offered().any(js_text::is_stand_in)
            }
            _ => false,
        }
    }

    pub fn test<'t>(&mut self, element: NodeId, subject: NodeId, text: impl Into<Cow<'t, str>>) {
        let text = text.into();
        match self.verdict(&text) {
            Some(true) => self.found.push(Find(element, subject, None)),
            Some(false) => {}
            None => self.found.push(Find(element, subject, Some(text.into_owned()))),
        }
    }
}
