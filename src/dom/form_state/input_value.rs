//! <https://html.spec.whatwg.org/#value-sanitization-algorithm>

use super::{dates, numbers};
use crate::dom::{Attribute, Element};

pub fn of(input: &Element) -> String {
    let written = input.attribute("value");
    let value = written.unwrap_or_default();
    let one_line = || value.replace(['\n', '\r'], "");
    let only_if = |is_valid: bool| if is_valid { value.to_owned() } else { String::new() };
    match input.input_type() {
        "checkbox" | "radio" => written.unwrap_or("on").to_owned(),
        "hidden" | "submit" | "image" | "reset" | "button" => value.to_owned(),
        "file" => String::new(),
        "email" if earlier_attribute(input, "multiple").is_some() => {
            value.split(',').map(str::trim_ascii).collect::<Vec<_>>().join(",")
        }
        "email" | "url" => one_line().trim_ascii().to_owned(),
        "number" => only_if(numbers::valid_float(value).is_some()),
        "range" => range(input, value),
        "color" if is_simple_color(value) => value.to_ascii_lowercase(),
        "color" => "#000000".to_owned(),
        "date" => only_if(dates::is_date(value)),
        "month" => only_if(dates::is_month(value)),
        "week" => only_if(dates::is_week(value)),
        "time" => only_if(dates::shortest_time(value).is_some()),
        "datetime-local" => dates::normalized_date_and_time(value).unwrap_or_default(),
        _ => one_line(),
    }
}

// COMPAT: jsdom sanitises the value when it parses `type` or `value`, so it ignores attributes that
// come after both.
fn earlier_attribute<'a>(input: &'a Element, name: &str) -> Option<&'a str> {
    let sanitises = |it: &Attribute| matches!(&*it.name, "type" | "value");
    let earlier = &input.attributes[..input.attributes.iter().rposition(sanitises)?];
    earlier.iter().find(|it| &*it.name == name).map(|it| &*it.value)
}

// COMPAT: jsdom does not round to the `step`.
fn range(input: &Element, value: &str) -> String {
    let bound =
        |name, default| earlier_attribute(input, name).and_then(numbers::float).unwrap_or(default);
    let (min, max) = (bound("min", 0.0), bound("max", 100.0));
    match numbers::valid_float(value) {
        None => min.midpoint(max.max(min)).to_string(),
        Some(number) if number < min => min.to_string(),
        Some(number) if number > max => max.to_string(),
        Some(_) => value.to_owned(),
    }
}

fn is_simple_color(value: &str) -> bool {
    let digits = value.strip_prefix('#').unwrap_or_default();
    digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}
