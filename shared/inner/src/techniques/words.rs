//! Phrases that every technique's sentences share.

use crate::grid::{CellSet, DigitSet, House};
use crate::puzzle::Rules;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

pub(crate) use crate::words::{added, and, or};

/// Small numbers are spelt out, so that they are not taken for digits of the grid.
pub(crate) fn number(count: usize) -> String {
    let names = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    names.get(count).map_or_else(|| count.to_string(), |&name| name.into())
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

/// `rows 2 and 5`, or `box 1, row 4 and row 7`.
pub(crate) fn houses(houses: &[House]) -> String {
    let mut houses = houses.to_vec();
    houses.sort_unstable();
    match houses[..] {
        [first, .., last] if first.nouns() == last.nouns() => match first.number() {
            Some(_) => {
                format!("{} {}", first.nouns()[1], and(houses.iter().filter_map(|it| it.number())))
            }
            None => "both diagonals".into(),
        },
        _ => and(houses),
    }
}

/// A sentence to follow one that says that `cells` see `others`, if that takes more than their homes.
pub(crate) fn far_rules(rules: &Rules, cells: CellSet, others: CellSet) -> String {
    let names = rules.names_of_far_rules(cells, others); // BRIDGE
    match &Vec::from_iter(names.iter().map(|name| ::words::english().text(name)))[..] {
        [] => String::new(),
        names => format!(" This counts {}.", and(names)),
    }
}

/// `r1c234` or `r46c5`, where the cells share a line and their numbers have one figure.
pub(crate) fn compact(cells: CellSet) -> String {
    let rows: DigitSet =
        DigitSet::from_bits(cells.iter().fold(0, |rows, cell| rows | 1 << cell.row()));
    let columns =
        DigitSet::from_bits(cells.iter().fold(0, |columns, cell| columns | 1 << cell.column()));
    if rows.len() * columns.len() == cells.len() && (rows | columns).bits() < 1 << 9 {
        format!("r{rows}c{columns}")
    } else {
        cells.iter().map(|cell| format!("{cell}")).collect::<Vec<_>>().join(",")
    }
}

/// The name of a set or a case: A for the first.
pub(crate) fn letter(index: usize) -> char {
    char::from(b'A' + (index % 26) as u8)
}
