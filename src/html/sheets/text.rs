//! Decodes a sheet, and finds its `@import` rules.

use std::sync::Arc;

use cssparser::{Delimiter, ParseError, Parser, Token};
use encoding_rs::{Encoding, UTF_8};

use crate::dom::ImportConditions;
use crate::html::escape_stand_ins;

/// The at-rules that have a block.
const BLOCK_RULES: &str = "container counter-style font-face font-feature-values \
    font-palette-values function keyframes -webkit-keyframes layer media page position-try \
    property scope starting-style supports view-transition";

pub struct SheetText {
    pub text: Arc<str>,
    /// The default for the sheets that it imports.
    pub encoding: &'static Encoding,
    pub statements: Vec<Statement>,
    /// Roughly what it costs to apply once more: its rules, and its imports' bytes.
    pub weight: usize,
}

pub enum Statement {
    /// `@layer a, b;`, which orders the layers of the imports after it.
    Layers(Arc<str>),
    Import {
        href: String,
        conditions: Arc<ImportConditions>,
    },
}

impl SheetText {
    /// <https://drafts.csswg.org/css-syntax/#input-byte-stream>
    pub fn decode(
        bytes: &[u8],
        charset: Option<&'static Encoding>,
        fallback: &'static Encoding,
    ) -> Self {
        let encoding = charset.or_else(|| declared_encoding(bytes)).unwrap_or(fallback);
        let (text, encoding, _) = encoding.decode(bytes);
        let text = escape_stand_ins(text);
        let (statements, length) = leading_statements(&text);
        let weight = memchr::memchr_iter(b'{', text.as_bytes()).count() + length + 1;
        Self { text: text.into(), encoding: encoding.output_encoding(), statements, weight }
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let rest = bytes[..bytes.len().min(1024)].strip_prefix(b"@charset \"")?;
    let label = &rest[..memchr::memmem::find(rest, b"\";")?];
    // A rule that could be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(label).map(|it| if it.output_encoding() == UTF_8 { UTF_8 } else { it })
}

/// The statements before the first other rule, after which an `@import` is invalid, and the length
/// of their text.
pub fn leading_statements(text: &str) -> (Vec<Statement>, usize) {
    let input = &mut Parser::new(text);
    let (mut statements, mut length, mut has_import) = (Vec::new(), 0, false);
    loop {
        input.skip_whitespace();
        let start = input.position();
        let name = match input.next() {
            Ok(Token::CDO | Token::CDC) => continue,
            Ok(Token::AtKeyword(name)) => name.to_ascii_lowercase(),
            _ => break,
        };
        let end = Delimiter::Semicolon | Delimiter::CurlyBracketBlock;
        let import = input.parse_until_before(end, import).ok().filter(|_| name == "import");
        let has_block = input.next() == Ok(&Token::CurlyBracketBlock);
        match &*name {
            _ if has_block && BLOCK_RULES.split(' ').any(|it| it == name) => break,
            // An invalid rule is dropped, as if it were not there.
            _ if has_block => {}
            "namespace" => break,
            "layer" if has_import => break,
            "layer" => statements.push(Statement::Layers(input.slice_from(start).into())),
            _ => {
                has_import |= import.is_some();
                statements.extend(import);
            }
        }
        length += input.slice_from(start).len();
    }
    (if has_import { statements } else { Vec::new() }, length)
}

fn import(input: &mut Parser) -> Result<Statement, ParseError<()>> {
    let href = input.expect_url_or_string()?.to_string();
    let is_anonymous = input.try_parse(|input| input.expect_ident_matching("layer")).is_ok();
    let layer = is_anonymous.then(String::new).or_else(|| arguments(input, "layer"));
    if !is_anonymous && layer.as_ref().is_some_and(String::is_empty) {
        return Err(ParseError::unexpected_token());
    }
    let supports = arguments(input, "supports");
    let media = rest(input).into();
    Ok(Statement::Import { href, conditions: ImportConditions { layer, supports, media }.into() })
}

fn arguments(input: &mut Parser, function: &str) -> Option<String> {
    input.try_parse(|input| input.expect_function_matching(function)).ok()?;
    input.parse_nested_block(|input| Ok::<_, ParseError<()>>(rest(input).to_owned())).ok()
}

fn rest<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start).trim_ascii()
}
