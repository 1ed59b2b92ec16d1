//! Recognises and reads the headers of a message or of one part.

use mailparse::{MailHeader, ParsedContentType, parse_content_type, parse_header};

use crate::html::format::without_utf8_bom;

/// A longer header is ignored, since reading its parameters takes quadratic time.
const MAX_HEADER_BYTES: usize = 8192;

/// Without what editors and mailboxes put before the first header.
pub fn skip_preamble(bytes: &[u8]) -> &[u8] {
    let bytes = without_utf8_bom(bytes).trim_ascii_start();
    let mailbox_line = bytes.starts_with(b"From ").then(|| memchr::memchr(b'\n', bytes)).flatten();
    mailbox_line.map_or(bytes, |end| &bytes[end + 1..])
}

fn is_header(bytes: &[u8]) -> bool {
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"-_.".contains(byte);
    let length = bytes.iter().take_while(is_in_name).count();
    length > 0 && bytes.get(length) == Some(&b':')
}

pub fn starts_with_header(bytes: &[u8]) -> bool {
    is_header(skip_preamble(bytes))
}

/// Whether this may be a message with the line ends of old Macs.
pub fn has_only_carriage_returns(bytes: &[u8]) -> bool {
    starts_with_header(bytes) && !bytes.contains(&b'\n')
}

/// Stricter than [`starts_with_header`], since a fragment of HTML may start with "Note:" or "From:".
pub fn is_message(bytes: &[u8]) -> bool {
    if !starts_with_header(bytes) {
        return false;
    }
    let (headers, body) = Headers::parse(skip_preamble(bytes));
    let has = |name| headers.get(name).is_some();
    let is_mail =
        headers.get("from").is_some_and(|from| from.contains('@') && !from.contains("</"))
            && ["date", "subject", "to", "message-id"].into_iter().any(has);
    has("mime-version") || (!body.is_empty() && (has("content-type") || is_mail))
}

const USED: [&str; 12] = [
    "content-base",
    "content-disposition",
    "content-id",
    "content-location",
    "content-transfer-encoding",
    "content-type",
    "date",
    "from",
    "message-id",
    "mime-version",
    "subject",
    "to",
];

/// The first header of each name in [`USED`].
pub struct Headers<'a>(Vec<MailHeader<'a>>);

impl<'a> Headers<'a> {
    /// Also returns the body, which starts after an empty line or at one with a tag in place of a name.
    pub fn parse(mut rest: &'a [u8]) -> (Self, &'a [u8]) {
        let mut headers = Self(Vec::new());
        loop {
            if let Some(body) = rest.strip_prefix(b"\r\n").or_else(|| rest.strip_prefix(b"\n")) {
                return (headers, body);
            }
            let Ok((header, length)) = parse_header(rest) else { return (headers, rest) };
            let key = header.get_key_raw();
            if key.starts_with(b"<") {
                return (headers, rest);
            }
            let name = USED.into_iter().find(|name| key.eq_ignore_ascii_case(name.as_bytes()));
            if length <= MAX_HEADER_BYTES && name.is_some_and(|name| headers.find(name).is_none()) {
                headers.0.push(header);
            }
            rest = &rest[length..];
        }
    }

    fn find(&self, name: &str) -> Option<&MailHeader<'a>> {
        self.0.iter().find(|header| header.get_key_raw().eq_ignore_ascii_case(name.as_bytes()))
    }

    pub fn get(&self, name: &str) -> Option<String> {
        Some(self.find(name)?.get_value().trim().to_owned())
    }

    /// The value up to its parameters or a comment, in lower case.
    pub fn keyword(&self, name: &str) -> String {
        let value = self.get(name).unwrap_or_default().to_ascii_lowercase();
        value.split([';', '(', ' ', '\t']).next().unwrap_or_default().to_owned()
    }

    /// Without the white space that folding a long URL leaves in it.
    pub fn url(&self, name: &str) -> Option<String> {
        let is_folded = self.find(name)?.get_value_raw().trim_ascii().contains(&b'\n');
        let url = self.get(name)?;
        Some(if is_folded { url.split_ascii_whitespace().collect() } else { url })
    }

    pub fn parameter(&self, name: &str) -> Option<String> {
        let ParsedContentType { mut params, .. } = parse_content_type(&self.get("content-type")?);
        params.remove(name)
    }
}
