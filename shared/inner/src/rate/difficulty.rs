//! What can be said of how hard any puzzle is.

use super::{Level, Rating, Se, se};

use crate::puzzle::{Position, Puzzle, Rules};
use crate::techniques::{Family, Search, Technique};
use alloc::vec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difficulty {
    pub level: Level,
    /// `None` for a full grid, and for a puzzle that the techniques cannot finish.
    pub hardest: Option<Technique>,
    /// Only a classic puzzle has one.
    pub rating: Option<Rating>,
}

impl Difficulty {
    /// The puzzle must be proper. With no rating to go by, the level is that of the explanation's hardest technique.
    pub fn of(puzzle: &Puzzle) -> Self {
        if let Some(rating) = puzzle.as_classic().map(se) {
            let hardest = (rating.se > Se::default()).then_some(rating.hardest);
            return Self { level: rating.level(), hardest, rating: Some(rating) };
        }
        let start = Position::new(puzzle);
        let (hardest, reached) = hardest_step(&start, Technique::NestedForcingChain);
        let level = match (reached.is_full(), hardest) {
            (false, _) => Level::Extreme,
            (true, hardest) => hardest.map_or(Level::Easy, |it| Level::needing(it, puzzle.rules())),
        };
        Self { level, hardest: hardest.filter(|_| reached.is_full()), rating: None }
    }
}

/// Solves a proper puzzle with no words and nothing above `ceiling`, simplest technique first.
/// Returns the hardest that it took, and how far it got.
pub(crate) fn hardest_step(start: &Position, ceiling: Technique) -> (Option<Technique>, Position) {
    let (mut position, mut hardest) = (start.clone(), None);
    while !position.is_full() {
        let effects = |&technique: &Technique| {
            let effects = match technique.family() {
                Family::Forcing => {
                    Search::best(&position, technique).map(|it| vec![it.effect()])?
                }
                _ => Search::effects(&position, technique),
            };
            (!effects.is_empty()).then_some((technique, effects))
        };
        let Some((technique, effects)) =
            Technique::ALL[..=ceiling as usize].iter().find_map(effects)
        else {
            break;
        };
        hardest = hardest.max(Some(technique));
        effects.iter().for_each(|effect| effect.apply(&mut position));
    }
    (hardest, position)
}

impl Level {
    /// The last technique by rank that a variant of this level may need.
    pub fn ceiling(self, rules: &Rules) -> Technique {
        // Cages, lines and dots say nothing until there are pencil marks, so those count for less.
        let is_marked =
            rules.constraints().iter().any(|it| it.narrows() || it.sum(rules).is_some());
        match (self, is_marked) {
            (Self::Easy, false) => Technique::HiddenSingle,
            (Self::Easy, true) => Technique::ArrowSum,
            (Self::Medium, false) => Technique::NakedSingle,
            (Self::Medium, true) => Technique::HiddenPair,
            (Self::Hard, _) => Technique::Swordfish,
            (Self::Expert, _) => Technique::GroupedAic,
            (Self::Extreme, _) => Technique::NestedForcingChain,
        }
    }

    /// Of a variant whose hardest step this is.
    pub fn needing(technique: Technique, rules: &Rules) -> Self {
        Self::ALL
            .into_iter()
            .find(|level| technique <= level.ceiling(rules))
            .unwrap_or(Self::Extreme)
    }
}
