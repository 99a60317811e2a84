//! The explaining module's labels as a tensor, and its loss.
//!
//! The rule engine defines the labels. It runs on the host, and a GPU would have to wait for it at
//! every step, so there they are worked out from the module's own sums, with gates that are exact.

use super::labels::Reached;
use super::module::{Module, exact_gates};
use super::{Rrn, averaged};
use crate::device::products::Picker;
use crate::weights::{Tensors, to_array, to_device, to_tensor};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::{log_sigmoid, log_softmax};
use shared::engines::Array;
use shared::engines::network::CANDIDATES;
use shared::engines::rrn::RULES;
use shared::engines::wiring::row_of;
use shared::grid::{Grid, Shape};

/// Each rule, and none.
const LABELS: usize = RULES + 1;

pub struct Labels<B: Backend> {
    /// A row for each candidate of each position, with a 1 for its label if it was moved.
    one_hot: Tensor<B, 2>,
    /// Where the host knows them, the rows of the moves, so that the rest can be skipped.
    moved: Option<Vec<usize>>,
}

impl<B: Backend> Labels<B> {
    /// `logits` are those before a window and after each of its steps.
    pub fn by_rule_engine(puzzles: &[Grid], logits: &[Tensor<B, 2>]) -> Self {
        let reached = logits.iter().flat_map(|logits| {
            let logits = to_array(logits).data;
            let each = puzzles.iter().zip(logits.chunks(CANDIDATES));
            each.map(|(puzzle, logits)| Reached::of(puzzle, logits)).collect::<Vec<_>>()
        });
        let reached: Vec<Reached> = reached.collect();
        let steps = reached.iter().zip(&reached[puzzles.len()..]);
        let (mut one_hot, mut moved) = (Array::zeros(&[steps.len() * CANDIDATES, LABELS]), vec![]);
        for (position, (from, to)) in steps.enumerate() {
            for made in from.moves_to(to) {
                let row = position * CANDIDATES + row_of(Shape::NINE, made.candidate);
                one_hot.data[row * LABELS + made.label] = 1.0;
                moved.push(row);
            }
        }
        // A row that weighs nothing, so that a window with no moves still gives every gradient.
        moved.extend(moved.is_empty().then_some(0));
        Self { one_hot: to_tensor(&one_hot, &logits[0].device()), moved: Some(moved) }
    }

    pub fn by_sums(module: &Module<Tensors<B>>) -> Self {
        let source = &to_device(&exact_gates(), &module.state.device());
        let (cells, logits) = (module.cells.clone(), module.logits.clone());
        let exact = Module { source, cells, logits, state: module.state.clone() };
        Self { one_hot: exact.labels().flatten(0, 2), moved: None }
    }
}

impl Rrn {
    /// The module's loss, added up over a window's steps.
    pub(super) fn misreading<B: Backend>(
        &self,
        module: &Module<Tensors<B>>,
        Labels { one_hot, moved }: Labels<B>,
    ) -> Tensor<B, 1> {
        let (positions, device) = (module.state.dims()[0], &module.state.device());
        let weight_of = |label| self.rare_weight.filter(|_| (1..RULES).contains(&label));
        let weights = (0..LABELS).map(|label| weight_of(label).unwrap_or(1.0)).collect();
        let weights: Tensor<B, 2> = to_tensor(&Array::new(&[1, LABELS], weights), device);
        if self.module == 0 {
            let counts = one_hot.reshape([positions, CANDIDATES, LABELS]).sum_dim(1);
            let used = counts.reshape([positions, LABELS]).clamp_max(1.0);
            let weights = (used.clone() * (weights - 1.0) + 1.0).narrow(1, 0, RULES);
            let signs = used.narrow(1, 0, RULES) * 2.0 - 1.0;
            let scores = averaged::scores(module.source, module.state.clone().flatten(0, 2));
            return (log_sigmoid(scores * signs) * weights).mean() * -(self.window as f32);
        }
        let rows = positions * CANDIDATES;
        let by_step = (one_hot * weights).reshape([self.window, rows * LABELS / self.window]);
        let totals = by_step.clone().sum_dim(1).clamp_min((positions / self.window) as f32);
        let wanted = (by_step / totals).reshape([rows, LABELS]);
        let (scores, wanted) = match moved {
            Some(moved) => {
                (module.scores(&moved), Picker::new(1, rows, &moved, device).pick(wanted))
            }
            None => (module.every_score().0, wanted),
        };
        -(log_softmax(scores.flatten(0, 2), 1) * wanted).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::filler::stacked;
    use crate::models::rrn::module_of;
    use burn::backend::Flex;
    use shared::engines::surest::Encoding;
    use shared::generate::{full_grid, minimal_puzzle};
    use shared::random::Rng;

    /// The beliefs are a network's that is often wrong, so some positions have no solution.
    #[test]
    fn the_sums_give_the_labels_of_the_rule_engine() {
        let (rng, device) = (&mut Rng::new(1), &Default::default());
        let puzzles: Vec<Grid> =
            (0..150).map(|_| minimal_puzzle(&full_grid(Shape::NINE, rng), rng)).collect();
        let logits = [150, 12].map(|rarity| {
            let mut draw = |_| {
                [0.0, 0.0, 0.0, 0.0, -20.0][rng.below(5)] + 9.0 * f32::from(rng.below(rarity) == 0)
            };
            let data = (0..puzzles.len() * CANDIDATES).map(&mut draw).collect();
            to_tensor::<Flex, 2>(&Array::new(&[puzzles.len() * 81, 9], data), device)
        });
        let cells =
            to_tensor(&stacked(puzzles.iter().map(|it| Encoding::OneHot.encode(it))), device);
        let none = Tensors::new();
        let module = module_of(&none, &cells, logits.each_ref(), &cells);
        let expected = Labels::by_rule_engine(&puzzles, &logits).one_hot;
        assert!(to_array(&Labels::by_sums(&module).one_hot) == to_array(&expected));
        let counts = to_array(&expected.sum_dim(0)).data;
        assert!(counts.iter().all(|&count| count > 10.0), "{counts:?}");
    }
}
