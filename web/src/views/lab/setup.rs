//! The puzzles and the engines that the user picks.

use super::engines::picker;
use super::runs::{Plan, Runs};
use crate::frame::{Route, Screen, announce, browser, say, wording::size};
use crate::views::parts::{button, group, link, nothing, paragraph, problem};
use crate::worker::{Client, Event};
use front::{Generate, Import, Make, Making, Reading};
use leptos::{ev, prelude::*, task::spawn_local};
use shared::engines::{ENGINES, Engine, taylor};
use shared::generate::{Bounds, Request};
use shared::grid::{Grid, Shape};
use shared::puzzle::Puzzle;
use shared::{game::starter, random::Rng, rate::Level};
use web_sys::HtmlInputElement;
use workers::protocol::{Referee, Workshop};

const FIRST_ENGINES: [&str; 5] = ["reasoner", "network", "rrn", "mask-mlp", "backtracking"];
const SMALL_ENGINES: [&str; 3] = ["mlp-4x4", "q-learning", "greedy"];
const SET_SIZE: usize = 20;

#[derive(Clone, Copy)]
pub struct Setup {
    text: RwSignal<String>,
    /// The names of engines, and perhaps that of the Taylor rating.
    chosen: RwSignal<Vec<&'static str>>,
    trouble: RwSignal<Option<String>>,
    /// The puzzle that the trouble is about, if that is a variant.
    variant: RwSignal<Option<Puzzle>>,
    reader: Client<Referee>,
    maker: Client<Workshop>,
}

impl Setup {
    pub fn new(route: &Route) -> Self {
        let sample = || starter(Shape::NINE, Level::Easy, &mut Rng::new(browser::random_seed()));
        let plain =
            |code: &str| Puzzle::from_code(code).map_or(code.into(), |puzzle| puzzle.to_string());
        let text = route.get("p").map(plain).or_else(|| Some(sample()?.to_string()));
        Self {
            text: RwSignal::new(text.unwrap_or_default()),
            chosen: RwSignal::new(FIRST_ENGINES.into()),
            variant: RwSignal::new(None),
            trouble: RwSignal::new(None),
            reader: Client::default(),
            maker: Client::default(),
        }
    }

    pub fn run(self, runs: Runs) {
        let chosen = self.chosen.get_untracked();
        if chosen.is_empty() {
            return self.trouble.set(Some(say!("lab-pick-one")));
        }
        self.read(self.text.get_untracked().as_bytes(), move |puzzles| {
            let engines =
                (0..ENGINES.len()).filter(|&index| chosen.contains(&ENGINES[index].name)).collect();
            runs.start(Plan { engines, taylor: chosen.contains(&taylor::NAME), puzzles });
        });
    }

    /// Hands on the puzzles, unless the text is at fault.
    fn read(self, bytes: &[u8], then: impl Fn(Vec<Grid>) + 'static) {
        self.variant.set(None);
        self.trouble.set(None);
        self.reader.ask(Import(bytes.into()), move |event| match event {
            Event::Reply(Reading { problem: Some(why), .. }) | Event::Failed(why) => {
                self.trouble.set(Some(say(&why)))
            }
            Event::Reply(Reading { puzzles, more, .. }) => {
                self.trouble.set(more.then(|| say!("lab-too-many", count = puzzles.len())));
                let Some(found) = puzzles.iter().find(|found| found.puzzle.as_classic().is_none())
                else {
                    return then(puzzles.iter().map(|found| *found.puzzle.givens()).collect());
                };
                self.variant.set(Some(found.puzzle.clone()));
                let rules = found.puzzle.rules().title();
                self.trouble.set(Some(say!("lab-classic-only", line = found.line, rules)));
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
                Err(why) => self.trouble.set(Some(say(&why))),
            }
        });
    }

    fn sample(self, name: String, count: usize, wanted: Request) -> AnyView {
        button("chip", name, move || {
            // Most engines take one size only, so the choice follows the sample if it must.
            let takes = |name: &&str| {
                Engine::named(name).is_none_or(|engine| {
                    engine.takes(&shared::puzzle::Puzzle::empty(wanted.size)).is_ok()
                })
            };
            if !self.chosen.read_untracked().iter().all(takes) {
                let is_small = wanted.size == Shape::FOUR;
                self.chosen.set(if is_small { SMALL_ENGINES.into() } else { FIRST_ENGINES.into() });
            }
            self.text.set(String::new());
            let (wanted, seed) = (wanted.clone(), browser::random_seed());
            let request = Make { order: Generate { wanted, seed }, count, known: Vec::new() };
            self.maker.ask(request, move |event| match event {
                Event::Reply(Making::Made(made)) => {
                    self.text.write().push_str(&format!("{}\n", made.puzzle));
                }
                Event::Done => announce(say!("lab-sample-ready")),
                Event::Failed(why) => self.trouble.set(Some(say(&why))),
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
                {say!("lab-open")}<input type="file" class="unseen" on:change=move |event| self.open(&event) />
            </label>
        };
        let samples = [
            self.sample(say(&Level::Easy.title()), 1, generous.clone()),
            self.sample(say(&Level::Expert.title()), 1, at(Level::Expert)),
            self.sample(size(Shape::FOUR), 1, small.clone()),
            self.sample(say!("lab-set-easy", count = SET_SIZE), SET_SIZE, generous),
            self.sample(say!("lab-set-hard", count = SET_SIZE), SET_SIZE, at(Level::Hard)),
            self.sample(say!("lab-set-small", count = SET_SIZE), SET_SIZE, small),
            file.into_any(),
        ];
        group("chips", samples)
    }

    pub fn problem(self) -> AnyView {
        let to_solver = |puzzle| {
            link("button", say!("lab-to-solver"), &Route::to(Screen::Solve).with_puzzle(puzzle))
        };
        let Some(why) = self.trouble.get() else { return nothing() };
        problem(why, self.variant.read().iter().map(to_solver).collect())
    }

    pub fn summary(self) -> AnyView {
        paragraph("note", say!("lab-picked", count = self.chosen.read().len()))
    }

    pub fn form(self) -> AnyView {
        view! {
            <label class="field">
                <span>{say!("lab-puzzles")}</span>
                <textarea
                    rows="3"
                    spellcheck="false"
                    autocapitalize="off"
                    placeholder=say!("lab-puzzles-example")
                    prop:value=self.text
                    on:input=move |event| self.text.set(event_target_value(&event))
                />
            </label>
            <div role="group" aria-label=say!("lab-samples")>{self.samples()}</div>
            {picker(self.chosen)}
        }
        .into_any()
    }
}
