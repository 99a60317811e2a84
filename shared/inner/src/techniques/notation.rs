//! What is written alike in every language.

use crate::grid::{CellSet, DigitSet};
use crate::message::Arg;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

/// `r1c234` or `r46c5`, where the cells share a line and their numbers have one figure.
pub(super) fn compact(cells: CellSet) -> String {
    let rows = DigitSet::from_bits(cells.iter().fold(0, |rows, cell| rows | 1 << cell.row()));
    let columns =
        DigitSet::from_bits(cells.iter().fold(0, |columns, cell| columns | 1 << cell.column()));
    if rows.len() * columns.len() == cells.len() && (rows | columns).bits() < 1 << 9 {
        format!("r{rows}c{columns}")
    } else {
        Vec::from_iter(cells.iter().map(|cell| cell.to_string())).join(",")
    }
}

/// `1+4+8`.
pub(super) fn added(terms: impl IntoIterator<Item = usize>) -> Arg {
    Arg::Text(Vec::from_iter(terms.into_iter().map(|term| term.to_string())).join("+"))
}

/// The name of a set or a case: A for the first.
pub(super) fn letter(index: usize) -> Arg {
    Arg::text(char::from(b'A' + (index % 26) as u8))
}
