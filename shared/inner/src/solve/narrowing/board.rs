//! The candidates of as many branches as a vector has lanes.
//!
//! All that works on a board is inlined, so that it is compiled for the instructions in use.

use crate::grid::Cell;
use core::ops::{Index, IndexMut};
use fearless_simd::prelude::*;

/// A set of digits in each lane, or a small number. Arithmetic wraps.
pub(super) type Digits<S> = <S as Simd>::u16s;
/// A yes or no for each lane.
pub(super) type Mask<S> = <S as Simd>::mask16s;

pub(super) struct Board<S: Simd> {
    pub side: usize,
    pub none: Digits<S>,
    pub all: Digits<S>,
    cells: [Digits<S>; Cell::SLOTS],
}

impl<S: Simd> Board<S> {
    #[inline(always)]
    pub fn new(simd: S, side: usize) -> Self {
        let none = Digits::<S>::splat(simd, 0);
        Self { side, none, all: none | u16::MAX >> (16 - side), cells: [none; _] }
    }

    #[inline(always)]
    pub fn no_lanes(simd: S) -> Mask<S> {
        Digits::<S>::splat(simd, 0).simd_eq(1)
    }

    #[inline(always)]
    pub fn splat(&self, bits: u16) -> Digits<S> {
        self.none | bits
    }

    #[inline(always)]
    pub fn is_empty(&self, digits: Digits<S>) -> Mask<S> {
        digits.simd_eq(self.none)
    }

    /// The digit of a set that has just one, and else none.
    #[inline(always)]
    pub fn single(&self, digits: Digits<S>) -> Digits<S> {
        self.is_empty(digits & (digits - 1)).select(digits, self.none)
    }

    /// The digits that any of these cells has.
    #[inline(always)]
    pub fn offered(&self, cells: &[Cell]) -> Digits<S> {
        let mut offered = self.none;
        for &cell in cells {
            offered |= self[cell];
        }
        offered
    }

    #[inline(always)]
    pub fn keep(&mut self, cells: &[Cell], digits: Digits<S>) {
        for &cell in cells {
            self[cell] &= digits;
        }
    }

    #[inline(always)]
    pub fn census(&self, cells: &[Cell]) -> Census<S> {
        let [mut once, mut twice, mut placed, mut repeated] = [self.none; 4];
        for &cell in cells {
            let (digits, single) = (self[cell], self.single(self[cell]));
            twice |= once & digits;
            once |= digits;
            repeated |= placed & single;
            placed |= single;
        }
        Census { once, twice, placed, repeated }
    }

    /// Leaves a cell with the one of `hidden` that it has, or else with `otherwise`.
    #[inline(always)]
    pub fn place_hidden(&mut self, cell: Cell, hidden: Digits<S>, otherwise: Digits<S>) {
        let own = self[cell] & hidden;
        self[cell] = self.is_empty(own).select(otherwise, self.single(own));
    }
}

/// The digits that some cells have at least once and twice as candidates, and then as their only one.
pub(super) struct Census<S: Simd> {
    pub once: Digits<S>,
    pub twice: Digits<S>,
    pub placed: Digits<S>,
    pub repeated: Digits<S>,
}

impl<S: Simd> Index<Cell> for Board<S> {
    type Output = Digits<S>;

    #[inline(always)]
    fn index(&self, cell: Cell) -> &Digits<S> {
        &self.cells[cell.slot()]
    }
}

impl<S: Simd> IndexMut<Cell> for Board<S> {
    #[inline(always)]
    fn index_mut(&mut self, cell: Cell) -> &mut Digits<S> {
        &mut self.cells[cell.slot()]
    }
}
