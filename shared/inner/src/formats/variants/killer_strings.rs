//! The Killer forums' two strings: JSudoku's `3x3::k:`, and 81 characters of sums and pointers.

use super::rules::{Read, add_cages, add_diagonals, finish};
use crate::formats::error::quote;
use crate::grid::{Cell, Grid, Shape};
use crate::message;
use crate::message::Message;
use crate::puzzle::{Clue, RulesBuilder};
use alloc::{string::String, vec::Vec};

const SHAPE: Shape = Shape::NINE;
const POINTERS: [(u8, [isize; 2]); 8] = [
    (b'<', [0, -1]),
    (b'>', [0, 1]),
    (b'^', [-1, 0]),
    (b'v', [1, 0]),
    (b'`', [-1, -1]),
    (b'\'', [-1, 1]),
    (b',', [1, -1]),
    (b'.', [1, 1]),
];

pub fn read(word: &str) -> Option<Read> {
    if let Some((flags, numbers)) =
        word.strip_prefix("3x3:").and_then(|rest| rest.split_once(":k:"))
    {
        return Some(numbered(flags, numbers));
    }
    short_form(word)
}

pub fn short_form(word: &str) -> Option<Read> {
    let count = |signs: &[u8]| word.bytes().filter(|byte| signs.contains(byte)).count();
    let is_known = |byte: u8| sum_of(byte).is_some() || POINTERS.iter().any(|it| it.0 == byte);
    (word.len() == 81 && count(b"<>^v") > 20 && count(b"<^v") > 0 && word.bytes().all(is_known))
        .then(|| pointed(word.as_bytes()))
}

/// People put the short form into HTML as it is, where its `<` would open a tag.
pub fn escaped_in(html: &str) -> String {
    let mut escaped = String::new();
    for piece in html.split_inclusive(|letter: char| letter.is_ascii_whitespace() || letter == '/')
    {
        let end = piece.strip_suffix("</").unwrap_or(piece.trim_ascii_end()).len();
        let word = end.checked_sub(81).and_then(|start| piece.get(start..end));
        match word.filter(|word| short_form(word).is_some()) {
            Some(word) => escaped += &piece.replace(word, &word.replace('<', "&lt;")),
            None => escaped += piece,
        }
    }
    escaped
}

/// Each cell has 256 times its cage's sum, plus the cage's number.
fn numbered(flags: &str, numbers: &str) -> Read {
    let mut rules = RulesBuilder::new(SHAPE);
    match flags {
        "" => {}
        "d" => add_diagonals(&mut rules),
        _ => return Err(message!("read-killer-flags", text = quote(flags))),
    }
    let numbers: Result<Vec<usize>, _> =
        numbers.split_terminator(':').take(82).map(str::parse).collect();
    let numbers = numbers.ok().filter(|it| it.len() == 81);
    let numbers = numbers.ok_or_else(|| message!("read-killer-numbers"))?;
    let number = |cell| numbers[SHAPE.index_of(cell)];
    for cells in SHAPE.groups(number) {
        let total = cells.first().map(|cell| number(cell) / 256).filter(|&total| total > 0);
        total.into_iter().for_each(|total| rules.add(Clue::cage(rules.shape, cells, Some(total))));
    }
    finish(rules, Grid::empty(SHAPE))
}

fn sum_of(byte: u8) -> Option<usize> {
    match byte {
        b'a'..=b'j' => Some(usize::from(byte - b'a') + 36),
        b'0'..=b'9' | b'A'..=b'Z' => char::from(byte).to_digit(36).map(|sum| sum as usize),
        _ => None,
    }
}

fn pointed(bytes: &[u8]) -> Read {
    let head = |start: Cell| -> Result<Cell, Message> {
        let mut cell = start;
        for _ in 0..81 {
            let pointer = POINTERS.iter().find(|it| it.0 == bytes[SHAPE.index_of(cell)]);
            let Some(&(_, by)) = pointer else { return Ok(cell) };
            cell = SHAPE.step(cell, by).ok_or_else(|| message!("read-killer-off-grid", cell))?;
        }
        Err(message!("read-killer-loop", cell = start))
    };
    let heads: Vec<Cell> = SHAPE.cells().iter().map(head).collect::<Result<_, _>>()?;
    let sums: Vec<usize> = bytes.iter().map(|&byte| sum_of(byte).unwrap_or(0)).collect();
    let mut rules = RulesBuilder::new(SHAPE);
    add_cages(&mut rules, SHAPE.groups(|cell| heads[SHAPE.index_of(cell)]), &sums)?;
    finish(rules, Grid::empty(SHAPE))
}
