//! How clearly a lattice's lines are in the picture.

use super::grey::Grey;
use super::lattice::Lattice;
use crate::vector::{mean, quantile};

/// What the picture has along each cell's side of the lines that run one way.
pub struct Evidence {
    pub presence: Vec<Vec<f32>>,
    pub weight: Vec<Vec<f32>>,
}

impl Evidence {
    pub fn of_rows(lattice: &Lattice, grey: &Grey) -> Self {
        let (mut presence, mut weight) = (Vec::new(), Vec::new());
        for line in lattice.lines() {
            let profiles = line.sides().map(|side| side.profile(grey, lattice.ink, 1));
            presence.push(profiles.map(|profile| profile.presence[profile.peak()]).collect());
            weight.push(line.sides().map(|side| side.weight(grey, lattice.ink)).collect());
        }
        Self { presence, weight }
    }

    /// For the ten lines from `first`, over the nine sides from `start`: how clear the inner lines
    /// are, and how much those of the boxes stand out, from -1 to 1.
    pub fn rate(&self, first: usize, start: usize) -> Rating {
        let presence = |line: usize| &self.presence[first + line][start..start + 9];
        let along = |line: usize| mean(presence(line).iter().copied());
        let rungs = |at: usize| mean((1..9).map(|line| presence(line)[at]));
        let weight = |line: usize| {
            quantile(self.weight[first + line][start..start + 9].iter().copied(), 0.5)
        };
        let (thick, thin) =
            (weight(3).min(weight(6)), quantile([1, 2, 4, 5, 7, 8].map(weight), 0.9));
        Rating {
            clarity: mean((1..9).map(along)),
            weakest_line: (1..9).map(along).fold(1.0, f32::min),
            weakest_rungs: (0..9).map(rungs).fold(1.0, f32::min),
            border: (along(0) + along(9)) / 2.0,
            boxes: (thick - thin) / (thick + thin + 5.0),
        }
    }
}

pub struct Rating {
    pub clarity: f32,
    pub weakest_line: f32,
    pub weakest_rungs: f32,
    border: f32,
    pub boxes: f32,
}

impl Rating {
    pub fn score(&self) -> f32 {
        0.4 * self.clarity
            + 0.2 * self.weakest_line
            + 0.25 * self.weakest_rungs
            + 0.1 * self.border
            + 0.25 * self.boxes
    }
}
