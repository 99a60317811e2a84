//! Where the slip is likely to be, in a copy that has no solution.

use super::Draft;
use crate::grid::{Cell, CellSet, Digit};
use crate::puzzle::{Clue, Kind, Puzzle};
use crate::solve::{Budget, search};
use serde::{Deserialize, Serialize};

/// For each of the many puzzles that are tried. One that takes more is not counted either way.
const BUDGET: Budget = Budget { dead_ends: 2_000, checks: 2_000_000 };

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Suspects {
    /// Another digit in any one of these cells leaves exactly one solution.
    Givens(CellSet),
    /// Another sum for any one of the cages on these cells leaves a solution.
    Sums(CellSet),
    /// These givens cannot all stand.
    Conflict(CellSet),
    /// No givens would do.
    Rules,
}

/// None, one, or two for more.
fn solutions(puzzle: &Puzzle) -> Option<usize> {
    let mut count = 0;
    if puzzle.first_clash().is_none() {
        let found = |_: &_| {
            count += 1;
            count < 2
        };
        search(puzzle, None, BUDGET, found).ok()?;
    }
    Some(count)
}

fn with(puzzle: &Puzzle, cell: Cell, digit: Option<Digit>) -> Puzzle {
    let mut givens = *puzzle.givens();
    givens.set(cell, digit);
    puzzle.with_givens(givens)
}

impl Suspects {
    /// `puzzle` must have no solution. If one given or one sum of a proper puzzle was changed to
    /// make it, that one is among the suspects, budget allowing.
    pub fn of(puzzle: &Puzzle) -> Self {
        let draft = Draft::of(&crate::formats::Snapshot::new(puzzle));
        if let Some(totals) = draft.totals_at_odds() {
            return Self::of_sums(&draft, totals);
        }
        let is_proper = |cell, digit| solutions(&with(puzzle, cell, Some(digit))) == Some(1);
        let can_be_mended = |&cell: &Cell| {
            solutions(&with(puzzle, cell, None)) != Some(0)
                && puzzle.shape().digits().iter().any(|digit| is_proper(cell, digit))
        };
        let cells: CellSet = puzzle.givens().filled().iter().filter(can_be_mended).collect();
        if cells.is_empty() { Self::of_conflict(puzzle) } else { Self::Givens(cells) }
    }

    fn of_sums(draft: &Draft, [total, due]: [usize; 2]) -> Self {
        let can_be_mended = |cage: &&Clue| {
            let mut mended = draft.clone();
            let sum = (cage.total().unwrap_or(0) + due).saturating_sub(total);
            mended.draw(Clue::clone(cage).with_value(Some(sum)));
            mended.puzzle().and_then(|puzzle| solutions(&puzzle)).is_some_and(|count| count > 0)
        };
        let cages = draft.clues_of(Kind::CAGE).filter(can_be_mended);
        let cells: CellSet = cages.flat_map(Clue::cells).collect();
        if cells.is_empty() { Self::Rules } else { Self::Sums(cells) }
    }

    /// Drops each given without which there is still no solution.
    fn of_conflict(puzzle: &Puzzle) -> Self {
        let core = puzzle.givens().filled().iter().fold(puzzle.clone(), |core, cell| {
            Some(with(&core, cell, None)).filter(|less| solutions(less) == Some(0)).unwrap_or(core)
        });
        let cells = core.givens().filled();
        if cells.is_empty() { Self::Rules } else { Self::Conflict(cells) }
    }

    pub fn cells(self) -> CellSet {
        match self {
            Self::Givens(cells) | Self::Sums(cells) | Self::Conflict(cells) => cells,
            Self::Rules => CellSet::EMPTY,
        }
    }
}
