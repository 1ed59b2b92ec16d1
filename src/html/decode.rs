//! Turns a file's bytes into text. The first of these decides: the caller, a byte-order mark, the
//! zero bytes of UTF-16, a declared encoding that fits the bytes, UTF-8, a detector.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, ISO_8859_2, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254,
    WINDOWS_1257,
};

use super::declared_encoding::declared_encoding;
use crate::error::{Error, Result};

/// How far the HTML standard looks for a declaration.
const PRESCAN_BYTES: usize = 1024;
/// How much we read to judge a file that is not plain UTF-8.
const SAMPLE_BYTES: usize = 64 << 10;

/// `charset` was declared outside the page, and goes before what the page declares.
pub fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    charset: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, &'static Encoding)> {
    let encoding = match label {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| Error::BadInput(format!("{label:?} is not a known encoding")))?,
        None => sniff(bytes, charset)?,
    };
    Ok((encoding.decode_without_bom_handling(bytes).0, encoding))
}

pub fn is_utf16(bytes: &[u8]) -> bool {
    match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding != UTF_8,
        None => utf16_without_bom(first(bytes, PRESCAN_BYTES)).is_some(),
    }
}

fn first(bytes: &[u8], count: usize) -> &[u8] {
    &bytes[..bytes.len().min(count)]
}

fn sniff(bytes: &[u8], charset: Option<&'static Encoding>) -> Result<&'static Encoding> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(Error::BadInput(
            "the page is in UTF-32, which HTML forbids: save it as UTF-8".into(),
        ));
    }
    let from_bom = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    if let Some(encoding) = from_bom.or_else(|| utf16_without_bom(first(bytes, PRESCAN_BYTES))) {
        return Ok(encoding);
    }
    if let Some(utf16) =
        charset.filter(|it| [UTF_16LE, UTF_16BE].contains(it) && bytes.contains(&0))
    {
        return Ok(utf16);
    }
    if is_binary(first(bytes, 8 * PRESCAN_BYTES)) {
        return Err(Error::BadInput("this is binary data, not HTML".into()));
    }
    let is_utf8 = Encoding::utf8_valid_up_to(bytes) == bytes.len();
    let start = first(bytes, if is_utf8 { PRESCAN_BYTES } else { SAMPLE_BYTES });
    let declared = charset.map(Encoding::output_encoding).or_else(|| declared_encoding(start));
    Ok(match declared.filter(|&encoding| encoding != UTF_8) {
        Some(encoding) if !is_utf8 || can_decode(encoding, bytes) => encoding,
        _ if is_utf8 || is_mostly_utf8(bytes, declared == Some(UTF_8)) => UTF_8,
        _ => detect(bytes),
    })
}

fn can_decode(encoding: &'static Encoding, bytes: &[u8]) -> bool {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).is_some()
}

/// <https://mimesniff.spec.whatwg.org/#binary-data-byte>
fn is_control(byte: u8) -> bool {
    matches!(byte, 0..=8 | 0xB | 0xE..=0x1A | 0x1C..=0x1F)
}

/// Pages hold stray control characters too, but they start with a tag or have few.
fn is_binary(start: &[u8]) -> bool {
    let starts_with_tag = matches!(
        start.trim_ascii_start(),
        [b'<', b'!' | b'?' | b'a'..=b'z' | b'A'..=b'Z', 1..=0x7F, ..]
    );
    let controls = start.iter().filter(|&&byte| is_control(byte)).count();
    !starts_with_tag && controls * 50 > start.len()
}

/// Markup is ASCII, so in UTF-16 it has a zero in every other byte.
fn utf16_without_bom(start: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, start)?;
    [UTF_16LE, UTF_16BE].into_iter().find(|encoding| {
        let (text, _) = encoding.decode_without_bom_handling(start);
        let ascii = text.bytes().filter(u8::is_ascii).count();
        let is_likely = text.trim_ascii_start().starts_with('<') || ascii * 4 > start.len();
        is_likely && !text.bytes().any(is_control)
    })
}

/// Truncation or a pasted byte makes UTF-8 invalid in a few places. Text in a legacy encoding is
/// invalid nearly everywhere.
fn is_mostly_utf8(bytes: &[u8], is_declared: bool) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if is_declared { valid >= invalid } else { valid > 2 * invalid }
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let rest = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(16)..];
    let sample = first(rest, SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == rest.len());
    let is_word = |run: &[u8]| run.iter().filter(|&&byte| byte >= 0xC0).count() >= 3;
    if sample.split(u8::is_ascii).any(is_word) {
        return detector.guess(None, Utf8Detection::Deny);
    }
    // Isolated accents and quotation marks are too little evidence, and cannot be words of a
    // non-Latin script. A Western top-level domain biases the detector to windows-1252.
    let guess = detector.guess(Some(b"uk"), Utf8Detection::Deny);
    let is_latin = [WINDOWS_1250, ISO_8859_2, WINDOWS_1254, WINDOWS_1257].contains(&guess);
    if is_latin || !guess.is_single_byte() { guess } else { WINDOWS_1252 }
}
