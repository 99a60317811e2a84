//! Templates: the ways to put one digit once in every house, whatever the other digits do.

use super::{Effect, Proof, Role, Search, words};
use crate::grid::{CellSet, Digit, DigitSet, House, HouseKind, Position};
use alloc::{format, vec::Vec};

/// Placements tried for one cell before giving up on it. A 9x9 grid never needs so many.
const EFFORT: usize = 20_000;

/// The places for a digit that are in no template. No pattern on that digit alone removes any other.
pub(super) fn unusable(position: &Position, digit: Digit) -> CellSet {
    let shape = position.shape();
    let places = position.places(digit);
    let open_rows: Vec<CellSet> = (shape.houses_of_kind(HouseKind::Row))
        .map(|row| position.places_in(row, digit))
        .filter(|row| !row.is_empty())
        .collect();
    let (mut usable, mut unusable) = (CellSet::EMPTY, CellSet::EMPTY);
    for cell in places {
        if !usable.contains(cell) {
            let mut effort = EFFORT;
            let left = places - unusable - shape.peers(cell);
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
                seen |= position.shape().peers(options.first()?);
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
        complete(position, rows, left - position.shape().peers(cell), effort)
    })
}

pub(super) fn find(search: &mut Search) {
    let position = search.position;
    let shape = position.shape();
    for digit in shape.digits() {
        let unusable = unusable(position, digit);
        let usable = position.places(digit) - unusable;
        let rows = || shape.houses_of_kind(HouseKind::Row);
        let prove = |finding: &str, cells: CellSet| {
            let reason = format!(
                "Of all the ways to put one {digit} in every row, column and box, {finding} {}.",
                if finding.starts_with("none") { words::or(cells) } else { words::and(cells) },
            );
            let on_row = |proof: Proof, row: House| proof.on_house(row, DigitSet::of(digit));
            let mut proof = rows().fold(Proof::new(reason), on_row);
            proof.pattern.base.clear();
            proof.marking(position, DigitSet::of(digit), usable, Role::Key)
        };
        search.offer(0, Effect::clear(digit, unusable), || prove("none uses", unusable));
        let certain: CellSet =
            rows().filter_map(|row| (usable & shape.cells_of(row)).single()).collect();
        let place = certain.iter().map(|cell| cell.with(digit)).collect();
        search.offer(1, Effect { place, remove: Vec::new() }, || prove("every one uses", certain));
    }
}
