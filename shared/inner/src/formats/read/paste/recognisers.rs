//! What each kind of span looks like. No recogniser knows of another.

use super::block::{Block, Frame};
use super::{dressed, notes, wrapping};
use crate::formats::read::cells::board::assemble;
use crate::formats::read::cells::content::{EMPTY, all_fit};
use crate::formats::read::cells::row::{self, Row};
use crate::formats::read::named::{links, sadman::Section, stacked, table::Table, value};
use crate::formats::read::{prelude::*, retelling::Forms, tiebreak::with_marks_as_clues};
use crate::formats::variants;

/// What some lines of a paste are.
pub enum Span {
    Gap,
    Comment,
    Heading(Section, String),
    /// A row of marks or a move, which belongs to the game above it.
    Detail,
    Rule(Frame),
    Rows(Vec<Row>),
    Puzzle(Found, Forms),
    /// A rating or a date.
    Note,
    /// A link that names a puzzle and does not hold it.
    EmptyLink(Message),
    Unread,
}

/// A span, after the number of lines that it takes.
type Offer = Option<(usize, Span)>;

pub fn layout(text: &str) -> Option<Span> {
    match text.trim() {
        "" => (!text.contains('\t')).then_some(Span::Gap),
        text if notes::is_comment(text) => Some(Span::Comment),
        text => {
            Section::from_heading(text).map(|(section, name)| Span::Heading(section, name.into()))
        }
    }
}

pub fn stacked_candidates<'a>(first: &Line, lines: impl Iterator<Item = &'a Line>) -> Offer {
    let (count, joined) = stacked::joined(lines)?;
    Some((count, Span::Puzzle(value::read(first.number, &joined)?, Forms::LINE)))
}

pub fn table_row(line: &Line, table: &mut Table) -> Option<Span> {
    let found =
        table.next_row(line).filter(|found| found.is_ok() || Row::read(&line.text).is_none());
    Some(Span::Puzzle(found?, Forms::LINE))
}

pub fn dressed_rows<'a>(lines: impl Iterator<Item = &'a Line>, block: &Block) -> Offer {
    dressed::rows(lines, block.lacking()).map(|(count, rows)| (count, Span::Rows(rows)))
}

/// Grids in a sheet with empty columns around them. Only several rows together show where they are.
pub fn part_of_sheet<'a>(above: Option<&Line>, lines: impl Iterator<Item = &'a Line>) -> Offer {
    // A sheet of one of these widths is a grid with no margins.
    let is_common = |width: usize| [4, 6, 9, 16].contains(&width);
    let read = |line: &Line| {
        let cells = (line.text.len() < 128).then(|| row::separated(&line.text))??;
        let is_wide = (5..=32).contains(&cells.len()) && !is_common(cells.len());
        is_wide.then(|| Row { line: line.number, cells, boxes: 1, ..Row::default() })
    };
    let mut rows = lines.take(64).map_while(read).peekable();
    // The lines of one width are judged together, and the first of these has been refused.
    let width = rows
        .peek()
        .map(Row::side)
        .filter(|&width| above.and_then(read).is_none_or(|row| row.side() != width))?;
    let mut rows: Vec<Row> = rows.take_while(|row| row.side() == width).collect();
    let is_used = |&at: &usize| rows.iter().any(|row| row.cells[at] != EMPTY);
    let columns = (0..width).find(is_used)?..(0..width).rfind(is_used)? + 1;
    let shape = Shape::from_side(columns.len())?;
    // One empty column at the end is a separator after each row, which `Row` knows.
    let is_padded = columns.end < width && is_common(width - 1);
    // An 8x8 or a 12x12 may have blank columns of its own.
    let is_within = Shape::from_side(width).is_none()
        || is_common(shape.side()) && rows.iter().all(|row| all_fit(&row.cells, shape));
    rows.iter_mut().for_each(|row| row.cells = row.cells[columns.clone()].into());
    (is_within && !is_padded && rows.len() >= 4).then_some((rows.len(), Span::Rows(rows)))
}

/// A row or a rule, or a note that could be taken for one.
pub fn part_of_grid(line: usize, bare: &str, block: &Block) -> Option<Span> {
    let (text, side) = (bare.trim(), block.open_side());
    if is_frame(text) || text.split_once(' ').is_some_and(is_frame_with_note) {
        return Some(Span::Rule(if text.starts_with("*-") {
            Frame::Starred
        } else {
            Frame::Plain
        }));
    } else if side.is_none() && (notes::is_rating(text) || notes::is_short_date(text)) {
        return Some(Span::Note);
    }
    let row = Row::read(bare).or_else(|| Some(Row { is_in_code: true, ..row_in_code(bare)? }));
    let other_side = side.filter(|&side| row.as_ref().is_none_or(|row| row.side() != side));
    let noted = other_side.and_then(|side| notes::row_before_note(bare, side, block.has_dots()));
    let rows = noted.or(row).map(|row| Span::Rows([Row { line, ..row }].into()));
    rows.or_else(|| is_rule(text).then_some(Span::Rule(Frame::Plain)))
}

/// A puzzle that has a line to itself, but for a name or some code.
pub fn whole_puzzle(line: &Line, bare: &str) -> Option<Span> {
    let readings = [Some(bare), named(bare).map(|(_, cells)| cells), wrapping::literal(bare)];
    let cells = || {
        let within = [wrapping::longest_argument(bare), wrapping::rows_in_sentence(bare)];
        readings.into_iter().chain(within).flatten().find_map(row::whole_puzzle)
    };
    let coded = || links::read(&line.text).or_else(|| variants::jigsaw_line(bare.trim()));
    let (found, forms) = (value::hodoku(bare.trim()).zip(Some(Forms::POSITION)))
        .or_else(|| Some((coded()?, Forms::CODE)))
        .or_else(|| Some((assemble(cells()?).map(with_marks_as_clues), Forms::LINE)))?;
    Some(Span::Puzzle(found.map(|snapshot| Entry::from_snapshot(line.number, snapshot)), forms))
}

/// A name and what follows it, as in `Monday: 5 3 . ...`.
fn named(text: &str) -> Option<(&str, &str)> {
    text.split_once([':', '=']).filter(|(name, _)| name.contains(char::is_alphabetic))
}

fn row_in_code(text: &str) -> Option<Row> {
    let after_name = named(text).and_then(|(name, cells)| {
        // As in `Puzzle: 5 3 . . 7 . . . .`, but not in `Puzzle: 123456789`.
        let is_first = value::puzzle_rank(name).is_some() && cells.matches(['.', '0']).count() > 2;
        let is_list = cells.contains(['[', '{']);
        let row = (is_list || is_first).then(|| Row::read(cells))??;
        (is_list || row.side() == 9 && !row.repeats_a_digit()).then_some(row)
    });
    // A short run of digits in brackets or quotes is more often a year or a number.
    let long = |literal| Row::read(literal).filter(|row| row.side() >= 9 || literal.contains(','));
    after_name.or_else(|| long(wrapping::literal(text)?))
}

/// Whether a line is all frame. A run of dots is not: that is a row or a puzzle, whole or short.
fn is_rule(text: &str) -> bool {
    text.chars().all(|c| "-+=|!*_~:,;'`\"/\\[]{}() \t".contains(c))
}

/// A rule that could be no row, since it has corners: `+---+`, `.---.---.`, `*-------*`.
fn is_frame(text: &str) -> bool {
    is_rule(text) && text.contains(['+', '='])
        || text.contains("--")
            && text.contains(['.', '*', ':', '\''])
            && text.split('.').all(is_rule)
}

fn is_frame_with_note((rule, note): (&str, &str)) -> bool {
    rule.contains("---") && is_frame(rule) && note.len() < 64 && notes::is_note(note.trim_start())
}
