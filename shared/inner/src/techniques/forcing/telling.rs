//! An argument as it is told: one sentence for the whole, and a numbered line for each forced digit.
//!
//! A candidate that falls to a rival gets no line of its own. The line that needs it gone cites
//! the rival's line, and draws the arrow between them.

use super::naming::name;
use crate::grid::{Candidate, Cell, CellSet, DigitSet};
use crate::inference::Marks;
use crate::inference::{Argument, Cause, Form, Inference, Lemma};
use crate::inference::{Cover, CoverKind, Tie};
use crate::message;
use crate::message::{Arg, Message};
use crate::techniques::{Beat, Line, Premise, Role, Strength, notation};
use alloc::{rc::Rc, vec, vec::Vec};

/// `row 4 has no place for 7`.
fn emptied(list: Premise) -> Message {
    match list {
        Premise::Places(house, digit) => message!("forcing-no-place", house, digit),
        Premise::Cell(cell) => message!("forcing-no-candidate", cell),
        Premise::Everything => message!("forcing-no-solution"),
    }
}

fn broken(tie: &Tie) -> Message {
    message!("forcing-broken", rule = name(tie))
}

pub(super) fn summary(marks: &Marks, argument: &Argument) -> Message {
    let Inference { mark: Candidate { cell, digit }, on, .. } = argument.cases[0][0];
    if let Some(failure) = argument.dead_end().map(emptied).or(argument.broken_tie().map(broken)) {
        return message!("forcing-contradiction", cell, digit, on, failure);
    }
    let (places, result) = (argument.place.is_some(), argument.place.unwrap_or(argument.remove[0]));
    let outcome = message!("forcing-outcome", places, digit = result.digit, cell = result.cell);
    match argument.split {
        Some(list @ Premise::Places(house, digit)) => {
            let cells = Arg::list(marks.members(list).map(|mark| mark.cell));
            message!("forcing-region", house, digit, cells, outcome)
        }
        Some(Premise::Cell(cell)) => {
            message!("forcing-cell", cell, digits = marks.candidates(cell), outcome)
        }
        _ => message!("forcing-either", cell, digit, on, outcome),
    }
}

/// Each cell that has some of these candidates, with those that it has.
fn by_cell(marks: &[Candidate]) -> impl Iterator<Item = (Cell, DigitSet)> {
    let cells: CellSet = marks.iter().map(|mark| mark.cell).collect();
    cells.iter().map(|cell| {
        (cell, marks.iter().filter(|mark| mark.cell == cell).map(|mark| mark.digit).collect())
    })
}

/// `r3c4 and r8c4 cannot be 3`, or `r6c1 cannot be 1 or 9`.
fn ruled_out(marks: &[Candidate]) -> Arg {
    let clause = |cells: CellSet, digits: DigitSet| message!("forcing-cannot-be", cells, digits);
    let all: DigitSet = marks.iter().map(|mark| mark.digit).collect();
    if by_cell(marks).all(|(_, digits)| digits == all) {
        return clause(marks.iter().map(|mark| mark.cell).collect(), all).into();
    }
    Arg::list(by_cell(marks).map(|(cell, digits)| clause(CellSet::of(cell), digits)))
}

/// `3 or 5 in r1c2`.
fn listed(marks: &[Candidate]) -> Arg {
    let in_cell = |(cell, _)| {
        let digits = marks.iter().filter(|mark| mark.cell == cell).map(|mark| mark.digit);
        message!("forcing-candidates", digits = Arg::list(digits), cell)
    };
    Arg::list(by_cell(marks).map(in_cell))
}

/// The lines, and a picture of each.
pub(super) fn lines(marks: &Marks, argument: &Argument) -> (Vec<Line>, Vec<Beat>) {
    let mut teller =
        Teller { marks, lines: Vec::new(), beats: Vec::new(), known: Vec::new(), depth: 0 };
    for (index, case) in argument.cases.iter().enumerate() {
        let number = (argument.cases.len() > 1).then_some(index);
        teller.tell(number, case, argument.rank.form == Form::Contradiction);
    }
    (teller.lines, teller.beats)
}

/// A fact in force.
#[derive(Clone, Copy)]
struct Known {
    mark: Candidate,
    on: bool,
    /// The number of the line that gives it.
    line: usize,
    /// The true candidate that rules it out.
    rival: Option<Candidate>,
}

struct Teller<'a> {
    marks: &'a Marks,
    lines: Vec<Line>,
    beats: Vec<Beat>,
    known: Vec<Known>,
    depth: usize,
}

impl Teller<'_> {
    /// Adds a line, and returns its number.
    fn say(&mut self, message: Message, beat: Beat) -> usize {
        self.lines.push(Line { depth: self.depth, message });
        self.beats.push(beat);
        self.lines.len()
    }

    fn find(&self, mark: Candidate, on: bool) -> Option<Known> {
        self.known.iter().rev().find(|known| (known.mark, known.on) == (mark, on)).copied()
    }

    /// `number` is its place among several cases of the outermost argument.
    fn tell(&mut self, number: Option<usize>, case: &[Inference], ends_empty: bool) {
        let outside = self.known.len();
        for (index, &Inference { mark, on, ref cause }) in case.iter().enumerate() {
            if self.known[outside..].iter().any(|known| (known.mark, known.on) == (mark, on)) {
                continue;
            }
            let mut known = Known { mark, on, line: 0, rival: None };
            let Candidate { cell, digit } = mark;
            match cause {
                Cause::Assumed => {
                    let role = if on { Role::Extra } else { Role::Off };
                    let beat = Beat::supposing([mark], role);
                    let sentence = match number.map(notation::letter) {
                        Some(case) => message!("forcing-case", case, cell, digit, on),
                        None if self.depth > 0 => message!("forcing-suppose-also", cell, digit, on),
                        None => message!("forcing-suppose", cell, digit, on),
                    };
                    known.line = self.say(sentence, beat);
                }
                &Cause::Rival(rival) => {
                    let line = self.find(rival, true).map_or(0, |known| known.line);
                    known = Known { line, rival: Some(rival), ..known };
                    if index + 1 == case.len() {
                        let line = if line == self.lines.len() { previous() } else { line.into() };
                        self.say(message!("forcing-rules-out", line, digit, cell), drawn(&[known]));
                    }
                }
                &Cause::Last(list) => {
                    let gone = self.gone(list, &|_| true);
                    let lines = self.cited(&gone);
                    // An inner chain can end early on what a chain beside it has shown.
                    if ends_empty && self.find(mark, false).is_some() {
                        let dead_end = cells_of(self.marks, list);
                        let sentence = message!("forcing-dead-end", lines, failure = emptied(list));
                        self.say(sentence, Beat { dead_end, ..drawn(&gone) });
                        break;
                    }
                    let sentence = match list {
                        Premise::Places(house, _) => {
                            message!("forcing-last-place", lines, house, digit, cell)
                        }
                        _ => message!("forcing-last-digit", lines, cell, digit),
                    };
                    known.line = self.say(sentence, drawn(&gone).marking([mark], Role::On));
                }
                Cause::Lemma(lemma) => {
                    let shares = |other: &&Inference| matches!(&other.cause, Cause::Lemma(same) if Rc::ptr_eq(same, lemma));
                    let removed: Vec<_> =
                        case.iter().filter(shares).map(|other| other.mark).collect();
                    let line = self.tell_lemma(lemma, &removed);
                    let gone = |mark| Known { mark, on: false, line, rival: None };
                    self.known.extend(removed.into_iter().map(gone));
                    continue;
                }
            }
            self.known.push(known);
        }
        self.known.truncate(outside);
    }

    /// The members of a list that the lines so far have ruled out.
    fn gone(&self, list: Premise, matters: &dyn Fn(Candidate) -> bool) -> Vec<Known> {
        let members = self.marks.members(list).filter(|&mark| matters(mark));
        members.filter_map(|mark| self.find(mark, false)).collect()
    }

    /// The numbers of the lines that rule these out, unless that is just the line before.
    fn cited(&self, gone: &[Known]) -> Arg {
        let mut lines: Vec<usize> = gone.iter().map(|known| known.line).collect();
        lines.sort_unstable();
        lines.dedup();
        if lines == [self.lines.len()] { previous() } else { lines.into() }
    }

    /// What the lines so far have ruled out, of all that a lemma needs gone.
    fn gone_for(&self, lemma: &Lemma) -> Vec<Known> {
        let mut gone = Vec::new();
        lemma.lists(self.marks.rules(), &mut |list, matters| gone.extend(self.gone(list, matters)));
        gone
    }

    /// Returns the line that gives the removals.
    fn tell_lemma(&mut self, lemma: &Lemma, removed: &[Candidate]) -> usize {
        match lemma {
            Lemma::Cover(cover) => self.tell_cover(lemma, cover, removed),
            Lemma::Chain(argument) => self.tell_inner(argument, removed),
            Lemma::Tie(tie, _) | Lemma::Broken(tie, _) => self.tell_tie(lemma, tie, removed),
        }
    }

    fn tell_cover(&mut self, lemma: &Lemma, cover: &Cover, removed: &[Candidate]) -> usize {
        let members = cover.base().iter().flat_map(|&list| self.marks.members(list));
        let kept = members.filter(|&mark| cover.covers(self.marks.rules(), mark));
        let kept = kept.filter(|&mark| self.find(mark, false).is_none());
        let gone = self.gone_for(lemma);
        let beat =
            drawn(&gone).marking(removed.iter().copied(), Role::Off).marking(kept, Role::Key);
        let (lines, outcome) = (self.cited(&gone), ruled_out(removed));
        self.say(message!("forcing-pattern", lines, pattern = pattern(cover), outcome), beat)
    }

    fn tell_tie(&mut self, lemma: &Lemma, tie: &Tie, removed: &[Candidate]) -> usize {
        let gone = self.gone_for(lemma);
        // A cell whose digit is known is shown by that digit, rather than by all that it has lost.
        let (own, others): (Vec<Known>, Vec<_>) = gone
            .iter()
            .partition(|known| known.rival.is_some_and(|rival| rival.cell == known.mark.cell));
        let beat = drawn(&others).marking(own.iter().filter_map(|known| known.rival), Role::On);
        let lines = self.cited(&gone);
        if let Lemma::Broken(..) = lemma {
            let sentence = message!("forcing-dead-end", lines, failure = broken(tie));
            return self.say(sentence, Beat { dead_end: tie.open, ..beat });
        }
        let sentence =
            message!("forcing-tie", lines, rule = name(tie), candidates = listed(removed));
        self.say(sentence, beat.marking(removed.iter().copied(), Role::Off))
    }

    /// The last line stands alone, for a reader who leaves the others folded.
    fn tell_inner(&mut self, argument: &Argument, removed: &[Candidate]) -> usize {
        let first = self.lines.len() + 1;
        self.depth += 1;
        for case in &argument.cases {
            self.tell(None, case, argument.rank.form == Form::Contradiction);
        }
        self.depth -= 1;
        let sentence =
            message!("forcing-inner", first, last = self.lines.len(), candidates = listed(removed));
        self.say(sentence, Beat::default().marking(removed.iter().copied(), Role::Off))
    }
}

/// In place of the number of the line before.
fn previous() -> Arg {
    Arg::name("previous")
}

/// False candidates, each with an arrow from the true one that rules it out.
fn drawn(gone: &[Known]) -> Beat {
    gone.iter().fold(Beat::default(), |beat, &Known { mark, rival, .. }| {
        let beat = beat.marking([mark], Role::Off);
        match rival {
            Some(rival) => beat.linking(vec![rival], vec![mark], Strength::Weak),
            None => beat,
        }
    })
}

pub(super) fn cells_of(marks: &Marks, list: Premise) -> CellSet {
    match list {
        Premise::Cell(cell) => CellSet::of(cell),
        Premise::Places(house, _) => marks.rules().cells_of(house),
        Premise::Everything => CellSet::EMPTY,
    }
}

fn pattern(cover: &Cover) -> Message {
    let (mut cells, mut digits, mut houses) = (CellSet::EMPTY, DigitSet::EMPTY, Vec::new());
    for &list in cover.base().iter().chain(cover.cover()) {
        match list {
            Premise::Cell(cell) => cells.insert(cell),
            Premise::Places(house, digit) => {
                digits.insert(digit);
                houses.push(house);
            }
            Premise::Everything => {}
        }
    }
    let (crossed, base) = (houses.split_off(houses.len() / 2), houses);
    match cover.kind {
        CoverKind::Pointing | CoverKind::Claiming => {
            message!("forcing-intersection", digits, base, crossed)
        }
        CoverKind::Naked(_) => message!("forcing-naked-pair", cells, digits),
        CoverKind::Hidden(_) => message!("forcing-hidden-pair", digits, cells),
        CoverKind::Fish(_) => message!("forcing-x-wing", digits, base, crossed),
    }
}
