//! Templates: the ways to put one digit once in every house, whatever the other digits do.

use super::{Effect, Premise, Proof, Role, Search};
use crate::grid::{CellSet, Digit, DigitSet, HouseKind};
use crate::message;
use crate::message::Message;
use crate::puzzle::{Position, Rules};
use alloc::vec::Vec;

/// Placements tried for one cell before giving up on it. A 9x9 grid never needs so many.
const EFFORT: usize = 20_000;

/// The places for a digit that are in no template. No pattern on that digit alone removes any other.
pub(super) fn unusable(position: &Position, digit: Digit) -> CellSet {
    let rules = position.rules();
    let places = position.places(digit);
    let open_rows: Vec<CellSet> = (rules.houses_of_kind(HouseKind::Row))
        .map(|row| position.places_in(row, digit))
        .filter(|row| !row.is_empty())
        .collect();
    let (mut usable, mut unusable) = (CellSet::EMPTY, CellSet::EMPTY);
    for cell in places {
        if !usable.contains(cell) {
            let mut effort = EFFORT;
            let left = places - unusable - rules.peers(cell);
            match complete(position, &open_rows, left, &mut effort) {
                Some(template) => usable |= template,
                None if effort > 0 => unusable.insert(cell),
                None => {}
            }
        }
    }
    unusable
}

/// Takes one of `left` in each row, the tightest row first, such that no two see each other.
fn complete(
    position: &Position,
    rows: &[CellSet],
    left: CellSet,
    effort: &mut usize,
) -> Option<CellSet> {
    let (mut tightest, mut fewest) = (CellSet::EMPTY, usize::MAX);
    let (mut forced, mut seen) = (CellSet::EMPTY, CellSet::EMPTY);
    for &row in rows {
        let options = row & left;
        match options.len() {
            0 => return None,
            1 => {
                forced |= options;
                seen |= position.rules().peers(options.first()?);
            }
            count if count < fewest => (tightest, fewest) = (options, count),
            _ => {}
        }
    }
    if seen.intersects(left) {
        return complete(position, rows, left - seen, effort);
    }
    if tightest.is_empty() {
        return Some(forced);
    }
    tightest.iter().find_map(|cell| {
        *effort = effort.checked_sub(1)?;
        complete(position, rows, left - position.rules().peers(cell), effort)
    })
}

/// The cells that are in every template, given the places that are in any.
fn certain(rules: &Rules, usable: CellSet) -> CellSet {
    let rows = rules.houses_of_kind(HouseKind::Row);
    rows.filter_map(|row| (usable & rules.cells_of(row)).single()).collect()
}

/// Closes to other digits each cell that is in all of one digit's templates, until nothing changes.
fn narrowed(position: &Position) -> Position {
    let (rules, mut position) = (position.rules(), position.clone());
    loop {
        let before = position.clone();
        for digit in rules.digits() {
            unusable(&position, digit).iter().for_each(|cell| position.remove(cell.with(digit)));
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
        offer(search, digit, position.places(digit) - unusable(position, digit), false);
    }
    if search.wants(2) {
        let narrowed = narrowed(position);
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
