//! The exact solver.

pub mod plain;
mod verdict;

pub use plain::solve;
pub use verdict::Verdict;
