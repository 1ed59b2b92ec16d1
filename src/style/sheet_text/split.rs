//! Cuts a sheet into its outermost rules and pairs those with the host's, so that an edit through
//! the CSSOM replaces the one rule and leaves the text of the others.

use cssparser::{ParseError, Parser, Token};
use rustc_hash::FxHashMap;

use super::squeeze;
use crate::protocol::{HostRuleHead, RuleText};

/// No rule is told apart by blocks nested deeper than this.
const MAX_COUNTED_DEPTH: usize = 3;

pub(super) struct SplitRule<'a> {
    text: &'a str,
    /// What comes before the block, less the differences that hosts make in printing it.
    key: String,
    /// How deep its blocks are nested.
    depth: usize,
}

fn key_of(prelude: &str) -> String {
    squeeze(prelude, "\"'*;").replace("::", ":")
}

impl SplitRule<'_> {
    pub(super) fn is_modern(&self) -> bool {
        let Some(name) = self.key.strip_prefix('@') else { return self.depth != 1 };
        let unprefixed = name.strip_prefix('-').and_then(|it| it.split_once('-')).map(|it| it.1);
        let is_old = ["media", "supports", "font-face"].iter().any(|it| name.starts_with(it))
            || unprefixed.unwrap_or(name).starts_with("keyframes");
        !is_old || self.depth > 2
    }

    /// A closed block with a declaration, after only tags, classes and ids.
    fn is_plain(&self) -> bool {
        let names = self.key.strip_prefix(['.', '#']).unwrap_or(&self.key);
        let is_name = |it: &str| {
            !it.is_empty()
                && it.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_'))
        };
        self.depth == 1
            && names.starts_with(|c: char| c.is_ascii_lowercase())
            && names.split(['.', '#', ',', '>']).all(is_name)
            && self.text.contains(':')
            && self.text.ends_with('}')
    }
}

/// Reads the block that has just been opened, and returns how deep it goes.
fn read_block(input: &mut Parser, depth: usize) -> usize {
    let read = |inside: &mut Parser| -> Result<_, ParseError<()>> {
        let mut deepest = depth;
        while let Ok(token) = inside.next() {
            if *token == Token::CurlyBracketBlock && depth < MAX_COUNTED_DEPTH {
                deepest = deepest.max(read_block(inside, depth + 1));
            }
        }
        Ok(deepest)
    };
    input.parse_nested_block(read).unwrap_or(depth)
}

pub(super) fn split(sheet: &str) -> Vec<SplitRule<'_>> {
    let input = &mut Parser::new(sheet);
    let mut rules = Vec::new();
    let mut is_at_end = false;
    while !is_at_end {
        let start = input.position();
        let mut key = None;
        let depth = loop {
            let token = input.next().cloned();
            is_at_end = token.is_err();
            if !matches!(token, Ok(Token::CurlyBracketBlock | Token::Semicolon) | Err(_)) {
                continue;
            }
            let key =
                key.get_or_insert_with(|| key_of(input.slice_from(start).trim_end_matches('{')));
            match token {
                Ok(Token::CurlyBracketBlock) => break read_block(input, 1),
                // Only an at-rule ends at a semicolon. A selector goes on, and is invalid.
                Ok(_) if !key.starts_with('@') => {}
                _ => break 0,
            }
        };
        let key = key.unwrap_or_default();
        if !key.is_empty() || depth > 0 {
            rules.push(SplitRule { text: input.slice_from(start), key, depth });
        }
    }
    rules
}

/// Rules are paired in order, by what comes before their blocks. One that a script has changed may
/// have a new selector, and is paired by its place.
pub fn split_and_pair(sheet: &str, host_rules: &[HostRuleHead]) -> Vec<RuleText> {
    let rules = split(sheet);
    let mut places = FxHashMap::<&str, Vec<usize>>::default();
    for (place, rule) in rules.iter().enumerate().rev() {
        places.entry(&rule.key).or_default().push(place);
    }
    let unpaired = |rule: &SplitRule| RuleText {
        text: rule.text.into(),
        host_rule: None,
        is_plain: rule.is_plain(),
        is_modern: rule.is_modern(),
    };
    let mut texts: Vec<_> = rules.iter().map(unpaired).collect();
    let (mut next, mut none) = (0, Vec::new());
    for (index, HostRuleHead(prelude, was_changed)) in host_rules.iter().enumerate() {
        let left = places.get_mut(&*key_of(prelude)).unwrap_or(&mut none);
        while left.pop_if(|place| *place < next).is_some() {}
        let is_in_place = *was_changed && (left.is_empty() || host_rules.len() == texts.len());
        let place = if is_in_place { Some(next) } else { left.pop() };
        if let Some(place) = place.filter(|&place| place < texts.len()) {
            texts[place].host_rule = Some(index);
            next = place + 1;
        }
    }
    texts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn punctuation_in_comments_strings_and_urls_ends_no_rule() {
        let sheet = r#"@import "a;b";/* } */a{content:"}"} b\{{x:url(};)}@media x{c{d:e}}f;g{h"#;
        let texts: Vec<_> = split(sheet).iter().map(|rule| rule.text).collect();
        let expected = [
            r#"@import "a;b";"#,
            r#"/* } */a{content:"}"}"#,
            r" b\{{x:url(};)}",
            "@media x{c{d:e}}",
            "f;g{h",
        ];
        assert_eq!(texts, expected);
        assert!(split(" /* only this */ ").is_empty());
    }

    #[test]
    fn rules_that_old_parsers_keep_or_misread() {
        for (text, is_plain, is_modern) in [
            ("nav > a.b {c: d}", true, false),
            ("a:hover {c: d}", false, false),
            ("a {}", false, false),
            ("a {c: d", false, false),
            ("@media x {a {c: d}}", false, false),
            ("@-webkit-keyframes x {to {c: d}}", false, false),
            ("@media x {a {b {c: d}}}", false, true),
            ("@layer x {a {c: d}}", false, true),
            ("a {b {c: d}}", false, true),
            (&"a {".repeat(100_000), false, true),
        ] {
            let rule = &split(text)[0];
            assert_eq!((rule.is_plain(), rule.is_modern()), (is_plain, is_modern), "{text:.40}");
        }
    }

    #[test]
    fn pairs_in_order_past_what_the_host_dropped() {
        let check = |heads: &[(&str, bool)], expected: [Option<usize>; 4]| {
            let heads: Vec<_> = heads.iter().map(|it| HostRuleHead(it.0.into(), it.1)).collect();
            let paired = split_and_pair("a {} @layer x {} A::after {} a {}", &heads);
            assert_eq!(paired.iter().map(|it| it.host_rule).collect::<Vec<_>>(), expected);
        };
        check(&[("a", false), ("a:after", false), ("a", false)], [Some(0), None, Some(1), Some(2)]);
        check(&[("a:after", false), ("x", false), ("a", false)], [None, None, Some(0), Some(2)]);
        check(&[("renamed", true), ("a", false)], [Some(0), None, None, Some(1)]);
    }
}
