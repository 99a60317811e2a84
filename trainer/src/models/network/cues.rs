//! What each puzzle of the pool is told in one window, beside its givens.

use super::Network;
use crate::data::Example;
use crate::models::Share;
use crate::models::pool::{Pool, Slot};
use crate::weights::{to_array, to_tensor};
use burn::tensor::backend::AutodiffBackend;
use shared::engines::Array;
use shared::engines::network::draw_noise;

pub struct Cued {
    pub example: Example,
    /// Whether the cue leans towards the solution, rather than the network's own belief.
    pub is_taught: bool,
    /// For each step of the window.
    pub noise: Vec<Array>,
}

pub fn draw<B: AutodiffBackend>(
    network: &Network,
    pool: &Pool<B>,
    share: &mut Share<B>,
) -> Vec<Cued> {
    let before = share.memory.remove("taught").map(|taught| to_array(&taught));
    let before = before.unwrap_or_else(|| Array::zeros(&[share.size, 1]));
    let rng = &mut share.rng;
    let cue = |(slot, was_taught): (&Slot, f32)| {
        let redraws = slot.age == 0 || rng.unit() < network.switch;
        let is_taught = if redraws { rng.unit() < network.taught } else { was_taught == 1.0 };
        let noise = (0..network.window).map(|_| draw_noise(rng)).collect();
        Cued { example: slot.example, is_taught, noise }
    };
    let cued: Vec<Cued> = pool.slots.iter().zip(before.data).map(cue).collect();
    let taught = Array::new(&before.shape, cued.iter().map(|it| it.is_taught.into()).collect());
    share.memory.insert("taught".into(), to_tensor(&taught, share.device));
    cued
}
