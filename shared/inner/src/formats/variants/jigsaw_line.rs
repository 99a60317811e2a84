//! A jigsaw on a line: 81 cells, then a label for each cell's region.

use super::rules::{Read, finish};
use crate::formats::read::cells::board::puzzle_line;
use crate::grid::{CellSet, Shape};
use crate::puzzle::RulesBuilder;
use alloc::vec::Vec;

const SHAPE: Shape = Shape::NINE;

/// A solution in the labels' place has no two equal neighbours, so it makes no regions.
pub fn read(line: &str) -> Option<Read> {
    let (cells, labels) = line.split_at_checked(81)?;
    let labels = labels.trim_start_matches([' ', '\t', ',', ';', ':']).as_bytes();
    if labels.len() != 81 || !labels.iter().all(u8::is_ascii_alphanumeric) {
        return None;
    }
    let label = |cell| labels[SHAPE.index_of(cell)];
    let regions: Vec<CellSet> = SHAPE.pieces(|a, b| label(a) == label(b)).take(10).collect();
    if regions.iter().any(|region| region.len() != 9) {
        return None;
    }
    let givens = puzzle_line(cells).ok().filter(|givens| givens.shape() == SHAPE)?;
    Some(finish(RulesBuilder { regions, ..RulesBuilder::new(SHAPE) }, givens))
}
