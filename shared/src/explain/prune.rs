//! Leaving out the eliminations that a placement does not need.

use crate::grid::{Candidate, Position};
use crate::techniques::{Deduction, Premise};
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
