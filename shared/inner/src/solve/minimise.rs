//! Taking out the clues that a proper puzzle does not need.

use super::lanes::Kernel;
use super::thinning::thin;
use super::{Budget, OutOfBudget, Verdict, learning, search, solve};
use crate::grid::{CellSet, Grid, Shape};
use crate::puzzle::Puzzle;
use alloc::vec::Vec;

/// How hard to try to show that clues are spare. A classic grid up to 9x9 is always settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Singles must be enough to solve what is left.
    Singles,
    DeadEnds(u64),
}

impl Effort {
    pub(crate) const FULL: Self = Self::DeadEnds(Budget::FULL.dead_ends);
}

/// The givens without each one that the puzzle can spare, tried in reading order, or the verdict
/// on a puzzle that is not proper or that is too hard to settle.
#[expect(clippy::result_large_err, reason = "a verdict is little larger than a grid")]
pub fn minimise(puzzle: &Puzzle) -> Result<Grid, Verdict> {
    let verdict = solve(puzzle);
    let Verdict::Unique(solution) = verdict else { return Err(verdict) };
    let clues: Vec<CellSet> = puzzle.givens().filled().iter().map(CellSet::of).collect();
    if let Some(givens) = kernel_givens(puzzle) {
        return Ok(thin(Kernel::fastest(), givens, &solution, &clues));
    }
    let mut givens = *puzzle.givens();
    for clue in clues {
        let fewer = puzzle.with_givens(without(&givens, clue));
        if is_still_proper(&fewer, &solution, clue, Effort::FULL).map_err(|_| Verdict::Undecided)? {
            givens = *fewer.givens();
        }
    }
    Ok(givens)
}

fn kernel_givens(puzzle: &Puzzle) -> Option<&Grid> {
    puzzle.as_classic().filter(|givens| givens.shape() == Shape::NINE)
}

/// Takes out each group of clues in turn, if `solution` is shown to stay the only one.
pub(crate) fn without_spare_clues(
    puzzle: &Puzzle,
    solution: &Grid,
    groups: &[CellSet],
    effort: Effort,
) -> Grid {
    if let Some(givens) = kernel_givens(puzzle) {
        return thin(Kernel::fastest(), givens, solution, groups);
    }
    let effort = if puzzle.shape() < Shape::NINE { Effort::FULL } else { effort };
    groups.iter().fold(*puzzle.givens(), |givens, &group| {
        let fewer = puzzle.with_givens(without(&givens, group));
        if is_still_proper(&fewer, solution, group, effort) == Ok(true) {
            *fewer.givens()
        } else {
            givens
        }
    })
}

pub(crate) fn without(puzzle: &Grid, group: CellSet) -> Grid {
    let mut fewer = *puzzle;
    group.iter().for_each(|cell| fewer.set(cell, None));
    fewer
}

/// Any other solution would have to differ in one of the cells that were just emptied.
pub(super) fn is_still_proper(
    fewer: &Puzzle,
    solution: &Grid,
    emptied: CellSet,
    effort: Effort,
) -> Result<bool, OutOfBudget> {
    let Effort::DeadEnds(dead_ends) = effort else {
        return Ok(learning::Search::new(fewer, None).needs_no_guess());
    };
    let checks = (dead_ends + 1) * (Budget::FULL.checks / Budget::FULL.dead_ends);
    for banned in solution.entries().filter(|entry| emptied.contains(entry.cell)) {
        let mut is_proper = true;
        search(fewer, Some(banned), Budget { dead_ends, checks }, |_| {
            is_proper = false;
            false
        })?;
        if !is_proper {
            return Ok(false);
        }
    }
    Ok(true)
}
