//! For the models that take a puzzle's houses as inputs.

use shared::engines::Array;
use shared::grid::Shape;
use shared::puzzle::Clue;
use shared::puzzle::{RulesBuilder, SharedRules};

/// What an export is tried on. Its size, its boxes and its diagonals are all unlike the usual ones.
pub fn trial_rules() -> SharedRules {
    let mut rules = RulesBuilder::new(Shape::SIX);
    Clue::diagonals(Shape::SIX).into_iter().for_each(|diagonal| rules.add(diagonal));
    rules.build().expect("a 6x6 may have diagonals")
}

/// `[puzzles, 1, rows, columns]`, from a matrix for each puzzle. Shorter ones get rows of zeros,
/// which join nothing.
pub fn stacked<'a>(matrices: impl Iterator<Item = &'a Array> + Clone) -> Array {
    let longest = matrices.clone().max_by_key(|matrix| matrix.shape[0]).expect("there is a puzzle");
    let mut all = Array::zeros(&[matrices.clone().count(), 1, longest.shape[0], longest.shape[1]]);
    for (room, matrix) in all.data.chunks_mut(longest.data.len()).zip(matrices) {
        room[..matrix.data.len()].copy_from_slice(&matrix.data);
    }
    all
}
