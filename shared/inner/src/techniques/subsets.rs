//! Subsets: n cells that hold only n digits (naked), or n digits that fit only n cells (hidden).

use super::{Effect, Proof, Role, Search};
use crate::grid::{CellSet, DigitSet, House, HouseKind};
use crate::message;
use alloc::vec::Vec;
use core::ops::BitOr;

/// Visits each choice of `size` items whose sets together stay small enough for `fits`.
/// An item is a pair of itself, as a set, and the set that it brings.
pub(super) fn choose<Chosen, Brought>(
    items: &[(Chosen, Brought)],
    size: usize,
    so_far: (Chosen, Brought),
    fits: &impl Fn(Brought) -> bool,
    visit: &mut impl FnMut(Chosen, Brought),
) where
    Chosen: Copy + BitOr<Output = Chosen>,
    Brought: Copy + BitOr<Output = Brought>,
{
    if size == 0 {
        return visit(so_far.0, so_far.1);
    }
    for (index, &(item, brought)) in items.iter().enumerate() {
        if items.len() - index >= size && fits(so_far.1 | brought) {
            let next = (so_far.0 | item, so_far.1 | brought);
            choose(&items[index + 1..], size - 1, next, fits, visit);
        }
    }
}

pub(super) fn naked<const SIZE: usize>(search: &mut Search) {
    for house in search.position.rules().houses() {
        naked_in(search, house, SIZE, |_| Some(alloc::vec![house]));
    }
}

/// A naked subset that lies in a box and a line at once, and clears both.
pub(super) fn locked<const SIZE: usize>(search: &mut Search) {
    let rules = search.position.rules();
    for house in rules.houses_of_kind(HouseKind::Box) {
        naked_in(search, house, SIZE, |cells| {
            let holds = |&house: &House| cells.is_subset_of(rules.cells_of(house));
            let houses: Vec<House> = rules.houses_of(cells.first()?).filter(holds).collect();
            (houses.len() >= 2).then(|| houses[..2].into())
        });
    }
}

fn naked_in(
    search: &mut Search,
    house: House,
    size: usize,
    houses_to_clear: impl Fn(CellSet) -> Option<Vec<House>>,
) {
    let position = search.position;
    let rules = position.rules();
    let items: Vec<(CellSet, DigitSet)> = (rules.cells_of(house) & position.empty_cells())
        .iter()
        .filter(|&cell| (2..=size).contains(&position.candidates(cell).len()))
        .map(|cell| (CellSet::of(cell), position.candidates(cell)))
        .collect();
    choose(
        &items,
        size,
        Default::default(),
        &|digits| digits.len() <= size,
        &mut |cells, digits| {
            let Some(houses) = houses_to_clear(cells) else { return };
            let mut effect = Effect::default();
            for &house in &houses {
                let cleared = Effect::strip(position, digits, rules.cells_of(house) - cells);
                if cleared.is_empty() {
                    return;
                }
                effect.remove.extend(cleared.remove);
            }
            search.offer(0, effect, || {
                let sentence = message!("subset-naked", cells, digits, houses = houses.clone());
                let proof = Proof::new(sentence).on_cells(cells).covering(houses);
                proof.marking(position, digits, cells, Role::Key)
            });
        },
    );
}

pub(super) fn hidden<const SIZE: usize>(search: &mut Search) {
    let position = search.position;
    let rules = position.rules();
    for house in rules.houses() {
        let items: Vec<(DigitSet, CellSet)> = (rules.digits().iter())
            .map(|digit| (DigitSet::of(digit), position.places_in(house, digit)))
            .filter(|(_, places)| (2..=SIZE).contains(&places.len()))
            .collect();
        choose(
            &items,
            SIZE,
            Default::default(),
            &|cells| cells.len() <= SIZE,
            &mut |digits, cells| {
                search.offer(0, Effect::strip(position, rules.digits() - digits, cells), || {
                    Proof::new(message!("subset-hidden", house, digits, cells))
                        .then(message!("subset-hidden-fills", count = SIZE))
                        .on_house(house, digits)
                        .marking(position, digits, cells, Role::Key)
                });
            },
        );
    }
}
