//! How hard a puzzle is, by several measures. Each expects a puzzle with exactly one solution.

mod explainer;
mod scale;

pub use explainer::{Rating, se, se_at_most};
pub use scale::{Level, ScaleError, Se};
