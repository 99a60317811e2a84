//! What an inference takes for granted.

use crate::grid::{Candidate, Cell, Digit, House};
use crate::puzzle::Rules;

/// A list of options that a step takes to be complete. The step needs every earlier elimination
/// from such a list and no other, which is how a path is pruned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Premise {
    /// The candidates of a cell.
    Cell(Cell),
    /// The places for a digit in a house.
    Places(House, Digit),
    /// Every candidate of the grid.
    Everything,
}

impl Premise {
    pub fn includes(self, rules: &Rules, mark: Candidate) -> bool {
        match self {
            Self::Cell(cell) => cell == mark.cell,
            Self::Places(house, digit) => {
                digit == mark.digit && rules.cells_of(house).contains(mark.cell)
            }
            Self::Everything => true,
        }
    }
}
