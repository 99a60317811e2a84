//! A 9x9 whose rows have more on their lines: a label, a number, a bullet, a chat's stamp, a tag or
//! a comment. One such line could be a title, so they count only if they make a whole grid.

use super::{notes::is_comment, recognisers::Offer, recognisers::Span};
use crate::formats::read::cells::content::{Content, is_blank, is_cell};
use crate::formats::read::{cells::board::assemble, cells::row::Row, prelude::*};
use core::iter::{once, repeat};

pub const SIDE: usize = 9;
/// No classic puzzle has fewer, and a list of numbers or a table of contents has.
pub const FEWEST_CLUES: usize = 17;
const LONGEST_LINE: usize = 160;
/// A grid with a rule or a gap under every row, twice over.
const MOST_LINES: usize = 40;
/// How many words may stand on either side of a row, unless a sign sets it off.
const MOST_WORDS: usize = 5;

/// One way to find a row in a line.
pub struct Cut<'a> {
    row: Row,
    pub digits: usize,
    /// The words next to the row, which are empty at the line's ends.
    sides: [&'a str; 2],
    is_numbered: bool,
}

impl Cut<'_> {
    fn is_bare(&self) -> bool {
        self.sides == ["", ""]
    }

    fn has_blank(&self, sign: char) -> bool {
        self.row.cells.contains(&Content::Blank(sign))
    }

    /// Whether the word on this side could not be one more cell.
    fn is_clear(&self, side: usize) -> bool {
        let mut signs = self.sides[side].chars();
        match self.sides[side].len() {
            0 => true,
            1 => !signs.all(|c| c.is_alphanumeric() || is_cell(c)),
            2 => !signs.all(is_cell),
            _ => signs.any(|c| !is_cell(c) || "*-?".contains(c) && !self.has_blank(c)),
        }
    }
}

/// The rows of a whole grid, or the `lacking` rows of one that is under way.
pub fn rows<'a>(lines: impl Ahead<'a>, lacking: Option<usize>) -> Offer {
    let (mut all, mut count) = (Vec::<Vec<Cut>>::new(), 0);
    let is_bare = |cuts: &Vec<Cut>| cuts.first().is_some_and(Cut::is_bare);
    for (line, so_far) in lines.zip(1..=MOST_LINES) {
        let cuts = cuts(line);
        let is_rule = line.text.contains("---") || !line.text.contains(char::is_alphanumeric);
        match all.len() {
            _ if is_comment(line.text.trim()) => break,
            // A whole grid below it shows that the first line is a title.
            SIDE if is_bare(&cuts) && all[1..].iter().all(is_bare) => return None,
            1..SIDE if cuts.is_empty() && is_rule => continue,
            ..SIDE if !cuts.is_empty() => all.push(cuts),
            _ => break,
        }
        count = so_far;
    }
    let chosen = choose(&all)?;
    let dressed = chosen.iter().filter(|cut| !cut.is_bare()).count();
    let cells = chosen.iter().flat_map(|cut| &cut.row.cells);
    let is_grid = if chosen.len() == SIDE {
        let is_sound = |grid: Snapshot| grid.puzzle().first_clash().is_none();
        chosen.iter().map(|cut| cut.digits).sum::<usize>() >= FEWEST_CLUES
            && (dressed > 1 || assemble(cells.copied().collect()).is_ok_and(is_sound))
    } else {
        // The numbered row above may have lost a cell, and had its number read in its place.
        lacking == Some(chosen.len())
            && chosen.iter().all(|cut| cut.is_clear(0) && cut.is_clear(1) && !cut.is_numbered)
    };
    let rows = chosen.iter().map(|cut| Row { is_labelled: dressed == SIDE, ..cut.row.clone() });
    is_grid.then(|| (count, Span::Rows(rows.collect())))
}

/// A cut for each line. A word that could be a cell is left out only if every line has it: as a
/// count, or as a bullet that is not the grid's blank.
fn choose<'a>(lines: &'a [Vec<Cut<'a>>]) -> Option<Vec<&'a Cut<'a>>> {
    let each = |fits: &dyn Fn(usize, &Cut) -> bool| -> Option<Vec<&Cut>> {
        lines.iter().enumerate().map(|(at, cuts)| cuts.iter().find(|cut| fits(at, cut))).collect()
    };
    let in_every_line = |first: &str, side: usize| {
        each(&|at, cut| {
            let own = cut.sides[side];
            let is_count = |count: String| own.trim_end_matches('.') == count;
            let is_alike = match first.trim_end_matches('.') {
                word if let Ok(n) = word.parse() => is_count(at.saturating_add(n).to_string()),
                word @ ("A" | "a") => is_count(char::from(word.as_bytes()[0] + at as u8).into()),
                _ => own == first && own.chars().all(|c| is_cell(c) && !cut.has_blank(c)),
            };
            is_alike && cut.is_clear(1 - side)
        })
    };
    each(&|_, cut| cut.is_clear(0) && cut.is_clear(1)).or_else(|| {
        let mut firsts = lines.first().filter(|_| lines.len() > SIDE / 2)?.iter();
        firsts.find_map(|cut| (0..2).find_map(|side| in_every_line(cut.sides[side], side)))
    })
}

/// Those that leave out least come first.
pub fn cuts(Line { number, text }: &Line) -> Vec<Cut<'_>> {
    let line = text.trim_end();
    if line.len() > LONGEST_LINE || line.matches(|c| is_cell(c) || "|,".contains(c)).count() < 9 {
        return Vec::new();
    }
    let is_gap = |&at: &usize| b" \t".contains(&line.as_bytes()[at]);
    let gaps = (1..line.len()).filter(|at| is_gap(at) && !is_gap(&(at - 1)));
    let after = [line.find(','), line.rfind(':'), line.rfind('=')].map(|at| Some(at? + 1));
    let before = [line.find(['<', '\\', ';']), line.rfind('|').map(|at| at + 1)];
    let starts = once(Some(0)).chain(gaps.clone().take(MOST_WORDS).map(Some)).chain(after);
    let ends = once(Some(line.len())).chain(gaps.rev().take(MOST_WORDS).map(Some)).chain(before);
    let cut = |(start, end): (usize, usize)| {
        let text = line.get(start..end).filter(|text| text.len() >= SIDE && !has_prose(text))?;
        let is_label = |word: &&str| word.ends_with([':', ')', ']']) && word.len() < 6;
        text.split_whitespace().next().filter(|first| !is_label(first))?;
        let row = Row::read(text).filter(|row| row.side() == SIDE && !row.is_in_doubt())?;
        let left = line[..start].trim_end_matches(',').rsplit([' ', '\t']).next();
        let sides = [left, line[end..].split_whitespace().next()].map(Option::unwrap_or_default);
        let is_numbered = line[..start].contains(|c: char| c.is_ascii_digit());
        let digits = row.cells.iter().filter(|cell| !cell.is_blank()).count();
        Some(Cut { row: Row { line: *number, ..row }, digits, sides, is_numbered })
    };
    let spans = starts.flatten().flat_map(|start| repeat(start).zip(ends.clone().flatten()));
    // A number of nine digits nearly always has one twice.
    spans.filter_map(cut).filter(|cut| cut.is_bare() || !cut.row.repeats_a_digit()).collect()
}

/// A quick way to rule out a row. Up to three letters may be a label, or flags on a cell.
fn has_prose(text: &str) -> bool {
    let is_cells = |word: &str| word.chars().all(is_blank) || Content::from_word(word).is_some();
    text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 3 && !is_cells(word))
}
