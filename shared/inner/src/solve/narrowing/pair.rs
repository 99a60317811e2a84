//! What one cell's digit leaves to another, as a table that every lane can look up.

use super::board::{Board, Mask};
use crate::grid::{Cell, CellSet, DigitSet};
use crate::puzzle::{Filter, Options, Rules};
use alloc::vec::Vec;
use fearless_simd::prelude::*;

pub(super) struct Pair {
    from: Cell,
    to: Cell,
    /// What `to` may hold, by the digit in `from`.
    allowed: [DigitSet; 16],
}

impl Pair {
    /// For tables, these say all that the filter does. Of any other they say a part.
    pub fn all(rules: &Rules, filter: &Filter) -> Vec<Self> {
        let Filter::Pairs(table) = filter else { return Self::of_touching_cells(rules, filter) };
        // Trials tell of the cells across a line's bends too. A rule of the whole grid has too many.
        let is_tried = table.pairs().len() > 1 && table.pairs().len() < 2 * rules.side();
        let mut pairs = if is_tried { Self::of_touching_cells(rules, filter) } else { Vec::new() };
        let by_digit = |partners: &dyn Fn(DigitSet) -> DigitSet| {
            core::array::from_fn(|index| partners(DigitSet::from_bits(1 << index)))
        };
        for &[first, second] in table.pairs().iter().filter(|pair| !is_tried || !touch(**pair)) {
            pairs.push(Self {
                from: first,
                to: second,
                allowed: by_digit(&|own| table.after(own)),
            });
            pairs.push(Self {
                from: second,
                to: first,
                allowed: by_digit(&|own| table.before(own)),
            });
        }
        pairs
    }

    /// Tries each digit in each of the filter's cells, on a grid that is otherwise open.
    fn of_touching_cells(rules: &Rules, filter: &Filter) -> Vec<Self> {
        let (cells, open) = (filter.cells(), Options::new(rules.cells(), |_| rules.digits()));
        let mut pairs = Vec::new();
        for from in cells {
            let (start, allowed) = (pairs.len(), [DigitSet::EMPTY; _]);
            let touching = cells.iter().filter(|&to| touch([from, to]));
            pairs.extend(touching.map(|to| Self { from, to, allowed }));
            for digit in rules.digits() {
                let mut options = open.clone();
                options.set(from, DigitSet::of(digit));
                if filter.run(rules, &mut options).is_ok() {
                    for pair in &mut pairs[start..] {
                        pair.allowed[digit.index()] = options.get(pair.to);
                    }
                }
            }
        }
        pairs
    }

    pub fn cells(&self) -> CellSet {
        CellSet::from_iter([self.from, self.to])
    }

    /// Returns the lanes in which nothing is left.
    #[inline(always)]
    pub fn narrow<S: Simd>(&self, board: &mut Board<S>) -> Mask<S> {
        let (mut digits, mut kept) = (board[self.from], board.none);
        for allowed in &self.allowed[..board.side] {
            kept = board.is_empty(digits & 1).select(kept, kept | allowed.bits());
            digits >>= 1;
        }
        board[self.to] &= kept;
        board.is_empty(board[self.to])
    }
}

fn touch([first, second]: [Cell; 2]) -> bool {
    first.row().abs_diff(second.row()).max(first.column().abs_diff(second.column())) == 1
}
