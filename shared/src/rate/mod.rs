//! How hard a puzzle is, by several measures. Each expects a puzzle with exactly one solution.

mod backtracks;
mod consistency;
mod explainer;
mod scale;
mod time;

pub use backtracks::{MOST_BACKTRACKS, backtracks};
pub use consistency::{Consistency, consistency};
pub use explainer::{Rating, se, se_at_most};
pub use scale::{Level, ScaleError, Se};
pub use time::{Minutes, minutes, seconds, time_features};
