//! A game, and everything at once, as versioned JSON.

use super::history::Entry;
use super::{Act, Game, Label, Move};
use crate::message;
use crate::message::{Arg, Message, Say};
use crate::puzzle::Puzzle;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// A game of version 2 may have a definition in place of its puzzle's line, and `aid` and `candidates`
/// in its log. Any other is written as version 1, so that a tab with an earlier release can open it.
const VERSION: u32 = 2;
const FIRST_VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveError {
    Newer,
    /// With what the reader of JSON has to say.
    Damaged(String),
    NotAPuzzle(Message),
    NotAMove(String),
}

impl Say for SaveError {
    fn message(&self) -> Message {
        match self {
            Self::Newer => message!("save-newer"),
            Self::Damaged(detail) => message!("save-damaged", detail = Arg::text(detail)),
            Self::NotAPuzzle(why) => message!("save-damaged", detail = why.clone()),
            Self::NotAMove(text) => {
                message!("save-not-a-move", text = Arg::Text(format!("{text:?}")))
            }
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Save<P> {
    version: u32,
    puzzle: P,
    attempt: u32,
    label: Label,
    seconds: u32,
    opened: u64,
    setup: Vec<String>,
    log: Vec<String>,
}

fn read<T: DeserializeOwned>(text: &str, latest: u32) -> Result<T, SaveError> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    let damaged = |error: serde_json::Error| SaveError::Damaged(error.to_string());
    if serde_json::from_str::<Header>(text).map_err(damaged)?.version > latest {
        return Err(SaveError::Newer);
    }
    serde_json::from_str(text).map_err(damaged)
}

impl Game {
    pub fn save(&self) -> String {
        let Self { attempt, label, seconds, opened, .. } = *self;
        let setup = self.setup.iter().map(Move::to_string).collect();
        let log = self.log.iter().map(Entry::to_string).collect();
        let puzzle = self.puzzle().clone();
        let is_new =
            |entry: &Entry| matches!(entry.act, Act::Aid(_) | Act::Move(Move::Candidates(_)));
        let is_old = puzzle.as_classic().is_some() && !self.log.iter().any(is_new);
        let version = if is_old { FIRST_VERSION } else { VERSION };
        let save = Save { version, puzzle, attempt, label, seconds, opened, setup, log };
        serde_json::to_string(&save).expect("a save is plain data")
    }

    pub fn load(text: &str) -> Result<Self, SaveError> {
        let save: Save<serde_json::Value> = read(text, VERSION)?;
        let puzzle = Puzzle::from_stored(&save.puzzle).map_err(SaveError::NotAPuzzle)?;
        let unreadable = |text: &String| SaveError::NotAMove(text.clone());
        let setup = save.setup.iter().map(|text| Move::parse(text).ok_or_else(|| unreadable(text)));
        let mut game = Self::new(&puzzle, setup.collect::<Result<_, _>>()?);
        for text in &save.log {
            let Entry { seconds, act } = Entry::parse(text).ok_or_else(|| unreadable(text))?;
            game.seconds = seconds;
            game.act(act);
        }
        (game.attempt, game.label) = (save.attempt, save.label);
        (game.seconds, game.opened) = (save.seconds, save.opened);
        Ok(game)
    }
}

/// Everything that the page keeps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    version: u32,
    /// Saves as text, so that a damaged one travels too and spoils no other.
    pub games: Vec<String>,
    /// Names and values.
    pub preferences: Vec<(String, String)>,
}

impl Export {
    pub fn new(games: Vec<String>, preferences: Vec<(String, String)>) -> Self {
        Self { version: FIRST_VERSION, games, preferences }
    }

    pub fn save(&self) -> String {
        serde_json::to_string(self).expect("an export is plain data")
    }

    /// `None` for a text that does not start as an export does, such as a puzzle.
    pub fn load(text: &str) -> Option<Result<Self, SaveError>> {
        let opening: String =
            text.chars().filter(|letter| !letter.is_whitespace()).take(64).collect();
        let ours = opening.starts_with(r#"{"version":"#) && opening.contains(r#","games":"#);
        ours.then(|| read(text, FIRST_VERSION))
    }
}
