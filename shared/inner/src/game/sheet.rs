//! What the player has written, and the moves that change it.

use super::sums::apply_each_rule;
use crate::explain::Mistake;
use crate::formats::Snapshot;
use crate::grid::{Candidate, Cell, CellSet, Digit, DigitSet, Grid, Shape};
use crate::puzzle::{Position, Puzzle};
use crate::techniques::Step;
use alloc::vec::Vec;

const COLOURS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Digit,
    /// Free notes, which hints ignore.
    Corner,
    /// A cell's candidates, which hints go by once the list is known to be whole.
    Centre,
    Colour,
}

impl Tool {
    pub const ALL: [Self; 4] = [Self::Digit, Self::Corner, Self::Centre, Self::Colour];

    /// The digits that mean something to this tool.
    pub fn digits(self, shape: Shape) -> DigitSet {
        let colours = DigitSet::from_bits((1 << COLOURS) - 1);
        if self == Self::Colour { shape.digits() & colours } else { shape.digits() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    /// Writes the digit in all the cells, or takes it out if they all have it.
    Write(Tool, Digit, CellSet),
    /// As writing a digit, but also clears it from the marks of its peers.
    Place(Digit, CellSet),
    /// Takes off the top layer: digits, or else marks, or else colours.
    Erase(CellSet),
    /// Switches automatic candidates on or off. Unfinished notes wait behind them.
    Candidates(bool),
    /// The same switch in saves of version 1, which took any centre marks for a whole list.
    Automatic(bool),
    /// Removes candidates, whether or not they were marked.
    Eliminate(Vec<Candidate>),
    Restart,
}

impl Move {
    /// The moves that bring a fresh sheet to look like a snapshot.
    pub fn of_snapshot(snapshot: &Snapshot) -> Vec<Self> {
        let shape = snapshot.puzzle().shape();
        let mut moves = Vec::new();
        // Digits go last, since a filled cell takes no marks.
        for tool in Tool::ALL.into_iter().rev() {
            for digit in tool.digits(shape) {
                let shows = |&cell: &Cell| match tool {
                    Tool::Digit => snapshot.placed().get(cell) == Some(digit),
                    Tool::Corner => snapshot.corner(cell).contains(digit),
                    Tool::Centre => snapshot.centre(cell).contains(digit),
                    Tool::Colour => usize::from(snapshot.colour(cell)) == digit.index() + 1,
                };
                let cells: CellSet = shape.cells().iter().filter(shows).collect();
                moves.extend((!cells.is_empty()).then_some(Self::Write(tool, digit, cells)));
            }
        }
        moves
    }

    /// The move that puts a mistake right.
    pub fn of_mistake(mistake: Mistake) -> Self {
        let Candidate { cell, digit } = mistake.candidate();
        match mistake {
            Mistake::WrongDigit(_) => Self::Erase(CellSet::of(cell)),
            Mistake::StruckOut(_) => Self::Write(Tool::Centre, digit, CellSet::of(cell)),
        }
    }

    /// The moves that carry out a step's conclusions.
    pub fn of_step(step: &Step) -> Vec<Self> {
        let removal = (!step.remove.is_empty()).then(|| Self::Eliminate(step.remove.clone()));
        let place = |entry: &Candidate| Self::Place(entry.digit, CellSet::of(entry.cell));
        removal.into_iter().chain(step.place.iter().map(place)).collect()
    }
}

/// A digit hides a square's marks, and erasing it shows them again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Square {
    pub digit: Option<Digit>,
    pub corner: DigitSet,
    pub centre: DigitSet,
    /// What was ruled out on purpose: by a hint, or by taking it from a whole list.
    struck: DigitSet,
    pub colour: Option<Digit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    puzzle: Puzzle,
    squares: Vec<Square>,
    automatic: bool,
}

impl Sheet {
    pub fn new(puzzle: &Puzzle) -> Self {
        let square = |cell| Square { digit: puzzle.givens().get(cell), ..Square::default() };
        let squares = puzzle.shape().cells().iter().map(square).collect();
        Self { puzzle: puzzle.clone(), squares, automatic: false }
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn shape(&self) -> Shape {
        self.puzzle.shape()
    }

    pub fn is_automatic(&self) -> bool {
        self.automatic
    }

    pub fn square(&self, cell: Cell) -> Square {
        self.squares[self.shape().index_of(cell)]
    }

    fn square_mut(&mut self, cell: Cell) -> &mut Square {
        let index = self.shape().index_of(cell);
        &mut self.squares[index]
    }

    /// The givens and the player's digits, which may clash.
    pub fn grid(&self) -> Grid {
        let mut grid = *self.puzzle.givens();
        self.shape().cells().iter().for_each(|cell| grid.set(cell, self.square(cell).digit));
        grid
    }

    pub fn is_solved(&self) -> bool {
        self.puzzle.is_solved_by(&self.grid())
    }

    /// What a hint starts from: the digits, and the candidates that the player has left.
    pub fn position(&self) -> Position {
        let (mut position, finished) = (Position::new(&self.puzzle), self.has_finished_notes());
        for cell in position.empty_cells() {
            match self.square(cell).digit {
                Some(digit) => position.place(cell.with(digit)),
                None => position.restrict(cell, self.kept(cell, finished)),
            }
        }
        if self.automatic {
            apply_each_rule(&mut position);
        }
        position
    }

    /// The candidates that no peer's digit rules out.
    fn allowed(&self) -> Position {
        Position::new(&self.puzzle.with_givens(self.grid()))
    }

    /// Until every empty cell has centre marks, a missing one may just not be written yet.
    fn has_finished_notes(&self) -> bool {
        let is_done = |square: &Square| square.digit.is_some() || !square.centre.is_empty();
        !self.automatic && self.squares.iter().all(is_done)
    }

    /// The digits that the player has not ruled out of a cell.
    fn kept(&self, cell: Cell, by_notes: bool) -> DigitSet {
        let Square { centre, struck, .. } = self.square(cell);
        if by_notes && !centre.is_empty() { centre } else { self.shape().digits() - struck }
    }

    /// Whether the solution is still within reach: no wrong digit, and no answer ruled out.
    pub(super) fn leads_to(&self, solution: &Grid) -> bool {
        let finished = self.has_finished_notes();
        solution.entries().all(|Candidate { cell, digit }| match self.square(cell).digit {
            Some(entered) => entered == digit,
            None => self.kept(cell, finished).contains(digit),
        })
    }

    /// What can be seen on the sheet, for a link or a file.
    pub fn snapshot(&self) -> Snapshot {
        let (mut snapshot, position) = (Snapshot::new(&self.puzzle), self.position());
        for cell in self.shape().cells() {
            let Square { digit, corner, centre, colour, .. } = self.square(cell);
            snapshot.set_colour(cell, colour.map_or(0, |colour| colour.index() as u8 + 1));
            if let Some(digit) = digit {
                snapshot.place(cell.with(digit));
            } else {
                snapshot.set_corner(cell, corner);
                let centre = if self.automatic { position.candidates(cell) } else { centre };
                snapshot.set_centre(cell, centre);
            }
        }
        snapshot
    }

    /// Cells and digits that are not on this sheet are ignored.
    pub fn apply(&mut self, change: &Move) {
        let shape = self.shape();
        let open = shape.cells() - self.puzzle.givens().filled();
        match *change {
            Move::Write(tool, digit, _) if !tool.digits(shape).contains(digit) => {}
            Move::Place(digit, _) if !shape.digits().contains(digit) => {}
            Move::Write(Tool::Colour, colour, cells) => self.paint(colour, cells & shape.cells()),
            Move::Write(Tool::Digit, digit, cells) => self.enter(digit, cells & open, false),
            Move::Write(tool, digit, cells) => self.mark(tool, digit, cells & open),
            Move::Place(digit, cells) => self.enter(digit, cells & open, true),
            Move::Erase(cells) => self.erase(cells & shape.cells(), open),
            Move::Candidates(on) => self.show_candidates(on),
            Move::Automatic(on) => self.set_automatic(on),
            Move::Eliminate(ref candidates) => self.eliminate(candidates),
            Move::Restart => {
                *self = Self { automatic: self.automatic, ..Self::new(&self.puzzle) };
            }
        }
        // A cell that shows no notes must not hide any, however they went.
        for square in
            self.squares.iter_mut().filter(|square| !self.automatic && square.centre.is_empty())
        {
            square.struck = DigitSet::EMPTY;
        }
    }

    fn all(&self, cells: CellSet, holds: impl Fn(Square) -> bool) -> bool {
        cells.iter().all(|cell| holds(self.square(cell)))
    }

    fn paint(&mut self, colour: Digit, cells: CellSet) {
        let colour = (!self.all(cells, |square| square.colour == Some(colour))).then_some(colour);
        cells.iter().for_each(|cell| self.square_mut(cell).colour = colour);
    }

    fn enter(&mut self, digit: Digit, cells: CellSet, tidy: bool) {
        let clear = self.all(cells, |square| square.digit == Some(digit));
        for cell in cells {
            self.square_mut(cell).digit = (!clear).then_some(digit);
            if tidy && !clear {
                for peer in self.puzzle.rules().peers(cell) {
                    let square = self.square_mut(peer);
                    square.corner.remove(digit);
                    square.centre.remove(digit);
                }
            }
        }
    }

    fn mark(&mut self, tool: Tool, digit: Digit, cells: CellSet) {
        let mut cells = cells - self.grid().filled();
        let allowed = self.allowed();
        if tool == Tool::Centre && self.automatic {
            cells &= allowed.places(digit);
        }
        let layer: fn(&mut Square) -> &mut DigitSet = match tool {
            Tool::Corner => |square| &mut square.corner,
            _ if self.automatic => |square| &mut square.struck,
            _ => |square| &mut square.centre,
        };
        let clear = self.all(cells, |mut square| layer(&mut square).contains(digit));
        let by_hand = tool == Tool::Centre && !self.automatic;
        for cell in cells {
            let square = self.square_mut(cell);
            let list = allowed.candidates(cell) - square.struck;
            let was_whole = list.contains(digit) && list.is_subset_of(square.centre);
            let marks = layer(square);
            if clear {
                marks.remove(digit)
            } else {
                marks.insert(digit)
            }
            match clear {
                _ if !by_hand => {}
                true if was_whole => square.struck.insert(digit),
                _ => square.struck.remove(digit),
            }
        }
    }

    fn erase(&mut self, cells: CellSet, open: CellSet) {
        let written = cells & open;
        let unmarked = |square: Square| (square.corner | square.centre | square.struck).is_empty();
        if !self.all(written, |square| square.digit.is_none()) {
            written.iter().for_each(|cell| self.square_mut(cell).digit = None);
        } else if !self.all(written, unmarked) {
            for cell in written {
                let square = self.square_mut(cell);
                *square = Square { colour: square.colour, ..Square::default() };
            }
        } else {
            cells.iter().for_each(|cell| self.square_mut(cell).colour = None);
        }
    }

    /// The player's eliminations carry over, both ways.
    fn show_candidates(&mut self, on: bool) {
        if on == self.automatic {
            return;
        }
        let (allowed, position) = (self.allowed(), self.position());
        let finished = self.has_finished_notes();
        for cell in position.empty_cells() {
            let (allowed, left) = (allowed.candidates(cell), position.candidates(cell));
            let square = self.square_mut(cell);
            if finished {
                (square.centre, square.struck) = (DigitSet::EMPTY, allowed - left);
                continue;
            }
            square.centre -= square.struck;
            if !on && square.centre.is_empty() && allowed.intersects(square.struck) {
                square.centre = left;
            }
        }
        self.automatic = on;
    }

    fn set_automatic(&mut self, on: bool) {
        if on == self.automatic {
            return;
        }
        let allowed = self.allowed();
        for cell in self.shape().cells() {
            let (kept, allowed) = (self.kept(cell, !self.automatic), allowed.candidates(cell));
            let square = self.square_mut(cell);
            (square.centre, square.struck) = (DigitSet::EMPTY, DigitSet::EMPTY);
            if on {
                square.struck = allowed - kept;
            } else if !allowed.is_subset_of(kept) {
                (square.centre, square.struck) = (allowed & kept, allowed - kept);
            }
        }
        self.automatic = on;
    }

    fn eliminate(&mut self, candidates: &[Candidate]) {
        let mut position = self.position();
        let automatic = self.automatic;
        for &candidate in candidates {
            if !position.has(candidate) {
                continue;
            }
            position.remove(candidate);
            let square = self.square_mut(candidate.cell);
            square.corner.remove(candidate.digit);
            square.struck.insert(candidate.digit);
            if !automatic {
                let left = position.candidates(candidate.cell);
                square.centre = if square.centre.is_empty() { left } else { square.centre & left };
            }
        }
    }
}
