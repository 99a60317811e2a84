//! Reads, solves, explains, rates and generates Sudoku puzzles. It does no I/O, and with its
//! default features off it needs only `alloc`. Start from [`Puzzle`].
//!
//! What is documented here stays the same between releases. The hidden modules are the inside of
//! `lucidoku`, `trainer` and the page, which pin this crate's exact version, and are no part of
//! that promise.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

// Each module uses only those above it, except that `explain` reads `neural`'s plain data.

#[doc(hidden)]
pub mod random;

#[doc(hidden)]
pub mod grid;

#[doc(hidden)]
pub mod formats;

#[doc(hidden)]
pub mod solve;

#[doc(hidden)]
pub mod techniques;

#[doc(hidden)]
pub mod explain;

#[doc(hidden)]
pub mod rate;

#[doc(hidden)]
pub mod generate;

#[doc(hidden)]
pub mod game;

#[doc(hidden)]
pub mod neural;

#[cfg(feature = "print")]
#[doc(hidden)]
pub mod print;

#[warn(missing_docs)]
mod api;

pub use api::{Error, Puzzle, Rating, Solutions, Step};
