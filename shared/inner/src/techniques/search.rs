//! What a finder is given, and how it hands in what it finds.

use super::conclusion::conclusion;
use super::{Line, Link, Mark, Pattern, Role, Step, Strength, Technique};
use crate::grid::{Candidate, CellSet, Digit, DigitSet, House};
use crate::inference::Premise;
use crate::message;
use crate::message::Message;
use crate::puzzle::{Position, Rules};
use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};

/// What a step changes.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Effect {
    pub place: Vec<Candidate>,
    pub remove: Vec<Candidate>,
}

impl Effect {
    pub fn place(entry: Candidate) -> Self {
        Self { place: vec![entry], remove: Vec::new() }
    }

    pub fn remove(marks: impl IntoIterator<Item = Candidate>) -> Self {
        Self { place: Vec::new(), remove: marks.into_iter().collect() }
    }

    /// Removes a digit from cells that all have it.
    pub fn clear(digit: Digit, cells: CellSet) -> Self {
        Self::remove(cells.iter().map(|cell| cell.with(digit)))
    }

    /// Removes those of `digits` that `cells` still have.
    pub fn strip(position: &Position, digits: DigitSet, cells: CellSet) -> Self {
        Self::remove(marks_in(position, digits, cells))
    }

    /// What follows if one of `cells` holds a digit that none has yet.
    pub fn within(position: &Position, digit: Digit, cells: CellSet) -> Self {
        let places = position.places(digit) & cells;
        match places.len() {
            0 | 1 => {
                Self { place: places.iter().map(|it| it.with(digit)).collect(), remove: Vec::new() }
            }
            _ => Self::clear(digit, position.rules().common_peers(places) & position.places(digit)),
        }
    }

    pub fn apply(&self, position: &mut Position) {
        self.remove.iter().for_each(|&mark| position.remove(mark));
        self.place.iter().for_each(|&entry| position.place(entry));
    }

    pub fn is_empty(&self) -> bool {
        self.place.is_empty() && self.remove.is_empty()
    }
}

fn marks_in(
    position: &Position,
    digits: DigitSet,
    cells: CellSet,
) -> impl Iterator<Item = Candidate> {
    cells.iter().flat_map(move |cell| {
        (position.candidates(cell) & digits).iter().map(move |digit| cell.with(digit))
    })
}

/// Why an effect holds. The search adds the conclusion to its sentences.
#[derive(Clone, Debug, Default)]
pub(crate) struct Proof {
    pub sentences: Vec<Message>,
    pub lines: Vec<Line>,
    pub eureka: Option<String>,
    pub pattern: Pattern,
    pub premises: Vec<Premise>,
}

impl Proof {
    pub fn new(sentence: Message) -> Self {
        Self::default().then(sentence)
    }

    pub fn then(mut self, sentence: Message) -> Self {
        self.sentences.push(sentence);
        self
    }

    /// After a sentence that says that `cells` see `others`: the rules that this takes, if their
    /// rows, columns and boxes are not enough.
    pub fn then_far_rules(self, rules: &Rules, cells: CellSet, others: CellSet) -> Self {
        let names = rules.names_of_far_rules(cells, others);
        if names.is_empty() { self } else { self.then(message!("step-far-rules", rules = names)) }
    }

    /// Lights up cells whose candidates the argument takes to be complete.
    pub fn on_cells(mut self, cells: CellSet) -> Self {
        self.pattern.cells |= cells;
        self.premises.extend(cells.iter().map(Premise::Cell));
        self
    }

    /// Lights up a house in which the argument counts the places for `digits`.
    pub fn on_house(mut self, house: House, digits: DigitSet) -> Self {
        if !self.pattern.base.contains(&house) {
            self.pattern.base.push(house);
        }
        self.premises.extend(digits.iter().map(|digit| Premise::Places(house, digit)));
        self
    }

    pub fn covering(mut self, houses: impl IntoIterator<Item = House>) -> Self {
        self.pattern.cover.extend(houses);
        self
    }

    /// Gives a role to those of `digits` that `cells` have, unless they have a role already.
    pub fn marking(
        mut self,
        position: &Position,
        digits: DigitSet,
        cells: CellSet,
        role: Role,
    ) -> Self {
        for candidate in marks_in(position, digits, cells) {
            self.pattern.cells.insert(candidate.cell);
            if self.pattern.marks.iter().all(|mark| mark.candidate != candidate) {
                self.pattern.marks.push(Mark { candidate, role });
            }
        }
        self
    }

    pub fn linking(mut self, from: Vec<Candidate>, to: Vec<Candidate>, strength: Strength) -> Self {
        self.pattern.links.push(Link { from, to, strength });
        self
    }
}

/// A step together with what it rests on.
#[derive(Clone, Debug)]
pub(crate) struct Deduction {
    pub step: Step,
    pub premises: Vec<Premise>,
}

impl Deduction {
    pub fn effect(&self) -> Effect {
        Effect { place: self.step.place.clone(), remove: self.step.remove.clone() }
    }
}

/// One search for one technique in one position.
pub(crate) struct Search<'a> {
    pub position: &'a Position,
    /// Which member of its family the finder is to look for.
    pub technique: Technique,
    goal: Goal,
    longest_wanted: usize,
    /// The shortest proof so far of each effect that is kept.
    found: BTreeMap<Effect, (usize, Proof)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Best,
    All,
    /// As `All`, without the steps that a plainer or a fancier name fits better.
    Each,
    EffectsOnly,
}

impl<'a> Search<'a> {
    /// The shortest step of a technique; among equals, the one that does most.
    pub fn best(position: &'a Position, technique: Technique) -> Option<Deduction> {
        Self::run(position, technique, Goal::Best).deductions().pop()
    }

    /// As `best`, for someone who asks for the technique by name. Where simpler steps apply, a
    /// finder may pass over its own unless it is asked for them all.
    pub fn by_name(position: &'a Position, technique: Technique) -> Option<Deduction> {
        Self::best(position, technique)
            .or_else(|| Self::all(position, technique).into_iter().next())
    }

    /// A step for each distinct effect, shortest first.
    pub fn all(position: &'a Position, technique: Technique) -> Vec<Deduction> {
        Self::run(position, technique, Goal::All).deductions()
    }

    /// As `all`, for an explanation to choose from: only steps that bear the technique's own name.
    pub fn each(position: &'a Position, technique: Technique) -> Vec<Deduction> {
        Self::run(position, technique, Goal::Each).deductions()
    }

    /// As `all`, without the cost of the words.
    pub fn effects(position: &'a Position, technique: Technique) -> Vec<Effect> {
        Self::run(position, technique, Goal::EffectsOnly).found.into_keys().collect()
    }

    fn run(position: &'a Position, technique: Technique, goal: Goal) -> Self {
        let mut search =
            Self { position, technique, goal, longest_wanted: usize::MAX, found: BTreeMap::new() };
        if technique.needs().are_met(position.rules()) {
            technique.finder()(&mut search);
        }
        search
    }

    pub fn wants_all(&self) -> bool {
        self.goal != Goal::Best
    }

    /// Whether the caller weighs what each step gains against its length.
    pub fn is_for_a_choice(&self) -> bool {
        self.goal == Goal::Each
    }

    /// Whether the steps of kindred techniques are welcome too.
    pub fn wants_kin(&self) -> bool {
        matches!(self.goal, Goal::All | Goal::EffectsOnly)
    }

    /// Whether a step of this length could still be kept, so that a finder can stop early.
    pub fn wants(&self, length: usize) -> bool {
        length <= self.longest_wanted
    }

    /// Hands in a step, if it has any effect. `length` compares steps of one technique, and
    /// `prove` is called only for a step that is kept.
    pub fn offer(&mut self, length: usize, mut effect: Effect, prove: impl FnOnce() -> Proof) {
        if effect.is_empty() || !self.wants(length) {
            return;
        }
        effect.remove.sort_unstable();
        effect.remove.dedup();
        if self.goal == Goal::Best {
            let outdone = |(other, &(best, _)): (&Effect, &(usize, Proof))| {
                best == length && other.remove.len() >= effect.remove.len()
            };
            if self.found.iter().any(outdone) {
                return;
            }
            self.found.clear();
            self.longest_wanted = length;
        } else if self.found.get(&effect).is_some_and(|&(best, _)| best <= length) {
            return;
        }
        let proof = if self.goal == Goal::EffectsOnly { Proof::default() } else { prove() };
        self.found.insert(effect, (length, proof));
    }

    fn deductions(self) -> Vec<Deduction> {
        let (technique, rules) = (self.technique, self.position.rules());
        let removed = if self.found.is_empty() { Vec::new() } else { self.position.removed() };
        let mut found: Vec<_> = self.found.into_iter().collect();
        found.sort_by_key(|(effect, (length, _))| (*length, usize::MAX - effect.remove.len()));
        let deduce = |(effect, (_, proof)): (Effect, (usize, Proof))| {
            let Proof { mut sentences, lines, eureka, mut pattern, premises } = proof;
            let is_needed =
                |mark: &&Candidate| premises.iter().any(|it| it.includes(rules, **mark));
            pattern.struck = removed.iter().filter(is_needed).copied().collect();
            sentences.push(conclusion(&effect));
            let Effect { place, remove } = effect;
            let step = Step { technique, sentences, place, remove, lines, eureka, pattern };
            Deduction { step, premises }
        };
        found.into_iter().map(deduce).collect()
    }
}
