//! <https://html.spec.whatwg.org/#numbers>

use crate::dom::Element;

fn without_sign(text: &str) -> &str {
    text.strip_prefix(['-', '+']).unwrap_or(text)
}

/// What follows one digit or more.
fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// The rules for parsing integers, which ignore whatever follows the digits.
pub fn integer(text: &str) -> Option<i32> {
    let text = text.trim_ascii_start();
    text[..text.len() - after_digits(without_sign(text))?.len()].parse().ok()
}

/// The finite number that the text starts with, and the rest.
fn split_float(text: &str) -> Option<(f64, &str)> {
    let unsigned = without_sign(text);
    let after_whole = after_digits(unsigned);
    let after_fraction = after_whole.unwrap_or(unsigned).strip_prefix('.').and_then(after_digits);
    let rest = after_fraction.or(after_whole)?;
    let rest =
        rest.strip_prefix(['e', 'E']).map(without_sign).and_then(after_digits).unwrap_or(rest);
    let number: f64 = text[..text.len() - rest.len()].parse().ok()?;
    // The sum turns -0 into 0.
    number.is_finite().then_some((number + 0.0, rest))
}

/// The rules for parsing floating-point number values.
pub fn float(text: &str) -> Option<f64> {
    split_float(text.trim_ascii_start()).map(|(number, _)| number)
}

/// The value of a *valid* floating-point number.
pub fn valid_float(text: &str) -> Option<f64> {
    let (number, rest) = split_float(text)?;
    (rest.is_empty() && !text.starts_with('+')).then_some(number)
}

/// The `value` of a `meter` or `progress`.
pub fn meter_or_progress_value(element: &Element) -> f64 {
    let read = |name| element.attribute(name).and_then(float);
    let (min, max) = match element.html_tag() {
        "meter" => (read("min").unwrap_or(0.0), read("max")),
        _ => (0.0, read("max").filter(|max| *max > 0.0)),
    };
    read("value").unwrap_or(0.0).min(max.unwrap_or(1.0)).max(min)
}
