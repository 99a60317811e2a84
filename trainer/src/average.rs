//! A running average of the weights, which is steadier than the weights themselves.
//!
//! The average is the model, so a checkpoint has it as its weights. Those that the optimiser moves
//! are kept among the moments.

use crate::weights::Tensors;
use burn::prelude::Backend;

const LIVE: &str = "live.";

pub struct Average<B: Backend> {
    decay: f32,
    weights: Tensors<B>,
}

impl<B: Backend> Average<B> {
    /// Takes a checkpoint's weights and moments, and leaves the live weights in `weights`.
    pub fn resume(decay: f32, weights: &mut Tensors<B>, moments: &mut Tensors<B>) -> Self {
        let average = Self { decay, weights: weights.clone() };
        for (name, weight) in weights {
            if let Some(live) = moments.remove(&format!("{LIVE}{name}")) {
                *weight = live;
            }
        }
        average
    }

    /// Early on it forgets faster, so that the first weights do not linger.
    pub fn add(&mut self, update: usize, live: &Tensors<B>) {
        let decay = self.decay.min(update as f32 / (update + 10) as f32);
        for (name, average) in &mut self.weights {
            *average = average.clone() * decay + live[name].clone() * (1.0 - decay);
        }
    }

    /// Undoes `resume`.
    pub fn put_away(self, weights: &mut Tensors<B>, moments: &mut Tensors<B>) {
        let live = std::mem::replace(weights, self.weights);
        moments.extend(live.into_iter().map(|(name, weight)| (format!("{LIVE}{name}"), weight)));
    }
}
