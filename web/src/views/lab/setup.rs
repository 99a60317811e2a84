//! The puzzles and the engines that the user picks.

use super::runs::{Plan, Runs};
use crate::frame::{Route, announce, browser};
use crate::views::parts::{button, group};
use leptos::{ev, prelude::*, task::spawn_local};
use shared::engines::{ENGINES, taylor};
use shared::generate::{Bounds, Request};
use shared::grid::Shape;
use shared::{game::starter, random::Rng, rate::Level};
use web::protocol::{rules, workshop};
use web::worker::{Client, Event};
use web_sys::HtmlInputElement;

const FIRST_ENGINES: [&str; 5] = ["reasoner", "network", "rrn", "mask-mlp", "backtracking"];
const SMALL_ENGINES: [&str; 3] = ["mlp-4x4", "q-learning", "greedy"];
const SET_SIZE: usize = 20;

#[derive(Clone, Copy)]
pub struct Setup {
    text: RwSignal<String>,
    /// For each of `ENGINES`, and last for the Taylor rating.
    chosen: RwSignal<Vec<bool>>,
    pub trouble: RwSignal<Option<String>>,
    reader: Client<rules::Referee>,
    maker: Client<workshop::Workshop>,
}

fn only(names: &[&str]) -> Vec<bool> {
    ENGINES.iter().map(|engine| names.contains(&engine.name)).chain([false]).collect()
}

impl Setup {
    pub fn new(route: &Route) -> Self {
        let sample = || starter(Shape::NINE, Level::Easy, &mut Rng::new(browser::random_seed()));
        let text = route.get("p").map(String::from).or_else(|| Some(sample()?.to_string()));
        Self {
            text: RwSignal::new(text.unwrap_or_default()),
            chosen: RwSignal::new(only(&FIRST_ENGINES)),
            trouble: RwSignal::new(None),
            reader: Client::default(),
            maker: Client::default(),
        }
    }

    pub fn run(self, runs: Runs) {
        let chosen = self.chosen.get_untracked();
        if !chosen.contains(&true) {
            return self.trouble.set(Some("Pick at least one engine.".into()));
        }
        self.read(self.text.get_untracked().as_bytes(), move |puzzles| {
            let engines = (0..ENGINES.len()).filter(|&index| chosen[index]).collect();
            runs.start(Plan { engines, taylor: chosen[ENGINES.len()], puzzles });
        });
    }

    /// Hands on the puzzles, unless the text is at fault.
    fn read(self, bytes: &[u8], then: impl Fn(Vec<shared::grid::Grid>) + 'static) {
        self.trouble.set(None);
        self.reader.ask(&rules::Request::read(bytes), move |event| match event {
            Event::Reply(rules::Reply::Reading(rules::Reading { problem: Some(why), .. }))
            | Event::Failed(why) => self.trouble.set(Some(why)),
            Event::Reply(rules::Reply::Reading(rules::Reading { puzzles, more, .. })) => {
                self.trouble.set(more.then(|| {
                    let count = puzzles.len();
                    format!("The Lab takes the first {count} puzzles. lucidoku compare takes more.")
                }));
                match puzzles.iter().map(|found| found.puzzle.as_classic().copied()).collect() {
                    Some(puzzles) => then(puzzles),
                    None => self
                        .trouble
                        .set(Some("The Lab compares engines on classic puzzles only.".into())),
                }
            }
            _ => {}
        });
    }

    fn open(self, event: &ev::Event) {
        let input: HtmlInputElement = event_target(event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        input.set_value("");
        spawn_local(async move {
            match browser::read_file(&file).await {
                _ if self.text.is_disposed() => {}
                Ok(bytes) => self.read(&bytes, move |puzzles| {
                    self.text.set(puzzles.iter().map(|puzzle| format!("{puzzle}\n")).collect());
                }),
                Err(why) => self.trouble.set(Some(why)),
            }
        });
    }

    fn sample(self, name: &'static str, count: usize, wanted: Request) -> AnyView {
        button("chip", name, move || {
            // Most engines take one size only, so the choice follows the sample if it must.
            let takes = |(engine, &is_on): (&shared::engines::Engine, &bool)| {
                !is_on || engine.shape.is_none_or(|shape| shape == wanted.size)
            };
            if !ENGINES.iter().zip(self.chosen.get_untracked().iter()).all(takes) {
                let is_small = wanted.size == Shape::FOUR;
                self.chosen.set(only(if is_small { &SMALL_ENGINES } else { &FIRST_ENGINES }));
            }
            self.text.set(String::new());
            let (wanted, seed) = (wanted.clone(), browser::random_seed());
            let request = workshop::Request::Make { wanted, seed, count };
            self.maker.ask(&request, move |event| match event {
                Event::Reply(workshop::Reply::Made(made)) => {
                    self.text.write().push_str(&format!("{}\n", made.puzzle));
                }
                Event::Done => announce("The sample is ready."),
                Event::Failed(why) => self.trouble.set(Some(why)),
                _ => {}
            });
        })
    }

    fn samples(self) -> AnyView {
        let at = |level| Request { level: Some(level), ..Request::default() };
        let generous =
            Request { clues: Bounds { min: Some(33), max: Some(36) }, ..at(Level::Easy) };
        let small = Request { size: Shape::FOUR, ..Request::default() };
        let file = view! {
            <label class="button chip">
                "Open a file"<input type="file" class="unseen" on:change=move |event| self.open(&event) />
            </label>
        };
        let samples = [
            self.sample("Easy", 1, generous.clone()),
            self.sample("Expert", 1, at(Level::Expert)),
            self.sample("4×4", 1, small.clone()),
            self.sample("20 easy", SET_SIZE, generous),
            self.sample("20 hard", SET_SIZE, at(Level::Hard)),
            self.sample("20 of 4×4", SET_SIZE, small),
            file.into_any(),
        ];
        group("chips", samples)
    }

    pub fn form(self) -> AnyView {
        let rating = (taylor::NAME, "A heat map and a rating, from the gradients of cnn");
        let rows = ENGINES.iter().map(|engine| (engine.name, engine.summary)).chain([rating]);
        let choice = move |(index, (name, summary)): (usize, (&'static str, &str))| {
            view! {
                <label class="button chip" title=summary.replace('`', "")>
                    <input
                        type="checkbox"
                        prop:checked=move || self.chosen.read()[index]
                        on:change=move |event| self.chosen.write()[index] = event_target_checked(&event)
                    />
                    {name}
                </label>
            }
            .into_any()
        };
        let all = button("chip quiet", "All", move || self.chosen.write().fill(true));
        let none = button("chip quiet", "None", move || self.chosen.write().fill(false));
        view! {
            <label class="field">
                <span>"Puzzles"</span>
                <textarea
                    rows="3"
                    spellcheck="false"
                    autocapitalize="off"
                    placeholder="One puzzle, or a set of them"
                    prop:value=self.text
                    on:input=move |event| self.text.set(event_target_value(&event))
                />
            </label>
            <div role="group" aria-label="Samples">{self.samples()}</div>
            <div class="field" role="group" aria-label="Engines">
                <span>"Engines"</span>
                {group("chips", rows.enumerate().map(choice).chain([all, none]))}
            </div>
        }
        .into_any()
    }
}
