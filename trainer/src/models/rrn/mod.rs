//! The recurrent relational network on the 81 cells, with its Rule-based Explaining Module.

mod averaged;
mod labels;
mod module;
mod plots;
mod scores;
mod step;
#[cfg(test)]
mod tests;

use super::filler::stacked;
use super::pool::{Pool, Stay};
use super::{Built, Entry, Model, Share, cross_entropy};
use crate::checkpoint::Metrics;
use crate::data::Set;
use crate::onnx::Graph;
use crate::settings::Settings;
use crate::weights::{Arrays, Parameter, Tensors, dense, map_values, to_array, to_tensor};
use anyhow::{Result, ensure};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::{log_sigmoid, log_softmax, sigmoid};
use burn::tensor::backend::AutodiffBackend;
use labels::{Move, Reached};
use module::Module;
use scores::Until;
use serde::Deserialize;
use shared::engines::network::{CANDIDATES, CELLS, DIGITS};
use shared::engines::rrn::{ENGINE, F1_KEY, RULES};
use shared::engines::surest::Encoding;
use shared::engines::wiring::row_of;
use shared::engines::{Array, OnnxModel};
use shared::grid::Shape;

const PRESETS: &str = r#"
updates = 27000
batch = 12
shares = 1
muon_rate = 0.007
adam_rate = 0.004
checkpoint_every = 3000
generate = ["easy", "minimal"]
generated_puzzles = 50000
options = { width = 64, hidden = 64, message_layers = 0, window = 4, max_age = 32, module = 32, rare_weight = 3.0, frozen = false }
[quick]
updates = 1200
generated_puzzles = 2000
[gpu]
updates = 200000
batch = 128
muon_rate = 0.002
adam_rate = 0.0005
checkpoint_every = 5000
generate = ["minimal", "hard"]
options = { width = 144, hidden = 200, message_layers = 6, window = 32, max_age = 32 }
"#;

pub fn entry<B: AutodiffBackend>() -> Entry<B> {
    Entry::of(&ENGINE, include_str!("about.md"), PRESETS, build)
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
struct Rrn {
    /// The numbers in a cell's state.
    width: usize,
    /// The width of the MLPs' hidden layers.
    hidden: usize,
    /// The message MLP's hidden layers, after its first.
    message_layers: usize,
    window: usize,
    max_age: usize,
    /// The width of the explaining module's MLP, or 0 for the module that averages the cells.
    #[serde(default)]
    module: usize,
    /// What a rule other than the hidden single weighs in the module's loss; 1 if it is left out.
    rare_weight: Option<f32>,
    /// Trains the module alone.
    #[serde(default)]
    frozen: bool,
}

fn build<B: AutodiffBackend>(settings: &Settings) -> Result<Built<B>> {
    let rrn: Rrn = settings.options()?;
    for (name, size) in [("width", rrn.width), ("hidden", rrn.hidden)] {
        ensure!((1..=1024).contains(&size), "`options.{name}` must be from 1 to 1024");
    }
    ensure!(rrn.message_layers <= 8, "`options.message_layers` must be at most 8");
    ensure!((1..=64).contains(&rrn.window), "`options.window` must be from 1 to 64");
    ensure!(rrn.module <= 1024, "`options.module` must be at most 1024");
    let is_sane = |weight: f32| (1.0..=1000.0).contains(&weight);
    ensure!(rrn.rare_weight.is_none_or(is_sane), "`options.rare_weight` must be from 1 to 1000");
    Ok(Box::new(rrn))
}

/// From matrices with a row for each cell of each position.
fn module_of<'a, B: Backend>(
    weights: &'a Tensors<B>,
    cells: &Tensor<B, 2>,
    logits: [&Tensor<B, 2>; 2],
    state: &Tensor<B, 2>,
) -> Module<'a, Tensors<B>> {
    let block = |x: &Tensor<B, 2>| x.clone().reshape([x.dims()[0] / CELLS, 1, CELLS, x.dims()[1]]);
    Module { source: weights, cells: block(cells), logits: logits.map(block), state: block(state) }
}

impl Rrn {
    fn weight_of(&self, label: usize) -> f32 {
        self.rare_weight.filter(|_| (1..RULES).contains(&label)).unwrap_or(1.0)
    }

    /// The module's loss at one step, given each position's moves.
    fn misreading<B: Backend>(
        &self,
        module: &Module<Tensors<B>>,
        moves: &[Vec<Move>],
    ) -> Tensor<B, 1> {
        let device = &module.state.device();
        if self.module == 0 {
            let used = || moves.iter().flat_map(|it| labels::used(it).into_iter().enumerate());
            let sheet = |data| to_tensor::<B, 2>(&Array::new(&[moves.len(), RULES], data), device);
            let signs = used().map(|(_, is_used)| if is_used { 1.0 } else { -1.0 }).collect();
            let weights =
                used().map(|(it, is_used)| if is_used { self.weight_of(it) } else { 1.0 });
            let scores = averaged::scores(module.source, module.state.clone().flatten(0, 2));
            return -(log_sigmoid(scores * sheet(signs)) * sheet(weights.collect())).mean();
        }
        // A row that weighs nothing, so that a step with no moves still gives every gradient.
        let (mut rows, mut wanted) = (vec![0], vec![0.0; RULES + 1]);
        for (position, moves) in moves.iter().enumerate() {
            for &Move { candidate, label } in moves {
                rows.push(position * CANDIDATES + row_of(Shape::NINE, candidate));
                wanted.extend((0..=RULES).map(|it| f32::from(it == label) * self.weight_of(label)));
            }
        }
        let total = wanted.iter().sum::<f32>().max(moves.len() as f32);
        let wanted = to_tensor::<B, 2>(&Array::new(&[rows.len(), RULES + 1], wanted), device);
        (log_softmax(module.scores(&rows).flatten(0, 2), 1) * wanted).sum() / -total
    }

    fn runner(&self, weights: &Arrays) -> Result<OnnxModel> {
        Ok(OnnxModel::load(&self.export_step(weights).encode(ENGINE.name), ENGINE.name)?)
    }
}

impl<B: AutodiffBackend> Model<B> for Rrn {
    fn parameters(&self) -> Vec<Parameter> {
        self.step_parameters()
    }

    fn loss(&self, weights: &Tensors<B>, share: &mut Share<B>) -> Tensor<B, 1> {
        let (pool, device) = (Pool::take(share, |_| CELLS * self.width), share.device);
        let cells = pool.slots.iter().map(|slot| Encoding::OneHot.encode(&slot.example.puzzle));
        let cells = to_tensor(&stacked(cells), device);
        let network = &if self.frozen {
            map_values(weights, |weight| Tensor::from_inner(weight.clone().inner()))
        } else {
            weights.clone()
        };
        let context = step::Context::new(network, cells.clone());
        let answers = pool.slots.iter().flat_map(|slot| slot.example.solution.values()).copied();
        let reached = |logits: &[f32]| -> Vec<Reached> {
            let each = pool.slots.iter().zip(logits.chunks(CANDIDATES));
            each.map(|(slot, logits)| Reached::of(&slot.example.puzzle, logits)).collect()
        };

        let mut state = Tensor::from_inner(pool.state.clone()).reshape([-1, self.width as i64]);
        let mut before = dense(weights, "readout", state.clone()).detach();
        let (mut loss, mut logits) = (Tensor::zeros([1], device), to_array(&before).data);
        let mut from = reached(&logits);
        for _ in 0..self.window {
            let (next, scores) = self.step(network, &context, state);
            let after = scores.clone().detach();
            logits = to_array(&after).data;
            let to = reached(&logits);
            let moves: Vec<_> = from.iter().zip(&to).map(|(from, to)| from.moves_to(to)).collect();
            let module = module_of(weights, &cells, [&before, &after], &next);
            loss = loss + cross_entropy(scores, answers.clone(), DIGITS);
            loss = loss + self.misreading(&module, &moves);
            (state, before, from) = (next, after, to);
        }
        let state = state.inner().reshape([share.size as i64, -1]);
        pool.put_back(share, Stay { window: self.window, max_age: self.max_age }, state, &logits);
        loss / self.window as f32
    }

    fn export(&self, weights: &Arrays) -> Graph {
        self.export_step(weights)
    }

    fn reference(&self, weights: &Tensors<B>, inputs: &[Array]) -> Vec<Array> {
        let [state, cells] = [0, 1].map(|it| to_tensor(&inputs[it], &weights["gain"].device()));
        let before = dense(weights, "readout", state.clone());
        let (state, after) = self.step(weights, &step::Context::new(weights, cells.clone()), state);
        let rules = if self.module == 0 {
            sigmoid(averaged::scores(weights, state.clone()))
        } else {
            module_of(weights, &cells, [&before, &after], &state).rules().flatten(0, 2)
        };
        [state, after, rules].iter().map(to_array).collect()
    }

    fn evaluate(&self, _name: &str, weights: &Arrays, set: &Set) -> Result<Metrics> {
        Ok(scores::scores(&scores::judge(&self.runner(weights)?, set, Until::Solved)?))
    }

    fn plots(&self, weights: &Arrays, set: &Set) -> Result<Vec<(&'static str, String)>> {
        plots::plots(&set.name, &scores::judge(&self.runner(weights)?, set, Until::BudgetSpent)?)
    }

    fn note(&self, validation: &Metrics) -> Option<(&'static str, String)> {
        Some((F1_KEY, scores::validated(validation).map(|f1| f1.to_string()).join(",")))
    }

    fn earlier_layout(&self) -> Option<Built<B>> {
        Some(Box::new(Self { module: 0, ..self.clone() }))
    }
}
