//! Puzzles to order.

mod fields;
mod form;
mod pattern;
mod results;
mod saving;

use super::parts::{group, live, nothing, paragraph, problem, repeat};
use crate::frame::{Route, announce, browser};
use crate::play::words::counted;
use fields::Fields;
use leptos::prelude::*;
use std::time::Duration;
use web::protocol::workshop::{Made, Reply, Request, Workshop};
use web::worker::{Client, Event};

thread_local! {
    /// Outlives the screen, so that playing one puzzle does not lose the rest.
    static BATCH: ArcRwSignal<Batch> = ArcRwSignal::default();
}

#[derive(Default)]
struct Batch {
    puzzles: Vec<Made>,
    seed: u64,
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
struct Maker {
    fields: Fields,
    batch: RwSignal<Batch>,
    /// Is there while the search runs.
    effort: RwSignal<Option<Effort>>,
    trouble: RwSignal<Option<String>>,
    client: Client<Workshop>,
}

impl Maker {
    fn start(self) {
        let order = match untrack(|| form::order(self.fields)) {
            Ok(order) => order,
            Err(why) => return self.trouble.set(Some(why)),
        };
        let form::Order { wanted, count, seed, seconds } = order;
        let seed = seed.unwrap_or_else(|| browser::random_seed() % 1_000_000);
        let deadline = js_sys::Date::now() + f64::from(seconds) * 1000.0;
        self.trouble.set(None);
        self.effort.set(Some(Effort { wanted: count, deadline, ..Effort::default() }));
        self.client.ask(&Request::Make { wanted, seed, count }, move |event| match event {
            Event::Reply(Reply::Made(made)) => self.keep(*made, seed),
            Event::Reply(Reply::Tried(tried)) => {
                self.effort.update(|it| it.iter_mut().for_each(|it| it.tried = tried))
            }
            Event::Done => {
                self.effort.set(None);
                announce(format!("{} made.", counted(count, "puzzle")));
            }
            Event::Failed(why) => {
                self.effort.set(None);
                self.trouble.set(Some(why));
            }
            _ => {}
        });
    }

    /// The batch before stays until there is a puzzle to put in its place.
    fn keep(self, made: Made, seed: u64) {
        let Some(effort) = &mut *self.effort.write() else { return };
        if effort.made == 0 {
            self.batch.set(Batch { puzzles: Vec::new(), seed });
        }
        effort.made += 1;
        self.batch.write().puzzles.push(made);
    }

    fn stop(self, cause: &str) {
        self.client.cancel();
        let Some(Effort { wanted, made, .. }) = self.effort.write().take() else { return };
        let sequel =
            if made == 0 { "Ask for less, or allow more time." } else { "Those are kept." };
        self.trouble.set(Some(format!(
            "{cause} with {made} of {} found. {sequel}",
            counted(wanted, "puzzle")
        )));
    }

    fn progress(self) -> AnyView {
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

#[component]
pub fn Make(route: Route) -> impl IntoView {
    let maker = Maker {
        fields: Fields::of_this_visit(),
        batch: BATCH.with(Clone::clone).into(),
        effort: RwSignal::new(None),
        trouble: RwSignal::new(None),
        client: Client::default(),
    };
    let is_running = Memo::new(move |_| maker.effort.read().is_some());
    let period = Memo::new(move |_| is_running.get().then_some(Duration::from_millis(250)));
    repeat(period, move || {
        if maker.effort.get_untracked().is_some_and(|it| js_sys::Date::now() >= it.deadline) {
            maker.stop("The time limit was reached");
        }
    });
    // One button throughout, so that it keeps the focus.
    let press =
        move |_| if is_running.get_untracked() { maker.stop("Stopped") } else { maker.start() };
    view! {
        <div class="page">
            <div class="stack">
                <h1>{route.screen.title()}</h1>
                {paragraph("lead", "Puzzles to your order, each with one solution, to play, save or print.")}
            </div>
            <div class="maker">
                <section class="card stack" aria-label="What to make">
                    {form::form(maker.fields)}
                    <button class="primary" on:click=press>
                        {move || if is_running.get() { "Stop" } else { "Make puzzles" }}
                    </button>
                    {live(move || maker.progress())}
                </section>
                {results::results(maker.batch, maker.fields)}
            </div>
        </div>
    }
    .into_any()
}
