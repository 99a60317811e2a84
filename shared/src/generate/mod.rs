//! Making proper puzzles from a seed.

mod minimal;

pub use minimal::{full_grid, minimal_puzzle};
