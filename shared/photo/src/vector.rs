//! Points as vectors, and averages of numbers.

use crate::Point;

pub trait Vector: Copy {
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, factor: f32) -> Self;
    fn cross(self, other: Self) -> f32;
    fn length(self) -> f32;

    /// The point that is this share of the way to `other`.
    fn towards(self, other: Self, share: f32) -> Self {
        self.plus(other.minus(self).times(share))
    }

    fn distance(self, other: Self) -> f32 {
        self.minus(other).length()
    }
}

impl Vector for Point {
    fn plus(self, other: Self) -> Self {
        [self[0] + other[0], self[1] + other[1]]
    }

    fn minus(self, other: Self) -> Self {
        [self[0] - other[0], self[1] - other[1]]
    }

    fn times(self, factor: f32) -> Self {
        [self[0] * factor, self[1] * factor]
    }

    fn cross(self, other: Self) -> f32 {
        self[0] * other[1] - self[1] * other[0]
    }

    fn length(self) -> f32 {
        (self[0] * self[0] + self[1] * self[1]).sqrt()
    }
}

/// Zero for no values.
pub fn mean(values: impl IntoIterator<Item = f32>) -> f32 {
    let (sum, count) = values.into_iter().fold((0.0, 0), |(sum, count), x| (sum + x, count + 1));
    sum / count.max(1) as f32
}

/// The value that this share of the others is below, or zero for no values.
pub fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> f32 {
    let mut values: Vec<f32> = values.into_iter().collect();
    let Some(last) = values.len().checked_sub(1) else { return 0.0 };
    let at = last.min((values.len() as f32 * share) as usize);
    *values.select_nth_unstable_by(at, f32::total_cmp).1
}

pub fn median(values: impl IntoIterator<Item = f32>) -> f32 {
    quantile(values, 0.5)
}

/// Whether a point is within a convex shape whose corners go clockwise.
pub fn encloses(corners: &[Point; 4], point: Point) -> bool {
    (0..4).all(|at| corners[(at + 1) % 4].minus(corners[at]).cross(point.minus(corners[at])) >= 0.0)
}
