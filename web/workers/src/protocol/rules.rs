//! The worker behind play: it reads, checks, rates and makes puzzles, and gives hints.

use crate::worker::Service;
use serde::{Deserialize, Serialize};
use shared::explain::Mistake;
use shared::game::{Label, Review};
use shared::generate::Variant;
use shared::grid::{CellSet, Grid, Shape};
use shared::puzzle::{Position, Puzzle};
use shared::rate::Level;
use shared::techniques::Step;

pub struct Referee;

impl Service for Referee {
    const NAME: &'static str = "rules";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "a request lives only until it is written as JSON")]
pub enum Request {
    /// A file or a text, one character to a byte. Answered by `Reading`.
    Read(String),
    /// A board, as the query of its link, and a place in `Format::ALL`. Answered by bytes.
    Write { link: String, format: usize },
    /// Answered by `Improper`, or by `Solution` and then, if asked for, `Label`.
    Check { puzzle: Puzzle, rate: bool },
    /// Answered by `Advice`.
    Hint(Box<Position>),
    /// The most useful step, rather than the simplest. Answered by `Advice`.
    KeyHint(Box<Position>),
    /// Answered by `Puzzle`, unless none is found in a reasonable time.
    Generate { variant: Option<Variant>, shape: Shape, level: Level, seed: u64 },
    /// A day, counted from 1970. Answered by `Puzzle`.
    Daily(u32, Level),
    /// A saved game. Answered by `Review`.
    Review(String),
}

impl Request {
    /// The importer gets the very bytes, since it works out their encoding itself.
    pub fn read(bytes: &[u8]) -> Self {
        Self::Read(bytes.iter().copied().map(char::from).collect())
    }
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Reading(Reading),
    Solution(Grid),
    /// A sentence, and the cells in which two solutions differ.
    Improper {
        why: String,
        cells: CellSet,
    },
    Label(Label),
    Advice(Box<Advice>),
    Puzzle(Puzzle),
    Review(Option<Review>),
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Reading {
    pub puzzles: Vec<Found>,
    /// Why reading stopped early.
    pub problem: Option<String>,
    /// There are more puzzles than are worth listing.
    pub more: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Found {
    pub line: usize,
    pub puzzle: Puzzle,
    /// The query that opens it, with any digits and marks.
    pub link: String,
}

/// A step, or else the mistakes that stand in its way.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    /// For each grade in turn.
    pub words: [String; 3],
    pub step: Option<Step>,
    pub mistakes: Vec<Mistake>,
}
