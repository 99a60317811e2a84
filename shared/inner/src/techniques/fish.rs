//! Fish: n base houses each need a digit, and n cover houses hold all their places for it, so the
//! cover houses have none to spare. A place that escapes the cover is a fin; then only cells that
//! see every fin lose the digit.
//!
//! One search finds every kind. It supposes a target cell true, and looks for n houses whose
//! remaining places are distinct and fit in n - 1 others. A house of the target is the last cover.

use super::{Effect, Proof, Role, Search};
use crate::grid::{Cell, CellSet, Digit, DigitSet, House, HouseKind};
use crate::message;
use crate::puzzle::Position;
use HouseKind::{Box, Column, Extra, Row};
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// Choices of base houses tried in one search. It binds only on large mutants and at 16x16.
const EFFORT: usize = 300_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Basic,
    Finned,
    /// Finned, and without the fins some base house would have one place or none.
    Sashimi,
    /// Boxes, diagonals or windows join the rows on one side, or the columns on the other.
    Franken,
    /// Rows and columns on the same side.
    Mutant,
}

pub(super) fn find(search: &mut Search, kind: Kind, sizes: RangeInclusive<usize>) {
    let sides: &[[&[HouseKind]; 2]] = match kind {
        Kind::Franken => &[
            [&[Box, Row, Extra], &[Box, Column, Extra]],
            [&[Box, Column, Extra], &[Box, Row, Extra]],
        ],
        Kind::Mutant => &[[&HouseKind::ALL, &HouseKind::ALL]],
        _ => &[[&[Row], &[Column]], [&[Column], &[Row]]],
    };
    let position = search.position;
    let rules = position.rules();
    let digits = rules.digits().iter();
    let mut targets: Vec<_> =
        digits.map(|digit| (digit, search.memory.unusable(position, digit))).collect();
    let (mut effort, mut twins) = (EFFORT, Twins::default());
    let mut bases = Vec::new();
    let mut fish = Fish { digit: Digit::from_index(0), base: Vec::new(), cover: Vec::new() };
    for size in sizes {
        for (digit, targets) in &mut targets {
            for target in *targets {
                for &[base_kinds, cover_kinds] in sides {
                    if !search.wants(Fish::length_of(size, 0)) {
                        return;
                    }
                    let left = position.places(*digit) - rules.peers(target);
                    let houses = base_kinds.iter().flat_map(|&kind| rules.houses_of_kind(kind));
                    bases.clear();
                    bases.extend(
                        houses
                            .map(|house| (house, left & rules.cells_of(house)))
                            .filter(|(_, places)| !places.is_empty() && !places.contains(target)),
                    );
                    fish.digit = *digit;
                    let mut hunt = Hunt {
                        search,
                        kind,
                        size,
                        target,
                        cover_kinds,
                        fish: &mut fish,
                        twins: &mut twins,
                        caught: false,
                    };
                    hunt.add_bases(&bases, CellSet::EMPTY, &mut effort);
                    if hunt.caught {
                        targets.remove(target);
                    }
                }
            }
        }
    }
    for twin in &twins.sashimi {
        if twins.finned.iter().any(|fish| (fish.digit, &fish.base) == (twin.digit, &twin.base)) {
            twin.offer(search);
        }
    }
}

/// Two fish on the same base are one Siamese fish, so a list of finned fish has their sashimi twins.
#[derive(Default)]
struct Twins {
    finned: Vec<Fish>,
    sashimi: Vec<Fish>,
}

struct Hunt<'a, 'b> {
    search: &'a mut Search<'b>,
    kind: Kind,
    size: usize,
    target: Cell,
    cover_kinds: &'a [HouseKind],
    fish: &'a mut Fish,
    twins: &'a mut Twins,
    caught: bool,
}

impl Hunt<'_, '_> {
    fn add_bases(&mut self, choices: &[(House, CellSet)], body: CellSet, effort: &mut usize) {
        if self.fish.base.len() == self.size {
            self.cover(body, &mut |hunt| {
                hunt.land();
                false
            });
            return;
        }
        let spare = (choices.len() + self.fish.base.len() + 1).saturating_sub(self.size);
        for (index, &(house, places)) in choices.iter().enumerate().take(spare) {
            if places.intersects(body) || *effort == 0 {
                continue;
            }
            *effort -= 1;
            self.fish.base.push(house);
            if self.cover(body | places, &mut |_| true) {
                self.add_bases(&choices[index + 1..], body | places, effort);
            }
            self.fish.base.pop();
        }
    }

    /// Tries each way to cover `cells` with fewer houses than the fish's size, until `done`.
    fn cover(&mut self, cells: CellSet, done: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let Some(cell) = cells.first() else { return done(self) };
        let rules = self.search.position.rules();
        self.fish.cover.len() + 1 < self.size
            && rules.houses_of(cell).any(|house| {
                if !self.cover_kinds.contains(&house.kind()) || self.fish.base.contains(&house) {
                    return false;
                }
                self.fish.cover.push(house);
                let finished = self.cover(cells - rules.cells_of(house), done);
                self.fish.cover.pop();
                finished
            })
    }

    fn land(&mut self) {
        let position = self.search.position;
        for last in position.rules().houses_of(self.target) {
            if self.fish.cover.len() + 1 != self.size || !self.cover_kinds.contains(&last.kind()) {
                continue;
            }
            self.fish.cover.push(last);
            let (fish, parts) = (&*self.fish, self.fish.parts(position));
            if position.places_in(last, fish.digit).intersects(parts.body) {
                let kind = fish.kind(position, parts.fins);
                if kind == self.kind {
                    self.caught = true;
                    fish.offer(self.search);
                }
                match (self.kind, kind) {
                    _ if !self.search.wants_kin() => {}
                    (Kind::Finned, Kind::Finned) => self.twins.finned.push(fish.clone()),
                    (Kind::Finned, Kind::Sashimi) => self.twins.sashimi.push(fish.clone()),
                    _ => {}
                }
            }
            self.fish.cover.pop();
        }
    }
}

#[derive(Clone)]
struct Fish {
    digit: Digit,
    base: Vec<House>,
    cover: Vec<House>,
}

struct Parts {
    body: CellSet,
    fins: CellSet,
    victims: CellSet,
}

impl Fish {
    fn length_of(size: usize, fins: usize) -> usize {
        size * Cell::SLOTS + fins
    }

    fn offer(&self, search: &mut Search) {
        let (position, parts) = (search.position, self.parts(search.position));
        let length = Self::length_of(self.base.len(), parts.fins.len());
        search.offer(length, Effect::clear(self.digit, parts.victims), || {
            self.proof(position, &parts)
        });
    }

    fn parts(&self, position: &Position) -> Parts {
        let once_and_twice = |houses: &[House]| {
            let places = houses.iter().map(|&house| position.places_in(house, self.digit));
            places.fold((CellSet::EMPTY, CellSet::EMPTY), |(once, twice), places| {
                (once | places, twice | (once & places))
            })
        };
        let (in_base, in_two_bases) = once_and_twice(&self.base);
        let (in_cover, in_two_covers) = once_and_twice(&self.cover);
        // A place in two base houses would serve both, so it counts as a fin. One in two cover
        // houses would use up both, so it falls although it is part of the fish.
        let fins = (in_base - in_cover) | in_two_bases;
        let victims = ((in_cover - in_base) | in_two_covers) & position.rules().common_peers(fins);
        Parts { body: in_base - fins, fins, victims }
    }

    fn kind(&self, position: &Position, fins: CellSet) -> Kind {
        let has = |houses: &[House], kind| houses.iter().any(|house| house.kind() == kind);
        let (base, cover) = (&self.base[..], &self.cover[..]);
        let runs = |along, across| !has(base, across) && !has(cover, along);
        let is_thin = |&house: &House| (position.places_in(house, self.digit) - fins).len() < 2;
        if !runs(Row, Column) && !runs(Column, Row) {
            Kind::Mutant
        } else if [Box, Extra].into_iter().any(|kind| has(base, kind) || has(cover, kind)) {
            Kind::Franken
        } else if fins.is_empty() {
            Kind::Basic
        } else if base.iter().any(is_thin) {
            Kind::Sashimi
        } else {
            Kind::Finned
        }
    }

    fn proof(&self, position: &Position, parts: &Parts) -> Proof {
        let (digit, digits) = (self.digit, DigitSet::of(self.digit));
        let (base, cover, fins) = (|| self.base.clone(), || self.cover.clone(), parts.fins);
        let is_alike = |house: &House| house.kind() == self.base[0].kind() && house.kind() != Extra;
        let alike = self.base.iter().all(is_alike);
        let corners: Vec<_> = parts.body.iter().map(|cell| cell.with(digit)).collect();
        let diagonals = match corners[..] {
            [a, b, c, d]
                if self.base.len() == 2 && self.kind(position, parts.fins) == Kind::Basic =>
            {
                alloc::vec![[a, d], [b, c]]
            }
            _ => Vec::new(),
        };
        let mut proof = if fins.is_empty() {
            let diagonal = !diagonals.is_empty();
            Proof::new(message!("fish", base = base(), digit, cover = cover(), alike))
                .then(message!("fish-uses-up", digit, cover = cover(), diagonal))
        } else {
            Proof::new(message!("fish-base", base = base(), digit))
                .then(message!("fish-fins", fins, cover = cover(), alike))
                .then(message!("fish-fins-false", count = fins.len(), digit, cover = cover()))
                .then(message!("fish-fin-true", count = fins.len(), digit))
                .then(message!("fish-both-cases"))
        };
        proof.pattern.together = diagonals;
        (self.base.iter().fold(proof, |proof, &house| proof.on_house(house, digits)))
            .covering(self.cover.iter().copied())
            .marking(position, digits, parts.fins, Role::Extra)
            .marking(position, digits, parts.body, Role::Key)
    }
}
