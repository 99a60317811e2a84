//! An argument in words: one sentence for the whole, and a numbered line for each forced digit.
//!
//! A candidate that falls to a rival gets no line of its own. The line that needs it gone cites
//! the rival's line, and draws the arrow between them.

use super::naming::name;
use crate::grid::{Candidate, CellSet, DigitSet};
use crate::inference::Marks;
use crate::inference::{Argument, Cause, Form, Inference, Lemma};
use crate::inference::{Cover, CoverKind, Tie};
use crate::techniques::{Beat, Premise, Role, Strength, words};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};

fn fact(mark: Candidate, on: bool) -> String {
    format!("{} is {}{}", mark.cell, if on { "" } else { "not " }, mark.digit)
}

fn emptied(list: Premise) -> String {
    match list {
        Premise::Places(house, digit) => format!("{house} has no place for {digit}"),
        Premise::Cell(cell) => format!("{cell} has no candidate left"),
        Premise::Everything => "there is no solution".into(),
    }
}

/// `r1c2 is 3, 5 or 8`, or `In row 4, 7 goes in r4c1 or r4c6`.
fn options(marks: &Marks, list: Premise) -> String {
    match list {
        Premise::Places(house, digit) => {
            let cells = marks.members(list).map(|mark| mark.cell);
            format!("In {house}, {digit} goes in {}", words::or(cells))
        }
        Premise::Cell(cell) => format!("Cell {cell} is {}", words::or(marks.candidates(cell))),
        Premise::Everything => String::new(),
    }
}

pub(super) fn summary(marks: &Marks, argument: &Argument) -> String {
    let start = &argument.cases[0][0];
    let assumed = fact(start.mark, start.on);
    if let Some(list) = argument.dead_end() {
        return format!("If {assumed}, then in the end {}.", emptied(list));
    }
    if let Some(tie) = argument.broken_tie() {
        return format!("If {assumed}, then in the end {} cannot be completed.", name(tie));
    }
    let outcome = match (argument.place, argument.remove[0]) {
        (Some(Candidate { cell, digit }), _) => format!("forces {digit} into {cell}"),
        (None, Candidate { cell, digit }) => format!("rules out {digit} in {cell}"),
    };
    match argument.split {
        Some(list) => format!("{}, and each case {outcome}.", options(marks, list)),
        None => format!("Either {assumed} or it is not, and each case {outcome}."),
    }
}

/// `r3c4 and r8c4 cannot be 3`, or `r6c1 cannot be 1 or 9`.
fn ruled_out(marks: &[Candidate]) -> String {
    let cells: CellSet = marks.iter().map(|mark| mark.cell).collect();
    let digits = |cell| -> DigitSet {
        marks.iter().filter(|mark| mark.cell == cell).map(|mark| mark.digit).collect()
    };
    if cells.iter().all(|cell| digits(cell) == digits(marks[0].cell)) {
        return format!("{} cannot be {}", words::and(cells), words::or(digits(marks[0].cell)));
    }
    words::and(cells.iter().map(|cell| format!("{cell} cannot be {}", words::or(digits(cell)))))
}

/// The lines, and a picture of each.
pub(super) fn lines(marks: &Marks, argument: &Argument) -> (Vec<String>, Vec<Beat>) {
    let mut teller =
        Teller { marks, lines: Vec::new(), beats: Vec::new(), known: Vec::new(), depth: 0 };
    for (index, case) in argument.cases.iter().enumerate() {
        let opening = match argument.cases.len() {
            1 => "Suppose".into(),
            _ => format!("Case {}: suppose", words::letter(index)),
        };
        teller.tell(&opening, case, argument.rank.form == Form::Contradiction);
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
    lines: Vec<String>,
    beats: Vec<Beat>,
    known: Vec<Known>,
    depth: usize,
}

impl Teller<'_> {
    /// Adds a line, and returns its number.
    fn say(&mut self, sentence: &str, beat: Beat) -> usize {
        self.lines.push("  ".repeat(self.depth) + &words::capitalised(sentence));
        self.beats.push(beat);
        self.lines.len()
    }

    fn find(&self, mark: Candidate, on: bool) -> Option<Known> {
        self.known.iter().rev().find(|known| (known.mark, known.on) == (mark, on)).copied()
    }

    fn tell(&mut self, opening: &str, case: &[Inference], ends_empty: bool) {
        let outside = self.known.len();
        for (index, &Inference { mark, on, ref cause }) in case.iter().enumerate() {
            if self.known[outside..].iter().any(|known| (known.mark, known.on) == (mark, on)) {
                continue;
            }
            let mut known = Known { mark, on, line: 0, rival: None };
            match cause {
                Cause::Assumed => {
                    let role = if on { Role::Extra } else { Role::Off };
                    let beat = Beat::supposing([mark], role);
                    known.line = self.say(&format!("{opening} {}.", fact(mark, on)), beat);
                }
                &Cause::Rival(rival) => {
                    let line = self.find(rival, true).map_or(0, |it| it.line);
                    known = Known { line, rival: Some(rival), ..known };
                    if index + 1 == case.len() {
                        let who = match line == self.lines.len() {
                            true => "That".into(),
                            false => format!("Line {line}"),
                        };
                        self.say(&format!("{who} rules out {}.", listed(&[mark])), drawn(&[known]));
                    }
                }
                &Cause::Last(list) => {
                    let gone = self.gone(list, &|_| true);
                    // An inner chain can end early on what a chain beside it has shown.
                    if ends_empty && self.find(mark, false).is_some() {
                        let dead_end = cells_of(self.marks, list);
                        let sentence = self.resting_on(&gone, &emptied(list));
                        self.say(&format!("{sentence}."), Beat { dead_end, ..drawn(&gone) });
                        break;
                    }
                    let Candidate { cell, digit } = mark;
                    let outcome = match list {
                        Premise::Places(house, _) => format!("{house}'s {digit} is in {cell}"),
                        _ => format!("{cell} must be {digit}"),
                    };
                    let sentence = self.resting_on(&gone, &outcome);
                    let beat = drawn(&gone).marking([mark], Role::On);
                    known.line = self.say(&format!("{sentence}."), beat);
                }
                Cause::Lemma(lemma) => {
                    let shares = |other: &&Inference| matches!(&other.cause, Cause::Lemma(same) if Rc::ptr_eq(same, lemma));
                    let removed: Vec<_> = case.iter().filter(shares).map(|it| it.mark).collect();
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

    /// `Then …` for a claim that follows from the line before, or else `Now … (lines 2, 4)`.
    fn resting_on(&self, gone: &[Known], claim: &str) -> String {
        let mut lines: Vec<usize> = gone.iter().map(|known| known.line).collect();
        lines.sort_unstable();
        lines.dedup();
        match lines[..] {
            [] => format!("Now {claim}"),
            [line] if line == self.lines.len() => format!("Then {claim}"),
            [line] => format!("Now {claim} (line {line})"),
            _ => {
                let numbers: Vec<String> = lines.iter().map(|line| format!("{line}")).collect();
                format!("Now {claim} (lines {})", numbers.join(", "))
            }
        }
    }

    /// Returns the line that gives the removals.
    fn tell_lemma(&mut self, lemma: &Lemma, removed: &[Candidate]) -> usize {
        let (claim, kept): (String, Vec<Candidate>) = match lemma {
            Lemma::Cover(cover) => {
                let members = cover.base().iter().flat_map(|&list| self.marks.members(list));
                let kept = members.filter(|&mark| cover.covers(self.marks.rules(), mark));
                (pattern(cover), kept.filter(|&mark| self.find(mark, false).is_none()).collect())
            }
            Lemma::Chain(argument) => return self.tell_inner(argument, removed),
            Lemma::Tie(tie, _) | Lemma::Broken(tie, _) => {
                return self.tell_tie(lemma, tie, removed);
            }
        };
        let mut gone = Vec::new();
        lemma.lists(self.marks.rules(), &mut |list, matters| gone.extend(self.gone(list, matters)));
        let sentence = format!("{}, so {}.", self.resting_on(&gone, &claim), ruled_out(removed));
        let beat = drawn(&gone).marking(removed.iter().copied(), Role::Off);
        self.say(&sentence, beat.marking(kept, Role::Key))
    }

    fn tell_tie(&mut self, lemma: &Lemma, tie: &Tie, removed: &[Candidate]) -> usize {
        let mut gone = Vec::new();
        lemma.lists(self.marks.rules(), &mut |list, matters| gone.extend(self.gone(list, matters)));
        // A cell whose digit is known is shown by that digit, rather than by all that it has lost.
        let (own, others): (Vec<Known>, Vec<_>) =
            gone.iter().partition(|it| it.rival.is_some_and(|rival| rival.cell == it.mark.cell));
        let beat = drawn(&others).marking(own.iter().filter_map(|it| it.rival), Role::On);
        let (claim, beat) = match lemma {
            Lemma::Broken(..) => {
                (format!("{} cannot be completed", name(tie)), Beat { dead_end: tie.open, ..beat })
            }
            _ => (
                format!("{} rules out {}", name(tie), listed(removed)),
                beat.marking(removed.iter().copied(), Role::Off),
            ),
        };
        self.say(&format!("{}.", self.resting_on(&gone, &claim)), beat)
    }

    /// The last line stands alone, for a reader who leaves the others folded.
    fn tell_inner(&mut self, argument: &Argument, removed: &[Candidate]) -> usize {
        let first = self.lines.len() + 1;
        self.depth += 1;
        for case in &argument.cases {
            self.tell("Suppose also", case, argument.rank.form == Form::Contradiction);
        }
        self.depth -= 1;
        let sentence = format!("Lines {first}–{} rule out {}.", self.lines.len(), listed(removed));
        self.say(&sentence, Beat::default().marking(removed.iter().copied(), Role::Off))
    }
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

/// `3 or 5 in r1c2`.
fn listed(marks: &[Candidate]) -> String {
    let cells: CellSet = marks.iter().map(|mark| mark.cell).collect();
    let digits = |cell| marks.iter().filter(move |mark| mark.cell == cell).map(|mark| mark.digit);
    words::and(cells.iter().map(|cell| format!("{} in {cell}", words::or(digits(cell)))))
}

fn pattern(cover: &Cover) -> String {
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
    let (cells, digits) = (words::and(cells), words::and(digits));
    let (base, cover_houses) = houses.split_at(houses.len() / 2);
    let (base, crossed) = (words::and(base), words::and(cover_houses));
    match cover.kind {
        CoverKind::Pointing | CoverKind::Claiming => {
            format!("the {digits} of {base} lies in {crossed}")
        }
        CoverKind::Naked(_) => format!("{cells} hold only {digits} (a naked pair)"),
        CoverKind::Hidden(_) => format!("{digits} fit only in {cells} (a hidden pair)"),
        CoverKind::Fish(_) => format!("the {digits}s of {base} lie in {crossed} (an X-wing)"),
    }
}
