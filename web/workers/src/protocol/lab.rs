//! What the Lab asks of the network worker. Engines go by their place in `ENGINES`.

use serde::{Deserialize, Serialize};
use shared::engines::{Score, taylor};
use shared::grid::Grid;

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Answered by `Trace` or `Refused` for each engine, and then by `Taylor` if it is asked for.
    Watch { engines: Vec<usize>, puzzle: Box<Grid>, taylor: bool },
    /// Answered by `Score` after each puzzle. One that an engine cannot take is left out.
    Score { engines: Vec<usize>, puzzles: Vec<Grid> },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Loading(Download),
    Trace(usize, Box<Trace>),
    /// A sentence on why this engine cannot run.
    Refused(usize, String),
    Taylor(Result<Box<(taylor::Rating, taylor::Clusters)>, String>),
    /// An engine's score on the puzzle at one place in the set.
    Score {
        engine: usize,
        puzzle: usize,
        score: Score,
    },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Download {
    pub model: String,
    pub bytes: usize,
    /// 0 if the server does not say.
    pub size: usize,
}

/// One engine's run on one puzzle.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    /// The first is the puzzle alone. A long search has only some of its steps.
    pub moments: Vec<Moment>,
    /// What wrong cells are told by: the engine's own answer if that is valid.
    pub solution: Grid,
    pub tally: Score,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub step: usize,
    pub grid: Grid,
    /// For each cell, the belief in its digit, in per cent; for an engine that fills one cell at a
    /// time, the belief when it was filled. Empty if the engine has none.
    pub confidence: Vec<u8>,
    /// The explaining module's chance of each of the six rules, in per cent, or empty. A rule that
    /// the module reads too poorly to name has none.
    pub rules: Vec<Option<u8>>,
}
