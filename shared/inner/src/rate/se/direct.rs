//! The rules that fill a cell without pencil marks: singles, and patterns that leave one at once.

use crate::grid::{Candidate, Digit, House, HouseKind};
use crate::inference::{CoverKind, Marks, bits, find_covers, several, sole, tight_sets, which};
use crate::puzzle::Rules;
use crate::techniques::Premise;
use alloc::vec::Vec;

fn place_all(marks: &mut Marks, entries: Vec<Candidate>) -> bool {
    for &entry in &entries {
        if marks.candidates(entry.cell).contains(entry.digit) {
            marks.place(entry);
        }
    }
    !entries.is_empty()
}

fn singles_in(marks: &mut Marks, house: House) -> bool {
    let singles = which(marks.places(house), |seats| seats != 0 && !several(seats));
    for digit in bits(singles) {
        if let Some(seat) = sole(marks.places(house)[digit]) {
            marks.place(marks.cell_at(house, seat).with(Digit::from_index(digit)));
        }
    }
    singles != 0
}

pub(super) fn full_houses(marks: &mut Marks) -> bool {
    let mut any = false;
    for house in Rules::classic(marks.rules().shape()).houses() {
        any |= sole(marks.empty_seats(house)).is_some() && singles_in(marks, house);
    }
    any
}

pub(super) fn hidden_singles<const IN_LINES_TOO: bool>(marks: &mut Marks) -> bool {
    let mut any = false;
    for &kind in &HouseKind::ALL[..if IN_LINES_TOO { 3 } else { 1 }] {
        Rules::classic(marks.rules().shape())
            .houses_of_kind(kind)
            .for_each(|house| any |= singles_in(marks, house));
    }
    any
}

pub(super) fn naked_singles(marks: &mut Marks) -> bool {
    let mut any = false;
    for cell in marks.empty_cells() {
        if let Some(digit) = marks.candidates(cell).single() {
            marks.place(cell.with(digit));
            any = true;
        }
    }
    any
}

/// Locked candidates that leave a single in a house of the same kind as their own.
pub(super) fn locked(marks: &mut Marks, kind: CoverKind) -> bool {
    let (mut covers, mut entries) = (Vec::new(), Vec::new());
    find_covers(marks, kind, &mut covers);
    for pattern in &covers {
        let ([Premise::Places(base, digit)], [Premise::Places(cover, _)]) =
            (pattern.base(), pattern.cover())
        else {
            continue;
        };
        for removed in pattern.removals(marks) {
            let (house, _) = marks.seats(removed.cell)[base.kind() as usize];
            let left = marks.places(house)[digit.index()] & !marks.overlap(house, *cover);
            entries.extend(sole(left).map(|seat| marks.cell_at(house, seat).with(*digit)));
        }
    }
    place_all(marks, entries)
}

/// A hidden subset that leaves a single in its own house.
pub(super) fn hidden_subset<const SIZE: usize>(marks: &mut Marks) -> bool {
    let mut entries = Vec::new();
    for house in marks.rules().houses() {
        tight_sets(marks.places(house), SIZE, &mut |_, taken| {
            for (digit, seats) in marks.rules().digits().iter().zip(marks.places(house)) {
                entries.extend(
                    sole(seats & !taken).map(|seat| marks.cell_at(house, seat).with(digit)),
                );
            }
        });
    }
    place_all(marks, entries)
}
