//! Lines that hold a whole puzzle among other things: tables, and lists with names or ratings.

use super::value;
use crate::formats::read::cells::row::{separator, trimmed};
use crate::formats::read::prelude::*;
use alloc::{boxed::Box, format, vec};

/// No table has more columns, and a longer line is not split further.
const MOST_FIELDS: usize = 4096;
/// The digits of a number that a spreadsheet keeps, at most.
pub const PRECISION: usize = 17;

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
    /// For the latest separator, since one takes longer to build than a line does to read.
    csv: Option<(char, Box<csv_core::Reader>)>,
}

impl Table {
    pub fn has_begun(&self) -> bool {
        self.known.or(self.named).is_some()
    }

    /// Whether a field of this line starts with a quotation mark.
    pub fn has_quoted_field(&self, line: &str) -> bool {
        let is_quoted = |field: &str| field.trim_start().starts_with('"');
        self.known.or(self.named).is_some_and(|column| line.split(column.separator).any(is_quoted))
    }

    /// The separator, if the table has two columns and its puzzles are in the first.
    pub fn first_of_two_columns(&self) -> Option<u8> {
        self.known.filter(|known| (known.index, known.of) == (0, 2)).map(|c| c.separator as u8)
    }

    /// Takes note of a line of words, which may be a header.
    pub fn title(&mut self, line: &str) {
        let Some(separator) = separator(line) else { return };
        let names = self.fields(line, separator);
        if let Some(index) = value::surest(names.iter()) {
            (self.named, self.known) = (Some(Column { separator, index, of: names.len() }), None);
        }
    }

    /// Reads a line that is like the one before. Its puzzle must then be in the same column.
    pub fn next_row(&mut self, Line { number, text }: &Line) -> Option<Found> {
        let Column { separator, index, of } = self.known?;
        let values = Some(self.fields(text, separator)).filter(|values| values.len() == of)?;
        field(*number, &values[index]).or_else(|| {
            let is_title =
                values.iter().filter(|value| !value.is_empty()).count() == 1 && text.len() < 40;
            let is_row = text.contains(|c: char| c.is_ascii_digit()) && !is_title;
            is_row.then(|| Err(message!("read-empty-column", column = index + 1)))
        })
    }

    /// Looks for the puzzle anywhere in a line.
    pub fn read(&mut self, number: usize, line: &str) -> Option<Found> {
        if let Some(separator) = separator(line) {
            let values = self.fields(line, separator);
            let read = |index: usize| Some((index, field(number, &values[index])?));
            let mut found: Vec<_> = (0..values.len()).filter_map(read).collect();
            let is_alike =
                |named: &Column| (named.separator, named.of) == (separator, values.len());
            if let Some(named) = self.named.filter(is_alike) {
                let is_open = |(_, found): &(_, Found)| found.as_ref().is_ok_and(|e| !e.is_full());
                if found.iter().any(|&(index, _)| index == named.index) {
                    found.retain(|&(index, _)| index == named.index);
                } else if !found.is_empty() && !found.iter().any(is_open) {
                    return Some(Err(message!("read-empty-column", column = named.index + 1)));
                }
            }
            match the_puzzle(&found) {
                Some(Ok((index, entry))) if self.named.is_some() || !entry.is_full() => {
                    self.known = Some(Column { separator, index, of: values.len() });
                    return Some(Ok(entry.clone()));
                }
                Some(Err(cause)) => return Some(Err(cause)),
                _ => {}
            }
        }
        let words = line.split(|c: char| c.is_whitespace() || ",;:|/=\"'`#()[]<>".contains(c));
        let found = words.take(MOST_FIELDS).filter_map(|word| value::read(number, word));
        Some(the_puzzle(&Vec::from_iter(found.enumerate()))?.map(|(_, entry)| entry.clone()))
    }

    fn fields<'a>(&mut self, line: &'a str, separator: char) -> Vec<Cow<'a, str>> {
        if !line.contains('"') {
            return line
                .splitn(MOST_FIELDS, separator)
                .map(|field| trimmed(field).into())
                .collect();
        }
        self.csv.take_if(|(known, _)| *known != separator);
        let build = || csv_core::ReaderBuilder::new().delimiter(separator as u8).build().into();
        let (_, csv) = self.csv.get_or_insert_with(|| (separator, build()));
        // People put a space before a quoted field, which CSV does not allow.
        let line = line.replace(&format!("{separator} \""), &format!("{separator}\""));
        let (mut text, mut ends) =
            (vec![0; line.len() + 1], vec![0; line.len().min(MOST_FIELDS) + 2]);
        let (_, _, length, count) = csv.read_record(line.as_bytes(), &mut text, &mut ends[1..]);
        csv.reset();
        let starts = &ends[..=count];
        let spans = starts.iter().zip(starts[1..].iter().chain([&length]));
        spans
            .map(|(&start, &end)| {
                trimmed(&String::from_utf8_lossy(&text[start..end])).to_string().into()
            })
            .collect()
    }
}

fn field(number: usize, value: &str) -> Option<Found> {
    let is_rounded = value.len() == 81
        && value.bytes().skip(PRECISION).all(|byte| byte == b'0')
        && value.bytes().all(|byte| byte.is_ascii_digit())
        && value.bytes().filter(|&byte| byte != b'0').count() > 3;
    if is_rounded {
        Some(Err(message!("read-rounded-to-zeros")))
    } else {
        value::read(number, value)
    }
}

/// Which of a line's values is its puzzle, when no name says so: the one that the others go on from.
fn the_puzzle(found: &[(usize, Found)]) -> Option<Found<(usize, &Entry)>> {
    let damage = found.iter().find_map(|(_, found)| found.as_ref().err().cloned());
    let entries = found.iter().filter_map(|(at, found)| Some((*at, found.as_ref().ok()?)));
    let shape = entries.clone().map(|(_, entry)| entry.puzzle().shape()).max();
    let mut largest = entries.filter(|(_, entry)| Some(entry.puzzle().shape()) == shape);
    let Some((at, best)) = largest.clone().min_by_key(|(_, entry)| entry.givens().clue_count())
    else {
        return damage.map(Err);
    };
    let follow = largest.all(|(_, other)| other.is_full() || other.givens().keeps(best.givens()));
    // Beside a damaged value, a full grid is only its solution, and a short one may be a number.
    Some(match damage.filter(|_| best.is_full() || shape < Some(Shape::NINE)) {
        Some(cause) => Err(cause),
        None if follow => Ok((at, best)),
        None => Err(message!("read-several-on-a-line")),
    })
}
