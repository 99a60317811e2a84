//! The log of a game, and the sheets that it leads through.

use super::{Move, Sheet};
use crate::explain::Grade;
use crate::grid::Grid;
use crate::puzzle::Puzzle;
use crate::rate::{Level, Se};
use alloc::{string::String, vec, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Act {
    Move(Move),
    Undo(usize),
    Redo,
    /// A hint was shown. The topic is a technique's name, or `mistake`.
    Hint(Grade, String),
    Aid(Aid),
}

/// Help that comes from the solution, with no reason given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aid {
    /// Wrong digits were pointed out.
    Check,
    /// One cell's digit was shown.
    Reveal,
    /// The whole solution was shown.
    Solution,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    /// The timer's reading.
    pub seconds: u32,
    pub act: Act,
}

/// What is known of a game's puzzle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Label {
    pub level: Option<Level>,
    pub se: Option<Se>,
    pub typical_seconds: Option<u32>,
    /// The day, counted from 1970, whose daily puzzle this is.
    pub daily: Option<u32>,
}

/// How one copy of a game stands to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kinship {
    Same,
    Ahead,
    Behind,
    /// Each has work that the other lacks.
    Diverged,
}

/// The log only ever grows, even by an undo, so two copies can tell which is further on.
#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    pub label: Label,
    /// Tells games of one puzzle apart, counting from 1.
    pub attempt: u32,
    pub seconds: u32,
    /// When it was last open, in seconds since 1970.
    pub opened: u64,
    /// What was on the sheet when the game began, as from a link.
    pub(super) setup: Vec<Move>,
    pub(super) log: Vec<Entry>,
    /// Those after `current` can be redone.
    sheets: Vec<Sheet>,
    current: usize,
}

impl Game {
    pub fn new(puzzle: &Puzzle, setup: Vec<Move>) -> Self {
        let mut sheet = Sheet::new(puzzle);
        setup.iter().for_each(|change| sheet.apply(change));
        Self {
            label: Label::default(),
            attempt: 1,
            seconds: 0,
            opened: 0,
            setup,
            log: Vec::new(),
            sheets: vec![sheet],
            current: 0,
        }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheets[self.current]
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.sheet().puzzle()
    }

    /// Nothing of the player's would be lost with it.
    pub fn is_untouched(&self) -> bool {
        self.log.is_empty() && self.setup.is_empty()
    }

    pub fn can_undo(&self) -> bool {
        self.current > 0
    }

    pub fn can_redo(&self) -> bool {
        self.current + 1 < self.sheets.len()
    }

    /// False, and nothing is logged, if the act changes nothing.
    pub fn act(&mut self, act: Act) -> bool {
        match &act {
            Act::Move(change) => {
                let mut next = self.sheet().clone();
                next.apply(change);
                if next == *self.sheet() {
                    return false;
                }
                self.current += 1;
                self.sheets.truncate(self.current);
                self.sheets.push(next);
            }
            &Act::Undo(count) if (1..=self.current).contains(&count) => self.current -= count,
            Act::Redo if self.can_redo() => self.current += 1,
            Act::Undo(_) | Act::Redo => return false,
            Act::Hint(..) | Act::Aid(_) => {}
        }
        self.log.push(Entry { seconds: self.seconds, act });
        true
    }

    /// How many moves to undo to reach the last sheet with no mistake on it, if there is one.
    pub fn moves_since_mistake(&self, solution: &Grid) -> Option<usize> {
        self.sheets[..=self.current].iter().rev().position(|sheet| sheet.leads_to(solution))
    }

    /// Each hint counts once, however far it was opened.
    pub fn hint_count(&self) -> usize {
        self.log.iter().filter(|entry| matches!(entry.act, Act::Hint(Grade::Where, _))).count()
    }

    pub fn aid_count(&self, aid: Aid) -> usize {
        self.log.iter().filter(|entry| entry.act == Act::Aid(aid)).count()
    }

    pub fn is_unaided(&self) -> bool {
        !self.log.iter().any(|entry| matches!(entry.act, Act::Hint(..) | Act::Aid(_)))
    }

    pub fn kinship(&self, other: &Self) -> Kinship {
        let alike = self.puzzle() == other.puzzle() && self.setup == other.setup;
        match (self.log.starts_with(&other.log), other.log.starts_with(&self.log)) {
            (true, true) if alike => Kinship::Same,
            (true, false) if alike => Kinship::Ahead,
            (false, true) if alike => Kinship::Behind,
            _ => Kinship::Diverged,
        }
    }
}
