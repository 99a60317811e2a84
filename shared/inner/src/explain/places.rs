//! The parts of the grid that some sentences name.

use crate::grid::{CellSet, House};
use crate::message::{Message, Place};
use crate::puzzle::Rules;
use alloc::vec::Vec;

/// The cells that they name, and those of the houses that they name.
pub fn cells_named(sentences: &[Message], rules: &Rules) -> CellSet {
    let mut cells = CellSet::EMPTY;
    for sentence in sentences {
        sentence.places(&mut |place| match place {
            Place::Cell(cell) => cells.insert(cell),
            Place::House(house) => cells |= rules.cells_of(house),
        });
    }
    cells
}

/// Each once.
pub fn houses_named(sentences: &[Message]) -> Vec<House> {
    let mut houses = Vec::new();
    for sentence in sentences {
        sentence.places(&mut |place| match place {
            Place::House(house) if !houses.contains(&house) => houses.push(house),
            _ => {}
        });
    }
    houses
}
