//! Puzzles made by taking clues out of a full grid.

use crate::grid::{CellSet, Grid};
use crate::puzzle::Puzzle;
use crate::random::Rng;
use crate::solve::{Effort, without_spare_clues};
use alloc::vec::Vec;

/// The dead ends that showing a clue of a 16x16 to be spare may take.
const SIXTEEN_EFFORT: Effort = Effort::DeadEnds(10);

/// A puzzle whose only solution is `solution`, and which has no clue to spare. A 16x16 keeps the
/// few clues that only a long search could show to be spare.
pub fn minimal_puzzle(solution: &Grid, rng: &mut Rng) -> Grid {
    let mut clues: Vec<CellSet> = solution.shape().cells().iter().map(CellSet::of).collect();
    rng.shuffle(&mut clues);
    without_spare_clues(&Puzzle::classic(*solution), solution, &clues, SIXTEEN_EFFORT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::full_grid;
    use crate::grid::Shape;
    use crate::solve::plain::solve;

    #[test]
    fn puzzles_are_proper_and_minimal() {
        for (seed, shape) in [Shape::FOUR, Shape::SIX, Shape::NINE].into_iter().enumerate() {
            let mut rng = Rng::new(seed as u64);
            let solution = full_grid(shape, &mut rng);
            let puzzle = minimal_puzzle(&solution, &mut rng);
            assert_eq!(solve(&Puzzle::classic(puzzle)).unique(), Some(&solution));
            for clue in puzzle.entries() {
                let mut fewer = puzzle;
                fewer.set(clue.cell, None);
                assert_eq!(solve(&Puzzle::classic(fewer)).status(), "multiple");
            }
        }
    }
}
