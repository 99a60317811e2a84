//! An argument in words: one sentence for the whole, and a numbered line for each forced digit.
//!
//! A candidate that falls to a rival gets no line of its own. It is named where it is used, with
//! the line that ruled it out.

use crate::grid::{Candidate, CellSet, DigitSet};
use crate::inference::Marks;
use crate::inference::{Argument, Cause, Form, Inference, Lemma};
use crate::inference::{Cover, CoverKind};
use crate::techniques::{Premise, words};
use alloc::{format, rc::Rc, string::String, vec::Vec};

fn fact(mark: Candidate, on: bool) -> String {
    format!("{} is {}{}", mark.cell, if on { "" } else { "not " }, mark.digit)
}

fn emptied(list: Premise) -> String {
    match list {
        Premise::Places(house, digit) => format!("{house} has no place left for {digit}"),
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
        let nesting = match argument.has_nested_chain() {
            true => {
                " On the way, each indented block rules out one more candidate in the same manner."
            }
            false => "",
        };
        return format!(
            "Supposing that {assumed} leads to a dead end: {}.{nesting}",
            emptied(list)
        );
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
    if let Some(digit) = marks.iter().map(|mark| mark.digit).collect::<DigitSet>().single() {
        return format!("{} cannot be {digit}", words::and(cells));
    }
    let digits = |cell| marks.iter().filter(move |mark| mark.cell == cell).map(|mark| mark.digit);
    words::and(cells.iter().map(|cell| format!("{cell} cannot be {}", words::or(digits(cell)))))
}

pub(super) fn lines(marks: &Marks, argument: &Argument) -> Vec<String> {
    let mut teller = Teller { marks, lines: Vec::new(), known: Vec::new(), depth: 0 };
    for (index, case) in argument.cases.iter().enumerate() {
        let opening = match argument.cases.len() {
            1 => "Suppose".into(),
            _ => format!("Case {}: suppose", char::from(b'A' + index as u8)),
        };
        teller.tell(&opening, case, argument.rank.form == Form::Contradiction);
    }
    teller.lines
}

struct Teller<'a> {
    marks: &'a Marks,
    lines: Vec<String>,
    /// The facts in force, each with the number of the line that gives it.
    known: Vec<(Candidate, bool, usize)>,
    depth: usize,
}

impl Teller<'_> {
    /// Adds a line, and returns its number.
    fn say(&mut self, sentence: &str) -> usize {
        self.lines.push(format!("{}{sentence}", "  ".repeat(self.depth)));
        self.lines.len()
    }

    fn line_of(&self, mark: Candidate, on: bool) -> Option<usize> {
        self.known.iter().rev().find(|known| (known.0, known.1) == (mark, on)).map(|known| known.2)
    }

    fn tell(&mut self, opening: &str, case: &[Inference], ends_empty: bool) {
        let outside = self.known.len();
        for (index, &Inference { mark, on, ref cause }) in case.iter().enumerate() {
            let is_end = index + 1 == case.len();
            if self.known[outside..].iter().any(|known| (known.0, known.1) == (mark, on)) {
                continue;
            }
            let line = match cause {
                Cause::Assumed => self.say(&format!("{opening} {}.", fact(mark, on))),
                Cause::Rival(rival) => {
                    let line = self.line_of(*rival, true).unwrap_or_default();
                    if is_end {
                        self.say(&format!(
                            "Then {}, as {} (line {line}).",
                            fact(mark, on),
                            fact(*rival, true)
                        ));
                    }
                    line
                }
                Cause::Last(list) => {
                    let gone = self.gone(*list, &|_| true);
                    // An inner chain can end early on what a chain beside it has shown.
                    if ends_empty && self.line_of(mark, false).is_some() {
                        self.say(&format!("{gone}, so {}.", emptied(*list)));
                        break;
                    }
                    let outcome = match list {
                        Premise::Cell(_) => format!("it is {}", mark.digit),
                        _ => fact(mark, on),
                    };
                    self.say(&format!("{gone}, so {outcome}."))
                }
                Cause::Lemma(lemma) => {
                    let shares = |other: &&Inference| matches!(&other.cause, Cause::Lemma(same) if Rc::ptr_eq(same, lemma));
                    let removed: Vec<_> = case.iter().filter(shares).map(|it| it.mark).collect();
                    let line = self.tell_lemma(lemma, &removed);
                    self.known.extend(removed.into_iter().map(|mark| (mark, false, line)));
                    continue;
                }
            };
            self.known.push((mark, on, line));
        }
        self.known.truncate(outside);
    }

    /// Which members of a list are ruled out: `Cell r1c2 cannot be 3 (line 4) or 5 (line 2)`.
    fn gone(&self, list: Premise, matters: &dyn Fn(Candidate) -> bool) -> String {
        let mut by_line: Vec<(usize, Vec<String>)> = Vec::new();
        for mark in self.marks.members(list).filter(|&mark| matters(mark)) {
            let Some(line) = self.line_of(mark, false) else { continue };
            let name = match list {
                Premise::Cell(_) => format!("{}", mark.digit),
                _ => format!("{}", mark.cell),
            };
            match by_line.iter_mut().find(|(same, _)| *same == line) {
                Some((_, names)) => names.push(name),
                None => by_line.push((line, alloc::vec![name])),
            }
        }
        by_line.sort_unstable();
        let cite =
            |(line, names): &(usize, Vec<String>)| format!("{} (line {line})", words::or(names));
        let cited = by_line.iter().map(cite);
        let gone = match by_line.iter().any(|(_, names)| names.len() > 1) {
            true => cited.collect::<Vec<_>>().join(", nor "),
            false => words::or(cited),
        };
        match list {
            Premise::Cell(cell) if !gone.is_empty() => format!("Cell {cell} cannot be {gone}"),
            Premise::Places(house, digit) if !gone.is_empty() => {
                format!("In {house}, {digit} cannot go in {gone}")
            }
            _ => gone,
        }
    }

    /// Returns the line that gives the removals.
    fn tell_lemma(&mut self, lemma: &Lemma, removed: &[Candidate]) -> usize {
        let outcome = ruled_out(removed);
        match lemma {
            Lemma::Cover(cover) => {
                let outside = |mark| !cover.covers(self.marks.rules(), mark);
                let gone = cover.base().iter().map(|&list| self.gone(list, &outside));
                let gone: String = gone.filter(|it| !it.is_empty()).map(|it| it + ". ").collect();
                self.say(&format!("{gone}Now {}, so {outcome}.", pattern(cover)))
            }
            Lemma::Chain(argument) => {
                let opened = self.lines.len() + 1;
                self.depth += 1;
                for case in &argument.cases {
                    self.tell("Suppose also that", case, argument.rank.form == Form::Contradiction);
                }
                self.depth -= 1;
                self.say(&format!("So line {opened} was wrong: {outcome}."))
            }
        }
    }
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
