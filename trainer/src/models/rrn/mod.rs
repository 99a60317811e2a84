//! The recurrent relational network on the 81 cells, with its Rule-based Explaining Module.

mod rules;
mod step;

use super::filler::stacked;
use super::pool::{Pool, Stay};
use super::{Built, Entry, Model, Share, cross_entropy};
use crate::checkpoint::Metrics;
use crate::data::Set;
use crate::onnx::Graph;
use crate::settings::Settings;
use crate::weights::{Arrays, Parameter, Tensors, to_array, to_tensor};
use anyhow::{Result, ensure};
use burn::prelude::Tensor;
use burn::tensor::activation::{log_sigmoid, sigmoid};
use burn::tensor::backend::AutodiffBackend;
use rayon::prelude::*;
use serde::Deserialize;
use shared::neural::network::{CELLS, DIGITS};
use shared::neural::rrn::{ENGINE, RULES};
use shared::neural::surest::Encoding;
use shared::neural::{Array, Attempt, Frame, OnnxModel};

const ABOUT: &str = "\
One step of a recurrent relational network. Each of the 81 cells gets a message from each of its 20 \
peers, made by an MLP from both states and the houses that the two share; the messages are summed, and an MLP updates the state. The \
loss is taken at every step. Its inputs are `state` [81, width], zeros at first, and `cells` \
[81, 10], one-hot for a blank or a digit. Its outputs are `next_state`, `logits` [81, 9] and \
`rules` [1, 6].

`rules` is the Rule-based Explaining Module: an MLP from the cells' states to the chance of each of \
hidden single, naked single, pointing, claiming, naked pair and hidden pair. Its label at step t is \
the rules that the six-rule solver uses for its t-th digit. The network fills many cells at a step \
and in its own order, so that label says little about what the network did. The module's loss does \
not reach the network.

The paper leaves the update open; here it is residual, with an RMS norm. The `gpu` preset has the \
paper's size, within 0.2%, and its 32 steps of training. The `cpu` preset is far smaller, and trains on windows \
of 4 steps with the states carried between them.";

const PRESETS: &str = r#"
updates = 27000
batch = 12
shares = 1
muon_rate = 0.007
adam_rate = 0.004
checkpoint_every = 3000
generate = ["easy", "minimal"]
generated_puzzles = 50000
options = { width = 64, hidden = 64, message_layers = 0, window = 4, max_age = 32 }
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
    Entry::of(&ENGINE, ABOUT, PRESETS, build)
}

#[derive(Deserialize)]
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
}

fn build<B: AutodiffBackend>(settings: &Settings) -> Result<Built<B>> {
    let rrn: Rrn = settings.options()?;
    for (name, size) in [("width", rrn.width), ("hidden", rrn.hidden)] {
        ensure!((1..=1024).contains(&size), "`options.{name}` must be from 1 to 1024");
    }
    ensure!(rrn.message_layers <= 8, "`options.message_layers` must be at most 8");
    ensure!((1..=64).contains(&rrn.window), "`options.window` must be from 1 to 64");
    Ok(Box::new(rrn))
}

impl<B: AutodiffBackend> Model<B> for Rrn {
    fn parameters(&self) -> Vec<Parameter> {
        self.step_parameters()
    }

    fn loss(&self, weights: &Tensors<B>, share: &mut Share<B>) -> Tensor<B, 1> {
        let (pool, device) = (Pool::take(share, CELLS * self.width), share.device);
        let cells = pool.slots.iter().map(|slot| Encoding::OneHot.encode(&slot.example.puzzle));
        let context = step::Context::new(weights, to_tensor(&stacked(cells), device));
        let answers = pool.slots.iter().flat_map(|slot| slot.example.solution.values()).copied();
        let used: Vec<_> = (pool.slots.iter())
            .map(|slot| rules::used(&slot.example.puzzle, slot.age..slot.age + self.window))
            .collect();

        let mut state = Tensor::from_inner(pool.state.clone()).reshape([-1, self.width as i64]);
        let (mut loss, mut last_logits) = (Tensor::zeros([1], device), None);
        for index in 0..self.window {
            let (next, logits, scores) = self.step(weights, &context, state);
            let used = used.iter().flat_map(|steps| steps[index].map(f32::from)).collect();
            let used = to_tensor::<B, 2>(&Array::new(&[share.size, RULES], used), device);
            let misreading = -log_sigmoid(scores * (used * 2.0 - 1.0)).mean();
            loss = loss + cross_entropy(logits.clone(), answers.clone(), DIGITS) + misreading;
            (state, last_logits) = (next, Some(logits));
        }
        let logits = to_array(&last_logits.expect("a window has a step")).data;
        let state = state.inner().reshape([share.size as i64, -1]);
        pool.put_back(share, Stay { window: self.window, max_age: self.max_age }, state, &logits);
        loss / self.window as f32
    }

    fn export(&self, weights: &Arrays) -> Graph {
        self.export_step(weights)
    }

    fn reference(&self, weights: &Tensors<B>, inputs: &[Array]) -> Vec<Array> {
        let [state, cells] = [0, 1].map(|it| to_tensor(&inputs[it], &weights["gain"].device()));
        let (state, logits, scores) =
            self.step(weights, &step::Context::new(weights, cells), state);
        [state, logits, sigmoid(scores)].iter().map(to_array).collect()
    }

    fn evaluate(&self, name: &str, weights: &Arrays, set: &Set) -> Result<Metrics> {
        let model = OnnxModel::load(&self.export_step(weights).encode(name), name)?;
        let runs = set.examples().map(|example| {
            let (puzzle, steps, mut read) = (&example.puzzle, ENGINE.default_steps, Vec::new());
            let watcher: Option<&mut dyn FnMut(Frame)> = Some(&mut |it| read.push(it.rules));
            let grid =
                ENGINE.solve(&mut Attempt { puzzle, model: Some(&model), steps, watcher })?;
            let pairs: Vec<_> = rules::used(puzzle, 0..read.len()).into_iter().zip(read).collect();
            Ok((grid.solves(puzzle), pairs))
        });
        let (solved, pairs): (Vec<bool>, Vec<_>) = runs.collect::<Result<_>>()?;
        let mut metrics = rules::scores(&pairs.concat());
        let solved = solved.into_iter().filter(|&is_solved| is_solved).count();
        metrics.insert("solved".into(), solved as f64 / set.len() as f64);
        Ok(metrics)
    }
}
