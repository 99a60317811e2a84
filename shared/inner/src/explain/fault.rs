//! What must be put right before any reasoning: an improper puzzle, or the player's mistakes.

use crate::grid::Candidate;
use crate::puzzle::Position;
use crate::solve::{Verdict, solve};
use alloc::{boxed::Box, string::ToString, vec::Vec};
use core::fmt;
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

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Candidate { cell, digit } = self.candidate();
        match self {
            Self::WrongDigit(_) => write!(f, "the {digit} in {cell} is wrong"),
            Self::StruckOut(_) => write!(f, "{digit} should still be a candidate in {cell}"),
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

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Improper(verdict) => f.write_str(&verdict.message().unwrap_or_default()),
            Self::Mistakes(mistakes) => {
                f.write_str(&mistakes.iter().map(Mistake::to_string).collect::<Vec<_>>().join("; "))
            }
        }
    }
}

impl core::error::Error for Fault {}

/// Passes only a position that still leads to its puzzle's one solution.
pub(super) fn check(position: &Position) -> Result<(), Fault> {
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
    if mistakes.is_empty() { Ok(()) } else { Err(Fault::Mistakes(mistakes)) }
}
