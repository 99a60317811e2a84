//! The names that nearly every file of the importer uses.

pub(in crate::formats) use crate::formats::error::{AtLine, ReadError, quote};
pub use crate::formats::{entry::Entry, limits, snapshot::Snapshot};
pub use crate::grid::{Candidate, Cell, Digit, DigitSet, Grid, LineError, Shape};
pub use crate::message::{Arg, Message};
pub use crate::{message, puzzle::Puzzle};
pub use alloc::{borrow::Cow, string::String, string::ToString, vec::Vec};
pub use core::mem::take;

pub type Result<T = (), E = ReadError> = core::result::Result<T, E>;

/// What was read, or what is wrong with a text that was meant to be that.
pub type Found<T = Entry> = Result<T, Message>;

pub struct Line {
    pub number: usize,
    pub text: String,
}

/// The lines that a recogniser may look at, from the first that has not been read.
pub trait Ahead<'a>: Iterator<Item = &'a Line> + Clone {}
impl<'a, Lines: Iterator<Item = &'a Line> + Clone> Ahead<'a> for Lines {}
