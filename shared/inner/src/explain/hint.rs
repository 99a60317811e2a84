//! Help from the player's own position, in three grades.

use super::fault::check;
use super::{Fault, Mistake, Repertoire};
use crate::grid::{CellSet, DigitSet, House};
use crate::puzzle::{Position, Rules};
use crate::techniques::{Deduction, Family, Search, Step, Technique, words};
use alloc::string::{String, ToString};
use alloc::{collections::BTreeSet, format, vec::Vec};
use serde::{Deserialize, Serialize};

/// The default is the simplest next step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wanted {
    /// Every step in this position, rather than the simplest.
    pub all: bool,
    /// Only this technique, even where a simpler one applies.
    pub technique: Option<Technique>,
}

/// How much a hint gives away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Grade {
    Where,
    Technique,
    Step,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Hint {
    Fault(Fault),
    /// The grid is full and right.
    Solved,
    /// Simplest first. Empty if the technique that was asked for does not apply.
    Steps(Vec<Step>),
}

pub fn hint(position: &Position, wanted: Wanted) -> Hint {
    if let Err(fault) = check(position) {
        return Hint::Fault(fault);
    }
    if position.is_full() {
        return Hint::Solved;
    }
    let found = match (wanted.technique, wanted.all) {
        (None, false) => Repertoire::All.simplest_step(position).into_iter().collect(),
        (Some(technique), false) => Search::by_name(position, technique).into_iter().collect(),
        (Some(technique), true) => Search::all(position, technique),
        (None, true) => every_step(position),
    };
    Hint::Steps(found.into_iter().map(|deduction| deduction.step).collect())
}

/// Each distinct effect, under the simplest technique that has it.
fn every_step(position: &Position) -> Vec<Deduction> {
    let (mut found, mut effects) = (Vec::new(), BTreeSet::new());
    for &technique in Technique::ALL {
        // Forcing chains prove nearly anything, so they are listed only as a last resort.
        if technique.family() != Family::Forcing || found.is_empty() {
            let is_new = |Deduction { step, .. }: &Deduction| {
                effects.insert((step.place.clone(), step.remove.clone()))
            };
            found.extend(Search::all(position, technique).into_iter().filter(is_new));
        }
    }
    found
}

impl Hint {
    /// What to tell the player about the first step, or about what stands in its way.
    pub fn words(&self, rules: &Rules, grade: Grade) -> String {
        match self {
            Self::Solved => "The puzzle is solved.".into(),
            Self::Fault(Fault::Mistakes(mistakes)) if grade < Grade::Step => {
                mistake_words(rules, mistakes, grade)
            }
            Self::Fault(fault) => format!("{}.", words::capitalised(&fault.to_string())),
            Self::Steps(steps) => match (steps.first(), grade) {
                (None, _) => "No such step applies here.".into(),
                (Some(step), Grade::Where) => format!("Look at {}.", whereabouts(rules, step)),
                (Some(step), Grade::Technique) => {
                    format!("{}: look at {}.", step.technique.title(), whereabouts(rules, step))
                }
                (Some(step), Grade::Step) => step.text.clone(),
            },
        }
    }
}

fn mistake_words(rules: &Rules, mistakes: &[Mistake], grade: Grade) -> String {
    let cells: CellSet = mistakes.iter().map(|mistake| mistake.candidate().cell).collect();
    match (grade, mistakes.first()) {
        (Grade::Where, _) => {
            format!("Something is wrong in {}.", words::houses(&boxes_of(rules, cells)))
        }
        (_, Some(Mistake::WrongDigit(_))) => {
            format!("Check what you entered in {}.", words::and(cells))
        }
        _ => format!("Check your pencil marks in {}.", words::and(cells)),
    }
}

fn boxes_of(rules: &Rules, cells: CellSet) -> Vec<House> {
    let mut boxes: Vec<House> = cells.iter().map(|cell| rules.homes(cell)[0]).collect();
    boxes.sort_unstable();
    boxes.dedup();
    boxes
}

/// Enough to start looking, and too little to give the step away.
fn whereabouts(rules: &Rules, step: &Step) -> String {
    let pattern = &step.pattern;
    let digits: DigitSet = pattern.marks.iter().map(|mark| mark.candidate.digit).collect();
    let boxes = boxes_of(rules, pattern.cells);
    match (step.technique.family(), pattern.base.as_slice(), digits.single()) {
        (Family::Singles | Family::Subsets, [house], _) => house.to_string(),
        (Family::Singles, ..) => format!("the cells of {}", words::and(boxes)),
        (Family::Subsets, ..) => words::and(&pattern.cover),
        (_, [house], Some(digit)) => format!("where {digit} can go in {house}"),
        (_, _, Some(digit)) => format!("where {digit} can go"),
        // These come first in their puzzles, before a player has made any marks.
        (Family::Killer, ..) => format!("the cages in {}", words::houses(&boxes)),
        (Family::Variants, ..) => format!("the cells of {}", words::houses(&boxes)),
        _ => match pattern.links.first().and_then(|link| link.from.first()) {
            Some(start) if boxes.len() > 3 => {
                format!("what follows from the {} in {}", start.digit, start.cell)
            }
            _ => format!("the pencil marks in {}", words::houses(&boxes)),
        },
    }
}
