//! Templates: the ways to put one digit once in every house, whatever the other digits do.

use super::{Effect, Memory, Premise, Proof, Role, Search};
use crate::grid::{CellSet, Digit, DigitSet, HouseKind};
use crate::message;
use crate::message::Message;
use crate::puzzle::{Position, Rules};
use alloc::vec::Vec;

/// The cells that are in every template, given the places that are in any.
fn certain(rules: &Rules, usable: CellSet) -> CellSet {
    let rows = rules.houses_of_kind(HouseKind::Row);
    rows.filter_map(|row| (usable & rules.cells_of(row)).single()).collect()
}

/// Closes to other digits each cell that is in all of one digit's templates, until nothing changes.
fn narrowed(position: &Position, memory: &mut Memory) -> Position {
    let (rules, mut position) = (position.rules(), position.clone());
    loop {
        let before = position.clone();
        for digit in rules.digits() {
            memory
                .unusable(&position, digit)
                .iter()
                .for_each(|cell| position.remove(cell.with(digit)));
            for cell in certain(rules, position.places(digit)) {
                position.restrict(cell, DigitSet::of(digit));
            }
        }
        if position == before {
            return position;
        }
    }
}

pub(super) fn find(search: &mut Search) {
    let position = search.position;
    for digit in position.rules().digits() {
        let usable = position.places(digit) - search.memory.unusable(position, digit);
        offer(search, digit, usable, false);
    }
    if search.wants(2) {
        let narrowed = narrowed(position, search.memory);
        for digit in position.rules().digits() {
            offer(search, digit, narrowed.places(digit), true);
        }
    }
}

fn offer(search: &mut Search, digit: Digit, usable: CellSet, is_narrowed: bool) {
    let position = search.position;
    let rules = position.rules();
    let prove = |finding: Message| {
        let mut proof = Proof::default().marking(position, DigitSet::of(digit), usable, Role::Key);
        if is_narrowed {
            proof.premises.push(Premise::Everything);
            proof = proof.then(message!("template-list")).then(message!("template-drop"));
        } else {
            let rows = rules.houses_of_kind(HouseKind::Row);
            proof.premises.extend(rows.map(|row| Premise::Places(row, digit)));
        }
        proof.then(finding)
    };
    let (length, unusable) = (2 * usize::from(is_narrowed), position.places(digit) - usable);
    search.offer(length, Effect::clear(digit, unusable), || {
        prove(message!("template-none", digit, cells = unusable, narrowed = is_narrowed))
    });
    let certain = certain(rules, usable);
    let place = certain.iter().map(|cell| cell.with(digit)).collect();
    search.offer(length + 1, Effect { place, remove: Vec::new() }, || {
        prove(message!("template-every", digit, cells = certain, narrowed = is_narrowed))
    });
}
