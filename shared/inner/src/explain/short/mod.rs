//! The way to the solution that asks least of its reader: few hard steps, and plain ones.

mod basics;
mod beam;
mod key;
mod plan;
#[cfg(test)]
mod tests;

pub use key::{KeyHint, key_hint};

use super::effort::effort;
use super::prune::{needed_for, without_dead_ends};
use super::{Fault, Path, Repertoire};
use crate::puzzle::Position;
use crate::techniques::{Deduction, Memory, Search, Step, Technique};
use alloc::vec::Vec;

/// Yields the basic steps of the opening at once, and searches for all the rest where they end.
///
/// It never costs more than the simplest path, and supposes only where that one does.
#[derive(Clone, Debug)]
pub struct ShortPath {
    path: Path,
    has_searched: bool,
}

impl ShortPath {
    pub fn new(position: &Position, repertoire: Repertoire) -> Result<Self, Fault> {
        Ok(Self { path: Path::new(position, repertoire)?, has_searched: false })
    }

    /// The position after the steps that have been yielded.
    pub fn reached(&self) -> &Position {
        self.path.reached()
    }
}

impl Iterator for ShortPath {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.path.advance(|position, repertoire, memory| {
            basic_run(position, repertoire, memory).or_else(|| {
                let has_searched = core::mem::replace(&mut self.has_searched, true);
                if has_searched { None } else { shortest(position, repertoire, memory) }
            })
        })
    }
}

/// The way to the next placement, as the simplest path takes it, unless that needs a hard step.
fn basic_run(
    start: &Position,
    repertoire: Repertoire,
    memory: &mut Memory,
) -> Option<Vec<Deduction>> {
    let (mut position, mut run) = (start.clone(), Vec::new());
    loop {
        let basic = repertoire.techniques().take_while(|&technique| technique < Technique::XWing);
        let deduction = Search::best_of_first(&position, basic, memory, &|_| true)?;
        if !deduction.step.place.is_empty() {
            return Some(needed_for(start, run, deduction));
        }
        deduction.step.apply(&mut position);
        run.push(deduction);
    }
}

/// Every step from a position that has no mistakes. `None` if the techniques cannot finish.
fn shortest(
    start: &Position,
    repertoire: Repertoire,
    memory: &mut Memory,
) -> Option<Vec<Deduction>> {
    let cost = |steps: &[Deduction]| steps.iter().map(|found| effort(&found.step)).sum::<u32>();
    let simplest = without_dead_ends(start, Path::deductions(start, repertoire, memory)?);
    if cost(&simplest) == 0 {
        return Some(simplest);
    }
    let may_suppose = simplest.iter().any(|found| found.step.technique.is_last_resort());
    let found = beam::search(start, repertoire, may_suppose, cost(&simplest), memory)
        .and_then(|plan| plan::spelt_out(start, &plan, repertoire, memory))
        .map(|steps| without_dead_ends(start, steps));
    Some(found.filter(|found| cost(found) < cost(&simplest)).unwrap_or(simplest))
}
