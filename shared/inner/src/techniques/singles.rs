//! Singles: a cell with one candidate, or a digit with one place in a house.

use super::{Deduction, Effect, Proof, Role, Search, Technique, words};
use crate::grid::{Candidate, Cell, CellSet, DigitSet, House, HouseKind};
use crate::puzzle::Position;
use alloc::format;

pub(super) fn full_house(search: &mut Search) {
    let position = search.position;
    for house in position.rules().houses() {
        let open = position.empty_cells() & position.rules().cells_of(house);
        let Some(cell) = open.single() else { continue };
        let Some(digit) = position.candidates(cell).single() else { continue };
        search.offer(0, Effect::place(cell.with(digit)), || {
            let reason =
                format!("The last empty cell of {house} is {cell}, and only {digit} is missing.");
            Proof::as_written(reason).on_house(house, DigitSet::EMPTY).marking(
                position,
                DigitSet::of(digit),
                open,
                Role::Key,
            )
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
    let blocked = match blockers.len() {
        1 => format!("the {digit} at {} rules out", words::and(blockers)),
        _ => format!("the {digit}s at {} rule out", words::and(blockers)),
    };
    let struck = format!("{digit} has been removed from {}", words::and(others));
    let why = match (blockers.is_empty(), others.is_empty()) {
        (true, true) => "the other cells are filled".into(),
        (true, false) => struck,
        (false, true) => format!("{blocked} every other empty cell"),
        (false, false) => format!("{struck}, and {blocked} the rest"),
    };
    let near = |all, it| all | (rules.peers(it) - rules.far_peers(it));
    let far = (position.empty_cells() & rules.cells_of(house))
        - blockers.iter().fold(CellSet::of(cell), near);
    let far_rules = words::far_rules(rules, blockers, far);
    let mut proof =
        Proof::as_written(format!("In {house}, {digit} fits only in {cell}: {why}.{far_rules}"))
            .on_house(house, DigitSet::of(digit))
            .marking(position, DigitSet::of(digit), CellSet::of(cell), Role::Key);
    proof.pattern.cells |= blockers;
    proof
}

pub(super) fn naked(search: &mut Search) {
    let position = search.position;
    for cell in position.empty_cells() {
        let Some(digit) = position.candidates(cell).single() else { continue };
        search.offer(0, Effect::place(cell.with(digit)), || {
            let rules = position.rules();
            let seen: DigitSet =
                rules.peers(cell).iter().filter_map(|peer| position.grid().get(peer)).collect();
            let struck = (rules.allowed(cell) - seen).without(digit);
            let why = match struck.len() {
                0 if rules.allowed(cell) != rules.digits() => {
                    "every other candidate that is given there is".into()
                }
                0 => "every other digit is".into(),
                1 => format!("{struck} has been removed, and the other digits are"),
                _ => format!("{} have been removed, and any other digit is", words::and(struck)),
            };
            let reason = match (rules.far_peers(cell).is_empty(), rules.homes(cell)[0].nouns()[0]) {
                (true, home) => format!(
                    "Only {digit} fits in {cell}: {why} already in its row, column or {home}."
                ),
                _ => format!(
                    "Only {digit} fits in {cell}: {why} already in a cell that it sees.{}",
                    words::far_rules(
                        rules,
                        CellSet::of(cell),
                        rules.cells() - position.empty_cells()
                    )
                ),
            };
            Proof::as_written(reason)
                .on_cells(CellSet::of(cell))
                .covering(rules.houses_of(cell))
                .marking(position, DigitSet::of(digit), CellSet::of(cell), Role::Key)
        });
    }
}

/// The simplest kind of single that fills a cell now.
pub(crate) fn single_kind(position: &Position, cell: Cell) -> Option<Technique> {
    let rules = position.rules();
    let (mut houses, digits) = (rules.houses_of(cell), position.candidates(cell));
    let is_last = |house: House| (position.empty_cells() & rules.cells_of(house)).len() == 1;
    let hides = |house: House| digits.iter().any(|d| position.places_in(house, d).len() == 1);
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
    let singles = Search::all(position, single_kind(position, cell)?);
    singles.into_iter().find(|single| single.step.place.iter().any(|entry| entry.cell == cell))
}
