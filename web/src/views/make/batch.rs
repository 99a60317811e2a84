//! The puzzles that were made, which are kept until they are cleared.

use crate::frame::{say, storage, warn};
use front::Made;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use shared::generate::Request;
use shared::message;
use shared::message::{Arg, Message, Say};
use shared::puzzle::Puzzle;
use shared::rate::{Level, Minutes, Se};

const KEY: &str = "batch";
const VERSION: u32 = 2;
/// So that a batch leaves most of the browser's storage to the games.
pub const MOST_PUZZLES: usize = 500;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Measure {
    minutes: Minutes,
    se: Se,
    is_lower_bound: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The puzzle, which is far smaller like this.
    pub code: String,
    pub level: Level,
    /// A classic puzzle has one.
    #[serde(default)]
    measure: Option<Measure>,
    /// Version 1 kept its facts as English, and no measure.
    #[serde(default, rename = "facts", skip_serializing_if = "Option::is_none")]
    written_facts: Option<String>,
    hardness: u32,
    /// What it was made from, for making another like it.
    pub wanted: Request,
    pub seed: u64,
}

impl Entry {
    pub fn new(made: Made, wanted: &Request, seed: u64) -> Self {
        let Made { puzzle, level, rating, minutes, hardness } = made;
        let measure = rating.zip(minutes).map(|(rating, minutes)| Measure {
            minutes,
            se: rating.se,
            is_lower_bound: rating.lower_bound,
        });
        let (code, wanted) = (puzzle.code(), wanted.clone());
        Self { code, level, measure, written_facts: None, hardness, wanted, seed }
    }

    /// One line about its [`Self::puzzle`].
    pub fn facts(&self, puzzle: &Puzzle) -> Message {
        let (title, count) = (puzzle.rules().title(), puzzle.givens().clue_count());
        let clues = message!("make-clue-count", count);
        match (self.measure, &self.written_facts) {
            (Some(Measure { minutes, se, is_lower_bound }), _) => {
                message!(
                    "make-facts-classic",
                    minutes = minutes.message(),
                    se,
                    is_lower_bound,
                    clues
                )
            }
            (_, Some(facts)) => message!("as-written", text = Arg::text(facts)),
            _ if count == 0 => title,
            _ => message!("make-facts-variant", title, clues),
        }
    }

    pub fn puzzle(&self) -> Option<Puzzle> {
        Puzzle::from_code(&self.code).ok()
    }
}

#[derive(Serialize, Deserialize)]
struct Saved<Entries> {
    version: u32,
    entries: Entries,
}

#[derive(Clone, Copy)]
pub struct Batch {
    pub entries: RwSignal<Vec<Entry>>,
    /// The batch before its last change, unless that was an addition.
    pub before: RwSignal<Option<Vec<Entry>>>,
}

fn load() -> Vec<Entry> {
    let Some(text) = storage::get(KEY) else { return Vec::new() };
    match serde_json::from_str::<Saved<Vec<Entry>>>(&text) {
        Ok(Saved { version: 1..=VERSION, entries }) => entries,
        _ => {
            warn(say!("make-batch-damaged"));
            Vec::new()
        }
    }
}

impl Batch {
    pub fn open() -> Self {
        let batch = Self { entries: RwSignal::new(load()), before: RwSignal::new(None) };
        storage::on_change_elsewhere(move |key| {
            if key == KEY {
                batch.before.set(None);
                batch.entries.set(load());
            }
        });
        batch
    }

    fn save(self) {
        let saved = Saved { version: VERSION, entries: &*self.entries.read_untracked() };
        storage::set(KEY, &serde_json::to_string(&saved).unwrap_or_default());
    }

    fn change(self, edit: impl FnOnce(&mut Vec<Entry>)) {
        self.before.set(Some(self.entries.get_untracked()));
        self.entries.update(edit);
        self.save();
    }

    pub fn add(self, entry: Entry) {
        self.before.set(None);
        self.entries.write().push(entry);
        self.save();
    }

    /// With no `successor`, removes it.
    pub fn replace(self, code: &str, successor: Option<Entry>) {
        self.change(|entries| {
            if let Some(index) = entries.iter().position(|entry| entry.code == code) {
                entries.splice(index..=index, successor);
            }
        });
    }

    pub fn sort(self) {
        let rank =
            |entry: &Entry| (entry.level, entry.wanted.size, entry.wanted.variant, entry.hardness);
        self.change(|entries| entries.sort_by_key(rank));
    }

    pub fn clear(self) {
        self.change(Vec::clear);
    }

    pub fn undo(self) {
        if let Some(before) = self.before.write().take() {
            self.entries.set(before);
        }
        self.save();
    }

    pub fn codes(self) -> Vec<String> {
        self.entries.read_untracked().iter().map(|entry| entry.code.clone()).collect()
    }
}
