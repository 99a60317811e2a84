//! The recurrent relational network on the 81 cells, with its Rule-based Explaining Module.
//!
//! The model is one step: `(state, cells) -> (next state, logits, rules)`.

use super::network::{CELLS, DIGITS, decode};
use super::surest::Encoding;
use super::{Array, Attempt, Engine, Frame, ModelError, explainer, softmax};
use crate::grid::{Grid, Shape};

/// The rules that the module scores: the first of `explainer::LABELS`.
pub const RULES: usize = explainer::LABELS.len() - 1;

pub const ENGINE: Engine = Engine {
    name: "rrn",
    summary: "A recurrent relational network over the 81 cells",
    shape: Some(Shape::Nine),
    model: Some("rrn"),
    default_steps: 64,
    policy: run,
};

/// Steps until the strongest digits make a valid grid, or the budget is spent.
fn run(attempt: &mut Attempt) -> Result<Grid, ModelError> {
    let (puzzle, model) = (attempt.puzzle, attempt.model()?);
    let cells = Encoding::OneHot.encode(puzzle);
    let (mut state, mut grid, mut step) = (model.blank_state(CELLS), *puzzle, 0);
    while step < attempt.steps && !grid.solves(puzzle) {
        let shapes = [&state.shape[..], &[CELLS, DIGITS], &[1, RULES]];
        let [next, Array { data: mut beliefs, .. }, rules] =
            model.run_expecting(&[&state, &cells], shapes)?;
        beliefs.chunks_mut(DIGITS).for_each(softmax);
        (state, step, grid) = (next, step + 1, decode(puzzle, &beliefs));
        attempt.show(|| Frame { step, grid, beliefs, rules: rules.data });
    }
    Ok(grid)
}
