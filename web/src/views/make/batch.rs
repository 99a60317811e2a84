//! The puzzles that were made, which are kept until they are cleared.

use crate::frame::{storage, warn};
use crate::play::words::counted;
use front::Made;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use shared::generate::Request;
use shared::puzzle::Puzzle;
use shared::rate::Level;

const KEY: &str = "batch";
const VERSION: u32 = 1;
/// So that a batch leaves most of the browser's storage to the games.
pub const MOST_PUZZLES: usize = 500;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The puzzle, which is far smaller like this.
    pub code: String,
    pub level: Level,
    pub facts: String,
    hardness: u32,
    /// What it was made from, for making another like it.
    pub wanted: Request,
    pub seed: u64,
}

impl Entry {
    pub fn new(made: Made, wanted: &Request, seed: u64) -> Self {
        let Made { puzzle, level, rating, minutes, hardness } = made;
        let clues = counted(puzzle.givens().clue_count(), "clue");
        let facts = match rating.zip(minutes) {
            Some((rating, minutes)) => {
                let at_least = if rating.lower_bound { "+" } else { "" };
                format!("{} · SE {}{at_least} · {clues}", crate::frame::say(&minutes), rating.se)
            }
            None if puzzle.givens().clue_count() == 0 => {
                crate::frame::wording::catalogue().text(&puzzle.rules().title())
            }
            None => format!(
                "{} · {clues}",
                crate::frame::wording::catalogue().text(&puzzle.rules().title())
            ),
        };
        Self { code: puzzle.code(), level, facts, hardness, wanted: wanted.clone(), seed }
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
        Ok(Saved { version: VERSION, entries }) => entries,
        _ => {
            warn(
                "The puzzles that you made earlier are damaged, or from a newer version. New ones will take their place.",
            );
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
        let rank = |it: &Entry| (it.level, it.wanted.size, it.wanted.variant, it.hardness);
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
