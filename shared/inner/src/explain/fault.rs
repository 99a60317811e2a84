//! What must be put right before any reasoning: an improper puzzle, or the player's mistakes.

use crate::grid::{Candidate, Grid};
use crate::message;
use crate::message::{Arg, Message, Say};
use crate::puzzle::Position;
use crate::solve::{Verdict, solve};
use alloc::{boxed::Box, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    /// The givens have no solution, or several.
    Improper(Box<Verdict>),
    /// Wrong digits; or, once there are none, right candidates that were struck out.
    Mistakes(Vec<Mistake>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mistake {
    /// The digit that the player entered.
    WrongDigit(Candidate),
    /// The solution's digit, which is missing from the cell's pencil marks.
    StruckOut(Candidate),
}

impl Mistake {
    pub fn candidate(self) -> Candidate {
        let (Self::WrongDigit(candidate) | Self::StruckOut(candidate)) = self;
        candidate
    }
}

impl Say for Mistake {
    fn message(&self) -> Message {
        let Candidate { cell, digit } = self.candidate();
        match self {
            Self::WrongDigit(_) => message!("mistake-wrong-digit", cell, digit),
            Self::StruckOut(_) => message!("mistake-struck-out", cell, digit),
        }
    }
}

impl Fault {
    /// The exact solver's verdict, or `mistake`.
    pub fn status(&self) -> &'static str {
        match self {
            Self::Improper(verdict) => verdict.status(),
            Self::Mistakes(_) => "mistake",
        }
    }
}

impl Say for Fault {
    fn message(&self) -> Message {
        match self {
            Self::Improper(verdict) => verdict.message().unwrap_or_else(|| message!("hint-none")),
            Self::Mistakes(mistakes) => {
                message!("mistakes", mistakes = Arg::list(mistakes.iter().map(Say::message)))
            }
        }
    }
}

/// Passes only a position that still leads to its puzzle's one solution, and gives that.
pub(super) fn check(position: &Position) -> Result<Grid, Fault> {
    let verdict = solve(&position.puzzle());
    let Some(solution) = verdict.unique() else { return Err(Fault::Improper(Box::new(verdict))) };
    let wrong =
        position.grid().entries().filter(|entry| solution.get(entry.cell) != Some(entry.digit));
    let mut mistakes: Vec<Mistake> = wrong.map(Mistake::WrongDigit).collect();
    // A wrong digit clears right candidates from its peers, which is no second mistake.
    if mistakes.is_empty() {
        let open = solution.entries().filter(|entry| position.empty_cells().contains(entry.cell));
        mistakes.extend(open.filter(|&entry| !position.has(entry)).map(Mistake::StruckOut));
    }
    if mistakes.is_empty() { Ok(*solution) } else { Err(Fault::Mistakes(mistakes)) }
}
