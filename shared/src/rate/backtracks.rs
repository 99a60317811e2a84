//! How often the plainest search takes a digit back: the measure of Huang and Tang (2021).
//!
//! That search fills the cells in reading order, and tries the digits from the lowest. It takes
//! back every digit in each branch that starts below the solution's digit, so those branches can be
//! counted in any order. Counting many side by side, without jumps, is several times quicker.

use crate::grid::{Cell, Grid, Position};
use crate::solve::solve;
use alloc::{vec, vec::Vec};
use core::array;

/// The count stops here.
pub const MOST_BACKTRACKS: u32 = 1_000_000;

const SIDE_BY_SIDE: usize = 32;

/// The digits entered in each column, each box of the current band, and the current row; and then
/// the number of cells filled, and the digits still to try in the next.
type Branch = [u16; 24];
const FIRST_BOX: usize = 16;
const ROW: usize = 20;
const DEPTH: usize = 21;
const UNTRIED: usize = 22;

#[derive(Default)]
struct Blank {
    /// The digits that the givens allow.
    allowed: u16,
    column: u8,
    home_box: u8,
    /// All ones in the lanes of this cell's houses.
    houses: Branch,
    /// All ones in the lanes that still count at the next blank.
    lasting: Branch,
}

impl Blank {
    #[inline]
    fn options(&self, branch: &Branch) -> u16 {
        let (column, home_box) = (usize::from(self.column % 16), usize::from(self.home_box % 4));
        self.allowed & !(branch[column] | branch[FIRST_BOX + home_box] | branch[ROW])
    }

    #[inline]
    fn enter(&self, branch: &Branch, digit: u16) -> Branch {
        array::from_fn(|lane| (branch[lane] | (self.houses[lane] & digit)) & self.lasting[lane])
    }
}

fn blanks(position: &Position, cells: &[Cell]) -> Vec<Blank> {
    let shape = position.shape();
    let blank = |(index, &cell): (usize, &Cell)| {
        let next = cells.get(index + 1).unwrap_or(&cell);
        let home_box = cell.column() / shape.box_width();
        let lanes =
            |test: &dyn Fn(usize) -> bool| array::from_fn(|lane| if test(lane) { !0 } else { 0 });
        Blank {
            allowed: position.candidates(cell).bits(),
            column: cell.column() as u8,
            home_box: home_box as u8,
            houses: lanes(&|lane| [cell.column(), FIRST_BOX + home_box, ROW].contains(&lane)),
            lasting: lanes(&|lane| match lane {
                ROW => next.row() == cell.row(),
                FIRST_BOX..ROW => {
                    next.row() / shape.box_height() == cell.row() / shape.box_height()
                }
                _ => true,
            }),
        }
    };
    // The last allows nothing, and ends every branch.
    cells.iter().enumerate().map(blank).chain([Blank::default()]).collect()
}

/// At most [`MOST_BACKTRACKS`].
pub fn backtracks(puzzle: &Grid) -> u32 {
    let Some(&solution) = solve(puzzle).solution() else { return 0 };
    let position = Position::new(puzzle);
    let cells: Vec<Cell> = position.empty_cells().iter().collect();
    let blanks = blanks(&position, &cells);

    let (mut stack, mut right) = (Vec::new(), Branch::default());
    for (blank, digit) in blanks.iter().zip(cells.iter().filter_map(|&cell| solution.get(cell))) {
        right[UNTRIED] = blank.options(&right) & ((1 << digit.index()) - 1);
        stack.extend((right[UNTRIED] != 0).then_some(right));
        right = blank.enter(&right, 1 << digit.index());
        right[DEPTH] += 1;
    }

    let (mut count, mut top) = (0, stack.len());
    let mut round = vec![Branch::default(); SIDE_BY_SIDE];
    while top > 0 && count < MOST_BACKTRACKS {
        let taken = top.min(SIDE_BY_SIDE);
        stack.resize(stack.len().max(top + taken + 1), Branch::default());
        top -= taken;
        round[..taken].copy_from_slice(&stack[top..top + taken]);
        for branch in &round[..taken] {
            let (depth, untried) = (branch[DEPTH], branch[UNTRIED]);
            let later = untried & (untried - 1);
            // Both are written, and each stays only if it has a digit left to try.
            stack[top] = *branch;
            stack[top][UNTRIED] = later;
            top += usize::from(later != 0);
            let child = &mut stack[top];
            *child = blanks[usize::from(depth)].enter(branch, untried ^ later);
            let options = blanks[usize::from(depth) + 1].options(child);
            (child[DEPTH], child[UNTRIED]) = (depth + 1, options);
            top += usize::from(options != 0);
        }
        count += taken as u32;
    }
    count.min(MOST_BACKTRACKS)
}
