//! The bivalue universal grave as Sudoku Explainer finds and rates it.

use super::Removal;
use crate::grid::{Candidate, CellSet, DigitSet, House};
use crate::inference::{Effort, Marks, choose_below, several, which};
use crate::techniques::{Premise, Technique};
use alloc::vec::Vec;

pub(super) fn find(marks: &Marks, _: &mut Effort) -> Option<Removal> {
    let extras = extras(marks)?;
    let rules = marks.rules();
    let cells: CellSet = extras.iter().map(|mark| mark.cell).collect();
    let digits: DigitSet = extras.iter().map(|mark| mark.digit).collect();
    let all_but = |kept: DigitSet| -> Vec<Candidate> {
        let mut others = marks.among(cells, rules.digits() - kept);
        others.retain(|mark| !extras.contains(mark));
        others
    };
    let step = |tenths, marks: Vec<Candidate>| {
        let technique = if tenths == 56 { Technique::BugPlusOne } else { Technique::Bug };
        (!marks.is_empty()).then_some(Removal { tenths, technique, marks })
    };
    if cells.len() == 1 {
        return step(56, all_but(DigitSet::EMPTY));
    }
    if digits.len() == 1
        && let Some(found) = step(57, marks.among(rules.common_peers(cells), digits))
    {
        return Some(found);
    }
    let mut houses = marks.shared_houses(cells).peekable();
    houses.peek()?;
    let common =
        cells.iter().fold(rules.digits() - digits, |all, cell| all & marks.candidates(cell));
    if cells.len() == 2 && common.len() == 1 {
        return step(57, all_but(common));
    }
    let sizes = |house| (2..=6).map(move |size| (house, size));
    houses.filter(|_| digits.len() > 1).flat_map(sizes).find_map(|(house, size)| {
        step(56 + size as u8, naked_subset(marks, house, cells, digits, DigitSet::EMPTY, size)?)
    })
}

/// The candidates without which every cell and every digit of a house would have two options.
fn extras(marks: &Marks) -> Option<Vec<Candidate>> {
    let (rules, large) = (marks.rules(), marks.cells_with(3..=16));
    let uneven = |marks: &Marks, house| {
        DigitSet::from_bits(which(marks.places(house), |seats| {
            !matches!(seats.count_ones(), 0 | 2)
        }))
    };
    // The steps above need the extras to share a digit or a house, which few cells can do.
    if large.len() > rules.side() {
        return None;
    }
    let (mut extras, mut grave) = (Vec::new(), marks.clone());
    for house in rules.houses() {
        for digit in uneven(marks, house) {
            let places = marks.members(Premise::Places(house, digit));
            let mut suspects = places.filter(|mark| large.contains(mark.cell));
            if let (extra, None) = (suspects.next()?, suspects.next()) {
                grave.remove(extra);
                extras.push(extra);
            }
        }
    }
    let is_grave = grave.cells_with(2..=2) == grave.empty_cells()
        && rules.houses().all(|house| uneven(&grave, house).is_empty());
    (is_grave && !extras.is_empty()).then_some(extras)
}

/// The removals of the first naked subset in which `cells` act as one cell that holds `digits`.
/// Its other cells must show every digit of the subset that is not among `shown`.
pub(super) fn naked_subset(
    marks: &Marks,
    house: House,
    cells: CellSet,
    digits: DigitSet,
    shown: DigitSet,
    size: usize,
) -> Option<Vec<Candidate>> {
    let sets = marks.digits_by_seat(house);
    let taken = marks.seats_of(house, cells);
    let mut found = None;
    let options = which(&sets, several) & !taken;
    choose_below(&sets, size, size - 1, options, (taken, shown.bits()), &mut |seats, union| {
        let union = DigitSet::from_bits(union);
        if found.is_none() && digits.is_subset_of(union) {
            let removed =
                marks.among(marks.cells_at(house, marks.empty_seats(house) & !seats), union);
            found = Some(removed).filter(|removed| !removed.is_empty());
        }
    });
    found
}
