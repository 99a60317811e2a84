//! Singles: a cell with one candidate, or a digit with one place in a house.

use super::{Deduction, Effect, Memory, Proof, Role, Search, Technique};
use crate::grid::{Candidate, Cell, CellSet, DigitSet, House, HouseKind};
use crate::message;
use crate::message::Arg;
use crate::puzzle::Position;

pub(super) fn full_house(search: &mut Search) {
    let position = search.position;
    for house in position.rules().houses() {
        let open = position.empty_cells() & position.rules().cells_of(house);
        let Some(cell) = open.single() else { continue };
        let Some(digit) = position.candidates(cell).single() else { continue };
        search.offer(0, Effect::place(cell.with(digit)), || {
            Proof::new(message!("single-full-house", house, cell, digit))
                .on_house(house, DigitSet::EMPTY)
                .marking(position, DigitSet::of(digit), open, Role::Key)
        });
    }
}

pub(super) fn hidden(search: &mut Search) {
    let position = search.position;
    for house in position.rules().houses() {
        // A box is easier to scan than a line.
        let length = usize::from(house.kind() != HouseKind::Box);
        for digit in position.rules().digits() {
            if let Some(cell) = position.places_in(house, digit).single() {
                let entry = cell.with(digit);
                search.offer(length, Effect::place(entry), || prove_hidden(position, house, entry));
                // Boxes come first, so no later one is better.
                if !search.wants_all() {
                    return;
                }
            }
        }
    }
}

fn prove_hidden(position: &Position, house: House, Candidate { cell, digit }: Candidate) -> Proof {
    let rules = position.rules();
    let mut others = (position.empty_cells() & rules.cells_of(house)).without(cell);
    let copies = position.grid().cells_with(digit);
    let mut blockers = CellSet::EMPTY;
    while let Some(blocker) = copies
        .iter()
        .filter(|&copy| rules.peers(copy).intersects(others))
        .max_by_key(|&copy| (rules.peers(copy) & others).len())
    {
        blockers.insert(blocker);
        others -= rules.peers(blocker);
    }
    let near = |all, blocker| all | (rules.peers(blocker) - rules.far_peers(blocker));
    let far = (position.empty_cells() & rules.cells_of(house))
        - blockers.iter().fold(CellSet::of(cell), near);
    let mut proof =
        Proof::new(message!("single-hidden", house, digit, cell, blockers, struck = others))
            .then_far_rules(rules, blockers, far)
            .on_house(house, DigitSet::of(digit))
            .marking(position, DigitSet::of(digit), CellSet::of(cell), Role::Key);
    proof.pattern.cells |= blockers;
    proof
}

pub(super) fn naked(search: &mut Search) {
    let position = search.position;
    for cell in position.empty_cells() {
        let Some(digit) = position.candidates(cell).single() else { continue };
        search
            .offer(0, Effect::place(cell.with(digit)), || prove_naked(position, cell.with(digit)));
    }
}

fn prove_naked(position: &Position, Candidate { cell, digit }: Candidate) -> Proof {
    let (rules, alone) = (position.rules(), CellSet::of(cell));
    let filled = rules.cells() - position.empty_cells();
    let seen = (rules.peers(cell) & filled).iter().filter_map(|peer| position.grid().get(peer));
    let struck = (rules.allowed(cell) - seen.collect()).without(digit);
    let sees_far = !rules.far_peers(cell).is_empty();
    let sight = Arg::name(if sees_far { "far" } else { rules.homes(cell)[0].keyword() });
    let mut proof = Proof::new(if struck.is_empty() && rules.allowed(cell) != rules.digits() {
        message!("single-naked-given", digit, cell, sight)
    } else {
        message!("single-naked", digit, cell, struck, sight)
    });
    if sees_far {
        proof = proof.then_far_rules(rules, alone, filled);
    }
    proof.on_cells(alone).covering(rules.houses_of(cell)).marking(
        position,
        DigitSet::of(digit),
        alone,
        Role::Key,
    )
}

/// The simplest kind of single that fills a cell now.
pub(crate) fn single_kind(position: &Position, cell: Cell) -> Option<Technique> {
    let rules = position.rules();
    let (mut houses, digits) = (rules.houses_of(cell), position.candidates(cell));
    let is_last = |house: House| (position.empty_cells() & rules.cells_of(house)).len() == 1;
    let hides =
        |house: House| digits.iter().any(|digit| position.places_in(house, digit).len() == 1);
    if digits.len() == 1 && houses.clone().any(is_last) {
        Some(Technique::FullHouse)
    } else if houses.any(hides) {
        Some(Technique::HiddenSingle)
    } else {
        (digits.len() == 1).then_some(Technique::NakedSingle)
    }
}

/// The simplest single that fills a cell now.
pub(crate) fn single_at(position: &Position, cell: Cell) -> Option<Deduction> {
    let fills = |effect: &Effect| effect.place.iter().any(|entry| entry.cell == cell);
    Search::all_such(position, single_kind(position, cell)?, &mut Memory::default(), &fills)
        .into_iter()
        .next()
}
