//! Splits a message into its parts.
//!
//! `mailparse` can do this too, but has no limit on their number, and ends a part at any line that
//! merely starts with the boundary, as the boundaries of nested parts often do.

use std::iter::once;

use super::headers::Headers;
use crate::error::{Error, Result};

const MAX_PARTS: usize = 1 << 14;
/// Each level reads all that is inside it once more.
const MAX_DEPTH: usize = 64;

pub struct Part<'a> {
    pub headers: Headers<'a>,
    /// Such as `text/html`.
    pub media_type: String,
    /// Still in its transfer encoding.
    pub body: &'a [u8],
    pub children: Vec<usize>,
}

impl Part<'_> {
    pub fn is_message(&self) -> bool {
        matches!(&*self.media_type, "message/rfc822" | "message/global")
    }
}

/// In the order of the file, so the message itself is first.
pub fn split(message: &[u8]) -> Result<Vec<Part<'_>>> {
    let mut parts = Vec::new();
    add(&mut parts, message, "text/plain", 0)?;
    Ok(parts)
}

fn add<'a>(
    parts: &mut Vec<Part<'a>>,
    bytes: &'a [u8],
    default_type: &str,
    depth: usize,
) -> Result<usize> {
    let refuse = |excess| Err(Error::BadInput(format!("the MIME message has {excess}")));
    if parts.len() == MAX_PARTS {
        return refuse(format!("more than {MAX_PARTS} parts"));
    }
    if depth > MAX_DEPTH {
        return refuse(format!("parts nested deeper than {MAX_DEPTH} levels"));
    }
    let (headers, body) = Headers::parse(bytes);
    let given = Some(headers.keyword("content-type")).filter(|it| it.contains('/'));
    let media_type = given.unwrap_or_else(|| default_type.to_owned());
    let boundary = media_type.starts_with("multipart/").then(|| headers.parameter("boundary"));
    let inner_type = if media_type == "multipart/digest" { "message/rfc822" } else { "text/plain" };
    let index = parts.len();
    parts.push(Part { headers, media_type, body, children: Vec::new() });
    if let Some(boundary) = boundary.flatten() {
        for section in sections(body, boundary.trim_end().as_bytes()) {
            let child = add(parts, section, inner_type, depth + 1)?;
            parts[index].children.push(child);
        }
    } else if parts[index].is_message() && !super::transfer::is_encoded(&parts[index]) {
        let child = add(parts, super::headers::skip_preamble(body), "text/plain", depth + 1)?;
        parts[index].children.push(child);
    }
    Ok(index)
}

/// What lies between the boundaries. The last section of a file that was cut short runs to its end.
fn sections<'a>(body: &'a [u8], boundary: &[u8]) -> impl Iterator<Item = &'a [u8]> {
    let mut line_starts = once(0).chain(memchr::memchr_iter(b'\n', body).map(|at| at + 1));
    // Gives where a boundary's line starts, and where the section after it does, if there is one.
    let mut next_boundary = move || {
        line_starts.find_map(|start| {
            let rest = body[start..].strip_prefix(b"--")?.strip_prefix(boundary)?;
            let length = memchr::memchr(b'\n', rest).map_or(rest.len(), |at| at + 1);
            match rest[..length].trim_ascii_end() {
                b"" => Some((start, Some(body.len() - rest.len() + length))),
                b"--" => Some((start, None)),
                _ => None,
            }
        })
    };
    let mut start = next_boundary().and_then(|(_, start)| start);
    std::iter::from_fn(move || {
        let from = start?;
        let (end, next) = next_boundary().unwrap_or((body.len(), None));
        start = next;
        // The line break before a boundary belongs to the boundary.
        let section = &body[from..end.max(from)];
        let section = section.strip_suffix(b"\n").unwrap_or(section);
        Some(section.strip_suffix(b"\r").unwrap_or(section))
    })
}
