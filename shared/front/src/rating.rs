//! How hard a puzzle is.

use crate::request::{Answer, Request};
use alloc::boxed::Box;
use serde::Serialize;
use shared::explain::Fault;
use shared::grid::Grid;
use shared::puzzle::Puzzle;
use shared::rate::{self, Consistency, Difficulty, Minutes};
use shared::solve::solve;

pub struct Rate<'a> {
    pub puzzle: &'a Puzzle,
    /// The rating alone is quicker.
    pub with_measures: bool,
}

pub struct Rated {
    pub difficulty: Difficulty,
    /// Only a classic puzzle has them.
    pub measures: Option<Measures>,
}

#[derive(Clone, Copy, Serialize)]
pub struct Measures {
    /// A typical player's time.
    pub seconds: u32,
    pub minutes: Minutes,
    pub backtracks: u32,
    pub consistency: Consistency,
}

impl Request for Rate<'_> {
    type Reply = Rated;
}

impl Answer for Rate<'_> {
    type Refusal = Fault;

    fn answer(self) -> Result<Rated, Fault> {
        let verdict = solve(self.puzzle);
        if verdict.unique().is_none() {
            return Err(Fault::Improper(Box::new(verdict)));
        }
        let measures = self.puzzle.as_classic().filter(|_| self.with_measures).map(Measures::of);
        Ok(Rated { difficulty: Difficulty::of(self.puzzle), measures })
    }
}

impl Measures {
    fn of(givens: &Grid) -> Self {
        let seconds = rate::seconds(givens);
        Self {
            seconds,
            minutes: rate::minutes(seconds),
            backtracks: rate::backtracks(givens),
            consistency: rate::consistency(givens),
        }
    }
}
