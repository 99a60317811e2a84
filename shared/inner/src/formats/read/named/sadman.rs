//! SadMan's and SudoCue's files: a `[Puzzle]`, then its `[State]`, its `[PencilMarks]` and more.

use crate::formats::read::{cells::row::Row, prelude::*};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Puzzle,
    State,
    /// With the number of rows read.
    Marks(usize),
    Other,
}

impl Section {
    /// In any other file it is only a title.
    pub fn from_heading(line: &str) -> Option<Self> {
        let name = line.strip_prefix('[')?.strip_suffix(']').filter(|name| name.len() < 32)?;
        let is_name = name.chars().take(3).filter(char::is_ascii_alphabetic).count() == 3;
        let section = match &*name.to_ascii_lowercase() {
            name if name.starts_with("puzzle") => Self::Puzzle,
            "state" => Self::State,
            "pencilmarks" => Self::Marks(0),
            _ => Self::Other,
        };
        (is_name && !name.contains(',') && Row::read(name).is_none()).then_some(section)
    }
}

pub fn add_state(game: &mut Snapshot, state: &Grid) -> Found<()> {
    state.keeps(&game.filled()).then(|| game.place_all(state)).ok_or(message!("read-sdk-state"))
}

/// A row of `[PencilMarks]`: each cell's marks, with commas between.
pub fn add_marks(game: &mut Snapshot, row: &mut usize, line: &str) -> Found<()> {
    let (side, digits) = (game.shape().side(), game.shape().digits());
    if *row >= side || line.split(',').count() != side {
        return Err(message!("read-sdk-marks", side));
    }
    for (column, text) in line.split(',').enumerate() {
        let marks = text.trim().parse().ok().filter(|marks: &DigitSet| marks.is_subset_of(digits));
        let marks = marks.ok_or_else(|| message!("read-sdk-not-marks", text = quote(text)))?;
        game.set_centre(Cell::new(*row, column), marks);
    }
    *row += 1;
    Ok(())
}
