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
use core::array;

/// The count stops here.
pub const MOST_BACKTRACKS: u32 = 1_000_000;

const SIDE_BY_SIDE: usize = 16;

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
    /// All ones in the lanes of this cell's houses.
    houses: Branch,
    /// All ones in the lanes that still count at the next blank.
    lasting: Branch,
}

impl Blank {
    #[inline]
    fn options(&self, branch: &Branch) -> u16 {
        self.allowed
            & !branch
                .iter()
                .zip(&self.houses)
                .fold(0, |used, (digits, lane)| used | (digits & lane))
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
    let Some(&solution) = solve(&Puzzle::classic(*puzzle)).solution() else { return 0 };
    let position = Position::classic(puzzle);
    let cells: Vec<Cell> = position.empty_cells().iter().collect();
    let blanks = blanks(&position, &cells);

    let (mut stack, mut right) = (Vec::new(), Branch::default());
    for (blank, digit) in blanks.iter().zip(cells.iter().filter_map(|&cell| solution.get(cell))) {
        right[UNTRIED] = blank.options(&right) & ((1 << digit.index()) - 1);
        stack.extend((right[UNTRIED] != 0).then_some(right));
        right = blank.enter(&right, 1 << digit.index());
        right[DEPTH] += 1;
    }

    let mut count = 0;
    let mut children = [Branch::default(); SIDE_BY_SIDE];
    while !stack.is_empty() && count < MOST_BACKTRACKS {
        let first = stack.len().saturating_sub(SIDE_BY_SIDE);
        let (mut live_branches, mut live_children) = (0, 0);
        for (index, (branch, child)) in stack[first..].iter_mut().zip(&mut children).enumerate() {
            let (depth, untried) = (branch[DEPTH], branch[UNTRIED]);
            let (blank, later) = (&blanks[usize::from(depth)], untried & (untried - 1));
            *child = blank.enter(branch, untried ^ later);
            let options = blanks[usize::from(depth) + 1].options(child);
            (branch[UNTRIED], child[DEPTH], child[UNTRIED]) = (later, depth + 1, options);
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
