//! What is written alike in every language.

use crate::grid::{Cell, CellSet, Digit, DigitSet};
use crate::message::Arg;
use alloc::{string::String, vec::Vec};
use core::fmt::Write;

/// `r1c234` or `r46c5`, where the cells share a line and their numbers have one figure.
pub(super) fn compact(cells: CellSet) -> String {
    let rows = DigitSet::from_bits(cells.iter().fold(0, |rows, cell| rows | 1 << cell.row()));
    let columns =
        DigitSet::from_bits(cells.iter().fold(0, |columns, cell| columns | 1 << cell.column()));
    if rows.len() * columns.len() == cells.len() && (rows | columns).bits() < 1 << 9 {
        let line = |letter, numbers: DigitSet| {
            [letter].into_iter().chain(numbers.iter().map(Digit::symbol))
        };
        let mut text = String::with_capacity(16);
        text.extend(line('r', rows).chain(line('c', columns)));
        text
    } else {
        Vec::from_iter(cells.iter().map(Cell::name)).join(",")
    }
}

/// `1+4+8`.
pub(super) fn added(terms: impl IntoIterator<Item = usize>) -> Arg {
    let mut text = String::with_capacity(16);
    for term in terms {
        text += if text.is_empty() { "" } else { "+" };
        // Writing to a `String` cannot fail.
        let _ = write!(text, "{term}");
    }
    Arg::Text(text)
}

/// The name of a set or a case: A for the first.
pub(super) fn letter(index: usize) -> Arg {
    Arg::text(char::from(b'A' + (index % 26) as u8))
}
