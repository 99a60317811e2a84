//! The networks that fill their surest cell, and then look again.
//!
//! Each model takes one row for each cell and gives one row of logits for each cell. Nothing stops
//! it from entering a digit that clashes.

use super::{Array, Attempt, Engine, Frame, Layouts, ModelError, search, softmax, strongest};
use crate::engines::solves;
use crate::grid::{Digit, Grid, Shape};

pub const DENSE: Engine = filler("dense");
pub const DENSE_VAL: Engine = filler("dense-val");
pub const CONV: Engine = filler("conv");
pub const CONV_VAL: Engine = filler("conv-val");
pub const CNN: Engine =
    Engine { policy: |attempt| fill(attempt, Encoding::Image), ..filler("cnn") };
pub const MASK_MLP: Engine =
    Engine { policy: |attempt| fill(attempt, Encoding::Masks), ..filler("mask-mlp") };
pub const MLP_4X4: Engine = Engine {
    layouts: Layouts::Only(Shape::FOUR),
    default_steps: Shape::FOUR.cell_count(),
    ..filler("mlp-4x4")
};
pub const HYBRID: Engine = Engine {
    name: "hybrid",
    default_steps: search::NAKED_TWIN.default_steps,
    policy: hybrid,
    ..MASK_MLP
};

const fn filler(name: &'static str) -> Engine {
    Engine {
        name,
        layouts: Layouts::Only(Shape::NINE),
        model: Some(name),
        hunches_from: None,
        default_steps: Shape::NINE.cell_count(),
        policy: |attempt| fill(attempt, Encoding::OneHot),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// Blank, or which digit.
    OneHot,
    /// The digit as a number, with 0 for a blank, less half the side to centre it.
    Image,
    /// Which digits stand in the cell's box, its row and its column.
    Masks,
}

impl Encoding {
    pub const fn width(self, shape: Shape) -> usize {
        match self {
            Self::OneHot => shape.side() + 1,
            Self::Image => 1,
            Self::Masks => 3 * shape.side(),
        }
    }

    /// `[cells, width]`.
    pub fn encode(self, grid: &Grid) -> Array {
        let (shape, width) = (grid.shape(), self.width(grid.shape()));
        let seen = search::Seen::new(grid);
        let mut array = Array::zeros(&[shape.cell_count(), width]);
        for (index, row) in array.data.chunks_mut(width).enumerate() {
            let value = grid.values()[index];
            match self {
                Self::OneHot => row[usize::from(value)] = 1.0,
                Self::Image => row[0] = f32::from(value) - shape.side() as f32 / 2.0,
                Self::Masks => {
                    let houses = seen.by_house(shape.cell_at(index));
                    for (mask, digits) in row.chunks_mut(shape.side()).zip(houses) {
                        digits.iter().for_each(|digit| mask[digit.index()] = 1.0);
                    }
                }
            }
        }
        array
    }
}

/// A step fills one cell.
fn fill(attempt: &mut Attempt, encoding: Encoding) -> Result<Grid, ModelError> {
    let (mut grid, model) = (*attempt.puzzle, attempt.model()?);
    let (shape, side) = (grid.shape(), grid.shape().side());
    for step in 1..=attempt.steps.min(shape.cell_count() - grid.clue_count()) {
        let [Array { data: mut beliefs, .. }] =
            model.run_expecting(&[&encoding.encode(&grid)], [&[shape.cell_count(), side]])?;
        beliefs.chunks_mut(side).for_each(softmax);
        let open = (0..beliefs.len()).filter(|candidate| grid.values()[candidate / side] == 0);
        let surest = open.reduce(|best, it| if beliefs[it] > beliefs[best] { it } else { best });
        let index = surest.expect("there is a blank for each step") / side;
        let digit = Digit::from_index(strongest(&beliefs[index * side..][..side]));
        grid.set(shape.cell_at(index), Some(digit));
        attempt.show(|| Frame { beliefs, ..Frame::of(step, grid) });
    }
    Ok(grid)
}

/// The budget is the search's.
fn hybrid(attempt: &mut Attempt) -> Result<Grid, ModelError> {
    let budget = core::mem::replace(&mut attempt.steps, MASK_MLP.default_steps);
    let grid = MASK_MLP.solve(attempt);
    attempt.steps = budget;
    match grid? {
        grid if solves(&grid, attempt.puzzle) => Ok(grid),
        _ => search::NAKED_TWIN.solve(attempt),
    }
}
