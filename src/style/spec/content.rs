//! Values of `content`: <https://drafts.csswg.org/css-content/#content-property>

use cssparser::{Parser, Token, match_ignore_ascii_case};

use super::counter_style;
use super::property::{consume_rest, custom_ident, parse_nested_block, try_parse};

#[derive(Debug, PartialEq)]
pub struct Content {
    pub shown: Vec<ContentItem>,
    /// What follows `/`, which assistive technology reads in place of the rest.
    pub alt: Option<Vec<ContentItem>>,
}

#[derive(Debug, PartialEq)]
pub enum ContentItem {
    Text(Box<str>),
    Attribute {
        name: Box<str>,
        fallback: Box<str>,
    },
    /// With a separator, all the nested counters of that name.
    Counter {
        name: Box<str>,
        separator: Option<Box<str>>,
        style: &'static str,
    },
    Quote {
        opens: bool,
        is_shown: bool,
    },
    Image,
}

impl Content {
    pub fn parse(input: &mut Parser) -> Option<Self> {
        let shown = items(input)?;
        if input.try_parse(|input| input.expect_delim('/')).is_err() {
            return Some(Self { shown, alt: None });
        }
        let alt = items(input)?;
        let is_text =
            !alt.iter().any(|it| matches!(it, ContentItem::Quote { .. } | ContentItem::Image));
        is_text.then_some(Self { shown, alt: Some(alt) })
    }

    pub fn accessible_items(&self) -> &[ContentItem] {
        self.alt.as_ref().unwrap_or(&self.shown)
    }

    /// Whether the text depends on all that comes before it in the document.
    pub fn uses_counters_or_quotes(&self) -> bool {
        self.accessible_items()
            .iter()
            .any(|it| matches!(it, ContentItem::Counter { .. } | ContentItem::Quote { .. }))
    }
}

fn items(input: &mut Parser) -> Option<Vec<ContentItem>> {
    let items: Vec<_> = std::iter::from_fn(|| try_parse(input, item)).collect();
    (!items.is_empty()).then_some(items)
}

fn item(input: &mut Parser) -> Option<ContentItem> {
    let function = match input.next().ok()? {
        Token::QuotedString(text) => return Some(ContentItem::Text(text.as_ref().into())),
        Token::UnquotedUrl(_) => return Some(ContentItem::Image),
        Token::Ident(word) => {
            let (opens, is_shown) = match_ignore_ascii_case! { word,
                "open-quote" => (true, true),
                "close-quote" => (false, true),
                "no-open-quote" => (true, false),
                "no-close-quote" => (false, false),
                _ => return None,
            };
            return Some(ContentItem::Quote { opens, is_shown });
        }
        Token::Function(name) => name.to_ascii_lowercase(),
        _ => return None,
    };
    parse_nested_block(input, |input| match &*function {
        "attr" => {
            let name = input.expect_ident().ok()?.as_ref().into();
            let fallback = try_parse(input, string_argument).unwrap_or_default();
            Some(ContentItem::Attribute { name, fallback })
        }
        "counter" | "counters" => {
            let name = custom_ident(input)?;
            let separator =
                if function == "counters" { Some(string_argument(input)?) } else { None };
            let style = try_parse(input, |input| {
                input.expect_comma().ok()?;
                Some(counter_style::predefined(input.expect_ident().ok()?))
            });
            Some(ContentItem::Counter { name, separator, style: style.unwrap_or("decimal") })
        }
        name if name == "url" || name.ends_with("-gradient") || name.ends_with("image-set") => {
            consume_rest(input);
            Some(ContentItem::Image)
        }
        _ => None,
    })
}

fn string_argument(input: &mut Parser) -> Option<Box<str>> {
    input.expect_comma().ok()?;
    Some(input.expect_string().ok()?.as_ref().into())
}
