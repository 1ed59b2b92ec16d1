//! Finds the line of the file on which a tag starts.

use std::borrow::Cow;

use encoding_rs::Encoding;

/// Both parsers would do this themselves, but lines are easier to count with one kind of break.
pub fn normalize_breaks(text: &str) -> Cow<'_, str> {
    match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        None => text.into(),
    }
}

/// The lines of a MIME part, whose breaks are not those of the page that it encodes.
pub struct EncodedLines {
    pub first: u32,
    /// For each line, how many bytes have been decoded by its end.
    pub ends: Vec<u32>,
}

impl EncodedLines {
    /// The line of each `<`. Unlike an offset, its rank survives the decoding of characters.
    pub fn of_tags(&self, bytes: &[u8], encoding: &'static Encoding) -> Vec<u32> {
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (mut lines, mut start, mut buffer) = (Vec::new(), 0, [0; 1024]);
        for (line, &end) in (self.first..).zip(&self.ends) {
            let end = bytes.len().min(end as usize);
            while start < end {
                let (_, read, written, _) =
                    decoder.decode_to_utf8(&bytes[start..end], &mut buffer, false);
                lines.extend(memchr::memchr_iter(b'<', &buffer[..written]).map(|_| line));
                start += read;
            }
        }
        lines
    }
}

pub struct LineCounter<'a> {
    page: &'a [u8],
    /// From [`EncodedLines::of_tags`]. With these we count each `<`, and else each line break.
    tag_lines: Option<&'a [u32]>,
    count: u32,
    /// The position of the first that has not been counted.
    next: usize,
}

impl<'a> LineCounter<'a> {
    pub fn new(page: &'a [u8], tag_lines: Option<&'a [u32]>) -> Self {
        let mut counter = Self { page, tag_lines, count: 0, next: 0 };
        counter.find_next(0);
        counter
    }

    fn find_next(&mut self, from: usize) {
        let counted = if self.tag_lines.is_some() { b'<' } else { b'\n' };
        self.next = memchr::memchr(counted, &self.page[from..]).map_or(usize::MAX, |at| from + at);
    }

    /// The line after `position` bytes have been read. It never goes back.
    pub fn line_at(&mut self, position: usize) -> u32 {
        while self.next < position {
            self.count += 1;
            self.find_next(self.next + 1);
        }
        let Some(lines) = self.tag_lines else { return self.count + 1 };
        lines.get(self.count.saturating_sub(1) as usize).or(lines.last()).copied().unwrap_or(1)
    }
}
