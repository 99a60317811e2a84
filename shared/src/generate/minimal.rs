//! Random full grids, and puzzles made by taking clues out of them.

use crate::grid::{Cell, Digit, Grid, Position, Shape};
use crate::random::Rng;
use crate::solve::solve;
use alloc::vec::Vec;

pub fn full_grid(shape: Shape, rng: &mut Rng) -> Grid {
    loop {
        // A few random digits that do not clash nearly always leave many ways to finish.
        let mut position = Position::new(&Grid::empty(shape));
        for cell in shuffled_cells(shape, rng).into_iter().take(shape.cell_count() / 5) {
            let digits: Vec<Digit> = position.candidates(cell).iter().collect();
            if let Some(&digit) = digits.get(rng.below(digits.len())) {
                position.place(cell.with(digit));
            }
        }
        if let Some(&grid) = solve(position.grid()).solution() {
            return grid;
        }
    }
}

/// A puzzle whose only solution is `solution`, and which has no clue to spare.
pub fn minimal_puzzle(solution: &Grid, rng: &mut Rng) -> Grid {
    let mut puzzle = *solution;
    for cell in shuffled_cells(solution.shape(), rng) {
        puzzle.set(cell, None);
        if solve(&puzzle).unique().is_none() {
            puzzle.set(cell, solution.get(cell));
        }
    }
    puzzle
}

fn shuffled_cells(shape: Shape, rng: &mut Rng) -> Vec<Cell> {
    let mut cells: Vec<Cell> = shape.cells().iter().collect();
    rng.shuffle(&mut cells);
    cells
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn puzzles_are_proper_and_minimal() {
        for (seed, shape) in [Shape::Four, Shape::Six, Shape::Nine].into_iter().enumerate() {
            let mut rng = Rng::new(seed as u64);
            let solution = full_grid(shape, &mut rng);
            let puzzle = minimal_puzzle(&solution, &mut rng);
            assert_eq!(solve(&puzzle).unique(), Some(&solution));
            for clue in puzzle.entries() {
                let mut fewer = puzzle;
                fewer.set(clue.cell, None);
                assert_eq!(solve(&fewer).status(), "multiple");
            }
        }
    }
}
