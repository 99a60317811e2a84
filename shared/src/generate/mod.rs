//! Making proper puzzles from a seed.

mod full;
mod minimal;

pub use full::full_grid;
pub use minimal::minimal_puzzle;
