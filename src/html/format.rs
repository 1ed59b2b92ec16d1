//! Tells a file's format. The first of these decides: the caller, MIME headers, the file's name, the
//! markup.

use std::path::Path;
use std::sync::LazyLock;

use memchr::memmem;
use regex::bytes::Regex;

use super::mime;
use crate::protocol::ContentType;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Html,
    Xhtml,
    /// XHTML if it is well-formed, and has syntax that HTML would misread.
    MaybeXhtml,
    /// An MHTML archive or an e-mail.
    Mime,
    /// Only as the body of an e-mail.
    PlainText {
        /// Whether a space at the end of a line marks a break that is no part of the text.
        joins_lines: bool,
    },
}

/// How far into a page its root element is looked for.
const ROOT_BYTES: usize = 4096;

/// To HTML, such a tag is never closed, and the rest of the page is its text.
static EMPTY_RAW_TEXT_TAG: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?-u)<(script|style|title|textarea|iframe)([ \t\r\n][^<>]*)?/>")
        .expect("the pattern is valid")
});

impl Format {
    pub fn of(bytes: &[u8], path: Option<&Path>, given: Option<ContentType>) -> Self {
        match given {
            Some(ContentType::Html) => return Self::Html,
            Some(ContentType::Xhtml) => return Self::Xhtml,
            Some(ContentType::Mhtml | ContentType::Email) => return Self::Mime,
            None => {}
        }
        let name = path.and_then(Path::file_name).unwrap_or_default();
        let name = name.to_string_lossy().to_ascii_lowercase();
        let extension = name.trim_end_matches(".gz").rsplit_once('.').unwrap_or_default().1;
        match extension {
            "eml" | "mht" | "mhtml" if mime::starts_with_header(bytes) => Self::Mime,
            _ if mime::is_message(bytes) => Self::Mime,
            "xhtml" | "xht" => Self::Xhtml,
            "html" | "htm" => Self::Html,
            _ if may_be_xhtml(bytes) => Self::MaybeXhtml,
            _ => Self::Html,
        }
    }
}

pub fn without_utf8_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes)
}

fn may_be_xhtml(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(ROOT_BYTES)];
    memmem::find(start, b"http://www.w3.org/1999/xhtml").is_some()
        && (without_utf8_bom(start).starts_with(b"<?xml") || EMPTY_RAW_TEXT_TAG.is_match(bytes))
}
