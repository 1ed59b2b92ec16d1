//! Numbers, lengths and `calc()`.

use cssparser::{Parser, Token};

use super::Viewport;
use super::property::{parse_nested_block, try_parse};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Number,
    /// A percentage, as a share of 1.
    Fraction,
    Pixels,
    DotsPerPixel,
}

type Numeric = (f32, Unit);

const FONT_SIZE: f32 = 16.0;

fn scale(unit: &str, viewport: Option<Viewport>) -> Option<Numeric> {
    let unit = unit.to_ascii_lowercase();
    let pixels = match &*unit {
        "dppx" | "x" => return Some((1.0, Unit::DotsPerPixel)),
        "dpi" => return Some((1.0 / 96.0, Unit::DotsPerPixel)),
        "dpcm" => return Some((2.54 / 96.0, Unit::DotsPerPixel)),
        "px" => 1.0,
        "em" | "rem" | "ic" | "pc" => FONT_SIZE,
        "ex" | "rex" | "ch" | "rch" => FONT_SIZE / 2.0,
        "in" => 96.0,
        "cm" => 96.0 / 2.54,
        "mm" => 96.0 / 25.4,
        "q" => 96.0 / 101.6,
        "pt" => 96.0 / 72.0,
        _ => {
            let Viewport { width, height } = viewport?;
            let whole = match unit.strip_prefix(['s', 'l', 'd']).unwrap_or(&unit) {
                "vw" | "vi" => width,
                "vh" | "vb" => height,
                "vmin" => width.min(height),
                "vmax" => width.max(height),
                _ => return None,
            };
            whole / 100.0
        }
    };
    Some((pixels, Unit::Pixels))
}

pub fn parse_numeric(input: &mut Parser, viewport: Option<Viewport>) -> Option<Numeric> {
    let name = match input.next().ok()? {
        Token::Number { value, .. } => return Some((*value, Unit::Number)),
        Token::Percentage { unit_value, .. } => return Some((*unit_value, Unit::Fraction)),
        Token::Dimension { value, unit, .. } => {
            return scale(unit, viewport).map(|(factor, unit)| (value * factor, unit));
        }
        Token::Function(name) => name.to_ascii_lowercase(),
        _ => return None,
    };
    let (values, unit) = parse_nested_block(input, |input| {
        let (first, unit) = sum(input, viewport)?;
        let mut values = vec![first];
        while input.try_parse(Parser::expect_comma).is_ok() {
            values.push(sum(input, viewport).filter(|it| it.1 == unit)?.0);
        }
        Some((values, unit))
    })?;
    let value = match (&*name, &*values) {
        ("calc", &[value]) => value,
        ("min", _) => values.into_iter().reduce(f32::min)?,
        ("max", _) => values.into_iter().reduce(f32::max)?,
        ("clamp", &[low, value, high]) => value.min(high).max(low),
        _ => return None,
    };
    Some((if value.is_nan() { 0.0 } else { value }, unit))
}

fn operator(input: &mut Parser, signs: [char; 2]) -> Option<char> {
    try_parse(input, |input| match input.next().ok()? {
        Token::Delim(sign) if signs.contains(sign) => Some(*sign),
        _ => None,
    })
}

fn sum(input: &mut Parser, viewport: Option<Viewport>) -> Option<Numeric> {
    let (mut total, unit) = product(input, viewport)?;
    while let Some(sign) = operator(input, ['+', '-']) {
        let (term, _) = product(input, viewport).filter(|it| it.1 == unit)?;
        total += if sign == '+' { term } else { -term };
    }
    Some((total, unit))
}

fn product(input: &mut Parser, viewport: Option<Viewport>) -> Option<Numeric> {
    let factor = |input: &mut Parser| match input.try_parse(Parser::expect_parenthesis_block) {
        Ok(()) => parse_nested_block(input, |input| sum(input, viewport)),
        Err(_) => parse_numeric(input, viewport),
    };
    let mut result = factor(input)?;
    while let Some(sign) = operator(input, ['*', '/']) {
        result = match (result, sign, factor(input)?) {
            ((left, unit), '*', (right, Unit::Number))
            | ((left, Unit::Number), '*', (right, unit)) => (left * right, unit),
            ((left, unit), '/', (right, Unit::Number)) => (left / right, unit),
            _ => return None,
        };
    }
    Some(result)
}
