//! A 9x9 whose rows have more on their lines: a label, a number, a bullet, a chat's stamp, a tag or
//! a comment. One such line could be a title, so they are held until they make a whole grid.

use super::row::{Released, Row};
use super::symbols::{Content, assemble, is_blank, is_cell};
use alloc::{format, string::String, vec::Vec};

pub const SIDE: usize = 9;
/// No classic puzzle has fewer, and a list of numbers or a table of contents has.
pub const FEWEST_CLUES: usize = 17;
const LONGEST_LINE: usize = 160;
/// A grid with a rule or a gap under every row, twice over.
const MOST_LINES: usize = 40;
/// How many words may stand on either side of a row, unless a sign sets it off.
const MOST_WORDS: usize = 5;

/// One way to find a row in a line.
#[derive(Clone)]
struct Cut {
    row: Row,
    /// The words next to the row, which are empty at the line's ends.
    sides: [String; 2],
    is_numbered: bool,
}

impl Cut {
    fn is_bare(&self) -> bool {
        self.sides.iter().all(String::is_empty)
    }

    fn is_unambiguous(&self) -> bool {
        self.is_clear(0) && self.is_clear(1)
    }

    fn has_blank(&self, sign: char) -> bool {
        self.row.cells.contains(&Content::Blank(sign))
    }

    fn digits(&self) -> usize {
        self.row.cells.iter().filter(|cell| !cell.digits().is_empty()).count()
    }

    /// Whether the word on this side could not be one more cell.
    fn is_clear(&self, side: usize) -> bool {
        let word = &self.sides[side];
        match word.len() {
            0 => true,
            1 => !word.chars().all(|c| c.is_alphanumeric() || is_cell(c)),
            2 => !word.chars().all(is_cell),
            _ => word.chars().any(|c| !is_cell(c) || "*-?".contains(c) && !self.has_blank(c)),
        }
    }
}

#[derive(Default)]
pub struct Dressed {
    /// A line with no cuts is a rule or a gap.
    lines: Vec<(usize, String, Vec<Cut>)>,
}

impl Dressed {
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    fn rows(&self) -> impl Iterator<Item = &Vec<Cut>> + Clone {
        self.lines.iter().map(|(_, _, cuts)| cuts).filter(|cuts| !cuts.is_empty())
    }

    /// Keeps the line if it may start a grid, or go on with the one that is here.
    pub fn hold(&mut self, number: usize, line: &str) -> bool {
        let (cuts, count) = (cuts(number, line), self.rows().count());
        let is_bare = |cuts: &Vec<Cut>| cuts.first().is_some_and(Cut::is_bare);
        let is_rule = || line.contains("---") || !line.contains(char::is_alphanumeric);
        let is_wanted = match count {
            _ if self.lines.len() == MOST_LINES => false,
            0 => !cuts.is_empty(),
            1..SIDE => !cuts.is_empty() || is_rule(),
            // A whole grid below it shows that the first line is a title.
            _ => count == SIDE && is_bare(&cuts) && self.rows().skip(1).all(is_bare),
        };
        if is_wanted {
            self.lines.push((number, line.into(), cuts));
        }
        is_wanted
    }

    /// `lacking` is the number of rows that would finish a grid that is under way.
    pub fn release(&mut self, lacking: Option<usize>) -> Released {
        let all: Vec<&Vec<Cut>> = self.rows().collect();
        let chosen = choose(&all).unwrap_or_default();
        let cells: Vec<Content> = chosen.iter().flat_map(|it| it.row.cells.clone()).collect();
        let clues: usize = chosen.iter().map(|cut| cut.digits()).sum();
        let dressed = chosen.iter().filter(|cut| !cut.is_bare()).count();
        let is_sound = || assemble(&cells).is_ok_and(|it| it.puzzle().first_clash().is_none());
        let is_grid = match chosen.len() {
            SIDE => clues >= FEWEST_CLUES && (dressed > 1 || is_sound()),
            // The numbered row above may have lost a cell, and had its number read in its place.
            count => {
                lacking == Some(count)
                    && chosen.iter().all(|it| it.is_unambiguous() && !it.is_numbered)
            }
        };
        let is_labelled = dressed == SIDE;
        let rows = chosen.iter().map(|cut| Row { is_labelled, ..cut.row.clone() }).collect();
        let lines = self.lines.drain(..).map(|(number, line, _)| (number, line)).collect();
        if is_grid { Released::Rows(rows) } else { Released::Lines(lines) }
    }
}

/// A cut for each line. A word that could be a cell is left out only if every line has it: as a
/// count, or as a bullet that is not the grid's blank.
fn choose<'a>(lines: &[&'a Vec<Cut>]) -> Option<Vec<&'a Cut>> {
    let each = |fits: &dyn Fn(usize, &Cut) -> bool| -> Option<Vec<&'a Cut>> {
        lines.iter().enumerate().map(|(at, cuts)| cuts.iter().find(|cut| fits(at, cut))).collect()
    };
    let in_every_line = |first: &Cut, side: usize| {
        let word = first.sides[side].trim_end_matches('.');
        let counted = |at: usize| match (word.parse::<usize>(), word.as_bytes()) {
            (Ok(start), _) => Some(format!("{}", start.saturating_add(at))),
            (_, &[letter @ (b'A' | b'a')]) => Some(char::from(letter + at as u8).into()),
            _ => None,
        };
        each(&|at, cut| {
            let own = &cut.sides[side];
            cut.is_clear(1 - side)
                && match counted(at) {
                    Some(count) => own.trim_end_matches('.') == count,
                    None => {
                        *own == first.sides[side]
                            && own.chars().all(|c| is_cell(c) && !cut.has_blank(c))
                    }
                }
        })
    };
    each(&|_, cut| cut.is_unambiguous()).or_else(|| {
        let firsts = lines.first().filter(|_| lines.len() > SIDE / 2)?.iter();
        firsts.flat_map(|cut| [(cut, 0), (cut, 1)]).find_map(|(cut, side)| in_every_line(cut, side))
    })
}

/// How many digits the row in this line has, if there is one.
pub fn digits_within(line: &str) -> Option<usize> {
    cuts(0, line).first().map(Cut::digits)
}

/// A quick way to rule out a row. Up to three letters may be a label, or flags on a cell.
fn has_prose(text: &str) -> bool {
    let is_cells = |word: &str| word.chars().all(is_blank) || Content::from_word(word).is_some();
    text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 3 && !is_cells(word))
}

/// Those that leave out least come first.
fn cuts(number: usize, line: &str) -> Vec<Cut> {
    let line = line.trim_end();
    if line.len() > LONGEST_LINE || line.matches(|c| is_cell(c) || "|,".contains(c)).count() < SIDE
    {
        return Vec::new();
    }
    let is_gap = |c: char| c == ' ' || c == '\t';
    let gaps = || line.match_indices(is_gap).map(|(at, _)| at).filter(|&at| at > 0);
    let gaps = || gaps().filter(|&at| !line[..at].ends_with(is_gap));
    let after = [line.find(','), line.rfind(':'), line.rfind('=')].map(|at| Some(at? + 1));
    let before = [line.find(['<', '\\', ';']), line.rfind('|').map(|at| at + 1)];
    let starts = [0].into_iter().chain(gaps().take(MOST_WORDS)).chain(after.into_iter().flatten());
    let ends = || gaps().rev().take(MOST_WORDS).chain(before.into_iter().flatten());
    let spans =
        starts.flat_map(|start| [line.len()].into_iter().chain(ends()).map(move |end| start..end));

    let cut = |span: core::ops::Range<usize>| {
        let (left, text, right) = (&line[..span.start], line.get(span.clone())?, &line[span.end..]);
        if text.len() < SIDE || has_prose(text) {
            return None;
        }
        let first_word = text.split_whitespace().next()?;
        let is_label = first_word.ends_with([':', ')', ']']) && first_word.len() < 6;
        let row = Row::read(number, text)?;
        let sides =
            [left.trim_end_matches(',').rsplit(is_gap).next(), right.split_whitespace().next()];
        let cut = Cut {
            row,
            sides: sides.map(|word| word.unwrap_or_default().into()),
            is_numbered: left.contains(|c: char| c.is_ascii_digit()),
        };
        let is_row = cut.row.side() == SIDE && cut.row.doubt().is_none() && !is_label;
        // A number of nine digits nearly always has one twice.
        (is_row && (cut.is_bare() || !cut.row.repeats_a_digit())).then_some(cut)
    };
    spans.filter_map(cut).collect()
}
