//! The Lab's jobs, what they have sent, and its playback.

use crate::frame::{announce, browser, say};
use crate::views::{own_models::own_models, parts::repeat};
use crate::worker::{Client, Event};
use leptos::prelude::*;
use shared::engines::{Score, taylor};
use shared::grid::Grid;
use std::{collections::BTreeMap, time::Duration};
use workers::protocol::Network;
use workers::protocol::lab::{Download, Experiment, Finding, Trace, Trial};

const TICK: Duration = Duration::from_millis(140);
/// Playback takes one more moment at a tick after each run of this many.
const MOMENTS_AT_ONE_PACE: usize = 64;

#[derive(Clone, Default, PartialEq)]
pub struct Plan {
    pub engines: Vec<usize>,
    pub taylor: bool,
    pub puzzles: Vec<Grid>,
}

#[derive(Clone, Default)]
pub struct Standing {
    pub score: Score,
    /// The places in the set of the puzzles that the engine did not solve.
    pub failed: Vec<usize>,
}

pub type Rated = Result<Box<(taylor::Rating, taylor::Clusters)>, String>;

#[derive(Clone, Copy, Default)]
struct Job {
    client: Client<Network>,
    is_busy: RwSignal<bool>,
}

#[derive(Clone, Copy, Default)]
pub struct Runs {
    pub plan: RwSignal<Plan>,
    /// The puzzle on the boards.
    pub shown: RwSignal<usize>,
    /// By engine: its run, or why there is none.
    pub traces: RwSignal<BTreeMap<usize, Result<Box<Trace>, String>>>,
    pub taylor: RwSignal<Option<Rated>>,
    pub standings: RwSignal<BTreeMap<usize, Standing>>,
    pub download: RwSignal<Option<Download>>,
    pub trouble: RwSignal<Option<String>>,
    /// The moment on the boards. An engine that has finished by then shows its last.
    pub place: RwSignal<usize>,
    pub is_playing: RwSignal<bool>,
    watcher: Job,
    scorer: Job,
    /// Scoring waits for the boards, so that one worker loads the models for both.
    is_scoring_due: RwSignal<bool>,
}

impl Runs {
    pub fn new() -> Self {
        let runs = Self::default();
        let period = Memo::new(move |_| runs.is_playing.get().then_some(TICK));
        repeat(period, move || {
            let (place, last) = untrack(|| (runs.place.get(), runs.last_place()));
            runs.place.set(last.min(place + 1 + place / MOMENTS_AT_ONE_PACE));
            if place >= last {
                runs.is_playing.set(false);
            }
        });
        runs
    }

    pub fn is_busy(self) -> bool {
        self.watcher.is_busy.get() || self.scorer.is_busy.get()
    }

    pub fn puzzle(self) -> Option<Grid> {
        self.plan.read().puzzles.get(self.shown.get()).copied()
    }

    pub fn last_place(self) -> usize {
        let traces = self.traces.read();
        traces.values().flatten().map(|trace| trace.moments.len() - 1).max().unwrap_or(0)
    }

    pub fn start(self, plan: Plan) {
        self.standings.set(BTreeMap::new());
        self.is_scoring_due.set(plan.puzzles.len() > 1);
        self.plan.set(plan);
        self.watch(0);
        browser::reveal(super::RESULTS);
    }

    pub fn stop(self) {
        for job in [self.watcher, self.scorer] {
            job.client.cancel();
            job.is_busy.set(false);
        }
        self.is_scoring_due.set(false);
        self.place.set(untrack(|| self.last_place()));
        self.trouble.set(Some(say!("lab-stopped")));
    }

    pub fn watch(self, index: usize) {
        let Plan { engines, taylor, puzzles } = self.plan.get_untracked();
        self.shown.set(index);
        self.traces.set(BTreeMap::new());
        self.taylor.set(None);
        self.trouble.set(None);
        self.is_playing.set(false);
        self.place.set(0);
        let puzzle = puzzles[index].into();
        self.ask(self.watcher, engines, Trial::Watch { puzzle, taylor }, move || {
            if browser::prefers_stillness() {
                self.place.set(untrack(|| self.last_place()));
            } else {
                self.is_playing.set(true);
            }
            if self.is_scoring_due.try_update(std::mem::take) == Some(true) {
                let Plan { engines, puzzles, .. } = self.plan.get_untracked();
                self.ask(self.scorer, engines, Trial::Score(puzzles), || {});
            }
        });
    }

    fn ask(self, job: Job, engines: Vec<usize>, trial: Trial, then: impl Fn() + 'static) {
        job.is_busy.set(true);
        let request = Experiment { own: own_models().get_untracked(), engines, trial };
        job.client.ask(request, move |event| {
            match event {
                Event::Reply(finding) => return self.take(finding),
                Event::Failed(why) => self.trouble.set(Some(say(&why))),
                Event::Done => announce(say!("lab-finished")),
            }
            job.is_busy.set(false);
            then();
        });
    }

    fn take(self, finding: Finding) {
        self.download.set(None);
        match finding {
            Finding::Loading(download) => self.download.set(Some(download)),
            Finding::Trace(engine, trace) => drop(self.traces.write().insert(engine, Ok(trace))),
            Finding::Refused(engine, why) => {
                drop(self.traces.write().insert(engine, Err(say(&why))))
            }
            Finding::Taylor(rated) => self.taylor.set(Some(rated.map_err(|why| say(&why)))),
            Finding::Score { engine, puzzle, score } => self.standings.update(|all| {
                let standing = all.entry(engine).or_default();
                standing.score += score;
                standing.failed.extend((score.solved == 0).then_some(puzzle));
            }),
        }
    }
}
