//! Takes a page from what was given to a tree: unpacks it, decodes it, and runs the right parser.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};

use super::declared_encoding::xml_encoding;
use super::format::Format;
use super::lines::EncodedLines;
use super::xml::{self, Stop};
use super::{Input, Options, Parsed, decode, escape_stand_ins, gzip, mime, tokens};
use crate::error::Result;
use crate::js_text;
use crate::protocol::ParseWarning;

pub enum Content<'a> {
    /// With its surrogate stand-ins escaped.
    Text(Cow<'a, str>),
    Bytes(Cow<'a, [u8]>),
}

impl<'a> Content<'a> {
    /// Markup and headers can be recognised in the result, since it is never UTF-16.
    pub fn of(input: &'a Input, options: &Options) -> Result<Self> {
        let limits = options.limits;
        Ok(match input {
            Input::Text(text) => {
                limits.check_size(text.len())?;
                Self::Text(escape_stand_ins(text.into()))
            }
            Input::Units(units) => {
                let text = js_text::from_utf16(units);
                limits.check_size(text.len())?;
                Self::Text(text.into())
            }
            Input::Bytes(bytes) => {
                limits.check_size(bytes.len())?;
                let bytes = gzip::unpack(bytes, limits)?;
                if decode::is_utf16(&bytes) {
                    let (text, _) = decode::decode(&bytes, options.encoding.as_deref(), None)?;
                    Self::Text(escape_stand_ins(text).into_owned().into())
                } else if mime::has_only_carriage_returns(&bytes) {
                    Self::Bytes(
                        bytes.iter().map(|&it| if it == b'\r' { b'\n' } else { it }).collect(),
                    )
                } else {
                    Self::Bytes(bytes)
                }
            }
        })
    }

    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

pub struct PageSource<'a> {
    pub content: Content<'a>,
    pub format: Format,
    /// The encoding that a MIME header names.
    pub charset: Option<&'static Encoding>,
    /// Where the content is in its file, if it is a part of a MIME message.
    pub lines: Option<EncodedLines>,
}

struct Decoded<'a> {
    text: Cow<'a, str>,
    encoding: &'static Encoding,
    tag_lines: Option<Vec<u32>>,
}

impl<'a> PageSource<'a> {
    pub fn new(content: Content<'a>, format: Format) -> Self {
        Self { content, format, charset: None, lines: None }
    }

    /// With the page's encoding, which its sheets inherit.
    pub fn build_tree(&self, options: &Options) -> Result<(Parsed, &'static Encoding)> {
        let mut warning = None;
        if let Format::Xhtml | Format::MaybeXhtml = self.format {
            let is_certain = self.format == Format::Xhtml;
            let charset = self.charset.or_else(|| xml_encoding(self.content.bytes()));
            let Decoded { text, encoding, tag_lines } = self.decode(charset, options)?;
            match xml::build_tree(&text, tag_lines.as_deref(), options.limits) {
                Ok(page) if is_certain || page.needs_xml => return Ok((page.parsed, encoding)),
                Err(Stop::Refused(error)) if is_certain => return Err(error),
                Err(Stop::NotXhtml { line, cause }) if is_certain => {
                    warning = Some(ParseWarning::NotXhtml { line, cause });
                }
                _ => {}
            }
        }
        let Decoded { mut text, encoding, mut tag_lines } = self.decode(self.charset, options)?;
        if let Format::PlainText { joins_lines } = self.format {
            text = plain_text_as_html(&text, joins_lines).into();
            tag_lines = self.lines.as_ref().map(|lines| vec![lines.first]);
        }
        let mut parsed = tokens::build_tree(&text, tag_lines.as_deref(), options.limits)?;
        parsed.warnings.extend(warning);
        Ok((parsed, encoding))
    }

    fn decode(&self, charset: Option<&'static Encoding>, options: &Options) -> Result<Decoded<'_>> {
        let (text, encoding) = match &self.content {
            Content::Text(text) => (Cow::Borrowed(&**text), UTF_8),
            Content::Bytes(bytes) => {
                let (text, encoding) = decode::decode(bytes, options.encoding.as_deref(), charset)?;
                (escape_stand_ins(text), encoding)
            }
        };
        let text = match text {
            Cow::Borrowed(text) => text.strip_prefix('\u{FEFF}').unwrap_or(text).into(),
            Cow::Owned(text) if text.starts_with('\u{FEFF}') => text[3..].to_owned().into(),
            text @ Cow::Owned(_) => text,
        };
        let tag_lines = self.lines.as_ref().map(|it| it.of_tags(self.content.bytes(), encoding));
        Ok(Decoded { text, encoding, tag_lines })
    }
}

/// A browser shows plain text in one `pre`.
fn plain_text_as_html(text: &str, joins_lines: bool) -> String {
    let mut text = text.replace('&', "&amp;").replace('<', "&lt;");
    if joins_lines {
        text = text.replace(" \r\n", "").replace(" \n", "");
    }
    // The parser drops one line break after the tag.
    format!("<pre>\n{text}")
}
