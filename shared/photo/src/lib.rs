//! Reads a classic 9x9 puzzle from a photo or a screenshot: pixels and a model in, a [`Scan`] out.
//!
//! `find` fits a [`Mesh`] to the grid's lines, [`read::read`] reads the cells within it, and
//! [`scan`] does both and says how far the reading can be trusted.

mod find;
mod mesh;
mod picture;
pub mod read;
mod scan;
mod vector;

pub use mesh::{Mesh, Point};
pub use picture::{MAX_PIXELS, Picture, PictureError, WORKING_SIDE};
pub use scan::{Concern, Scan, ScanError, Status, scan};
