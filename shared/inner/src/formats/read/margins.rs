//! A grid in a sheet with empty columns around it. Only several rows together show where it is.

use super::row::{self, Released, Row};
use super::symbols::{Content, EMPTY};
use crate::grid::Shape;
use alloc::{string::String, vec::Vec};

/// Room for a few grids with empty rows between, and for a margin as wide as the largest.
const MOST_LINES: usize = 64;
const MOST_COLUMNS: usize = 32;
/// A sheet of one of these widths is a grid with no margins.
const COMMON_SIDES: [usize; 4] = [4, 6, 9, 16];

/// Lines of a table that all have one width, which is not that of a common grid.
#[derive(Default)]
pub struct Margins {
    lines: Vec<(usize, String, Vec<Content>)>,
}

impl Margins {
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Keeps the line if it is like those already here.
    pub fn hold(&mut self, number: usize, line: &str) -> bool {
        let is_wanted = |cells: &Vec<Content>| {
            (5..=MOST_COLUMNS).contains(&cells.len())
                && !COMMON_SIDES.contains(&cells.len())
                && self.lines.len() < MOST_LINES
                && self.lines.first().is_none_or(|(_, _, first)| first.len() == cells.len())
        };
        let cells = (line.len() < 4 * MOST_COLUMNS).then(|| row::separated(line)).flatten();
        let held = cells.filter(is_wanted).map(|cells| (number, line.into(), cells));
        held.map(|held| self.lines.push(held)).is_some()
    }

    pub fn release(&mut self) -> Released {
        let lines = core::mem::take(&mut self.lines);
        let width = lines.first().map_or(0, |(_, _, cells)| cells.len());
        let is_used = |&at: &usize| lines.iter().any(|line| line.2[at] != Content::Blank(EMPTY));
        let (first, last) = ((0..width).find(is_used), (0..width).rfind(is_used));
        let columns = first.zip(last).map_or(0..0, |(first, last)| first..last + 1);
        // One empty column at the end is a separator after each row, which `Row` knows.
        let is_padded = columns.end < width && COMMON_SIDES.contains(&(width - 1));
        // An 8x8 or a 12x12 may have blank columns of its own.
        let fits = |shape| lines.iter().flat_map(|line| &line.2).all(|cell| cell.fits(shape));
        let is_within = |shape| {
            Shape::from_side(width).is_none()
                || COMMON_SIDES.contains(&columns.len()) && fits(shape)
        };
        if is_padded || !Shape::from_side(columns.len()).is_some_and(is_within) || lines.len() < 4 {
            return Released::Lines(
                lines.into_iter().map(|(number, line, _)| (number, line)).collect(),
            );
        }
        let row = |(line, _, cells): (usize, _, Vec<Content>)| Row {
            line,
            cells: cells[columns.clone()].into(),
            is_padded: false,
            is_labelled: false,
            is_in_code: false,
            boxes: 1,
        };
        Released::Rows(lines.into_iter().map(row).collect())
    }
}
