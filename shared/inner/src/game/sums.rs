//! The arithmetic that a Killer's player would do in the margin.

use crate::grid::{Cell, CellSet, DigitSet, Grid};
use crate::puzzle::{Options, Position, Rules, combinations};
use alloc::vec::Vec;

/// A cage, and the ways that are left to fill it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CageWays {
    pub cells: CellSet,
    pub total: usize,
    pub ways: Vec<DigitSet>,
}

impl CageWays {
    /// `None` unless one cage with a sum holds all of `cells`.
    pub fn around(position: &Position, cells: CellSet) -> Option<Self> {
        let holds = |&(cage, _): &(CellSet, usize)| !cells.is_empty() && cells.is_subset_of(cage);
        let (cells, total) = cages(position.rules()).find(holds)?;
        let options = position.options();
        let slots: Vec<DigitSet> = cells.iter().map(|cell| options.get(cell)).collect();
        let mut ways = combinations(position.shape(), cells.len(), total);
        ways.retain(|&way| fits(&slots, way));
        Some(Self { cells, total, ways })
    }
}

fn cages(rules: &Rules) -> impl Iterator<Item = (CellSet, usize)> {
    rules.clues().iter().filter_map(|clue| Some((clue.cells(), clue.total()?)))
}

/// Whether each slot can have a digit of its own, by augmenting paths. To seat a slot is to give it
/// a digit, moving that digit's holder to another if need be.
fn fits(slots: &[DigitSet], digits: DigitSet) -> bool {
    fn seat(
        slot: usize,
        slots: &[DigitSet],
        untried: &mut DigitSet,
        holders: &mut [Option<usize>; 16],
    ) -> bool {
        while let Some(digit) = (slots[slot] & *untried).first() {
            untried.remove(digit);
            if holders[digit.index()].is_none_or(|other| seat(other, slots, untried, holders)) {
                holders[digit.index()] = Some(slot);
                return true;
            }
        }
        false
    }
    let mut holders = [None; 16];
    (0..slots.len()).all(|slot| seat(slot, slots, &mut { digits }, &mut holders))
}

/// What some cells add up to, as far as whole cages and written digits tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subtotal {
    pub known: usize,
    /// The cells that it leaves out.
    pub open: CellSet,
}

impl Subtotal {
    pub fn of(rules: &Rules, grid: &Grid, cells: CellSet) -> Self {
        let (mut known, mut rest) = (0, cells);
        for (cage, total) in cages(rules) {
            if cage.is_subset_of(rest) {
                known += total;
                rest -= cage;
            }
        }
        let value = |cell: Cell| grid.get(cell).map_or(0, |digit| digit.index() + 1);
        Self { known: known + rest.iter().map(value).sum::<usize>(), open: rest - grid.filled() }
    }
}

/// Takes away what each cage, arrow, thermometer or dot rules out from its own digits alone.
/// Putting two rules together is left to the player.
pub(super) fn apply_each_rule(position: &mut Position) {
    let (rules, grid) = (position.shared_rules().clone(), *position.grid());
    for filter in rules.filters().flat_map(|(_, filters)| filters) {
        let cells = filter.cells();
        let mut options =
            Options::new(cells, |cell| grid.get(cell).map_or(rules.digits(), DigitSet::of));
        let outcome = filter.narrow(&rules, &mut options);
        // A rule that is broken already shows as a clash.
        if outcome.is_ok() {
            cells.iter().for_each(|cell| position.restrict(cell, options.get(cell)));
        }
    }
}
