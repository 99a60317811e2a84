//! What the reasoner is shown: the pencil marks, and how the puzzle's cells are joined.

use crate::engines::Array;
use crate::engines::wiring::{self, candidate_count, matrix, row_of};
use crate::grid::{CellSet, HouseKind};
use crate::puzzle::{Position, Rules};
use alloc::vec::Vec;

/// One bit for each candidate, `[candidates, 1]`.
pub fn encode_marks(position: &Position) -> Array {
    let shape = position.rules().shape();
    let mut marks = Array::zeros(&[candidate_count(shape), 1]);
    position.all_candidates().for_each(|mark| marks.data[row_of(shape, mark)] = 1.0);
    marks
}

/// The inputs after the marks:
/// - `[segments, cells]` three times: where two houses cross, and the rest of each;
/// - `[houses * digits, cells]`: the cells of each house in turn;
/// - `[digits, groups]`: every way to choose two or three of a house's cells, or of the digits;
/// - `[digits, digits]`: the identity.
pub fn wires(rules: &Rules) -> [Array; 6] {
    let (shape, side) = (rules.shape(), rules.side());
    let crossings = wiring::padded(rules, crossings(rules));
    let part = |of: fn(CellSet, CellSet) -> CellSet| {
        matrix(shape, crossings.iter().map(|&[line, region]| of(line, region)))
    };
    let seats = rules.houses().flat_map(|house| rules.cells_of(house).iter().map(CellSet::of));
    let groups: Vec<u32> =
        (0..1 << side).filter(|it: &u32| matches!(it.count_ones(), 2 | 3)).collect();
    let table = |columns: usize, holds: &dyn Fn(usize, usize) -> bool| {
        let entries = (0..side * columns).map(|it| f32::from(holds(it / columns, it % columns)));
        Array::new(&[side, columns], entries.collect())
    };
    [
        part(|line, region| line & region),
        part(|line, region| line - region),
        part(|line, region| region - line),
        matrix(shape, seats.collect::<Vec<_>>().into_iter()),
        table(groups.len(), &|member, group| groups[group] >> member & 1 == 1),
        table(side, &|row, column| row == column),
    ]
}

/// A digit points from the second of a pair to the first. A diagonal or a window points into any
/// house, and a box points into it. Where they share one cell there is nothing to point with, but
/// its crossings with the boxes are kept, so that they cover it.
fn crossings(rules: &Rules) -> Vec<[CellSet; 2]> {
    let mut crossings = wiring::crossings(rules);
    for extra in rules.houses_of_kind(HouseKind::Extra) {
        for other in rules.houses().filter(|&other| other != extra) {
            let pair = [other, extra].map(|house| rules.cells_of(house));
            let (shared, is_box) = ((pair[0] & pair[1]).len(), other.kind() == HouseKind::Box);
            crossings.extend((shared >= 2 || (is_box && shared == 1)).then_some(pair));
            crossings.extend((is_box && shared >= 2).then_some([pair[1], pair[0]]));
        }
    }
    crossings
}
