//! Bytes to lines: the encoding, and any line ending.
//!
//! Titles are passed over, so of a code page only its digits and its signs for a blank matter.
//! That spares both guessing the code page and carrying its tables into the page.

use crate::formats::{ReadError, limits::LINE_BYTES};
use crate::message;
use crate::message::Arg;
use alloc::{borrow::Cow, string::String, vec::Vec};

/// Enough to tell the encoding, and short of any first line that matters.
const START_BYTES: usize = 4;

const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "zip"),
    (b"\xD0\xCF\x11\xE0", "office"),
    (b"\x1F\x8B", "gzip"),
    (b"%PDF", "pdf"),
    (b"\x89PNG", "picture"),
    (b"\xFF\xD8\xFF", "picture"),
    (b"\xFF\xFE\0\0", "utf32"),
];

pub trait Take: FnMut(usize, &[u8]) -> Result<(), ReadError> {}
impl<F: FnMut(usize, &[u8]) -> Result<(), ReadError>> Take for F {}

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8 or a code page.
    Bytes,
    Utf16(fn([u8; 2]) -> u16),
}

#[derive(Default)]
pub struct Lines {
    encoding: Option<Encoding>,
    /// The start of the text, or half a unit of UTF-16.
    undecoded: Vec<u8>,
    partial: Vec<u8>,
    count: usize,
    after_return: bool,
}

impl Lines {
    pub fn feed(&mut self, bytes: &[u8], take: &mut impl Take) -> Result<(), ReadError> {
        match self.encoding {
            Some(Encoding::Bytes) => self.split(bytes, take),
            Some(Encoding::Utf16(unit)) => {
                self.undecoded.extend_from_slice(bytes);
                let (pairs, rest) = self.undecoded.as_chunks();
                // Half of a surrogate pair is an emoji or the like, in a title.
                let character = |&pair| char::from_u32(unit(pair).into()).unwrap_or('\u{FFFD}');
                let text: String = pairs.iter().map(character).collect();
                self.undecoded = rest.into();
                self.split(text.as_bytes(), take)
            }
            None => {
                let (start, rest) =
                    bytes.split_at(bytes.len().min(START_BYTES - self.undecoded.len()));
                self.undecoded.extend_from_slice(start);
                if self.undecoded.len() < START_BYTES {
                    return Ok(());
                }
                self.start(take)?;
                self.feed(rest, take)
            }
        }
    }

    /// The number of the next line, if the next byte starts it and needs no decoding.
    pub fn at_line_start(&self) -> Option<usize> {
        let is_plain = matches!(self.encoding, Some(Encoding::Bytes)) && self.partial.is_empty();
        (is_plain && !self.after_return).then_some(self.count + 1)
    }

    pub fn skip(&mut self, lines: usize) {
        self.count += lines;
    }

    pub fn finish(mut self, take: &mut impl Take) -> Result<(), ReadError> {
        if self.encoding.is_none() {
            self.start(take)?;
        }
        if self.partial.is_empty() { Ok(()) } else { self.end_line(&[], take) }
    }

    fn start(&mut self, take: &mut impl Take) -> Result<(), ReadError> {
        let start = core::mem::take(&mut self.undecoded);
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(ReadError::new(1, message!("read-other-file", kind = Arg::name(what))));
        }
        let (encoding, mark) = match start[..] {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding::Bytes, 3),
            [0xFF, 0xFE, ..] => (Encoding::Utf16(u16::from_le_bytes), 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16(u16::from_be_bytes), 2),
            [1..=255, 0, 1..=255, 0] => (Encoding::Utf16(u16::from_le_bytes), 0),
            [0, 1..=255, 0, 1..=255] => (Encoding::Utf16(u16::from_be_bytes), 0),
            _ => (Encoding::Bytes, 0),
        };
        self.encoding = Some(encoding);
        self.feed(&start[mark..], take)
    }

    fn split(&mut self, mut bytes: &[u8], take: &mut impl Take) -> Result<(), ReadError> {
        while let Some(end) = memchr::memchr2(b'\n', b'\r', bytes) {
            let is_empty = end == 0 && self.partial.is_empty();
            let is_return = bytes[end] == b'\r';
            if !(is_empty && !is_return && self.after_return) {
                self.end_line(&bytes[..end], take)?;
            }
            self.after_return = is_return;
            bytes = &bytes[end + 1..];
        }
        self.check_length(bytes)?;
        self.partial.extend_from_slice(bytes);
        Ok(())
    }

    fn check_length(&self, more: &[u8]) -> Result<(), ReadError> {
        if self.partial.len() + more.len() <= LINE_BYTES {
            return Ok(());
        }
        let cause = message!("read-long-line", mebibytes = LINE_BYTES >> 20);
        Err(ReadError::new(self.count + 1, cause))
    }

    fn end_line(&mut self, end: &[u8], take: &mut impl Take) -> Result<(), ReadError> {
        self.check_length(end)?;
        self.count += 1;
        if self.partial.is_empty() {
            return take(self.count, end);
        }
        self.partial.extend_from_slice(end);
        take(self.count, &core::mem::take(&mut self.partial))
    }
}

pub fn to_text(line: &[u8]) -> Cow<'_, str> {
    core::str::from_utf8(line).map_or_else(|_| from_code_page(line).into(), Cow::from)
}

fn from_code_page(mut line: &[u8]) -> String {
    let mut text = String::new();
    loop {
        let (character, length) = match *line {
            [] => return text,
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
