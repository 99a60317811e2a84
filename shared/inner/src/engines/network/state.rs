//! The two ways in which a model may lay out its state.
//!
//! Either it has a row for each candidate, cell by cell; or, since tract is faster so, it is
//! *turned*: `[width, candidates]`, and digit by digit.

use crate::engines::wiring::candidate_count;
use crate::engines::{ANY_LENGTH, Array, Model};
use crate::grid::Shape;
use alloc::vec::Vec;

pub struct State {
    pub numbers: Array,
    shape: Shape,
    is_turned: bool,
}

impl State {
    pub fn blank(model: &dyn Model, shape: Shape) -> Self {
        let candidates = candidate_count(shape);
        let (numbers, is_turned) = match model.input_shapes().first().map(Vec::as_slice) {
            Some(&[width, ANY_LENGTH]) if width > 0 => (Array::zeros(&[width, candidates]), true),
            _ => (model.blank_state(candidates), false),
        };
        Self { numbers, shape, is_turned }
    }

    pub fn width(&self) -> usize {
        self.numbers.shape[usize::from(!self.is_turned)]
    }

    /// The numbers of a candidate, which is counted cell by cell.
    pub fn of(&self, candidate: usize) -> impl Iterator<Item = f32> {
        let (cell, digit) = (candidate / self.shape.side(), candidate % self.shape.side());
        let (first, gap) = match self.is_turned {
            true => (digit * self.shape.cell_count() + cell, candidate_count(self.shape)),
            false => (candidate * self.width(), 1),
        };
        (0..self.width()).map(move |index| self.numbers.data[first + index * gap])
    }
}
