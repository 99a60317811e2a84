//! A puzzle's houses as a model's inputs: matrices of 0 and 1, with a column for each cell.

use super::Array;
use crate::grid::{Candidate, CellSet, HouseKind, Shape};
use crate::puzzle::Rules;
use alloc::vec::Vec;

/// A model is compiled for each size of its inputs. Jigsaws differ in how many segments they have,
/// so empty ones are added up to a multiple of this.
const SEGMENTS_AT_A_TIME: usize = 16;

/// Whether houses say all that these rules do.
pub fn has_only_houses(rules: &Rules) -> bool {
    let extras = || rules.houses_of_kind(HouseKind::Extra).count();
    rules.is_classic() || (rules.clues().len() == extras() && rules.marked_cells().is_empty())
}

pub const fn candidate_count(shape: Shape) -> usize {
    shape.cell_count() * shape.side()
}

/// Candidates go by row, column and digit.
pub fn row_of(shape: Shape, candidate: Candidate) -> usize {
    shape.index_of(candidate.cell) * shape.side() + candidate.digit.index()
}

/// The rows, and then the columns.
pub fn lines(rules: &Rules) -> Vec<CellSet> {
    houses(rules, &[HouseKind::Row, HouseKind::Column])
}

/// Every other house: boxes or a jigsaw's regions, diagonals and windows.
pub fn regions(rules: &Rules) -> Vec<CellSet> {
    houses(rules, &[HouseKind::Box, HouseKind::Extra])
}

fn houses(rules: &Rules, kinds: &[HouseKind]) -> Vec<CellSet> {
    let chosen = kinds.iter().flat_map(|&kind| rules.houses_of_kind(kind));
    chosen.map(|house| rules.cells_of(house)).collect()
}

/// Each line with each box that it crosses. The cells that they share are a *segment*.
pub fn crossings(rules: &Rules) -> Vec<[CellSet; 2]> {
    let boxes = houses(rules, &[HouseKind::Box]);
    let pairs = lines(rules).into_iter().flat_map(|line| boxes.iter().map(move |&it| [line, it]));
    pairs.filter(|[line, region]| line.intersects(*region)).collect()
}

pub fn padded(rules: &Rules, mut crossings: Vec<[CellSet; 2]>) -> Vec<[CellSet; 2]> {
    if rules.boxes().is_none() {
        let count = crossings.len().next_multiple_of(SEGMENTS_AT_A_TIME);
        crossings.resize(count, [CellSet::EMPTY; 2]);
    }
    crossings
}

/// `[groups, cells]`: 1 where a cell is in a group.
pub fn matrix(shape: Shape, groups: impl ExactSizeIterator<Item = CellSet>) -> Array {
    let mut matrix = Array::zeros(&[groups.len(), shape.cell_count()]);
    for (row, group) in matrix.data.chunks_mut(shape.cell_count()).zip(groups) {
        group.iter().for_each(|cell| row[shape.index_of(cell)] = 1.0);
    }
    matrix
}
