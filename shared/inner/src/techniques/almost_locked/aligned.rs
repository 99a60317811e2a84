//! Aligned exclusion: with one candidate true, every way to fill two or three cells empties another.

use crate::grid::{Candidate, Cell, CellSet, DigitSet};
use crate::message;
use crate::message::Arg;
use crate::puzzle::Position;
use crate::techniques::{Beat, Effect, Proof, Role, Search};
use alloc::{vec, vec::Vec};

pub(in crate::techniques) fn find<const SIZE: usize>(search: &mut Search) {
    let position = search.position;
    let is_small = |&cell: &Cell| (2..=SIZE).contains(&position.candidates(cell).len());
    let small: CellSet = position.empty_cells().iter().filter(is_small).collect();
    extend(search, CellSet::EMPTY, position.empty_cells(), small, SIZE);
}

/// Adds `missing` cells out of `choices`, while two small cells still see all that are chosen.
fn extend(
    search: &mut Search,
    chosen: CellSet,
    mut choices: CellSet,
    watchers: CellSet,
    missing: usize,
) {
    if missing == 0 {
        return exclude(search, chosen, watchers);
    }
    for cell in choices {
        choices.remove(cell);
        let watchers = watchers & search.position.rules().peers(cell);
        if watchers.len() >= 2 {
            extend(search, chosen | CellSet::of(cell), choices, watchers, missing - 1);
        }
    }
}

fn exclude(search: &mut Search, cells: CellSet, watchers: CellSet) {
    let position = search.position;
    let at_stake = super::digits_of(position, watchers);
    for cell in cells {
        for digit in position.candidates(cell) & at_stake {
            if search.memory.is_known_true(cell.with(digit)) {
                continue;
            }
            let mut cases =
                Cases { position, watchers, filling: vec![cell.with(digit)], failures: Vec::new() };
            if cases.all_fail(cells.without(cell)) && !cases.failures.is_empty() {
                let target = cell.with(digit);
                search.offer(cases.failures.len(), Effect::remove([target]), || {
                    cases.proof(target, cells)
                });
            }
        }
    }
}

struct Cases<'a> {
    position: &'a Position,
    watchers: CellSet,
    filling: Vec<Candidate>,
    /// Each way to fill the cells, and the watcher that it empties.
    failures: Vec<(Vec<Candidate>, Cell)>,
}

impl Cases<'_> {
    fn all_fail(&mut self, open: CellSet) -> bool {
        let position = self.position;
        let used: DigitSet = self.filling.iter().map(|entry| entry.digit).collect();
        if let Some(emptied) =
            self.watchers.iter().find(|&cell| position.candidates(cell).is_subset_of(used))
        {
            self.failures.push((self.filling.clone(), emptied));
            return true;
        }
        let Some(cell) = open.first() else { return false };
        let seen =
            self.filling.iter().filter(|entry| position.rules().peers(cell).contains(entry.cell));
        let options = position.candidates(cell) - seen.map(|entry| entry.digit).collect();
        options.iter().all(|digit| {
            self.filling.push(cell.with(digit));
            let fails = self.all_fail(open.without(cell));
            self.filling.pop();
            fails
        })
    }

    fn proof(&self, target: Candidate, cells: CellSet) -> Proof {
        let (position, others) = (self.position, cells.without(target.cell));
        let emptied: CellSet = self.failures.iter().map(|&(_, cell)| cell).collect();
        let sentence =
            message!("aligned", cell = target.cell, digit = target.digit, others, emptied);
        let digits = position.rules().digits();
        let mut proof = (Proof::new(sentence).on_cells(others | emptied))
            .marking(position, digits, others, Role::Extra)
            .marking(position, digits, emptied, Role::Key);
        for (filling, cell) in &self.failures {
            let entry = |&Candidate { cell, digit }| message!("step-candidate", digit, cell);
            let entries = Arg::list(filling.iter().map(entry));
            proof.lines.push(message!("aligned-line", entries, cell = *cell).into());
            let lost = position.candidates(*cell).iter().map(|digit| cell.with(digit));
            let beat =
                Beat::supposing(filling.iter().copied(), Role::Extra).marking(lost, Role::Off);
            proof.pattern.beats.push(Beat { dead_end: CellSet::of(*cell), ..beat });
        }
        proof
    }
}
