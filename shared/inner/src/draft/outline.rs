//! Something that is drawn on a draft, and is not a rule yet.

use crate::grid::CellSet;
use crate::puzzle::Constraint;
use crate::puzzle::constraints::Cage;
use crate::puzzle::figure::{Figure, Pen, Tone, outline};
use alloc::{string::String, vec, vec::Vec};
use serde_json::Value;

pub(super) struct Outline {
    name: String,
    cells: CellSet,
    figures: Vec<Figure>,
}

impl Outline {
    pub fn of_cage(cage: &Cage) -> Self {
        Self { name: cage.name(), cells: cage.cells, figures: cage.figures() }
    }

    pub fn of_region(cells: CellSet) -> Self {
        let wall = Figure::Loops(outline(cells, 0.0), None, Some(Pen::solid(Tone::Ink, 0.06)));
        Self { name: "a region".into(), cells, figures: vec![wall] }
    }
}

impl Constraint for Outline {
    fn key(&self) -> &'static str {
        "outline"
    }

    /// Rules are compared by their definitions, and a board is drawn anew when they differ.
    fn definition(&self) -> Value {
        alloc::format!("{} {:?}", self.name, self.cells).into()
    }

    fn title(&self) -> &'static str {
        "Unfinished"
    }

    fn sentence(&self) -> &'static str {
        "The drawing is not finished."
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    fn cells(&self) -> CellSet {
        self.cells
    }

    fn figures(&self) -> Vec<Figure> {
        self.figures.clone()
    }
}
