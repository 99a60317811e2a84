//! Aligned exclusion within Sudoku Explainer's limits: the cells need two common *excluders*,
//! single cells that they all see and could empty.

use super::Removal;
use crate::grid::{Candidate, Cell, CellSet, DigitSet};
use crate::techniques::Technique;
use crate::techniques::forcing::{Effort, Marks};
use alloc::vec::Vec;

pub(super) fn pair(marks: &Marks, effort: &mut Effort) -> Option<Removal> {
    let marks = first_pair(marks, marks.cells_with(2..=2), effort, |[first, second], common| {
        exclude(marks, [first, second], common)
    })?;
    Some(Removal { tenths: 62, technique: Technique::AlignedPairExclusion, marks })
}

pub(super) fn triple(marks: &Marks, effort: &mut Effort) -> Option<Removal> {
    let (shape, small) = (marks.shape(), marks.cells_with(2..=3));
    let marks = first_pair(marks, small, effort, |[first, second], common| {
        let mut thirds = (small.without(first).without(second)) & seen_twice(marks, common);
        for house in [first, second].into_iter().flat_map(|cell| shape.houses_of(cell)) {
            for third in thirds & shape.cells_of(house) {
                thirds.remove(third);
                let found = exclude(marks, [first, second, third], common & shape.peers(third));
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
    cells.iter().map(|cell| marks.shape().peers(cell)).fold(Default::default(), add).1
}

/// Tries the pairs of cells that both see two of `excluders`, ordered by their later cell.
fn first_pair<T>(
    marks: &Marks,
    excluders: CellSet,
    effort: &mut Effort,
    mut attempt: impl FnMut([Cell; 2], CellSet) -> Option<T>,
) -> Option<T> {
    let (shape, mut earlier) = (marks.shape(), CellSet::EMPTY);
    for second in marks.empty_cells() {
        let near = excluders & shape.peers(second);
        for first in earlier & seen_twice(marks, near) {
            effort.spend(8);
            if let Some(found) = attempt([first, second], near & shape.peers(first)) {
                return Some(found);
            }
        }
        earlier.insert(second);
    }
    None
}

/// The candidates of `cells` that are in no way of filling them all, if there are any.
fn exclude<const N: usize>(
    marks: &Marks,
    cells: [Cell; N],
    excluders: CellSet,
) -> Option<Vec<Candidate>> {
    let options = cells.map(|cell| marks.candidates(cell));
    let any_option = options.iter().fold(DigitSet::EMPTY, |any, &digits| any | digits);
    let at_risk = |cell: &Cell| marks.candidates(*cell).is_subset_of(any_option);
    let excluders: CellSet = excluders.iter().filter(at_risk).collect();
    // With only one excluder at risk there can still be a step, but with none it is a subset.
    excluders.first()?;
    let mut possible = [DigitSet::EMPTY; N];
    fill(marks, &cells, excluders, &mut [DigitSet::EMPTY; N], 0, &mut possible);
    let lost = (0..N).flat_map(|index| {
        (options[index] - possible[index]).iter().map(move |digit| cells[index].with(digit))
    });
    (possible != options).then(|| lost.collect())
}

/// Adds to `possible` every way to fill the cells from `index` on, after those that are `chosen`.
fn fill<const N: usize>(
    marks: &Marks,
    cells: &[Cell; N],
    excluders: CellSet,
    chosen: &mut [DigitSet; N],
    index: usize,
    possible: &mut [DigitSet; N],
) {
    let (mut open, mut used) = (marks.candidates(cells[index]), DigitSet::EMPTY);
    for (&cell, &digit) in cells.iter().zip(&chosen[..index]) {
        used |= digit;
        if marks.shape().peers(cell).contains(cells[index]) {
            open -= digit;
        }
    }
    for left in excluders.iter().map(|cell| marks.candidates(cell) - used) {
        if left.single().is_some() {
            open -= left;
        }
    }
    if index + 1 < N {
        for digit in open {
            chosen[index] = DigitSet::of(digit);
            fill(marks, cells, excluders, chosen, index + 1, possible);
        }
    } else if !open.is_empty() {
        chosen[index] = open;
        possible.iter_mut().zip(chosen).for_each(|(possible, digits)| *possible |= *digits);
    }
}
