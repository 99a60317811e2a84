//! Reading a puzzle from a picture, which the network's worker does.

use serde::{Deserialize, Serialize};
use shared::grid::{CellSet, Grid};

/// The limit of the `photo` crate, which only the worker links.
pub const MAX_PIXELS: u64 = 120_000_000;

/// Round the grid, each as shares of the picture's width and height.
pub type Corners = [[f32; 2]; 4];

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    /// A `blob:` address, from which the worker reads the file itself.
    pub address: String,
    /// In pixels, by the file's header.
    pub size: [u32; 2],
    /// Where the player says that the grid is.
    pub corners: Option<Corners>,
}

/// The bytes of two pictures in RGBA follow it: the whole, and the straightened grid if there is one.
#[derive(Clone, Serialize, Deserialize)]
pub struct Reply {
    pub widths: Vec<u32>,
    pub corners: Option<Corners>,
    pub givens: Grid,
    pub entries: Grid,
    pub doubtful: CellSet,
    /// Why there is no grid, or what is amiss beyond the digits.
    pub caveat: Option<String>,
}
