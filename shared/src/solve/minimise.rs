//! Taking out the clues that a proper puzzle does not need.
//!
//! The outcome is that of trying each group of clues in turn, though the kernel tries several at
//! once. So it depends on the order given, and on nothing else.

use super::general::Search;
use super::lanes::{Job, Kernel, Work};
use super::{Verdict, solve};
use crate::grid::{Cell, CellSet, Grid, Shape};
use alloc::vec::Vec;

/// Down to this many clues, most of a 9x9's clues are spare.
const CROWDED: usize = 36;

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
        Shape::Nine => return in_lanes(Kernel::fastest(), *puzzle, solution, groups),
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
fn is_still_proper(fewer: &Grid, solution: &Grid, emptied: CellSet, effort: Effort) -> bool {
    let Effort::DeadEnds(effort) = effort else { return Search::new(fewer, None).needs_no_guess() };
    emptied.iter().all(|cell| {
        let banned = solution.get(cell).map(|digit| cell.with(digit));
        matches!(Search::new(fewer, banned).next_within(effort), Ok(None))
    })
}

/// Each round tries the next few groups side by side. While the grid is crowded, each trial
/// supposes that those before it succeed; after that, that they fail.
pub(super) fn in_lanes(
    kernel: Kernel,
    mut puzzle: Grid,
    solution: &Grid,
    groups: &[CellSet],
) -> Grid {
    let mut waiting: Vec<CellSet> = groups.iter().rev().copied().collect();
    let mut round = Round { solution, trials: Vec::with_capacity(kernel.lanes()), started: 0 };
    while !waiting.is_empty() {
        let hopeful = puzzle.clue_count() > CROWDED;
        for group in waiting.drain(waiting.len().saturating_sub(kernel.lanes())..).rev() {
            let before =
                round.trials.last().filter(|_| hopeful).map_or(&puzzle, |last| &last.fewer);
            round.trials.push(Trial { group, fewer: without(before, group), spare: true });
        }
        round.started = 0;
        kernel.run(&mut round);

        let trials = &round.trials;
        let surprise = trials.iter().position(|trial| trial.spare != hopeful);
        let (settled, later) = trials.split_at(surprise.map_or(trials.len(), |at| at + 1));
        if let Some(last) = settled.iter().rfind(|trial| trial.spare) {
            puzzle = last.fewer;
        }
        // Clues that a puzzle needs, it needs still more once it has lost others.
        let unsettled = later.iter().rev().filter(|trial| hopeful || trial.spare);
        waiting.extend(unsettled.map(|trial| trial.group));
        round.trials.clear();
    }
    puzzle
}

struct Trial {
    group: CellSet,
    fewer: Grid,
    spare: bool,
}

struct Round<'a> {
    solution: &'a Grid,
    trials: Vec<Trial>,
    started: usize,
}

impl Work for Round<'_> {
    fn next(&mut self) -> Option<Job<'_>> {
        let id = self.started;
        let trial = self.trials.get(id)?;
        self.started += 1;
        let ban = |cell: Cell| {
            let index = Shape::Nine.index_of(cell);
            (index, self.solution.values()[index])
        };
        let values = trial.fewer.values().try_into().ok()?;
        Some(Job { id, values, banned: trial.group.single().map(ban) })
    }

    fn found(&mut self, id: usize, solution: &[u8; 81]) -> bool {
        self.trials[id].spare = solution == self.solution.values();
        self.trials[id].spare
    }

    fn gave_up(&mut self, id: usize) {
        let trial = &mut self.trials[id];
        trial.spare = is_still_proper(&trial.fewer, self.solution, trial.group, Effort::UNLIMITED);
    }
}
