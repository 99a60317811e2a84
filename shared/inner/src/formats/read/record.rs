//! Lines that hold a whole puzzle among other things: tables, and lists with names or ratings.

use super::field::{self, Found};
use crate::message;
use alloc::vec::Vec;

/// No table has more columns, and a longer line is not split further.
const MOST_FIELDS: usize = 4096;
/// The digits of a number that a spreadsheet keeps, at most.
pub const PRECISION: usize = 17;

/// The separator of a table's line. A comma comes last, since it may be a decimal comma.
pub fn separator(line: &str) -> Option<char> {
    let outside_quotes = || line.split('"').step_by(2);
    ['\t', ';', ','].into_iter().find(|&sign| outside_quotes().any(|part| part.contains(sign)))
}

/// A line's fields, without their quotes and padding.
pub fn fields(line: &str, separator: char) -> Vec<&str> {
    let trim = |field| str::trim_matches(field, [' ', '"', '\'', '=']);
    if !line.contains('"') {
        return line.splitn(MOST_FIELDS, separator).map(trim).collect();
    }
    let mut is_quoted = false;
    let ends_field = |character| {
        is_quoted ^= character == '"';
        character == separator && !is_quoted
    };
    line.splitn(MOST_FIELDS, ends_field).map(trim).collect()
}

#[derive(Clone, Copy)]
struct Column {
    separator: char,
    index: usize,
    /// How many columns the table has.
    of: usize,
}

/// What earlier lines have shown about a table.
#[derive(Default)]
pub struct Table {
    /// The column that a header calls the puzzle.
    named: Option<Column>,
    /// The column that held the puzzle on the line before.
    known: Option<Column>,
}

impl Table {
    /// Whether this line stops inside a quoted field, which then goes on in the next.
    pub fn continues(&self, line: &str) -> bool {
        self.known.or(self.named).is_some_and(|Column { separator, .. }| {
            line.contains('"')
                && line.matches('"').count() % 2 == 1
                && line.split(separator).any(|field| field.trim_start().starts_with('"'))
        })
    }

    pub fn has_begun(&self) -> bool {
        self.known.or(self.named).is_some()
    }

    /// The separator, if the table has two columns and its puzzles are in the first.
    pub fn first_of_two_columns(&self) -> Option<u8> {
        self.known.filter(|known| (known.index, known.of) == (0, 2)).map(|c| c.separator as u8)
    }

    /// Takes note of a line of words, which may be a header.
    pub fn title(&mut self, line: &str) {
        let Some(separator) = separator(line) else { return };
        let names = fields(line, separator);
        let ranked =
            names.iter().enumerate().filter_map(|(i, n)| Some((field::puzzle_rank(n)?, i)));
        if let Some((_, index)) = ranked.min() {
            *self = Self { named: Some(Column { separator, index, of: names.len() }), known: None };
        }
    }

    /// Reads a line that is like the one before. Its puzzle must then be in the same column.
    pub fn next_row(&self, number: usize, line: &str) -> Option<Found> {
        let Column { separator, index, of } = self.known?;
        let values = Some(fields(line, separator)).filter(|values| values.len() == of)?;
        let has_digits = || line.contains(|c: char| c.is_ascii_digit());
        let is_title =
            || values.iter().filter(|value| !value.is_empty()).count() == 1 && line.len() < 40;
        cell(number, values[index]).or_else(|| {
            let no_puzzle = || Err(message!("read-empty-column", column = index + 1));
            (has_digits() && !is_title()).then(no_puzzle)
        })
    }

    /// Looks for the puzzle anywhere in a line.
    pub fn read(&mut self, number: usize, line: &str) -> Option<Found> {
        if let Some(separator) = separator(line) {
            let values = fields(line, separator);
            let read = |(index, value): (usize, &&str)| Some((index, cell(number, value)?));
            let mut found: Vec<_> = values.iter().enumerate().filter_map(read).collect();
            if let Some(named) =
                self.named.filter(|c| c.separator == separator && c.of == values.len())
            {
                let is_open = |found: &Found| found.as_ref().is_ok_and(|e| !field::is_full(e));
                if found.iter().any(|&(index, _)| index == named.index) {
                    found.retain(|&(index, _)| index == named.index);
                } else if !found.is_empty() && !found.iter().any(|(_, found)| is_open(found)) {
                    return Some(Err(message!("read-empty-column", column = named.index + 1)));
                }
            }
            match field::choose(found) {
                Some(Ok((index, entry))) if self.named.is_some() || !field::is_full(&entry) => {
                    self.known = Some(Column { separator, index, of: values.len() });
                    return Some(Ok(entry));
                }
                Some(Err(cause)) => return Some(Err(cause)),
                _ => {}
            }
        }
        let words = line.split(|c: char| c.is_whitespace() || ",;:|/=\"'`#()[]<>".contains(c));
        let found = words.take(MOST_FIELDS).filter_map(|word| field::read(number, word));
        Some(field::choose(found.enumerate().collect())?.map(|(_, entry)| entry))
    }
}

fn cell(number: usize, value: &str) -> Option<Found> {
    let is_rounded = value.len() == 81
        && value.bytes().skip(PRECISION).all(|byte| byte == b'0')
        && value.bytes().all(|byte| byte.is_ascii_digit())
        && value.bytes().filter(|&byte| byte != b'0').count() > 3;
    if is_rounded {
        return Some(Err(message!("read-rounded-to-zeros")));
    }
    field::read(number, value)
}
