//! A clue of any kind, drawn at random so that a given solution keeps it. It needs only the kind's
//! site and its plain check, so the tests and the lessons of a new kind come with no code of its own.

use super::clue::{Clue, Kind, Setting, Site, Takes};
use crate::grid::{Cell, CellSet, Grid, Shape};
use crate::random::Rng;
use alloc::{vec, vec::Vec};

const TRIES: usize = 200;

impl Clue {
    /// `None` if none turns up, as for a rule of the whole grid that the solution breaks.
    pub fn random(kind: Kind, setting: Setting, solution: &Grid, rng: &mut Rng) -> Option<Self> {
        let (shape, side) = (solution.shape(), solution.shape().side());
        let is_kept =
            |clue: &Self| clue.check().is_ok() && clue.breach(setting, solution).is_none();
        // What is fixed before the tries would otherwise end up as whatever is easiest to keep.
        let unusual = (kind.takes() == Takes::Usual && rng.below(4) == 0).then(|| rng.below(side));
        let length = match kind.site() {
            Site::Everywhere => return Some(Self::everywhere(kind, shape)).filter(is_kept),
            Site::Cell | Site::Outside => 1,
            Site::Edge => 2,
            Site::Line => 2 + rng.below(side.min(5)),
            Site::Region => 2 + rng.below(side - 1),
        };
        (0..TRIES).find_map(|attempt| {
            let on = |cells: &[Cell]| Self::new(kind, shape, cells.iter().copied(), unusual);
            let clue = if kind.site() == Site::Outside {
                let mut spot = [1 + rng.below(side), rng.below(2) * (side + 1)];
                rng.shuffle(&mut spot);
                Self::outside(kind, shape, spot, None)?
            } else {
                // Most kinds are kept by each start of a line that keeps them. An arrow is not.
                let may_grow = |cells: &[Cell]| attempt % 2 == 1 || is_kept(&on(cells));
                on(&walk(shape, length, kind.site() == Site::Line, rng, may_grow)?)
            };
            let mut values = match kind.takes() {
                Takes::Nothing | Takes::Usual => vec![unusual],
                Takes::Optional | Takes::Needed => (0..=shape.house_total()).map(Some).collect(),
            };
            rng.shuffle(&mut values);
            values.into_iter().map(|value| clue.clone().with_value(value)).find(is_kept)
        })
    }
}

/// Cells that follow on from each other, and at a corner too if it `may_slant`.
fn walk(
    shape: Shape,
    length: usize,
    may_slant: bool,
    rng: &mut Rng,
    may_grow: impl Fn(&[Cell]) -> bool,
) -> Option<Vec<Cell>> {
    let mut path = vec![shape.cell_at(rng.below(shape.cell_count()))];
    while path.len() < length {
        let last = path[path.len() - 1];
        let corners = [[-1, -1], [-1, 1], [1, -1], [1, 1]].into_iter().filter(|_| may_slant);
        let corners: CellSet = corners.filter_map(|by| shape.step(last, by)).collect();
        let mut choices = Vec::from_iter(shape.neighbours(last) | corners);
        rng.shuffle(&mut choices);
        let fits = |cell: &Cell| !path.contains(cell) && may_grow(&[&path[..], &[*cell]].concat());
        path.push(choices.into_iter().find(fits)?);
    }
    Some(path)
}
