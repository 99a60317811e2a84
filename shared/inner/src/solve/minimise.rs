//! Taking out the clues that a proper puzzle does not need.

use super::general::Search;
use super::lanes::Kernel;
use super::thinning::thin;
use super::{Verdict, solve};
use crate::grid::{CellSet, Grid, Shape};
use alloc::vec::Vec;

/// How hard to try to show that clues of a 16x16 are spare. Smaller grids are always settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Singles must be enough to solve what is left.
    Singles,
    DeadEnds(u64),
}

impl Effort {
    pub(crate) const UNLIMITED: Self = Self::DeadEnds(u64::MAX);
}

/// The puzzle without each clue that it can spare, tried in reading order, or the verdict on a
/// puzzle that is not proper.
#[expect(clippy::result_large_err, reason = "a verdict is little larger than a grid")]
pub fn minimise(puzzle: &Grid) -> Result<Grid, Verdict> {
    let verdict = solve(puzzle);
    let Verdict::Unique(solution) = verdict else { return Err(verdict) };
    let clues: Vec<CellSet> = puzzle.filled().iter().map(CellSet::of).collect();
    Ok(without_spare_clues(puzzle, &solution, &clues, Effort::UNLIMITED))
}

/// Takes out each group of clues in turn, if `solution` stays the only one.
pub(crate) fn without_spare_clues(
    puzzle: &Grid,
    solution: &Grid,
    groups: &[CellSet],
    effort: Effort,
) -> Grid {
    let effort = match puzzle.shape() {
        Shape::Nine => return thin(Kernel::fastest(), puzzle, solution, groups),
        Shape::Sixteen => effort,
        Shape::Four | Shape::Six => Effort::UNLIMITED,
    };
    groups.iter().fold(*puzzle, |puzzle, &group| {
        let fewer = without(&puzzle, group);
        if is_still_proper(&fewer, solution, group, effort) { fewer } else { puzzle }
    })
}

pub(crate) fn without(puzzle: &Grid, group: CellSet) -> Grid {
    let mut fewer = *puzzle;
    group.iter().for_each(|cell| fewer.set(cell, None));
    fewer
}

/// Any other solution would have to differ in one of the cells that were just emptied.
pub(super) fn is_still_proper(
    fewer: &Grid,
    solution: &Grid,
    emptied: CellSet,
    effort: Effort,
) -> bool {
    let Effort::DeadEnds(effort) = effort else { return Search::new(fewer, None).needs_no_guess() };
    emptied.iter().all(|cell| {
        let banned = solution.get(cell).map(|digit| cell.with(digit));
        matches!(Search::new(fewer, banned).next_within(effort), Ok(None))
    })
}
