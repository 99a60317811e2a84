//! What any constraint says of two cells that touch, as a table. A new constraint gets its share of
//! the vectors' speed this way, with no code of its own for them.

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
    /// Tries each digit in each of the filter's cells, on a grid that is otherwise open.
    pub fn all(rules: &Rules, filter: &Filter) -> Vec<Self> {
        let (cells, open) = (filter.cells(), Options::new(rules.cells(), |_| rules.digits()));
        let mut pairs = Vec::new();
        for from in cells {
            let touches = |to: &Cell| {
                from.row().abs_diff(to.row()).max(from.column().abs_diff(to.column())) == 1
            };
            let (start, allowed) = (pairs.len(), [DigitSet::EMPTY; _]);
            pairs.extend(cells.iter().filter(touches).map(|to| Self { from, to, allowed }));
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
