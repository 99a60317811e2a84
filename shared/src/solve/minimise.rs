//! Taking out the clues that a proper puzzle does not need.

use super::general::Search;
use super::lanes::{Job, Kernel, Work};
use crate::grid::{Candidate, Cell, Grid};

/// Takes out each clue of `order` in turn if the solution stays the only one. A grid that is not
/// 9x9 also keeps a clue when `effort` dead ends do not settle the matter.
pub(crate) fn remove_spare_clues(puzzle: &mut Grid, order: &[Cell], effort: u64) {
    for &cell in order {
        let Some(digit) = puzzle.get(cell) else { continue };
        puzzle.set(cell, None);
        if can_differ(puzzle, cell.with(digit), effort) {
            puzzle.set(cell, Some(digit));
        }
    }
}

/// Whether some solution has another digit than `banned` in its cell.
fn can_differ(puzzle: &Grid, banned: Candidate, effort: u64) -> bool {
    let mut work = One { puzzle, banned, started: false, answer: Some(false) };
    let nine = puzzle.values().len() == 81;
    if nine {
        Kernel::fastest().run(&mut work);
    }
    let effort = if nine { u64::MAX } else { effort };
    work.answer.filter(|_| nine).unwrap_or_else(|| {
        !matches!(Search::new(puzzle, Some(banned)).next_within(effort), Ok(None))
    })
}

struct One<'a> {
    puzzle: &'a Grid,
    banned: Candidate,
    started: bool,
    answer: Option<bool>,
}

impl Work for One<'_> {
    fn next(&mut self) -> Option<Job<'_>> {
        if core::mem::replace(&mut self.started, true) {
            return None;
        }
        let cell = self.puzzle.shape().index_of(self.banned.cell);
        let banned = Some((cell, self.banned.digit.index() as u8 + 1));
        Some(Job { id: 0, values: self.puzzle.values().try_into().ok()?, banned })
    }

    fn found(&mut self, _: usize, _: &[u8; 81]) -> bool {
        self.answer = Some(true);
        false
    }

    fn gave_up(&mut self, _: usize) {
        self.answer = None;
    }
}
