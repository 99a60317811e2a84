//! The worker behind solution paths, lessons and puzzles to order.

use crate::worker::Service;
use print::Booklet;
use serde::{Deserialize, Serialize};
use shared::draft::Suspects;
use shared::engines::reasoner::Round;
use shared::explain::{Account, Mistake, Repertoire};
use shared::generate;
use shared::grid::Candidate;
use shared::puzzle::{Position, Puzzle};
use shared::rate::{Level, Minutes, Rating};
use shared::solve::Verdict;
use shared::techniques::{Step, Technique};

pub struct Workshop;

impl Service for Workshop {
    const NAME: &'static str = "workshop";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Answered by `Verdict`, and then by `Suspects` if there is no solution.
    Check(Box<Puzzle>),
    /// Answered by `Mended` if the position has mistakes, then by each `Step`, and by `Rating`.
    Explain { position: Box<Position>, rules: Repertoire, short: bool },
    /// Answered by `Account` for each of the `wanted` places in `rounds`.
    Account { puzzle: Box<Puzzle>, rounds: Vec<Round>, wanted: Vec<usize> },
    /// Answered by `Example`.
    Example { technique: Technique, number: u32 },
    /// What a player would place or remove in an example. Answered by `Marking`.
    Mark { technique: Technique, number: u32, answer: Vec<Candidate> },
    /// Answered by `Made` for each puzzle, and now and then by `Tried`. Puzzles whose codes are
    /// `known` are passed over.
    Make { wanted: generate::Request, seed: u64, count: usize, known: Vec<String> },
    /// Answered by the bytes of a file in the format of this name.
    Export { codes: Vec<String>, format: String },
    /// Answered by the bytes of a PDF.
    Pdf { codes: Vec<String>, booklet: Booklet },
    /// Answered by `Pages`, and by the bytes of an SVG of that page of the PDF, counted from 0.
    Preview { codes: Vec<String>, booklet: Booklet, page: usize },
    /// Answered by the bytes of an SVG.
    Svg { code: String, booklet: Booklet },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Verdict(Box<Verdict>),
    Suspects(Suspects),
    /// The position with its mistakes undone.
    Mended {
        position: Box<Position>,
        mistakes: Vec<Mistake>,
    },
    Step(Box<Step>),
    /// How hard the puzzle is, in words.
    Rating(String),
    Account(usize, Box<Account>),
    Example(Box<Example>),
    Marking(Box<Marking>),
    Made(Box<Made>),
    /// How many puzzles have been tried in all.
    Tried(u32),
    Pages(usize),
}

/// A technique's lesson, and a position that shows it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Example {
    pub look_for: String,
    pub why: String,
    pub position: Position,
    pub step: Step,
    /// Where to look.
    pub hint: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Marking {
    pub words: String,
    /// The step that a right answer belongs to.
    pub step: Option<Step>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Made {
    pub puzzle: Puzzle,
    pub level: Level,
    /// A classic puzzle has both, and a variant neither.
    pub rating: Option<Rating>,
    pub minutes: Option<Minutes>,
    /// Orders the puzzles of one level and kind.
    pub hardness: u32,
}
