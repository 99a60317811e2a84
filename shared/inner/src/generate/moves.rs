//! New puzzles, from nothing or from one that came close.
//!
//! No choice here depends on the order in which a solver finds solutions.

use super::{Request, full_grid};
use crate::grid::{Cell, CellSet, Grid, Shape};
use crate::puzzle::{Position, Puzzle};
use crate::random::Rng;
use crate::solve::{Effort, Kernel, without, without_spare_clues};
use crate::techniques::Technique;
use alloc::vec::Vec;

/// A puzzle with the right layout.
#[derive(Clone, Copy)]
pub(super) struct Draft {
    pub puzzle: Grid,
    /// Kept only where clues may move, which is when there is no pattern.
    solution: Grid,
    /// Up to a limit. More than 1 only with a pattern.
    pub solutions: u64,
}

#[derive(Clone)]
pub(super) struct Moves {
    shape: Shape,
    orbits: Vec<CellSet>,
    pattern: Option<CellSet>,
    effort: Effort,
}

impl Moves {
    pub(super) fn new(request: &Request) -> Self {
        // A 16x16 with few clues is beyond anybody, so go only as far as the request implies.
        let beyond_singles = request.ratings().start().tenths() > 23
            || request.technique > Some(Technique::NakedSingle);
        let effort = match request.clues.max {
            _ if request.minimal => Effort::FULL,
            Some(..90) => Effort::DeadEnds(200),
            _ if beyond_singles => Effort::DeadEnds(0),
            _ => Effort::Singles,
        };
        let (shape, pattern) = (request.size, request.pattern.map(|pattern| pattern.cells()));
        Self { shape, orbits: request.symmetry.orbits(shape), pattern, effort }
    }

    pub(super) fn fresh(&self, rng: &mut Rng) -> Draft {
        let solution = full_grid(self.shape, rng);
        let Some(pattern) = self.pattern else { return self.dig(solution, CellSet::EMPTY, rng) };
        let puzzle = without(&solution, self.shape.cells() - pattern);
        let solutions = count(&[puzzle], self.counting_limit())[0];
        Draft { puzzle, solution, solutions }
    }

    /// One with the same solution and one more group of clues.
    pub(super) fn with_more_clues(&self, draft: &Draft, rng: &mut Rng) -> Option<Draft> {
        let mut more = *draft;
        for cell in self.random_orbit(self.shape.cells() - draft.puzzle.filled(), rng)? {
            more.puzzle.set(cell, draft.solution.get(cell));
        }
        Some(more)
    }

    /// One with the same solution and a group of clues fewer, if any can be spared.
    pub(super) fn with_fewer_clues(&self, draft: &Draft, rng: &mut Rng) -> Option<Draft> {
        let orbit = self.random_orbit(draft.puzzle.filled(), rng)?;
        let puzzle = without_spare_clues(
            &Puzzle::classic(draft.puzzle),
            &draft.solution,
            &[orbit],
            self.effort,
        );
        (puzzle != draft.puzzle).then_some(Draft { puzzle, ..*draft })
    }

    /// One that keeps most of the clues.
    pub(super) fn nearby(&self, draft: &Draft, rng: &mut Rng) -> Option<Draft> {
        if self.pattern.is_some() {
            return self.with_other_digits(draft, rng);
        }
        let mut kept = draft.puzzle.filled();
        for _ in 0..=rng.below(2) {
            kept -= self.random_orbit(kept, rng)?;
        }
        let solution =
            self.random_solution(&without(&draft.puzzle, self.shape.cells() - kept), rng);
        Some(self.dig(solution.unwrap_or(draft.solution), kept, rng))
    }

    /// Takes out all the clues that can be spared, trying those of `favoured` last.
    fn dig(&self, solution: Grid, favoured: CellSet, rng: &mut Rng) -> Draft {
        let mut order = self.orbits.clone();
        rng.shuffle(&mut order);
        if !favoured.is_empty() {
            order.sort_by_key(|orbit| orbit.intersects(favoured));
        }
        let puzzle =
            without_spare_clues(&Puzzle::classic(solution), &solution, &order, self.effort);
        Draft { puzzle, solution, solutions: 1 }
    }

    fn random_orbit(&self, within: CellSet, rng: &mut Rng) -> Option<CellSet> {
        let orbits = self.orbits.iter().filter(|orbit| orbit.is_subset_of(within));
        orbits.clone().nth(rng.below(orbits.count())).copied()
    }

    /// `None` if there are too many to choose from.
    fn random_solution(&self, puzzle: &Grid, rng: &mut Rng) -> Option<Grid> {
        let limit = if self.shape > Shape::NINE { 20 } else { 300 };
        let mut solutions = Vec::new();
        Kernel::fastest().for_each_solution(&[Puzzle::classic(*puzzle)], |_, &solution| {
            solutions.push(solution);
            solutions.len() < limit
        });
        let (count, choice) = (solutions.len(), rng.below(solutions.len()));
        (1..limit).contains(&count).then(|| *solutions.select_nth_unstable(choice).1)
    }

    fn counting_limit(&self) -> u64 {
        if self.shape == Shape::NINE { 20_000 } else { 200 }
    }

    /// Of several ways to change a clue or two in place, the one with the fewest solutions.
    fn with_other_digits(&self, draft: &Draft, rng: &mut Rng) -> Option<Draft> {
        let clues: Vec<Cell> = draft.puzzle.filled().iter().collect();
        let variant = |_| {
            let cells: CellSet =
                (0..=rng.below(3)).map(|_| clues[rng.below(clues.len())]).collect();
            let mut position = Position::classic(&without(&draft.puzzle, cells));
            for cell in cells {
                let digits = position.candidates(cell);
                position.place(cell.with(digits.iter().nth(rng.below(digits.len()))?));
            }
            Some(*position.grid()).filter(|&grid| grid != draft.puzzle)
        };
        let variants: Vec<Grid> = (0..24).filter_map(variant).collect();
        // Somewhat worse is allowed, which is how the search leaves a dead end.
        let worst = if draft.solutions == 1 { 1 } else { 3 * draft.solutions };
        let counts = count(&variants, self.counting_limit().min(worst + 1));
        let fit = counts.into_iter().zip(variants).filter(|(count, _)| (1..=worst).contains(count));
        let (solutions, puzzle) = fit.min_by_key(|&(count, _)| count)?;
        Some(Draft { puzzle, solutions, ..*draft })
    }
}

/// A puzzle that is too hard to count is taken to have too many solutions.
fn count(givens: &[Grid], limit: u64) -> Vec<u64> {
    let puzzles: Vec<Puzzle> = givens.iter().copied().map(Puzzle::classic).collect();
    Kernel::fastest().count_all(&puzzles, limit).into_iter().map(|it| it.unwrap_or(limit)).collect()
}
