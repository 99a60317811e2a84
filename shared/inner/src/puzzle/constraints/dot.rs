//! A Kropki dot between two cells: white for a difference, black for a ratio.

use super::{Constraint, Stated, names};
use crate::grid::{Cell, CellSet, Digit, DigitSet, Grid, Shape};
use crate::puzzle::figure::{Figure, Pen, Tone, centre};
use crate::puzzle::{DeadEnd, Options, RulesBuilder};
use crate::words;
use alloc::string::{String, ToString};
use alloc::{format, vec, vec::Vec};
use serde_json::{Value, json};

pub struct Dot {
    pub cells: [Cell; 2],
    pub is_ratio: bool,
    pub value: usize,
}

const fn usual_value(is_ratio: bool) -> usize {
    if is_ratio { 2 } else { 1 }
}

pub(super) fn read(stated: &Stated, rules: &mut RulesBuilder) -> Result<(), String> {
    let is_ratio = stated.key == "ratio";
    let mut cells: [Cell; 2] =
        stated.cells()?.try_into().map_err(|_| "a dot must have two cells")?;
    cells.sort_unstable();
    rules.add(Dot { cells, is_ratio, value: stated.value()?.unwrap_or(usual_value(is_ratio)) });
    Ok(())
}

impl Dot {
    fn is_usual(&self) -> bool {
        self.value == usual_value(self.is_ratio)
    }

    fn partners(&self, digits: DigitSet) -> DigitSet {
        let bits = u32::from(digits.bits());
        if !self.is_ratio {
            return DigitSet::from_bits((bits << self.value | bits >> self.value) as u16);
        }
        let pairs = (1..=16 / self.value).map(|low| 1 << (low - 1) | 1 << (low * self.value - 1));
        let partner = |pair: u32| match pair & bits {
            0 => 0,
            both if both == pair => pair,
            one => pair ^ one,
        };
        DigitSet::from_bits(pairs.map(partner).fold(0, |all, more| all | more) as u16)
    }
}

impl Constraint for Dot {
    fn key(&self) -> &'static str {
        if self.is_ratio { "ratio" } else { "difference" }
    }

    fn definition(&self) -> Value {
        match self.is_usual() {
            true => json!({ "cells": names(self.cells) }),
            false => json!({ "cells": names(self.cells), "value": self.value.to_string() }),
        }
    }

    fn title(&self) -> &'static str {
        "Kropki"
    }

    fn sentence(&self) -> &'static str {
        match (self.is_ratio, self.is_usual()) {
            (false, true) => "The digits on either side of a white dot are consecutive.",
            (true, true) => "Of the digits on either side of a black dot, one is double the other.",
            (false, false) => {
                "A number in a white dot is the difference of the digits on either side."
            }
            (true, false) => "A number in a black dot is the ratio of the digits on either side.",
        }
    }

    fn name(&self) -> String {
        let [first, second] = self.cells;
        match self.is_ratio {
            true => format!("the black dot between {first} and {second}"),
            false => format!("the white dot between {first} and {second}"),
        }
    }

    fn cells(&self) -> CellSet {
        self.cells.into_iter().collect()
    }

    fn check(&self, shape: Shape) -> Result<(), String> {
        let least = usual_value(self.is_ratio);
        if !shape.neighbours(self.cells[0]).contains(self.cells[1]) {
            Err(format!("{} joins cells that are not neighbours", self.name()))
        } else if !(least..least + shape.side() - 1).contains(&self.value) {
            Err(format!("{} has the value {}, which no two digits make", self.name(), self.value))
        } else {
            Ok(())
        }
    }

    fn breach(&self, grid: &Grid) -> Option<String> {
        let [first, second] = self.cells.map(|cell| grid.get(cell));
        let [low, high] = [first?.min(second?), first?.max(second?)];
        let due = if self.is_ratio { low.value() * self.value } else { low.value() + self.value };
        (Digit::value(high) != due).then(|| format!("{low} and {high} do not fit {}", self.name()))
    }

    fn narrows(&self) -> bool {
        true
    }

    fn narrow(&self, options: &mut Options) -> Result<(), DeadEnd> {
        let [first, second] = self.cells;
        options.keep(first, self.partners(options.get(second)))?;
        options.keep(second, self.partners(options.get(first)))
    }

    fn reason(&self, before: &Options, after: &Options) -> String {
        let (name, value, [first, second]) = (self.name(), self.value, self.cells);
        let rule = match (self.is_ratio, self.is_usual()) {
            (false, true) => format!("The digits at {name} are consecutive."),
            (true, true) => format!("At {name}, one digit is double the other."),
            (false, false) => format!("The digits at {name} differ by {value}."),
            (true, false) => format!("At {name}, one digit is {value} times the other."),
        };
        let lack = |[cell, other]: [Cell; 2]| {
            let lost = before.get(cell) - after.get(cell);
            (!lost.is_empty()).then(|| match before.get(other).single() {
                Some(digit) => {
                    format!("The {digit} in {other} goes only with {}.", words::or(after.get(cell)))
                }
                None => format!("No candidate of {other} goes with {}.", words::or(lost)),
            })
        };
        let sentences = [Some(rule), lack([first, second]), lack([second, first])];
        Vec::from_iter(sentences.into_iter().flatten()).join(" ")
    }

    fn figures(&self) -> Vec<Figure> {
        let [first, second] = self.cells.map(centre);
        let middle = [0, 1].map(|axis| (first[axis] + second[axis]) / 2.0);
        let (fill, writing) =
            if self.is_ratio { (Tone::Black, Tone::White) } else { (Tone::White, Tone::Black) };
        let radius = if self.is_usual() { 0.11 } else { 0.15 };
        let mut figures =
            vec![Figure::Disc(middle, radius, Some(fill), Some(Pen::solid(Tone::Ink, 0.02)))];
        figures.extend(
            (!self.is_usual()).then(|| Figure::Number(middle, self.value.to_string(), writing)),
        );
        figures
    }
}
