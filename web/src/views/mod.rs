//! The screens beside play: the solver, lessons and puzzles to order.

mod learn;
mod make;
mod parts;
mod proof;
mod solve;

pub use learn::Learn;
pub use make::Make;
pub use solve::Solve;
