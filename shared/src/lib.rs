//! Everything in Lucidoku that knows Sudoku, with no I/O.
//!
//! This crate is the inside of `lucidoku`, `trainer` and the page, and moves with them: they pin
//! its exact version. Programs should rely on the command line and its JSON instead.
//!
//! Each module uses only those declared above it.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

pub mod random;

pub mod grid;

pub mod formats;

pub mod solve;

pub mod techniques;

pub mod explain;

pub mod rate;

pub mod generate;

pub mod game;

pub mod neural;

#[cfg(feature = "print")]
pub mod print;
