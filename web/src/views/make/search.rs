//! Filling an order, or replacing one puzzle, against the clock.

use super::batch::{Batch, Entry, MOST_PUZZLES};
use super::form::{Order, USUAL_SECONDS};
use crate::frame::say;
use crate::frame::{announce, browser};
use crate::play::words::counted;
use crate::views::parts::{group, nothing, paragraph, problem, repeat};
use crate::worker::{Client, Event};
use front::{Generate, Make, Making};
use leptos::prelude::*;
use shared::generate;
use std::time::Duration;
use workers::protocol::Workshop;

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
            if effort.get_untracked().is_some_and(|it| js_sys::Date::now() >= it.deadline) {
                search.stop("The time limit was reached");
            }
        });
        search
    }

    pub fn fill(self, order: Order) {
        let room = MOST_PUZZLES.saturating_sub(self.batch.entries.read_untracked().len());
        if order.count > room {
            return self.trouble.set(Some(format!(
                "A batch holds {MOST_PUZZLES} puzzles, and this one has room for {room} more."
            )));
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
                announce(format!("{} made.", counted(count, "puzzle")));
            }
            Event::Failed(why) => {
                self.effort.set(None);
                self.trouble.set(Some(say(&why)));
            }
        });
    }

    pub fn stop(self, cause: &str) {
        self.client.cancel();
        let Some(Effort { wanted, made, .. }) = self.effort.write().take() else { return };
        let sequel = match made {
            _ if self.replacing.read_untracked().is_some() => "The old puzzle stays.",
            0 => "Ask for less, or allow more time.",
            _ => "Those are kept.",
        };
        let wanted = counted(wanted, "puzzle");
        self.trouble.set(Some(format!("{cause} with {made} of {wanted} found. {sequel}")));
    }

    pub fn progress(self) -> AnyView {
        let Some(Effort { wanted, made, tried, deadline }) = self.effort.get() else {
            return self.trouble.get().map_or_else(nothing, |why| problem(why, Vec::new()));
        };
        let seconds = ((deadline - js_sys::Date::now()) / 1000.0).ceil() as u32;
        let bar = view! { <progress aria-label="Puzzles made" max=wanted.to_string() value=made.to_string()></progress> };
        let words =
            format!("{made} of {wanted} found, from {tried} tried. At most {seconds} s more.");
        group("stack", [bar.into_any(), paragraph("note", words)])
    }
}
