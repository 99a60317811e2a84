//! The papers' solvers that do not learn. Each takes the first blank, and its lowest digit first.
//!
//! A step is one digit tried. They are as plain as their papers have them; `solve` is the fast one.

use super::{Attempt, Engine, Frame, Layouts, ModelError};
use crate::grid::{Cell, Digit, DigitSet, Grid, House};
use crate::puzzle::{Position, Rules};
use alloc::{vec, vec::Vec};

pub const BACKTRACKING: Engine = Engine {
    name: "backtracking",
    layouts: Layouts::Classic,
    model: None,
    hunches_from: None,
    default_steps: 100_000_000,
    policy: |attempt| Ok(in_reading_order(attempt, true)),
};
pub const GREEDY: Engine = Engine {
    name: "greedy",
    default_steps: Cell::SLOTS,
    policy: |attempt| Ok(in_reading_order(attempt, false)),
    ..BACKTRACKING
};
pub const NAKED_TWIN: Engine =
    Engine { name: "naked-twin", default_steps: 200_000, policy: naked_twin, ..BACKTRACKING };

/// The digits that stand in each house.
#[derive(Clone)]
pub(super) struct Seen {
    rules: &'static Rules,
    digits: [DigitSet; House::SLOTS],
}

impl Seen {
    pub fn new(grid: &Grid) -> Self {
        let mut seen =
            Self { rules: Rules::classic(grid.shape()), digits: [DigitSet::EMPTY; House::SLOTS] };
        grid.entries().for_each(|entry| seen.enter(entry.cell, entry.digit));
        seen
    }

    pub fn by_house(&self, cell: Cell) -> [DigitSet; 3] {
        self.rules.homes(cell).map(|house| self.digits[house.slot()])
    }

    pub fn allowed(&self, cell: Cell) -> DigitSet {
        self.by_house(cell).into_iter().fold(self.rules.digits(), |left, seen| left - seen)
    }

    pub fn enter(&mut self, cell: Cell, digit: Digit) {
        for house in self.rules.homes(cell) {
            self.digits[house.slot()].insert(digit);
        }
    }

    fn erase(&mut self, cell: Cell, digit: Digit) {
        for house in self.rules.homes(cell) {
            self.digits[house.slot()].remove(digit);
        }
    }
}

pub(super) fn blanks(grid: &Grid) -> Vec<Cell> {
    (grid.shape().cells() - grid.filled()).iter().collect()
}

fn in_reading_order(attempt: &mut Attempt, goes_back: bool) -> Grid {
    let mut grid = *attempt.puzzle;
    let (blanks, mut seen) = (blanks(&grid), Seen::new(&grid));
    // For each blank that has been reached, the digits still to try there.
    let mut untried: Vec<DigitSet> = blanks.iter().take(1).map(|&it| seen.allowed(it)).collect();
    let mut step = 0;
    while let Some(depth) = untried.len().checked_sub(1).filter(|_| step < attempt.steps) {
        let cell = blanks[depth];
        if let Some(old) = grid.get(cell) {
            seen.erase(cell, old);
        }
        let digit = untried[depth].first();
        grid.set(cell, digit);
        match digit {
            Some(digit) => {
                untried[depth].remove(digit);
                seen.enter(cell, digit);
                step += 1;
                attempt.show_some(step, &grid);
                let Some(&next) = blanks.get(depth + 1) else { break };
                untried.push(seen.allowed(next));
            }
            None if goes_back => untried.truncate(depth),
            None => break,
        }
    }
    attempt.show(|| Frame::of(step, grid));
    grid
}

fn naked_twin(attempt: &mut Attempt) -> Result<Grid, ModelError> {
    let (mut grid, mut step) = (*attempt.puzzle, 0);
    let mut open = vec![Position::classic(&grid)];
    while let Some(mut position) = open.pop().filter(|_| step < attempt.steps) {
        let is_alive = narrow(&mut position);
        (grid, step) = (*position.grid(), step + 1);
        attempt.show_some(step, &grid);
        let Some(cell) = position.empty_cells().first() else { break };
        if let Some(digit) = position.candidates(cell).first().filter(|_| is_alive) {
            let mut guessed = position.clone();
            guessed.place(cell.with(digit));
            position.remove(cell.with(digit));
            open.extend([position, guessed]);
        }
    }
    attempt.show(|| Frame::of(step, grid));
    Ok(grid)
}

/// Applies naked singles and naked pairs until neither does anything. False if a cell runs dry.
fn narrow(position: &mut Position) -> bool {
    loop {
        let before = position.empty_cells();
        for cell in before {
            let digits = position.candidates(cell);
            match digits.single() {
                Some(digit) => position.place(cell.with(digit)),
                None if digits.is_empty() => return false,
                None => {}
            }
        }
        if position.empty_cells() == before && !clear_twins(position) {
            return true;
        }
    }
}

/// Whether it removed anything.
fn clear_twins(position: &mut Position) -> bool {
    let (rules, empty, mut removed) =
        (position.shared_rules().clone(), position.empty_cells(), false);
    for cell in empty {
        let pair = position.candidates(cell);
        for twin in (empty & rules.peers(cell)).iter().take_while(|_| pair.len() == 2) {
            if position.candidates(twin) == pair {
                for other in empty & rules.peers(cell) & rules.peers(twin) {
                    removed |= position.candidates(other).intersects(pair);
                    position.restrict(other, rules.digits() - pair);
                }
            }
        }
    }
    removed
}
