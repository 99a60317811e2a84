//! Grows a lattice from one cell, a row at a time, for as long as the picture has a grid.
//!
//! A new row is judged by its rungs, the lines that run on into it, and not by the line that
//! closes it: a grid may have no border, and print beside a grid has lines but no rungs.

use super::grey::Grey;
use super::lattice::Lattice;
use super::line::Line;
use super::profile::{MOST_REACH, STEPS, Side, trust};
use crate::Point;
use crate::vector::{Vector, mean};

/// Room for two grids side by side.
pub const MOST_ROWS: usize = 20;
const FAINTEST_RUNGS: f32 = 0.27;
const RUNG_REACH: usize = 3;

/// A row that could be added below a lattice.
pub struct Row {
    pub line: Vec<Point>,
    /// How clearly its rungs are there, or nothing if it is beyond the picture's edge.
    pub rungs: Option<f32>,
    closing: f32,
}

impl Row {
    pub fn below(lattice: &Lattice, grey: &Grey) -> Self {
        let rows = lattice.rows();
        let last = &lattice.crossings[rows];
        let across = lattice.pitches(rows.saturating_sub(3), rows);
        let expected: Vec<_> = last.iter().zip(&across).map(|(at, step)| at.plus(*step)).collect();
        let line = Line { crossings: expected.clone(), across };
        let (mut line, closing) = line.fitted(grey, lattice.ink, MOST_REACH, &expected);

        let columns = lattice.columns();
        let sideways = |at: usize| {
            let (left, right) = (at.saturating_sub(1), (at + 1).min(columns));
            last[right].minus(last[left]).times(1.0 / (right - left) as f32)
        };
        let rung = |at: usize| {
            grey.contains(last[at].towards(line[at], 0.65)).then(|| {
                let side = Side { from: last[at], to: line[at], across: sideways(at) };
                let profile = side.profile(grey, lattice.ink, RUNG_REACH);
                (profile.presence[profile.peak()], profile.offset(profile.peak()))
            })
        };
        let rungs: Vec<_> = (0..=columns).map(rung).collect();
        let seen = || rungs.iter().flatten();
        let common = seen().map(|&(presence, offset)| trust(presence) * offset).sum::<f32>()
            / (seen().map(|&(presence, _)| trust(presence)).sum::<f32>() + 0.3);
        for (at, rung) in rungs.iter().enumerate() {
            let (presence, offset) = rung.unwrap_or_default();
            let offset = (trust(presence) * offset + 0.4 * common) / (trust(presence) + 0.4);
            line[at] = line[at].plus(sideways(at).times(1.3 * offset / STEPS));
        }
        let clarity = |rungs: &[Option<(f32, f32)>]| mean(rungs.iter().flatten().map(|it| it.0));
        let inner = if columns >= 3 { clarity(&rungs[1..columns]) } else { 0.0 };
        let is_in_view = seen().count() * 2 > columns + 1;
        let rungs = is_in_view.then(|| if columns >= 3 { inner } else { clarity(&rungs) });
        Self { line, rungs, closing }
    }

    fn promise(&self) -> f32 {
        self.rungs.map_or(0.0, |rungs| rungs + 0.3 * self.closing)
    }
}

/// Adds the clearest row on any side until none is clear enough, so that the inside of a grid is
/// taken before anything outside it is tried.
pub fn grow(mut lattice: Lattice, grey: &Grey, most_rows: usize) -> Lattice {
    let mut clarities = Vec::new();
    loop {
        let usual = mean(clarities.iter().copied());
        let sides = std::iter::successors(Some(lattice.clone()), |it| Some(it.turned())).take(4);
        let open = sides.filter(|side| side.rows() < most_rows.min(3 * side.columns() + 3));
        let options = open.map(|side| (Row::below(&side, grey), side)).filter(|(row, side)| {
            let share = if side.rows() < 9 { 0.4 } else { 0.65 };
            row.rungs.is_some_and(|rungs| rungs > FAINTEST_RUNGS.max(share * usual))
        });
        // A squarer lattice has more rungs to judge its next row by.
        let worth = |(row, side): &(Row, Lattice)| row.promise() - 0.02 * side.rows() as f32;
        let Some((row, side)) = options.max_by(|a, b| worth(a).total_cmp(&worth(b))) else {
            return lattice;
        };
        clarities.extend(row.rungs);
        lattice = side;
        lattice.crossings.push(row.line);
        let cells = lattice.rows() * lattice.columns();
        if cells == 4 || cells == 9 {
            lattice = lattice.with_likelier_ink(grey);
        }
        if cells <= 12 || (cells < 81 && clarities.len() % 4 == 0) {
            lattice.settle(grey, 3);
        }
    }
}
