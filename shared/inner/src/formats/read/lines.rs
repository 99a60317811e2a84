//! Bytes to lines: the encoding, and any line ending.
//!
//! Titles are passed over, so of a code page only its digits and its signs for a blank matter.
//! That spares both guessing the code page and carrying a library's tables into the page.

use super::prelude::*;

/// How two bytes make a unit of UTF-16. `None` for UTF-8 and the code pages.
type Unit = Option<fn([u8; 2]) -> u16>;
type Visit<'a> = &'a mut dyn FnMut(usize, &[u8]) -> Result;

#[derive(Default)]
pub struct Lines {
    encoding: Option<Unit>,
    /// The first four bytes, which tell the encoding, or a part of a character in UTF-16.
    undecoded: Vec<u8>,
    partial: Vec<u8>,
    after_return: bool,
    pub count: usize,
}

impl Lines {
    pub fn feed(&mut self, bytes: &[u8], is_last: bool, visit: Visit) -> Result {
        let mut joined = take(&mut self.undecoded);
        joined.extend_from_slice(if joined.is_empty() { &[] } else { bytes });
        let mut bytes = if joined.is_empty() { bytes } else { &joined };
        if self.encoding.is_none() && (bytes.len() >= 4 || is_last) {
            let (encoding, mark) = encoding_of(bytes).at(1)?;
            (self.encoding, bytes) = (Some(encoding), &bytes[mark..]);
        }
        let mut units: Vec<u16> = match self.encoding {
            Some(None) => return self.split(bytes, is_last, visit),
            Some(Some(unit)) => bytes.as_chunks().0.iter().copied().map(unit).collect(),
            None => Vec::new(),
        };
        units.pop_if(|first_half| (0xD800..0xDC00).contains(first_half));
        self.undecoded = bytes[2 * units.len()..].into();
        self.split(String::from_utf16_lossy(&units).as_bytes(), is_last, visit)
    }

    /// The number of the next line, if the next byte starts it and needs no decoding.
    pub fn next_number(&self) -> Option<usize> {
        let is_plain = matches!(self.encoding, Some(None)) && self.partial.is_empty();
        (is_plain && !self.after_return).then_some(self.count + 1)
    }

    fn split(&mut self, mut bytes: &[u8], is_last: bool, visit: Visit) -> Result {
        loop {
            if !bytes.is_empty() && take(&mut self.after_return) {
                bytes = bytes.strip_prefix(b"\n").unwrap_or(bytes);
            }
            let end = memchr::memchr2(b'\n', b'\r', bytes);
            let (mut line, rest) = bytes.split_at(end.unwrap_or(bytes.len()));
            if self.partial.len() + line.len() > limits::LINE_BYTES {
                let mebibytes = limits::LINE_BYTES >> 20;
                return Err(message!("read-long-line", mebibytes)).at(self.count + 1);
            } else if end.is_none() || !self.partial.is_empty() {
                self.partial.extend_from_slice(line);
                line = &self.partial;
            }
            if end.is_none() && (!is_last || line.is_empty()) {
                return Ok(());
            }
            self.count += 1;
            visit(self.count, line)?;
            self.partial.clear();
            (self.after_return, bytes) = (rest.starts_with(b"\r"), rest.get(1..).unwrap_or(&[]));
        }
    }
}

/// With the length of its mark.
fn encoding_of(start: &[u8]) -> Found<(Unit, usize)> {
    let other = |kind| Err(message!("read-other-file", kind = Arg::name(kind)));
    match start {
        [b'P', b'K', 3, 4, ..] => other("zip"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => other("office"),
        [0x1F, 0x8B, ..] => other("gzip"),
        [b'%', b'P', b'D', b'F', ..] => other("pdf"),
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => other("picture"),
        [0xFF, 0xFE, 0, 0, ..] => other("utf32"),
        [0xEF, 0xBB, 0xBF, ..] => Ok((None, 3)),
        [0xFF, 0xFE, ..] => Ok((Some(u16::from_le_bytes), 2)),
        [0xFE, 0xFF, ..] => Ok((Some(u16::from_be_bytes), 2)),
        [1..=255, 0, 1..=255, 0, ..] => Ok((Some(u16::from_le_bytes), 0)),
        [0, 1..=255, 0, 1..=255, ..] => Ok((Some(u16::from_be_bytes), 0)),
        _ => Ok((None, 0)),
    }
}

pub fn to_text(mut line: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = core::str::from_utf8(line) {
        return text.into();
    }
    let mut text = String::new();
    loop {
        let (character, length) = match *line {
            [] => return text.into(),
            // Full-width forms in Shift JIS, then in GBK and the Korean code page.
            [0x82, digit @ 0x4F..=0x58, ..] => (char::from(digit - 0x4F + b'0'), 2),
            [0x81, 0x44 | 0x45, ..] => ('.', 2),
            [0x81, 0x43, ..] => (',', 2),
            [0x81, 0x40, ..] | [0xA1, 0xA1, ..] => (' ', 2),
            [0xA3, ascii @ 0xAA..=0xBB, ..] => (char::from(ascii - 0x80), 2),
            // These are the same in all the Windows code pages from 1250 to 1258.
            [0x85, ..] => ('…', 1),
            [0x95, ..] => ('•', 1),
            [0x96 | 0x97, ..] => ('-', 1),
            [byte @ (..=0x7F | 0xA0 | 0xA6 | 0xB7), ..] => (char::from(byte), 1),
            _ => ('\u{FFFD}', 1),
        };
        text.push(character);
        line = &line[length..];
    }
}
