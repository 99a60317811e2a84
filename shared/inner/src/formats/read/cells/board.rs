//! A puzzle's worth of cells.

use super::content::{Content, Content::*, EMPTY, NOT_A_NUMBER};
use crate::formats::read::prelude::*;

/// The line that big files are made of: 81 digits and dots.
#[inline]
pub fn plain_line(line: &[u8]) -> Option<Grid> {
    let line: &[u8; 81] = line.try_into().ok()?;
    Grid::from_values(&line.map(|byte| if byte == b'.' { 0 } else { byte.wrapping_sub(b'0') }))
}

/// A puzzle with one character to a cell.
pub fn puzzle_line(line: &str) -> Found<Grid> {
    if let Some(puzzle) = plain_line(line.as_bytes()) {
        return Ok(puzzle);
    }
    let length = line.chars().count();
    let shape = Shape::from_cell_count(length).ok_or(LineError::Length(length))?;
    let content = |(cell, symbol)| {
        let content = Content::from_symbol(symbol).or_else(|| Content::from_letter(symbol));
        content.filter(|read| read.fits(shape)).ok_or(LineError::Symbol { symbol, cell, shape })
    };
    let cells = shape.cells().iter().zip(line.chars()).map(content);
    Ok(*assemble(cells.collect::<Result<_, _>>()?)?.givens())
}

/// A puzzle from all its cells, in reading order.
pub fn assemble(mut cells: Vec<Content>) -> Found<Snapshot> {
    let shape = Shape::from_cell_count(cells.len()).ok_or(LineError::Length(cells.len()))?;
    if shape == Shape::SIXTEEN {
        to_usual_symbols(&mut cells)?;
    }
    if let Some(at) = cells.iter().position(|content| !content.fits(shape)) {
        let symbol = match cells[at] {
            Number(digit) => digit.value().to_string(),
            Letter(digit) => char::from(b'A' + digit.index() as u8).into(),
            content => content.digits().to_string(),
        };
        let (symbol, cell) = (Arg::text(format_args!("'{symbol}'")), shape.cell_at(at));
        return Err(message!("notation-symbol", symbol, cell, shape));
    }
    check_blanks(shape, &cells)?;
    let (has_marks, mut givens) = (cells.iter().any(is_marks), Grid::empty(shape));
    for (cell, content) in shape.cells().iter().zip(&mut cells) {
        let as_marks = |n: Digit| has_marks.then(|| n.value().to_string().parse().ok())?;
        match *content {
            Number(number) if let Some(marks) = as_marks(number) => *content = Marks(marks),
            Given(digit) | Number(digit) | Letter(digit) => givens.set(cell, Some(digit)),
            _ => {}
        }
    }
    let mut snapshot = Snapshot::classic(givens);
    for (cell, content) in shape.cells().iter().zip(cells) {
        match content {
            Placed(digit) => snapshot.place(cell.with(digit)),
            Marks(marks) => snapshot.set_centre(cell, marks),
            _ => {}
        }
    }
    Ok(snapshot)
}

fn is_marks(content: &Content) -> bool {
    matches!(content, Marks(_))
}

/// Refuses the slips of typing that would otherwise pass as blanks or as marks.
fn check_blanks(shape: Shape, cells: &[Content]) -> Found<()> {
    let blanks = || cells.iter().filter(|content| content.is_blank());
    let signs = || (0..cells.len()).filter(|&at| cells[at].is_blank() && cells[at] != EMPTY);
    let count = |&at: &usize| blanks().filter(|&&sign| sign == cells[at]).count();
    let is_mixed = signs().zip(signs().skip(1)).any(|(at, next)| cells[at] != cells[next]);
    let is_slip = is_mixed && !signs().all(|at| matches!(cells[at], Blank('.' | '0')));
    if let Some(rare) = is_slip.then(|| signs().min_by_key(count)).flatten() {
        let usual = signs().filter(|&at| cells[at] != cells[rare]).max_by_key(count);
        let name = |at: usize| match cells[at] {
            Blank(sign) if sign != NOT_A_NUMBER => Arg::text(format_args!("{sign:?}")),
            _ => Arg::text("NaN"),
        };
        let (cell, rare, usual) = (shape.cell_at(rare), name(rare), usual.map(name));
        return Err(message!("read-two-blanks", rare, cell, usual));
    }
    let are_few = |_: &usize| cells.iter().copied().filter(is_marks).count() < blanks().count();
    let Some(at) = cells.iter().position(is_marks).filter(are_few) else { return Ok(()) };
    let digits = Arg::text(cells[at].digits());
    Err(message!("read-several-digits", digits, cell = shape.cell_at(at)))
}

/// A 16x16 is published in `0` to `F` or `A` to `P` more often than in `1` to `G`. Each is read in
/// its own order, so that its first symbol becomes 1.
fn to_usual_symbols(cells: &mut [Content]) -> Found<()> {
    let has_letters = cells.iter().any(|content| matches!(content, Letter(_)));
    let counts_from_zero = !has_letters && cells.contains(&Blank('0')) && is_zero_a_digit(cells)?;
    for (cell, content) in Shape::SIXTEEN.cells().iter().zip(cells) {
        *content = Given(Digit::from_index(match *content {
            Blank('0') if counts_from_zero => 0,
            Given(digit) | Number(digit) if counts_from_zero => digit.index() + 1,
            _ if !has_letters => continue,
            // By themselves, `A` to `G` were taken for 10 to 16, and `O` for a blank.
            Blank('o') => 14,
            Given(digit) if digit.index() >= 9 => digit.index() - 9,
            Blank(_) | Letter(_) => continue,
            _ => return Err(message!("read-digit-among-letters", cell)),
        }));
    }
    Ok(())
}

fn is_zero_a_digit(cells: &[Content]) -> Found<bool> {
    let zeros = |cells: &[Content]| cells.iter().filter(|&&cell| cell == Blank('0')).count();
    let has_other_blanks = cells.iter().filter(|cell| cell.is_blank()).count() > zeros(cells);
    let is_high = |cell: &Content| is_marks(cell) || cell.digits().contains(Digit::from_index(15));
    match (cells.iter().any(is_high), cells.chunks(16).any(|row| zeros(row) > 1)) {
        (false, false) => Ok(true),
        _ if !has_other_blanks => Ok(false),
        (true, _) => Err(message!("read-zero-and-sixteen")),
        (_, true) => Err(message!("read-zero-twice")),
    }
}

/// The solution to match a puzzle in `0` to `F` that gives no `0`, and so was read as written.
pub fn with_zero_last(solution: &Grid) -> Option<Grid> {
    let values = Some(solution.values()).filter(|_| solution.shape() == Shape::SIXTEEN)?;
    Grid::from_values(&values.iter().map(|value| (value + 14) % 16 + 1).collect::<Vec<u8>>())
}
