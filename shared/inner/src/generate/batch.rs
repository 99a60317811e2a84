//! A generator's puzzles in order, without repeats.

use super::{Generator, Search};
use crate::puzzle::Puzzle;
use crate::random::Rng;
use alloc::{collections::BTreeSet, string::ToString};

/// The puzzles of a batch so far, in a few bytes each.
#[derive(Default)]
pub struct Seen(BTreeSet<u64>);

impl Seen {
    /// Notes a puzzle, and answers whether it is new. Two with one fingerprint would cost the
    /// batch a good puzzle, and never give it a repeat.
    pub fn insert(&mut self, puzzle: &Puzzle) -> bool {
        let mix = |hash: u64, values: &[u8]| {
            let word = values.iter().fold(0, |word, &value| word << 8 | u64::from(value));
            Rng::new(hash ^ word).next_u64()
        };
        let definition = puzzle.as_variant().map(Puzzle::to_string).unwrap_or_default();
        self.0.insert(
            puzzle.givens().values().chunks(8).chain(definition.as_bytes().chunks(8)).fold(0, mix),
        )
    }
}

/// For one thread. Several get the same puzzles by sharing out the indices, and passing the
/// results through one [`Seen`] in order.
pub struct Batch {
    generator: Generator,
    index: u64,
    search: Search,
    seen: Seen,
}

impl Batch {
    pub fn new(generator: Generator) -> Self {
        Self { search: generator.search(0), generator, index: 0, seen: Seen::default() }
    }

    /// Tries one puzzle, and returns it if it is the batch's next. There may never be another, so
    /// the caller keeps the clock.
    pub fn step(&mut self) -> Option<Puzzle> {
        let puzzle = self.generator.step(&mut self.search)?;
        self.index += 1;
        self.search = self.generator.search(self.index);
        self.seen.insert(&puzzle).then_some(puzzle)
    }
}
