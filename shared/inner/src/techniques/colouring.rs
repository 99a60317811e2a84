//! Colouring: where a digit has two places in a house, exactly one is true. Linked places so fall
//! into two colours, one wholly true and the other wholly false.

use super::chains::{Bond, StrongLink, house_links};
use super::{Effect, Proof, Role, Search, Strength};
use crate::grid::{CellSet, Digit, DigitSet};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::Position;
use alloc::vec::Vec;

#[derive(Clone)]
struct Cluster {
    colours: [CellSet; 2],
    /// Those that coloured a cell, in the order that they did.
    links: Vec<StrongLink>,
}

impl Cluster {
    fn cells(&self) -> CellSet {
        self.colours[0] | self.colours[1]
    }

    /// The cluster as it is, and with its colours exchanged.
    fn both_ways(&self) -> [[CellSet; 2]; 2] {
        [self.colours, [self.colours[1], self.colours[0]]]
    }

    fn choice(&self, digit: Digit) -> Message {
        message!("colour-choice", digit, first = self.colours[0], second = self.colours[1])
    }

    fn draw(&self, mut proof: Proof, position: &Position, digit: Digit, roles: [Role; 2]) -> Proof {
        for link in &self.links {
            if let Bond::House(house) = link.bond {
                proof = proof.on_house(house, DigitSet::of(digit));
            }
            proof = proof.linking(link.off.candidates(), link.on.candidates(), Strength::Strong);
        }
        // So many lit houses would hide the colours.
        proof.pattern.base.clear();
        for (cells, role) in self.colours.into_iter().zip(roles) {
            proof = proof.marking(position, DigitSet::of(digit), cells, role);
        }
        proof
    }
}

fn clusters(position: &Position, digit: Digit) -> Vec<Cluster> {
    let strong = house_links(position, digit, false);
    let mut clusters: Vec<Cluster> = Vec::new();
    for start in &strong {
        if clusters.iter().any(|cluster| cluster.cells().intersects(start.off.cells)) {
            continue;
        }
        let mut cluster = Cluster { colours: [start.off.cells, CellSet::EMPTY], links: Vec::new() };
        while let Some(link) = strong.iter().find(|link| {
            cluster.cells().intersects(link.off.cells) && !cluster.cells().intersects(link.on.cells)
        }) {
            let colour = usize::from(cluster.colours[0].intersects(link.off.cells));
            cluster.colours[colour] |= link.on.cells;
            cluster.links.push(*link);
        }
        clusters.push(cluster);
    }
    clusters
}

/// The places for `digit` that see any of `cells`.
fn in_sight(position: &Position, digit: Digit, cells: CellSet) -> CellSet {
    let peers = cells.iter().fold(CellSet::EMPTY, |seen, cell| seen | position.rules().peers(cell));
    peers & position.places(digit)
}

pub(super) fn simple(search: &mut Search) {
    let position = search.position;
    for digit in search.memory.suspected_digits(position) {
        let sight = |cells| in_sight(position, digit, cells);
        for cluster in clusters(position, digit).iter().filter(|cluster| cluster.links.len() > 1) {
            let mut offer = |victims, ending: &dyn Fn() -> Message| {
                search.offer(cluster.links.len(), Effect::clear(digit, victims), || {
                    let opening = message!("colour-simple", digit, choice = cluster.choice(digit));
                    let proof = Proof::new(opening).then(ending());
                    cluster.draw(proof, position, digit, [Role::On, Role::Off])
                });
            };
            for (colour, group) in cluster.colours.into_iter().zip(["first", "second"]) {
                let clashing = colour & sight(colour);
                if let Some(cell) = clashing.first() {
                    let seen = clashing & position.rules().peers(cell);
                    offer(colour, &|| {
                        message!("colour-wrap", group = Arg::name(group), cell, seen)
                    });
                }
            }
            let trapped = (sight(cluster.colours[0]) & sight(cluster.colours[1])) - cluster.cells();
            offer(trapped, &|| message!("colour-trap", digit));
        }
    }
}

pub(super) fn multi(search: &mut Search) {
    let position = search.position;
    for digit in search.memory.suspected_digits(position) {
        let clusters = clusters(position, digit);
        for (index, first) in clusters.iter().enumerate() {
            for (_, second) in clusters.iter().enumerate().filter(|&(other, _)| other != index) {
                join(search, digit, first, second);
            }
        }
    }
}

fn join(search: &mut Search, digit: Digit, first: &Cluster, second: &Cluster) {
    let position = search.position;
    let sight = |cells| in_sight(position, digit, cells);
    let mut offer = |victims, ending: &dyn Fn(Proof) -> Proof| {
        search.offer(first.links.len() + second.links.len(), Effect::clear(digit, victims), || {
            let opening = message!(
                "colour-multi",
                digit,
                first = first.choice(digit),
                second = second.choice(digit)
            );
            let proof =
                first.draw(ending(Proof::new(opening)), position, digit, [Role::On, Role::Off]);
            second.draw(proof, position, digit, [Role::Key, Role::Extra])
        });
    };
    for [near, far] in first.both_ways() {
        if second.colours.iter().all(|&colour| sight(near).intersects(colour)) {
            offer(near, &|proof| proof.then(message!("colour-spoils", digit, cells = near)));
            continue;
        }
        for [other_near, other_far] in second.both_ways() {
            let Some(cell) = (near & sight(other_near)).first() else { continue };
            let victims = (sight(far) & sight(other_far)) - first.cells() - second.cells();
            offer(victims, &|proof| {
                let seen = other_near & position.rules().peers(cell);
                proof.then(message!("colour-clash", cell, seen)).then(message!(
                    "colour-either",
                    digit,
                    first = far,
                    second = other_far
                ))
            });
        }
    }
}
