//! Thermometers, dots and arrows, each taken alone.

use super::equation::Equation;
use super::sums::Known;
use crate::grid::{CellSet, DigitSet};
use crate::puzzle::{Constraint, Options, Sum};
use crate::techniques::{Effect, Proof, Role, Search, words};
use alloc::format;

/// It knows only the trait, so it serves any constraint that narrows or is a sum.
pub(crate) fn find(search: &mut Search) {
    let (position, needs) = (search.position, search.technique.needs());
    let options = position.options();
    for constraint in position.rules().constraints().iter().filter(|it| needs.is_met_by(&***it)) {
        if constraint.cells().intersects(position.empty_cells()) {
            match constraint.sum(position.rules()) {
                Some(sum) => by_sum(search, &**constraint, &sum),
                None => by_narrowing(search, &**constraint, &options),
            }
        }
    }
}

fn by_sum(search: &mut Search, constraint: &dyn Constraint, sum: &Sum) {
    let equation = Equation::new(search.position, sum.terms(), sum.total());
    let opening = || {
        let (name, open, rest) = (constraint.name(), words::and(equation.cells), equation.total);
        let mut proof = Proof::as_written(match equation.is_plain() {
            true => format!("{} On {name}, that leaves {rest} for {open}.", constraint.sentence()),
            false => format!("{} Take {name}.", constraint.sentence()),
        });
        proof.pattern.cells = constraint.cells();
        proof
    };
    let known = Known { equation: &equation, length: 0, opening: &opening };
    if equation.cells.len() == 1 {
        return known.offer_answer(search);
    }
    known.offer_fit(search);
    if equation.is_cage() {
        known.offer_needed_digit(search);
    }
}

fn by_narrowing(search: &mut Search, constraint: &dyn Constraint, before: &Options) {
    let (position, cells) = (search.position, constraint.cells());
    let (open, mut after) = (cells & position.empty_cells(), before.clone());
    let proof = |reason, digits: &dyn Fn(_) -> DigitSet| {
        let mut proof = Proof::as_written(reason).on_cells(open);
        proof.pattern.cells = cells;
        open.iter().fold(proof, |proof, cell| {
            proof.marking(position, digits(cell), CellSet::of(cell), Role::Key)
        })
    };
    if constraint.narrow(&mut after).is_err() {
        return;
    }
    let lost = position.all_candidates().filter(|it| !after.get(it.cell).contains(it.digit));
    search.offer(0, Effect::remove(lost), || {
        proof(constraint.reason(before, &after), &|cell| after.get(cell))
    });
    let placed: DigitSet = cells.iter().filter_map(|cell| position.grid().get(cell)).collect();
    for digit in position.rules().digits() - placed {
        let (digits, mut without) = (DigitSet::of(digit), before.clone());
        let cleared = open.iter().try_for_each(|cell| without.remove(cell, digits));
        if cleared.and_then(|()| constraint.narrow(&mut without)).is_err() {
            search.offer(1, Effect::within(position, digit, open), || {
                let reason = format!(
                    "{} Every way to fill {} from its candidates has {digit}, in {}.",
                    constraint.sentence(),
                    constraint.name(),
                    words::or(position.places(digit) & open)
                );
                proof(reason, &|_| digits)
            });
        }
    }
}
