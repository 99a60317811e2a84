//! People post a puzzle several times over: as a grid, as a line, with its marks, and solved.
//! All of that is one puzzle. Only the same puzzle twice in the same form is two.

use super::alphabets::with_zero_last;
use crate::formats::{Entry, Snapshot};
use crate::grid::Grid;
use crate::puzzle::Puzzle;
use alloc::vec::Vec;

/// A set of the ways in which a puzzle is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Forms(u8);

impl Forms {
    pub const LINE: Self = Self(1);
    pub const GRID: Self = Self(2);
    /// Candidates, among which the givens are not told from the digits that were found.
    pub const MARKS_GRID: Self = Self(4);
    pub const MARKS_LINE: Self = Self(8);
    /// A program's own notation: a link, JSON.
    pub const CODE: Self = Self(16);
    pub const GRID_AND_MARKS: Self = Self(Self::GRID.0 | Self::MARKS_GRID.0);
    /// A line that has progress too, and keeps the givens apart from it.
    pub const POSITION: Self = Self(Self::LINE.0 | Self::CODE.0);
    const SOLUTION: Self = Self(32);

    fn lacks_givens(self) -> bool {
        !self.meets(Self(Self::LINE.0 | Self::GRID.0 | Self::CODE.0))
    }

    fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

struct Latest {
    line: usize,
    puzzle: Puzzle,
    forms: Forms,
}

/// Puzzles in a row, whose solutions may follow in the same order, as in a booklet.
struct Run {
    first: Puzzle,
    unanswered: usize,
    has_answers: bool,
}

#[derive(Default)]
pub struct Retelling {
    latest: Option<Latest>,
    run: Option<Run>,
    /// Whether any puzzle so far had its cells written out.
    pub has_cells: bool,
}

impl Retelling {
    /// Whether a line with a blank in it is sure to be a new puzzle.
    pub fn has_seen_line(&self) -> bool {
        self.latest.as_ref().is_some_and(|latest| latest.forms.meets(Forms::LINE))
    }

    /// Takes note of `count` puzzles that are handed on some other way, and of the last of them.
    pub fn note(&mut self, entry: &Entry, count: usize, forms: Forms) {
        match &mut self.run {
            Some(run) if !run.has_answers => run.unanswered += count,
            run => {
                *run = Some(Run {
                    first: entry.puzzle().clone(),
                    unanswered: count,
                    has_answers: false,
                });
            }
        }
        self.has_cells |= forms != Forms::CODE;
        self.latest = Some(Latest { line: entry.line(), puzzle: entry.puzzle().clone(), forms });
    }

    /// Whether it is one of the solutions that follow a run of puzzles. Only the first is checked,
    /// so that a run of any length takes no memory.
    pub fn takes_as_answer(&mut self, entry: &Entry) -> bool {
        let is_answer = |run: &&mut Run| {
            run.unanswered > 0
                && !entry.givens().values().contains(&0)
                && (run.has_answers || solves(entry, &run.first))
        };
        let Some(run) = self.run.as_mut().filter(is_answer) else { return false };
        (run.unanswered, run.has_answers) = (run.unanswered - 1, true);
        true
    }

    /// A puzzle is never held back, so marks that follow it join it only while it is in `out`.
    pub fn add(&mut self, entry: Entry, forms: Forms, out: &mut Vec<Entry>) {
        if self.takes_as_answer(&entry) {
            return;
        }
        let retold = self.latest.as_ref().and_then(|latest| latest.retold_by(&entry, forms));
        let Some((forms, latest)) = retold.zip(self.latest.as_mut()) else {
            self.note(&entry, 1, forms);
            return out.push(entry);
        };
        let is_latest = |it: &&mut Entry| it.line() == latest.line && *it.puzzle() == latest.puzzle;
        let adds_rules =
            latest.puzzle.as_classic().is_some() && entry.puzzle().as_classic().is_none();
        if let Some(first) = out.last_mut().filter(is_latest).filter(|_| forms != Forms::SOLUTION) {
            let (earlier, later) = (first.snapshot(), entry.snapshot());
            let joined = match (latest.forms.lacks_givens(), forms.lacks_givens()) {
                _ if adds_rules => later,
                (_, true) => with_marks(earlier, &later),
                (true, _) => with_marks(later, &earlier),
                _ if earlier.has_progress() || earlier.puzzle() != later.puzzle() => earlier,
                _ => later,
            };
            *first = Entry::from_snapshot(latest.line, joined);
            latest.puzzle = first.puzzle().clone();
        } else if adds_rules {
            self.note(&entry, 1, forms);
            return out.push(entry);
        }
        latest.forms.0 |= forms.0;
    }
}

impl Latest {
    /// The form in which the entry tells this puzzle again, if it does.
    fn retold_by(&self, entry: &Entry, forms: Forms) -> Option<Forms> {
        let (givens, other) = (self.puzzle.givens(), entry.givens());
        let has_no_other_rules = || has_no_other_rules(entry, &self.puzzle);
        if givens.shape() != other.shape() {
            return None;
        }
        if !other.values().contains(&0) {
            return solves(entry, &self.puzzle).then_some(Forms::SOLUTION);
        }
        let is_new_form = !self.forms.meets(forms);
        let is_same = match (self.forms.lacks_givens(), forms.lacks_givens()) {
            _ if self.puzzle.as_classic().is_none() && *entry.puzzle() == self.puzzle => {
                is_new_form
            }
            // A walk through a puzzle shows its marks again and again.
            (false, true) => has_no_other_rules() && is_telling(givens) && other.keeps(givens),
            (true, false) => has_no_other_rules() && is_telling(other) && givens.keeps(other),
            // A line cannot show that the boxes are tall, as its grid does, nor a grid its link's rules.
            _ => {
                let is_tall = entry.puzzle().rules().clues().is_empty() && forms == Forms::GRID;
                let adds_rules = forms == Forms::CODE && self.puzzle.as_classic().is_some();
                is_new_form
                    && (has_no_other_rules() || is_tall || adds_rules)
                    && is_telling(givens)
                    && other == givens
            }
        };
        is_same.then_some(forms)
    }
}

/// Any grid goes on from an empty one.
fn is_telling(grid: &Grid) -> bool {
    grid.clue_count() >= grid.shape().side()
}

fn has_no_other_rules(entry: &Entry, puzzle: &Puzzle) -> bool {
    entry.puzzle().rules() == puzzle.rules() || entry.puzzle().as_classic().is_some()
}

fn solves(full: &Entry, puzzle: &Puzzle) -> bool {
    let (givens, solution) = (puzzle.givens(), full.givens());
    givens.shape() == solution.shape()
        && !givens.is_full()
        && (puzzle.as_classic().is_none() || is_telling(givens))
        && has_no_other_rules(full, puzzle)
        && (puzzle.is_solved_by(solution)
            || with_zero_last(solution).is_some_and(|it| puzzle.is_solved_by(&it)))
}

fn with_marks(mut game: Snapshot, marks: &Snapshot) -> Snapshot {
    let (filled, found) = (game.filled(), marks.filled());
    for cell in filled.shape().cells() - filled.filled() {
        match found.get(cell) {
            Some(digit) => game.place(cell.with(digit)),
            None => game.set_centre(cell, marks.centre(cell)),
        }
    }
    game
}
