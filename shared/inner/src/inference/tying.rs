//! Keeping a variant's ties in step with a chain, and finding what each rests on.

use super::{Effort, Lemma, Marks, Tie};
use crate::grid::{Candidate, CellSet, DigitSet};
use crate::puzzle::{Options, Rules};
use alloc::{rc::Rc, vec::Vec};

/// What running a tie counts for, in inferences.
const COST: usize = 8;

pub struct Tying<'a> {
    rules: &'a Rules,
    ties: &'a [Rc<Tie>],
    start: Options,
    now: Options,
    open: CellSet,
    /// For a tie to run on. Other cells have every digit, so that a dead end is the tie's own.
    scratch: Options,
}

impl<'a> Tying<'a> {
    pub fn new(marks: &'a Marks) -> Option<Self> {
        let (ties, start) = (marks.ties.as_deref()?, marks.options());
        let (rules, open) = (marks.rules(), marks.empty_cells());
        let scratch = Options::new(rules.cells(), |_| rules.digits());
        Some(Self { rules, ties, now: start.clone(), start, open, scratch })
    }

    pub fn reset(&mut self) {
        self.now.clone_from(&self.start);
    }

    /// What each tie removes now that these are `gone` as well; or just one that is broken.
    pub fn lemmas(
        &mut self,
        gone: impl Iterator<Item = Candidate>,
        effort: &mut Effort,
    ) -> Vec<(Lemma, Vec<Candidate>)> {
        let (mut changed, mut lemmas) = (CellSet::EMPTY, Vec::<(Lemma, Vec<Candidate>)>::new());
        for Candidate { cell, digit } in gone {
            changed.insert(cell);
            self.now.set(cell, self.now.get(cell).without(digit));
        }
        // A cell that has run out is a dead end of its own, which singles would have met.
        if changed.iter().any(|cell| self.now.get(cell).is_empty()) {
            return lemmas;
        }
        for tie in self.ties.iter().filter(|tie| tie.open.intersects(changed)) {
            effort.spend(COST);
            let Some(mut removals) = self.run(tie, CellSet::EMPTY) else {
                let needed = self.needed(tie, effort, |removals| removals.is_none());
                return alloc::vec![(Lemma::Broken(tie.clone(), needed), Vec::new())];
            };
            removals.retain(|mark| lemmas.iter().all(|(_, earlier)| !earlier.contains(mark)));
            if !removals.is_empty() {
                let has_all = |found: Vec<Candidate>| removals.iter().all(|it| found.contains(it));
                let needed = self.needed(tie, effort, |found| found.is_some_and(has_all));
                lemmas.push((Lemma::Tie(tie.clone(), needed), removals));
            }
        }
        lemmas
    }

    /// The cells that cannot be given back what they have lost, if the outcome is still to `hold`.
    fn needed(
        &mut self,
        tie: &Tie,
        effort: &mut Effort,
        holds: impl Fn(Option<Vec<Candidate>>) -> bool,
    ) -> CellSet {
        let is_changed = |&cell: &_| self.now.get(cell) != self.start.get(cell);
        let changed: CellSet = tie.open.iter().filter(is_changed).collect();
        let mut spared = CellSet::EMPTY;
        for cell in changed {
            let tried = spared | CellSet::of(cell);
            effort.spend(COST);
            if tried != changed && holds(self.run(tie, tried)) {
                spared = tried;
            }
        }
        changed - spared
    }

    /// What a tie removes, with some cells as they were at the start. `None` if it is broken.
    fn run(&mut self, tie: &Tie, restored: CellSet) -> Option<Vec<Candidate>> {
        let cells = tie.filter.cells();
        for cell in cells {
            let source = if restored.contains(cell) { &self.start } else { &self.now };
            self.scratch.set(cell, source.get(cell));
        }
        let is_kept = tie.filter.run(self.rules, &mut self.scratch).is_ok();
        let (changed, mut removals) = (self.scratch.take_changed(), Vec::new());
        for cell in changed & self.open {
            let lost: DigitSet = self.now.get(cell) - self.scratch.get(cell);
            removals.extend(lost.iter().map(|digit| cell.with(digit)));
        }
        (changed | cells).iter().for_each(|cell| self.scratch.set(cell, self.rules.digits()));
        is_kept.then_some(removals)
    }
}
