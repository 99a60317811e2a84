//! A grid of digits and blanks, and its one-line notation.

use super::{Candidate, Cell, CellSet, Digit, Shape};
use crate::message;
use crate::message::{Arg, Message, Say};
use core::{fmt, str::FromStr};

/// Givens, a solution or anything between. It knows no rules.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Grid {
    shape: Shape,
    /// In reading order; 0 is a blank.
    values: [u8; Cell::SLOTS],
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LineError {
    Length(usize),
    Symbol { symbol: char, cell: Cell, shape: Shape },
}

impl Say for LineError {
    fn message(&self) -> Message {
        match *self {
            Self::Length(count) => message!("notation-length", count),
            Self::Symbol { symbol, cell, shape } => {
                message!(
                    "notation-symbol",
                    symbol = Arg::text(format_args!("{symbol:?}")),
                    cell,
                    shape
                )
            }
        }
    }
}

impl From<LineError> for Message {
    fn from(error: LineError) -> Self {
        error.message()
    }
}

impl Grid {
    #[inline]
    pub const fn empty(shape: Shape) -> Self {
        Self { shape, values: [0; Cell::SLOTS] }
    }

    /// From numbers in reading order, with 0 for a blank. `None` if they fit no shape.
    #[inline]
    pub fn from_values(values: &[u8]) -> Option<Self> {
        let mut grid = Self::empty(Shape::from_cell_count(values.len())?);
        grid.values[..values.len()].copy_from_slice(values);
        let highest = values.iter().fold(0, |highest, &value| value.max(highest));
        (usize::from(highest) <= grid.shape.side()).then_some(grid)
    }

    /// Numbers in reading order, with 0 for a blank.
    #[inline]
    pub fn values(&self) -> &[u8] {
        &self.values[..self.shape.cell_count()]
    }

    #[inline]
    pub const fn shape(&self) -> Shape {
        self.shape
    }

    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Digit> {
        let value = self.values[self.shape.index_of(cell) % Cell::SLOTS];
        value.checked_sub(1).map(|index| Digit::from_index(index.into()))
    }

    #[inline]
    pub fn set(&mut self, cell: Cell, digit: Option<Digit>) {
        debug_assert!(self.shape.cells().contains(cell));
        let value = digit.map_or(0, |digit| digit.index() as u8 + 1);
        self.values[self.shape.index_of(cell) % Cell::SLOTS] = value;
    }

    /// Each filled cell with its digit, in reading order.
    pub fn entries(&self) -> impl Iterator<Item = Candidate> + Clone {
        self.shape.cells().iter().filter_map(|cell| Some(cell.with(self.get(cell)?)))
    }

    #[inline]
    pub fn cells_with(&self, digit: Digit) -> CellSet {
        let indices = self.values().iter().enumerate();
        let same = indices.filter(|&(_, &value)| usize::from(value) == digit.index() + 1);
        same.map(|(index, _)| self.shape.cell_at(index)).collect()
    }

    #[inline]
    pub fn filled(&self) -> CellSet {
        self.entries().map(|entry| entry.cell).collect()
    }

    #[inline]
    pub fn clue_count(&self) -> usize {
        self.values().iter().filter(|&&value| value != 0).count()
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        !self.values().contains(&0)
    }

    /// Whether it has every digit of an earlier grid.
    #[inline]
    pub fn keeps(&self, earlier: &Grid) -> bool {
        let mut pairs = self.values().iter().zip(earlier.values());
        self.shape == earlier.shape && pairs.all(|(&value, &old)| old == 0 || old == value)
    }
}

/// One line of symbols, with `.` for a blank.
impl Grid {
    /// Its line, in ASCII.
    #[inline]
    pub fn symbols(&self) -> impl Iterator<Item = u8> {
        // Sums rather than branches, so that it compiles to vector instructions.
        self.values().iter().map(|&value| {
            b'0' + value + u8::from(value > 9) * (b'A' - b'0' - 10)
                - u8::from(value == 0) * (b'0' - b'.')
        })
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut line = [0; Cell::SLOTS];
        line.iter_mut().zip(self.symbols()).for_each(|(byte, symbol)| *byte = symbol);
        f.write_str(str::from_utf8(&line[..self.values().len()]).map_err(|_| fmt::Error)?)
    }
}

/// Reads exactly one line of symbols, with `.` or `0` for a blank. People's files go to `formats`.
impl FromStr for Grid {
    type Err = LineError;

    fn from_str(line: &str) -> Result<Self, LineError> {
        let length = line.chars().count();
        let shape = Shape::try_from(length.isqrt()).ok().filter(|it| it.cell_count() == length);
        let shape = shape.ok_or(LineError::Length(length))?;
        let mut grid = Self::empty(shape);
        for (cell, symbol) in shape.cells().iter().zip(line.chars()) {
            match Digit::from_symbol(symbol) {
                Some(digit) if shape.digits().contains(digit) => grid.set(cell, Some(digit)),
                _ if matches!(symbol, '.' | '0') => {}
                _ => return Err(LineError::Symbol { symbol, cell, shape }),
            }
        }
        Ok(grid)
    }
}
