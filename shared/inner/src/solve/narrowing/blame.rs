//! Where to guess: where the dead ends have been (the heuristic known as dom/wdeg).

use crate::grid::{Candidate, Cell, CellSet, DigitSet};
use crate::puzzle::{Options, Rules};

/// At a dead end the last guess gets one part of blame, and the check that failed shares out these.
const CULPRIT_BLAME: f32 = 8.0;
const FIRST_BLAME: f32 = 30.0;
const GROWTH: f32 = 1.002;
/// What a cell's blame counts for, by the number of its candidates.
const SHARES: [f32; 17] = {
    let (mut shares, mut count) = ([0.0; 17], 2);
    while count <= 16 {
        shares[count] = 1.0 / count as f32;
        count += 1;
    }
    shares
};
const SHARE_OF_TWO_PLACES: f32 = 0.75;

pub(super) struct Blame {
    /// How much each cell has had to do with recent dead ends.
    cells: [f32; Cell::SLOTS],
    /// Grows, so that old blame counts for less.
    increment: f32,
}

impl Blame {
    /// Until there are dead ends to go by, the rules on few cells are the place to start.
    pub fn new(scopes: impl Iterator<Item = CellSet>) -> Self {
        let mut blame = Self { cells: [1.0; _], increment: 1.0 };
        scopes.for_each(|cells| blame.share_out(FIRST_BLAME / cells.len() as f32, cells));
        blame
    }

    fn share_out(&mut self, amount: f32, cells: CellSet) {
        let share = amount / cells.len() as f32;
        cells.iter().for_each(|cell| self.cells[cell.slot()] += share);
    }

    pub fn note_dead_end(&mut self, guessed: Cell, culprit: CellSet) {
        self.share_out(self.increment * CULPRIT_BLAME, culprit);
        self.cells[guessed.slot()] += self.increment;
        self.increment *= GROWTH;
        if self.increment > 1e20 {
            self.cells.iter_mut().for_each(|blame| *blame = *blame * 1e-20 + 1e-10);
            self.increment *= 1e-20;
        }
    }

    /// A candidate of the cell with the most blame for its size, or one of a digit's two places in a
    /// house if that has more. `None` when the grid is full.
    #[inline(always)]
    pub fn choose(&self, rules: &Rules, cells: &[Cell], options: &Options) -> Option<Candidate> {
        let (mut best, mut best_score) = (None, 0.0);
        for &cell in cells {
            let score = self.cells[cell.slot()] * SHARES[options.get(cell).len()];
            if score > best_score {
                (best, best_score) = (Some(cell), score);
            }
        }
        let cell = best?;
        let mut choice = cell.with(options.get(cell).first()?);
        if options.get(cell).len() == 2 {
            return Some(choice);
        }
        for &cell in cells {
            let score = self.cells[cell.slot()] * SHARE_OF_TWO_PLACES;
            if score > best_score
                && let Some(digit) = with_one_other_place(rules, cell, options).first()
            {
                (choice, best_score) = (cell.with(digit), score);
            }
        }
        Some(choice)
    }
}

/// The digits of an open cell that have just two places in one of its houses.
#[inline]
fn with_one_other_place(rules: &Rules, cell: Cell, options: &Options) -> DigitSet {
    let own = options.get(cell);
    let mut found = DigitSet::EMPTY;
    for house in rules.houses_of(cell).take_while(|_| own.single().is_none()) {
        let [mut once, mut twice, mut thrice] = [DigitSet::EMPTY; 3];
        for &other in &rules.seated(house)[..rules.side()] {
            thrice |= twice & options.get(other);
            twice |= once & options.get(other);
            once |= options.get(other);
        }
        found |= own & (twice - thrice);
    }
    found
}
