//! JavaScript's strings, white space and numbers, where they differ from Rust's.
//!
//! A `String` cannot hold a lone surrogate, so each is kept as a *stand-in*: one of the last 2,048
//! private-use characters. A real character from that block is kept as its two surrogates, which
//! makes the mapping reversible.

use std::borrow::Cow;

use compact_str::CompactString;

const STAND_IN_BASE: u32 = 0x0010_F800;
const SURROGATE_BASE: u32 = 0xD800;

fn stand_in(surrogate: u16) -> char {
    char::from_u32(STAND_IN_BASE + u32::from(surrogate) - SURROGATE_BASE)
        .expect("the stand-in block holds valid characters")
}

pub fn is_stand_in(c: char) -> bool {
    u32::from(c) >= STAND_IN_BASE
}

fn is_ascii(units: &[u16]) -> bool {
    units.iter().fold(0, |all, unit| all | unit) < 0x80
}

/// As `from_utf16`, with no allocation for a short ASCII text.
pub fn compact_from_utf16(units: &[u16]) -> CompactString {
    let mut bytes = [0; size_of::<CompactString>()];
    let Some(bytes) = bytes.get_mut(..units.len()).filter(|_| is_ascii(units)) else {
        return from_utf16(units).into();
    };
    for (byte, unit) in bytes.iter_mut().zip(units) {
        *byte = unit.to_le_bytes()[0];
    }
    CompactString::from_utf8(bytes).expect("ASCII is UTF-8")
}

pub fn from_utf16(units: &[u16]) -> String {
    if is_ascii(units) {
        let bytes = units.iter().map(|unit| unit.to_le_bytes()[0]).collect();
        return String::from_utf8(bytes).expect("ASCII is UTF-8");
    }
    let mut text = String::with_capacity(units.len());
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok(c) if is_stand_in(c) => {
                text.extend(c.encode_utf16(&mut [0; 2]).iter().map(|&unit| stand_in(unit)));
            }
            Ok(c) => text.push(c),
            Err(lone) => text.push(stand_in(lone.unpaired_surrogate())),
        }
    }
    text
}

pub fn to_utf16(text: &str) -> Vec<u16> {
    if text.is_ascii() {
        return text.bytes().map(u16::from).collect();
    }
    let mut units = Vec::with_capacity(text.len());
    for c in text.chars() {
        if is_stand_in(c) {
            let surrogate = u32::from(c) - STAND_IN_BASE + SURROGATE_BASE;
            units.push(u16::try_from(surrogate).expect("a surrogate is one unit"));
        } else {
            units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
        }
    }
    units
}

/// JavaScript's `\s`: Unicode's white space with U+FEFF and without U+0085.
pub fn is_space(c: char) -> bool {
    c == '\u{FEFF}' || (c != '\u{85}' && c.is_whitespace())
}

pub fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// Replaces each run of at least `shortest` white-space characters with one space.
pub fn collapse_spaces(text: &str, shortest: usize) -> Cow<'_, str> {
    let mut collapsed = String::new();
    let (mut copied, mut position) = (0, 0);
    while let Some(offset) = text[position..].find(is_space) {
        let start = position + offset;
        position = text[start..].find(|c| !is_space(c)).map_or(text.len(), |end| start + end);
        let run = &text[start..position];
        if run != " " && run.chars().nth(shortest - 1).is_some() {
            collapsed.push_str(&text[copied..start]);
            collapsed.push(' ');
            copied = position;
        }
    }
    if copied == 0 { Cow::Borrowed(text) } else { Cow::Owned(collapsed + &text[copied..]) }
}

/// JavaScript's `Number(text)`.
pub fn to_number(text: &str) -> f64 {
    let text = trim(text);
    let radix = match text.get(..2) {
        Some("0x" | "0X") => 16,
        Some("0o" | "0O") => 8,
        Some("0b" | "0B") => 2,
        _ => 10,
    };
    if radix != 10 && text.len() > 2 {
        let digit = |c: char| c.to_digit(radix).map_or(f64::NAN, f64::from);
        return text[2..].chars().fold(0.0, |number, c| number * f64::from(radix) + digit(c));
    }
    match text {
        "" => 0.0,
        "Infinity" | "+Infinity" => f64::INFINITY,
        "-Infinity" => f64::NEG_INFINITY,
        // Rust also reads "inf" and "nan".
        _ if text.contains(['n', 'N']) => f64::NAN,
        _ => text.parse().unwrap_or(f64::NAN),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_utf16_survives_the_round_trip() {
        for units in [&[0xD800][..], &[0xDFFF, 0x61, 0xD83D, 0xDE00], &[0xDBFF, 0xDFFF], &[]] {
            assert_eq!(to_utf16(&from_utf16(units)), units);
        }
    }

    #[test]
    fn a_compact_string_is_the_same_at_any_length() {
        for length in 0..40 {
            for last in [0x7F, 0x80, 0xD800] {
                let units = [vec![0x61; length], vec![last]].concat();
                assert_eq!(compact_from_utf16(&units), from_utf16(&units));
            }
        }
    }

    #[test]
    fn white_space_is_javascripts() {
        assert_eq!(trim("\u{FEFF}a\u{85}"), "a\u{85}");
        assert_eq!(collapse_spaces("a\u{A0}b \n c ", 1), "a b c ");
        assert_eq!(collapse_spaces("a\u{A0}b \n c", 2), "a\u{A0}b c");
    }

    #[test]
    fn numbers_are_javascripts() {
        for (text, number) in [("", 0.0), (" 1e2 ", 100.0), ("0x1F", 31.0), (".5", 0.5)] {
            assert_eq!(to_number(text).to_bits(), f64::to_bits(number), "{text}");
        }
        for text in ["inf", "0x", "0b2", "1px", "-0x1"] {
            assert!(to_number(text).is_nan(), "{text}");
        }
    }
}
