//! Names for the parts of a grid, and their notation: `5`, `r3c7`, `r3c7=5`.

use crate::message;
use crate::message::{Arg, Message, Say};
use alloc::string::{String, ToString};
use core::{fmt, str::FromStr};
use serde::{Serialize, Serializer};

const MAX_SIDE: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotationError {
    text: String,
    expected: &'static str,
}

impl NotationError {
    pub(super) fn new(text: &str, expected: &'static str) -> Self {
        Self { text: text.to_string(), expected }
    }
}

impl Say for NotationError {
    fn message(&self) -> Message {
        let text = Arg::text(format_args!("{:?}", self.text));
        message!("notation-not-a", text, expected = Arg::name(self.expected))
    }
}

/// Reads a number that counts from 1 as an index that counts from 0.
fn parse_index(text: &str) -> Option<usize> {
    text.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < MAX_SIDE)
}

/// One of the symbols `1`-`9`, `A`-`G`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digit(u8);

impl Digit {
    /// The digit `index + 1`.
    #[inline]
    pub const fn from_index(index: usize) -> Self {
        debug_assert!(index < MAX_SIDE);
        Self(index as u8)
    }

    /// Takes either letter case.
    #[inline]
    pub fn from_symbol(symbol: char) -> Option<Self> {
        Some(Self(symbol.to_digit(17)?.checked_sub(1)? as u8))
    }

    /// Counts from 0.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize % MAX_SIDE
    }

    /// What it counts for in a sum.
    #[inline]
    pub const fn value(self) -> usize {
        self.index() + 1
    }

    #[inline]
    pub const fn symbol(self) -> char {
        b"123456789ABCDEFG"[self.index()] as char
    }
}

impl Serialize for Digit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.symbol().encode_utf8(&mut [0; 4]))
    }
}

impl fmt::Display for Digit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.symbol().fmt(f)
    }
}

impl FromStr for Digit {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let digit = text.parse().ok().and_then(Self::from_symbol);
        digit.ok_or_else(|| NotationError::new(text, "digit"))
    }
}

/// A row and a column, the same at every size. Cells sort in reading order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell(u8);

impl Cell {
    /// The length of an array that `slot` indexes.
    pub const SLOTS: usize = MAX_SIDE * MAX_SIDE;

    /// Both count from 0.
    #[inline]
    pub const fn new(row: usize, column: usize) -> Self {
        debug_assert!(row < MAX_SIDE && column < MAX_SIDE);
        Self((row * MAX_SIDE + column) as u8)
    }

    #[inline]
    pub const fn from_slot(slot: usize) -> Self {
        Self(slot as u8)
    }

    /// `16 * row + column`. For the place in a puzzle line, see `Shape::index_of`.
    #[inline]
    pub const fn slot(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub const fn row(self) -> usize {
        self.slot() / MAX_SIDE
    }

    #[inline]
    pub const fn column(self) -> usize {
        self.slot() % MAX_SIDE
    }

    /// `r3c7`. Explanations write so many that these are made in advance.
    #[inline]
    pub fn name(self) -> &'static str {
        let length = 4 + usize::from(self.row() >= 9) + usize::from(self.column() >= 9);
        &CELL_NAMES[self.slot() * LONGEST_NAME..][..length]
    }

    #[inline]
    pub const fn with(self, digit: Digit) -> Candidate {
        Candidate { cell: self, digit }
    }
}

const LONGEST_NAME: usize = "r16c16".len();

/// By slot, each padded to the longest.
const CELL_NAMES: &str = {
    const BYTES: [u8; Cell::SLOTS * LONGEST_NAME] = {
        let (mut bytes, mut slot) = ([b' '; Cell::SLOTS * LONGEST_NAME], 0);
        while slot < Cell::SLOTS {
            let cell = Cell::from_slot(slot);
            let next = write_line(&mut bytes, slot * LONGEST_NAME, b'r', cell.row() + 1);
            write_line(&mut bytes, next, b'c', cell.column() + 1);
            slot += 1;
        }
        bytes
    };
    match str::from_utf8(&BYTES) {
        Ok(names) => names,
        Err(_) => unreachable!(),
    }
};

/// Writes `r3` or `c12`, and returns where that ends.
const fn write_line(bytes: &mut [u8], start: usize, letter: u8, number: usize) -> usize {
    let last = start + 1 + number / 10;
    (bytes[start], bytes[start + 1]) = (letter, b'1');
    bytes[last] = b'0' + (number % 10) as u8;
    last + 1
}

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Cell {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        text.strip_prefix('r')
            .and_then(|rest| rest.split_once('c'))
            .and_then(|(row, column)| Some(Self::new(parse_index(row)?, parse_index(column)?)))
            .ok_or_else(|| NotationError::new(text, "cell"))
    }
}

/// A digit in a cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Candidate {
    pub cell: Cell,
    pub digit: Digit,
}

impl Serialize for Candidate {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, mut bytes) = (self.cell.name(), [b'='; LONGEST_NAME + 2]);
        bytes[..name.len()].copy_from_slice(name.as_bytes());
        bytes[name.len() + 1] = self.digit.symbol() as u8;
        serializer.serialize_str(str::from_utf8(&bytes[..name.len() + 2]).unwrap_or_default())
    }
}

impl fmt::Display for Candidate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}={}", self.cell, self.digit)
    }
}

impl FromStr for Candidate {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        text.split_once('=')
            .and_then(|(cell, digit)| Some(Cell::with(cell.parse().ok()?, digit.parse().ok()?)))
            .ok_or_else(|| NotationError::new(text, "candidate"))
    }
}

macro_rules! debug_as_display {
    ($($type:ty),+) => {$(
        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )+};
}

debug_as_display!(Digit, Cell, Candidate, super::House, super::DigitSet, super::Grid);
