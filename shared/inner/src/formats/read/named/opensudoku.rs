//! A game of OpenSudoku: a puzzle line, or `version: N` and then a few fields for each cell.

use crate::formats::read::{cells::board::puzzle_line, prelude::*};

/// The latest version of a saved game that is read.
const LATEST: u8 = 5;

pub fn game(data: &str) -> Found<Snapshot> {
    let Some(saved) = data.strip_prefix("version:") else {
        return puzzle_line(data).map(Snapshot::classic);
    };
    let damaged = || message!("read-opensudoku-damaged");
    let saved = saved.replace("&#10;", " ").replace("&#xA;", " ").replace("&#13;", " ");
    let (version, cells) = saved.trim().split_once(' ').ok_or_else(damaged)?;
    match version.parse().map_err(|_| damaged())? {
        version @ ..=LATEST => saved_game(version, cells.trim()).ok_or_else(damaged),
        version => Err(message!("read-opensudoku-version", version, latest = LATEST)),
    }
}

/// A cell is its digit, its marks, from version 4 its second marks, from version 5 its colour,
/// and last whether the player may change it.
fn saved_game(version: u8, cells: &str) -> Option<Snapshot> {
    let width = usize::from(version.max(3));
    // Version 2 writes a second bar after marks.
    let fields: Vec<&str> =
        cells.split('|').filter(|field| !field.is_empty()).take(width * 81 + 1).collect();
    let cells = (fields.len() == width * 81).then(|| fields.chunks(width))?;
    let given = |cell: &[&str]| match cell[width - 1] {
        "0" => cell[0].parse().ok(),
        editable => (editable == "1").then_some(0),
    };
    let givens = Grid::from_values(&cells.clone().map(given).collect::<Option<Vec<u8>>>()?)?;
    let mut snapshot = Snapshot::classic(givens);
    // The first version lists the marks, and the later ones add up their bits.
    let marks = |field: &str| match version {
        1 => field.replace(['-', ','], "").parse().ok(),
        _ => field.parse().ok().map(DigitSet::from_bits),
    };
    for (cell, fields) in Shape::NINE.cells().iter().zip(cells) {
        if fields[0] != "0" {
            snapshot.place(cell.with(fields[0].parse::<Digit>().ok()?));
        }
        snapshot.set_centre(cell, marks(fields[1])?);
        if version >= 4 {
            snapshot.set_corner(cell, marks(fields[2])?);
        }
        if version >= 5 {
            snapshot.set_colour(cell, fields[3].parse().ok()?);
        }
    }
    Some(snapshot)
}
