//! PCA and k-means, for points of three numbers.

use shared::engines::taylor::{AXES, CLUSTERS, Point, nearest};
use std::array::from_fn;

const ROUNDS: usize = 100;

pub fn dot(a: &Point, b: &Point) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn mean(points: &[Point]) -> Point {
    from_fn(|axis| points.iter().map(|point| point[axis]).sum::<f32>() / points.len() as f32)
}

/// The principal axes of points whose mean is zero, widest first, by power iteration.
pub fn principal_axes(points: &[Point]) -> [Point; AXES] {
    let covariance: [Point; AXES] =
        from_fn(|a| from_fn(|b| points.iter().map(|point| point[a] * point[b]).sum()));
    let mut axes: [Point; AXES] = from_fn(|a| from_fn(|b| if a == b { 1.0 } else { 0.3 }));
    for index in (0..ROUNDS).flat_map(|_| 0..AXES) {
        let mut axis = covariance.map(|row| dot(&row, &axes[index]));
        for wider in &axes[..index] {
            let along = dot(&axis, wider);
            axis = from_fn(|it| axis[it] - along * wider[it]);
        }
        let length = dot(&axis, &axis).sqrt().max(f32::MIN_POSITIVE);
        axes[index] = axis.map(|part| part / length);
    }
    axes
}

/// Lloyd's method, started from the quarters of the first axis.
pub fn cluster_centres(points: &[Point]) -> [Point; CLUSTERS] {
    let mut sorted = points.to_vec();
    sorted.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut centres = from_fn(|index| sorted[(2 * index + 1) * sorted.len() / (2 * CLUSTERS)]);
    for _ in 0..ROUNDS {
        let mut members: [Vec<Point>; CLUSTERS] = Default::default();
        points.iter().for_each(|point| members[nearest(&centres, point)].push(*point));
        centres =
            from_fn(|it| if members[it].is_empty() { centres[it] } else { mean(&members[it]) });
    }
    centres
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axes_follow_the_spread_and_the_centres_find_the_heaps() {
        let points = [[3., 4., 0.], [-3., -4., 0.], [0., 0., 2.], [0., 0., -2.], [0.4, -0.3, 0.]];
        let rounded = principal_axes(&points).map(|axis| axis.map(|it| (it.abs() * 10.0).round()));
        assert_eq!(rounded, [[6., 8., 0.], [0., 0., 10.], [8., 6., 0.]]);

        let heaps = [[0., 0., 0.], [10., 5., 0.], [20., 0., 5.], [30., 0., 0.]];
        let points = heaps.map(|[x, y, z]| [[x - 1., y, z], [x + 1., y, z]]).concat();
        assert_eq!(cluster_centres(&points), heaps);
    }
}
