//! One form for all the puzzles that differ only by relabelling and by moves that keep the rules.

use crate::grid::{Grid, Shape};
use crate::puzzle::Puzzle;
use crate::{message, message::Message};
use alloc::vec::Vec;

const SIDE: usize = 9;
type Row = [u8; SIDE];

/// The isomorphic grid whose line sorts first, with a blank before every digit: the "minlex" form.
/// The moves are relabelling digits, reordering bands, stacks and the lines within them, and
/// transposing where boxes are square. Above 9x9 there are too many of them.
pub fn canonical(puzzle: &Puzzle) -> Result<Grid, Message> {
    match puzzle.as_classic() {
        None => Err(message!("cli-canonical-classic")),
        Some(givens) if givens.shape().side() > SIDE => Err(message!("cli-canonical-size")),
        Some(givens) => Ok(least_form(givens)),
    }
}

fn least_form(puzzle: &Grid) -> Grid {
    let shape = puzzle.shape();
    let side = shape.side();
    let mut views = [[[0; SIDE]; SIDE]; 2];
    for (index, &value) in puzzle.values().iter().enumerate() {
        views[0][index / side][index % side] = value;
        views[1][index % side][index / side] = value;
    }
    let view_count = if shape.box_height() == shape.box_width() { 2 } else { 1 };
    let mut leaders: Vec<Arrangement> = (0..view_count).map(Arrangement::new).collect();
    let mut contest = Contest { shape, best: [0; SIDE], leaders: Vec::new() };
    let mut values = Vec::with_capacity(shape.cell_count());
    for _ in 0..side {
        contest.best = [u8::MAX; SIDE];
        for leader in leaders.drain(..) {
            for row in leader.next_rows(shape) {
                let arrangement = Arrangement { rows_used: leader.rows_used | 1 << row, ..leader };
                contest.enter(arrangement, &views[usize::from(leader.view)][row], 0);
            }
        }
        values.extend_from_slice(&contest.best[..side]);
        core::mem::swap(&mut leaders, &mut contest.leaders);
    }
    Grid::from_values(&values).expect("the labels are digits of the same shape")
}

/// A way to get the least rows so far. Columns and stacks that are blank so far stand first, and
/// their order among themselves is still free.
#[derive(Clone, Copy)]
struct Arrangement {
    /// 1 if transposed.
    view: u8,
    rows_used: u16,
    /// The puzzle's column at each place.
    columns: Row,
    /// The puzzle's columns that have shown a digit.
    settled: u16,
    /// The new name of each value, or 0.
    labels: [u8; SIDE + 1],
    labels_used: u8,
}

impl Arrangement {
    fn new(view: u8) -> Self {
        let columns = core::array::from_fn(|column| column as u8);
        Self { view, rows_used: 0, columns, settled: 0, labels: [0; _], labels_used: 0 }
    }

    /// The rest of a band that is begun, or else any row.
    fn next_rows(self, shape: Shape) -> impl Iterator<Item = usize> {
        let height = shape.box_height();
        let band = (1 << height) - 1;
        let mut starts = (0..shape.side()).step_by(height);
        let begun = starts.find(|start| ![0, band].contains(&(self.rows_used >> start & band)));
        let rows = begun.map_or(0..shape.side(), |start| start..start + height);
        rows.filter(move |row| self.rows_used >> row & 1 == 0)
    }

    fn is_free(&self, place: usize) -> bool {
        self.settled >> self.columns[place] & 1 == 0
    }

    fn value(&self, row: &Row, place: usize) -> u8 {
        row[usize::from(self.columns[place])]
    }
}

/// The search for the least next row.
struct Contest {
    shape: Shape,
    best: Row,
    leaders: Vec<Arrangement>,
}

impl Contest {
    /// Tries each stack that may stand at `start`.
    fn enter(&mut self, arrangement: Arrangement, row: &Row, start: usize) {
        let (side, width) = (self.shape.side(), self.shape.box_width());
        if start == side {
            return self.leaders.push(arrangement);
        }
        // Free columns come first in a stack, so its last tells whether all are.
        let is_free = |&other: &usize| arrangement.is_free(other + width - 1);
        if !is_free(&start) {
            return self.fill(arrangement, row, start, start + width);
        }
        let clues =
            |other| (other..other + width).filter(|&p| arrangement.value(row, p) != 0).count();
        let rivals = (start..side).step_by(width).take_while(is_free);
        let fewest = rivals.clone().map(clues).min();
        for other in rivals.filter(|&other| Some(clues(other)) == fewest) {
            let mut moved = arrangement;
            (0..width).for_each(|offset| moved.columns.swap(start + offset, other + offset));
            self.fill(moved, row, start, start + width);
            if fewest == Some(0) {
                break;
            }
        }
    }

    /// Tries each order of the free columns from `start` to the `end` of their stack.
    fn fill(&mut self, mut arrangement: Arrangement, row: &Row, start: usize, end: usize) {
        for place in start..end {
            if arrangement.is_free(place) {
                let rivals = (place..end).take_while(|&other| arrangement.is_free(other));
                let Some(blank) = rivals.clone().find(|&p| arrangement.value(row, p) == 0) else {
                    for other in rivals {
                        let mut moved = arrangement;
                        moved.columns.swap(place, other);
                        moved.settled |= 1 << moved.columns[place];
                        self.fill(moved, row, place, end);
                    }
                    return;
                };
                arrangement.columns.swap(place, blank);
            }
            let value = usize::from(arrangement.value(row, place));
            if value != 0 && arrangement.labels[value] == 0 {
                arrangement.labels_used += 1;
                arrangement.labels[value] = arrangement.labels_used;
            }
            let label = arrangement.labels[value];
            if label > self.best[place] {
                return;
            } else if label < self.best[place] {
                self.best[place] = label;
                self.best[place + 1..].fill(u8::MAX);
                self.leaders.clear();
            }
        }
        self.enter(arrangement, row, end);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::full_grid;
    use crate::random::Rng;

    fn shuffled_lines(side: usize, group: usize, rng: &mut Rng) -> Vec<usize> {
        let lines: Vec<usize> = (0..side).collect();
        let mut groups: Vec<Vec<usize>> = lines.chunks(group).map(<[_]>::to_vec).collect();
        rng.shuffle(&mut groups);
        groups.iter_mut().for_each(|lines| rng.shuffle(lines));
        groups.concat()
    }

    /// Moved at random, with digits named in order of appearance.
    fn isomorph(grid: &Grid, rng: &mut Rng) -> Grid {
        let (shape, side) = (grid.shape(), grid.shape().side());
        let rows = shuffled_lines(side, shape.box_height(), rng);
        let columns = shuffled_lines(side, shape.box_width(), rng);
        let (down, across) = if side != 6 && rng.below(2) == 0 { (1, side) } else { (side, 1) };
        let mut seen = vec![0];
        let value = |index| {
            let value = grid.values()[rows[index / side] * down + columns[index % side] * across];
            if !seen.contains(&value) {
                seen.push(value);
            }
            seen.iter().position(|&other| other == value).unwrap() as u8
        };
        Grid::from_values(&(0..side * side).map(value).collect::<Vec<_>>()).unwrap()
    }

    fn partial_grid(shape: Shape, rng: &mut Rng) -> Grid {
        let (mut grid, share) = (full_grid(shape, rng), rng.below(11));
        shape.cells().iter().filter(|_| rng.below(10) < share).for_each(|c| grid.set(c, None));
        grid
    }

    #[test]
    fn isomorphs_share_a_form_that_none_sorts_before() {
        let rng = &mut Rng::new(1);
        for shape in [Shape::SIX, Shape::NINE].repeat(60) {
            let grid = partial_grid(shape, rng);
            let (form, other) = (least_form(&grid), isomorph(&grid, rng));
            assert_eq!(least_form(&other), form, "{grid}");
            assert!(form <= other && Puzzle::classic(form).first_clash().is_none());
            assert_eq!(form.clue_count(), grid.clue_count());
        }
    }

    #[test]
    fn the_form_is_the_least_of_all_isomorphs() {
        let rng = &mut Rng::new(2);
        for _ in 0..30 {
            let grid = partial_grid(Shape::FOUR, rng);
            // A 4x4 has 128 moves, so this many tries meet them all.
            assert_eq!(Some(least_form(&grid)), (0..1500).map(|_| isomorph(&grid, rng)).min());
        }
    }
}
