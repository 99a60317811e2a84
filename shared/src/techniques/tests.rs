//! Every technique against the exact solver.

use super::*;
use crate::generate::{full_grid, minimal_puzzle};
use crate::grid::{Grid, Position, Shape};
use crate::random::Rng;
use std::collections::BTreeSet;

/// A position as a player might leave it: some right digits placed, some wrong marks struck out.
fn half_played(shape: Shape, rng: &mut Rng) -> (Position, Grid) {
    let solution = full_grid(shape, rng);
    let mut position = Position::new(&minimal_puzzle(&solution, rng));
    let (placing, striking) = (rng.unit() * 0.3, rng.unit() * 0.5);
    for mark in position.clone().all_candidates() {
        match solution.get(mark.cell) == Some(mark.digit) {
            true if rng.unit() < placing => position.place(mark),
            false if rng.unit() < striking => position.remove(mark),
            _ => {}
        }
    }
    (position, solution)
}

#[test]
fn no_step_is_unsound_in_half_played_positions() {
    let mut fired = BTreeSet::new();
    for (shape, count) in [(Shape::Four, 40), (Shape::Six, 60), (Shape::Nine, 30)] {
        for seed in 0..count {
            let (position, solution) = half_played(shape, &mut Rng::new(seed));
            for &technique in
                Technique::ALL.iter().filter(|technique| technique.family() != Family::Forcing)
            {
                for Deduction { step, .. } in Search::all(&position, technique) {
                    assert!(
                        step.place
                            .iter()
                            .all(|entry| solution.get(entry.cell) == Some(entry.digit)),
                        "{step:?}"
                    );
                    assert!(
                        step.remove.iter().all(|mark| solution.get(mark.cell) != Some(mark.digit)),
                        "{step:?}"
                    );
                    assert!(step.place.iter().chain(&step.remove).all(|&mark| position.has(mark)));
                    fired.insert(technique);
                }
            }
        }
    }
    assert!(fired.len() > 50, "{fired:?}");
}
