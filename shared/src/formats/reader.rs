//! The streaming reader: bytes in, entries out.

use super::{Entry, ReadError};
use crate::grid::{Cell, Digit, Grid, LineError, Position, Shape};
use alloc::{string::String, string::ToString, vec::Vec};

/// Reads every puzzle of a text. A text with none is an error.
pub fn read_all(bytes: &[u8]) -> Result<Vec<Entry>, ReadError> {
    let (mut reader, mut entries) = (Reader::default(), Vec::new());
    reader.feed(bytes, &mut entries)?;
    reader.finish(&mut entries)?;
    if entries.is_empty() {
        return Err(ReadError { line: 1, cause: "there is no puzzle here".into() });
    }
    Ok(entries)
}

/// Takes a text in pieces of any size, and gives each entry as soon as it is complete.
#[derive(Default)]
pub struct Reader {
    partial: Vec<u8>,
    line: usize,
    rows: String,
}

impl Reader {
    /// Adds the entries that these bytes complete. After an error, feed it nothing more.
    pub fn feed(&mut self, bytes: &[u8], entries: &mut Vec<Entry>) -> Result<(), ReadError> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.partial.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                self.end_line(entries)?;
            }
        }
        Ok(())
    }

    /// Ends the text.
    pub fn finish(mut self, entries: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.end_line(entries)?;
        match self.rows.len() {
            0 => Ok(()),
            cells => Err(self.error(LineError::Length(cells))),
        }
    }

    fn error(&self, cause: impl ToString) -> ReadError {
        ReadError { line: self.line, cause: cause.to_string() }
    }

    fn end_line(&mut self, entries: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.line += 1;
        let bytes = core::mem::take(&mut self.partial);
        let text = String::from_utf8_lossy(&bytes);
        let text = text.trim();
        let first = text.split([',', ':', ' ', '\t']).next().unwrap_or_default();
        if text.starts_with(':') {
            let position = hodoku(text).ok_or_else(|| self.error("not a HoDoKu position"))?;
            entries.push(Entry::in_progress(self.line, position));
        } else if text.is_empty() || text.starts_with(['#', 'p', 'q']) {
        } else if Shape::from_side(text.len()).is_some() && text.len() != 16 {
            self.rows.push_str(text);
            if self.rows.len() == text.len() * text.len() {
                let grid = core::mem::take(&mut self.rows).parse().map_err(|e| self.error(e))?;
                entries.push(Entry::new(self.line + 1 - text.len(), grid));
            }
        } else {
            entries.push(Entry::new(self.line, first.parse().map_err(|e| self.error(e))?));
        }
        Ok(())
    }
}

fn hodoku(text: &str) -> Option<Position> {
    let mut fields = text.split(':').skip(3);
    let cells = fields.next()?;
    let all: Grid = cells.replace('+', "").parse().ok()?;
    let mut puzzle = all;
    for (earlier, (at, _)) in cells.match_indices('+').enumerate() {
        puzzle.set(all.shape().cell_at(at - earlier), None);
    }
    let mut position = Position::new(&puzzle);
    all.entries().filter(|e| puzzle.get(e.cell).is_none()).for_each(|e| position.place(e));
    for mark in fields.next()?.split_whitespace() {
        let parts: Vec<Digit> = mark.chars().map(Digit::from_symbol).collect::<Option<_>>()?;
        let [digit, row, column] = parts[..] else { return None };
        position.remove(Cell::new(row.index(), column.index()).with(digit));
    }
    Some(position)
}
