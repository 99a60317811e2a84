//! Grids that belong together: a puzzle, then its placed digits, its marks, its moves or its
//! solution, as SadMan's sections and Simple Sudoku's frames hold them.

use super::block::{Drawn, Frame};
use super::retelling::{Forms, Retelling};
use super::{field, symbols::with_marks_as_clues};
use crate::formats::{Entry, ReadError, Snapshot, error::AtLine};
use crate::grid::{Cell, Digit, DigitSet, Shape};
use crate::message;
use crate::message::Message;
use alloc::vec::Vec;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Section {
    #[default]
    None,
    Puzzle,
    State,
    /// With the number of rows read.
    Marks(usize),
    Other,
}

#[derive(Default)]
pub struct Sequence {
    /// Grids that the next one may yet go on from.
    held: Vec<Drawn>,
    section: Section,
    /// The last title spoke of a solution.
    expects_solution: bool,
    /// A solution that came before any puzzle. It is one itself, unless it solves the next.
    early_solution: Option<(Entry, Forms)>,
    has_puzzles: bool,
    pub retelling: Retelling,
}

impl Sequence {
    pub fn is_idle(&self) -> bool {
        self.held.is_empty()
            && !self.expects_solution
            && self.early_solution.is_none()
            && self.has_puzzles
    }

    pub fn title(&mut self, title: &str, out: &mut Vec<Entry>) {
        if self.section == Section::None {
            self.release(out);
        }
        self.expects_solution = title.len() < 24 && field::names_solution(title);
    }

    /// Takes a heading such as `[State]`, without its brackets.
    pub fn section(&mut self, name: &str, out: &mut Vec<Entry>) {
        let name = name.to_ascii_lowercase();
        self.section = if name.starts_with("puzzle") {
            self.release(out);
            Section::Puzzle
        } else if self.held.is_empty() || self.section == Section::None {
            return self.title(&name, out);
        } else {
            match name.as_str() {
                "state" => Section::State,
                "pencilmarks" => Section::Marks(0),
                _ => Section::Other,
            }
        };
    }

    /// A header line after the later sections starts another file, joined on to this one.
    pub fn comment(&mut self, out: &mut Vec<Entry>) {
        if matches!(self.section, Section::Marks(1..) | Section::Other) {
            self.finish(out);
        }
    }

    /// Takes a line that only means something after a grid. `Ok(false)` if it is no such line.
    pub fn detail(&mut self, number: usize, line: &str) -> Result<bool, ReadError> {
        let Some(last) = self.held.last_mut() else { return Ok(false) };
        match &mut self.section {
            Section::Other => {}
            Section::Marks(row) => {
                marks_row(&mut last.snapshot, *row, line).at(number)?;
                *row += 1;
            }
            _ => return Ok(last.frame == Frame::Starred && play_move(&mut last.snapshot, line)),
        }
        Ok(true)
    }

    /// Takes a puzzle that was written on one line.
    pub fn entry(
        &mut self,
        entry: Entry,
        forms: Forms,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        if self.section != Section::None {
            let (line, snapshot) = (entry.line(), entry.snapshot());
            return self.grid(Drawn { line, snapshot, frame: Frame::None }, out);
        }
        self.release(out);
        if core::mem::take(&mut self.expects_solution) && field::is_full(&entry) {
            self.solution(entry, forms);
        } else {
            let is_marks = forms == Forms::LINE && entry.has_marks();
            self.pass_on(entry, if is_marks { Forms::MARKS_LINE } else { forms }, out);
        }
        self.has_puzzles = true;
        Ok(())
    }

    pub fn grid(&mut self, grid: Drawn, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let filled = grid.snapshot.filled();
        let is_full = filled.is_full();
        if core::mem::take(&mut self.expects_solution) && is_full {
            self.solution(Entry::from_snapshot(grid.line, grid.snapshot), Forms::GRID);
            return Ok(());
        }
        self.has_puzzles = true;
        let follows = self.held.last().is_some_and(|last| filled.keeps(&last.snapshot.filled()));
        if let (Section::State, Some(last)) = (self.section, self.held.last_mut()) {
            if !follows {
                return Err(ReadError::new(grid.line, message!("read-sdk-state")));
            }
            filled.entries().for_each(|entry| last.snapshot.place(entry));
            return Ok(());
        }
        let is_framed = grid.frame != Frame::None && self.section == Section::None;
        if !(follows && is_framed) {
            self.release(out);
        }
        let is_last = self.held.len() == 2 || has_marks(&grid) || !is_framed;
        self.held.push(grid);
        if is_last && self.section == Section::None {
            self.release(out);
        }
        Ok(())
    }

    pub fn finish(&mut self, out: &mut Vec<Entry>) {
        self.release(out);
        self.release_solution(out);
        self.section = Section::None;
    }

    fn solution(&mut self, entry: Entry, forms: Forms) {
        if !core::mem::replace(&mut self.has_puzzles, true) {
            self.early_solution = Some((entry, forms));
        } else {
            self.retelling.takes_as_answer(&entry);
        }
    }

    fn release_solution(&mut self, out: &mut Vec<Entry>) {
        if let Some((solution, forms)) = self.early_solution.take() {
            self.retelling.add(solution, forms, out);
        }
    }

    fn pass_on(&mut self, entry: Entry, forms: Forms, out: &mut Vec<Entry>) {
        self.early_solution.take_if(|(solution, _)| {
            solution.givens().shape() == entry.givens().shape()
                && !field::is_full(&entry)
                && entry.puzzle().is_solved_by(solution.givens())
        });
        self.release_solution(out);
        self.retelling.add(entry, forms, out);
    }

    fn release(&mut self, out: &mut Vec<Entry>) {
        if self.held.is_empty() {
            return;
        }
        let mut held = core::mem::take(&mut self.held);
        let mut forms = Forms::GRID;
        if let [first, later @ ..] = &mut held[..]
            && let Some(last) = later.last()
            && is_one_game(first, last, later.len())
        {
            later[0].snapshot.filled().entries().for_each(|entry| first.snapshot.place(entry));
            let (filled, marked) = (first.snapshot.filled(), last.snapshot.filled());
            for cell in filled.shape().cells() - filled.filled() {
                let marks = marked.get(cell).map_or(last.snapshot.centre(cell), DigitSet::of);
                first.snapshot.set_centre(cell, marks);
            }
            held.truncate(1);
            forms = Forms::GRID_AND_MARKS;
        } else if let [only] = &mut held[..]
            && self.section == Section::None
            && has_marks(only)
        {
            only.snapshot = with_marks_as_clues(only.snapshot.clone());
            forms = Forms::MARKS_GRID;
        }
        for grid in held {
            self.pass_on(Entry::from_snapshot(grid.line, grid.snapshot), forms, out);
        }
    }
}

/// Without marks, only Simple Sudoku's frames say that grids belong together.
fn is_one_game(first: &Drawn, last: &Drawn, later_grids: usize) -> bool {
    let is_repeat = later_grids == 1 && first.snapshot == last.snapshot;
    has_marks(last) || first.frame == Frame::Starred && !is_repeat
}

fn has_marks(grid: &Drawn) -> bool {
    !grid.snapshot.marked_cells().is_empty()
}

/// A row of `[PencilMarks]`: each cell's marks, with commas between.
fn marks_row(snapshot: &mut Snapshot, row: usize, line: &str) -> Result<(), Message> {
    let shape = snapshot.shape();
    let side = shape.side();
    if row >= side || line.split(',').count() != side {
        return Err(message!("read-sdk-marks", side));
    }
    for (column, text) in line.split(',').enumerate() {
        let marks = text.trim().parse().ok().filter(|m: &DigitSet| m.is_subset_of(shape.digits()));
        let marks =
            marks.ok_or_else(|| message!("read-sdk-not-marks", text = field::quote(text)))?;
        snapshot.set_centre(Cell::new(row, column), marks);
    }
    Ok(())
}

/// Simple Sudoku's history. `I171` puts 1 in the cell of index 17; other letters leave digits be.
fn play_move(snapshot: &mut Snapshot, line: &str) -> bool {
    let [kind @ b'A'..=b'Z', ref numbers @ ..] = *line.as_bytes() else { return false };
    if !(3..=8).contains(&numbers.len()) || !numbers.iter().all(u8::is_ascii_digit) {
        return false;
    }
    if let (b'I', &[tens, units, symbol]) = (kind, numbers)
        && let Some(digit) = Digit::from_symbol(symbol.into())
    {
        let index = usize::from((tens - b'0') * 10 + units - b'0');
        snapshot.place(Shape::NINE.cell_at(index).with(digit));
    }
    true
}
