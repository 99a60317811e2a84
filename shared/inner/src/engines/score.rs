//! An engine's score over many puzzles.

use crate::grid::Grid;
use crate::puzzle::Puzzle;
use core::ops::AddAssign;
use serde::{Deserialize, Serialize};

/// The normal deviate of a 95% interval.
const Z: f64 = 1.959_964;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub puzzles: u64,
    pub solved: u64,
    pub cells: u64,
    pub blanks: u64,
    pub blanks_right: u64,
    pub seconds: f64,
}

impl Score {
    /// For a classic puzzle.
    pub fn of(givens: &Grid, solution: &Grid, answer: &Grid, seconds: f64) -> Self {
        Self::at(&Puzzle::classic(*givens), solution, answer, seconds)
    }

    /// Any valid grid counts as wholly right; any other is held against `solution`.
    pub fn at(puzzle: &Puzzle, solution: &Grid, answer: &Grid, seconds: f64) -> Self {
        let is_solved = puzzle.is_solved_by(answer);
        let blanks = puzzle.shape().cells() - puzzle.givens().filled();
        let right = blanks.iter().filter(|&it| is_solved || answer.get(it) == solution.get(it));
        Self {
            puzzles: 1,
            solved: is_solved.into(),
            cells: puzzle.shape().cell_count() as u64,
            blanks: blanks.len() as u64,
            blanks_right: right.count() as u64,
            seconds,
        }
    }

    pub fn share_solved(&self) -> f64 {
        self.solved as f64 / self.puzzles.max(1) as f64
    }

    pub fn share_of_blanks(&self) -> f64 {
        if self.blanks == 0 {
            self.share_solved()
        } else {
            self.blanks_right as f64 / self.blanks as f64
        }
    }

    /// The givens count as right.
    pub fn share_of_cells(&self) -> f64 {
        (self.cells - self.blanks + self.blanks_right) as f64 / self.cells.max(1) as f64
    }

    pub fn seconds_each(&self) -> f64 {
        self.seconds / self.puzzles.max(1) as f64
    }

    /// Wilson's 95% interval for the share solved, which holds near 0 and 1 too.
    pub fn interval(&self) -> [f64; 2] {
        let (count, solved) = (self.puzzles as f64, self.solved as f64);
        let spread = Z * libm::sqrt(solved * (1.0 - self.share_solved()) + Z * Z / 4.0);
        [-spread, spread].map(|it| ((solved + Z * Z / 2.0 + it) / (count + Z * Z)).clamp(0.0, 1.0))
    }
}

impl AddAssign for Score {
    fn add_assign(&mut self, other: Self) {
        self.puzzles += other.puzzles;
        self.solved += other.solved;
        self.cells += other.cells;
        self.blanks += other.blanks;
        self.blanks_right += other.blanks_right;
        self.seconds += other.seconds;
    }
}
