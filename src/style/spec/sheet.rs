//! Parses a style sheet, keeping only the rules that set a property that we keep. A selector is
//! parsed only once its rule turns out to be one of those.

use std::cell::OnceCell;
use std::sync::Arc;

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, Delimiter, ParseError, Parser, ParserState,
    QualifiedRuleParser, RuleBodyItemParser, RuleBodyParser, StyleSheetParser, Token,
    match_ignore_ascii_case,
};
use selectors::parser::ParseRelative;

use super::declaration::{Declaration, declare, for_each_declaration, keep_strongest};
use super::property::{attempt, keyword, nested, rest};
use super::supports::is_supported;
use crate::style::select::{Grammar, List, css_parser};

#[derive(Debug, Default)]
pub struct Sheet {
    pub items: Vec<Item>,
}

#[derive(Debug)]
pub enum Item {
    Rule(Arc<Rule>),
    Media(Arc<str>, Vec<Item>),
    /// The parts of a dotted name. An anonymous layer has none.
    Layer(Vec<Box<str>>, Vec<Item>),
    Property(Arc<str>, Registration),
}

#[derive(Clone, Debug)]
pub struct Registration {
    pub inherits: bool,
    pub initial: Option<Arc<str>>,
}

#[derive(Debug)]
pub struct Rule {
    pub selectors: List,
    pub selector_text: Arc<str>,
    pub declarations: Vec<Declaration>,
    pub scope: Option<Arc<Scope>>,
    /// The preludes of the `@container` rules around it.
    pub containers: Vec<Arc<str>>,
}

#[derive(Debug)]
pub struct Scope {
    /// If none, the root is the parent of the `<style>`.
    pub start: Option<List>,
    pub end: Option<List>,
    pub outer: Option<Arc<Scope>>,
}

impl Sheet {
    pub fn parse(text: &str) -> Self {
        let input = &mut css_parser(text.strip_prefix('\u{feff}').unwrap_or(text));
        let grammar = Grammar { namespaces: namespaces(input) };
        let mut block = Block::new(Surroundings {
            grammar: &grammar,
            style: None,
            scope: None,
            containers: Vec::new(),
        });
        StyleSheetParser::new(input, &mut block).for_each(drop);
        Self { items: block.items }
    }
}

/// Reads the `@namespace` rules, which come before any block, and consumes nothing.
fn namespaces(
    input: &mut Parser,
) -> Vec<(crate::style::selector::Name, crate::style::selector::Name)> {
    let start = input.state();
    let mut found = Vec::new();
    while let Ok(Token::AtKeyword(name)) = input.next().cloned() {
        let end = Delimiter::Semicolon | Delimiter::CurlyBracketBlock;
        let declared = input.parse_until_before(end, |input| -> Result<_, ParseError<()>> {
            let prefix = input.try_parse(Parser::expect_ident_cloned).unwrap_or_default();
            Ok((prefix.as_ref().into(), input.expect_url_or_string()?.as_ref().into()))
        });
        if input.expect_semicolon().is_err() {
            break;
        }
        found.extend(declared.ok().filter(|_| name.eq_ignore_ascii_case("namespace")));
    }
    input.reset(&start);
    found
}

/// A style rule that is being read.
struct StyleRule<'a> {
    text: &'a str,
    parent: Option<&'a StyleRule<'a>>,
    is_scoped: bool,
    parsed: OnceCell<Option<(List, Arc<str>)>>,
}

impl StyleRule<'_> {
    fn selectors(&self, grammar: &Grammar) -> Option<&(List, Arc<str>)> {
        let parse = || {
            let Some(parent) = self.parent else {
                let relative =
                    if self.is_scoped { ParseRelative::ForScope } else { ParseRelative::No };
                return Some((grammar.parse_list(self.text, relative)?, self.text.into()));
            };
            let (outer, outer_text) = parent.selectors(grammar)?;
            let list = grammar.parse_list(self.text, ParseRelative::ForNesting)?;
            Some((list.replace_parent_selector(outer), unnest(self.text, outer_text).into()))
        };
        self.parsed.get_or_init(parse).as_ref()
    }
}

/// A nested selector, written so that a reader can find it.
fn unnest(text: &str, parent: &str) -> String {
    let is_long = parent.len().saturating_mul(text.matches('&').count() + 1) > 200;
    let parent = if parent.contains(',') { &format!(":is({parent})") } else { parent };
    match text.contains('&') {
        _ if is_long => text.to_owned(),
        true => text.replace('&', parent),
        false if text.contains(',') => format!("{parent} :is({text})"),
        false => format!("{parent} {text}"),
    }
}

#[derive(Clone)]
struct Surroundings<'a> {
    grammar: &'a Grammar,
    style: Option<&'a StyleRule<'a>>,
    scope: Option<Arc<Scope>>,
    containers: Vec<Arc<str>>,
}

struct Block<'a> {
    around: Surroundings<'a>,
    items: Vec<Item>,
    /// Those since the last nested rule.
    declarations: Vec<Declaration>,
}

enum Prelude {
    Media(Arc<str>),
    Supports(bool),
    Layers(Vec<Vec<Box<str>>>),
    Container(Arc<str>),
    Scope(Scope),
    Property(Arc<str>),
}

impl<'a> Block<'a> {
    fn new(around: Surroundings<'a>) -> Self {
        Self { around, items: Vec::new(), declarations: Vec::new() }
    }

    fn read(around: Surroundings<'a>, input: &mut Parser) -> Vec<Item> {
        let mut block = Self::new(around);
        RuleBodyParser::new(input, &mut block).for_each(drop);
        block.flush();
        block.items
    }

    fn flush(&mut self) {
        if self.declarations.is_empty() {
            return;
        }
        let declarations = keep_strongest(std::mem::take(&mut self.declarations));
        let Surroundings { grammar, style, scope, containers } = self.around.clone();
        let selectors = match style {
            Some(style) => style.selectors(grammar).cloned(),
            None => Some((List::implicit_scope(), ":scope".into())),
        };
        if let Some((selectors, selector_text)) = selectors {
            let rule = Rule { selectors, selector_text, declarations, scope, containers };
            self.items.push(Item::Rule(rule.into()));
        }
    }

    fn scope(&self, input: &mut Parser) -> Option<Scope> {
        let Surroundings { grammar, style, scope, .. } = &self.around;
        let start = match input.try_parse(Parser::expect_parenthesis_block) {
            Ok(()) => {
                let text = nested(input, |input| Some(rest(input)))?;
                let rule = StyleRule {
                    text,
                    parent: *style,
                    is_scoped: scope.is_some(),
                    parsed: OnceCell::new(),
                };
                Some(rule.selectors(grammar)?.0.clone())
            }
            Err(_) => None,
        };
        let end = match keyword(input, &["to"]) {
            Some(_) => {
                input.expect_parenthesis_block().ok()?;
                Some(nested(input, |input| {
                    grammar.parse_list(rest(input), ParseRelative::ForScope)
                })?)
            }
            None => None,
        };
        Some(Scope { start, end, outer: scope.clone() })
    }
}

fn layer_names(input: &mut Parser) -> Option<Vec<Vec<Box<str>>>> {
    if input.is_exhausted() {
        return Some(vec![Vec::new()]);
    }
    let names = input.parse_comma_separated(|input| -> Result<_, ParseError<()>> {
        let mut parts = vec![input.expect_ident()?.as_ref().into()];
        while input.try_parse(|input| input.expect_delim('.')).is_ok() {
            parts.push(input.expect_ident()?.as_ref().into());
        }
        Ok(parts)
    });
    names.ok()
}

fn registration(input: &mut Parser) -> Option<Registration> {
    let (mut syntax, mut inherits, mut initial) = (None, None, None);
    for_each_declaration(input, |name, input| {
        match_ignore_ascii_case! { name,
            "syntax" => syntax = attempt(input, |input| input.expect_string_cloned().ok()),
            "inherits" => inherits = keyword(input, &["true", "false"]),
            "initial-value" => initial = Some(Arc::from(rest(input))),
            _ => {},
        }
        Some(())
    });
    let is_complete = syntax?.trim_ascii() == "*" || initial.is_some();
    is_complete.then_some(Registration { inherits: inherits? == "true", initial })
}

impl<'i> AtRuleParser<'i> for Block<'_> {
    type Prelude = Prelude;
    type AtRule = ();
    type Error = ();

    fn parse_prelude(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
    ) -> Result<Prelude, ParseError<()>> {
        let prelude = match_ignore_ascii_case! { &name,
            "media" => Some(Prelude::Media(rest(input).into())),
            "supports" => is_supported(input, self.around.grammar).map(Prelude::Supports),
            "layer" => layer_names(input).map(Prelude::Layers),
            "container" => Some(Prelude::Container(rest(input).into())),
            "scope" => self.scope(input).map(Prelude::Scope),
            "property" => input.expect_ident().ok().map(|name| Prelude::Property(name.as_ref().into())),
            _ => None,
        };
        prelude.ok_or_else(ParseError::unexpected_token)
    }

    fn rule_without_block(&mut self, prelude: Prelude, _: &ParserState) -> Result<(), ()> {
        let Prelude::Layers(names) = prelude else { return Err(()) };
        self.items.extend(names.into_iter().map(|name| Item::Layer(name, Vec::new())));
        Ok(())
    }

    fn parse_block(
        &mut self,
        prelude: Prelude,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Result<(), ParseError<()>> {
        self.flush();
        let mut around = self.around.clone();
        match prelude {
            Prelude::Media(queries) => {
                let items = Block::read(around, input);
                if !items.is_empty() {
                    self.items.push(Item::Media(queries, items));
                }
            }
            Prelude::Supports(true) => self.items.extend(Block::read(around, input)),
            Prelude::Layers(mut names) if names.len() == 1 => {
                self.items.push(Item::Layer(names.remove(0), Block::read(around, input)));
            }
            Prelude::Container(query) => {
                around.containers.push(query);
                self.items.extend(Block::read(around, input));
            }
            Prelude::Scope(scope) => {
                (around.style, around.scope) = (None, Some(scope.into()));
                self.items.extend(Block::read(around, input));
            }
            Prelude::Property(name) if around.style.is_none() => {
                self.items.extend(registration(input).map(|it| Item::Property(name, it)));
            }
            _ => return Err(ParseError::unexpected_token()),
        }
        Ok(())
    }
}

impl<'i> QualifiedRuleParser<'i> for Block<'_> {
    type Prelude = &'i str;
    type QualifiedRule = ();
    type Error = ();

    fn parse_prelude(&mut self, input: &mut Parser<'i>) -> Result<&'i str, ParseError<()>> {
        Ok(rest(input))
    }

    fn parse_block(
        &mut self,
        text: &'i str,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Result<(), ParseError<()>> {
        self.flush();
        let Surroundings { grammar, style, scope, containers } = self.around.clone();
        let rule =
            StyleRule { text, parent: style, is_scoped: scope.is_some(), parsed: OnceCell::new() };
        let around = Surroundings { grammar, style: Some(&rule), scope, containers };
        self.items.extend(Block::read(around, input));
        Ok(())
    }
}

impl<'i> DeclarationParser<'i> for Block<'_> {
    type Declaration = ();
    type Error = ();

    fn parse_value(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
        _: &ParserState,
    ) -> Result<(), ParseError<()>> {
        declare(&mut self.declarations, &name, input).ok_or_else(ParseError::unexpected_token)
    }
}

impl RuleBodyItemParser<'_, (), ()> for Block<'_> {
    fn parse_declarations(&self) -> bool {
        self.around.style.is_some() || self.around.scope.is_some()
    }

    fn parse_qualified(&self) -> bool {
        true
    }
}
