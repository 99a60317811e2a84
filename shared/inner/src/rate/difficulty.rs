//! What can be said of how hard any puzzle is.

use super::{Level, Rating, Se, se};
use crate::explain::{Path, Repertoire};
use crate::puzzle::{Position, Puzzle};
use crate::techniques::Technique;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difficulty {
    pub level: Level,
    /// `None` for a full grid, and for a puzzle that the techniques cannot finish.
    pub hardest: Option<Technique>,
    /// Only a classic puzzle has one.
    pub rating: Option<Rating>,
}

impl Difficulty {
    /// With no rating to go by, the level is that of the explanation's hardest technique.
    pub fn of(puzzle: &Puzzle) -> Self {
        if let Some(rating) = puzzle.as_classic().map(se) {
            let hardest = (rating.se > Se::default()).then_some(rating.hardest);
            return Self { level: rating.level(), hardest, rating: Some(rating) };
        }
        let path = Path::new(&Position::new(puzzle), Repertoire::All).ok().and_then(|mut path| {
            let hardest = path.by_ref().map(|step| step.technique).max();
            path.reached().is_full().then_some(hardest)
        });
        let level =
            path.map_or(Level::Extreme, |hardest| hardest.map_or(Level::Easy, Level::needing));
        Self { level, hardest: path.flatten(), rating: None }
    }
}

impl Level {
    /// Of a puzzle whose hardest step this is. It never falls as the rank rises.
    pub fn needing(technique: Technique) -> Self {
        let ranked = Technique::ALL[..=technique as usize].iter();
        let highest = ranked.map(|it| (10.0 * it.typical_rating() + 0.5) as u8).max();
        Self::of(Se::from_tenths(highest.unwrap_or(0)))
    }
}
