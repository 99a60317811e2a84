//! Which places of a digit are in a *template*: a way to put it once in every house.

use crate::grid::{CellSet, Digit, HouseKind};
use crate::puzzle::Position;
use alloc::vec::Vec;

/// Placements tried for one cell before giving up on it. A 9x9 grid never needs so many.
const EFFORT: usize = 20_000;

/// A place that has been given up on is in neither set.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Overlay {
    pub usable: CellSet,
    pub unusable: CellSet,
}

impl Overlay {
    /// A template has one cell in each house of these kinds, and no two that see each other. One in
    /// each row is enough to give one in each column and box.
    pub fn new(position: &Position, digit: Digit, kinds: &[HouseKind]) -> Self {
        let (rules, places) = (position.rules(), position.places(digit));
        let mut open = Vec::with_capacity(2 * rules.side());
        for &kind in kinds {
            let houses = rules.houses_of_kind(kind).map(|house| position.places_in(house, digit));
            open.extend(houses.filter(|places| !places.is_empty()));
        }
        let Self { mut usable, mut unusable } = Self::default();
        for cell in places {
            if !usable.contains(cell) {
                let mut effort = EFFORT;
                let left = places - unusable - rules.peers(cell);
                match complete(position, &open, left, &mut effort) {
                    Some(template) => usable |= template,
                    None if effort > 0 => unusable.insert(cell),
                    None => {}
                }
            }
        }
        Self { usable, unusable }
    }
}

/// Takes one of `left` in each house, the tightest first, such that no two see each other.
fn complete(
    position: &Position,
    houses: &[CellSet],
    left: CellSet,
    effort: &mut usize,
) -> Option<CellSet> {
    let (mut tightest, mut fewest) = (CellSet::EMPTY, usize::MAX);
    let (mut forced, mut seen) = (CellSet::EMPTY, CellSet::EMPTY);
    for &house in houses {
        let options = house & left;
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
        return complete(position, houses, left - seen, effort);
    }
    if tightest.is_empty() {
        return Some(forced);
    }
    tightest.iter().find_map(|cell| {
        *effort = effort.checked_sub(1)?;
        complete(position, houses, left - position.rules().peers(cell), effort)
    })
}
