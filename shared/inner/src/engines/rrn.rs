//! The recurrent relational network on the 81 cells, with its Rule-based Explaining Module.
//!
//! The model is one step: `(state, cells) -> (next state, logits, rules)`.

use super::network::{CELLS, DIGITS, decode};
use super::surest::Encoding;
use super::{Attempt, Engine, Frame, Layouts, ModelError, rule_reader, softmax};
use crate::engines::solves;
use crate::grid::{Grid, Shape};
use alloc::vec::Vec;

/// The rules that the module scores: the first of `rule_reader::LABELS`.
pub const RULES: usize = rule_reader::LABELS.len() - 1;
/// The ONNX metadata key for each rule's F1 on validation rows, with commas between.
pub const F1_KEY: &str = "lucidoku.rule-f1";
const LEAST_F1_TO_NAME: f32 = 0.8;

pub const ENGINE: Engine = Engine {
    name: "rrn",
    layouts: Layouts::Only(Shape::NINE),
    model: Some("rrn"),
    hunches_from: None,
    default_steps: 64,
    policy: run,
};

/// Which rules a model reads well enough to be named to a user, from what its file has under
/// `F1_KEY`. A file that does not say may name none.
pub fn nameable_rules(f1s: Option<&str>) -> [bool; RULES] {
    let mut f1s = f1s.unwrap_or_default().split(',').map(|f1| f1.trim().parse());
    let is_good = |f1: f32| (LEAST_F1_TO_NAME..=1.0).contains(&f1);
    core::array::from_fn(|_| f1s.next().is_some_and(|f1| f1.is_ok_and(is_good)))
}

/// Steps until the strongest digits make a valid grid, or the budget is spent.
fn run(attempt: &mut Attempt) -> Result<Grid, ModelError> {
    let (puzzle, model) = (attempt.puzzle, attempt.model()?);
    let cells = Encoding::OneHot.encode(puzzle);
    let (mut state, mut grid, mut step) = (model.blank_state(CELLS), *puzzle, 0);
    while step < attempt.steps && !solves(&grid, puzzle) {
        let (inputs, logits) = ([&state, &cells], [CELLS, DIGITS]);
        // The module costs more than the network. Unwatched, it runs once, to check the model.
        let ([next, logits], rules) = if step == 0 || attempt.watcher.is_some() {
            let shapes = [&state.shape[..], &logits, &[1, RULES]];
            let [next, logits, rules] = model.run_expecting(&inputs, shapes)?;
            ([next, logits], rules.data)
        } else {
            (model.run_expecting(&inputs, [&state.shape, &logits])?, Vec::new())
        };
        let mut beliefs = logits.data;
        beliefs.chunks_mut(DIGITS).for_each(softmax);
        (state, step, grid) = (next, step + 1, decode(puzzle, &beliefs));
        attempt.show(|| Frame { step, grid, beliefs, rules });
    }
    Ok(grid)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_rule_that_is_read_well_may_be_named() {
        assert_eq!(nameable_rules(None), [false; RULES]);
        let named = nameable_rules(Some("1,0.7999, 0.8,NaN,80"));
        assert_eq!(named, [true, false, true, false, false, false]);
    }
}
