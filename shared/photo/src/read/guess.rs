//! What the model makes of each cell, and so which way is up.

use super::encoding::{self, CELLS, DIGITS, KINDS, Kind, LOGITS, SIDE, TURN_SHARES, TURNS};
use crate::{Mesh, Picture};
use shared::engines::{Array, Model, ModelError, strongest};
use std::array::from_fn;

/// Real pictures are stranger than the training cells, so the model's certainty is tempered.
const TEMPERATURE: f32 = 1.2;
/// A turn is worth trying if its votes are this close to the best's.
const CLOSE_VOTE: f32 = 12.0;

/// Chances, which add up to 1 in each array.
#[derive(Clone, Debug)]
pub struct Guess {
    pub kinds: [f32; 4],
    /// From 1 to 9, supposing that there is a digit.
    pub digits: [f32; 9],
    pub turns: [f32; 4],
}

impl Guess {
    pub fn chance_of_a_digit(&self) -> f32 {
        self.kinds[Kind::Printed as usize] + self.kinds[Kind::Handwritten as usize]
    }

    pub fn has_digit(&self) -> bool {
        self.chance_of_a_digit() > 0.5
    }

    /// The likeliest, from 1.
    pub fn digit(&self) -> u8 {
        strongest(&self.digits) as u8 + 1
    }

    /// The log odds of print against handwriting.
    pub fn odds_of_print(&self) -> f32 {
        (self.kinds[Kind::Printed as usize] / self.kinds[Kind::Handwritten as usize]).ln()
    }
}

pub fn guesses(
    picture: &Picture,
    mesh: &Mesh,
    model: &dyn Model,
) -> Result<Vec<Guess>, ModelError> {
    let mut patches = encoding::cut(picture, mesh);
    patches.iter_mut().for_each(encoding::stretch);
    let cells = Array::new(&[CELLS, 1, SIDE, SIDE], patches.into_flattened());
    let [logits] = model.run_expecting(&[&cells], [&[CELLS, LOGITS]])?;
    let guess = |logits: &[f32]| Guess {
        kinds: chances(&logits[KINDS]),
        digits: chances(&logits[DIGITS]),
        turns: chances(&logits[TURNS]),
    };
    Ok(logits.data.chunks(LOGITS).map(guess).collect())
}

/// None is 0, so that each has a logarithm.
fn chances<const N: usize>(logits: &[f32]) -> [f32; N] {
    let most = logits.iter().copied().fold(f32::MIN, f32::max);
    let weights: [f32; N] = from_fn(|at| ((logits[at] - most) / TEMPERATURE).max(-30.0).exp());
    weights.map(|weight| weight / weights.iter().sum::<f32>())
}

/// The turns of the mesh that would make it upright: the likeliest, and a close second if any.
pub fn ways_up(guesses: &[Guess]) -> (usize, Option<usize>) {
    let votes: [f32; 4] = from_fn(|turn| {
        let vote = |guess: &Guess| {
            // No one cell may outvote the rest.
            guess.chance_of_a_digit() * (guess.turns[turn] / TURN_SHARES[turn] + 0.05).ln()
        };
        guesses.iter().map(vote).sum()
    });
    let mut turns = [0, 1, 2, 3];
    turns.sort_by(|&a, &b| votes[b].total_cmp(&votes[a]));
    (turns[0], (votes[turns[0]] - votes[turns[1]] < CLOSE_VOTE).then_some(turns[1]))
}
