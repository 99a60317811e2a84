//! Colouring: where a digit has two places in a house, exactly one is true. Linked places so fall
//! into two colours, one wholly true and the other wholly false.

use super::chains::{Bond, StrongLink, house_links};
use super::{Effect, Proof, Role, Search, Strength, words};
use crate::grid::{CellSet, Digit, DigitSet};
use crate::puzzle::Position;
use alloc::{format, string::String, vec::Vec};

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

    fn choice(&self, digit: Digit) -> String {
        let [first, second] = self.colours.map(words::and);
        format!("{digit} goes either in {first}, or else in {second}")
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
    for digit in position.rules().digits() {
        let sight = |cells| in_sight(position, digit, cells);
        for cluster in clusters(position, digit).iter().filter(|cluster| cluster.links.len() > 1) {
            let mut offer = |victims, ending: &dyn Fn() -> String| {
                search.offer(cluster.links.len(), Effect::clear(digit, victims), || {
                    let reason = format!(
                        "Following the houses with two places for {digit} shows that {}. {}",
                        cluster.choice(digit),
                        ending(),
                    );
                    cluster.draw(Proof::as_written(reason), position, digit, [Role::On, Role::Off])
                });
            };
            for (colour, which) in cluster.colours.into_iter().zip(["first", "second"]) {
                let clashing = colour & sight(colour);
                if let Some(cell) = clashing.first() {
                    let other = words::and(clashing & position.rules().peers(cell));
                    offer(colour, &|| {
                        format!("It cannot be the {which} group, where {cell} sees {other}.")
                    });
                }
            }
            let trapped = (sight(cluster.colours[0]) & sight(cluster.colours[1])) - cluster.cells();
            offer(trapped, &|| format!("No cell that sees a cell of each group can be {digit}."));
        }
    }
}

pub(super) fn multi(search: &mut Search) {
    let position = search.position;
    for digit in position.rules().digits() {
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
    let mut offer = |victims, ending: &dyn Fn() -> String| {
        search.offer(first.links.len() + second.links.len(), Effect::clear(digit, victims), || {
            let reason = format!(
                "Following the houses with two places for {digit} gives two separate choices: {}; \
                 and {}. {}",
                first.choice(digit),
                second.choice(digit),
                ending(),
            );
            let proof =
                first.draw(Proof::as_written(reason), position, digit, [Role::On, Role::Off]);
            second.draw(proof, position, digit, [Role::Key, Role::Extra])
        });
    };
    for [near, far] in first.both_ways() {
        if second.colours.iter().all(|&colour| sight(near).intersects(colour)) {
            offer(near, &|| {
                format!(
                    "Putting {digit} in {} would spoil both sides of the second choice.",
                    words::and(near)
                )
            });
            continue;
        }
        for [other_near, other_far] in second.both_ways() {
            let Some(cell) = (near & sight(other_near)).first() else { continue };
            let victims = (sight(far) & sight(other_far)) - first.cells() - second.cells();
            offer(victims, &|| {
                format!(
                    "Since {cell} sees {}, their groups cannot both be right. That puts {digit} in \
                     {}, or in {}, and no cell that sees a cell of each can be {digit}.",
                    words::and(other_near & position.rules().peers(cell)),
                    words::and(far),
                    words::and(other_far),
                )
            });
        }
    }
}
