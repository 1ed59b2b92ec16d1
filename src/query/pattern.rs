//! JavaScript regular expressions on ASCII text, for the patterns that provably mean the same here.

use std::cell::{Cell, OnceCell};
use std::fmt::Write;

use regex::bytes::{Regex, RegexBuilder};

use super::matcher::contains_ignoring_case;

/// Compiling costs about as much as sending this many texts back to JavaScript.
const WORTH_COMPILING: usize = 150;

pub struct Pattern<'a> {
    source: &'a str,
    ignore_case: bool,
    literal: Option<Literal>,
    compiled: OnceCell<Option<Regex>>,
    uses: Cell<usize>,
}

#[derive(Debug)]
struct Literal {
    text: String,
    at_start: bool,
    at_end: bool,
}

impl<'a> Pattern<'a> {
    pub fn new(source: &'a str, ignore_case: bool) -> Self {
        let (compiled, uses) = Default::default();
        Self { source, ignore_case, literal: Literal::parse(source), compiled, uses }
    }

    /// The length of a literal that is anchored at both ends or at neither.
    pub fn match_length(&self) -> Option<usize> {
        self.literal.as_ref().filter(|it| it.at_start == it.at_end).map(|it| it.text.len())
    }

    pub fn verdict(&self, ascii: &str) -> Option<bool> {
        if let Some(literal) = &self.literal {
            return Some(literal.is_in(ascii, self.ignore_case));
        }
        if self.uses.replace(self.uses.get() + 1) < WORTH_COMPILING {
            return None;
        }
        let compiled = self.compiled.get_or_init(|| {
            let mut builder = RegexBuilder::new(&translate(self.source)?);
            builder
                .unicode(false)
                .case_insensitive(self.ignore_case)
                .size_limit(1 << 18)
                .build()
                .ok()
        });
        compiled.as_ref().map(|regex| regex.is_match(ascii.as_bytes()))
    }
}

impl Literal {
    fn parse(source: &str) -> Option<Self> {
        let rest = source.strip_prefix('^');
        let mut literal = Self { text: String::new(), at_start: rest.is_some(), at_end: false };
        let mut chars = rest.unwrap_or(source).chars();
        while let Some(c) = chars.next() {
            match c {
                '$' if chars.as_str().is_empty() => literal.at_end = true,
                '\\' => literal.text.push(chars.next().filter(char::is_ascii_punctuation)?),
                _ if "^$.*+?()[]{}|".contains(c) => return None,
                // Without the `u` flag, no other character folds to an ASCII one.
                _ => literal.text.push(c),
            }
        }
        Some(literal)
    }

    fn is_in(&self, ascii: &str, ignore_case: bool) -> bool {
        let Some(spare) = ascii.len().checked_sub(self.text.len()) else { return false };
        let part = match (self.at_start, self.at_end) {
            (true, true) if spare > 0 => return false,
            (true, _) => &ascii[..self.text.len()],
            (false, true) => &ascii[spare..],
            (false, false) => ascii,
        };
        if ignore_case {
            contains_ignoring_case(part, &self.text)
        } else {
            part.contains(&self.text)
        }
    }
}

/// `None` for anything beyond ASCII literals, simple classes, groups, anchors and repeats.
fn translate(source: &str) -> Option<String> {
    let mut out = String::new();
    let mut rest = Some(source).filter(|source| source.is_ascii())?;
    while let Some(c) = rest.chars().next() {
        rest = &rest[1..];
        match c {
            '.' => out += r"[^\n\r]",
            '\\' => {
                match rest.chars().next()? {
                    c @ ('d' | 'D' | 'w' | 'W' | 's' | 'S' | 'b' | 'B') => out.extend(['\\', c]),
                    c if c.is_ascii_punctuation() => write!(out, r"\x{:02x}", u32::from(c)).ok()?,
                    _ => return None,
                }
                rest = &rest[1..];
            }
            '[' | '{' => {
                let close = if c == '[' { ']' } else { '}' };
                let (inside, after) = rest.split_once(close)?;
                let is_plain = if c == '[' { is_plain_class(inside) } else { is_count(inside) };
                write!(out, "{c}{}{close}", Some(inside).filter(|_| is_plain)?).ok()?;
                rest = after;
            }
            '(' if rest.starts_with('?') && !rest.starts_with("?:") => return None,
            ']' | '}' => return None,
            _ => out.push(c),
        }
    }
    Some(out)
}

fn is_plain_class(inside: &str) -> bool {
    let members = inside.strip_prefix('^').unwrap_or(inside);
    !members.is_empty()
        && !members.contains("--")
        && members.chars().all(|c| c.is_ascii_alphanumeric() || " -_.,".contains(c))
}

fn is_count(inside: &str) -> bool {
    let (least, most) = inside.split_once(',').unwrap_or((inside, ""));
    !least.is_empty() && least.chars().chain(most.chars()).all(|c| c.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(source: &str, text: &str, expected: Option<bool>) {
        let pattern = Pattern::new(source, true);
        pattern.uses.set(WORTH_COMPILING);
        assert_eq!(pattern.verdict(text), expected, "/{source}/i on {text:?}");
    }

    #[test]
    fn agrees_with_javascript() {
        check("^save$", "Save", Some(true));
        check("^save$", "Save all", Some(false));
        check(r"\$5$", "for $5", Some(true));
        check("a.b", "a\rb", Some(false));
        check(r"^row \d{1,2}(?:st|th)?$", "Row 12th", Some(true));
        check(r"\<b", "<b", Some(true));
        check(r"\<b+", "b", Some(false));
    }

    #[test]
    fn leaves_the_rest_to_javascript() {
        for source in [r"(a)\1", "a(?=b)", "[^]", "a{,2}", "[a&&b]", r"\p{L}", "é+"] {
            check(source, "a", None);
        }
    }
}
