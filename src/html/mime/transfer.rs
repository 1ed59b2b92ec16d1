//! Undoes a part's transfer encoding a line at a time, so that a tag can be traced to its line.
//!
//! As mail programs do, it reads past faults. The `quoted_printable` crate would drop each byte
//! above 127 that a careless sender left unescaped.

use data_url::forgiving_base64;

use super::parts::Part;

pub fn is_encoded(part: &Part) -> bool {
    matches!(&*part.headers.keyword("content-transfer-encoding"), "base64" | "quoted-printable")
}

/// Also returns, for each line, how many bytes have been decoded by its end.
pub fn decode(part: &Part) -> (Vec<u8>, Vec<u32>) {
    let encoding = part.headers.keyword("content-transfer-encoding");
    let (mut bytes, mut ends, mut digits) = (Vec::new(), Vec::new(), Vec::new());
    for line in part.body.split_inclusive(|&byte| byte == b'\n') {
        match &*encoding {
            "quoted-printable" => quoted_printable(line, &mut bytes),
            "base64" => base64(line, &mut digits, &mut bytes),
            _ => bytes.extend_from_slice(line),
        }
        ends.push(u32::try_from(bytes.len() + digits.len() * 3 / 4).unwrap_or(u32::MAX));
    }
    flush_base64(&mut digits, &mut bytes);
    (bytes, ends)
}

fn quoted_printable(line: &[u8], bytes: &mut Vec<u8>) {
    let text = line.trim_ascii_end();
    let before_soft_break = text.strip_suffix(b"=");
    let mut rest = before_soft_break.unwrap_or(text);
    while let [first, after @ ..] = rest {
        let escaped = (*first == b'=').then(|| hex_byte(after)).flatten();
        bytes.push(escaped.unwrap_or(*first));
        rest = if escaped.is_some() { &after[2..] } else { after };
    }
    if before_soft_break.is_none() && line.ends_with(b"\n") {
        bytes.extend_from_slice(b"\r\n");
    }
}

fn hex_byte(text: &[u8]) -> Option<u8> {
    let digit = |index: usize| char::from(*text.get(index)?).to_digit(16);
    u8::try_from(digit(0)? * 16 + digit(1)?).ok()
}

/// Some senders pad every line, so padding ends a run of digits and not the part.
fn base64(line: &[u8], digits: &mut Vec<u8>, bytes: &mut Vec<u8>) {
    for &byte in line {
        if byte == b'=' {
            flush_base64(digits, bytes);
        } else if byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'/') {
            digits.push(byte);
        }
    }
}

fn flush_base64(digits: &mut Vec<u8>, bytes: &mut Vec<u8>) {
    // One digit is less than a byte.
    let whole = digits.len() - usize::from(digits.len() % 4 == 1);
    bytes.extend(forgiving_base64::decode_to_vec(&digits[..whole]).unwrap_or_default());
    digits.clear();
}
