//! Which steps of an explanation get a drawing of the grid.

use shared::techniques::{Family, Technique};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Grids {
    /// Every step
    All,
    /// Every step but the singles
    Hard,
    /// No step
    None,
}

impl Grids {
    pub fn draws(self, technique: Technique) -> bool {
        self == Self::All || (self == Self::Hard && technique.family() != Family::Singles)
    }
}
