//! Filling an order, or replacing one puzzle, against the clock.

use super::batch::{Batch, Entry, MOST_PUZZLES};
use super::form::{Order, USUAL_SECONDS};
use crate::frame::{announce, browser, say, wording};
use crate::views::parts::{group, nothing, paragraph, problem, repeat};
use crate::worker::{Client, Event};
use front::{Generate, Make, Making};
use leptos::prelude::*;
use shared::{generate, message};
use std::time::Duration;
use workers::protocol::Workshop;

/// Why a search ends before its order is filled.
pub enum Halt {
    Asked,
    OutOfTime,
}

#[derive(Clone, Copy, Default)]
struct Effort {
    wanted: usize,
    made: usize,
    tried: u32,
    /// The clock, in milliseconds, at which the search is given up.
    deadline: f64,
}

#[derive(Clone, Copy)]
pub struct Search {
    batch: Batch,
    /// Is there while the search runs.
    effort: RwSignal<Option<Effort>>,
    pub is_running: Memo<bool>,
    /// The code of the puzzle that the last search was to replace.
    pub replacing: RwSignal<Option<String>>,
    pub trouble: RwSignal<Option<String>>,
    client: Client<Workshop>,
}

impl Search {
    pub fn new(batch: Batch) -> Self {
        let effort = RwSignal::new(None::<Effort>);
        let is_running = Memo::new(move |_| effort.read().is_some());
        let (replacing, trouble, client) = Default::default();
        let search = Self { batch, effort, is_running, replacing, trouble, client };
        let period = Memo::new(move |_| is_running.get().then_some(Duration::from_millis(250)));
        repeat(period, move || {
            if effort.get_untracked().is_some_and(|effort| js_sys::Date::now() >= effort.deadline) {
                search.stop(Halt::OutOfTime);
            }
        });
        search
    }

    pub fn fill(self, order: Order) {
        let room = MOST_PUZZLES.saturating_sub(self.batch.entries.read_untracked().len());
        if order.count > room {
            return self.trouble.set(Some(say!("make-no-room", most = MOST_PUZZLES, room)));
        }
        self.start(order, None);
    }

    /// With another of the same order and level.
    pub fn replace(self, old: &Entry) {
        let wanted = generate::Request { level: Some(old.level), ..old.wanted.clone() };
        let order = Order { wanted, count: 1, seed: None, seconds: USUAL_SECONDS };
        self.start(order, Some(old.code.clone()));
    }

    fn start(self, Order { wanted, count, seed, seconds }: Order, replacing: Option<String>) {
        let seed = seed.unwrap_or_else(|| browser::random_seed() % 1_000_000);
        let deadline = js_sys::Date::now() + f64::from(seconds) * 1000.0;
        self.trouble.set(None);
        self.replacing.set(replacing.clone());
        self.effort.set(Some(Effort { wanted: count, deadline, ..Effort::default() }));
        let note = move |edit: &dyn Fn(&mut Effort)| self.effort.write().iter_mut().for_each(edit);
        let request = Make {
            order: Generate { wanted: wanted.clone(), seed },
            count,
            known: self.batch.codes(),
        };
        self.client.ask(request, move |event| match event {
            Event::Reply(Making::Made(made)) => {
                let entry = Entry::new(*made, &wanted, seed);
                note(&|effort| effort.made += 1);
                match &replacing {
                    Some(code) => self.batch.replace(code, Some(entry)),
                    None => self.batch.add(entry),
                }
            }
            Event::Reply(Making::Tried(tried)) => note(&|effort| effort.tried = tried),
            Event::Done => {
                self.effort.set(None);
                announce(say!("make-made", count));
            }
            Event::Failed(why) => {
                self.effort.set(None);
                self.trouble.set(Some(say(&why)));
            }
        });
    }

    pub fn stop(self, halt: Halt) {
        self.client.cancel();
        let Some(Effort { wanted, made, .. }) = self.effort.write().take() else { return };
        let sequel = match made {
            _ if self.replacing.read_untracked().is_some() => message!("make-old-stays"),
            0 => message!("make-ask-for-less"),
            _ => message!("make-those-kept"),
        };
        let outcome = match halt {
            Halt::Asked => message!("make-stopped", made, wanted),
            Halt::OutOfTime => message!("make-out-of-time", made, wanted),
        };
        self.trouble.set(Some(wording::paragraph(&[outcome, sequel])));
    }

    pub fn progress(self) -> AnyView {
        let Some(Effort { wanted, made, tried, deadline }) = self.effort.get() else {
            return self.trouble.get().map_or_else(nothing, |why| problem(why, Vec::new()));
        };
        let seconds = ((deadline - js_sys::Date::now()) / 1000.0).ceil() as u32;
        let bar = view! { <progress aria-label=say!("make-progress-bar") max=wanted.to_string() value=made.to_string()></progress> };
        let words = say!("make-progress", made, wanted, tried, seconds);
        group("stack", [bar.into_any(), paragraph("note", words)])
    }
}
