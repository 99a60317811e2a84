//! Wings: whichever way a pivot falls, one of two pincers holds a digit.

use super::chains::{Bond, Chain, Node, StrongLink};
use super::{Effect, Proof, Role, Search, Strength};
use crate::grid::{Cell, CellSet, Digit, DigitSet};
use crate::message;
use crate::puzzle::Position;
use alloc::vec;

fn cells_with(position: &Position, count: usize) -> CellSet {
    position.empty_cells().iter().filter(|&cell| position.candidates(cell).len() == count).collect()
}

/// The XY-wing has a pivot of two candidates. The XYZ-wing's has the pincers' digit as a third.
pub(super) fn pivoted<const PIVOT: usize>(search: &mut Search) {
    let position = search.position;
    let rules = position.rules();
    let pairs = cells_with(position, 2);
    for pivot in cells_with(position, PIVOT) {
        let mut pincers = pairs & rules.peers(pivot);
        for first in pincers {
            pincers.remove(first);
            for second in pincers {
                let (a, b) = (position.candidates(first), position.candidates(second));
                let Some(z) = (a & b).single() else { continue };
                let (Some(x), Some(y)) = (a.without(z).first(), b.without(z).first()) else {
                    continue;
                };
                if position.candidates(pivot).without(z) != a ^ b {
                    continue;
                }
                let homes = position.places(z) & CellSet::from_iter([pivot, first, second]);
                let effect = Effect::clear(z, position.places(z) & rules.common_peers(homes));
                search.offer(0, effect, || {
                    prove_pivoted(position, pivot, [(x, first), (y, second)], z)
                });
            }
        }
    }
}

fn prove_pivoted(position: &Position, pivot: Cell, pincers: [(Digit, Cell); 2], z: Digit) -> Proof {
    let [(x, first), (y, second)] = pincers;
    let options = message!("wing-pivot", pivot, digits = position.candidates(pivot));
    let cases = message!("wing-cases", x, first, y, second, z);
    if !position.has(pivot.with(z)) {
        let links = [
            StrongLink::in_cell(first, z, x),
            StrongLink::in_cell(pivot, x, y),
            StrongLink::in_cell(second, y, z),
        ];
        let proof = Chain { position, links: &links }.proof_of_ends();
        return proof.then(options).then(cases).then(message!("wing-xy", first, second, z));
    }
    let cells = CellSet::from_iter([pivot, first, second]);
    let mut proof = Proof::new(options)
        .then(cases)
        .then(message!("wing-xyz", z))
        .on_cells(cells)
        .marking(position, DigitSet::of(z), cells, Role::On)
        .marking(position, position.candidates(pivot), cells, Role::Key);
    for (digit, pincer) in pincers {
        proof = proof
            .linking(vec![pivot.with(digit)], vec![pincer.with(digit)], Strength::Weak)
            .linking(vec![pincer.with(digit)], vec![pincer.with(z)], Strength::Strong);
    }
    proof
}

/// Two cells with the same two candidates, which between them see every place for one in a house.
pub(super) fn w_wing(search: &mut Search) {
    let position = search.position;
    let rules = position.rules();
    let mut pairs = cells_with(position, 2);
    for first in pairs {
        pairs.remove(first);
        let pair = position.candidates(first);
        for second in
            (pairs - rules.peers(first)).iter().filter(|&cell| position.candidates(cell) == pair)
        {
            for (x, z) in pair.iter().filter_map(|x| Some((x, pair.without(x).first()?))) {
                let victims = position.places(z) & rules.peers(first) & rules.peers(second);
                for house in rules.houses().filter(|_| !victims.is_empty()) {
                    let places = position.places_in(house, x);
                    let (near, far) = (places & rules.peers(first), places - rules.peers(first));
                    if near.is_empty() || far.is_empty() || !far.is_subset_of(rules.peers(second)) {
                        continue;
                    }
                    let (off, on) = (Node { digit: x, cells: near }, Node { digit: x, cells: far });
                    let bridge = StrongLink { off, on, bond: Bond::House(house) };
                    let links = [
                        StrongLink::in_cell(first, z, x),
                        bridge,
                        StrongLink::in_cell(second, x, z),
                    ];
                    search.offer(places.len(), Effect::clear(z, victims), || {
                        Chain { position, links: &links }
                            .proof_of_ends()
                            .then(message!("wing-w-pair", first, second, pair))
                            .then(message!("wing-w-bridge", x, places, house))
                            .then(message!("wing-w", z))
                    });
                }
            }
        }
    }
}
