//! How often the plainest search takes a digit back: the measure of Huang and Tang (2021).
//!
//! That search fills the cells in reading order, and tries the digits from the lowest. It takes
//! back every digit in each branch that starts below the solution's digit, so those branches can be
//! counted in any order. Counting many side by side, without jumps, is several times quicker.

use crate::grid::{Cell, Grid};
use crate::inference::bits;
use crate::puzzle::{Position, Puzzle};
use crate::solve::solve;
use alloc::vec::Vec;

/// The count stops here.
pub const MOST_BACKTRACKS: u32 = 1_000_000;

const SIDE_BY_SIDE: usize = 16;

/// The digits entered so far. Plain words, since a compiler's own vectors for them come and go with
/// changes elsewhere in the crate.
#[derive(Clone, Copy, Default)]
struct Branch {
    columns: [u16; 16],
    /// Sixteen bits for each box of the current band.
    boxes: u64,
    row: u16,
    /// The number of cells filled.
    depth: u16,
    /// The digits still to try in the next.
    untried: u16,
}

#[derive(Default)]
struct Blank {
    /// The digits that the givens allow.
    allowed: u16,
    column: u8,
    box_shift: u8,
    /// All ones if the next blank is in the same row, and else none.
    same_row: u16,
    same_band: u64,
}

impl Blank {
    #[inline]
    fn options(&self, branch: &Branch) -> u16 {
        let in_box = (branch.boxes >> self.box_shift) as u16;
        self.allowed & !(branch.columns[usize::from(self.column)] | in_box | branch.row)
    }

    #[inline]
    fn enter(&self, branch: &mut Branch, digit: u16) {
        branch.columns[usize::from(self.column)] |= digit;
        branch.boxes = (branch.boxes | u64::from(digit) << self.box_shift) & self.same_band;
        branch.row = (branch.row | digit) & self.same_row;
        branch.depth += 1;
    }
}

fn blanks(position: &Position, cells: &[Cell]) -> Vec<Blank> {
    let shape = position.shape();
    let band = |cell: Cell| cell.row() / shape.box_height();
    let blank = |(index, &cell): (usize, &Cell)| {
        let next = *cells.get(index + 1).unwrap_or(&cell);
        Blank {
            allowed: position.candidates(cell).bits(),
            column: cell.column() as u8,
            box_shift: (cell.column() / shape.box_width() * 16) as u8,
            same_row: if next.row() == cell.row() { !0 } else { 0 },
            same_band: if band(next) == band(cell) { !0 } else { 0 },
        }
    };
    // The last allows nothing, and ends every branch.
    cells.iter().enumerate().map(blank).chain([Blank::default()]).collect()
}

/// At most [`MOST_BACKTRACKS`].
pub fn backtracks(puzzle: &Grid) -> u32 {
    let Some(&solution) = solve(&Puzzle::classic(*puzzle)).solution() else { return 0 };
    let position = Position::classic(puzzle);
    let cells: Vec<Cell> = position.empty_cells().iter().collect();
    let blanks = blanks(&position, &cells);

    let (mut stack, mut right) = (Vec::new(), Branch::default());
    for (blank, digit) in blanks.iter().zip(cells.iter().filter_map(|&cell| solution.get(cell))) {
        right.untried = blank.options(&right) & ((1 << digit.index()) - 1);
        stack.extend((right.untried != 0).then_some(right));
        blank.enter(&mut right, 1 << digit.index());
    }

    let mut count = 0;
    let mut children = [Branch::default(); SIDE_BY_SIDE];
    while !stack.is_empty() && count < MOST_BACKTRACKS {
        let first = stack.len().saturating_sub(SIDE_BY_SIDE);
        let (mut live_branches, mut live_children) = (0, 0);
        for (index, (branch, child)) in stack[first..].iter_mut().zip(&mut children).enumerate() {
            let (depth, untried) = (usize::from(branch.depth), branch.untried);
            let later = untried & (untried - 1);
            *child = *branch;
            blanks[depth].enter(child, untried ^ later);
            let options = blanks[depth + 1].options(child);
            (branch.untried, child.untried) = (later, options);
            live_branches |= u16::from(later != 0) << index;
            live_children |= u16::from(options != 0) << index;
            count += 1;
        }
        let mut top = first;
        for index in bits(live_branches) {
            stack[top] = stack[first + index];
            top += 1;
        }
        stack.truncate(top);
        bits(live_children).for_each(|index| stack.push(children[index]));
    }
    count.min(MOST_BACKTRACKS)
}
