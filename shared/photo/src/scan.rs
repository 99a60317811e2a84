//! From a picture to a reading, and how far to trust it.

use crate::find::{Candidate, Grey, Search, looks_like_variant, snap};
use crate::read::{FEWEST_GIVENS, Reading, read};
use crate::{Mesh, Picture, Point};
use shared::engines::{Model, ModelError};
use shared::grid::{Cell, Grid, Shape};
use shared::message;
use shared::message::{Message, Say};

const STRAIGHTENED_SIDE: usize = 540;
const MOST_READINGS: usize = 3;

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
    /// Lines that cross the cells may be a variant's, or the grid's own within the wrong corners.
    VariantOrOffCorners,
    NotProper,
    DoubtfulCells,
}

/// Whole sentences, for the page and the terminal alike.
impl Say for Concern {
    fn message(&self) -> Message {
        match self {
            Self::NoGrid => message!("photo-no-grid"),
            Self::PartOfGrid => message!("photo-part-of-grid"),
            Self::OtherSize => message!("photo-other-size"),
            Self::Variant => message!("photo-variant"),
            Self::VariantOrOffCorners => message!("photo-variant-or-off-corners"),
            Self::NotProper => message!("photo-not-proper"),
            Self::DoubtfulCells => message!("photo-doubtful-cells"),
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScanError {
    Corners,
    Model(ModelError),
}

impl From<ModelError> for ScanError {
    fn from(error: ModelError) -> Self {
        Self::Model(error)
    }
}

impl Say for ScanError {
    fn message(&self) -> Message {
        match self {
            Self::Corners => message!("photo-corners"),
            Self::Model(error) => error.message(),
        }
    }
}

/// Reads the likeliest grid in a picture, or the one within `corners`, which go round it either
/// way from any corner.
pub fn scan(
    picture: &Picture,
    model: &dyn Model,
    corners: Option<[Point; 4]>,
) -> Result<Scan, ScanError> {
    let grey = Grey::new(picture);
    let found = match corners {
        Some([a, b, c, d]) => {
            let mesh =
                Mesh::from_corners([a, b, c, d]).or_else(|| Mesh::from_corners([a, d, c, b]));
            let mesh = mesh.ok_or(ScanError::Corners)?;
            let mesh = snap(&grey, &mesh).unwrap_or(mesh);
            Ok(Found { reading: read(picture, &mesh, model)?, mesh, is_other_size: false })
        }
        None => {
            let search = Search::run(&grey);
            choose(&search.candidates, |mesh| read(picture, mesh, model))?.ok_or(search.concern())
        }
    };
    let Found { reading, mesh, is_other_size } = match found {
        Ok(found) => found,
        Err(concern) => return Ok(Scan::without_grid(concern)),
    };
    let upright = mesh.turned(reading.turns);
    let may_be_off = corners.is_some() && !reading.proper;
    let variant = if may_be_off { Concern::VariantOrOffCorners } else { Concern::Variant };
    let concern = (looks_like_variant(&grey, &mesh).then_some(variant))
        .or(is_other_size.then_some(Concern::OtherSize))
        .or((!reading.proper).then_some(Concern::NotProper))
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

struct Found {
    reading: Reading,
    mesh: Mesh,
    /// The digits make a puzzle, but the lines do not stop where it does.
    is_other_size: bool,
}

/// The first candidate that reads as a proper puzzle, or else the first that is surely a grid.
fn choose(
    candidates: &[Candidate],
    read: impl Fn(&Mesh) -> Result<Reading, ModelError>,
) -> Result<Option<Found>, ModelError> {
    let mut fallback: Option<Found> = None;
    let mut tries = 0;
    for candidate in candidates.iter().filter(|it| it.is_worth_reading()) {
        // A misread digit is no reason to hand back the puzzle next to it.
        if fallback.as_ref().is_some_and(|it| !candidate.overlaps(&it.mesh)) {
            continue;
        }
        let reading = read(&candidate.mesh)?;
        if reading.proper {
            let is_other_size = candidate.unless_proper == Some(Concern::OtherSize);
            return Ok(Some(Found { reading, mesh: candidate.mesh.clone(), is_other_size }));
        }
        let has_digits =
            reading.givens.clue_count() >= FEWEST_GIVENS && reading.doubtful.len() <= 8;
        let is_grid = match candidate.unless_proper {
            None => true,
            Some(concern) => concern == Concern::NoGrid && candidate.has_boxes() && has_digits,
        };
        if is_grid && fallback.is_none() {
            fallback = Some(Found { reading, mesh: candidate.mesh.clone(), is_other_size: false });
        }
        tries += 1;
        if tries == MOST_READINGS || (candidate.is_plain && candidate.has_boxes()) {
            break;
        }
    }
    Ok(fallback)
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
