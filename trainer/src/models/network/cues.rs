//! What each puzzle of the pool is told in one window, beside its givens.
//!
//! Trained on the loss alone, the network hedges between the ways that a hard puzzle might go, and
//! stalls. So now and then a cell that it is torn about gets a *jolt* towards one digit. In some
//! rounds that is the solution's digit, which teaches the network to follow a jolt. In the others it
//! is drawn from the network's own beliefs, as in use, which teaches it to drop one that fails.

use super::Network;
use crate::data::Example;
use crate::models::Share;
use crate::models::pool::{Pool, Slot, key};
use crate::weights::{to_array, to_tensor};
use burn::tensor::backend::AutodiffBackend;
use shared::engines::network::cues::{
    CALM_STEPS, JOLT, Kind, draw_index, draw_noise, draw_torn_cell,
};
use shared::engines::wiring::candidate_count;
use shared::engines::{Array, network, softmax};

/// The chance that a window with no jolt is followed by another.
const CHANCE_TO_REST: f32 = 0.5;

pub struct Cued {
    pub example: Example,
    pub wires: [Array; 3],
    /// Whether the cues follow the solution, rather than the network's own belief.
    pub is_taught: bool,
    /// For each step of the window.
    pub cues: Vec<Array>,
}

pub fn draw<B: AutodiffBackend>(
    network: &Network,
    pool: &Pool<B>,
    share: &mut Share<B>,
) -> Vec<Cued> {
    let (size, candidates) = (pool.slots.len(), candidate_count(pool.shape));
    let [taught, jolts] = [("taught", 1), ("jolts", candidates)].map(|(name, width)| {
        let kept = share.memory.remove(&key(name, pool.shape));
        kept.map_or_else(|| Array::zeros(&[size, width]), |kept| to_array(&kept))
    });
    let rng = &mut share.rng;
    let cue = |((slot, was_taught), jolts): ((&Slot, f32), &[f32])| {
        let redraws = slot.age == 0 || rng.unit() < network.switch;
        let is_taught = if redraws { rng.unit() < network.taught } else { was_taught == 1.0 };
        let draw = |_| match network.cues() {
            Kind::Noise => draw_noise(pool.shape, rng),
            _ if redraws => Array::zeros(&[candidates, 1]),
            _ => Array::new(&[candidates, 1], jolts.into()),
        };
        let cues = (0..network.window).map(draw).collect();
        Cued { example: slot.example, wires: network::wires(&slot.rules), is_taught, cues }
    };
    let slots = pool.slots.iter().zip(taught.data).zip(jolts.data.chunks(candidates));
    let cued: Vec<Cued> = slots.map(cue).collect();
    let taught = Array::new(&[size, 1], cued.iter().map(|it| it.is_taught.into()).collect());
    share.memory.insert(key("taught", pool.shape), to_tensor(&taught, share.device));
    cued
}

/// Adds a jolt to each puzzle's, for its next window.
pub fn move_on<B: AutodiffBackend>(
    network: &Network,
    pool: &Pool<B>,
    cued: &[Cued],
    logits: &[f32],
    share: &mut Share<B>,
) {
    if network.cues() != Kind::Jolts {
        return;
    }
    let (side, candidates, rng) = (pool.shape.side(), candidate_count(pool.shape), &mut share.rng);
    let with_one_more = |((slot, place), logits): ((&Cued, &Slot), &[f32])| {
        let (mut jolts, mut beliefs) = (slot.cues[0].data.clone(), logits.to_vec());
        let is_due = place.age + network.window >= CALM_STEPS;
        if is_due && (jolts.contains(&JOLT) || rng.unit() >= CHANCE_TO_REST) {
            beliefs.chunks_mut(side).for_each(softmax);
            let cell = draw_torn_cell(&beliefs, &jolts, side, rng);
            let digit = match slot.is_taught {
                true => usize::from(slot.example.solution.values()[cell]) - 1,
                false => draw_index(&beliefs[cell * side..][..side], rng),
            };
            jolts[cell * side + digit] = JOLT;
        }
        jolts
    };
    let slots = cued.iter().zip(&pool.slots).zip(logits.chunks(candidates));
    let jolts = slots.flat_map(with_one_more).collect();
    let jolts = Array::new(&[cued.len(), candidates], jolts);
    share.memory.insert(key("jolts", pool.shape), to_tensor(&jolts, share.device));
}
