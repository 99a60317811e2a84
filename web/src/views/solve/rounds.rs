//! One run of the reasoner: its rounds, their accounts, and the place that the user has reached.

use crate::board::Face;
use crate::frame::{Route, announce, rewrite, say, wording};
use crate::viewer::{PROOF_PACE, Viewer};
use crate::views::parts::announce_place;
use crate::worker::{Client, Event};
use front::Recount;
use leptos::prelude::*;
use shared::engines::reasoner::{Round, Rule, Run};
use shared::explain::{Account, Ground, grounds};
use shared::grid::{Candidate, Cell, Grid};
use shared::message;
use shared::message::Message;
use shared::puzzle::{Position, Puzzle};
use shared::techniques::{Pattern, Step, Technique};
use std::collections::BTreeMap;
use workers::protocol::network::{OwnModel, Reason};
use workers::protocol::{Network, Workshop};

#[derive(Clone, PartialEq)]
pub enum State {
    Running,
    /// With the grid that the rounds lead to.
    Finished(Box<Grid>),
    /// Why there are no rounds.
    Broken(String),
}

/// The part of a round that the board and the words are about.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Move(Candidate),
    /// A step in the proof of the moves that the round's rule does not confirm.
    Proof(usize),
}

/// Place 0 and the last place show where the run ended. Those between are its rounds.
#[derive(Clone, Copy)]
pub struct Rounds {
    puzzle: StoredValue<Puzzle>,
    solution: StoredValue<Grid>,
    pub state: RwSignal<State>,
    pub all: RwSignal<Vec<Round>>,
    /// By the round's index: its account, or why there is none.
    accounts: RwSignal<BTreeMap<usize, Result<Account, String>>>,
    /// May lie beyond the rounds.
    wanted: RwSignal<usize>,
    pub last: Memo<usize>,
    pub place: Memo<usize>,
    pub round: Memo<Option<Round>>,
    /// That of the current round, once it has been worked out.
    pub account: Memo<Option<Result<Account, String>>>,
    pub chosen: RwSignal<Option<Part>>,
    pub viewer: Viewer,
    address: StoredValue<Route>,
    runner: Client<Network>,
    /// The confirmed rounds are told at once, and never wait behind a long proof.
    teller: Client<Workshop>,
    prover: Client<Workshop>,
    /// The index of the round that `prover` was last given.
    proving: StoredValue<Option<usize>>,
}

impl Rounds {
    /// The solution only marks the mistakes of a run that fails. The network never sees it.
    pub fn new(puzzle: Puzzle, solution: Grid, address: Route) -> Self {
        let (all, accounts) = (RwSignal::new(Vec::<Round>::new()), RwSignal::new(BTreeMap::new()));
        let wanted =
            RwSignal::new(address.get("step").and_then(|step| step.parse().ok()).unwrap_or(0));
        let last = Memo::new(move |_| all.read().len() + 1);
        let place = Memo::new(move |_| last.get().min(wanted.get()));
        let index = move || place.get().checked_sub(1);
        let in_view = RwSignal::new(None);
        let rounds = Self {
            viewer: Viewer::new(in_view.into(), puzzle.rules().clone(), PROOF_PACE),
            puzzle: StoredValue::new(puzzle),
            solution: StoredValue::new(solution),
            state: RwSignal::new(State::Running),
            all,
            accounts,
            wanted,
            last,
            place,
            round: Memo::new(move |_| all.read().get(index()?).cloned()),
            account: Memo::new(move |_| accounts.read().get(&index()?).cloned()),
            chosen: RwSignal::new(None),
            address: StoredValue::new(address),
            runner: Client::default(),
            teller: Client::default(),
            prover: Client::default(),
            proving: StoredValue::new(None),
        };
        Effect::new(move || in_view.set(rounds.step()));
        Effect::new(move || {
            let needs_proof = rounds.round.read().as_ref().is_some_and(|round| !round.confirmed);
            if needs_proof && rounds.account.read().is_none() {
                untrack(|| rounds.prove());
            }
        });
        rounds
    }

    pub fn run(self, own: Vec<OwnModel>) {
        self.state.set(State::Running);
        let request = Reason { own, puzzle: self.puzzle.get_value() };
        self.runner.ask(request, move |event| match event {
            Event::Reply(Run { grid, rounds }) => {
                self.all.set(rounds);
                self.state.set(State::Finished(grid.into()));
                self.tell();
            }
            Event::Failed(why) => self.state.set(State::Broken(say(&why))),
            Event::Done => {}
        });
    }

    pub fn stop(self) {
        self.runner.cancel();
        self.state.set(State::Broken(say!("round-stopped")));
    }

    fn tell(self) {
        let all = self.all.get_untracked();
        self.ask(self.teller, (0..all.len()).filter(|&index| all[index].confirmed).collect());
    }

    /// Only the round in view is proved, since that can take seconds.
    fn prove(self) {
        let index = self.place.get() - 1;
        if self.proving.write_value().replace(index) != Some(index) {
            self.ask(self.prover, vec![index]);
        }
    }

    pub fn stop_proving(self) {
        self.prover.cancel();
        let stopped = Err(say!("round-proof-stopped"));
        self.accounts.write().extend(self.proving.get_value().map(|index| (index, stopped)));
    }

    /// Asks again for the accounts that failed.
    pub fn retry(self) {
        self.proving.set_value(None);
        self.accounts.write().retain(|_, account| account.is_ok());
        self.tell();
    }

    fn ask(self, client: Client<Workshop>, wanted: Vec<usize>) {
        let (puzzle, rounds) = (self.puzzle.get_value(), self.all.get_untracked());
        let request = Recount { puzzle, rounds, wanted: wanted.clone() };
        client.ask(request, move |event| match event {
            Event::Reply((index, account)) => {
                self.accounts.write().insert(index, Ok(account));
            }
            Event::Failed(why) => {
                let mut accounts = self.accounts.write();
                for &index in &wanted {
                    accounts.entry(index).or_insert_with(|| Err(say(&why)));
                }
            }
            Event::Done => {}
        });
    }

    pub fn go(self, place: usize) {
        self.open(place, None);
    }

    pub fn open(self, place: usize, part: Option<Part>) {
        self.wanted.set(place);
        self.chosen.set(part);
        rewrite(&self.address.get_value().with("step", place));
        untrack(|| announce_place(self.where_we_are(), &self.sentences()));
    }

    pub fn choose(self, part: Part) {
        self.chosen.set(Some(part));
        untrack(|| announce(wording::paragraph(&self.sentences())));
    }

    fn sentences(self) -> Vec<Message> {
        let told = || Some(vec![self.account.get()?.ok()?.summary]);
        self.step().map(|step| step.sentences).or_else(told).unwrap_or_default()
    }

    pub fn where_we_are(self) -> Message {
        let (place, count) = (self.place.get(), self.all.read().len());
        match &*self.round.read() {
            Some(round) => {
                message!("round-place-and-rule", place, count, rule = round.rule.title())
            }
            None if place == 0 => message!("path-overview"),
            None => message!("path-end"),
        }
    }

    /// The places of the rounds that use a rule.
    pub fn places_of(self, rule: Rule) -> Vec<usize> {
        let all = self.all.read();
        (1..=all.len()).filter(|place| all[place - 1].rule == rule).collect()
    }

    /// The place of the round that fills a cell, and with what.
    pub fn filling(self, cell: Cell) -> Option<(usize, Candidate)> {
        self.all.read().iter().zip(1..).find_map(|(round, place)| {
            Some((place, *round.place.iter().find(|entry| entry.cell == cell)?))
        })
    }

    /// The user's choice, or else the move that most needs explaining.
    pub fn part(self) -> Option<Part> {
        self.chosen.get().or_else(|| {
            let first = *self.round.read().as_ref()?.moves().first()?;
            let account = self.account.read();
            let doubtful =
                account.iter().flatten().find_map(|account| account.unconfirmed.first().copied());
            Some(Part::Move(doubtful.unwrap_or(first)))
        })
    }

    /// The account's steps: those that confirm the round's rule, and those that prove the rest.
    pub fn steps(self) -> (Vec<Step>, Vec<Step>) {
        let (Some(round), Some(Ok(account))) = (self.round.get(), self.account.get()) else {
            return Default::default();
        };
        let Account { mut steps, unconfirmed, .. } = account;
        let confirmed = round.moves().iter().filter(|made| !unconfirmed.contains(made));
        let needed =
            confirmed.filter_map(|&made| steps.iter().position(|step| makes(step, made))).max();
        let proof = steps.split_off(needed.map_or(0, |index| index + 1));
        (steps, proof)
    }

    /// The rule engine's step for the part in view. A move that it does not confirm has none.
    pub fn step(self) -> Option<Step> {
        let (confirming, proof) = self.steps();
        match self.part()? {
            Part::Move(chosen) => confirming.into_iter().find(|step| makes(step, chosen)),
            Part::Proof(index) => proof.into_iter().nth(index),
        }
    }

    /// The earlier rounds that the step in view rests on, each with a move of it that is needed.
    pub fn grounds(self) -> Vec<(Ground, Option<Candidate>)> {
        let Some(step) = self.step() else { return Vec::new() };
        let all = self.all.read();
        let earlier = all.iter().take(self.place.get().saturating_sub(1));
        let grounds = grounds(&step, earlier.map(|round| (&round.place[..], &round.remove[..])));
        let with_move = |ground: Ground| {
            let Round { place, remove, .. } = &all[ground.index];
            let removed = remove.iter().find(|mark| step.pattern.struck.contains(mark));
            let placed = place.iter().find(|entry| step.pattern.cells.contains(entry.cell));
            (ground, removed.or(placed).copied())
        };
        grounds.into_iter().rev().map(with_move).collect()
    }

    /// What the board draws: all the round's moves around one pattern, or one step of a proof.
    pub fn drawing(self) -> Option<Step> {
        let (Round { rule, place, remove, .. }, step) =
            (self.round.get()?, self.viewer.picture.get());
        if matches!(self.part(), Some(Part::Proof(_))) || self.viewer.has_several_scenes() {
            return step;
        }
        Some(Step {
            // A hunch is drawn as a single is.
            technique: rule.technique().unwrap_or(Technique::NakedSingle),
            sentences: Vec::new(),
            place,
            remove,
            lines: Vec::new(),
            eureka: None,
            pattern: step.map_or_else(Pattern::default, |step| step.pattern),
        })
    }

    pub fn face(self) -> Face {
        let Some(round) = self.round.get() else { return self.last_face() };
        let mut position = Position::new(&self.puzzle.read_value());
        self.all.read()[..self.place.get() - 1].iter().for_each(|round| round.apply(&mut position));
        if let Some(Part::Proof(index)) = self.part() {
            let (confirming, proof) = self.steps();
            let before = confirming.iter().chain(proof.iter().take(index));
            before.for_each(|step| step.apply(&mut position));
        }
        let is_plain_single = round.confirmed
            && round.remove.is_empty()
            && !self.step().is_some_and(|step| step.rests_on_marks());
        if is_plain_single {
            Face::of_grid(&position.puzzle(), position.grid())
        } else {
            Face::of_position(&position)
        }
    }

    fn last_face(self) -> Face {
        let (puzzle, solution) = (self.puzzle.get_value(), self.solution.get_value());
        let State::Finished(grid) = self.state.get() else {
            return Face::of_grid(&puzzle, puzzle.givens());
        };
        let mut face = Face::of_grid(&puzzle, &grid);
        grid.filled()
            .iter()
            .for_each(|cell| face[cell].wrong = grid.get(cell) != solution.get(cell));
        face
    }

    /// How many cells the run left wrong, and how many empty, once it has finished.
    pub fn shortfall(self) -> Option<(usize, usize)> {
        let State::Finished(grid) = self.state.get() else { return None };
        let solution = self.solution.read_value();
        let wrong =
            grid.entries().filter(|entry| solution.get(entry.cell) != Some(entry.digit)).count();
        Some((wrong, solution.clue_count() - grid.clue_count()))
    }
}

fn makes(step: &Step, candidate: Candidate) -> bool {
    step.place.contains(&candidate) || step.remove.contains(&candidate)
}
