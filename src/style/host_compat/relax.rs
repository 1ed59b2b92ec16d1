//! Turns a selector into one that matches at least all that it matches on any host, by leaving
//! out the parts that hosts read differently. If nothing had to go, the result is exact.

use std::fmt::Write;

use cssparser::{ParseError, Parser, Token, serialize_identifier, serialize_string};
use selectors::parser::ParseRelative;

use crate::style::ancestor_filter::AncestorHashes;
use crate::style::select::{SelectorParser, components_of};
use crate::style::selector::{Selector, parse_selector};

/// Matching recurses once for each compound.
const MAX_COMPOUNDS: usize = 64;
const PORTABLE_PSEUDO_CLASSES: [&str; 3] = ["first-child", "last-child", "root"];
const LEGACY_PSEUDO_ELEMENTS: [&str; 4] = ["before", "after", "first-line", "first-letter"];

/// A specificity under each of the two ways in which hosts count it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Specificity {
    pub standard: u64,
    /// 100, 10 and 1 added up, with 1 for `*`.
    pub decimal: u64,
}

impl Specificity {
    pub const UNBOUNDED: Self = Self { standard: u64::MAX, decimal: u64::MAX };
    const ID: Self = Self { standard: 1 << 40, decimal: 100 };
    const CLASS: Self = Self { standard: 1 << 20, decimal: 10 };
    const TAG: Self = Self { standard: 1, decimal: 1 };
    const UNIVERSAL: Self = Self { standard: 0, decimal: 1 };

    pub fn combine(self, other: Self, operation: fn(u64, u64) -> u64) -> Self {
        Self {
            standard: operation(self.standard, other.standard),
            decimal: operation(self.decimal, other.decimal),
        }
    }

    pub fn reaches(self, other: Self) -> bool {
        self.standard >= other.standard && self.decimal >= other.decimal
    }
}

pub struct Member {
    pub selector: Selector,
    /// The same with `:checked` and `:has(.class)` kept. No host matches where these fail.
    pub narrowed: Option<Selector>,
    pub is_exact: bool,
    pub ancestors: AncestorHashes,
}

pub struct RelaxedList {
    pub members: Vec<Member>,
    /// Bounds on the specificity of a match. Some hosts take the highest of the whole list.
    pub min_specificity: Specificity,
    pub max_specificity: Specificity,
}

#[derive(Default)]
struct Relaxer {
    skips_between_functions: bool,
    text: String,
    /// What `narrowed` adds, and where in `text`.
    narrowings: Vec<(usize, String)>,
    compounds: usize,
    compound_with_id: usize,
    /// Where the current compound's last functional pseudo-class ended in `text`.
    after_function: Option<usize>,
    in_compound: bool,
    min_specificity: Specificity,
    max_specificity: Specificity,
    precision: Precision,
    targets_pseudo_element: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Precision {
    #[default]
    Exact,
    /// Left out a part that a host may read differently, or may reject with the whole list.
    Loose,
    /// Not understood: may match anything.
    Lost,
}

type Parsed<T> = Result<T, ParseError<()>>;

pub fn relax(list: &str, skips_between_functions: bool) -> RelaxedList {
    let relaxers = Parser::new(list).parse_comma_separated_ignoring_errors(|input| -> Parsed<_> {
        let mut relaxer = Relaxer { skips_between_functions, ..Relaxer::default() };
        relaxer.read(input);
        Ok(relaxer)
    });
    let is_exact = relaxers.iter().all(|relaxer| relaxer.precision == Precision::Exact);
    // Hosts lose their place in a list with other parentheses, escapes, strings or comments.
    let kept = relaxers.iter().flat_map(|it| &it.narrowings).filter(|it| it.1.ends_with(')'));
    let can_narrow = relaxers.iter().any(|it| !it.narrowings.is_empty())
        && list.matches('(').count() == kept.count()
        && !list.contains(['\\', '/', '"', '\'', '&']);
    let mut relaxed = RelaxedList {
        members: Vec::new(),
        min_specificity: Specificity::UNBOUNDED,
        max_specificity: Specificity::default(),
    };
    for relaxer in relaxers {
        let selector = (relaxer.precision != Precision::Lost && relaxer.compounds <= MAX_COMPOUNDS)
            .then(|| parse_selector(&relaxer.text))
            .flatten();
        let max_specificity =
            if selector.is_some() { relaxer.max_specificity } else { Specificity::UNBOUNDED };
        relaxed.max_specificity = relaxed.max_specificity.combine(max_specificity, u64::max);
        if !relaxer.targets_pseudo_element {
            relaxed.min_specificity =
                relaxed.min_specificity.combine(relaxer.min_specificity, u64::min);
            let is_understood = selector.is_some();
            let selector = selector.or_else(|| parse_selector("*")).expect("`*` is a selector");
            relaxed.members.push(Member {
                narrowed: (can_narrow && is_understood).then(|| relaxer.narrowed()).flatten(),
                is_exact: is_exact && is_understood,
                ancestors: AncestorHashes::of(components_of(&selector)),
                selector,
            });
        }
    }
    relaxed
}

impl Relaxer {
    fn narrowed(&self) -> Option<Selector> {
        let functions = self.narrowings.iter().filter(|it| it.1.ends_with(')')).count();
        if self.narrowings.is_empty() || functions > 1 {
            return None;
        }
        let mut text = self.text.clone();
        for (at, part) in self.narrowings.iter().rev() {
            text.insert_str(*at, part);
        }
        SelectorParser::default().parse_list(&text, ParseRelative::No)?.slice().first().cloned()
    }

    fn read(&mut self, input: &mut Parser) {
        let mut combinator = None;
        loop {
            let start = input.position();
            let Ok(token) = input.next_including_whitespace().cloned() else { break };
            match token {
                Token::WhiteSpace(_) => combinator = combinator.or(Some(' ')),
                Token::Delim(c @ ('>' | '+' | '~')) => {
                    if self.compounds == 0 || combinator.is_some_and(|other| other != ' ') {
                        self.lower(Precision::Lost);
                    }
                    combinator = Some(c);
                }
                token => {
                    if let Some(combinator) = combinator.take().filter(|_| self.compounds > 0) {
                        self.text.push(combinator);
                        (self.in_compound, self.after_function) = (false, None);
                        // COMPAT: jsdom 29 can match what follows a pseudo-element.
                        self.targets_pseudo_element = false;
                    }
                    self.read_simple(&token, input);
                    let source = input.slice_from(start);
                    if source.contains(['\\', ',']) || source.contains("/*") || !source.is_ascii() {
                        self.lower(Precision::Loose);
                    }
                }
            }
        }
        if combinator.is_some_and(|combinator| combinator != ' ') {
            self.lower(Precision::Lost);
        }
    }

    fn read_simple(&mut self, token: &Token, input: &mut Parser) {
        if !self.in_compound {
            (self.in_compound, self.compounds) = (true, self.compounds + 1);
            if let Token::Ident(tag) = token {
                if tag.bytes().any(|byte| byte.is_ascii_uppercase()) {
                    self.lower(Precision::Loose);
                }
                return self.keep("", tag, Specificity::TAG);
            }
            self.text.push('*');
            if *token == Token::Delim('*') {
                return self.add_specificity(Specificity::UNIVERSAL);
            }
        }
        match token {
            // Of two ids in a compound, happy-dom reads the last.
            Token::IDHash(id) if self.compound_with_id != self.compounds => {
                self.compound_with_id = self.compounds;
                self.keep("#", id, Specificity::ID);
            }
            Token::Delim('.') => match input.next_including_whitespace() {
                Ok(Token::Ident(class)) => self.keep(".", class, Specificity::CLASS),
                _ => self.lower(Precision::Lost),
            },
            Token::SquareBracketBlock => {
                self.add_specificity(Specificity::CLASS);
                if input.parse_nested_block(|block| self.read_attribute(block)).is_err() {
                    self.lower(Precision::Loose);
                }
            }
            Token::Colon => self.read_pseudo(input),
            Token::Delim('&') => self.make_specificity_unknown(),
            _ => self.lower(Precision::Lost),
        }
    }

    fn read_attribute(&mut self, input: &mut Parser) -> Parsed<()> {
        let start = input.position();
        let name = input.expect_ident_cloned()?;
        let mut text = String::from("[");
        serialize_identifier(&name, &mut text).expect("writing to a string");
        if !input.is_exhausted() {
            text += match input.next()? {
                Token::Delim('=') => "=",
                Token::PrefixMatch => "^=",
                Token::SuffixMatch => "$=",
                Token::SubstringMatch => "*=",
                _ => return Err(ParseError::custom(())),
            };
            let value = input.expect_ident_or_string()?.clone();
            let is_plain = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_' | ' ');
            if value.is_empty() || !value.chars().all(is_plain) {
                return Err(ParseError::custom(()));
            }
            serialize_string(&value, &mut text).expect("writing to a string");
        }
        input.expect_exhausted()?;
        if input.slice_from(start).contains(char::is_whitespace)
            || name.contains(char::is_uppercase)
        {
            self.lower(Precision::Loose);
        }
        write!(self.text, "{text}]").expect("writing to a string");
        Ok(())
    }

    fn read_pseudo(&mut self, input: &mut Parser) {
        match input.next_including_whitespace().cloned() {
            Ok(Token::Ident(name)) if PORTABLE_PSEUDO_CLASSES.contains(&&*name) => {
                self.keep(":", &name, Specificity::CLASS);
            }
            Ok(Token::Ident(name)) => {
                if &*name == "checked" {
                    self.narrowings.push((self.text.len(), ":checked".into()));
                }
                self.targets_pseudo_element |= LEGACY_PSEUDO_ELEMENTS.contains(&&*name);
                self.add_specificity(Specificity::CLASS);
                self.lower(Precision::Loose);
            }
            Ok(Token::Colon) => {
                let _name = input.next_including_whitespace();
                self.targets_pseudo_element = true;
                self.add_specificity(Specificity::CLASS);
                self.lower(Precision::Loose);
            }
            Ok(Token::Function(name)) => self.read_function(&name, input),
            _ => self.lower(Precision::Lost),
        }
    }

    fn read_function(&mut self, name: &str, input: &mut Parser) {
        self.lower(Precision::Loose);
        let class = input.parse_nested_block(|argument| -> Parsed<_> {
            argument.expect_delim('.')?;
            Ok(argument.expect_ident_cloned()?)
        });
        if let Some(end) = self.after_function.filter(|_| self.skips_between_functions) {
            self.text.truncate(end);
            self.min_specificity = Specificity::default();
            return self.make_specificity_unknown();
        }
        match (name, class) {
            ("where", Ok(class)) => self.keep(".", &class, Specificity::default()),
            ("is", Ok(class)) => self.keep(".", &class, Specificity::CLASS),
            ("has", Ok(class)) => {
                self.narrowings.push((self.text.len(), format!(":has(.{class})")));
                self.make_specificity_unknown();
            }
            ("not", Ok(_)) => self.add_specificity(Specificity::CLASS),
            _ => self.make_specificity_unknown(),
        }
        self.after_function = Some(self.text.len());
    }

    fn keep(&mut self, sigil: &str, name: &str, specificity: Specificity) {
        self.text.push_str(sigil);
        serialize_identifier(name, &mut self.text).expect("writing to a string");
        self.add_specificity(specificity);
    }

    fn add_specificity(&mut self, specificity: Specificity) {
        self.min_specificity = self.min_specificity.combine(specificity, u64::saturating_add);
        self.max_specificity = self.max_specificity.combine(specificity, u64::saturating_add);
    }

    fn make_specificity_unknown(&mut self) {
        self.max_specificity = Specificity::UNBOUNDED;
        self.lower(Precision::Loose);
    }

    fn lower(&mut self, precision: Precision) {
        self.precision = self.precision.max(precision);
    }
}

#[cfg(test)]
mod tests {
    use cssparser::ToCss;

    use super::*;

    /// `expected` marks an inexact member with `?`.
    fn check(list: &str, skips_between_functions: bool, expected: &[&str]) {
        let print = |member: &Member| {
            member.selector.to_css_string() + if member.is_exact { "" } else { "?" }
        };
        let members = relax(list, skips_between_functions).members;
        assert_eq!(members.iter().map(print).collect::<Vec<_>>(), expected, "{list}");
    }

    #[test]
    fn portable_selectors_stay_exact() {
        check("nav > .a.b, #c [open]", false, &["nav > .a.b", "#c [open]"]);
    }

    #[test]
    fn parts_in_doubt_are_left_out() {
        check(".a:hover b", false, &[".a b?"]);
        check(":where(.a).b:not(.c)", false, &[".a.b?"]);
        check(":where(.a).b:not(.c).d", true, &[".a.d?"]);
        check(".a::after ~ b", false, &[".a ~ b?"]);
        check("a[lang|=en]", false, &["a?"]);
        check("svg|a", false, &["*?"]);
    }

    #[test]
    fn one_member_in_doubt_may_void_the_list() {
        check(".a, .b::-moz-thing", false, &[".a?"]);
    }
}
