//! From a picture to a reading, and how far to trust it.

use crate::read::read;
use crate::{Mesh, Picture, Point, find};
use shared::engines::{Model, ModelError};
use shared::grid::{Cell, Grid, Shape};

const STRAIGHTENED_SIDE: usize = 540;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Read,
    Unsure,
    NoGrid,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Unsure => "unsure",
            Self::NoGrid => "no-grid",
        }
    }
}

/// Why a picture is not simply read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concern {
    NoGrid,
    PartOfGrid,
    OtherSize,
    Variant,
    NotProper,
    DoubtfulCells,
}

impl Concern {
    /// Whole sentences, for the page and the terminal alike.
    pub fn message(self) -> &'static str {
        match self {
            Self::NoGrid => "No Sudoku grid was found in the picture.",
            Self::PartOfGrid => "Only part of a grid was found. The picture must show all of it.",
            Self::OtherSize => "The grid is not 9 by 9, and only that size can be read.",
            Self::Variant => {
                "This looks like a variant. Only its digits were read, and not its other rules."
            }
            Self::NotProper => {
                "The givens as read do not have exactly one solution. A digit may be misread, or \
                 the puzzle may be a variant."
            }
            Self::DoubtfulCells => "Some cells were hard to read. Check them against the picture.",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scan {
    pub status: Status,
    /// There is one unless the status is `Read`.
    pub concern: Option<Concern>,
    /// Empty if there is no grid.
    pub givens: Grid,
    pub entries: Grid,
    pub doubtful: Vec<Cell>,
    /// Clockwise from the corner of r1c1.
    pub corners: Option<[Point; 4]>,
    /// The grid alone, square and upright.
    pub straightened: Option<Picture>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ScanError {
    #[error("the four corners must go round the grid, without crossing")]
    Corners,
    #[error(transparent)]
    Model(#[from] ModelError),
}

/// Reads the likeliest grid in a picture, or the one within `corners`, which go round it either
/// way from any corner.
pub fn scan(
    picture: &Picture,
    model: &dyn Model,
    corners: Option<[Point; 4]>,
) -> Result<Scan, ScanError> {
    let mesh = match corners {
        Some([a, b, c, d]) => {
            let mesh =
                Mesh::from_corners([a, b, c, d]).or_else(|| Mesh::from_corners([a, d, c, b]));
            Some(mesh.ok_or(ScanError::Corners)?)
        }
        None => find(picture).into_iter().next(),
    };
    let Some(mesh) = mesh else { return Ok(Scan::without_grid(Concern::NoGrid)) };
    let reading = read(picture, &mesh, model)?;
    let upright = mesh.turned(reading.turns);
    let concern = (!reading.proper)
        .then_some(Concern::NotProper)
        .or((!reading.sure).then_some(Concern::DoubtfulCells));
    Ok(Scan {
        status: if concern.is_some() { Status::Unsure } else { Status::Read },
        concern,
        givens: reading.givens,
        entries: reading.entries,
        doubtful: reading.doubtful,
        corners: Some(upright.corners()),
        straightened: Some(upright.straighten(picture, STRAIGHTENED_SIDE)),
    })
}

impl Scan {
    fn without_grid(concern: Concern) -> Self {
        let empty = Grid::empty(Shape::NINE);
        Self {
            status: Status::NoGrid,
            concern: Some(concern),
            givens: empty,
            entries: empty,
            doubtful: Vec::new(),
            corners: None,
            straightened: None,
        }
    }
}
