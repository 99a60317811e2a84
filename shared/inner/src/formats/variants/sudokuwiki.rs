//! SudokuWiki's boards. The packed form names its kind; in the older ones the page's name does.

use super::rules::{Read, add_cages, add_diagonals, finish};
use crate::formats::read::cells::board::puzzle_line;
use crate::formats::{Snapshot, link::Query};
use crate::grid::{Digit, DigitSet, Grid, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::{Clue, RulesBuilder};
use alloc::vec::Vec;

const SHAPE: Shape = Shape::NINE;

/// Its pages for other puzzles, whose boards look like a Sudoku's.
const OTHER_PAGES: [&str; 4] = ["colour", "kenken", "kendoku", "str8ts"];

#[derive(Clone, Copy)]
enum Content {
    Given(Digit),
    Placed(Digit),
    Marks(u16),
}

fn damaged() -> Message {
    message!("read-sudokuwiki-damaged")
}

/// In `radix`, so many characters to each of the 81 cells.
fn numbers(text: &str, width: usize, radix: u32) -> Option<Vec<usize>> {
    let number = |cell: usize| {
        usize::from_str_radix(text.get(width * cell..width * (cell + 1))?, radix).ok()
    };
    (text.len() == 81 * width).then(|| (0..81).map(number).collect())?
}

/// The givens, then the placed digits, then 18 plus the marks' bits.
fn newer_content(value: usize) -> Option<Content> {
    match value {
        1..=9 => Some(Content::Given(Digit::from_index(value - 1))),
        10..=18 => Some(Content::Placed(Digit::from_index(value - 10))),
        _ => (value < 18 + 512).then_some(Content::Marks(value.saturating_sub(18) as u16)),
    }
}

/// The lowest bit says given, and the others are the digits.
fn older_content(value: usize) -> Option<Content> {
    match (value & 1, DigitSet::from_bits(value as u16 >> 1).single()) {
        (1, digit) => digit.map(Content::Given),
        (_, Some(digit)) => Some(Content::Placed(digit)),
        (_, None) => Some(Content::Marks(value as u16 >> 1)),
    }
}

fn older_cells(text: &str) -> Option<Vec<Content>> {
    numbers(text, 2, 32)?.into_iter().map(older_content).collect()
}

fn assemble(rules: RulesBuilder, cells: &[Content]) -> Read {
    let (mut givens, in_order) =
        (Grid::empty(SHAPE), || SHAPE.cells().iter().zip(cells.iter().copied()));
    for (cell, content) in in_order() {
        givens.set(cell, if let Content::Given(digit) = content { Some(digit) } else { None });
    }
    let mut snapshot: Snapshot = finish(rules, givens)?;
    for (cell, content) in in_order() {
        match content {
            Content::Given(_) => {}
            Content::Placed(digit) => snapshot.place(cell.with(digit)),
            Content::Marks(bits) => snapshot.set_centre(cell, DigitSet::from_bits(bits)),
        }
    }
    Ok(snapshot)
}

/// A cage is a patch of one colour.
fn add_patches(rules: &mut RulesBuilder, colours: &[usize], sums: &[usize]) -> Result<(), Message> {
    let colour = |cell| colours[SHAPE.index_of(cell)];
    add_cages(rules, SHAPE.pieces(|a, b| colour(a) == colour(b)), sums)
}

fn add_windows(rules: &mut RulesBuilder) {
    Clue::windows(SHAPE).into_iter().for_each(|window| rules.add(window));
}

/// A board by itself: `S9B` or another header and its cells, or two characters of base 32 a cell.
pub fn packed(text: &str) -> Option<Read> {
    let mut rules = RulesBuilder::new(SHAPE);
    let (Some(kind @ b'A'..=b'Z'), Some("9B")) = (text.bytes().next(), text.get(1..3)) else {
        let cells =
            older_cells(text).filter(|_| text.contains(|it: char| it.is_ascii_lowercase()))?;
        return Some(assemble(rules, &cells));
    };
    let Some(width) = (2..=5).find(|width| text.len() == 3 + 81 * width) else {
        // A line of a 16x16 may start as a header does.
        let is_board = b"SXWJLM".contains(&kind) && text.len() > 81 && text.contains("ep");
        return is_board.then(|| Err(damaged()));
    };
    let values = numbers(&text[3..], width, 36)?;
    let cells: Vec<Content> =
        values.iter().map(|value| newer_content(value % 1024)).collect::<Option<_>>()?;
    let field = |shift: usize, size: usize| {
        Vec::from_iter(values.iter().map(|value| (value >> shift) % size))
    };
    let regions =
        |labels: Vec<usize>| SHAPE.groups(move |cell| labels[SHAPE.index_of(cell)]).collect();
    match (kind, width) {
        (b'S', 2) | (b'L', 4) => {}
        (b'X', 2) => add_diagonals(&mut rules),
        (b'W', 2) => add_windows(&mut rules),
        (b'J', 3) => rules.regions = regions(field(10, 64)),
        (b'M', 5) => rules.regions = regions(field(19, 128)),
        _ => {
            return Some(Err(message!("read-sudokuwiki-kind", kind = Arg::text(&text[..3]))));
        }
    }
    let caged =
        if width > 3 { add_patches(&mut rules, &field(16, 8), &field(10, 64)) } else { Ok(()) };
    Some(caged.and_then(|()| assemble(rules, &cells)))
}

/// A link with a board in `bd`.
pub fn from_link(link: &str, query: &Query) -> Option<Read> {
    let board = query.value("bd")?;
    let page = link.split('?').next()?.rsplit('/').next()?.to_ascii_lowercase();
    if let Some(name) = OTHER_PAGES.into_iter().find(|name| page.contains(name)) {
        return Some(Err(message!("read-sudokuwiki-page", page = Arg::text(name))));
    }
    let newer = packed(board).filter(|_| board.get(1..3) == Some("9B"));
    Some(newer.unwrap_or_else(|| older(&page, board, query)))
}

fn older(page: &str, mut board: &str, query: &Query) -> Read {
    let mut rules = RulesBuilder::new(SHAPE);
    if page.contains("sudokux") {
        add_diagonals(&mut rules);
    } else if page.contains("windoku") {
        add_windows(&mut rules);
    } else if page.contains("jigsaw") {
        let labels = query.value("jigmap").ok_or_else(|| message!("read-sudokuwiki-shape"))?;
        let labels = numbers(labels, 1, 10).ok_or_else(damaged)?;
        rules.regions = SHAPE.groups(|cell| labels[SHAPE.index_of(cell)]).collect();
    }
    if page.contains("killer") {
        let (first, second) = board.split_once(',').ok_or_else(damaged)?;
        if let Some((colours, sums)) = numbers(first, 1, 10).zip(numbers(second, 2, 10)) {
            return add_patches(&mut rules, &colours, &sums).and_then(|()| assemble(rules, &[]));
        }
        let cages = numbers(first, 2, 32).ok_or_else(damaged)?;
        let (colours, sums): (Vec<usize>, Vec<usize>) =
            cages.iter().map(|it| (it % 8, it / 8)).unzip();
        add_patches(&mut rules, &colours, &sums)?;
        board = second;
    }
    match older_cells(board) {
        Some(cells) => assemble(rules, &cells),
        None => match puzzle_line(board)? {
            givens if givens.shape() == SHAPE => finish(rules, givens),
            givens if rules.build()?.is_classic() => {
                finish(RulesBuilder::new(givens.shape()), givens)
            }
            _ => Err(damaged()),
        },
    }
}
