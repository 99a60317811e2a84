//! The puzzles in progress, for a recurrent model.
//!
//! Each update runs a short window of steps and hands the states on with their gradients cut, so
//! memory is that of one window, and the network still learns to go on for hundreds of steps.
//! Each size of grid has a pool of its own, and an update draws one of them.

use super::Share;
use crate::data::{Example, Place};
use crate::weights::{to_array, to_tensor};
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use shared::engines::Array;
use shared::engines::network::decode;
use shared::engines::wiring::candidate_count;
use shared::grid::Shape;
use shared::puzzle::SharedRules;

/// A solved puzzle sometimes stays, so that the network learns to hold a solution.
const CHANCE_TO_LEAVE_WHEN_SOLVED: f32 = 0.5;

pub struct Slot {
    place: Place,
    /// The steps that it has had.
    pub age: usize,
    pub example: Example,
    pub rules: SharedRules,
}

pub struct Pool<B: AutodiffBackend> {
    pub shape: Shape,
    pub slots: Vec<Slot>,
    /// A row for each slot, of zeros for a new puzzle.
    pub state: Tensor<B::InnerBackend, 2>,
}

/// The steps in one update, and the steps after which an unsolved puzzle leaves.
#[derive(Clone, Copy)]
pub struct Stay {
    pub window: usize,
    pub max_age: usize,
}

/// The name under which a share remembers something of one size's pool.
pub fn key(name: &str, shape: Shape) -> String {
    if shape == Shape::NINE { name.into() } else { format!("{name} {shape}") }
}

impl<B: AutodiffBackend> Pool<B> {
    /// Fills the places that the last update emptied.
    pub fn take(share: &mut Share<B>, state_length: impl Fn(Shape) -> usize) -> Self {
        let shape = share.data.draw_shape(&mut share.rng);
        let size = share.size_at(shape);
        let kept = share.memory.remove(&key("slots", shape)).map(|slots| to_array(&slots));
        let kept = kept.unwrap_or_else(|| Array::zeros(&[size, 3]));
        let (data, rng) = (share.data, &mut share.rng);
        let slot = |row: &[f32; 3]| {
            let [set, row, age] = row.map(|number| number as usize);
            let place = if age == 0 { data.draw_place_of(shape, rng) } else { [set, row] };
            let rules = data.training[place[0]].puzzle(place[1]).rules().clone();
            Slot { place, age, example: data.at(place), rules }
        };
        let slots = kept.data.as_chunks().0.iter().map(slot).collect();
        let blank = || Tensor::zeros([size, state_length(shape)], share.device);
        let state = share.memory.remove(&key("state", shape)).unwrap_or_else(blank);
        Self { shape, slots, state }
    }

    /// Keeps the puzzles that are neither solved nor too old.
    pub fn put_back(
        self,
        share: &mut Share<B>,
        stay: Stay,
        state: Tensor<B::InnerBackend, 2>,
        logits: &[f32],
    ) {
        let (mut rows, mut stays) = (Vec::new(), Vec::new());
        for (slot, logits) in self.slots.iter().zip(logits.chunks(candidate_count(self.shape))) {
            let is_solved = decode(&slot.example.puzzle, logits) == slot.example.solution;
            let age = slot.age + stay.window;
            let leaves = age >= stay.max_age
                || (is_solved && share.rng.unit() < CHANCE_TO_LEAVE_WHEN_SOLVED);
            let row = [slot.place[0], slot.place[1], if leaves { 0 } else { age }];
            rows.extend(row.map(|number| number as f32));
            stays.push(f32::from(!leaves));
        }
        let stays = to_tensor(&Array::new(&[self.slots.len(), 1], stays), share.device);
        let slots = to_tensor(&Array::new(&[self.slots.len(), 3], rows), share.device);
        share
            .memory
            .extend([(key("state", self.shape), state * stays), (key("slots", self.shape), slots)]);
    }
}
