//! A 16x16 is published in `0` to `F` or `A` to `P` more often than in `1` to `G`. Each is read in
//! its own order, so that its first symbol becomes 1.

use super::symbols::Content;
use crate::grid::{Digit, Grid, Shape};
use crate::message;
use crate::message::Message;
use alloc::{string::String, vec::Vec};

const ZERO: Content = Content::Blank('0');

/// The 256 cells in `1` to `G`, or `None` if they are so already.
pub fn in_usual_symbols(cells: &[Content]) -> Result<Option<Vec<Content>>, Message> {
    if cells.iter().any(|cell| matches!(cell, Content::Letter(_))) {
        return from_letters(cells).map(Some);
    }
    if !cells.contains(&ZERO) {
        return Ok(None);
    }
    let has_other_blanks = cells.iter().any(|&it| matches!(it, Content::Blank(_)) && it != ZERO);
    let has_last = cells.iter().any(|cell| cell.digits().contains(Digit::from_index(15)));
    let has_marks = cells.iter().any(|cell| matches!(cell, Content::Marks(_)));
    let repeats = cells.chunks(16).any(|row| row.iter().filter(|&&it| it == ZERO).count() > 1);
    let next = |digit: Digit| Content::Given(Digit::from_index(digit.index() + 1));
    let shifted = |&cell: &Content| match cell {
        ZERO => Content::Given(Digit::from_index(0)),
        Content::Given(digit) | Content::Number(digit) => next(digit),
        other => other,
    };
    let cause = match (has_last || has_marks, repeats) {
        (false, false) => return Ok(Some(cells.iter().map(shifted).collect())),
        _ if !has_other_blanks => return Ok(None),
        (true, _) => {
            message!("read-zero-and-sixteen")
        }
        (_, true) => {
            message!("read-zero-twice")
        }
    };
    Err(cause)
}

/// A puzzle in `0` to `F` that gives no `0` was read as written. This is its solution to match,
/// with `G` for `0`.
pub fn with_zero_last(solution: &Grid) -> Option<Grid> {
    let values = Some(solution.values()).filter(|_| solution.shape() == Shape::SIXTEEN)?;
    Grid::from_values(&values.iter().map(|value| (value + 14) % 16 + 1).collect::<Vec<u8>>())
}

/// By themselves, `A` to `G` were taken for 10 to 16, and `O` for a blank.
fn from_letters(cells: &[Content]) -> Result<Vec<Content>, Message> {
    let letter = |(index, &cell): (usize, &Content)| match cell {
        Content::Blank('o') => Ok(Content::Letter(Digit::from_index(14))),
        Content::Blank(_) | Content::Letter(_) => Ok(cell),
        Content::Given(digit) if digit.index() >= 9 => {
            Ok(Content::Letter(Digit::from_index(digit.index() - 9)))
        }
        _ => Err(message!("read-digit-among-letters", cell = Shape::SIXTEEN.cell_at(index))),
    };
    cells.iter().enumerate().map(letter).collect()
}

/// The text with `1` to `G` in place of `A` to `P`, if it may be written in those.
pub fn from_lettered(text: &str) -> Option<String> {
    let has = |range: core::ops::RangeInclusive<char>| text.contains(|c| range.contains(&c));
    let usual = |symbol| match Content::from_letter(symbol) {
        Some(Content::Letter(digit)) => digit.symbol(),
        _ => symbol,
    };
    (has('A'..='P') != has('a'..='p') && !has('1'..='9')).then(|| text.chars().map(usual).collect())
}

/// Marks the cells that were read from [`from_lettered`]'s text as letters.
pub fn as_letters(cells: &mut [Content]) {
    for cell in cells {
        if let Content::Given(digit) = *cell {
            *cell = Content::Letter(digit);
        }
    }
}
