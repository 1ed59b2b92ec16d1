//! Declarations, in a rule or in a `style` attribute.

use std::sync::Arc;

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, ParseError, Parser, ParserState,
    QualifiedRuleParser, RuleBodyItemParser, RuleBodyParser, Token, match_ignore_ascii_case,
    parse_important,
};

use super::property::{Longhand, Value, attempt, keyword, nested, rest};
use crate::style::select::css_parser;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Longhand(Longhand),
    Custom(Arc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Specified {
    Value(Value),
    Initial,
    Inherit,
    Unset,
    Revert,
    RevertLayer,
    /// The text holds `var()`, or is a custom property's.
    Unresolved,
}

/// How a declaration was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Own,
    All,
    ListStyle,
    Container,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: Name,
    pub syntax: Syntax,
    pub specified: Specified,
    pub text: Arc<str>,
    pub important: bool,
}

impl Declaration {
    pub fn print(&self) -> String {
        let name = match (self.syntax, &self.name) {
            (Syntax::Own, Name::Longhand(longhand)) => longhand.name(),
            (Syntax::Own, Name::Custom(name)) => name,
            (Syntax::All, _) => "all",
            (Syntax::ListStyle, _) => "list-style",
            (Syntax::Container, _) => "container",
        };
        format!("{name}: {}{}", self.text, if self.important { " !important" } else { "" })
    }
}

pub fn wide_keyword(text: &str) -> Option<Specified> {
    let mut input = css_parser(text);
    let specified = match_ignore_ascii_case! { input.expect_ident().ok()?,
        "initial" => Specified::Initial,
        "inherit" => Specified::Inherit,
        "unset" => Specified::Unset,
        "revert" => Specified::Revert,
        "revert-layer" => Specified::RevertLayer,
        _ => return None,
    };
    input.is_exhausted().then_some(specified)
}

/// What a text with no `var()` says about one longhand. `None` if it is invalid.
pub fn interpret(longhand: Longhand, syntax: Syntax, text: &str) -> Option<Specified> {
    wide_keyword(text).or_else(|| {
        let input = &mut css_parser(text);
        let value = match syntax {
            Syntax::Own => longhand.parse(input)?,
            Syntax::All => return None,
            Syntax::ListStyle => list_style_type(input)?,
            Syntax::Container => {
                let name = Longhand::ContainerName.parse(input)?;
                let kind = match input.try_parse(|input| input.expect_delim('/')) {
                    Ok(()) => Longhand::ContainerType.parse(input)?,
                    Err(_) => Longhand::ContainerType.initial(),
                };
                if longhand == Longhand::ContainerName { name } else { kind }
            }
        };
        input.is_exhausted().then_some(Specified::Value(value))
    })
}

fn list_style_type(input: &mut Parser) -> Option<Value> {
    let (mut kind, mut has_none) = (None, false);
    loop {
        if let Some(word) = keyword(input, &["inside", "outside", "none"]) {
            has_none |= word == "none";
        } else if let Some(value) = attempt(input, |input| Longhand::ListStyleType.parse(input)) {
            kind = Some(value);
        } else if !matches!(input.next().ok()?, Token::UnquotedUrl(_) | Token::Function(_)) {
            return None;
        }
        if input.is_exhausted() {
            return kind.or(Some(Value::Keyword(if has_none { "none" } else { "disc" })));
        }
    }
}

/// The longhands that we keep of a property, which for most is none.
pub fn longhands(name: &str) -> (Syntax, impl Iterator<Item = Longhand>) {
    let (syntax, range) = match_ignore_ascii_case! { name,
        "all" => (Syntax::All, Some((Longhand::Display, Longhand::ContainerName))),
        "list-style" => (Syntax::ListStyle, Some((Longhand::ListStyleType, Longhand::ListStyleType))),
        "container" => (Syntax::Container, Some((Longhand::ContainerType, Longhand::ContainerName))),
        _ => (Syntax::Own, Longhand::named(name).map(|only| (only, only))),
    };
    let all = range.map_or(&[][..], |(first, last)| &Longhand::ALL[first as usize..=last as usize]);
    (syntax, all.iter().map(|it| it.0))
}

/// Consumes one token or block. Returns whether it holds `var()`, or `None` if it is malformed.
fn scan(input: &mut Parser) -> Option<bool> {
    let is_var = match input.next().ok()? {
        token if token.is_parse_error() => return None,
        Token::Function(name) => name.eq_ignore_ascii_case("var"),
        Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock => false,
        _ => return Some(false),
    };
    nested(input, |input| {
        if is_var {
            input.expect_ident().ok().filter(|name| name.starts_with("--"))?;
            (input.is_exhausted() || input.expect_comma().is_ok()).then_some(())?;
        }
        let mut has_var = is_var;
        while !input.is_exhausted() {
            has_var |= scan(input)?;
        }
        Some(has_var)
    })
}

/// Adds what `name: input` declares. `None` if that is no valid declaration: it may be a rule.
pub fn declare(into: &mut Vec<Declaration>, name: &str, input: &mut Parser) -> Option<()> {
    let is_custom = name.starts_with("--");
    let (syntax, longhands) = longhands(name);
    let mut longhands = longhands.peekable();
    if !is_custom && longhands.peek().is_none() {
        while let Ok(token) = input.next() {
            (*token != Token::CurlyBracketBlock).then_some(())?;
        }
        return Some(());
    }
    let start = input.position();
    let mut has_var = false;
    let (text, important) = loop {
        let text = input.slice_from(start);
        if input.try_parse(parse_important).is_ok() {
            break (text, true);
        } else if input.is_exhausted() {
            break (text, false);
        }
        let state = input.state();
        match input.next() {
            Ok(Token::Delim('!')) => return None,
            Ok(Token::CurlyBracketBlock) if !is_custom => return None,
            _ => input.reset(&state),
        }
        has_var |= scan(input)?;
    };
    rest(input).is_empty().then_some(())?;
    let text: Arc<str> = text.trim_ascii().into();
    let mut add = |name, specified| {
        into.push(Declaration { name, syntax, specified, text: Arc::clone(&text), important });
    };
    if is_custom {
        add(Name::Custom(name.into()), wide_keyword(&text).unwrap_or(Specified::Unresolved));
    }
    for longhand in longhands {
        let specified =
            if has_var { Specified::Unresolved } else { interpret(longhand, syntax, &text)? };
        add(Name::Longhand(longhand), specified);
    }
    Some(())
}

/// Calls `each` with the name and value of every declaration in a list that holds no rules.
pub fn for_each_declaration<'i>(
    input: &mut Parser<'i>,
    each: impl FnMut(&str, &mut Parser<'i>) -> Option<()>,
) {
    RuleBodyParser::new(input, &mut Declarations(each)).for_each(drop);
}

pub fn inline_declarations(style: &str) -> Vec<Declaration> {
    let mut declarations = Vec::new();
    for_each_declaration(&mut css_parser(style), |name, input| {
        declare(&mut declarations, name, input)
    });
    keep_strongest(declarations)
}

/// One declaration for each name, sorted by name: `:root` may hold thousands.
pub fn keep_strongest(mut declarations: Vec<Declaration>) -> Vec<Declaration> {
    declarations.reverse();
    declarations.sort_by(|a, b| a.name.cmp(&b.name).then(b.important.cmp(&a.important)));
    declarations.dedup_by(|a, b| a.name == b.name);
    declarations
}

struct Declarations<F>(F);

impl<'i, F: FnMut(&str, &mut Parser<'i>) -> Option<()>> DeclarationParser<'i> for Declarations<F> {
    type Declaration = ();
    type Error = ();

    fn parse_value(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
        _: &ParserState,
    ) -> Result<(), ParseError<()>> {
        self.0(&name, input).ok_or_else(ParseError::unexpected_token)
    }
}

impl<F> AtRuleParser<'_> for Declarations<F> {
    type Prelude = ();
    type AtRule = ();
    type Error = ();
}

impl<F> QualifiedRuleParser<'_> for Declarations<F> {
    type Prelude = ();
    type QualifiedRule = ();
    type Error = ();
}

impl<'i, F: FnMut(&str, &mut Parser<'i>) -> Option<()>> RuleBodyItemParser<'i, (), ()>
    for Declarations<F>
{
    fn parse_declarations(&self) -> bool {
        true
    }

    fn parse_qualified(&self) -> bool {
        false
    }
}
