use ferret_dom::dom::NodeId;
use ferret_dom::html::{Input, Limits, Options, Parsed, parse};
use ferret_dom::protocol::ContentType;

use crate::dump;

fn markup_of(parsed: &Parsed) -> String {
    parsed.markup.outer_html(&parsed.tree, NodeId::new(1).unwrap())
}

/// The tree is the reference tree, and the depth limit sees how deep it is.
pub fn tree(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes).into_owned();
    let input = Input::Text(text.clone());
    let Ok(parsed) = parse(&input, &Options::default()) else { return };
    assert_eq!(dump::ours(&parsed), dump::reference(&text));
    assert!(markup_of(&parsed).contains("<html"));
    let limits = Limits { depth: dump::depth(&parsed) - 1, ..Limits::default() };
    assert!(parse(&input, &Options { limits, ..Options::default() }).is_err());
}

/// Any bytes give a page or an error, and text reads the same in each encoding that has a mark.
pub fn decode(bytes: &[u8]) {
    let read = |input| parse(&input, &Options::default()).map(|parsed| markup_of(&parsed));
    _ = read(Input::Bytes(bytes.to_vec()));

    let text = format!("\u{FEFF} {}", String::from_utf8_lossy(bytes));
    let expected = read(Input::Text(text.clone()));
    let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    for encoded in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(read(Input::Bytes(encoded)), expected);
    }
}

/// Any bytes give a page or an error as XHTML and as a MIME message, and no warning is on a line
/// that the file lacks.
pub fn formats(bytes: &[u8]) {
    let lines = bytes.split(|byte| matches!(byte, b'\n' | b'\r')).count();
    for content_type in [ContentType::Xhtml, ContentType::Email] {
        let options = Options { content_type: Some(content_type), ..Options::default() };
        let Ok(parsed) = parse(&Input::Bytes(bytes.to_vec()), &options) else { continue };
        assert!(markup_of(&parsed).contains("<html"));
        for warning in &parsed.warnings {
            let line = serde_json::to_value(warning).unwrap()["line"].as_u64().unwrap();
            assert!(line <= lines as u64 || bytes.starts_with(b"\x1F\x8B"), "{warning:?}");
        }
    }
}
