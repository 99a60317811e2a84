//! Tabular Q-learning, afresh on each puzzle.
//!
//! A state is the digits entered so far, in reading order, and an action is the next blank's digit.
//! A clash earns -1 and a full grid 1, and either ends the episode. A step is one episode.

use super::search::{Seen, blanks};
use super::{Attempt, Engine, Frame, Layouts, ModelError};
use crate::grid::{Cell, Digit, Grid};
use crate::random::Rng;
use alloc::{vec, vec::Vec};

pub const ENGINE: Engine = Engine {
    name: "q-learning",
    layouts: Layouts::Classic,
    model: None,
    hunches_from: None,
    default_steps: 200_000,
    policy: learn,
};

const LEARNING_RATE: f32 = 0.5;
const DISCOUNT: f32 = 0.9;
const EXPLORATION: f32 = 0.1;
/// 32 MB. A table that is this full ends the attempt, whatever the budget.
const MOST_ACTIONS: usize = 1 << 22;

#[derive(Clone, Copy, Default)]
struct Action {
    value: f32,
    /// The state that it leads to; 0 until it has been taken.
    next: u32,
}

struct Learner<'a> {
    puzzle: &'a Grid,
    seen: Seen,
    blanks: Vec<Cell>,
    /// A state is the index of its first action.
    table: Vec<Action>,
}

fn learn(attempt: &mut Attempt) -> Result<Grid, ModelError> {
    let puzzle = attempt.puzzle;
    let table = vec![Action::default(); puzzle.shape().side()];
    let mut learner = Learner { puzzle, seen: Seen::new(puzzle), blanks: blanks(puzzle), table };
    let mut rng = Rng::new(Rng::seed_from(puzzle.values()));
    let (mut grid, mut episode) = (*puzzle, 0);
    let is_full = |grid: &Grid| grid.clue_count() == grid.shape().cell_count();
    while episode < attempt.steps && learner.table.len() < MOST_ACTIONS && !is_full(&grid) {
        learner.play(&mut rng);
        (grid, episode) = (learner.best_play(), episode + 1);
        attempt.show_some(episode, &grid);
    }
    attempt.show(|| Frame::of(episode, grid));
    Ok(grid)
}

impl Learner<'_> {
    fn best_action(&self, state: usize) -> usize {
        let better = |best: usize, it: usize| {
            if self.table[it].value > self.table[best].value { it } else { best }
        };
        (state + 1..state + self.puzzle.shape().side()).fold(state, better)
    }

    fn play(&mut self, rng: &mut Rng) {
        let (side, mut seen, mut state) = (self.puzzle.shape().side(), self.seen.clone(), 0);
        for (depth, &cell) in self.blanks.iter().enumerate() {
            let explores = rng.unit() < EXPLORATION;
            let action = if explores { state + rng.below(side) } else { self.best_action(state) };
            let digit = Digit::from_index(action - state);
            let fits = seen.allowed(cell).contains(digit);
            let goes_on = fits && depth + 1 < self.blanks.len();
            if goes_on && self.table[action].next == 0 {
                self.table[action].next = self.table.len() as u32;
                self.table.resize(self.table.len() + side, Action::default());
            }
            state = self.table[action].next as usize;
            let target = match (fits, goes_on) {
                (false, _) => -1.0,
                (true, false) => 1.0,
                (true, true) => DISCOUNT * self.table[self.best_action(state)].value,
            };
            self.table[action].value += LEARNING_RATE * (target - self.table[action].value);
            if !goes_on {
                return;
            }
            seen.enter(cell, digit);
        }
    }

    /// Follows the table, as far as the first clash or the first state that it has not met.
    fn best_play(&self) -> Grid {
        let (mut grid, mut seen, mut state) = (*self.puzzle, self.seen.clone(), 0);
        for &cell in &self.blanks {
            let action = self.best_action(state);
            let digit = Digit::from_index(action - state);
            if !seen.allowed(cell).contains(digit) {
                break;
            }
            grid.set(cell, Some(digit));
            seen.enter(cell, digit);
            state = self.table[action].next as usize;
            if state == 0 {
                break;
            }
        }
        grid
    }
}
