//! A long diagonal that holds each digit once. Sudoku X has both.

use super::{Constraint, Stated};
use crate::grid::{Cell, CellSet, House, Shape};
use crate::puzzle::RulesBuilder;
use crate::puzzle::figure::{Figure, Pen, Tone};
use alloc::string::{String, ToString};
use alloc::{vec, vec::Vec};

pub struct Diagonal {
    pub shape: Shape,
    /// It runs from the bottom left, rather than from the top left.
    pub rises: bool,
}

pub(super) fn read(stated: &Stated, rules: &mut RulesBuilder) -> Result<(), String> {
    stated
        .flag()
        .map(|()| rules.add(Diagonal { shape: stated.shape, rises: stated.key == "diagonal+" }))
}

impl Diagonal {
    pub fn both(shape: Shape) -> [Self; 2] {
        [false, true].map(|rises| Self { shape, rises })
    }

    fn as_house(&self) -> House {
        if self.rises { House::RISING_DIAGONAL } else { House::FALLING_DIAGONAL }
    }
}

impl Constraint for Diagonal {
    fn key(&self) -> &'static str {
        if self.rises { "diagonal+" } else { "diagonal-" }
    }

    fn title(&self) -> &'static str {
        "Sudoku X"
    }

    fn sentence(&self) -> &'static str {
        "Each marked diagonal holds every digit once."
    }

    fn name(&self) -> String {
        self.as_house().to_string()
    }

    fn cells(&self) -> CellSet {
        let last = self.shape.side() - 1;
        (0..=last).map(|row| Cell::new(row, if self.rises { last - row } else { row })).collect()
    }

    fn house(&self, _shape: Shape, _windows: &mut dyn Iterator<Item = House>) -> Option<House> {
        Some(self.as_house())
    }

    fn rivals(&self, _cell: Cell) -> CellSet {
        self.cells()
    }

    fn figures(&self) -> Vec<Figure> {
        let (near, far) = (0.04, self.shape.side() as f32 - 0.04);
        let ends = if self.rises { [[near, far], [far, near]] } else { [[near, near], [far, far]] };
        vec![Figure::Line(ends.into(), Pen::solid(Tone::Faint, 0.07))]
    }
}
