//! The size of a grid. Which of its cells share a house is for `puzzle::Rules` to say.

use super::{Cell, CellSet, DigitSet};
use crate::message;
use crate::message::{Message, Say};
use core::fmt;
use serde::de::{Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize};

/// A square of 4 to 16 cells a side. Stored as its side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(into = "usize")]
pub struct Shape(u8);

impl Shape {
    pub const FOUR: Self = Self(4);
    pub const SIX: Self = Self(6);
    pub const EIGHT: Self = Self(8);
    pub const NINE: Self = Self(9);
    pub const TWELVE: Self = Self(12);
    pub const SIXTEEN: Self = Self(16);
    /// The sizes of a classic puzzle. A jigsaw may have those between too.
    pub const CLASSIC: [Self; 6] =
        [Self::FOUR, Self::SIX, Self::EIGHT, Self::NINE, Self::TWELVE, Self::SIXTEEN];

    /// The classic size with this side.
    #[inline]
    pub fn from_side(side: usize) -> Option<Self> {
        Self::CLASSIC.into_iter().find(|shape| shape.side() == side)
    }

    /// The classic size with this many cells.
    #[inline]
    pub fn from_cell_count(count: usize) -> Option<Self> {
        Self::CLASSIC.into_iter().find(|shape| shape.cell_count() == count)
    }

    /// Of the usual box, which is as square as can be, and no taller than it is wide.
    #[inline]
    pub const fn box_height(self) -> usize {
        [1, 1, 1, 1, 2, 1, 2, 1, 2, 3, 2, 1, 3, 1, 2, 3, 4][self.side()]
    }

    #[inline]
    pub const fn box_width(self) -> usize {
        self.side() / self.box_height()
    }

    /// The columns and rows in which a cell's candidates are laid out.
    pub const fn keypad(self) -> (usize, usize) {
        let across = (self.side() - 1).isqrt() + 1;
        (across, self.side().div_ceil(across))
    }

    #[inline]
    pub const fn side(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub const fn cell_count(self) -> usize {
        self.side() * self.side()
    }

    /// What the digits of a house add up to.
    pub const fn house_total(self) -> usize {
        self.side() * (self.side() + 1) / 2
    }

    #[inline]
    pub const fn digits(self) -> DigitSet {
        DigitSet::from_bits(u16::MAX >> (16 - self.side()))
    }

    #[inline]
    pub fn cells(self) -> CellSet {
        static SQUARES: [CellSet; 17] = {
            let (mut squares, mut side) = ([CellSet::EMPTY; 17], 1);
            while side <= 16 {
                let mut index = 0;
                while index < side * side {
                    squares[side].insert(Cell::new(index / side, index % side));
                    index += 1;
                }
                side += 1;
            }
            squares
        };
        SQUARES[self.side()]
    }

    /// The cell at a place in a puzzle line.
    #[inline]
    pub const fn cell_at(self, index: usize) -> Cell {
        Cell::new(index / self.side(), index % self.side())
    }

    /// A cell's place in a puzzle line.
    #[inline]
    pub const fn index_of(self, cell: Cell) -> usize {
        cell.row() * self.side() + cell.column()
    }

    /// The cell that lies so many rows down and columns to the right, if the grid has it.
    #[inline]
    pub fn step(self, cell: Cell, [down, right]: [isize; 2]) -> Option<Cell> {
        let moved = |line: usize, by| line.checked_add_signed(by).filter(|&it| it < self.side());
        Some(Cell::new(moved(cell.row(), down)?, moved(cell.column(), right)?))
    }

    /// The cells that share an edge with this one.
    #[inline]
    pub fn neighbours(self, cell: Cell) -> CellSet {
        [[-1, 0], [0, -1], [0, 1], [1, 0]]
            .into_iter()
            .filter_map(|by| self.step(cell, by))
            .collect()
    }

    /// Cuts the grid into the pieces that `is_joined` makes of neighbours, in reading order.
    pub fn pieces(self, is_joined: impl Fn(Cell, Cell) -> bool) -> impl Iterator<Item = CellSet> {
        let mut left = self.cells();
        core::iter::from_fn(move || {
            let (before, mut edge) = (left, CellSet::of(left.first()?));
            while let Some(cell) = edge.first() {
                left.remove(cell);
                edge |= self.neighbours(cell).iter().filter(|&it| is_joined(cell, it)).collect();
                edge &= left;
            }
            Some(before - left)
        })
    }

    /// The cells that have each label, in reading order of their first cells.
    pub fn groups<T: PartialEq>(self, label: impl Fn(Cell) -> T) -> impl Iterator<Item = CellSet> {
        let mut left = self.cells();
        core::iter::from_fn(move || {
            let first = label(left.first()?);
            let group: CellSet = left.iter().filter(|&cell| label(cell) == first).collect();
            left -= group;
            Some(group)
        })
    }
}

impl Default for Shape {
    fn default() -> Self {
        Self::NINE
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{0}x{0}", self.side())
    }
}

impl From<Shape> for usize {
    fn from(shape: Shape) -> usize {
        shape.side()
    }
}

impl TryFrom<usize> for Shape {
    type Error = SizeError;

    fn try_from(side: usize) -> Result<Self, SizeError> {
        if (4..=16).contains(&side) { Ok(Self(side as u8)) } else { Err(SizeError) }
    }
}

impl<'de> Deserialize<'de> for Shape {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let side = usize::deserialize(deserializer)?;
        Self::try_from(side)
            .map_err(|_| Error::invalid_value(Unexpected::Unsigned(side as u64), &"4..=16"))
    }
}

/// No grid has that side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SizeError;

impl Say for SizeError {
    fn message(&self) -> Message {
        message!("notation-size")
    }
}

impl From<SizeError> for Message {
    fn from(error: SizeError) -> Self {
        error.message()
    }
}
