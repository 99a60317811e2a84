//! What each cell may still hold, for filters to narrow.

use crate::grid::{Cell, CellSet, DigitSet};

/// A filled cell has just its digit.
#[derive(Clone)]
pub struct Options {
    digits: [DigitSet; Cell::SLOTS],
    changed: CellSet,
}

/// No solution is left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeadEnd;

impl Options {
    pub fn new(cells: CellSet, digits: impl Fn(Cell) -> DigitSet) -> Self {
        let mut options = Self { digits: [DigitSet::EMPTY; Cell::SLOTS], changed: CellSet::EMPTY };
        cells.iter().for_each(|cell| options.set(cell, digits(cell)));
        options
    }

    #[inline]
    pub fn get(&self, cell: Cell) -> DigitSet {
        self.digits[cell.slot()]
    }

    /// Counts as no change.
    #[inline]
    pub fn set(&mut self, cell: Cell, digits: DigitSet) {
        self.digits[cell.slot()] = digits;
    }

    /// Takes every other digit from the cell.
    #[inline]
    pub fn keep(&mut self, cell: Cell, digits: DigitSet) -> Result<(), DeadEnd> {
        let kept = self.get(cell) & digits;
        if kept != self.get(cell) {
            if kept.is_empty() {
                return Err(DeadEnd);
            }
            self.set(cell, kept);
            self.changed.insert(cell);
        }
        Ok(())
    }

    #[inline]
    pub fn remove(&mut self, cell: Cell, digits: DigitSet) -> Result<(), DeadEnd> {
        self.keep(cell, DigitSet::from_bits(!digits.bits()))
    }

    /// The cells that have lost a digit since this was last asked.
    #[inline]
    pub fn take_changed(&mut self) -> CellSet {
        core::mem::take(&mut self.changed)
    }

    /// Gives each of `needed` to the one of these cells that can take it, where only one can.
    #[inline]
    pub fn place_hidden_singles(
        &mut self,
        cells: &[Cell],
        needed: DigitSet,
    ) -> Result<(), DeadEnd> {
        let (mut once, mut twice, mut placed) = (0, 0, 0);
        for &cell in cells {
            let digits = self.get(cell).bits();
            twice |= once & digits;
            once |= digits;
            placed |= if digits & digits.wrapping_sub(1) == 0 { digits } else { 0 };
        }
        if needed.bits() & !once != 0 {
            return Err(DeadEnd);
        }
        let hidden = needed - DigitSet::from_bits(twice | placed);
        for &cell in if hidden.is_empty() { &[] } else { cells } {
            let own = self.get(cell) & hidden;
            if !own.is_empty() {
                self.keep(cell, DigitSet::of(own.single().ok_or(DeadEnd)?))?;
            }
        }
        Ok(())
    }
}
