//! The puzzles in progress, for a recurrent model.
//!
//! Each update runs a short window of steps and hands the states on with their gradients cut, so
//! memory is that of one window, and the network still learns to go on for hundreds of steps.
//! Each size of grid has a pool of its own, and an update draws one of them.
//!
//! Only the device knows which puzzles have left. So the host offers a newcomer for every slot, and
//! the device takes those that it has room for.

use super::Share;
use crate::data::{Example, Place};
use crate::device::{is_cpu, noise};
use crate::weights::{to_array, to_tensor};
use burn::prelude::{Backend, Tensor};
use burn::tensor::backend::AutodiffBackend;
use shared::engines::Array;
use shared::grid::{Grid, Shape};

/// A solved puzzle sometimes stays, so that the network learns to hold a solution.
const CHANCE_TO_LEAVE_WHEN_SOLVED: f32 = 0.5;
/// More than any two logits differ by.
const FAR_BELOW: f32 = 1e6;

/// A row for each slot.
pub type Rows<B> = Tensor<<B as AutodiffBackend>::InnerBackend, 2>;

pub struct Pool<B: AutodiffBackend> {
    pub shape: Shape,
    /// Zeros for a new puzzle.
    pub state: Rows<B>,
    /// The steps that each has had.
    pub ages: Rows<B>,
    /// 1 for each candidate that is in the solution.
    pub answers: Rows<B>,
    /// 1 for each cell that is not given.
    blanks: Rows<B>,
    pub seating: Seating<B>,
}

/// Which puzzle each slot has.
pub struct Seating<B: AutodiffBackend> {
    shape: Shape,
    /// Each puzzle's set and row.
    places: Rows<B>,
    /// 1 where a newcomer was taken.
    pub is_new: Rows<B>,
    newcomers: Vec<Place>,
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

pub fn one_hot(grid: &Grid) -> Vec<f32> {
    let side = grid.shape().side() as u8;
    let cell = |&value: &u8| (1..=side).map(move |digit| f32::from(digit == value));
    grid.values().iter().flat_map(cell).collect()
}

/// `new` where `is_new` is 1, and `old` where it is 0.
pub fn renewed<B: Backend, const D: usize>(
    old: Tensor<B, D>,
    new: Tensor<B, D>,
    is_new: &Tensor<B, D>,
) -> Tensor<B, D> {
    old * (1f32 - is_new.clone()) + new * is_new.clone()
}

impl<B: AutodiffBackend> Pool<B> {
    /// Fills the places that the last update emptied.
    pub fn take(share: &mut Share<B>, state_length: impl Fn(Shape) -> usize) -> Self {
        let (data, shape) = (share.data, share.data.draw_shape(&mut share.rng));
        let size = share.size_at(shape);
        let slots = share.recall(&key("slots", shape), [size, 3]);
        let (places, ages) = (slots.clone().narrow(1, 0, 2), slots.narrow(1, 2, 1));
        let is_new = ages.clone().equal_elem(0.0).float();
        let newcomers: Vec<Place> =
            (0..size).map(|_| data.draw_place_of(shape, &mut share.rng)).collect();
        let offered = newcomers.as_flattened().iter().map(|&number| number as f32).collect();
        let offered = to_tensor(&Array::new(&[size, 2], offered), share.device);
        let places = renewed(places, offered, &is_new);
        let seating = Seating { shape, places, is_new, newcomers };
        let [answers, blanks] = seating.describe(share, "solution", |place| {
            let Example { puzzle, solution } = data.at(place);
            [one_hot(&solution), puzzle.values().iter().map(|&it| f32::from(it == 0)).collect()]
        });
        let state = share.recall(&key("state", shape), [size, state_length(shape)]);
        Self { shape, state, ages, answers, blanks, seating }
    }

    pub fn size(&self) -> usize {
        self.seating.newcomers.len()
    }

    /// Keeps the puzzles that are neither solved nor too old. `logits` has a row for each cell.
    pub fn put_back(self, share: &mut Share<B>, stay: Stay, state: Rows<B>, logits: Rows<B>) {
        let (size, answers) = (self.size(), self.answers.reshape(logits.dims()));
        let right = (logits.clone() * answers.clone()).sum_dim(1);
        let best_rival = (logits - answers * FAR_BELOW).max_dim(1);
        let wrong =
            best_rival.greater_equal(right).float().reshape(self.blanks.dims()) * self.blanks;
        let goes: Rows<B> =
            noise::happens(CHANCE_TO_LEAVE_WHEN_SOLVED, [size, 1], &mut share.rng, share.device);
        let is_done = wrong.sum_dim(1).equal_elem(0.0).float() * goes;
        let ages = self.ages + stay.window as f32;
        let stays = ages.clone().lower_elem(stay.max_age as f32).float() * (1f32 - is_done);
        let slots = Tensor::cat(vec![self.seating.places, ages * stays.clone()], 1);
        let kept = [("state", state * stays), ("slots", slots)];
        share.memory.kept.extend(kept.map(|(name, rows)| (key(name, self.shape), rows)));
    }
}

impl<B: AutodiffBackend> Seating<B> {
    /// Waits for the device.
    pub fn places(&self) -> Vec<Place> {
        let places = to_array(&self.places).data;
        places.as_chunks().0.iter().map(|place| place.map(|number| number as usize)).collect()
    }

    /// What `of` says about each slot's puzzle. Shorter rows end in zeros.
    pub fn describe<const N: usize>(
        &self,
        share: &mut Share<B>,
        name: &str,
        of: impl Fn(Place) -> [Vec<f32>; N],
    ) -> [Rows<B>; N] {
        let keys: [String; N] = std::array::from_fn(|it| key(&format!("{name}{it}"), self.shape));
        let derived = &mut share.memory.derived;
        let is_known = derived.contains_key(&keys[0]);
        let places = if is_known { self.newcomers.clone() } else { self.places() };
        let described: Vec<_> = places.into_iter().map(of).collect();
        std::array::from_fn(|index| {
            let old = derived.remove(&keys[index]);
            let lengths = described.iter().map(|it| it[index].len());
            let length = lengths.chain(old.as_ref().map(|it| it.dims()[1])).max().unwrap_or(1);
            let mut new = Array::zeros(&[described.len(), length]);
            for (room, row) in new.data.chunks_mut(length).zip(&described) {
                room[..row[index].len()].copy_from_slice(&row[index]);
            }
            let new = to_tensor(&new, share.device);
            let rows = match old {
                Some(old) => renewed(padded(old, length), new, &self.is_new),
                None => new,
            };
            if !is_cpu::<B>() {
                derived.insert(keys[index].clone(), rows.clone());
            }
            rows
        })
    }
}

fn padded<B: Backend>(rows: Tensor<B, 2>, length: usize) -> Tensor<B, 2> {
    let ([count, own], device) = (rows.dims(), &rows.device());
    match length - own {
        0 => rows,
        lacking => Tensor::cat(vec![rows, Tensor::zeros([count, lacking], device)], 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::Data;
    use crate::models::Memory;
    use crate::settings::Settings;
    use shared::engines::Layouts;
    use shared::random::Rng;

    #[test]
    fn half_of_the_solved_puzzles_leave_and_the_unsolved_stay_until_they_are_old() {
        let settings = Settings { generated_puzzles: 20, ..Settings::default() };
        let data = &Data::load(&settings, Layouts::Houses).unwrap();
        let memory = &mut Memory::default();
        let share = &mut Share::on_cpu(data, 200, Rng::new(1), memory);
        let mut stayers_after = |sign: f32| {
            let pool = Pool::take(share, |_| 1);
            // Its belief about a given is wrong in any case, and does not count.
            let signs = (pool.blanks.clone() * (sign + 1.0) - 1.0).reshape([-1, 1]);
            let logits = pool.answers.clone().reshape([-1, 9]) * signs;
            let (state, places) = (pool.state.ones_like(), pool.seating.places());
            pool.put_back(share, Stay { window: 4, max_age: 12 }, state, logits);
            let slots = to_array(&share.memory.kept["slots"]).data;
            let rows = slots.as_chunks::<3>().0;
            assert!(rows.iter().map(|it| [it[0] as usize, it[1] as usize]).eq(places));
            let stay: Vec<f32> = rows.iter().map(|row| f32::from(row[2] > 0.0)).collect();
            assert_eq!(to_array(&share.memory.kept["state"]).data, stay);
            stay.iter().sum::<f32>()
        };
        assert_eq!([-1.0; 3].map(&mut stayers_after), [200.0, 200.0, 0.0]);
        assert!((75.0..125.0).contains(&stayers_after(1.0)));
    }
}
