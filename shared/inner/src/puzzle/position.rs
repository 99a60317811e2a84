//! A puzzle part of the way through: givens, placed digits and pencil marks.

use super::{Options, Puzzle, Rules, SharedRules};
use crate::grid::{Candidate, Cell, CellSet, Digit, DigitSet, Grid, House, Shape};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// A filled cell has no candidates, and no peer of it has its digit as one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Stored", try_from = "Stored")]
pub struct Position {
    rules: SharedRules,
    grid: Grid,
    givens: CellSet,
    empty: CellSet,
    // The same marks twice, since techniques look at them both ways.
    by_cell: [DigitSet; Cell::SLOTS],
    by_digit: [CellSet; 16],
}

impl Position {
    /// The start of a puzzle: every candidate that the givens allow.
    pub fn new(puzzle: &Puzzle) -> Self {
        let (rules, shape, givens): (&Rules, _, _) =
            (puzzle.rules(), puzzle.shape(), puzzle.givens());
        let mut position = Self {
            rules: puzzle.rules().clone(),
            grid: *givens,
            givens: givens.filled(),
            empty: CellSet::EMPTY,
            by_cell: [DigitSet::EMPTY; Cell::SLOTS],
            by_digit: [CellSet::EMPTY; 16],
        };
        position.empty = shape.cells() - position.givens;
        position.by_digit[..shape.side()].fill(position.empty);
        for Candidate { cell, digit } in givens.entries() {
            position.by_digit[digit.index()] -= rules.peers(cell);
        }
        for digit in shape.digits() {
            for cell in position.by_digit[digit.index()] {
                position.by_cell[cell.slot()].insert(digit);
            }
        }
        position.empty.iter().for_each(|cell| position.restrict(cell, rules.allowed(cell)));
        position
    }

    /// The start of the classic puzzle with these givens.
    pub fn classic(givens: &Grid) -> Self {
        Self::new(&Puzzle::classic(*givens))
    }

    #[inline]
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    #[inline]
    pub fn shared_rules(&self) -> &SharedRules {
        &self.rules
    }

    #[inline]
    pub const fn shape(&self) -> Shape {
        self.grid.shape()
    }

    /// Givens and placed digits together.
    #[inline]
    pub const fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The rules and the givens alone.
    pub fn puzzle(&self) -> Puzzle {
        let mut givens = self.grid;
        self.placed_cells().iter().for_each(|cell| givens.set(cell, None));
        Puzzle::new(self.rules.clone(), givens)
    }

    /// The puzzle that has the placed digits as givens too.
    pub fn as_puzzle(&self) -> Puzzle {
        Puzzle::new(self.rules.clone(), self.grid)
    }

    /// Each cell's digit, or else its candidates.
    pub fn options(&self) -> Options {
        Options::new(self.shape().cells(), |cell| {
            self.grid.get(cell).map_or(self.candidates(cell), DigitSet::of)
        })
    }

    #[inline]
    pub const fn given_cells(&self) -> CellSet {
        self.givens
    }

    /// The cells that are filled but not given.
    pub fn placed_cells(&self) -> CellSet {
        self.shape().cells() - self.empty - self.givens
    }

    #[inline]
    pub const fn empty_cells(&self) -> CellSet {
        self.empty
    }

    #[inline]
    pub const fn is_full(&self) -> bool {
        self.empty.is_empty()
    }

    #[inline]
    pub const fn candidates(&self, cell: Cell) -> DigitSet {
        self.by_cell[cell.slot()]
    }

    #[inline]
    pub const fn has(&self, candidate: Candidate) -> bool {
        self.candidates(candidate.cell).contains(candidate.digit)
    }

    /// The cells where a digit is still a candidate.
    #[inline]
    pub const fn places(&self, digit: Digit) -> CellSet {
        self.by_digit[digit.index()]
    }

    #[inline]
    pub fn places_in(&self, house: House, digit: Digit) -> CellSet {
        self.places(digit) & self.rules.cells_of(house)
    }

    /// Every candidate, by cell and then by digit.
    pub fn all_candidates(&self) -> impl Iterator<Item = Candidate> + Clone {
        let in_cell = |cell: Cell| self.candidates(cell).iter().map(move |digit| cell.with(digit));
        self.empty.iter().flat_map(in_cell)
    }

    /// The candidates that the filled cells allow, but which are gone.
    pub fn removed(&self) -> Vec<Candidate> {
        // Every step asks for this. Blanks have the first place, which saves a branch for each cell.
        let (rules, mut seen) = (self.rules(), [CellSet::EMPTY; 17]);
        for (row, values) in self.grid.values().chunks_exact(self.shape().side()).enumerate() {
            for (column, &value) in values.iter().enumerate() {
                seen[usize::from(value)] |= rules.peers(Cell::new(row, column));
            }
        }
        let mut marks = Vec::new();
        for digit in rules.digits() {
            let gone = self.empty - self.by_digit[digit.index()] - seen[digit.index() + 1];
            let allowed = gone.iter().filter(|&cell| rules.allowed(cell).contains(digit));
            marks.extend(allowed.map(|cell| cell.with(digit)));
        }
        marks.sort_unstable();
        marks
    }

    /// Fills an empty cell, and clears its digit from the cell's peers.
    #[inline]
    pub fn place(&mut self, Candidate { cell, digit }: Candidate) {
        for mark in self.candidates(cell) {
            self.remove(cell.with(mark));
        }
        for peer in self.places(digit) & self.rules.peers(cell) {
            self.remove(peer.with(digit));
        }
        self.grid.set(cell, Some(digit));
        self.empty.remove(cell);
    }

    #[inline]
    pub const fn remove(&mut self, Candidate { cell, digit }: Candidate) {
        self.by_cell[cell.slot()].remove(digit);
        self.by_digit[digit.index()].remove(cell);
    }

    /// Removes every candidate of a cell that is not among `digits`.
    pub fn restrict(&mut self, cell: Cell, digits: DigitSet) {
        for digit in self.candidates(cell) - digits {
            self.remove(cell.with(digit));
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    puzzle: Puzzle,
    placed: Vec<Candidate>,
    removed: Vec<Candidate>,
}

impl From<Position> for Stored {
    fn from(position: Position) -> Self {
        let placed = position.grid.entries().filter(|entry| !position.givens.contains(entry.cell));
        Self { puzzle: position.puzzle(), placed: placed.collect(), removed: position.removed() }
    }
}

impl TryFrom<Stored> for Position {
    /// The entry that does not fit the puzzle.
    type Error = Candidate;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        let mut position = Self::new(&stored.puzzle);
        for entry in stored.placed {
            let shape = position.shape();
            if !position.empty.contains(entry.cell) || !shape.digits().contains(entry.digit) {
                return Err(entry);
            }
            position.place(entry);
        }
        stored.removed.into_iter().for_each(|mark| position.remove(mark));
        Ok(position)
    }
}
