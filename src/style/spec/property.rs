//! The properties that the cascade tracks, and the grammar of their values.

use std::sync::Arc;

use cssparser::{Parser, Token, match_ignore_ascii_case};

use super::content::Content;
use super::display::Display;
use super::numeric::{Unit, parse_numeric};
use crate::style::Property;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Longhand {
    Display,
    Visibility,
    ContentVisibility,
    Interactivity,
    Opacity,
    PointerEvents,
    Position,
    Float,
    TextTransform,
    Content,
    CounterReset,
    CounterIncrement,
    CounterSet,
    Quotes,
    ListStyleType,
    ContainerType,
    ContainerName,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CssValue {
    Keyword(&'static str),
    Number(f32),
    Content(Arc<Content>),
    /// With no number, a reversed counter starts from the count of its increments.
    Counters(Arc<[(Box<str>, CounterValue)]>),
    /// Quotation marks in pairs, a marker's text, or the names of a container.
    Strings(Arc<[Box<str>]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CounterValue {
    By(i32),
    Reversed(Option<i32>),
}

impl CounterValue {
    pub fn number(self) -> i32 {
        match self {
            Self::By(number) => number,
            Self::Reversed(number) => number.unwrap_or(0),
        }
    }
}

impl CssValue {
    pub fn keyword(&self) -> &'static str {
        if let Self::Keyword(keyword) = self { keyword } else { "" }
    }

    pub fn strings(&self) -> &[Box<str>] {
        if let Self::Strings(strings) = self { strings } else { &[] }
    }
}

impl From<Property> for Longhand {
    fn from(property: Property) -> Self {
        match property {
            Property::Display => Self::Display,
            Property::Visibility => Self::Visibility,
            Property::Opacity => Self::Opacity,
            Property::PointerEvents => Self::PointerEvents,
            Property::Position => Self::Position,
            Property::Float => Self::Float,
        }
    }
}

impl Longhand {
    pub const ALL: [(Self, &str); 17] = [
        (Self::Display, "display"),
        (Self::Visibility, "visibility"),
        (Self::ContentVisibility, "content-visibility"),
        (Self::Interactivity, "interactivity"),
        (Self::Opacity, "opacity"),
        (Self::PointerEvents, "pointer-events"),
        (Self::Position, "position"),
        (Self::Float, "float"),
        (Self::TextTransform, "text-transform"),
        (Self::Content, "content"),
        (Self::CounterReset, "counter-reset"),
        (Self::CounterIncrement, "counter-increment"),
        (Self::CounterSet, "counter-set"),
        (Self::Quotes, "quotes"),
        (Self::ListStyleType, "list-style-type"),
        (Self::ContainerType, "container-type"),
        (Self::ContainerName, "container-name"),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, known)| known.eq_ignore_ascii_case(name)).map(|it| it.0)
    }

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn is_inherited(self) -> bool {
        matches!(
            self,
            Self::Visibility
                | Self::Interactivity
                | Self::PointerEvents
                | Self::TextTransform
                | Self::Quotes
                | Self::ListStyleType
        )
    }

    pub(super) fn initial(self) -> CssValue {
        CssValue::Keyword(match self {
            Self::Display => "inline",
            Self::Visibility | Self::ContentVisibility => "visible",
            Self::Interactivity | Self::PointerEvents | Self::Quotes => "auto",
            Self::Opacity => return CssValue::Number(1.0),
            Self::Position => "static",
            Self::Content | Self::ContainerType => "normal",
            Self::ListStyleType => "disc",
            _ => "none",
        })
    }

    /// Leaves in `input` whatever is not part of the value.
    pub(super) fn parse(self, input: &mut Parser) -> Option<CssValue> {
        #[rustfmt::skip]
        let keywords: &[&str] = match self {
            Self::Visibility => &["visible", "hidden", "collapse"],
            Self::ContentVisibility => &["visible", "hidden", "auto"],
            Self::Interactivity => &["auto", "inert"],
            Self::PointerEvents => &[
                "auto", "none", "all", "visible", "visiblepainted", "visiblefill", "visiblestroke",
                "painted", "fill", "stroke", "bounding-box",
            ],
            Self::Position => &["static", "relative", "absolute", "fixed", "sticky"],
            Self::Float => &["none", "left", "right", "inline-start", "inline-end"],
            Self::TextTransform => &["none", "uppercase", "lowercase", "capitalize", "math-auto"],
            Self::Content => &["normal", "none"],
            Self::Quotes => &["auto", "none"],
            Self::ContainerType => &["normal", "size", "inline-size", "scroll-state"],
            Self::Display | Self::Opacity => &[],
            _ => &["none"],
        };
        if let Some(keyword) = keyword(input, keywords) {
            return Some(CssValue::Keyword(keyword));
        }
        match self {
            Self::Display => Display::parse(input).map(|display| CssValue::Keyword(display.name())),
            Self::Opacity => match parse_numeric(input, None)? {
                (number, Unit::Number | Unit::Fraction) => {
                    Some(CssValue::Number(number.clamp(0., 1.)))
                }
                _ => None,
            },
            Self::Content => Content::parse(input).map(|content| CssValue::Content(content.into())),
            Self::CounterReset | Self::CounterIncrement | Self::CounterSet => self.counters(input),
            Self::Quotes => {
                strings(input, |input| Some(input.expect_string().ok()?.as_ref().into()))
                    .filter(|marks| marks.strings().len() % 2 == 0)
            }
            Self::ListStyleType => match input.next().ok()? {
                Token::Ident(name) => {
                    Some(CssValue::Keyword(super::counter_style::predefined(name)))
                }
                Token::QuotedString(text) => Some(CssValue::Strings([text.as_ref().into()].into())),
                _ => None,
            },
            Self::ContainerName => strings(input, custom_ident),
            _ => None,
        }
    }

    fn counters(self, input: &mut Parser) -> Option<CssValue> {
        let mut counters = Vec::new();
        while !input.is_exhausted() {
            let is_reversed = self == Self::CounterReset
                && input.try_parse(|input| input.expect_function_matching("reversed")).is_ok();
            let name = if is_reversed {
                parse_nested_block(input, custom_ident)
            } else {
                custom_ident(input)
            }?;
            let number = try_parse(input, |input| match parse_numeric(input, None)? {
                #[expect(clippy::cast_possible_truncation, reason = "counters saturate")]
                (number, Unit::Number) => Some(number.round() as i32),
                _ => None,
            });
            let by = CounterValue::By(number.unwrap_or((self == Self::CounterIncrement).into()));
            counters.push((name, if is_reversed { CounterValue::Reversed(number) } else { by }));
        }
        (!counters.is_empty()).then(|| CssValue::Counters(counters.into()))
    }
}

/// Consumes nothing if `parse` fails.
pub fn try_parse<'i, T>(
    input: &mut Parser<'i>,
    parse: impl FnOnce(&mut Parser<'i>) -> Option<T>,
) -> Option<T> {
    input.try_parse(|input| parse(input).ok_or(())).ok()
}

/// Parses all of the block or function that has just been opened.
pub fn parse_nested_block<'i, T>(
    input: &mut Parser<'i>,
    parse: impl FnOnce(&mut Parser<'i>) -> Option<T>,
) -> Option<T> {
    let parse =
        |input: &mut _| parse(input).ok_or_else(cssparser::ParseError::<()>::unexpected_token);
    input.parse_nested_block(parse).ok()
}

/// Consumes all that is left, and returns its text.
pub fn consume_rest<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start).trim_ascii()
}

pub fn keyword(input: &mut Parser, names: &[&'static str]) -> Option<&'static str> {
    try_parse(input, |input| {
        let word = input.expect_ident().ok()?;
        names.iter().copied().find(|name| name.eq_ignore_ascii_case(word))
    })
}

pub fn custom_ident(input: &mut Parser) -> Option<Box<str>> {
    let word = input.expect_ident().ok()?;
    match_ignore_ascii_case! { word,
        "none" | "default" | "initial" | "inherit" | "unset" | "revert" | "revert-layer" => None,
        _ => Some(word.as_ref().into()),
    }
}

fn strings(input: &mut Parser, one: fn(&mut Parser) -> Option<Box<str>>) -> Option<CssValue> {
    let all: Arc<[_]> = std::iter::from_fn(|| try_parse(input, one)).collect();
    (!all.is_empty()).then_some(CssValue::Strings(all))
}
