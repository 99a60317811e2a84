//! A shaded region whose digits all differ. Windoku has four.

use super::{Constraint, Stated, distinct, first, names};
use crate::grid::{Cell, CellSet, House, Shape};
use crate::puzzle::RulesBuilder;
use crate::puzzle::figure::{Figure, Tone, outline};
use alloc::{format, string::String, vec, vec::Vec};
use serde_json::{Value, json};

pub struct ExtraRegion(pub CellSet);

pub(super) fn read(stated: &Stated, rules: &mut RulesBuilder) -> Result<(), String> {
    rules.add(ExtraRegion(distinct(&stated.cells()?)?));
    Ok(())
}

impl ExtraRegion {
    /// Windoku's windows: as many boxes as fit with a line of cells around each. Only a grid with
    /// square boxes has any.
    pub fn windows(shape: Shape) -> Vec<Self> {
        let width = shape.box_width();
        let count = if width == shape.box_height() { width - 1 } else { 0 };
        let line = |window: usize, within: usize| 1 + window * (width + 1) + within;
        let window = |index: usize| {
            let cell = |at: usize| {
                Cell::new(line(index / count, at / width), line(index % count, at % width))
            };
            Self((0..shape.side()).map(cell).collect())
        };
        (0..count * count).map(window).collect()
    }
}

impl Constraint for ExtraRegion {
    fn key(&self) -> &'static str {
        "extraregion"
    }

    fn definition(&self) -> Value {
        json!({ "cells": names(self.0) })
    }

    fn title(&self) -> &'static str {
        let is_window = |shape| Self::windows(shape).iter().any(|it| it.0 == self.0);
        if Shape::from_side(self.0.len()).is_some_and(is_window) {
            "Windoku"
        } else {
            "Extra regions"
        }
    }

    fn sentence(&self) -> &'static str {
        "The digits in a shaded window all differ."
    }

    fn name(&self) -> String {
        format!("the window at {}", first(self.0))
    }

    fn cells(&self) -> CellSet {
        self.0
    }

    fn check(&self, shape: Shape) -> Result<(), String> {
        let (count, side) = (self.0.len(), shape.side());
        match (1..=side).contains(&count) {
            true => Ok(()),
            false => Err(format!(
                "{} has {count} cells, and an extra region has from 1 to {side}",
                self.name()
            )),
        }
    }

    fn house(&self, shape: Shape, windows: &mut dyn Iterator<Item = House>) -> Option<House> {
        (self.0.len() == shape.side()).then(|| windows.next())?
    }

    fn rivals(&self, _cell: Cell) -> CellSet {
        self.0
    }

    fn figures(&self) -> Vec<Figure> {
        // The gap tells two regions apart where they touch.
        vec![Figure::Loops(outline(self.0, 0.05), Some(Tone::Faint), None)]
    }
}
