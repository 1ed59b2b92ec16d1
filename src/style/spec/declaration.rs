//! Declarations, in a rule or in a `style` attribute.

use std::sync::Arc;

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, ParseError, Parser, ParserState,
    QualifiedRuleParser, RuleBodyItemParser, RuleBodyParser, Token, match_ignore_ascii_case,
    parse_important,
};

use super::property::{CssValue, Longhand, consume_rest, keyword, parse_nested_block, try_parse};
use crate::style::select::css_parser;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Longhand(Longhand),
    Custom(Arc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SpecifiedValue {
    Value(CssValue),
    Initial,
    Inherit,
    Unset,
    Revert,
    RevertLayer,
    /// The text holds `var()`, or is a custom property's.
    Unresolved,
}

/// Whether a declaration was written with its own name, or through a shorthand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrittenAs {
    OwnName,
    All,
    ListStyle,
    Container,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: Name,
    pub written_as: WrittenAs,
    pub specified: SpecifiedValue,
    pub text: Arc<str>,
    pub important: bool,
}

impl Declaration {
    pub fn print(&self) -> String {
        let name = match (self.written_as, &self.name) {
            (WrittenAs::OwnName, Name::Longhand(longhand)) => longhand.name(),
            (WrittenAs::OwnName, Name::Custom(name)) => name,
            (WrittenAs::All, _) => "all",
            (WrittenAs::ListStyle, _) => "list-style",
            (WrittenAs::Container, _) => "container",
        };
        format!("{name}: {}{}", self.text, if self.important { " !important" } else { "" })
    }
}

pub fn css_wide_keyword(text: &str) -> Option<SpecifiedValue> {
    let mut input = css_parser(text);
    let specified = match_ignore_ascii_case! { input.expect_ident().ok()?,
        "initial" => SpecifiedValue::Initial,
        "inherit" => SpecifiedValue::Inherit,
        "unset" => SpecifiedValue::Unset,
        "revert" => SpecifiedValue::Revert,
        "revert-layer" => SpecifiedValue::RevertLayer,
        _ => return None,
    };
    input.is_exhausted().then_some(specified)
}

/// What a text with no `var()` says about one longhand. `None` if it is invalid.
pub fn parse_specified(
    longhand: Longhand,
    written_as: WrittenAs,
    text: &str,
) -> Option<SpecifiedValue> {
    css_wide_keyword(text).or_else(|| {
        let input = &mut css_parser(text);
        let value = match written_as {
            WrittenAs::OwnName => longhand.parse(input)?,
            WrittenAs::All => return None,
            WrittenAs::ListStyle => list_style_type(input)?,
            WrittenAs::Container => {
                let name = Longhand::ContainerName.parse(input)?;
                let kind = match input.try_parse(|input| input.expect_delim('/')) {
                    Ok(()) => Longhand::ContainerType.parse(input)?,
                    Err(_) => Longhand::ContainerType.initial(),
                };
                if longhand == Longhand::ContainerName { name } else { kind }
            }
        };
        input.is_exhausted().then_some(SpecifiedValue::Value(value))
    })
}

fn list_style_type(input: &mut Parser) -> Option<CssValue> {
    let (mut kind, mut has_none) = (None, false);
    loop {
        if let Some(word) = keyword(input, &["inside", "outside", "none"]) {
            has_none |= word == "none";
        } else if let Some(value) = try_parse(input, |input| Longhand::ListStyleType.parse(input)) {
            kind = Some(value);
        } else if !matches!(input.next().ok()?, Token::UnquotedUrl(_) | Token::Function(_)) {
            return None;
        }
        if input.is_exhausted() {
            return kind.or(Some(CssValue::Keyword(if has_none { "none" } else { "disc" })));
        }
    }
}

/// The tracked longhands that a property sets. Most properties set none.
pub fn longhands(name: &str) -> (WrittenAs, impl Iterator<Item = Longhand>) {
    let (written_as, range) = match_ignore_ascii_case! { name,
        "all" => (WrittenAs::All, Some((Longhand::Display, Longhand::ContainerName))),
        "list-style" => (WrittenAs::ListStyle, Some((Longhand::ListStyleType, Longhand::ListStyleType))),
        "container" => (WrittenAs::Container, Some((Longhand::ContainerType, Longhand::ContainerName))),
        _ => (WrittenAs::OwnName, Longhand::named(name).map(|only| (only, only))),
    };
    let all = range.map_or(&[][..], |(first, last)| &Longhand::ALL[first as usize..=last as usize]);
    (written_as, all.iter().map(|it| it.0))
}

/// Consumes one token or block. Returns whether it holds `var()`, or `None` if it is malformed.
fn scan_for_var(input: &mut Parser) -> Option<bool> {
    let is_var = match input.next().ok()? {
        token if token.is_parse_error() => return None,
        Token::Function(name) => name.eq_ignore_ascii_case("var"),
        Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock => false,
        _ => return Some(false),
    };
    parse_nested_block(input, |input| {
        if is_var {
            input.expect_ident().ok().filter(|name| name.starts_with("--"))?;
            (input.is_exhausted() || input.expect_comma().is_ok()).then_some(())?;
        }
        let mut has_var = is_var;
        while !input.is_exhausted() {
            has_var |= scan_for_var(input)?;
        }
        Some(has_var)
    })
}

/// Adds what `name: input` declares. `None` if it is not a valid declaration: it may be a nested
/// rule.
pub fn parse_declaration(
    into: &mut Vec<Declaration>,
    name: &str,
    input: &mut Parser,
) -> Option<()> {
    let is_custom = name.starts_with("--");
    let (written_as, longhands) = longhands(name);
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
        has_var |= scan_for_var(input)?;
    };
    consume_rest(input).is_empty().then_some(())?;
    let text: Arc<str> = text.trim_ascii().into();
    let mut add = |name, specified| {
        into.push(Declaration { name, written_as, specified, text: Arc::clone(&text), important });
    };
    if is_custom {
        add(
            Name::Custom(name.into()),
            css_wide_keyword(&text).unwrap_or(SpecifiedValue::Unresolved),
        );
    }
    for longhand in longhands {
        let specified = if has_var {
            SpecifiedValue::Unresolved
        } else {
            parse_specified(longhand, written_as, &text)?
        };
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
        parse_declaration(&mut declarations, name, input)
    });
    keep_winners(declarations)
}

/// Keeps the winning declaration for each name, sorted for binary search: `:root` may hold
/// thousands.
pub fn keep_winners(mut declarations: Vec<Declaration>) -> Vec<Declaration> {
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
