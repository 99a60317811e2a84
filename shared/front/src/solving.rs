//! The exact solver's verdicts.

use crate::request::{Answer, Request, Stream};
use alloc::{boxed::Box, vec::Vec};
use core::{convert::Infallible, iter};
use serde::{Deserialize, Serialize};
use shared::draft::Suspects;
use shared::puzzle::Puzzle;
use shared::solve::{Kernel, Verdict, solve};

pub struct Solve<'a>(pub &'a Puzzle);

impl Request for Solve<'_> {
    type Reply = Verdict;
}

impl Answer for Solve<'_> {
    type Refusal = Infallible;

    fn answer(self) -> Result<Verdict, Infallible> {
        Ok(solve(self.0))
    }
}

/// Much faster than one at a time, since classic puzzles share the vector lanes.
pub struct SolveAll<'a> {
    pub puzzles: &'a [&'a Puzzle],
    pub kernel: Kernel,
}

impl Request for SolveAll<'_> {
    type Reply = Vec<Verdict>;
}

impl Answer for SolveAll<'_> {
    type Refusal = Infallible;

    fn answer(self) -> Result<Vec<Verdict>, Infallible> {
        Ok(self.kernel.solve_all(self.puzzles))
    }
}

/// For a puzzle that is being entered.
#[derive(Serialize, Deserialize)]
pub struct Check(pub Puzzle);

#[derive(Serialize, Deserialize)]
pub enum Checked {
    Verdict(Box<Verdict>),
    /// Follows the verdict that there is no solution.
    Suspects(Suspects),
}

impl Request for Check {
    type Reply = Checked;
}

impl Stream for Check {
    type Refusal = Infallible;

    fn replies(self) -> Result<impl Iterator<Item = Checked>, Infallible> {
        let verdict = solve(&self.0);
        let unsolvable = (verdict == Verdict::None).then_some(self.0);
        let suspects =
            unsolvable.into_iter().map(|puzzle| Checked::Suspects(Suspects::of(&puzzle)));
        Ok(iter::once(Checked::Verdict(verdict.into())).chain(suspects))
    }
}
