//! Figures over a player's finished games.

use super::Game;
use crate::grid::Shape;
use crate::rate::Level;
use alloc::vec::Vec;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    /// By size, and then by level.
    pub records: Vec<LevelRecord>,
    /// How many games were solved with no hint.
    pub unaided: usize,
    dailies: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LevelRecord {
    pub shape: Shape,
    pub level: Option<Level>,
    pub solved: usize,
    pub best_seconds: u32,
    total_seconds: u64,
}

impl LevelRecord {
    pub fn mean_seconds(&self) -> u32 {
        (self.total_seconds / self.solved as u64) as u32
    }
}

impl Statistics {
    /// Only a game that the player solved from the givens counts.
    pub fn add(&mut self, game: &Game) {
        let start = Game::new(game.puzzle(), game.setup.clone());
        let from_givens =
            start.sheet().grid() == *game.puzzle().givens() && !start.sheet().is_solved();
        if !game.sheet().is_solved() || !from_givens {
            return;
        }
        let (shape, level) = (game.puzzle().shape(), game.label.level);
        let place = self.records.binary_search_by_key(&(shape, level), |it| (it.shape, it.level));
        let place = place.unwrap_or_else(|place| {
            let empty =
                LevelRecord { shape, level, solved: 0, best_seconds: u32::MAX, total_seconds: 0 };
            self.records.insert(place, empty);
            place
        });
        let record = &mut self.records[place];
        record.solved += 1;
        record.best_seconds = record.best_seconds.min(game.seconds);
        record.total_seconds += u64::from(game.seconds);
        self.unaided += usize::from(game.hint_count() == 0);
        self.dailies.extend(game.label.daily);
    }

    pub fn solved(&self) -> usize {
        self.records.iter().map(|record| record.solved).sum()
    }

    /// Daily puzzles solved in a row. Today's may still be to come.
    pub fn streak(&self, today: u32) -> usize {
        let solved = |day: &u32| self.dailies.contains(day);
        usize::from(solved(&today)) + (0..today).rev().take_while(solved).count()
    }
}
