//! The explaining module's labels: the moves that a step made, and the rule that makes each.

use shared::engines::network::{CANDIDATES, DIGITS};
use shared::engines::reasoner::{self, moves_of};
use shared::engines::rrn::RULES;
use shared::engines::softmax;
use shared::engines::wiring::row_of;
use shared::grid::Shape;
use shared::grid::{Candidate, Grid};
use shared::puzzle::Position;

/// A digit counts as placed above this belief.
pub const SURE: f32 = 0.9;
/// A candidate counts as struck out unless its belief is above this.
pub const POSSIBLE: f32 = 0.01;
/// The label of a move that none of the rules makes.
pub const BEYOND: usize = RULES;

/// For each rule, whether a step made a move by it.
pub type Used = [bool; RULES];

#[derive(Debug, PartialEq)]
pub struct Move {
    pub candidate: Candidate,
    /// The simplest rule that makes it, or `BEYOND`.
    pub label: usize,
}

/// The position that a network has reached, right or wrong.
pub struct Reached {
    /// With every candidate that the placed digits allow.
    open: Position,
    /// With those that the network still holds possible.
    marked: Position,
}

impl Reached {
    pub fn of(puzzle: &Grid, logits: &[f32]) -> Self {
        let mut beliefs: [f32; CANDIDATES] = logits.try_into().expect("one for each candidate");
        beliefs.chunks_mut(DIGITS).for_each(softmax);
        let (shape, mut grid) = (puzzle.shape(), *puzzle);
        for cell in shape.cells() - puzzle.filled() {
            grid.set(
                cell,
                shape
                    .digits()
                    .iter()
                    .find(|&it| beliefs[row_of(Shape::NINE, cell.with(it))] > SURE),
            );
        }
        let open = Position::classic(&grid);
        let mut marked = open.clone();
        let faint =
            open.all_candidates().filter(|&mark| beliefs[row_of(Shape::NINE, mark)] <= POSSIBLE);
        faint.for_each(|mark| marked.remove(mark));
        Self { open, marked }
    }

    /// Clearing a placed digit from its cell and peers is part of placing it, and no move.
    pub fn moves_to(&self, next: &Self) -> Vec<Move> {
        let made: [_; RULES] =
            std::array::from_fn(|rule| moves_of(&self.marked, reasoner::RULES[rule]));
        let as_move = |candidate: Candidate| {
            let mut rules = if next.open.grid().get(candidate.cell) == Some(candidate.digit) {
                0..2
            } else if next.open.has(candidate) && !next.marked.has(candidate) {
                2..RULES
            } else {
                return None;
            };
            let label = rules.find(|&rule| made[rule].contains(&candidate)).unwrap_or(BEYOND);
            Some(Move { candidate, label })
        };
        self.marked.all_candidates().filter_map(as_move).collect()
    }
}

pub fn used(moves: &[Move]) -> Used {
    std::array::from_fn(|rule| moves.iter().any(|it| it.label == rule))
}

#[cfg(test)]
mod tests {
    use super::*;
    use shared::engines::rule_reader::label_of;
    use shared::explain::{Path, Repertoire};
    use shared::generate::{full_grid, minimal_puzzle};
    use shared::grid::Shape;
    use shared::random::Rng;

    /// What a network would say that held just this position.
    fn believing(puzzle: &Grid, position: &Position) -> Reached {
        let mut logits = [0.0; CANDIDATES];
        position.grid().entries().for_each(|entry| logits[row_of(Shape::NINE, entry)] = 20.0);
        position.removed().into_iter().for_each(|mark| logits[row_of(Shape::NINE, mark)] = -20.0);
        Reached::of(puzzle, &logits)
    }

    #[test]
    fn a_network_that_follows_the_rules_is_labelled_with_them() {
        let mut seen = [false; RULES];
        for seed in 0..60 {
            let rng = &mut Rng::new(seed);
            let puzzle = minimal_puzzle(&full_grid(Shape::NINE, rng), rng);
            let mut position = Position::classic(&puzzle);
            for step in Path::new(&position.clone(), Repertoire::Six).unwrap() {
                let before = believing(&puzzle, &position);
                step.apply(&mut position);
                let moves = before.moves_to(&believing(&puzzle, &position));
                assert!(before.moves_to(&before).is_empty());
                assert_eq!(moves.len(), step.place.len() + step.remove.len());
                assert!(moves.iter().all(|it| it.label <= label_of(Some(step.technique))));
                moves.iter().for_each(|it| seen[it.label] = true);
            }
        }
        assert_eq!(seen, [true; RULES]);
    }

    #[test]
    fn a_leap_to_the_solution_goes_beyond_the_rules() {
        let rng = &mut Rng::new(1);
        let solution = full_grid(Shape::NINE, rng);
        let puzzle = minimal_puzzle(&solution, rng);
        let [start, end] = [puzzle, solution].map(|it| believing(&puzzle, &Position::classic(&it)));
        let moves = start.moves_to(&end);
        assert_eq!(moves.len(), 81 - puzzle.clue_count());
        assert!(moves.iter().filter(|it| it.label == BEYOND).count() > moves.len() / 2);
    }
}
