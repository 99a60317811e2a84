//! What a game needs, from its deal to its review.

use crate::request::{Answer, Request, Stream};
use alloc::{boxed::Box, string::String, vec::Vec};
use core::{convert::Infallible, iter};
use serde::{Deserialize, Serialize};
use shared::explain::{Fault, Grade, Hint};
use shared::game::{Game, Label, Review, daily_puzzle, fresh_puzzles};
use shared::generate::Variant;
use shared::grid::{Grid, Shape};
use shared::message;
use shared::message::{Message, Say};
use shared::puzzle::Puzzle;
use shared::rate::{self, Difficulty, Level};
use shared::solve::solve;

/// A puzzle for a new game.
#[derive(Serialize, Deserialize)]
pub struct Deal {
    pub variant: Option<Variant>,
    pub shape: Shape,
    pub level: Level,
    pub seed: u64,
}

impl Request for Deal {
    type Reply = Puzzle;
}

impl Deal {
    /// Tries for as long as `has_time` allows.
    pub fn answer_while(self, mut has_time: impl FnMut() -> bool) -> Result<Puzzle, Message> {
        let tries = fresh_puzzles(self.variant, self.shape, self.level, self.seed);
        tries.take_while(|_| has_time()).flatten().next().ok_or_else(|| message!("front-no-deal"))
    }
}

#[derive(Serialize, Deserialize)]
pub struct DealDaily {
    /// Counted from 1970.
    pub day: u32,
    pub level: Level,
}

impl Request for DealDaily {
    type Reply = Puzzle;
}

impl Answer for DealDaily {
    type Refusal = Infallible;

    fn answer(self) -> Result<Puzzle, Infallible> {
        Ok(Puzzle::classic(daily_puzzle(self.day, self.level)))
    }
}

/// Whether a game's puzzle is proper, and then how hard it is.
#[derive(Serialize, Deserialize)]
pub struct Appraise {
    pub puzzle: Puzzle,
    pub rate: bool,
}

#[derive(Serialize, Deserialize)]
pub enum Appraisal {
    Improper(Vec<Message>),
    Solution(Box<Grid>),
    /// Follows the solution, if it was asked for.
    Label(Label),
}

impl Request for Appraise {
    type Reply = Appraisal;
}

impl Stream for Appraise {
    type Refusal = Infallible;

    fn replies(self) -> Result<impl Iterator<Item = Appraisal>, Infallible> {
        let Self { puzzle, rate } = self;
        let verdict = solve(&puzzle);
        let is_rated = rate && verdict.unique().is_some();
        let first = match verdict.unique() {
            Some(&solution) => Appraisal::Solution(solution.into()),
            None => {
                let fault = Hint::Fault(Fault::Improper(verdict.into()));
                Appraisal::Improper(fault.sentences(puzzle.rules(), Grade::Step))
            }
        };
        let rated = is_rated.then_some(puzzle).into_iter();
        Ok(iter::once(first).chain(rated.map(|puzzle| Appraisal::Label(label(&puzzle)))))
    }
}

fn label(puzzle: &Puzzle) -> Label {
    let difficulty = Difficulty::roughly(puzzle);
    Label {
        level: Some(difficulty.level),
        se: difficulty.rating.map(|rating| rating.se),
        typical_seconds: puzzle.as_classic().map(rate::seconds),
        daily: None,
    }
}

/// Takes a game as it is saved.
#[derive(Serialize, Deserialize)]
pub struct ReviewGame(pub String);

impl Request for ReviewGame {
    type Reply = Option<Review>;
}

impl Answer for ReviewGame {
    type Refusal = Message;

    fn answer(self) -> Result<Option<Review>, Message> {
        let game = Game::load(&self.0)
            .map_err(|why| message!("front-no-review", cause = why.message()))?;
        Ok(Review::of(&game))
    }
}
