//! `@supports`. A tracked property's value is parsed. Any other property counts as supported,
//! whatever its value, if its first word is that of a standard property.

use cssparser::Parser;
use selectors::parser::ParseRelative;

use super::condition::{Truth, evaluate};
use super::declaration::parse_declaration;
use super::property::consume_rest;
use crate::style::select::SelectorParser;

/// The first word of each standard property.
const FAMILIES: &str = "accent align alignment all anchor animation appearance aspect backdrop \
    backface background baseline block border bottom box break caption caret clear clip color \
    column columns contain container content corner counter cursor cx cy d direction display \
    dominant empty field fill filter flex float flood font forced gap grid height hyphenate \
    hyphens image initial inline inset interactivity interpolate isolation justify left letter \
    lighting line list margin marker mask math max min mix object offset opacity order orphans \
    outline overflow overlay overscroll padding page paint perspective place pointer position \
    print quotes r reading resize right rotate row ruby rx ry scale scroll scrollbar shape stop \
    stroke tab table text timeline top touch transform transition translate unicode user vector \
    vertical view visibility white widows width will word writing x y z zoom";

/// Pages test for these to single out Safari.
const SAFARI_ONLY: [&str; 4] =
    ["touch-callout", "hyphens", "overflow-scrolling", "backdrop-filter"];

pub fn is_supported(input: &mut Parser, grammar: &SelectorParser) -> Option<bool> {
    let test = |function: Option<&str>, input: &mut Parser| {
        Truth::from(match function {
            None => is_declaration(input).is_some(),
            Some("selector") => grammar
                .parse_list(consume_rest(input), ParseRelative::No)
                .is_some_and(|it| it.len() == 1),
            Some(name) => matches!(name, "font-tech" | "font-format"),
        })
    };
    evaluate(input, &test).map(|truth| truth == Truth::Yes)
}

fn is_declaration(input: &mut Parser) -> Option<()> {
    let name = input.expect_ident().ok()?.to_ascii_lowercase();
    input.expect_colon().ok()?;
    let unprefixed = name.strip_prefix("-webkit-").filter(|name| !SAFARI_ONLY.contains(name));
    let family = unprefixed.unwrap_or(&name).split('-').next()?;
    let is_known = FAMILIES.split(' ').any(|known| known == family) && name != "margin-trim";
    if name.starts_with("--") || (is_known && !input.is_exhausted()) {
        parse_declaration(&mut Vec::new(), &name, input)
    } else {
        None
    }
}
