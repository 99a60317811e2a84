//! Leaving out the eliminations that a placement does not need.

use crate::grid::{Candidate, Position};
use crate::techniques::{Deduction, Family, Premise, Search, Technique};
use alloc::vec::Vec;

/// Those of `run`, a list of eliminations from `start`, that `goal` rests on; then `goal`.
pub(super) fn needed_for(start: &Position, run: &[Deduction], goal: Deduction) -> Vec<Deduction> {
    let shape = start.shape();
    let mut premises: Vec<Premise> = goal.premises.clone();
    let mut kept = alloc::vec![goal];
    for earlier in run.iter().rev() {
        let is_needed = |&mark: &Candidate| premises.iter().any(|list| list.includes(shape, mark));
        if earlier.step.remove.iter().any(is_needed) {
            premises.extend(&earlier.premises);
            kept.push(earlier.clone());
        }
    }
    kept.reverse();
    kept
}

/// With steps left out, a pattern may remove more than it did when it was found. A player would
/// see that, so the step must say it. Chains are too dear to look for twice.
pub(super) fn complete_removals(start: &Position, run: &mut [Deduction]) {
    let mut position = start.clone();
    for deduction in run {
        let step = &deduction.step;
        let is_cheap = step.technique.family() < Family::Chains && step.technique < Technique::Aic;
        if is_cheap && step.place.is_empty() {
            let is_fuller = |other: &Deduction| {
                other.step.pattern == step.pattern
                    && step.remove.iter().all(|mark| other.step.remove.contains(mark))
            };
            if let Some(fuller) = Search::all(&position, step.technique).into_iter().find(is_fuller)
            {
                *deduction = fuller;
            }
        }
        deduction.step.remove.iter().for_each(|&mark| position.remove(mark));
    }
}
