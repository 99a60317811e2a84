//! Aligned exclusion within Sudoku Explainer's limits: the cells need two common *excluders*,
//! single cells that they all see and could empty.

use super::Removal;
use crate::grid::{Candidate, Cell, CellSet, DigitSet};
use crate::inference::{Effort, Marks, bits, several};
use crate::techniques::Technique;
use alloc::vec::Vec;

/// The most cells that two cells can both see.
const MOST_PEERS: usize = 26;

pub(super) fn pair(marks: &Marks, effort: &mut Effort) -> Option<Removal> {
    let marks = first_pair(marks, marks.cells_with(2..=2), effort, |[first, second], common| {
        exclude(marks, [None, Some(first), Some(second)], common)
    })?;
    Some(Removal { tenths: 62, technique: Technique::AlignedPairExclusion, marks })
}

pub(super) fn triple(marks: &Marks, effort: &mut Effort) -> Option<Removal> {
    let (rules, small) = (marks.rules(), marks.cells_with(2..=3));
    let marks = first_pair(marks, small, effort, |[first, second], common| {
        let mut thirds = (small.without(first).without(second)) & seen_twice(marks, common);
        for house in [first, second].into_iter().flat_map(|cell| rules.homes(cell)) {
            for third in thirds & rules.cells_of(house) {
                thirds.remove(third);
                let found =
                    exclude(marks, [first, second, third].map(Some), common & rules.peers(third));
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    })?;
    Some(Removal { tenths: 75, technique: Technique::AlignedTripleExclusion, marks })
}

/// The cells that see at least two of `cells`.
fn seen_twice(marks: &Marks, cells: CellSet) -> CellSet {
    let add = |(once, twice): (CellSet, CellSet), peers| (once | peers, twice | (once & peers));
    cells.iter().map(|cell| marks.rules().peers(cell)).fold(Default::default(), add).1
}

/// Tries the pairs of cells that both see two of `excluders`, ordered by their later cell.
fn first_pair<T>(
    marks: &Marks,
    excluders: CellSet,
    effort: &mut Effort,
    mut attempt: impl FnMut([Cell; 2], CellSet) -> Option<T>,
) -> Option<T> {
    let (rules, mut earlier) = (marks.rules(), CellSet::EMPTY);
    for second in marks.empty_cells() {
        let near = excluders & rules.peers(second);
        for first in earlier & seen_twice(marks, near) {
            effort.spend(8);
            if let Some(found) = attempt([first, second], near & rules.peers(first)) {
                return Some(found);
            }
        }
        earlier.insert(second);
    }
    None
}

/// The candidates of `cells` that are in no way of filling them all, if there are any.
/// A pair is taken as a triple whose first cell is missing.
fn exclude(marks: &Marks, cells: [Option<Cell>; 3], excluders: CellSet) -> Option<Vec<Candidate>> {
    let options = cells.map(|cell| cell.map_or(0, |cell| marks.candidates(cell).bits()));
    let (mut at_risk, mut count) = ([0; MOST_PEERS], 0);
    for digits in excluders.iter().map(|cell| marks.candidates(cell).bits()) {
        at_risk[count] = digits;
        count += usize::from(digits & !(options[0] | options[1] | options[2]) == 0);
    }
    // Without an excluder, only a naked subset could remove anything.
    let at_risk = Some(&at_risk[..count]).filter(|at_risk| !at_risk.is_empty())?;
    let forbidden = |used: u16| {
        let last = |digits: &u16| if several(digits & !used) { 0 } else { digits & !used };
        at_risk.iter().map(last).fold(0, |all, digit| all | digit)
    };
    let sees = |a: usize, b: usize| match cells[a].zip(cells[b]) {
        Some((a, b)) if marks.rules().peers(a).contains(b) => u16::MAX,
        _ => 0,
    };
    let (ab, ac, bc) = (sees(0, 1), sees(0, 2), sees(1, 2));
    let mut possible = [0; 3];
    for a in bits(options[0].max(1)).map(|index| (1 << index) & options[0]) {
        for b in bits(options[1] & !((a & ab) | forbidden(a))).map(|index| 1 << index) {
            let c = options[2] & !((a & ac) | (b & bc) | forbidden(a | b));
            let any = if c == 0 { 0 } else { u16::MAX };
            possible = [possible[0] | (a & any), possible[1] | (b & any), possible[2] | c];
        }
    }
    let lost = |index: usize| {
        let digits = DigitSet::from_bits(!possible[index]);
        marks.among(cells[index].into_iter().collect(), digits)
    };
    (possible != options).then(|| (0..3).flat_map(lost).collect())
}
