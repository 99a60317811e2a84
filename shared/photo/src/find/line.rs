//! Moves one line of a lattice on to the line in the picture, bending it no more than it must.

use super::grey::Grey;
use super::profile::{Ink, MOST_REACH, Profile, STEPS, Side, trust};
use crate::Point;
use crate::vector::{Vector, mean, quantile};

const STIFFNESS: f32 = 0.6;
/// The pull of where a crossing is expected, which decides only where no line is seen.
const EXPECTATION: f32 = 0.01;
/// A line that is fainter than this on average is taken for stray marks.
const STRAY: f32 = 0.2;

pub struct Line {
    pub crossings: Vec<Point>,
    /// At each crossing, the vector that crosses one cell.
    pub across: Vec<Point>,
}

impl Line {
    pub fn sides(&self) -> impl Iterator<Item = Side> {
        self.crossings.windows(2).zip(self.across.windows(2)).map(|(ends, across)| Side {
            from: ends[0],
            to: ends[1],
            across: across[0].towards(across[1], 0.5),
        })
    }

    /// The crossings once they are on the picture's line, if that is within `reach` steps, and how
    /// clearly it is there.
    pub fn fitted(
        &self,
        grey: &Grey,
        ink: Ink,
        reach: usize,
        expected: &[Point],
    ) -> (Vec<Point>, f32) {
        let profiles: Vec<_> = self.sides().map(|side| side.profile(grey, ink, reach)).collect();
        let path = best_path(&profiles, reach);
        let presence = mean(profiles.iter().zip(&path).map(|(profile, &at)| profile.presence[at]));

        let count = self.crossings.len();
        let along = self.crossings[count - 1].minus(self.crossings[0]);
        let in_steps = |at: usize, vector: Point| {
            let steps = STEPS * along.cross(vector) / along.cross(self.across[at]);
            if steps.is_finite() { steps } else { 0.0 }
        };
        let mut shifts = LeastSquares::new(count);
        for (at, (profile, &index)) in profiles.iter().zip(&path).enumerate() {
            let weight = if presence < STRAY { 0.0 } else { trust(profile.presence[index]) };
            shifts.wish(at, &[0.5, 0.5], profile.offset(index), weight);
        }
        let bend = |three: &[Point]| three[0].plus(three[2]).minus(three[1].times(2.0));
        for (at, (own, usual)) in self.crossings.windows(3).zip(expected.windows(3)).enumerate() {
            // Paper that curls bends a line as it does those beside it.
            let excess = bend(own).minus(bend(usual).times(0.8));
            shifts.wish(at, &[1.0, -2.0, 1.0], -in_steps(at + 1, excess), STIFFNESS);
        }
        for (at, (crossing, expected)) in self.crossings.iter().zip(expected).enumerate() {
            shifts.wish(at, &[1.0], in_steps(at, expected.minus(*crossing)), EXPECTATION);
        }
        let most = reach as f32 + 2.0;
        let moved = shifts.solve().into_iter().enumerate().map(|(at, shift)| {
            self.crossings[at].plus(self.across[at].times(shift.clamp(-most, most) / STEPS))
        });
        (moved.collect(), presence)
    }

    /// The crossings after following the line out from its middle, wherever it has been lost. A
    /// sharp bend loses it, since a side that crosses a line at a slant sees nothing.
    pub fn traced(&self, grey: &Grey, ink: Ink) -> Vec<Point> {
        let presence = |side: Side| {
            let profile = side.profile(grey, ink, 1);
            profile.presence[profile.peak()]
        };
        let usual = quantile(self.sides().map(presence), 0.6);
        let mut crossings = self.crossings.clone();
        let middle = crossings.len() / 2;
        let forwards = (middle..crossings.len() - 1).map(|at| (at, at + 1));
        for (known, next) in forwards.chain((0..middle).rev().map(|at| (at + 1, at))) {
            let (from, across) = (crossings[known], self.across[next]);
            let before = presence(Side { from, to: crossings[next], across });
            if usual < 0.4 || before > 0.6 * usual {
                continue;
            }
            let start = crossings[next].plus(from.minus(self.crossings[known]));
            let options = (-5..=5i8).map(|shift| {
                let to = start.plus(across.times(2.0 * f32::from(shift) / STEPS));
                let pull = Side { from, to, across }.profile(grey, ink, 0).pull[0];
                (pull - 0.01 * f32::from(shift.abs()), to)
            });
            if let Some((_, to)) = options.max_by(|a, b| a.0.total_cmp(&b.0))
                && presence(Side { from, to, across }) > 0.8 * usual
            {
                crossings[next] = to;
            }
        }
        crossings
    }
}

/// An index into each profile, such that together they follow one line: Viterbi's algorithm.
fn best_path(profiles: &[Profile], reach: usize) -> Vec<usize> {
    let last = 2 * reach;
    let jump = |from: usize, to: usize| 0.04 * from.abs_diff(to).pow(2) as f32;
    let best_before = |totals: &[f32], to: usize| {
        let options = (to.saturating_sub(3)..=(to + 3).min(last))
            .map(|from| (totals[from] - jump(from, to), from));
        options.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    };
    let mut totals = vec![[0.0; 2 * MOST_REACH + 1]];
    for (at, profile) in profiles.iter().enumerate() {
        let mut next = totals[at];
        for (index, total) in next.iter_mut().enumerate().take(last + 1) {
            let distance = 0.0025 * index.abs_diff(reach).pow(2) as f32;
            *total = best_before(&totals[at], index).0 + profile.pull[index] - distance;
        }
        totals.push(next);
    }
    let ends = &totals[profiles.len()];
    let mut index = (0..=last).max_by(|&a, &b| ends[a].total_cmp(&ends[b])).unwrap_or(reach);
    let mut path = vec![0; profiles.len()];
    for at in (0..profiles.len()).rev() {
        path[at] = index;
        index = best_before(&totals[at], index).1;
    }
    path
}

/// Normal equations in which each wish ties at most three neighbouring unknowns.
struct LeastSquares {
    /// Each row from the diagonal on.
    bands: Vec<[f32; 3]>,
    targets: Vec<f32>,
}

impl LeastSquares {
    fn new(count: usize) -> Self {
        Self { bands: vec![[0.0; 3]; count], targets: vec![0.0; count] }
    }

    /// Asks that the unknowns from `first` on, times `factors`, add up to `target`.
    fn wish(&mut self, first: usize, factors: &[f32], target: f32, weight: f32) {
        for (row, factor) in factors.iter().enumerate() {
            self.targets[first + row] += weight * factor * target;
            for (band, other) in factors[row..].iter().enumerate() {
                self.bands[first + row][band] += weight * factor * other;
            }
        }
    }

    fn solve(self) -> Vec<f32> {
        let Self { mut bands, mut targets } = self;
        let count = targets.len();
        for row in 0..count {
            let pivot = bands[row];
            for below in 1..3.min(count - row) {
                let factor = pivot[below] / pivot[0];
                targets[row + below] -= factor * targets[row];
                for band in below..3 {
                    bands[row + below][band - below] -= factor * pivot[band];
                }
            }
        }
        for row in (0..count).rev() {
            let known: f32 =
                (1..3.min(count - row)).map(|band| bands[row][band] * targets[row + band]).sum();
            targets[row] = (targets[row] - known) / bands[row][0];
        }
        targets
    }
}
