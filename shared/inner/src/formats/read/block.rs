//! Rows into grids.
//!
//! Two kinds of line are in doubt until their neighbours are seen. `---------` or `,,,,,,,,` is a
//! row only in a grid that writes its blanks that way and lacks a row without it. Sixteen cells
//! with no digit above 4 are a whole 4x4 unless other rows make them part of a 16x16.

use super::row::Row;
use super::symbols::{Content, EMPTY, assemble};
use crate::formats::error::bridge;
use crate::formats::{ReadError, Snapshot, error::AtLine};
use crate::grid::{LineError, Shape};
use crate::message;
use crate::puzzle::RulesBuilder;
use alloc::vec::Vec;

/// More rows in doubt than this are padding.
const MOST_ROWS: usize = 64;

/// The rule above a grid.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Frame {
    #[default]
    None,
    Plain,
    /// Simple Sudoku's `*---*`.
    Starred,
}

pub struct Drawn {
    pub line: usize,
    pub snapshot: Snapshot,
    pub frame: Frame,
}

#[derive(Default)]
pub struct Block {
    rows: Vec<Row>,
    frame: Frame,
    /// An empty line came in the middle of a band, where a short grid may have ended.
    has_odd_gap: bool,
    pub finished: Vec<Drawn>,
}

impl Block {
    /// The length of the rows of the grid that is under way.
    pub fn side(&self) -> Option<usize> {
        self.sure_rows().next().map(Row::side)
    }

    /// Whether a line that is no row would cut a grid short.
    pub fn is_incomplete(&self) -> bool {
        self.side().is_some_and(|side| !self.holds_small_puzzles() && self.counted().len() < side)
    }

    /// How many more rows the grid that is under way needs.
    pub fn lacking(&self) -> Option<usize> {
        self.side().filter(|_| self.is_incomplete()).map(|side| side - self.counted().len())
    }

    pub fn has_dots(&self) -> bool {
        self.sure_rows().any(|row| row.cells.contains(&Content::Blank('.')))
    }

    pub fn rule(&mut self, frame: Frame) {
        if self.side().is_none() {
            self.frame = frame;
        }
    }

    pub fn gap(&mut self) -> Result<(), ReadError> {
        if !self.is_incomplete() {
            return self.close();
        }
        let band = self.band();
        self.has_odd_gap |= !self.counted().len().is_multiple_of(band);
        Ok(())
    }

    pub fn push(&mut self, row: Row) -> Result<(), ReadError> {
        if row.doubt().is_some() {
            if self.rows.len() < MOST_ROWS {
                self.rows.push(row);
            }
            return Ok(());
        }
        self.drop_heading(Some(&row));
        let side = row.side();
        if let Some(above) = self.side().filter(|&above| above != side) {
            if self.is_incomplete() {
                return Err(wrong_length(row.line, side, above));
            }
            self.close()?;
        }
        let is_puzzle = row.may_be_puzzle() && row.repeats_a_digit();
        self.rows.push(row);
        let sure = self.sure_rows().count();
        let counted = self.counted();
        let is_unbroken = counted.iter().rev().take(side).all(|row| row.doubt().is_none());
        if is_puzzle && self.holds_small_puzzles()
            || sure == side && is_unbroken && !self.has_odd_gap && !self.may_have_heading()
        {
            self.close()
        } else if sure > side {
            self.cut_first_grid(side)
        } else {
            Ok(())
        }
    }

    /// Ends the grid that is under way.
    pub fn close(&mut self) -> Result<(), ReadError> {
        self.drop_heading(None);
        let grids = match self.side() {
            None => Vec::new(),
            Some(_) if self.holds_small_puzzles() => {
                self.sure_rows().map(|row| self.draw(&[row])).collect::<Result<_, _>>()?
            }
            Some(side) => [self.draw(&self.rows_of_grid(side)?)?].into(),
        };
        self.finished.extend(grids);
        self.rows.clear();
        (self.frame, self.has_odd_gap) = Default::default();
        Ok(())
    }

    fn sure_rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.rows.iter().filter(|row| row.doubt().is_none())
    }

    /// The rows between two rules, which are as many as the boxes in a row.
    fn band(&self) -> usize {
        let Some((row, shape)) =
            self.sure_rows().find_map(|row| Some((row, Shape::from_side(row.side())?)))
        else {
            return 1;
        };
        if row.boxes == shape.box_width() { row.boxes } else { shape.box_height() }
    }

    fn holds_small_puzzles(&self) -> bool {
        self.sure_rows().all(Row::may_be_puzzle)
    }

    /// Whether a grid's worth of rows starts with one that counts up, and clashes with the others.
    fn may_have_heading(&self) -> bool {
        let Some(first) = self.sure_rows().next().filter(|it| it.counts_up()) else {
            return false;
        };
        let rows: Vec<&Row> = self.sure_rows().collect();
        rows.len() == first.side()
            && !self.draw(&rows).is_ok_and(|it| it.snapshot.puzzle().first_clash().is_none())
    }

    /// Forgets the first row, if what comes after shows it to be a date or the like, the
    /// numbers of the columns, or a program's list of the digits.
    fn drop_heading(&mut self, next: Option<&Row>) {
        let is_heading = |first: &Row| match next {
            Some(next) if next.side() == first.side() => {
                next.is_labelled && !first.is_labelled && first.counts_up()
            }
            _ => first.may_be_number() || first.is_in_code && first.counts_up(),
        };
        let is_one_too_many =
            next.is_some_and(|next| self.side() == Some(next.side())) && self.may_have_heading();
        if is_one_too_many || self.sure_rows().count() == 1 && self.sure_rows().all(is_heading) {
            let first = self.sure_rows().next().map(|row| row.line);
            self.rows.retain(|row| Some(row.line) != first);
            self.has_odd_gap = false;
        }
    }

    /// The sure rows, and those in doubt that could be rows of this grid.
    fn counted(&self) -> Vec<&Row> {
        let cells = self.sure_rows().flat_map(|row| &row.cells);
        let blanks = cells.filter(|cell| matches!(cell, Content::Blank(_)));
        let is_its_blank = |sign| {
            blanks.clone().next().is_none()
                || blanks.clone().any(|&blank| blank == Content::Blank(sign))
        };
        let side = self.side();
        self.rows
            .iter()
            .filter(|row| Some(row.side()) == side && row.doubt().is_none_or(is_its_blank))
            .collect()
    }

    fn rows_of_grid(&self, side: usize) -> Result<Vec<&Row>, ReadError> {
        let (sure, mut rows): (Vec<&Row>, _) = (self.sure_rows().collect(), self.counted());
        if sure.len() == side {
            return Ok(sure);
        }
        let before = rows.iter().take_while(|row| row.doubt().is_some()).count();
        let after = rows.iter().rev().take_while(|row| row.doubt().is_some()).count();
        let span = rows.len() - before - after;
        let band = self.band();
        let is_rule_place = |index: usize| index % (band + 1) == band;
        let inner = || rows[before..before + span].iter().copied().enumerate();
        let has_rules = inner().all(|(index, row)| !is_rule_place(index) || row.doubt().is_some());
        if span == side + side / band - 1 && has_rules {
            return Ok(inner()
                .filter(|&(index, _)| !is_rule_place(index))
                .map(|(_, row)| row)
                .collect());
        }
        if rows.len() < side {
            let (last, count) = (sure[sure.len() - 1].line, rows.len());
            let cause = match (count, side) {
                (1, 16) => {
                    message!("read-sixteen-cells")
                }
                (1, _) => LineError::Length(side).into(),
                _ => message!("read-short-grid", line = rows[0].line, count, side),
            };
            return Err(ReadError::new(last, cause));
        }
        if span > side || span < side && rows.len() > side && before > 0 && after > 0 {
            return Err(unclear(&rows, side));
        }
        let start = if span == side {
            before
        } else if after == 0 {
            rows.len() - side
        } else {
            0
        };
        Ok(rows.drain(start..start + side).collect())
    }

    /// With more sure rows than a grid has, the first grid must end at a row that parts the two.
    fn cut_first_grid(&mut self, side: usize) -> Result<(), ReadError> {
        let rows = self.counted();
        let before = rows.iter().take_while(|row| row.doubt().is_some()).count();
        let (grid, next) = (&rows[before..before + side], rows[before + side]);
        if next.doubt().is_none() || before > 0 && grid[side - 1].doubt().is_some() {
            return Err(unclear(&rows, side));
        }
        let (drawn, parting) = (self.draw(grid)?, next.line);
        self.finished.push(drawn);
        self.rows.retain(|row| row.line > parting);
        Ok(())
    }

    fn draw(&self, rows: &[&Row]) -> Result<Drawn, ReadError> {
        // Where rows end in a separator, one that seems to end in an empty cell is a cell short.
        let ends_empty =
            |row: &&&Row| !row.is_padded && row.cells.last() == Some(&Content::Blank(EMPTY));
        if let Some(short) =
            rows.iter().find(ends_empty).filter(|_| rows.iter().any(|row| row.is_padded))
        {
            return Err(ReadError::new(short.line, message!("read-separator-fewer")));
        }
        let labelled: Vec<&&Row> = rows.iter().filter(|row| row.is_labelled).collect();
        if let Some(long) = labelled.first().filter(|_| 2 * labelled.len() < rows.len()) {
            return Err(ReadError::new(long.line, message!("read-cell-more")));
        }
        let cells: Vec<Content> = rows.iter().flat_map(|row| row.cells.iter().copied()).collect();
        let line = rows[0].line;
        let mut snapshot = assemble(&cells).at(line)?;
        // Bars that stand closer together than usual show that the boxes are tall.
        let shape = snapshot.shape();
        if shape.box_height() < shape.box_width()
            && rows.iter().all(|row| row.boxes == shape.box_width())
        {
            let mut rules = RulesBuilder::new(shape);
            rules.set_box_height(shape.box_width());
            snapshot = snapshot.under(rules.build().map_err(bridge).at(line)?);
        }
        Ok(Drawn { line, snapshot, frame: self.frame })
    }
}

pub fn wrong_length(line: usize, cells: usize, side: usize) -> ReadError {
    ReadError::new(line, message!("read-row-length", count = cells, side))
}

fn unclear(rows: &[&Row], side: usize) -> ReadError {
    let cause = message!("read-unclear-rows", line = rows[rows.len() - 1].line, side);
    ReadError::new(rows[0].line, cause)
}
