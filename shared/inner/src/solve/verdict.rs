//! What the exact solver says of a puzzle.

use crate::grid::message::{Message, Say};
use crate::grid::{CellSet, Grid};
use crate::message;
use crate::puzzle::Clash;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "boxing would cost an allocation for each puzzle")]
pub enum Verdict {
    Unique(Grid),
    /// Two of the solutions.
    Multiple(Grid, Grid),
    None,
    Invalid(Clash),
    /// The search stopped at its budget.
    Undecided,
}

impl Verdict {
    pub fn status(&self) -> &'static str {
        match self {
            Self::Unique(_) => "unique",
            Self::Multiple(..) => "multiple",
            Self::None => "none",
            Self::Invalid(_) => "invalid",
            Self::Undecided => "undecided",
        }
    }

    /// A solution, if there is any.
    pub fn solution(&self) -> Option<&Grid> {
        match self {
            Self::Unique(solution) | Self::Multiple(solution, _) => Some(solution),
            Self::None | Self::Invalid(_) | Self::Undecided => None,
        }
    }

    /// The solution of a proper puzzle.
    pub fn unique(&self) -> Option<&Grid> {
        self.solution().filter(|_| matches!(self, Self::Unique(_)))
    }

    /// The cells where the two solutions of `Multiple` differ.
    pub fn differing_cells(&self) -> CellSet {
        let Self::Multiple(first, second) = self else { return CellSet::EMPTY };
        first.shape().cells().iter().filter(|&cell| first.get(cell) != second.get(cell)).collect()
    }

    /// Why the puzzle is improper, if it is.
    pub fn message(&self) -> Option<Message> {
        const CELLS_NAMED: usize = 6;
        match self {
            Self::Unique(_) => None,
            Self::Multiple(..) => {
                let differing = self.differing_cells();
                let cells: CellSet = differing.iter().take(CELLS_NAMED).collect();
                Some(message!("verdict-multiple", cells, more = differing.len() - cells.len()))
            }
            Self::None => Some(message!("verdict-none")),
            Self::Undecided => Some(message!("verdict-undecided")),
            Self::Invalid(clash) => Some(message!("verdict-invalid", clash = clash.message())),
        }
    }
}
