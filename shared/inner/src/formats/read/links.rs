//! Puzzles in links: ours, SudokuWiki's and Sudoku Exchange's.

use super::symbols::puzzle_line;
use crate::formats::{Snapshot, link::Query};
use crate::grid::{Digit, DigitSet, Grid, Shape};
use alloc::{string::String, vec::Vec};

/// Shorter values belong to other links, such as a forum's `?p=12345`.
const SHORTEST_VALUE: usize = 12;

/// `None` if the text has no link to a puzzle.
pub fn read(text: &str) -> Option<Result<Snapshot, String>> {
    let is_end = |c: char| c.is_whitespace() || "\"'<>()[]".contains(c);
    let mut words = text.split(is_end).filter(|word| word.contains('?') && word.contains('='));
    words.find_map(|word| read_word(word.trim_end_matches([',', ';'])))
}

fn read_word(word: &str) -> Option<Result<Snapshot, String>> {
    let query = match Query::of(word) {
        Ok(query) => query,
        Err(cause) => return Some(Err(cause)),
    };
    let is_long = |value: &&str| value.len() >= SHORTEST_VALUE || word.starts_with('?');
    let givens = |line: &str| puzzle_line(line).map(|puzzle| Snapshot::new(&puzzle));
    if query.value("p").filter(is_long).is_some() {
        query.snapshot()
    } else if let Some(board) = query.value("bd") {
        Some(packed_board(board).map_or_else(|| givens(board), Ok))
    } else {
        let runs = query.value("s").filter(is_long)?.replace(',', "");
        (word.contains("sudokuexchange") || runs.len() == 81).then(|| givens(&expand_runs(&runs)))
    }
}

/// Sudoku Exchange's short form: a character in base 62 is a digit, plus ten for each blank after.
fn expand_runs(runs: &str) -> String {
    let mut line = String::new();
    for character in runs.chars() {
        let lower_case = if character.is_ascii_lowercase() { 26 } else { 0 };
        match character.to_digit(36).map(|value| value + lower_case) {
            Some(value) if runs.len() < 81 => {
                line.extend(char::from_digit(value % 10, 10));
                line.extend(core::iter::repeat_n('0', value as usize / 10));
            }
            _ => line.push(character),
        }
    }
    line
}

enum Packed {
    Given(usize),
    Placed(usize),
    Marks(u16),
}

/// SudokuWiki's two forms with two characters to a cell.
pub fn packed_board(text: &str) -> Option<Snapshot> {
    // After `S9B`, in base 36: the givens, then the placed digits, then 18 plus the marks' bits.
    let newer = |value: u16| match value {
        1..=9 => Some(Packed::Given(usize::from(value) - 1)),
        10..=18 => Some(Packed::Placed(usize::from(value) - 10)),
        _ => (value < 18 + 512).then_some(Packed::Marks(value.saturating_sub(18))),
    };
    // In base 32: the lowest bit says given, and the others are the digits.
    let older = |value: u16| match (value & 1, DigitSet::from_bits(value >> 1).single()) {
        (1, digit) => digit.map(|digit| Packed::Given(digit.index())),
        (_, Some(digit)) => Some(Packed::Placed(digit.index())),
        (_, None) => Some(Packed::Marks(value >> 1)),
    };
    let (pairs, radix, unpack): (_, _, fn(u16) -> Option<Packed>) = match text.strip_prefix("S9B") {
        Some(pairs) => (pairs, 36, newer),
        None => (text, 32, older),
    };
    if pairs.len() != 162 || !pairs.contains(|c: char| c.is_ascii_lowercase()) && radix == 32 {
        return None;
    }
    let cell = |index: usize| {
        unpack(u16::from_str_radix(pairs.get(2 * index..2 * index + 2)?, radix).ok()?)
    };
    let cells: Vec<Packed> = (0..81).map(cell).collect::<Option<_>>()?;
    let given =
        |packed: &Packed| if let Packed::Given(index) = packed { *index as u8 + 1 } else { 0 };
    let mut snapshot =
        Snapshot::new(&Grid::from_values(&cells.iter().map(given).collect::<Vec<_>>())?);
    for (cell, packed) in Shape::Nine.cells().iter().zip(cells) {
        match packed {
            Packed::Given(_) => {}
            Packed::Placed(index) => snapshot.place(cell.with(Digit::from_index(index))),
            Packed::Marks(bits) => snapshot.set_centre(cell, DigitSet::from_bits(bits)),
        }
    }
    Some(snapshot)
}
