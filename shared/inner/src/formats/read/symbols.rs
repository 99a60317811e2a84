//! What one cell may say, and a puzzle's worth of cells.

use super::alphabets::in_usual_symbols;
use crate::formats::Snapshot;
use crate::grid::{Digit, DigitSet, Grid, LineError, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::Puzzle;
use crate::solve::{Verdict, solve};
use alloc::string::ToString;
use alloc::vec::Vec;

/// The sign of a cell that has nothing in it at all.
pub const EMPTY: char = ' ';
/// The sign for R's and NumPy's missing values, which among other blanks are a fault.
const NOT_A_NUMBER: char = 'N';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Blank(char),
    Given(Digit),
    Placed(Digit),
    Marks(DigitSet),
    /// 10 to 16 in a 16x16: a digit, unless the grid turns out to hold marks.
    Number(Digit),
    /// Of a 16x16 that is written `A` to `P`.
    Letter(Digit),
}

pub fn is_blank(symbol: char) -> bool {
    matches!(symbol, '.' | '0' | '_' | '-' | '*' | '?' | 'x' | 'X' | 'o' | 'O')
}

/// Whether it is likelier to be a cell than part of a word.
pub fn is_cell(symbol: char) -> bool {
    symbol.is_ascii_digit() || is_blank(symbol) && !matches!(symbol, 'o' | 'O')
}

impl Content {
    pub fn from_symbol(symbol: char) -> Option<Self> {
        let blank = is_blank(symbol).then_some(Self::Blank(symbol.to_ascii_lowercase()));
        blank.or_else(|| Digit::from_symbol(symbol).map(Self::Given))
    }

    /// A letter from `A` to `P`.
    pub fn from_letter(letter: char) -> Option<Self> {
        let index = letter.to_digit(26)?.checked_sub(10)?;
        Some(Self::Letter(Digit::from_index(index as usize)))
    }

    /// A cell that stands apart from its neighbours, and so may take more than one character.
    pub fn from_word(word: &str) -> Option<Self> {
        let number = |tens: u8, units: u8| usize::from((tens - b'0') * 10 + units - b'0');
        match *word.strip_suffix(".0").filter(|n| !n.is_empty()).unwrap_or(word).as_bytes() {
            [] => Some(Self::Blank(EMPTY)),
            [symbol] => Self::from_symbol(symbol.into()),
            [b'-', b'1'] | [b'0', b'0'] => Some(Self::Blank('0')),
            [sign @ (b'.' | b'_'), same] if sign == same => Some(Self::Blank(sign.into())),
            [b'-', b'-'] => Some(Self::Blank('-')),
            [b'0', digit @ b'1'..=b'9'] => Self::from_symbol(digit.into()),
            [b'1', units @ b'0'..=b'6'] => {
                Some(Self::Number(Digit::from_index(number(b'1', units) - 1)))
            }
            _ if matches!(word, "NA" | "NaN" | "nan") => Some(Self::Blank(NOT_A_NUMBER)),
            _ => matches!(word, "null" | "None" | "nil").then_some(Self::Blank(EMPTY)),
        }
    }

    pub fn digits(self) -> DigitSet {
        match self {
            Self::Blank(_) => DigitSet::EMPTY,
            Self::Given(digit)
            | Self::Placed(digit)
            | Self::Number(digit)
            | Self::Letter(digit) => DigitSet::of(digit),
            Self::Marks(digits) => digits,
        }
    }

    pub fn fits(self, shape: Shape) -> bool {
        self.digits().is_subset_of(shape.digits())
            && (shape == Shape::SIXTEEN || !matches!(self, Self::Letter(_)))
    }
}

/// The line that big files are made of: 81 digits and dots.
#[inline]
pub fn plain_line(line: &[u8]) -> Option<Grid> {
    let line: &[u8; 81] = line.try_into().ok()?;
    let mut values = [0; 81];
    for (value, &byte) in values.iter_mut().zip(line) {
        *value = if byte == b'.' { 0 } else { byte.wrapping_sub(b'0') };
    }
    Grid::from_values(&values)
}

/// A puzzle with one character to a cell.
pub fn puzzle_line(line: &str) -> Result<Grid, Message> {
    if let Some(puzzle) = plain_line(line.as_bytes()) {
        return Ok(puzzle);
    }
    let length = line.chars().count();
    let shape = Shape::from_cell_count(length).ok_or(LineError::Length(length))?;
    let content = |(cell, symbol)| {
        let content = Content::from_symbol(symbol).or_else(|| Content::from_letter(symbol));
        let content = content.filter(|content| content.fits(shape));
        content.ok_or(LineError::Symbol { symbol, cell, shape })
    };
    let cells = shape.cells().iter().zip(line.chars()).map(content);
    Ok(*assemble(&cells.collect::<Result<Vec<_>, _>>()?)?.givens())
}

/// A puzzle from all its cells, in reading order.
pub fn assemble(cells: &[Content]) -> Result<Snapshot, Message> {
    let shape = Shape::from_cell_count(cells.len());
    let shape = shape.ok_or(LineError::Length(cells.len()))?;
    let relabelled = if shape == Shape::SIXTEEN { in_usual_symbols(cells)? } else { None };
    let cells = relabelled.as_deref().unwrap_or(cells);
    let in_order = || shape.cells().iter().zip(cells.iter().copied());
    if let Some((cell, content)) = in_order().find(|(_, content)| !content.fits(shape)) {
        let symbol = match content {
            Content::Number(digit) => (digit.index() + 1).to_string(),
            Content::Letter(digit) => char::from(b'A' + digit.index() as u8).into(),
            _ => content.digits().to_string(),
        };
        return Err(message!(
            "notation-symbol",
            symbol = Arg::text(format_args!("'{symbol}'")),
            cell,
            shape
        ));
    }
    check_blanks(shape, cells)?;

    let has_marks = cells.iter().any(|content| matches!(content, Content::Marks(_)));
    let as_marks = |number: Digit| (number.index() + 1).to_string().parse::<DigitSet>();
    let resolved = in_order().map(|(cell, content)| match content {
        Content::Letter(digit) => (cell, Content::Given(digit)),
        Content::Number(number) => match as_marks(number) {
            Ok(marks) if has_marks => (cell, Content::Marks(marks)),
            _ => (cell, Content::Given(number)),
        },
        _ => (cell, content),
    });
    let (resolved, mut puzzle) = (resolved.collect::<Vec<_>>(), Grid::empty(shape));
    for &(cell, content) in &resolved {
        if let Content::Given(digit) = content {
            puzzle.set(cell, Some(digit));
        }
    }
    let mut snapshot = Snapshot::new(&Puzzle::classic(puzzle));
    for (cell, content) in resolved {
        match content {
            Content::Placed(digit) => snapshot.place(cell.with(digit)),
            Content::Marks(marks) => snapshot.set_centre(cell, marks),
            _ => {}
        }
    }
    Ok(snapshot)
}

/// A grid of candidates that comes with no givens of its own is a player's position, unless its
/// single digits leave several solutions. Its candidates are then the clues, if they settle it or
/// if the single digits are too few for any classic puzzle.
pub fn with_marks_as_clues(snapshot: Snapshot) -> Snapshot {
    let (givens, side) = (*snapshot.givens(), snapshot.shape().side());
    let open = givens.shape().cells() - givens.filled();
    let is_bare = snapshot.marked_cells() == open && snapshot.placed().clue_count() == 0;
    if !is_bare
        || snapshot.position().removed().is_empty()
        || !matches!(solve(snapshot.puzzle()), Verdict::Multiple(..))
    {
        return snapshot;
    }
    let mut rules = snapshot.puzzle().rules().to_builder();
    open.iter().for_each(|cell| rules.allowed[cell.slot()] = snapshot.centre(cell));
    let is_meant =
        |puzzle: &Puzzle| givens.clue_count() < 2 * side - 1 || solve(puzzle).unique().is_some();
    let puzzle = rules.build().ok().map(|rules| Puzzle::new(rules, givens)).filter(is_meant);
    puzzle.map_or(snapshot, |puzzle| Snapshot::new(&puzzle))
}

/// Refuses the slips of typing that would otherwise pass as blanks or as marks.
fn check_blanks(shape: Shape, cells: &[Content]) -> Result<(), Message> {
    let count = |content| cells.iter().filter(|&&other| other == content).count();
    let place = |content| shape.cell_at(cells.iter().position(|&c| c == content).unwrap_or(0));
    let mut signs: Vec<char> = Vec::new();
    for &content in cells {
        match content {
            Content::Blank(sign) if sign != EMPTY && !signs.contains(&sign) => signs.push(sign),
            _ => {}
        }
    }
    signs.sort_by_key(|&sign| count(Content::Blank(sign)));
    if let [rare, .., usual] = signs[..]
        && !signs.iter().all(|sign| matches!(sign, '.' | '0'))
    {
        let cell = place(Content::Blank(rare));
        let [rare, usual] = [rare, usual].map(|sign| {
            if sign == NOT_A_NUMBER {
                Arg::text("NaN")
            } else {
                Arg::text(format_args!("{sign:?}"))
            }
        });
        return Err(message!("read-two-blanks", rare, cell, usual));
    }
    let mut marked = cells.iter().filter(|content| matches!(content, Content::Marks(_)));
    let blanks = cells.iter().filter(|content| matches!(content, Content::Blank(_))).count();
    if marked.clone().count() < blanks
        && let Some(&first) = marked.next()
    {
        return Err(message!(
            "read-several-digits",
            digits = Arg::text(first.digits()),
            cell = place(first)
        ));
    }
    Ok(())
}
