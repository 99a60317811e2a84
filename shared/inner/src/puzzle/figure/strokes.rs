//! Lines with a texture, which tells them apart where their colour does not show.

use alloc::{vec, vec::Vec};

/// Across and down, from the grid's top left corner.
pub type Point = [f32; 2];

/// The colours that setters give their lines. Each has a texture of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hue {
    /// A zigzag.
    Green,
    /// A zigzag with teeth half as long.
    Orange,
    /// A line with a bead between each two cells.
    Purple,
    /// Two thin rails.
    Blue,
    /// A line with short bars across it.
    Lavender,
    /// Long dashes.
    Peach,
    /// Dots.
    Teal,
    /// Dashes and dots in turn.
    Yellow,
    /// A thin plain line.
    Red,
}

/// The point that lies `distance` from `from` towards `to`, and `aside` to the right of that.
pub fn towards(from: Point, to: Point, distance: f32, aside: f32) -> Point {
    let length = distance_between(from, to).max(0.001);
    let [x, y] = [0, 1].map(|axis| (to[axis] - from[axis]) / length);
    [from[0] + x * distance - y * aside, from[1] + y * distance + x * aside]
}

fn distance_between(from: Point, to: Point) -> f32 {
    libm::hypotf(to[0] - from[0], to[1] - from[1])
}

impl Hue {
    /// The strokes that draw one step of a line, each with its width. Their ends are round, so a
    /// stroke of no length is a dot.
    pub(super) fn strokes(self, from: Point, to: Point) -> Vec<(Vec<Point>, f32)> {
        let length = distance_between(from, to);
        let at = |share: f32, aside: f32| towards(from, to, share * length, aside);
        let dash = |start: f32, end: f32, width: f32| (vec![at(start, 0.0), at(end, 0.0)], width);
        let dot = |share: f32, width: f32| dash(share, share, width);
        let zigzag = |teeth: u8, reach: f32, width: f32| {
            let tip = |tooth: u8| {
                let aside = if tooth.is_multiple_of(2) { reach } else { -reach };
                at((f32::from(tooth) + 0.5) / f32::from(teeth), aside)
            };
            vec![([from].into_iter().chain((0..teeth).map(tip)).chain([to]).collect(), width)]
        };
        let bar = |share: f32| (vec![at(share, -0.14), at(share, 0.14)], 0.07);
        let rail = |aside: f32| (vec![at(0.0, aside), at(1.0, aside)], 0.08);
        match self {
            Self::Green => zigzag(4, 0.09, 0.14),
            Self::Orange => zigzag(8, 0.09, 0.07),
            Self::Purple => vec![dash(0.0, 1.0, 0.16), dot(0.5, 0.36)],
            Self::Blue => vec![rail(-0.09), rail(0.09)],
            Self::Lavender => vec![dash(0.0, 1.0, 0.14), bar(0.3), bar(0.5), bar(0.7)],
            Self::Peach => vec![dash(0.0, 0.3, 0.2), dash(0.7, 1.0, 0.2)],
            Self::Teal => [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| dot(share, 0.19)).into(),
            Self::Yellow => vec![dash(0.0, 0.2, 0.18), dot(0.5, 0.18), dash(0.8, 1.0, 0.18)],
            Self::Red => vec![dash(0.0, 1.0, 0.12)],
        }
    }
}
