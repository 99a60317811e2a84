//! A rating from a first-order Taylor decomposition of `cnn`.
//!
//! The model holds the network's backward pass, an autoencoder whose three numbers are turned to
//! their principal axes, the centres of four clusters, and the bounds between four levels.

use super::network::CELLS;
use super::surest::Encoding;
use super::{Array, Model, ModelError, strongest};
use crate::grid::{Grid, Shape};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// The name of its model.
pub const NAME: &str = "taylor";
pub const AXES: usize = 3;
pub const CLUSTERS: usize = 4;
pub const LEVELS: usize = 4;
/// How many training puzzles' points the model keeps, for drawing the clusters.
pub const SAMPLE: usize = 240;

/// A puzzle's place on the autoencoder's principal axes.
pub type Point = [f32; AXES];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rating {
    /// From 1 to 4: the quarter of the training puzzles in which the size of `sum` falls.
    pub level: usize,
    /// The cells' gradients, each times the first principal component, added up.
    pub product: f32,
    /// The cells' gradients, each plus the first principal component, added up.
    pub sum: f32,
    /// From 1 to 4.
    pub cluster: usize,
    pub point: Point,
    /// Gradient times digit, for each cell in reading order.
    pub heat: Vec<f32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clusters {
    pub centres: Vec<Point>,
    pub sample: Vec<Point>,
}

/// The model's inputs: the grid as an image, and 1 for each blank.
pub fn encode(puzzle: &Grid) -> [Array; 2] {
    let blanks = puzzle.values().iter().map(|&value| f32::from(value == 0)).collect();
    [Encoding::Image.encode(puzzle), Array::new(&[puzzle.values().len(), 1], blanks)]
}

pub fn rate(model: &dyn Model, puzzle: &Grid) -> Result<(Rating, Clusters), ModelError> {
    if puzzle.shape() != Shape::NINE {
        return Err(ModelError::Size { engine: NAME, takes: Shape::NINE, given: puzzle.shape() });
    }
    let shapes: [&[usize]; 5] =
        [&[CELLS, 1], &[1, AXES], &[CLUSTERS, AXES], &[1, LEVELS - 1], &[SAMPLE, AXES]];
    let [gradient, point, centres, bounds, sample] =
        model.run_expecting(&encode(puzzle).each_ref(), shapes)?;
    let [point, centres, sample] =
        [point, centres, sample].map(|it| it.data.as_chunks().0.to_vec());
    let point: Point = point[0];
    let total: f32 = gradient.data.iter().sum();
    let sum = total + CELLS as f32 * point[0];
    let heat = gradient.data.iter().zip(puzzle.values());
    let rating = Rating {
        level: 1 + bounds.data.iter().filter(|&&bound| sum.abs() >= bound).count(),
        product: total * point[0],
        sum,
        cluster: 1 + nearest(&centres, &point),
        point,
        // Adding zero turns a blank's -0 into 0.
        heat: heat.map(|(slope, &value)| slope * f32::from(value) + 0.0).collect(),
    };
    Ok((rating, Clusters { centres, sample }))
}

pub fn nearest(centres: &[Point], point: &Point) -> usize {
    let closeness =
        |centre: &Point| -centre.iter().zip(point).map(|(a, b)| (a - b) * (a - b)).sum::<f32>();
    strongest(&centres.iter().map(closeness).collect::<Vec<_>>())
}
