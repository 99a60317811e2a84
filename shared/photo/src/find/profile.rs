//! Whether a line runs along one side of a cell, and just where.
//!
//! The side is cut into parts, and each votes by the sign of its contrast and hardly by its size.
//! So a faint line that runs the whole way beats a black stroke that does not, and the votes of
//! text or texture cancel out.

use super::grey::Grey;
use crate::Point;
use crate::vector::Vector;

/// Offsets across a line are counted in steps, of which a cell has this many.
pub const STEPS: f32 = 28.0;
/// The most steps that a profile looks to either side.
pub const MOST_REACH: usize = 10;
/// The distances at which a line is compared with the paper: for thin lines, thick ones and gaps.
const WIDTHS: [usize; 3] = [2, 4, MARGIN];
const MARGIN: usize = 6;
const PARTS: usize = 8;
/// The contrast that earns half a vote on clean paper, and how much more it takes amid clutter.
const FAINT: f32 = 1.2;
const CLUTTER: f32 = 1.0;
/// What a line of the other shade is worth, and a mere change of shade.
const OTHER_INK: f32 = 0.7;
const EDGE: f32 = 0.55;

/// Whether lines are darker or lighter than cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Dark,
    Light,
}

impl Ink {
    pub fn sign(self) -> f32 {
        if self == Self::Dark { 1.0 } else { -1.0 }
    }
}

/// One side of a cell, with the vector that crosses a cell from it.
#[derive(Clone, Copy)]
pub struct Side {
    pub from: Point,
    pub to: Point,
    pub across: Point,
}

impl Side {
    /// The brightness of each part of the side, when it is moved by each offset from `-reach`.
    fn sample(self, grey: &Grey, reach: usize) -> Vec<[f32; PARTS]> {
        let level = grey.level_for(self.across.length() / STEPS);
        let [from, to, across] =
            [self.from, self.to, self.across].map(|it| it.times(1.0 / level.scale));
        let step = across.times(1.0 / STEPS);
        let mut parts = vec![[0.0; PARTS]; 2 * reach + 1];
        for part in 0..PARTS {
            let middle = from.towards(to, 0.1 + 0.8 * (part as f32 + 0.5) / PARTS as f32);
            let shades = parts.iter_mut().map(|it| &mut it[part]);
            level.sample_along(middle.minus(step.times(reach as f32)), step, shades);
        }
        parts
    }

    /// The middling brightness along the side, at each offset from `-reach`.
    fn shades(self, grey: &Grey, reach: usize) -> Vec<f32> {
        let middling = |mut parts: [f32; PARTS]| {
            parts.sort_by(f32::total_cmp);
            (parts[PARTS / 2 - 1] + parts[PARTS / 2]) / 2.0
        };
        self.sample(grey, reach).into_iter().map(middling).collect()
    }

    /// How much ink the line on this side holds: its contrast times its width in steps.
    pub fn weight(self, grey: &Grey, ink: Ink) -> f32 {
        let shades: Vec<f32> = self.shades(grey, MARGIN).iter().map(|it| it * ink.sign()).collect();
        let paper = shades[0].min(shades[2 * MARGIN]);
        shades[2..2 * MARGIN - 1].iter().map(|shade| (paper - shade).max(0.0)).sum()
    }

    pub fn profile(self, grey: &Grey, ink: Ink, reach: usize) -> Profile {
        let parts = self.sample(grey, reach + MARGIN);
        let faint = FAINT + CLUTTER * roughness(&parts[reach..=reach + 2 * MARGIN]);
        let vote = |line: usize, paper: usize| {
            let votes: [f32; PARTS] = std::array::from_fn(|part| {
                let contrast = parts[paper][part] - parts[line][part];
                contrast / (contrast.abs() + faint)
            });
            votes.iter().sum::<f32>() * ink.sign() / PARTS as f32
        };
        let shade = |at: usize| parts[at].iter().sum::<f32>() * ink.sign() / PARTS as f32;
        let mut profile = Profile { reach, ..Profile::default() };
        for index in 0..=2 * reach {
            let at = index + MARGIN;
            let ridges = WIDTHS.map(|width| {
                let (before, after) = (vote(at, at - width), vote(at, at + width));
                before.min(after).max(-before.max(after) * OTHER_INK).max(0.0)
            });
            let edge = vote(at - 1, at + 1).abs() * EDGE;
            let presence = ridges[0].max(ridges[1]).max(ridges[2] * 0.8).max(edge);
            // Votes are level across a thick line, and its depth tells where the middle is.
            let depth = (shade(at - 3).min(shade(at + 3)) - shade(at)).max(0.0);
            let breadth = (ridges[0] + ridges[1] + ridges[2]) / 3.0;
            profile.presence[index] = presence;
            profile.pull[index] = presence * (0.7 + 0.3 * depth / (depth + 30.0)) + 0.2 * breadth;
        }
        profile
    }
}

/// How much the brightness changes from sample to sample in the quieter of these rows. Beside a
/// grid's line that is only noise, and in text it is as much as the contrast.
fn roughness(parts: &[[f32; PARTS]]) -> f32 {
    let mut changes: [f32; 2 * MARGIN] = std::array::from_fn(|at| {
        let (row, next) = (parts[at], parts[at + 1]);
        let change =
            |part: usize| (row[part] - row[part + 1]).abs() + (row[part] - next[part]).abs();
        (0..PARTS - 1).map(change).sum::<f32>() / (PARTS - 1) as f32
    });
    *changes.select_nth_unstable_by(MARGIN / 2, f32::total_cmp).1
}

/// Indexed by offset plus `reach`.
#[derive(Default)]
pub struct Profile {
    pub reach: usize,
    /// From 0, for no line, to 1.
    pub presence: [f32; 2 * MOST_REACH + 1],
    /// Highest at the middle of the likeliest line.
    pub pull: [f32; 2 * MOST_REACH + 1],
}

impl Profile {
    /// The index of the likeliest line, with a slight liking for the nearest.
    pub fn peak(&self) -> usize {
        let worth = |index: usize| self.pull[index] - 0.02 * index.abs_diff(self.reach) as f32;
        (0..=2 * self.reach).max_by(|&a, &b| worth(a).total_cmp(&worth(b))).unwrap_or(self.reach)
    }

    /// The offset of the middle of the line that is found at an index.
    pub fn offset(&self, index: usize) -> f32 {
        let near = index.saturating_sub(2)..=(index + 2).min(2 * self.reach);
        let weight = |at: usize| (self.pull[at] - 0.75 * self.pull[index]).max(0.0) + 1e-6;
        let moment: f32 = near.clone().map(|at| weight(at) * at as f32).sum();
        moment / near.map(weight).sum::<f32>() - self.reach as f32
    }
}

/// How far to go by a line that is this clearly there, from 0 to 1.
pub fn trust(presence: f32) -> f32 {
    ((presence - 0.15) / 0.55).clamp(0.0, 1.0).powi(2)
}
