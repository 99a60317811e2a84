//! One puzzle as it was read.

use crate::grid::{Grid, Position};
use alloc::boxed::Box;

/// A puzzle, with the player's progress if its format has any. Its givens may clash.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    line: usize,
    puzzle: Grid,
    /// Boxed, since most entries have none and millions pass through a batch.
    progress: Option<Box<Position>>,
}

impl Entry {
    pub(super) fn new(line: usize, puzzle: Grid) -> Self {
        Self { line, puzzle, progress: None }
    }

    pub(super) fn in_progress(line: usize, position: Position) -> Self {
        Self { line, puzzle: position.puzzle(), progress: Some(Box::new(position)) }
    }

    /// The line where the puzzle starts, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The givens alone.
    pub fn puzzle(&self) -> &Grid {
        &self.puzzle
    }

    /// Givens, placed digits and marks. A cell with no marks has all that the filled cells allow.
    pub fn position(&self) -> Position {
        self.progress.as_deref().cloned().unwrap_or_else(|| Position::new(&self.puzzle))
    }
}
