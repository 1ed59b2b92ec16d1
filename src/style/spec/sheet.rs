//! Parses a style sheet, keeping only the rules that set a tracked property. A selector is parsed
//! only once its rule turns out to be one of those.

use std::cell::OnceCell;
use std::sync::Arc;

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, Delimiter, ParseError, Parser, ParserState,
    QualifiedRuleParser, RuleBodyItemParser, RuleBodyParser, StyleSheetParser, Token,
    match_ignore_ascii_case,
};
use selectors::parser::ParseRelative;

use super::declaration::{Declaration, for_each_declaration, keep_winners, parse_declaration};
use super::property::{consume_rest, keyword, parse_nested_block, try_parse};
use super::supports::is_supported;
use crate::style::select::{SelectorParser, Selectors, css_parser};

#[derive(Debug, Default)]
pub struct Sheet {
    pub items: Vec<SheetItem>,
}

#[derive(Clone, Debug)]
pub enum SheetItem {
    Rule(Arc<StyleRule>),
    Media(Arc<str>, Vec<SheetItem>),
    /// The parts of a dotted name. An anonymous layer has none.
    Layer(Vec<Box<str>>, Vec<SheetItem>),
    Property(Arc<str>, PropertyRegistration),
}

#[derive(Clone, Debug)]
pub struct PropertyRegistration {
    pub inherits: bool,
    pub initial: Option<Arc<str>>,
}

#[derive(Debug)]
pub struct StyleRule {
    pub selectors: Selectors,
    pub selector_text: Arc<str>,
    /// Whether the text alone says what the selectors are: no nesting or namespace adds to it.
    pub is_text_complete: bool,
    pub declarations: Vec<Declaration>,
    pub scope: Option<Arc<ScopeRule>>,
    /// The preludes of the `@container` rules around it.
    pub containers: Vec<Arc<str>>,
}

#[derive(Debug)]
pub struct ScopeRule {
    /// If none, the root is the parent of the `<style>`.
    pub start: Option<Selectors>,
    pub end: Option<Selectors>,
    pub outer: Option<Arc<ScopeRule>>,
}

impl Sheet {
    pub fn parse(text: &str) -> Self {
        let input = &mut css_parser(text.strip_prefix('\u{feff}').unwrap_or(text));
        let grammar = SelectorParser { namespaces: namespaces(input) };
        let mut block = BlockParser::new(NestingContext {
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
struct PendingStyleRule<'a> {
    text: &'a str,
    parent: Option<&'a PendingStyleRule<'a>>,
    is_scoped: bool,
    parsed: OnceCell<Option<(Selectors, Arc<str>)>>,
}

impl PendingStyleRule<'_> {
    fn selectors(&self, grammar: &SelectorParser) -> Option<&(Selectors, Arc<str>)> {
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

/// A nested selector with its parent written out, for messages.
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
struct NestingContext<'a> {
    grammar: &'a SelectorParser,
    style: Option<&'a PendingStyleRule<'a>>,
    scope: Option<Arc<ScopeRule>>,
    containers: Vec<Arc<str>>,
}

struct BlockParser<'a> {
    context: NestingContext<'a>,
    items: Vec<SheetItem>,
    /// The declarations since the last nested rule.
    declarations: Vec<Declaration>,
}

enum Prelude {
    Media(Arc<str>),
    Supports(bool),
    Layers(Vec<Vec<Box<str>>>),
    Container(Arc<str>),
    Scope(ScopeRule),
    Property(Arc<str>),
}

impl<'a> BlockParser<'a> {
    fn new(context: NestingContext<'a>) -> Self {
        Self { context, items: Vec::new(), declarations: Vec::new() }
    }

    fn read(context: NestingContext<'a>, input: &mut Parser) -> Vec<SheetItem> {
        let mut block = Self::new(context);
        RuleBodyParser::new(input, &mut block).for_each(drop);
        block.flush();
        block.items
    }

    fn flush(&mut self) {
        if self.declarations.is_empty() {
            return;
        }
        let declarations = keep_winners(std::mem::take(&mut self.declarations));
        let NestingContext { grammar, style, scope, containers } = self.context.clone();
        let selectors = match style {
            Some(style) => style.selectors(grammar).cloned(),
            None => Some((Selectors::implicit_scope(), ":scope".into())),
        };
        if let Some((selectors, selector_text)) = selectors {
            let is_text_complete =
                style.is_some_and(|it| it.parent.is_none()) && grammar.namespaces.is_empty();
            let rule = StyleRule {
                selectors,
                selector_text,
                is_text_complete,
                declarations,
                scope,
                containers,
            };
            self.items.push(SheetItem::Rule(rule.into()));
        }
    }

    fn scope(&self, input: &mut Parser) -> Option<ScopeRule> {
        let NestingContext { grammar, style, scope, .. } = &self.context;
        let start = match input.try_parse(Parser::expect_parenthesis_block) {
            Ok(()) => {
                let text = parse_nested_block(input, |input| Some(consume_rest(input)))?;
                let rule = PendingStyleRule {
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
                Some(parse_nested_block(input, |input| {
                    grammar.parse_list(consume_rest(input), ParseRelative::ForScope)
                })?)
            }
            None => None,
        };
        Some(ScopeRule { start, end, outer: scope.clone() })
    }
}

pub fn layer_names(input: &mut Parser) -> Option<Vec<Vec<Box<str>>>> {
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

fn registration(input: &mut Parser) -> Option<PropertyRegistration> {
    let (mut syntax, mut inherits, mut initial) = (None, None, None);
    for_each_declaration(input, |name, input| {
        match_ignore_ascii_case! { name,
            "syntax" => syntax = try_parse(input, |input| input.expect_string_cloned().ok()),
            "inherits" => inherits = keyword(input, &["true", "false"]),
            "initial-value" => initial = Some(Arc::from(consume_rest(input))),
            _ => {},
        }
        Some(())
    });
    let is_complete = syntax?.trim_ascii() == "*" || initial.is_some();
    is_complete.then_some(PropertyRegistration { inherits: inherits? == "true", initial })
}

impl<'i> AtRuleParser<'i> for BlockParser<'_> {
    type Prelude = Prelude;
    type AtRule = ();
    type Error = ();

    fn parse_prelude(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
    ) -> Result<Prelude, ParseError<()>> {
        let prelude = match_ignore_ascii_case! { &name,
            "media" => Some(Prelude::Media(consume_rest(input).into())),
            "supports" => is_supported(input, self.context.grammar).map(Prelude::Supports),
            "layer" => layer_names(input).map(Prelude::Layers),
            "container" => Some(Prelude::Container(consume_rest(input).into())),
            "scope" => self.scope(input).map(Prelude::Scope),
            "property" => input.expect_ident().ok().map(|name| Prelude::Property(name.as_ref().into())),
            _ => None,
        };
        prelude.ok_or_else(ParseError::unexpected_token)
    }

    fn rule_without_block(&mut self, prelude: Prelude, _: &ParserState) -> Result<(), ()> {
        let Prelude::Layers(names) = prelude else { return Err(()) };
        self.items.extend(names.into_iter().map(|name| SheetItem::Layer(name, Vec::new())));
        Ok(())
    }

    fn parse_block(
        &mut self,
        prelude: Prelude,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Result<(), ParseError<()>> {
        self.flush();
        let mut context = self.context.clone();
        match prelude {
            Prelude::Media(queries) => {
                let items = BlockParser::read(context, input);
                if !items.is_empty() {
                    self.items.push(SheetItem::Media(queries, items));
                }
            }
            Prelude::Supports(true) => self.items.extend(BlockParser::read(context, input)),
            Prelude::Layers(mut names) if names.len() == 1 => {
                self.items
                    .push(SheetItem::Layer(names.remove(0), BlockParser::read(context, input)));
            }
            Prelude::Container(query) => {
                context.containers.push(query);
                self.items.extend(BlockParser::read(context, input));
            }
            Prelude::Scope(scope) => {
                (context.style, context.scope) = (None, Some(scope.into()));
                self.items.extend(BlockParser::read(context, input));
            }
            Prelude::Property(name) if context.style.is_none() => {
                self.items.extend(registration(input).map(|it| SheetItem::Property(name, it)));
            }
            _ => return Err(ParseError::unexpected_token()),
        }
        Ok(())
    }
}

impl<'i> QualifiedRuleParser<'i> for BlockParser<'_> {
    type Prelude = &'i str;
    type QualifiedRule = ();
    type Error = ();

    fn parse_prelude(&mut self, input: &mut Parser<'i>) -> Result<&'i str, ParseError<()>> {
        Ok(consume_rest(input))
    }

    fn parse_block(
        &mut self,
        text: &'i str,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Result<(), ParseError<()>> {
        self.flush();
        let NestingContext { grammar, style, scope, containers } = self.context.clone();
        let rule = PendingStyleRule {
            text,
            parent: style,
            is_scoped: scope.is_some(),
            parsed: OnceCell::new(),
        };
        let context = NestingContext { grammar, style: Some(&rule), scope, containers };
        self.items.extend(BlockParser::read(context, input));
        Ok(())
    }
}

impl<'i> DeclarationParser<'i> for BlockParser<'_> {
    type Declaration = ();
    type Error = ();

    fn parse_value(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
        _: &ParserState,
    ) -> Result<(), ParseError<()>> {
        parse_declaration(&mut self.declarations, &name, input)
            .ok_or_else(ParseError::unexpected_token)
    }
}

impl RuleBodyItemParser<'_, (), ()> for BlockParser<'_> {
    fn parse_declarations(&self) -> bool {
        self.context.style.is_some() || self.context.scope.is_some()
    }

    fn parse_qualified(&self) -> bool {
        true
    }
}
