//! The solving techniques. Each finds steps and changes nothing.

pub(crate) mod forcing;
mod intersections;
#[allow(dead_code)]
mod search;
mod singles;
mod step;
mod subsets;
mod table;
pub(crate) mod words;

pub(crate) use search::{Deduction, Effect, Premise, Proof, Search};
pub(crate) use singles::{single_at, single_kind};
pub use step::{Link, Mark, Pattern, Role, Step, Strength};
pub use table::{Family, Technique, UnknownTechnique};
