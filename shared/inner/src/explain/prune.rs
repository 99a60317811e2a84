//! Leaving out the eliminations that a placement does not need.

use super::Repertoire;
use crate::grid::{Candidate, CellSet};
use crate::puzzle::Position;
use crate::techniques::{
    Deduction, Effect, Family, Memory, Premise, Search, Step, Technique, single_at,
};
use alloc::vec::Vec;

/// Those of `run`, a list of eliminations from `start`, that `goal` rests on; then `goal`.
pub(super) fn needed_for(start: &Position, run: Vec<Deduction>, goal: Deduction) -> Vec<Deduction> {
    let rules = start.rules();
    let mut premises: Vec<Premise> = goal.premises.clone();
    let mut kept = alloc::vec![goal];
    for earlier in run.into_iter().rev() {
        let is_needed = |&mark: &Candidate| premises.iter().any(|list| list.includes(rules, mark));
        if earlier.step.remove.iter().any(is_needed) {
            premises.extend(&earlier.premises);
            kept.push(earlier);
        }
    }
    kept.reverse();
    kept
}

/// A whole path from `start`, less the eliminations that nothing later rests on.
pub(super) fn without_dead_ends(start: &Position, steps: Vec<Deduction>) -> Vec<Deduction> {
    let rules = start.rules();
    // The candidates that a later step needs gone, and that no placement before it would clear.
    let (all, mut needed): (Vec<Candidate>, _) = (start.all_candidates().collect(), Vec::new());
    let mut kept = Vec::new();
    for deduction in steps.into_iter().rev() {
        let Deduction { step, premises } = &deduction;
        if step.place.is_empty() && !step.remove.iter().any(|mark| needed.contains(mark)) {
            continue;
        }
        let clears = |entry: &Candidate, mark: Candidate| {
            entry.cell == mark.cell
                || (entry.digit == mark.digit && rules.peers(entry.cell).contains(mark.cell))
        };
        needed.retain(|&mark| !step.place.iter().any(|entry| clears(entry, mark)));
        for &mark in &all {
            if premises.iter().any(|list| list.includes(rules, mark)) && !needed.contains(&mark) {
                needed.push(mark);
            }
        }
        kept.push(deduction);
    }
    kept.reverse();
    kept
}

/// The simplest steps from `start` until all of `goal` is done, less those that it does not rest
/// on. The goal must be true, and `start` free of mistakes. Empty if the rules run out first.
pub(super) fn proof_of(start: &Position, goal: &Effect) -> Vec<Step> {
    let wanted = || goal.place.iter().chain(&goal.remove);
    let (mut position, mut run) = (start.clone(), Vec::new());
    let memory = &mut Memory::default();
    while wanted().any(|&mark| position.has(mark)) {
        let mut open = goal.place.iter().filter(|&&entry| position.has(entry));
        let direct = open.find_map(|entry| single_at(&position, entry.cell));
        let Some(deduction) = direct.or_else(|| Repertoire::All.simplest_step(&position, memory))
        else {
            return Vec::new();
        };
        let before = position.clone();
        deduction.step.apply(&mut position);
        let gone: Vec<_> = before.all_candidates().filter(|&mark| !position.has(mark)).collect();
        run.push((deduction, gone));
    }
    let (mut premises, mut filled, mut kept) = (Vec::<Premise>::new(), CellSet::EMPTY, Vec::new());
    for (Deduction { step, premises: more }, gone) in run.into_iter().rev() {
        let is_needed = |mark: &Candidate| {
            wanted().any(|wanted| wanted == mark)
                || premises.iter().any(|list| list.includes(start.rules(), *mark))
        };
        if gone.iter().any(is_needed) || step.place.iter().any(|entry| filled.contains(entry.cell))
        {
            premises.extend(more);
            // The words may speak of a filled cell that the argument does not need.
            filled |= step.pattern.cells;
            if step.technique == Technique::FullHouse {
                step.pattern.base.iter().for_each(|&house| filled |= start.rules().cells_of(house));
            }
            kept.push(step);
        }
    }
    kept.reverse();
    kept
}

/// With steps left out, a pattern may remove more than it did when it was found. A player would
/// see that, so the step must say it. Chains are too dear to look for twice.
pub(super) fn complete_removals(start: &Position, run: &mut [Deduction], memory: &mut Memory) {
    let mut position = start.clone();
    for deduction in run {
        let step = &deduction.step;
        let is_cheap = step.technique.family() < Family::Chains && step.technique < Technique::Aic
            || step.technique == Technique::CageCombination;
        if is_cheap && step.place.is_empty() {
            let does_it_all =
                |effect: &Effect| step.remove.iter().all(|mark| effect.remove.contains(mark));
            let is_alike = |other: &Deduction| {
                let (own, other) = (&step.pattern, &other.step.pattern);
                (&other.marks, &other.base, &other.cover) == (&own.marks, &own.base, &own.cover)
            };
            let fuller = Search::all_such(&position, step.technique, memory, &does_it_all);
            if let Some(fuller) = fuller.into_iter().find(is_alike) {
                *deduction = fuller;
            }
        }
        deduction.step.apply(&mut position);
    }
}
