//! Locked candidates, subsets and fish as one pattern, for use in the middle of a chain.
//!
//! Each has n *base* lists, of which each holds one true candidate, and all their candidates lie
//! on n *cover* lists. The covers are then used up, and lose their other candidates.
//! Patterns come in Sudoku Explainer's order, since that decides the length of a chain.

use super::Premise;
use super::marks::{Marks, bits, several};
use crate::grid::{Candidate, Digit, House, HouseKind};
use crate::puzzle::Rules;
use alloc::vec::Vec;

const LARGEST: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CoverKind {
    Pointing,
    Claiming,
    Naked(usize),
    Hidden(usize),
    Fish(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Cover {
    pub kind: CoverKind,
    size: usize,
    base: [Premise; LARGEST],
    cover: [Premise; LARGEST],
}

impl Cover {
    fn new(
        kind: CoverKind,
        base: impl IntoIterator<Item = Premise>,
        cover: impl IntoIterator<Item = Premise>,
    ) -> Self {
        let unused = [Premise::Everything; LARGEST];
        let mut pattern = Self { kind, size: 0, base: unused, cover: unused };
        for lists in base.into_iter().zip(cover) {
            (pattern.base[pattern.size], pattern.cover[pattern.size]) = lists;
            pattern.size += 1;
        }
        pattern
    }

    pub fn base(&self) -> &[Premise] {
        &self.base[..self.size]
    }

    pub fn cover(&self) -> &[Premise] {
        &self.cover[..self.size]
    }

    pub fn covers(&self, rules: &Rules, mark: Candidate) -> bool {
        self.cover().iter().any(|list| list.includes(rules, mark))
    }

    pub fn removals(&self, marks: &Marks) -> impl Iterator<Item = Candidate> {
        let covered = self.cover().iter().flat_map(|&list| marks.members(list));
        covered.filter(|&mark| !self.base().iter().any(|list| list.includes(marks.rules(), mark)))
    }
}

/// Adds every pattern of a kind that removes something.
pub fn find_covers(marks: &Marks, kind: CoverKind, found: &mut Vec<Cover>) {
    match kind {
        CoverKind::Pointing => {
            locked(marks, kind, HouseKind::Box, HouseKind::Column, found);
            locked(marks, kind, HouseKind::Box, HouseKind::Row, found);
        }
        CoverKind::Claiming => {
            locked(marks, kind, HouseKind::Column, HouseKind::Box, found);
            locked(marks, kind, HouseKind::Row, HouseKind::Box, found);
        }
        CoverKind::Naked(size) | CoverKind::Hidden(size) => subsets(marks, kind, size, found),
        CoverKind::Fish(size) => {
            fish(marks, size, HouseKind::Column, HouseKind::Row, found);
            fish(marks, size, HouseKind::Row, HouseKind::Column, found);
        }
    }
}

/// A bit for each of the sets that passes a test.
#[inline]
pub fn which(sets: &[u16; 16], test: impl Fn(u16) -> bool) -> u16 {
    (0..16).fold(0, |mask, index| mask | if test(sets[index]) { 1 << index } else { 0 })
}

fn locked(marks: &Marks, kind: CoverKind, from: HouseKind, to: HouseKind, found: &mut Vec<Cover>) {
    let start = found.len();
    for base in marks.rules().houses_of_kind(from) {
        let places = marks.places(base);
        let mut unseen = marks.empty_seats(base);
        while several(unseen) {
            let cell = marks.cell_at(base, unseen.trailing_zeros() as usize);
            let (cover, _) = marks.seats(cell)[to as usize];
            let (inside, also_inside) = (marks.overlap(base, cover), marks.overlap(cover, base));
            unseen &= !inside;
            let confined = which(places, |seats| seats & !inside == 0 && several(seats));
            for digit in bits(confined) {
                if marks.places(cover)[digit] & !also_inside != 0 {
                    let list = |house| [Premise::Places(house, Digit::from_index(digit))];
                    found.push(Cover::new(kind, list(base), list(cover)));
                }
            }
        }
    }
    found[start..].sort_unstable_by_key(|pattern| match (pattern.base[0], pattern.cover[0]) {
        (Premise::Places(base, _), cover) => Some((base, cover)),
        _ => None,
    });
}

/// Boxes, then columns, then rows.
fn houses_in_order(rules: &Rules) -> impl Iterator<Item = House> {
    let kinds = [HouseKind::Box, HouseKind::Column, HouseKind::Row];
    kinds.into_iter().flat_map(move |kind| rules.houses_of_kind(kind))
}

fn subsets(marks: &Marks, kind: CoverKind, size: usize, found: &mut Vec<Cover>) {
    let naked = kind == CoverKind::Naked(size);
    for house in houses_in_order(marks.rules()) {
        // In a house with fewer empty cells, the other cells form a simpler subset.
        let empty = marks.empty_seats(house);
        if (empty.count_ones() as usize) < 2 * size + usize::from(!naked) {
            continue;
        }
        let cells = |seats| bits(seats).map(|seat| Premise::Cell(marks.cell_at(house, seat)));
        let digits =
            |mask| bits(mask).map(|digit| Premise::Places(house, Digit::from_index(digit)));
        if naked {
            tight_sets(&marks.digits_by_seat(house), size, &mut |base, cover| {
                found.push(Cover::new(kind, cells(base), digits(cover)));
            });
        } else {
            tight_sets(marks.places(house), size, &mut |base, cover| {
                found.push(Cover::new(kind, digits(base), cells(cover)));
            });
        }
    }
}

fn fish(marks: &Marks, size: usize, from: HouseKind, to: HouseKind, found: &mut Vec<Cover>) {
    let mut school = Vec::new();
    for digit in marks.rules().digits() {
        let mut sets = [0; 16];
        for line in marks.rules().houses_of_kind(from) {
            sets[line.index()] = marks.places(line)[digit.index()];
        }
        tight_sets(&sets, size, &mut |base, cover| school.push((base, digit, cover)));
    }
    school.sort_unstable();
    for (base, digit, cover) in school {
        let lines =
            |kind, mask| bits(mask).map(move |line| Premise::Places(House::new(kind, line), digit));
        found.push(Cover::new(CoverKind::Fish(size), lines(from, base), lines(to, cover)));
    }
}

/// Visits each choice of `size` sets, none a singleton, whose union has `size` members and meets
/// one of the other sets. Choices come as masks, in ascending order, each with its union.
pub fn tight_sets(sets: &[u16; 16], size: usize, visit: &mut impl FnMut(u16, u16)) {
    let small = which(sets, |set| several(set) && set.count_ones() as u16 <= size as u16);
    if small.count_ones() as usize >= size {
        choose_below(sets, size, size, small, (0, 0), &mut |chosen, union| {
            if which(sets, |set| set & union != 0) != chosen {
                visit(chosen, union);
            }
        });
    }
}

/// Extends a choice by `left` of the sets in `options`, so that the union has `size` members.
pub fn choose_below(
    sets: &[u16; 16],
    size: usize,
    left: usize,
    options: u16,
    (chosen, union): (u16, u16),
    visit: &mut impl FnMut(u16, u16),
) {
    if left == 0 {
        if union.count_ones() as usize == size {
            visit(chosen, union);
        }
        return;
    }
    for index in bits(options).skip(left - 1) {
        let (bit, union) = (1 << index, union | sets[index]);
        if union.count_ones() as usize <= size {
            choose_below(sets, size, left - 1, options & (bit - 1), (chosen | bit, union), visit);
        }
    }
}
