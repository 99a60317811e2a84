//! The puzzles in progress.
//!
//! Each update runs a short window of steps and hands the states on with their gradients cut, so
//! memory is that of one window, and the network still learns to go on for hundreds of steps.

use super::Network;
use crate::data::{Example, Place};
use crate::models::Share;
use crate::weights::{to_array, to_tensor};
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use shared::neural::Array;
use shared::neural::network::{CANDIDATES, decode, draw_noise};

/// A solved puzzle sometimes stays, so that the network learns to hold a solution.
const CHANCE_TO_LEAVE_WHEN_SOLVED: f32 = 0.5;

pub struct Slot {
    place: Place,
    age: usize,
    pub example: Example,
    /// Whether the cue leans towards the solution, rather than the network's own belief.
    pub is_taught: bool,
    /// For each step of the window.
    pub noise: Vec<Array>,
}

pub struct Pool<B: AutodiffBackend> {
    pub slots: Vec<Slot>,
    /// `[slots, CANDIDATES * width]`.
    pub state: Tensor<B::InnerBackend, 2>,
}

impl<B: AutodiffBackend> Pool<B> {
    /// Fills the places that the last update emptied.
    pub fn take(network: &Network, share: &mut Share<B>) -> Self {
        let kept = share.memory.remove("slots").map(|slots| to_array(&slots));
        let kept = kept.unwrap_or_else(|| Array::zeros(&[share.size, 4]));
        let (data, rng) = (share.data, &mut share.rng);
        let slot = |row: &[f32; 4]| {
            let [set, row, age, taught] = row.map(|number| number as usize);
            let place = if age == 0 { data.draw_place(rng) } else { [set, row] };
            let redraws = age == 0 || rng.unit() < network.switch;
            let is_taught = if redraws { rng.unit() < network.taught } else { taught == 1 };
            let noise = (0..network.window).map(|_| draw_noise(rng)).collect();
            Slot { place, age, example: data.at(place), is_taught, noise }
        };
        let slots = kept.data.as_chunks().0.iter().map(slot).collect();
        let blank = || Tensor::zeros([share.size, CANDIDATES * network.width], share.device);
        Self { slots, state: share.memory.remove("state").unwrap_or_else(blank) }
    }

    /// Keeps the puzzles that are neither solved nor too old.
    pub fn put_back(
        self,
        network: &Network,
        share: &mut Share<B>,
        state: Tensor<B::InnerBackend, 2>,
        logits: &[f32],
    ) {
        let (mut rows, mut stays) = (Vec::new(), Vec::new());
        for (slot, logits) in self.slots.iter().zip(logits.chunks(CANDIDATES)) {
            let is_solved = decode(&slot.example.puzzle, logits) == slot.example.solution;
            let age = slot.age + network.window;
            let leaves = age >= network.max_age
                || (is_solved && share.rng.unit() < CHANCE_TO_LEAVE_WHEN_SOLVED);
            let row =
                [slot.place[0], slot.place[1], if leaves { 0 } else { age }, slot.is_taught.into()];
            rows.extend(row.map(|number| number as f32));
            stays.push(f32::from(!leaves));
        }
        let stays = to_tensor(&Array::new(&[share.size, 1], stays), share.device);
        share.memory.insert("state".into(), state * stays);
        share
            .memory
            .insert("slots".into(), to_tensor(&Array::new(&[share.size, 4], rows), share.device));
    }
}
