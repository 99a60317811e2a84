//! The game IDs of Simon Tatham's Solo: `3x3xk:givens,walls,sums`.

use super::rules::{Read, add_cages, add_diagonals, finish};
use crate::formats::link::unescape;
use crate::grid::{Cell, CellSet, Digit, Grid, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::RulesBuilder;
use alloc::vec::Vec;

pub fn read(word: &str) -> Option<Read> {
    match word.split_once("solo.html#") {
        Some((_, id)) => from_id(&unescape(id)),
        None => from_id(word),
    }
}

fn from_id(word: &str) -> Option<Read> {
    let (parameters, description) = word.split_once([':', '#'])?;
    let (first, rest) = number(parameters)?;
    let (second, flags) = match rest.strip_prefix('x').and_then(number) {
        Some((second, flags)) => (second, flags),
        None => (1, Some(rest).filter(|rest| rest.starts_with('j'))?),
    };
    let is_code =
        |text: &str| text.bytes().all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'_' | b','));
    if !is_code(flags) || !is_code(description) {
        return None;
    }
    if word.contains('#') {
        return Some(Err(message!("read-solo-seed")));
    }
    // A size before a classic line, as in `9x9:5300...`, is only a label.
    let is_solo = description.contains(|it: char| it.is_ascii_lowercase() || it == '_')
        && first * second <= 36;
    is_solo.then(|| {
        game([first, second], flags, description).map_err(|cause| message!("read-solo", cause))
    })
}

fn number(text: &str) -> Option<(usize, &str)> {
    let (digits, rest) =
        text.split_at(text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len()));
    Some((digits.parse::<u8>().ok()?.into(), rest))
}

fn game([height, width]: [usize; 2], flags: &str, description: &str) -> Read {
    let shape = Shape::try_from(height * width)?;
    let mut parts = description.split(',');
    let mut part =
        |name| parts.next().ok_or_else(|| message!("read-solo-missing", part = Arg::name(name)));
    let (mut rules, mut givens) = (RulesBuilder::new(shape), Grid::empty(shape));
    for (cell, value) in shape.cells().iter().zip(numbers(part("givens")?, shape)?) {
        if value > shape.side() {
            return Err(message!("notation-symbol", symbol = value, cell, shape));
        }
        givens.set(cell, value.checked_sub(1).map(Digit::from_index));
    }
    if flags.contains('j') || height.min(width) == 1 {
        rules.regions = pieces(part("regions")?, shape)?;
    } else {
        rules.set_box_height(height);
    }
    if flags.contains('x') {
        add_diagonals(&mut rules);
    }
    if flags.contains('k') {
        let cages = pieces(part("cages")?, shape)?;
        add_cages(&mut rules, cages.into_iter(), &numbers(part("sums")?, shape)?)?;
    }
    match parts.next() {
        Some(_) => Err(message!("read-solo-more-parts")),
        None => finish(rules, givens),
    }
}

/// One for each cell. A letter skips from 1 to 26 cells, and `_` parts two numbers.
fn numbers(mut text: &str, shape: Shape) -> Result<Vec<usize>, Message> {
    let mut values = Vec::new();
    while let Some(byte) = text.bytes().next().filter(|_| values.len() <= shape.cell_count()) {
        if byte.is_ascii_digit() {
            let (value, rest) = number(text).ok_or_else(|| message!("read-solo-large-number"))?;
            values.push(value);
            text = rest;
        } else {
            values.resize(values.len() + usize::from(byte.saturating_sub(b'a' - 1)), 0);
            text = &text[1..];
        }
    }
    if values.len() != shape.cell_count() {
        return Err(message!("read-solo-part-length", count = shape.cell_count(), shape));
    }
    Ok(values)
}

/// The edges between columns come row by row, and then those between rows, column by column.
fn pieces(text: &str, shape: Shape) -> Result<Vec<CellSet>, Message> {
    let (side, half) = (shape.side(), shape.side() * (shape.side() - 1));
    let edges = |longest_run: usize| {
        let mut is_open = Vec::new();
        for byte in text.bytes().take(2 * half + 2) {
            let run = if byte == b'z' { longest_run } else { byte.saturating_sub(b'a' - 1).into() };
            is_open.resize(is_open.len() + run, true);
            is_open.extend((byte != b'z').then_some(false));
        }
        Some(is_open).filter(|edges| edges.len() == 2 * half + 1)
    };
    // Solo's writer and its reader differ on the length of `z`.
    let is_open =
        edges(25).or_else(|| edges(26)).ok_or_else(|| message!("read-solo-walls", shape))?;
    let is_joined = |a: Cell, b: Cell| {
        let (row, column) = (a.min(b).row(), a.min(b).column());
        is_open[if a.row() == b.row() {
            row * (side - 1) + column
        } else {
            half + column * (side - 1) + row
        }]
    };
    Ok(shape.pieces(is_joined).collect())
}
