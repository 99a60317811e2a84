//! Random full grids.
//!
//! Seeds name puzzles for ever, so this leans on no solver, whose order of search may change.

use crate::grid::{Cell, Digit, DigitSet, Grid, Shape};
use crate::random::Rng;
use crate::solve::perfect_matching;

/// Any grid of the shape can come out, though not all equally often.
///
/// Each band first deals every box's digits out to columns that lack them, and then gives each
/// row one digit from every column. Both are matchings in regular bipartite graphs, which always
/// exist, so nothing is ever undone.
pub fn full_grid(shape: Shape, rng: &mut Rng) -> Grid {
    let (side, height, width) = (shape.side(), shape.box_height(), shape.box_width());
    let mut grid = Grid::empty(shape);
    let mut lacking = [shape.digits().bits(); 16];
    for band in 0..side / height {
        let mut dealt = [0; 16];
        for stack in 0..side / width {
            let column_of = |place: usize| stack * width + place % width;
            let options = core::array::from_fn(|place| lacking[column_of(place)]);
            for (digit, place) in random_matching(&options, side, rng) {
                dealt[column_of(place)] |= 1 << digit;
                lacking[column_of(place)] ^= 1 << digit;
            }
        }
        for row in band * height..(band + 1) * height {
            for (digit, column) in random_matching(&dealt, side, rng) {
                dealt[column] ^= 1 << digit;
                let cell = Cell::new(row, column);
                grid.set(cell, Some(Digit::from_index(digit)));
            }
        }
    }
    grid
}

/// Each digit, with the one of the first `side` places that gets it.
fn random_matching(
    options: &[u16; 16],
    side: usize,
    rng: &mut Rng,
) -> impl Iterator<Item = (usize, usize)> + use<> {
    let pick = |bits| {
        let digits = DigitSet::from_bits(bits);
        digits.iter().nth(rng.below(digits.len())).map_or(0, |digit| digit.index())
    };
    let places = perfect_matching(&options[..side], pick).expect("the graph is regular");
    places.into_iter().map(usize::from).enumerate().take(side)
}
