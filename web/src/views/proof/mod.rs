//! Walking through a solution path, whose steps may still be arriving.

mod card;
mod path;
mod stages;

pub use card::walkthrough;
pub use path::path_screen;
pub use stages::ground_links;

use super::parts::announce_place;
use crate::board::Face;
use crate::frame::{Route, rewrite, say};
use crate::viewer::{PROOF_PACE, Viewer, face_before};
use crate::worker::{Client, Event};
use front::{Explain, WalkThrough, Walked, Way};
use leptos::prelude::*;
use shared::explain::{Mistake, Repertoire};
use shared::grid::{Candidate, Cell};
use shared::message;
use shared::message::Message;
use shared::puzzle::Position;
use shared::techniques::{Step, Technique};
use workers::protocol::Workshop;

#[derive(Clone, PartialEq)]
enum Progress {
    Working,
    /// The grid is full, or the rules ran out.
    Ended,
    /// Why there are no more steps.
    Broken(String),
}

/// Place 0 is the opening, which each screen fills in its own way. Then comes a place for each
/// step, and one for the end.
#[derive(Clone, Copy)]
pub struct Walk {
    start: RwSignal<Position>,
    steps: RwSignal<Vec<Step>>,
    /// What was undone to get `start`.
    mistakes: RwSignal<Vec<Mistake>>,
    progress: RwSignal<Progress>,
    /// May lie beyond the steps that have arrived.
    wanted: RwSignal<usize>,
    last: Memo<usize>,
    pub place: Memo<usize>,
    step: Memo<Option<Step>>,
    pub viewer: Viewer,
    /// How hard the puzzle is, once that is known.
    rating: RwSignal<String>,
    is_short: RwSignal<bool>,
    six_rules: RwSignal<bool>,
    all_marks: RwSignal<bool>,
    address: StoredValue<Route>,
    client: Client<Workshop>,
}

impl Walk {
    /// The place is kept in `address`, so that Back from a lesson returns to it.
    pub fn new(start: Position, address: Route) -> Self {
        let steps = RwSignal::new(Vec::<Step>::new());
        let progress = RwSignal::new(Progress::Working);
        let wanted =
            RwSignal::new(address.get("step").and_then(|step| step.parse().ok()).unwrap_or(0));
        let has_end = move || *progress.read() != Progress::Working;
        let last = Memo::new(move |_| steps.read().len() + usize::from(has_end()));
        let place = Memo::new(move |_| last.get().min(wanted.get()));
        let step = move |_: Option<&_>| {
            let index = place.get().checked_sub(1)?;
            Some(steps.read().get(index)?.clone())
        };
        let step = Memo::new(step);
        Self {
            viewer: Viewer::new(step.into(), start.shared_rules().clone(), PROOF_PACE),
            rating: RwSignal::default(),
            is_short: RwSignal::new(address.get("way") != Some("simplest")),
            start: RwSignal::new(start),
            steps,
            mistakes: RwSignal::default(),
            progress,
            wanted,
            last,
            place,
            step,
            six_rules: RwSignal::new(false),
            all_marks: RwSignal::new(false),
            address: StoredValue::new(address),
            client: Client::default(),
        }
    }

    /// Asks for the steps.
    pub fn restart(self) {
        self.steps.set(Vec::new());
        self.progress.set(Progress::Working);
        let request = Explain {
            position: self.start.get_untracked(),
            repertoire: if self.six_rules.get_untracked() {
                Repertoire::Six
            } else {
                Repertoire::All
            },
            way: if self.is_short.get_untracked() { Way::Short } else { Way::Simplest },
        };
        self.client.ask(WalkThrough(request), move |event| match event {
            Event::Reply(Walked::Step(step)) => self.steps.write().push(*step),
            Event::Reply(Walked::Mended { position, mistakes }) => {
                self.start.set(*position);
                self.mistakes.set(mistakes);
            }
            Event::Reply(Walked::Rating(rating)) => self.rating.set(say(&rating)),
            Event::Done => self.progress.set(Progress::Ended),
            Event::Failed(why) => self.progress.set(Progress::Broken(say(&why))),
        });
    }

    fn take_way(self, is_short: bool) {
        self.is_short.set(is_short);
        self.restart();
        self.go(0);
    }

    fn techniques(self) -> Vec<Technique> {
        self.steps.read().iter().map(|step| step.technique).collect()
    }

    fn stop(self) {
        self.client.cancel();
        self.progress.set(Progress::Broken(say!("path-stopped")));
    }

    pub fn go(self, place: usize) {
        self.wanted.set(place);
        let way = if self.is_short.get_untracked() { "short" } else { "simplest" };
        rewrite(&self.address.get_value().with("way", way).with("step", place));
        untrack(|| {
            let sentences = self.step.get().map(|step| step.sentences).unwrap_or_default();
            announce_place(self.where_we_are(), &sentences);
        });
    }

    fn where_we_are(self) -> Message {
        let count = self.steps.read().len();
        match self.place.get() {
            0 => message!("path-overview"),
            place if place > count => message!("path-end"),
            place if *self.progress.read() == Progress::Working => message!("path-step", place),
            place => message!("path-step-of", place, count),
        }
    }

    fn position_after(self, count: usize) -> Position {
        let mut position = self.start.get();
        self.steps.read().iter().take(count).for_each(|step| step.apply(&mut position));
        position
    }

    /// The position before the step that is shown.
    pub fn face(self) -> Face {
        let position = self.position_after(self.place.get().saturating_sub(1));
        match self.step.read().as_ref().filter(|_| !self.all_marks.get()) {
            Some(step) => face_before(step, &position),
            None => Face::of_position(&position),
        }
    }

    /// The place of the step that fills a cell, and with what.
    pub fn filling(self, cell: Cell) -> Option<(usize, Candidate)> {
        self.steps.read().iter().zip(1..).find_map(|(step, place)| {
            Some((place, *step.place.iter().find(|entry| entry.cell == cell)?))
        })
    }
}
