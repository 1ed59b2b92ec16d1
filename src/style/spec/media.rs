//! Media queries, as on a desktop screen with a mouse and no preferences set.
//!
//! <https://drafts.csswg.org/mediaqueries-5/>

use std::cmp::Ordering;

use cssparser::{Delimiter, ParseError, Parser, Token};

use super::condition::{Truth, evaluate};
use super::numeric::{Unit, parse_numeric};
use super::property::{keyword, try_parse};
pub use crate::protocol::Viewport;
use crate::style::select::css_parser;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub viewport: Viewport,
    /// A browser, or else jsdom 31.
    pub is_browser: bool,
}

impl Environment {
    pub fn matches(self, queries: &str) -> bool {
        let input = &mut css_parser(queries);
        let mut is_match = input.is_exhausted();
        while !input.is_exhausted() && !is_match {
            let query =
                |input: &mut _| self.query(input).ok_or_else(ParseError::<()>::unexpected_token);
            is_match = input.parse_until_after(Delimiter::Comma, query) == Ok(Truth::Yes);
        }
        is_match
    }

    fn query(self, input: &mut Parser) -> Option<Truth> {
        let test = |function: Option<&str>, input: &mut Parser| match function {
            None => self.feature(input),
            Some(_) => Truth::Unknown,
        };
        try_parse(input, |input| evaluate(input, &test)).or_else(|| {
            let is_negated = keyword(input, &["not", "only"]) == Some("not");
            let kind = input.expect_ident().ok()?.to_ascii_lowercase();
            let mut truth = match &*kind {
                "not" | "only" | "and" | "or" | "layer" => return None,
                kind => Truth::from(matches!(kind, "all" | "screen")),
            };
            if keyword(input, &["and"]).is_some() {
                truth = truth.min(evaluate(input, &test)?);
            }
            Some(if is_negated { !truth } else { truth })
        })
    }

    /// Judges what is between a feature's parentheses.
    pub(super) fn feature(self, input: &mut Parser) -> Truth {
        let is_match = try_parse(input, |input| self.plain(input)).or_else(|| self.range(input));
        is_match.filter(|_| input.is_exhausted()).map_or(Truth::Unknown, Truth::from)
    }

    fn plain(self, input: &mut Parser) -> Option<bool> {
        let name = input.expect_ident().ok()?.to_ascii_lowercase();
        if let Some(values) = self.discrete(&name) {
            if input.is_exhausted() {
                return Some(!matches!(values[0], "none" | "no-preference"));
            }
            input.expect_colon().ok()?;
            return Some(keyword(input, values)? == values[0]);
        }
        if input.is_exhausted() {
            return Some(self.measure(&name)?.0 != 0.0);
        }
        input.expect_colon().ok()?;
        let name = name.strip_prefix("-webkit-").unwrap_or(&name);
        let (name, allowed): (_, fn(Ordering) -> bool) = match name.split_once('-') {
            Some(("min", name)) => (name, Ordering::is_ge),
            Some(("max", name)) => (name, Ordering::is_le),
            _ => (name, Ordering::is_eq),
        };
        Some(allowed(order(self.measure(name)?, self.quantity(input)?)?))
    }

    fn range(self, input: &mut Parser) -> Option<bool> {
        let left = try_parse(input, |input| Some((self.quantity(input)?, comparison(input)?)));
        let actual = self.measure(&input.expect_ident().ok()?.to_ascii_lowercase())?;
        let mut is_match = match left {
            Some((bound, allowed)) => allowed(order(actual, bound)?.reverse()),
            None => true,
        };
        if left.is_none() || !input.is_exhausted() {
            is_match &= comparison(input)?(order(actual, self.quantity(input)?)?);
        }
        Some(is_match)
    }

    fn quantity(self, input: &mut Parser) -> Option<(f32, Unit)> {
        let (value, unit) = parse_numeric(input, Some(self.viewport))?;
        if unit == Unit::Number && input.try_parse(|input| input.expect_delim('/')).is_ok() {
            return Some((value / input.expect_number().ok()?, unit));
        }
        Some((value, unit))
    }

    fn measure(self, name: &str) -> Option<(f32, Unit)> {
        let Viewport { width, height } = self.viewport;
        Some(match name {
            "width" | "device-width" | "inline-size" => (width, Unit::Pixels),
            "height" | "device-height" | "block-size" => (height, Unit::Pixels),
            "aspect-ratio" | "device-aspect-ratio" => (width / height, Unit::Number),
            "resolution" => (1.0, Unit::DotsPerPixel),
            "device-pixel-ratio" | "-webkit-transform-3d" => (1.0, Unit::Number),
            "color" => (8.0, Unit::Number),
            "color-index" | "monochrome" | "grid" => (0.0, Unit::Number),
            _ => return None,
        })
    }

    /// A feature's values, ours first.
    fn discrete(self, name: &str) -> Option<&'static [&'static str]> {
        Some(match name {
            "orientation" if self.viewport.width > self.viewport.height => {
                &["landscape", "portrait"]
            }
            "orientation" => &["portrait", "landscape"],
            // jsdom says so too, even when it runs no script.
            "scripting" => &["enabled", "none", "initial-only"],
            "hover" | "any-hover" => &["hover", "none"],
            "pointer" | "any-pointer" => &["fine", "coarse", "none"],
            "prefers-color-scheme" => &["light", "dark"],
            "prefers-reduced-motion" | "prefers-reduced-transparency" => {
                &["no-preference", "reduce"]
            }
            "prefers-contrast" => &["no-preference", "more", "less", "custom"],
            "forced-colors" => &["none", "active"],
            "color-gamut" => &["srgb", "p3", "rec2020"],
            "dynamic-range" => &["standard", "high"],
            "display-mode" => &["browser", "standalone", "fullscreen", "minimal-ui"],
            "update" => &["fast", "slow", "none"],
            "overflow-block" => &["scroll", "paged", "none"],
            "overflow-inline" => &["scroll", "none"],
            _ => return None,
        })
    }
}

fn order(actual: (f32, Unit), bound: (f32, Unit)) -> Option<Ordering> {
    let is_zero_length = actual.1 == Unit::Pixels && bound == (0.0, Unit::Number);
    (actual.1 == bound.1 || is_zero_length).then(|| actual.0.partial_cmp(&bound.0))?
}

fn comparison(input: &mut Parser) -> Option<fn(Ordering) -> bool> {
    let Token::Delim(sign) = *input.next().ok()? else { return None };
    let or_equal = try_parse(input, |input| {
        (*input.next_including_whitespace().ok()? == Token::Delim('=')).then_some(())
    });
    Some(match (sign, or_equal.is_some()) {
        ('<', false) => Ordering::is_lt,
        ('<', true) => Ordering::is_le,
        ('>', false) => Ordering::is_gt,
        ('>', true) => Ordering::is_ge,
        ('=', false) => Ordering::is_eq,
        _ => return None,
    })
}
