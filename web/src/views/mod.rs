//! The screens beside play: the solver, lessons, puzzles to order and the Lab.

mod lab;
mod learn;
mod make;
mod own_models;
mod parts;
mod proof;
mod solve;

pub use lab::Lab;
pub use learn::Learn;
pub use make::Make;
pub use solve::Solve;
