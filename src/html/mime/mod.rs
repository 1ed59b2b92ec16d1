//! MHTML archives and e-mails. One part is the page, and others may be its sheets.

mod body;
mod headers;
mod parts;
mod transfer;

use encoding_rs::Encoding;
use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use url::{Position, Url};

pub use self::headers::{has_only_carriage_returns, is_message, starts_with_header};
use self::parts::Part;
use super::content::{Content, PageSource};
use super::format::Format;
use super::lines::{EncodedLines, LineCounter};
use crate::error::{Error, Result};
use crate::protocol::ParseWarning;

/// The base of a message that names none: <https://www.rfc-editor.org/rfc/rfc2557#section-5>.
const DEFAULT_BASE: &str = "thismessage:/";
/// Every part with a relative URL would copy a longer base.
const MAX_BASE_BYTES: usize = 2048;

pub struct Message<'a> {
    content: &'a Content<'a>,
    parts: Vec<Part<'a>>,
    page: usize,
    unread: Vec<usize>,
    /// The page's own URL.
    pub url: Url,
    by_url: FxHashMap<Vec<u8>, usize>,
}

fn key_of(url: &Url) -> Vec<u8> {
    percent_decode_str(&url[..Position::AfterQuery]).collect()
}

/// A part's `Content-Base` or `Content-Location`, if other URLs can be relative to it.
fn base_of(part: &Part, outer: &Url) -> Url {
    let given =
        ["content-base", "content-location"].into_iter().filter_map(|it| part.headers.url(it));
    let is_usable = |it: &Url| !it.cannot_be_a_base() && it.as_str().len() <= MAX_BASE_BYTES;
    let usable = given.filter_map(|it| outer.join(&it).ok()).find(is_usable);
    usable.unwrap_or_else(|| outer.clone())
}

impl<'a> Message<'a> {
    pub fn parse(content: &'a Content<'a>) -> Result<Self> {
        let parts = parts::split(headers::skip_preamble(content.bytes()))?;
        let (page, unread) = body::choose(&parts).ok_or_else(|| {
            let Part { media_type, children, .. } = &parts[0];
            Error::BadInput(if media_type.starts_with("multipart/") && children.is_empty() {
                "the MIME message has no part that starts with its boundary".into()
            } else {
                "the MIME message has no HTML or text part".into()
            })
        })?;
        let default_base = Url::parse(DEFAULT_BASE).expect("the URL is valid");
        let base = base_of(&parts[0], &default_base);
        let url = if page == 0 { base.clone() } else { base_of(&parts[page], &base) };
        let mut by_url = FxHashMap::default();
        // An attached message may use the same names as ours, so the parts after the page go first.
        for index in (page..parts.len()).chain(0..page) {
            let headers = &parts[index].headers;
            let id =
                headers.url("content-id").map(|id| format!("cid:{}", id.trim_matches(['<', '>'])));
            for name in [id, headers.url("content-location")].into_iter().flatten() {
                for url in [&base, &url].into_iter().filter_map(|base| base.join(&name).ok()) {
                    by_url.entry(key_of(&url)).or_insert(index);
                }
            }
        }
        Ok(Self { content, parts, page, unread, url, by_url })
    }

    /// Parts must be asked for in the order of the file.
    fn line_of(&self, part: &Part, counter: &mut LineCounter) -> u32 {
        counter.line_at(part.body.as_ptr().addr() - self.content.bytes().as_ptr().addr())
    }

    /// In a message that was given as text, only a transfer encoding still holds bytes.
    fn is_text(&self, part: &Part) -> bool {
        matches!(self.content, Content::Text(_)) && !transfer::is_encoded(part)
    }

    pub fn page(&self) -> (PageSource<'static>, Vec<ParseWarning>) {
        let part = &self.parts[self.page];
        let counter = || LineCounter::new(self.content.bytes(), None);
        let first = self.line_of(part, &mut counter());
        let mut lines = counter();
        let mut warnings: Vec<_> = (self.unread.iter())
            .map(|&it| ParseWarning::UnreadPart { line: self.line_of(&self.parts[it], &mut lines) })
            .collect();
        let charset = charset_of(part).unwrap_or_else(|label| {
            warnings.push(ParseWarning::UnknownCharset { line: first, label });
            None
        });
        let has = |name, value| {
            part.headers.parameter(name).is_some_and(|it| it.eq_ignore_ascii_case(value))
        };
        let format = match &*part.media_type {
            "text/html" => Format::Html,
            "text/plain" => {
                Format::PlainText { joins_lines: has("format", "flowed") && has("delsp", "yes") }
            }
            _ => Format::Xhtml,
        };
        let (bytes, ends) = transfer::decode(part);
        let content = if self.is_text(part) {
            Content::Text(String::from_utf8_lossy(&bytes).into_owned().into())
        } else {
            Content::Bytes(bytes.into())
        };
        let lines = Some(EncodedLines { first, ends });
        (PageSource { content, format, charset, lines }, warnings)
    }

    /// The index and the size of the part that has this `Content-Location` or `Content-ID`.
    pub fn find(&self, url: &Url) -> Option<(usize, usize)> {
        self.by_url.get(&key_of(url)).map(|&index| (index, self.parts[index].body.len()))
    }

    /// A part's bytes, and their encoding if it is known.
    pub fn read(&self, index: usize) -> (Vec<u8>, Option<&'static Encoding>) {
        let part = &self.parts[index];
        let charset = charset_of(part).unwrap_or_default();
        (transfer::decode(part).0, self.is_text(part).then_some(encoding_rs::UTF_8).or(charset))
    }
}

/// The error is a label that names no encoding that we have.
fn charset_of(part: &Part) -> std::result::Result<Option<&'static Encoding>, String> {
    let Some(value) = part.headers.parameter("charset") else { return Ok(None) };
    let label = value.split('(').next().unwrap_or_default().trim_matches([' ', '\'', '"']);
    // Senders say ASCII by default, whatever the text is in.
    if matches!(&*label.to_ascii_lowercase(), "" | "us-ascii" | "ascii") {
        return Ok(None);
    }
    Encoding::for_label_no_replacement(label.as_bytes()).map(Some).ok_or_else(|| label.to_owned())
}
