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
    let open = rules.cells_of(house) & position.empty_cells();
    if open.len() <= size {
        return;
    }
    let (mut items, mut count) = ([Default::default(); 16], 0);
    for cell in open {
        if (2..=size).contains(&position.candidates(cell).len()) {
            items[count] = (CellSet::of(cell), position.candidates(cell));
            count += 1;
        }
    }
    choose::<CellSet, DigitSet>(
        &items[..count],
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
    let (position, rules) = (search.position, search.position.rules());
    let mut items = Vec::with_capacity(rules.side());
    for house in rules.houses() {
        let open = rules.cells_of(house) & position.empty_cells();
        if open.len() <= SIZE {
            continue;
        }
        // A bit for each open cell, since those are quicker to count than a set of cells.
        let mut places = [0_u16; 16];
        for (index, cell) in open.iter().enumerate() {
            position.candidates(cell).iter().for_each(|digit| places[digit.index()] |= 1 << index);
        }
        let fits = |places: u16| places.count_ones() as usize <= SIZE;
        let by_digit =
            rules.digits().iter().map(|digit| (DigitSet::of(digit), places[digit.index()]));
        items.clear();
        items.extend(by_digit.filter(|&(_, places)| places.count_ones() >= 2 && fits(places)));
        choose(&items, SIZE, Default::default(), &fits, &mut |digits: DigitSet, _| {
            let cells = digits
                .iter()
                .fold(CellSet::EMPTY, |all, digit| all | position.places_in(house, digit));
            search.offer(0, Effect::strip(position, rules.digits() - digits, cells), || {
                Proof::new(message!("subset-hidden", house, digits, cells))
                    .then(message!("subset-hidden-fills", count = SIZE))
                    .on_house(house, digits)
                    .marking(position, digits, cells, Role::Key)
            });
        });
    }
}
