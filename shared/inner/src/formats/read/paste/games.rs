//! Grids that belong together: a puzzle, then its placed digits, its marks, its moves or its
//! solution, as SadMan's sections and Simple Sudoku's frames hold them.

use super::block::{Drawn, Frame};
use crate::formats::read::named::sadman::{self, Section};
use crate::formats::read::retelling::{Forms, Retelling};
use crate::formats::read::{named::value, prelude::*, tiebreak::with_marks_as_clues};

#[derive(Default)]
pub struct Games {
    /// Grids that the next one may yet go on from.
    held: Vec<Drawn>,
    section: Option<Section>,
    /// The last title spoke of a solution.
    expects_solution: bool,
    /// A solution that came before any puzzle. It is one itself, unless it solves the next.
    early_solution: Option<(Entry, Forms)>,
    has_begun: bool,
    pub retelling: Retelling,
}

impl Games {
    pub fn is_idle(&self) -> bool {
        let is_waiting = self.expects_solution || self.early_solution.is_some();
        self.has_begun && !is_waiting && self.held.is_empty() && self.section.is_none()
    }

    pub fn heading(&mut self, section: Option<Section>, title: &str, out: &mut Vec<Entry>) {
        if section == Some(Section::Puzzle) || self.section.is_none() {
            self.release(out);
        }
        if section == Some(Section::Puzzle) || section.is_some() && !self.held.is_empty() {
            self.section = section;
        } else {
            self.expects_solution = title.len() < 24 && value::names_solution(title);
        }
    }

    /// A header line after the later sections starts another file, joined on to this one.
    pub fn comment(&mut self, out: &mut Vec<Entry>) {
        if matches!(self.section, Some(Section::Marks(1..) | Section::Other)) {
            self.finish(out);
        }
    }

    /// Whether the line means something only after the grid that is held.
    pub fn has_detail(&self, line: &str) -> bool {
        let is_move = matches!(line.as_bytes(), [b'A'..=b'Z', numbers @ ..]
            if (3..=8).contains(&numbers.len()) && numbers.iter().all(u8::is_ascii_digit));
        matches!(self.section, Some(Section::Marks(_) | Section::Other))
            || is_move && self.held.last().is_some_and(|last| last.frame == Frame::Starred)
    }

    pub fn detail(&mut self, line: &str) -> Found<()> {
        let Some(Drawn { snapshot, .. }) = self.held.last_mut() else { return Ok(()) };
        match (&mut self.section, line.as_bytes()) {
            (Some(Section::Marks(row)), _) => {
                sadman::add_marks(snapshot, *row, line)?;
                *row += 1;
            }
            // In Simple Sudoku's history `I171` puts 1 in the cell of index 17.
            (None, &[b'I', tens, units, symbol]) => {
                let cell = Shape::NINE.cell_at(((tens - b'0') * 10 + units - b'0').into());
                Digit::from_symbol(symbol.into())
                    .into_iter()
                    .for_each(|digit| snapshot.place(cell.with(digit)));
            }
            _ => {}
        }
        Ok(())
    }

    /// Takes a puzzle that was written on one line.
    pub fn entry(&mut self, entry: Entry, forms: Forms, out: &mut Vec<Entry>) -> Result {
        if self.section.is_some() {
            let (line, snapshot) = (entry.line(), entry.snapshot());
            return self.grid(Drawn { line, snapshot, frame: Frame::None }, out);
        }
        self.release(out);
        let is_marks = forms == Forms::LINE && entry.has_marks();
        self.pass_on(entry, if is_marks { Forms::MARKS_LINE } else { forms }, out);
        Ok(())
    }

    pub fn grid(&mut self, grid: Drawn, out: &mut Vec<Entry>) -> Result {
        let filled = grid.snapshot.filled();
        let follows = || self.held.last().is_some_and(|last| filled.keeps(&last.snapshot.filled()));
        let is_framed = grid.frame != Frame::None && self.section.is_none();
        let goes_on = is_framed && follows();
        if self.expects_solution && filled.is_full() {
            self.pass_on(Entry::from_snapshot(grid.line, grid.snapshot), Forms::GRID, out);
            return Ok(());
        } else if let (Some(Section::State), Some(last)) = (self.section, self.held.last_mut()) {
            return sadman::add_state(&mut last.snapshot, &filled).at(grid.line);
        } else if !goes_on {
            self.release(out);
        }
        let is_last = self.held.len() == 2 || has_marks(&grid) || !is_framed;
        (self.has_begun, self.expects_solution) = (true, false);
        self.held.push(grid);
        if is_last && self.section.is_none() {
            self.release(out);
        }
        Ok(())
    }

    pub fn finish(&mut self, out: &mut Vec<Entry>) {
        self.release(out);
        self.early_solution
            .take()
            .into_iter()
            .for_each(|(entry, forms)| self.retelling.add(entry, forms, out));
        self.section = None;
    }

    fn release(&mut self, out: &mut Vec<Entry>) {
        let (mut held, mut forms) = (take(&mut self.held), Forms::GRID);
        match &mut held[..] {
            [only] if self.section.is_none() && has_marks(only) => {
                (only.snapshot, forms) =
                    (with_marks_as_clues(only.snapshot.clone()), Forms::MARKS_GRID);
            }
            // Without marks, only Simple Sudoku's frames say that grids belong together.
            [first, again] if !has_marks(again) && first.snapshot == again.snapshot => {}
            [first, later @ ..]
                if let Some(last) = later.last()
                    && (has_marks(last) || first.frame == Frame::Starred) =>
            {
                let (game, found) = (&mut first.snapshot, last.snapshot.filled());
                game.place_all(&later[0].snapshot.filled());
                for cell in found.shape().cells() - game.filled().filled() {
                    game.set_centre(
                        cell,
                        found.get(cell).map_or(last.snapshot.centre(cell), DigitSet::of),
                    );
                }
                held.truncate(1);
                forms = Forms::GRID_AND_MARKS;
            }
            _ => {}
        }
        for grid in held {
            self.tell(Entry::from_snapshot(grid.line, grid.snapshot), forms, out);
        }
    }

    /// A full grid under a heading such as `Solution` is no puzzle.
    fn pass_on(&mut self, entry: Entry, forms: Forms, out: &mut Vec<Entry>) {
        if !(take(&mut self.expects_solution) && (forms == Forms::GRID || entry.is_full())) {
            self.tell(entry, forms, out);
        } else if self.has_begun {
            self.retelling.takes_as_answer(&entry);
        } else {
            self.early_solution = Some((entry, forms));
        }
        self.has_begun = true;
    }

    fn tell(&mut self, entry: Entry, forms: Forms, out: &mut Vec<Entry>) {
        if let Some((solution, its_forms)) = self.early_solution.take()
            && (entry.is_full() || !entry.puzzle().is_solved_by(solution.givens()))
        {
            self.retelling.add(solution, its_forms, out);
        }
        self.retelling.add(entry, forms, out);
    }
}

fn has_marks(grid: &Drawn) -> bool {
    !grid.snapshot.marked_cells().is_empty()
}
