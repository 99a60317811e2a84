//! The candidates of one 9x9 puzzle, in 27 words.
//!
//! A word holds the three cells that lie at the same place in each band, a field to a cell:
//!
//! ```text
//!             stack 0    stack 1    stack 2
//!           +----------+----------+----------+
//!   a band  |  0  1  2 |  3  4  5 |  6  7  8 |     which word holds the cell
//!           |  9 10 11 | 12 13 14 | 15 16 17 |
//!           | 18 19 20 | 21 22 23 | 24 25 26 |
//!           +----------+----------+----------+
//!
//!   a word   .. g987654321 g987654321 g987654321    a bit for each digit
//!                 band 2     band 1     band 0
//! ```
//!
//! So one operation works on nine digits in three bands, and what lies along a row or in a box
//! is in other words at the same bits, with no shuffling. Only columns cross fields. The guard
//! bit `g` is clear in a board: it catches the carry of arithmetic on a field.

pub(super) const WORDS: usize = 27;
pub(super) const FIELD_BITS: u32 = 10;
pub(super) const FIELD: u32 = 0x1ff;
/// The lowest bit of each field.
pub(super) const ONES: u32 = 1 | 1 << FIELD_BITS | 1 << (2 * FIELD_BITS);
pub(super) const DIGITS: u32 = ONES * FIELD;
pub(super) const GUARDS: u32 = ONES << 9;

/// Padded with zeros to whole vectors.
#[derive(Clone, Copy)]

pub(super) struct Board(pub(super) [u32; 32]);

impl Board {
    pub(super) const BLANK: Self = Self([0; _]);

    /// From numbers in reading order, with 0 for a blank.
    #[inline(always)]
    pub(super) fn new(values: &[u8; 81]) -> Self {
        let mut words = [0; 32];
        for (index, word) in words[..WORDS].iter_mut().enumerate() {
            for band in 0..3 {
                let value = values[band * WORDS + index];
                let field = if value == 0 { FIELD } else { (1 << (value % 16)) >> 1 };
                *word |= field << (band as u32 * FIELD_BITS);
            }
        }
        Self(words)
    }

    /// The digits of a board that has one left in each cell.
    #[inline(always)]
    pub(super) fn values(&self) -> [u8; 81] {
        let mut values = [0; 81];
        for band in 0..3 {
            for index in 0..WORDS {
                // A float's exponent is the one logarithm that every vector unit can take.
                let field = self.0[index] >> (band as u32 * FIELD_BITS) & FIELD;
                values[band * WORDS + index] =
                    (((field as i32 as f32).to_bits() >> 23) - 126) as u8;
            }
        }
        values
    }

    /// The word of a cell, which counts in reading order, and the lowest bit of its field.
    #[inline(always)]
    pub(super) fn locate(cell: usize) -> (usize, u32) {
        (cell % WORDS, (cell / WORDS) as u32 * FIELD_BITS)
    }
}
