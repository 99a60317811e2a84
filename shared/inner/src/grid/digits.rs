//! A grid of digits and blanks, and its one-line notation.

use super::{Candidate, Cell, CellSet, Digit, House, Shape};
use alloc::string::String;
use core::{fmt, str::FromStr};
use serde::{Deserialize, Serialize};

/// A puzzle, a solution or anything between. Its digits may clash.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Grid {
    shape: Shape,
    /// In reading order; 0 is a blank.
    values: [u8; Cell::SLOTS],
}

/// One digit twice in a house.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{digit} appears twice in {house}, at {} and {}", cells[0], cells[1])]
pub struct Clash {
    pub digit: Digit,
    pub house: House,
    pub cells: [Cell; 2],
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LineError {
    #[error("found {0} cells, but a puzzle has 16, 36, 81 or 256")]
    Length(usize),
    #[error("{symbol:?} at {cell} is not a digit of a {shape} puzzle")]
    Symbol { symbol: char, cell: Cell, shape: Shape },
}

impl Grid {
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

    pub fn filled(&self) -> CellSet {
        self.entries().map(|entry| entry.cell).collect()
    }

    pub fn clue_count(&self) -> usize {
        self.values().iter().filter(|&&value| value != 0).count()
    }

    /// The clash whose second cell comes first in reading order.
    pub fn first_clash(&self) -> Option<Clash> {
        let mut seen = [0u16; House::SLOTS];
        for Candidate { cell, digit } in self.entries() {
            let [in_box, in_row, in_column] = self.shape.houses_of(cell);
            for house in [in_row, in_column, in_box] {
                if seen[house.slot()] >> digit.index() & 1 == 1 {
                    let mut others = self.shape.cells_of(house).iter();
                    let earlier = others.find(|&other| self.get(other) == Some(digit))?;
                    return Some(Clash { digit, house, cells: [earlier, cell] });
                }
                seen[house.slot()] |= 1 << digit.index();
            }
        }
        None
    }

    /// Whether this grid is full, free of clashes, and keeps the puzzle's givens.
    pub fn solves(&self, puzzle: &Grid) -> bool {
        let mut pairs = self.values().iter().zip(puzzle.values());
        self.shape == puzzle.shape
            && pairs.all(|(&value, &given)| value != 0 && (given == 0 || given == value))
            && self.first_clash().is_none()
    }
}

/// One line of symbols, with `.` for a blank.
impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let symbol = |&value: &u8| char::from(b".123456789ABCDEFG"[usize::from(value)]);
        f.write_str(&self.values().iter().map(symbol).collect::<String>())
    }
}

/// Reads exactly one line of symbols, with `.` or `0` for a blank. People's files go to `formats`.
impl FromStr for Grid {
    type Err = LineError;

    fn from_str(line: &str) -> Result<Self, LineError> {
        let length = line.chars().count();
        let shape = Shape::from_cell_count(length).ok_or(LineError::Length(length))?;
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
