//! One run of the network: its beliefs at each step, and their playback.

use crate::board::Face;
use crate::frame::browser;
use crate::views::parts::repeat;
use leptos::prelude::*;
use shared::grid::{Cell, Digit, Grid};
use shared::neural::network::{DIGITS, Settling};
use std::time::Duration;
use web::protocol::network::{Network, Outcome, Reply, Request};
use web::worker::{Client, Event};

/// From 90% on, a belief is drawn as the cell's digit.
const SURE: u8 = 230;
const BRISK: Duration = Duration::from_millis(25);
const SLOW: Duration = Duration::from_millis(450);
/// The first playback skips steps rather than fall more than about this many ticks behind.
const LONGEST_LAG: usize = 8;
/// A slow playback of a long run takes no more ticks than this.
const LONGEST_REPLAY: usize = 128;

#[derive(Clone, PartialEq)]
pub enum State {
    Running,
    Finished(Box<Outcome>),
    /// Why there is no outcome.
    Broken(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
    Paused,
    /// Keeps up with the run.
    Brisk,
    Slow,
}

#[derive(Clone, Copy)]
pub struct Thinking {
    puzzle: StoredValue<Grid>,
    solution: StoredValue<Grid>,
    frames: RwSignal<Vec<Vec<u8>>>,
    pub state: RwSignal<State>,
    /// The step on the board. 0 is the puzzle alone.
    pub shown: RwSignal<usize>,
    pub pace: RwSignal<Pace>,
    client: Client<Network>,
}

impl Thinking {
    /// The solution only marks the mistakes of a run that fails. The network never sees it.
    pub fn new(puzzle: Grid, solution: Grid) -> Self {
        let thinking = Self {
            puzzle: StoredValue::new(puzzle),
            solution: StoredValue::new(solution),
            frames: RwSignal::default(),
            state: RwSignal::new(State::Running),
            shown: RwSignal::new(0),
            pace: RwSignal::new(Pace::Paused),
            client: Client::default(),
        };
        let period = Memo::new(move |_| match thinking.pace.get() {
            Pace::Paused => None,
            Pace::Brisk => Some(BRISK),
            Pace::Slow => Some(SLOW),
        });
        repeat(period, move || untrack(|| thinking.tick()));
        thinking
    }

    pub fn run(self, model: Option<String>) {
        self.frames.set(Vec::new());
        self.shown.set(0);
        self.state.set(State::Running);
        self.pace.set(if browser::prefers_stillness() { Pace::Paused } else { Pace::Brisk });
        let request = Request::Solve { model, puzzle: Some(self.puzzle.get_value().into()) };
        self.client.ask(&request, move |event| match event {
            Event::Bytes(frame) => self.frames.write().push(frame),
            Event::Reply(Reply::Outcome(outcome)) => self.end(State::Finished(outcome)),
            Event::Failed(why) => self.end(State::Broken(why)),
            Event::Reply(_) | Event::Done => {}
        });
    }

    pub fn stop(self) {
        self.client.cancel();
        self.end(State::Broken("The network was stopped before it had an answer.".into()));
    }

    fn end(self, state: State) {
        self.state.set(state);
        if self.pace.get_untracked() == Pace::Paused {
            self.skip_to_end();
        }
    }

    pub fn seek(self, step: usize) {
        self.pace.set(Pace::Paused);
        self.shown.set(step);
    }

    pub fn skip_to_end(self) {
        self.seek(self.frames.read_untracked().len());
    }

    pub fn replay(self) {
        if self.shown.get_untracked() == self.frames.read_untracked().len() {
            self.shown.set(0);
        }
        self.pace.set(Pace::Slow);
    }

    fn tick(self) {
        let (shown, count) = (self.shown.get(), self.step_count());
        let stride = match self.pace.get() {
            Pace::Paused => return,
            Pace::Brisk => (count - shown).div_ceil(LONGEST_LAG),
            Pace::Slow => count.div_ceil(LONGEST_REPLAY),
        };
        if shown + stride >= count && *self.state.read() != State::Running {
            self.skip_to_end();
        } else if shown < count {
            self.shown.set(count.min(shown + stride));
        }
    }

    pub fn step_count(self) -> usize {
        self.frames.read().len()
    }

    pub fn outcome(self) -> Option<Box<Outcome>> {
        let State::Finished(outcome) = self.state.get() else { return None };
        Some(outcome)
    }

    /// The cells as they settled. Empty until the run has finished.
    pub fn order(self) -> Vec<Settling> {
        self.outcome().map(|outcome| outcome.run.order).unwrap_or_default()
    }

    pub fn settled(self, cell: Cell) -> Option<Settling> {
        self.order().into_iter().find(|it| it.cell == cell)
    }

    /// How many cells of the last grid are wrong, once there is one.
    pub fn wrong_cells(self) -> Option<usize> {
        let State::Finished(outcome) = &*self.state.read() else { return None };
        let solution = self.solution.read_value();
        Some(
            outcome.run.grid.values().iter().zip(solution.values()).filter(|(a, b)| a != b).count(),
        )
    }

    /// The belief in a digit at each step from the first, out of 255.
    pub fn history(self, cell: Cell, digit: Digit) -> Vec<u8> {
        let index = self.puzzle.read_value().shape().index_of(cell) * DIGITS + digit.index();
        self.frames.read().iter().map(|frame| frame[index]).collect()
    }

    pub fn face(self) -> Face {
        let (puzzle, shown, frames) =
            (self.puzzle.get_value(), self.shown.get(), self.frames.read());
        let blanks = puzzle.shape().cells() - puzzle.filled();
        if let (State::Finished(outcome), true) = (&*self.state.read(), shown == frames.len()) {
            let mut face = Face::of_grid(&puzzle, &outcome.run.grid);
            for cell in blanks {
                face[cell].wrong = face[cell].digit != self.solution.read_value().get(cell);
            }
            return face;
        }
        let mut face = Face::of_grid(&puzzle, &puzzle);
        let Some(frame) = shown.checked_sub(1).and_then(|index| frames.get(index)) else {
            return face;
        };
        for cell in blanks {
            let beliefs = &frame[puzzle.shape().index_of(cell) * DIGITS..][..DIGITS];
            let strongest = (0..DIGITS).max_by_key(|&index| beliefs[index]).unwrap_or(0);
            let (digit, belief) = (Digit::from_index(strongest), beliefs[strongest]);
            let look = &mut face[cell];
            if belief >= SURE {
                look.digit = Some(digit);
            } else {
                look.beliefs = beliefs.iter().map(|&it| f32::from(it) / 255.0).collect();
                look.heat = Some(1.0 - f32::from(belief) / 255.0);
                look.note = format!("leans to {digit} at {}%", percent(belief));
            }
        }
        face
    }
}

pub fn percent(belief: u8) -> usize {
    (usize::from(belief) * 100 + 127) / 255
}
