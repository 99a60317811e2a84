//! The rules that can be switched on and off.

use crate::grid::Shape;
use crate::puzzle::{Clue, Kind, Site};
use alloc::{vec, vec::Vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Jigsaw,
    /// Both of them, as in Sudoku X.
    Diagonals,
    Windows,
    /// A rule that holds everywhere; or, for any other kind, the tool that draws its clues.
    Kind(Kind),
}

impl Feature {
    pub const CAGES: Self = Self::Kind(Kind::CAGE);
    /// Those of a newspaper's puzzles.
    pub const COMMON: [Self; 4] = [Self::CAGES, Self::Jigsaw, Self::Diagonals, Self::Windows];

    /// The rest of the table of kinds.
    pub fn rarer() -> impl Iterator<Item = Self> {
        Kind::ALL.iter().map(|&kind| Self::Kind(kind)).filter(|kind| !Self::COMMON.contains(kind))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        Self::COMMON.into_iter().chain(Self::rarer())
    }

    pub fn suits(self, shape: Shape) -> bool {
        self != Self::Windows || !self.ready_made(shape).is_empty()
    }

    /// The kind whose clues it lets one draw.
    pub fn drawn_kind(self) -> Option<Kind> {
        match self {
            Self::Kind(kind) if kind.site() != Site::Everywhere => Some(kind),
            _ => None,
        }
    }

    /// The clues that come with it, and need no drawing.
    pub(super) fn ready_made(self, shape: Shape) -> Vec<Clue> {
        match self {
            Self::Diagonals => Vec::from_iter(Clue::diagonals(shape)),
            Self::Windows => Clue::windows(shape),
            Self::Kind(kind) if kind.site() == Site::Everywhere => {
                vec![Clue::everywhere(kind, shape)]
            }
            Self::Jigsaw | Self::Kind(_) => Vec::new(),
        }
    }
}
