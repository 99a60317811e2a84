//! An argument as links: in Eureka notation, and as a pattern to draw on the grid.

use crate::grid::{Candidate, CellSet, DigitSet};
use crate::inference::Marks;
use crate::inference::{Argument, Cause, Inference, Lemma};
use crate::techniques::{Link, Mark, Pattern, Premise, Role, Strength, notation};
use alloc::{format, string::String, vec, vec::Vec};

/// The strong link behind an inference: what is false, and what is then true.
fn strong_link(marks: &Marks, inference: &Inference) -> Option<[Vec<Candidate>; 2]> {
    let (gone, left) = match &inference.cause {
        Cause::Last(list) => marks.members(*list).partition(|&mark| mark != inference.mark),
        Cause::Lemma(lemma) => {
            let Lemma::Cover(cover) = &**lemma else { return None };
            let members = cover.base().iter().flat_map(|&list| marks.members(list));
            members.partition(|&mark| !cover.covers(marks.rules(), mark))
        }
        Cause::Assumed | Cause::Rival(_) => return None,
    };
    Some([gone, left]).filter(|[gone, _]: &[Vec<_>; 2]| !gone.is_empty())
}

/// The outermost chain only: the links of nested chains would bury it.
pub(super) fn pattern(marks: &Marks, argument: &Argument) -> Pattern {
    let mut pattern = Pattern::default();
    let add_link = |links: &mut Vec<Link>, link| {
        if !links.contains(&link) {
            links.push(link);
        }
    };
    let assumptions = argument.cases.iter().map(|case| (case[0].mark, Role::Extra));
    let role = |it: &Inference| (it.mark, if it.on { Role::On } else { Role::Off });
    for (candidate, role) in assumptions.chain(argument.cases.iter().flatten().map(role)) {
        pattern.cells.insert(candidate.cell);
        if pattern.marks.iter().all(|mark| mark.candidate != candidate) {
            pattern.marks.push(Mark { candidate, role });
        }
    }
    for inference in argument.cases.iter().flatten() {
        let mut rivals =
            if let Cause::Rival(rival) = inference.cause { vec![rival] } else { vec![] };
        if let Some([from, to]) = strong_link(marks, inference) {
            rivals.extend(to.iter().filter(|_| !inference.on));
            add_link(&mut pattern.links, Link { from, to, strength: Strength::Strong });
        }
        if !rivals.is_empty() {
            let link = Link { from: rivals, to: vec![inference.mark], strength: Strength::Weak };
            add_link(&mut pattern.links, link);
        }
    }
    if let Some(Premise::Places(house, _)) = argument.split.or(argument.dead_end()) {
        pattern.base.push(house);
    }
    pattern
}

/// `(35)r1c2`, `(7)r4c15`, or several of those joined by `|`.
fn group(members: &[Candidate]) -> String {
    let mut by_digits: Vec<(DigitSet, CellSet)> = Vec::new();
    for cell in members.iter().map(|mark| mark.cell).collect::<CellSet>() {
        let digits =
            members.iter().filter(|mark| mark.cell == cell).map(|mark| mark.digit).collect();
        match by_digits.iter_mut().find(|(same, _)| *same == digits) {
            Some((_, cells)) => cells.insert(cell),
            None => by_digits.push((digits, CellSet::of(cell))),
        }
    }
    let write = |&(digits, cells): &_| format!("({digits}){}", notation::compact(cells));
    by_digits.iter().map(write).collect::<Vec<_>>().join("|")
}

/// Each case from its assumption, with `||` between cases. A strong link follows `-` where the one
/// before bears on it, and `;` where it rests on earlier ones alone. Nested chains and ties have no notation.
pub(super) fn eureka(marks: &Marks, argument: &Argument) -> Option<String> {
    let write = |case: &Vec<Inference>| {
        let mut text = if case[0].on { group(&[case[0].mark]) } else { String::new() };
        let mut last_true = vec![case[0].mark];
        let follows_from = |mark: &Candidate, last_true: &[Candidate]| {
            let cause =
                case.iter().find(|it| it.mark == *mark && !it.on).map(|it| it.cause.clone());
            match cause {
                Some(Cause::Rival(rival)) => last_true == [rival],
                _ => last_true.len() > 1,
            }
        };
        for (index, inference) in case.iter().enumerate() {
            let link = strong_link(marks, inference).filter(|[_, left]| *left != last_true);
            if let Some([mut gone, left]) = link {
                let is_dead_end = index + 1 == case.len() && argument.dead_end().is_some();
                gone.extend(left.iter().filter(|_| is_dead_end));
                let joined = gone.iter().any(|mark| follows_from(mark, &last_true));
                text += if text.is_empty() {
                    ""
                } else if joined {
                    " - "
                } else {
                    "; "
                };
                text += &match inference.cause {
                    _ if is_dead_end => format!("{} = none", group(&gone)),
                    Cause::Last(Premise::Cell(cell)) => {
                        let digits: DigitSet = gone.iter().map(|mark| mark.digit).collect();
                        format!("({digits}={}){cell}", inference.mark.digit)
                    }
                    _ => format!("{} = {}", group(&gone), group(&left)),
                };
                last_true = left;
            }
            if index > 0 && index + 1 == case.len() && !inference.on {
                text += &format!(" - {}", group(&[inference.mark]));
            }
        }
        text
    };
    let is_linked = |it: &Inference| !matches!(&it.cause, Cause::Lemma(lemma) if !matches!(**lemma, Lemma::Cover(_)));
    if !argument.cases.iter().flatten().all(is_linked) {
        return None;
    }
    let cases = argument.cases.iter().map(write).collect::<Vec<_>>().join(" || ");
    let outcome = match argument.place {
        Some(entry) => format!("{entry}"),
        None => format!("{}<>{}", argument.remove[0].cell, argument.remove[0].digit),
    };
    Some(format!("{cases} => {outcome}"))
}
