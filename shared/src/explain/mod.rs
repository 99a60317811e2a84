//! Steps in order, with the words for each.

mod fault;
mod guided;
mod hint;
mod path;
mod prune;

pub use fault::{Fault, Mistake};
pub use guided::{Guided, GuidedStep, guided, needed_rule};
pub use hint::{Grade, Hint, Wanted, hint};
pub use path::{Path, Rules};

#[cfg(test)]
mod tests;
