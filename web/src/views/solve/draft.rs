//! The text that the user typed, and what it turns out to be.

use leptos::prelude::*;
use shared::grid::{Digit, Grid, Shape};
use shared::puzzle::Puzzle;
use shared::solve::Verdict;
use web::protocol::{rules, workshop};
use web::worker::{Client, Event};

#[derive(Clone, PartialEq)]
pub enum Finding {
    Pending,
    /// Why there is no puzzle to check.
    Unreadable(String),
    Checked(Box<Verdict>),
}

#[derive(Clone, Copy)]
pub struct Draft {
    pub text: RwSignal<String>,
    /// The text's first puzzle, or as much of one as has been typed.
    pub puzzle: RwSignal<Puzzle>,
    pub has_more_puzzles: RwSignal<bool>,
    finding: RwSignal<Finding>,
    /// Until Solve is pressed, a fault is only unfinished typing.
    pub submitted: RwSignal<bool>,
    reader: Client<rules::Referee>,
    checker: Client<workshop::Workshop>,
}

impl Draft {
    pub fn new() -> Self {
        Self {
            text: RwSignal::default(),
            puzzle: RwSignal::new(Puzzle::empty(Shape::NINE)),
            has_more_puzzles: RwSignal::new(false),
            finding: RwSignal::new(Finding::Unreadable(String::new())),
            submitted: RwSignal::new(false),
            reader: Client::default(),
            checker: Client::default(),
        }
    }

    pub fn write(self, text: String) {
        self.text.set(text);
        self.submitted.set(false);
        self.read();
    }

    pub fn submit(self) {
        // A worker may have been the fault, and then this is the retry.
        if matches!(*self.finding.read_untracked(), Finding::Unreadable(_)) {
            self.read();
        }
        self.submitted.set(true);
    }

    /// What was found, once Solve has been pressed.
    pub fn finding(self) -> Option<Finding> {
        self.submitted.get().then(|| self.finding.get())
    }

    /// A proper puzzle that is to be solved, and its solution.
    pub fn accepted(self) -> Option<(Puzzle, Grid)> {
        let Finding::Checked(verdict) = self.finding()? else { return None };
        Some((self.puzzle.get(), *verdict.unique()?))
    }

    fn read(self) {
        let text = self.text.get_untracked();
        self.reader.cancel();
        self.checker.cancel();
        self.finding.set(Finding::Pending);
        self.has_more_puzzles.set(false);
        if let Ok(puzzle) = Puzzle::from_code(text.trim()) {
            return self.check(puzzle);
        }
        self.puzzle.set(Puzzle::classic(sketch(&text)));
        if text.trim().is_empty() {
            return self.fail("Type or paste a puzzle first, or take a sample.".into());
        }
        self.reader.ask(&rules::Request::read(text.as_bytes()), move |event| match event {
            Event::Reply(rules::Reply::Reading(reading)) => match reading.puzzles.first() {
                Some(first) => {
                    self.has_more_puzzles
                        .set(reading.puzzles.len() > 1 || reading.problem.is_some());
                    self.check(first.puzzle.clone());
                }
                None => self.fail(reading.problem.unwrap_or_default()),
            },
            Event::Failed(why) => self.fail(why),
            _ => {}
        });
    }

    fn check(self, puzzle: Puzzle) {
        self.puzzle.set(puzzle.clone());
        self.checker.ask(&workshop::Request::Check(puzzle.into()), move |event| match event {
            Event::Reply(workshop::Reply::Verdict(it)) => self.finding.set(Finding::Checked(it)),
            Event::Failed(why) => self.fail(why),
            _ => {}
        });
    }

    fn fail(self, why: String) {
        self.finding.set(Finding::Unreadable(why));
    }
}

/// The start of a 9x9, so that the board fills as the user types.
fn sketch(text: &str) -> Grid {
    let mut grid = Grid::empty(Shape::NINE);
    let symbols = text.chars().filter(|symbol| matches!(symbol, '0'..='9' | '.'));
    for (cell, symbol) in Shape::NINE.cells().iter().zip(symbols) {
        grid.set(cell, Digit::from_symbol(symbol));
    }
    grid
}
