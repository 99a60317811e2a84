//! The flagship: a recurrent relational network on the 729 candidates.
//!
//! Trained on the loss alone, it hedges between the ways that a hard puzzle might go, and stalls.
//! So each candidate also gets a *cue*: noise that leans towards the network's own belief. For part
//! of the training it leans towards the solution instead. That teaches the network to follow cues,
//! and so to commit to a hunch; the rest of the training teaches it to drop one that fails.
//!
//! Its step is written three times: with burn's tensors (`step`), which defines it; as ONNX
//! (`export`); and fused by hand for the CPU (`fused`). Tests hold the last two to the first.

mod cues;
mod export;
mod fused;
mod step;

use super::pool::{Pool, Stay};
use super::{Entry, Gradients, Model, Share, differentiate};
use crate::checkpoint::Metrics;
use crate::data::Set;
use crate::device::Cpu;
use crate::onnx::Graph;
use crate::settings::{Preset, Settings};
use crate::weights::{
    Arrays, Parameter, Tensors, initial, to_array, to_device, to_host, to_tensor,
};
use anyhow::{Result, ensure};
use burn::backend::flex::FlexDevice;
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use fused::{Fused, LANE, Vectors};
use rayon::prelude::*;
use serde::Deserialize;
use shared::engines::network::{self, CANDIDATES, GIVEN_KINDS};
use shared::engines::{self, Array, Attempt, OnnxModel};
use std::any::TypeId;

const PRESETS: &str = r#"
updates = 100000
batch = 24
muon_rate = 0.006
cooldown = 0.6
checkpoint_every = 5000
generate = ["minimal", "hard"]
[options]
width = 32
hidden = 64
window = 4
max_age = 96
cue = 0.5
taught = 0.5
switch = 0.15
fused = true
validation_steps = 256
[quick]
updates = 4000
batch = 8
checkpoint_every = 2000
generated_puzzles = 2000
options = { hidden = 32, validation_steps = 64 }
[gpu]
updates = 100000
batch = 512
shares = 1
generated_puzzles = 100000
"#;

pub const SHIPPED: &[u8] = include_bytes!("../../../models/network.onnx");

/// What a candidate is told at each step: its givens, its belief, and its cue.
const FEATURES: usize = GIVEN_KINDS + 2;
const BELIEF_FEATURE: usize = GIVEN_KINDS;
/// The groups whose summed messages pass through a small MLP. Rows and columns share `line`.
const GROUPS: [&str; 4] = ["line", "box", "cell", "grid"];
/// Each sum is scaled down, to keep it near the size of one message.
const SEGMENT_SCALE: f32 = 0.5;
const HOUSE_SCALE: f32 = 2.0 / 3.0;
const CELL_SCALE: f32 = 1.0 / 3.0;
const GRID_SCALE: f32 = 1.0 / 81.0;
const BELIEF_SCALE: f32 = 3.0;
const LOGIT_SCALE: f32 = 2.0;
const NORM_EPSILON: f32 = 1e-6;

pub fn entry<B: AutodiffBackend>() -> Entry<B> {
    Entry::of(&network::ENGINE, include_str!("about.md"), PRESETS, build)
}

fn build<B: AutodiffBackend>(settings: &Settings) -> Result<super::Built<B>> {
    let network: Network = settings.options()?;
    for (name, size) in [("width", network.width), ("hidden", network.hidden)] {
        let fits = (LANE..=1024).contains(&size) && size.is_multiple_of(LANE);
        ensure!(fits, "`options.{name}` must be a multiple of {LANE}, up to 1024, not {size}");
    }
    ensure!((1..=64).contains(&network.window), "`options.window` must be from 1 to 64");
    for (name, share) in [("taught", network.taught), ("switch", network.switch)] {
        ensure!((0.0..=1.0).contains(&share), "`options.{name}` must be from 0 to 1");
    }
    ensure!(network.cue.is_finite(), "`options.cue` must be a number");
    Ok(Box::new(network))
}

/// The ONNX file of a network of this width as it is before any training.
pub fn untrained(width: usize) -> Vec<u8> {
    let network = Network { width, hidden: 2 * width, ..Network::preset() };
    let weights = initial(&Model::<Cpu>::parameters(&network), 1);
    export::graph(&weights, network.cue).encode(network::ENGINE.name)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Network {
    /// The numbers in a candidate's state.
    width: usize,
    /// The hidden layer of each group's MLP.
    hidden: usize,
    /// The steps in one update.
    window: usize,
    /// The steps after which an unsolved puzzle leaves the pool.
    max_age: usize,
    /// How far the cue leans, in standard deviations of its noise.
    cue: f32,
    /// The chance that the cue leans towards the solution. It never does outside training.
    taught: f32,
    /// The chance, at each update, that this is drawn again.
    switch: f32,
    /// Whether the CPU may use the fused step.
    fused: bool,
    validation_steps: usize,
}

impl Network {
    fn preset() -> Self {
        let settings = Settings::from_layers(entry::<Cpu>().preset(Preset::Cpu));
        settings.and_then(|settings| settings.options()).expect("a test reads every preset")
    }

    fn stay(&self) -> Stay {
        Stay { window: self.window, max_age: self.max_age }
    }

    fn fuse(&self, weights: &Arrays) -> Option<Fused> {
        Vectors::detect()
            .filter(|_| self.fused)
            .map(|vectors| Fused::new(vectors, weights, self.cue))
    }
}

impl<B: AutodiffBackend> Model<B> for Network {
    fn parameters(&self) -> Vec<Parameter> {
        let Self { width, hidden, .. } = *self;
        let spread = (width as f32).powf(-0.5);
        let mut parameters = vec![
            Parameter::random("send_features", [FEATURES, width], spread),
            Parameter::random("own_features", [FEATURES, width], 2.0 * spread),
            Parameter::random("readout", [1, width], spread),
            Parameter::row("gain", width, 1.0),
        ];
        parameters.extend(
            ["send", "own", "segment", "up"].map(|name| Parameter::matrix(name, width, width)),
        );
        for group in GROUPS {
            parameters.push(Parameter::matrix(format!("{group}_in"), width, hidden));
            parameters.push(Parameter::row(format!("{group}_bias"), hidden, 0.0));
            parameters.push(Parameter::matrix(format!("{group}_out"), hidden, width));
        }
        parameters
    }

    fn loss(&self, weights: &Tensors<B>, share: &mut Share<B>) -> Tensor<B, 1> {
        let pool = Pool::take(share, CANDIDATES * self.width);
        let (cued, state) = (cues::draw(self, &pool, share), pool.state.clone());
        let (loss, state, logits) =
            step::window(weights, &cued, Tensor::from_inner(state), self.cue);
        pool.put_back(share, self.stay(), state.inner(), &to_array(&logits).data);
        loss
    }

    fn gradients(&self, weights: &Tensors<B::InnerBackend>, share: &mut Share<B>) -> Gradients<B> {
        let on_cpu = TypeId::of::<B::Device>() == TypeId::of::<FlexDevice>();
        let Some(fused) = on_cpu.then(|| self.fuse(&to_host(weights))).flatten() else {
            return differentiate(weights, |weights| self.loss(weights, share));
        };
        let (pool, device) = (Pool::take(share, CANDIDATES * self.width), share.device);
        let done = fused.window(&cues::draw(self, &pool, share), &to_array(&pool.state));
        pool.put_back(share, self.stay(), to_tensor(&done.state, device), &done.logits);
        let loss = Tensor::from_floats([done.loss], device);
        Gradients { loss, by_name: to_device(&done.gradients, device) }
    }

    fn export(&self, weights: &Arrays) -> Graph {
        export::graph(weights, self.cue)
    }

    fn reference(&self, weights: &Tensors<B>, inputs: &[Array]) -> Vec<Array> {
        step::reference(weights, inputs, self.cue)
    }

    fn evaluate(&self, name: &str, weights: &Arrays, set: &Set) -> Result<Metrics> {
        let model: Box<dyn engines::Model> = match self.fuse(weights) {
            Some(fused) => Box::new(fused),
            None => {
                Box::new(OnnxModel::load(&export::graph(weights, self.cue).encode(name), name)?)
            }
        };
        let steps = self.validation_steps;
        let steps_taken = set.examples().map(|example| {
            let puzzle = &example.puzzle;
            let run = network::run(&mut Attempt::new(puzzle, Some(&*model), steps))?;
            Ok(shared::engines::solves(&run.grid, puzzle).then_some(run.steps))
        });
        let steps_taken: Vec<Option<usize>> = steps_taken.collect::<Result<_>>()?;
        let marks = [16, 32, 64, 256, 1024].into_iter().filter(|&mark| mark < steps).chain([steps]);
        let solved_within = |mark: usize| {
            let solved = steps_taken.iter().flatten().filter(|&&taken| taken <= mark).count();
            (format!("solved in {mark:4} steps"), solved as f64 / set.len() as f64)
        };
        Ok(marks.map(solved_within).collect())
    }
}

#[cfg(test)]
mod tests;
