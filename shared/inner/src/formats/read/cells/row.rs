//! The cells of one line, however they are set apart: a row of a grid, or a whole puzzle.

use super::content::{Content, Content::*, EMPTY, all_fit};
use crate::formats::read::prelude::*;

/// Longer than a 16x16's row of marks, and than all its cells with their separators.
const LONGEST: usize = 4096;

type Cells = Option<Vec<Content>>;

#[derive(Clone, Default)]
pub struct Row {
    pub cells: Vec<Content>,
    pub line: usize,
    /// It had a separator after its last cell.
    pub is_padded: bool,
    /// It had a name, such as `A` or `r1`, before its first bar.
    pub is_labelled: bool,
    /// It is a value in a line of code.
    pub is_in_code: bool,
    /// The runs of cells that its bars or its wider gaps part it into.
    pub boxes: usize,
}

impl Row {
    pub fn read(text: &str) -> Option<Self> {
        (text.len() <= LONGEST).then(|| Self::in_symbols(text))?.or_else(|| {
            let row = Self::in_symbols(&from_lettered(text)?)?;
            // The alphabet in order heads the columns, and a word has letters twice.
            let is_row = row.side() == 16 && !row.counts_up() && !row.repeats_a_digit();
            is_row.then(|| Self { cells: as_letters(row.cells), ..row })
        })
    }

    fn in_symbols(text: &str) -> Option<Self> {
        let row = |cells, is_padded, is_labelled: bool| {
            let boxes = runs(text).saturating_sub(is_labelled.into());
            Self { cells, is_padded, is_labelled, boxes, ..Self::default() }
        };
        if let Some(cells) = after_first_column(text).filter(|cells| is_row(cells)) {
            return Some(Self { boxes: cells.len(), ..row(cells, false, true) });
        } else if let Some(mut cells) = separated(text) {
            let is_one_over = !is_side(cells.len()) && is_side(cells.len() - 1);
            let is_padded = cells.pop_if(|last| is_one_over && *last == EMPTY).is_some();
            if is_row(&cells) {
                return Some(row(cells, is_padded, false));
            } else if cells.split(|&cell| cell == EMPTY).filter(|run| !run.is_empty()).count() > 1 {
                // Going on would close up the gaps.
                return None;
            }
        }
        let labelled = || Some(row(cells(without_label(text)?)?, false, true));
        cells(text).map(|cells| row(cells, false, false)).or_else(labelled)
    }

    pub fn side(&self) -> usize {
        self.cells.len()
    }

    /// Whether it may be all blanks, or may be only a rule or a gap: `---------`, `,,,,,,,,`.
    pub fn is_in_doubt(&self) -> bool {
        matches!(self.cells[0], Blank('-' | '_' | '*') | EMPTY)
            && self.cells.iter().all(|&cell| cell == self.cells[0])
    }

    pub fn repeats_a_digit(&self) -> bool {
        let digits = self.cells.iter().flat_map(|cell| cell.digits());
        digits.clone().count() > digits.collect::<DigitSet>().len()
    }

    /// Whether it counts up from 0 or 1, as the heading of the columns does.
    pub fn counts_up(&self) -> bool {
        let from_one = self.cells.strip_prefix(&[Blank('0')]).unwrap_or(&self.cells);
        (0..).zip(from_one).all(|(at, cell)| cell.digits() == DigitSet::of(Digit::from_index(at)))
    }
}

/// Whether a row's cells could be a whole 4x4.
pub fn is_small_puzzle(cells: &[Content]) -> bool {
    cells.len() == 16 && all_fit(cells, Shape::FOUR)
}

/// What stands between bars, spaces, brackets and the like.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_gap = |c: char| c.is_whitespace() || "|!:,;/[]{}()\"'`".contains(c);
    text.split(is_gap).filter(|word| !word.is_empty())
}

/// The separator of a table's line. A comma comes last, since it may be a decimal comma.
pub fn separator(line: &str) -> Option<char> {
    let outside_quotes = || line.split('"').step_by(2);
    ['\t', ';', ','].into_iter().find(|&sign| outside_quotes().any(|part| part.contains(sign)))
}

/// A field of a table, without its padding and its quotes.
pub fn trimmed(field: &str) -> &str {
    field.trim_matches([' ', '"', '\'', '='])
}

/// The cells of a table's row, where an empty field is a blank.
pub fn separated(text: &str) -> Cells {
    let cell = |field| Content::from_word(trimmed(field).trim_matches(['[', ']', '"', '\'']));
    let is_quoted = |sign| text.split('"').skip(1).step_by(2).any(|part| part.contains(sign));
    text.split(separator(text).filter(|&sign| !is_quoted(sign))?).take(LONGEST).map(cell).collect()
}

/// All the cells of a puzzle on one line, apart or in equal runs.
pub fn whole_puzzle(text: &str) -> Cells {
    let lettered = || whole_in_symbols(&from_lettered(text)?).filter(|cells| cells.len() == 256);
    (text.len() <= LONGEST).then(|| whole_in_symbols(text))?.or_else(|| lettered().map(as_letters))
}

fn whole_in_symbols(text: &str) -> Cells {
    let words: Vec<&str> = words(text).collect();
    let fit = |cells: &[Content], shape| shape >= Shape::NINE || all_fit(cells, shape);
    let is_whole = |all: &Vec<_>| Shape::from_cell_count(all.len()).is_some_and(|s| fit(all, s));
    if let Some(mut cells) = separated(text) {
        let is_one_over = Shape::from_cell_count(cells.len() - 1).is_some();
        cells.pop_if(|last| is_one_over && *last == EMPTY);
        return Some(cells).filter(|cells| is_whole(cells) && !words.is_empty());
    }
    let are_equal = words.len() > 2 && words.iter().all(|word| word.len() == words[0].len());
    let in_runs = || are_equal.then(|| symbols(words.concat().chars()))?.filter(is_whole);
    // The candidates of each cell of a 9x9, in rising order.
    let candidates = |word: &&str| {
        let cell = Content::from_candidates(word.parse().ok()?);
        (cell.fits(Shape::NINE) && word.as_bytes().is_sorted_by(|a, b| a < b)).then_some(cell)
    };
    let all_marks = || (words.len() == 81).then(|| words.iter().map(candidates).collect())?;
    apart(&words).filter(is_whole).or_else(in_runs).or_else(all_marks)
}

fn is_side(count: usize) -> bool {
    Shape::from_side(count).is_some()
}

fn is_row(cells: &[Content]) -> bool {
    Shape::from_side(cells.len()).is_some_and(|shape| all_fit(cells, shape))
}

fn apart(words: &[&str]) -> Cells {
    words.iter().map(|word| Content::from_word(word.trim())).collect()
}

/// A space is a blank.
fn symbols(text: impl Iterator<Item = char>) -> Cells {
    text.map(|sign| Content::from_symbol(sign).or((sign == ' ').then_some(EMPTY))).collect()
}

fn cells(text: &str) -> Cells {
    let words: Vec<&str> = words(text).collect();
    let is_spaced = text.len() == 9 && text.bytes().all(|byte| matches!(byte, b' ' | b'1'..=b'9'));
    let checked = |cells: Cells| cells.filter(|cells| is_row(cells));
    (checked(between_bars(text)).or_else(|| checked(marks(&words))))
        .or_else(|| checked(run_together(&words)))
        .or_else(|| is_spaced.then(|| symbols(text.chars()))?)
}

fn runs(text: &str) -> usize {
    let is_filled = |run: &&str| !run.trim().is_empty();
    // Where there are two kinds of bar, the double ones part the boxes.
    if let doubled @ 3.. = text.split("||").filter(is_filled).count() {
        return doubled;
    } else if text.contains(['|', '!']) {
        return text.split(['|', '!']).filter(is_filled).count();
    }
    let gap = if text.trim().contains("  ") { "  " } else { " " };
    let widths = text.split(gap).filter(is_filled).map(|run| run.trim().len());
    if widths.clone().min() == widths.clone().max() { widths.count() } else { 1 }
}

/// A row without the name that it has before its first bar, and perhaps again after its last.
fn without_label(text: &str) -> Option<&str> {
    let (label, rest) = text.split_at(text.find('|')?);
    let bare = rest.trim_end().strip_suffix(label.trim()).unwrap_or_default();
    let cells = if bare.trim_end().ends_with('|') { bare } else { rest };
    (label.trim().trim_start_matches(['r', 'R']).len() == 1).then_some(cells)
}

/// A row of a Markdown table whose first column names the rows.
fn after_first_column(text: &str) -> Cells {
    let inside = text.trim().strip_prefix('|')?;
    let columns = Some(inside.matches('|').count()).filter(|&count| !is_side(count))?;
    between_bars(without_label(inside)?).filter(|cells| cells.len() + 1 == columns)
}

/// A row where a space is a blank, which needs bars to show where the cells are.
fn between_bars(text: &str) -> Cells {
    let inside = text.trim().strip_prefix('|')?.strip_suffix('|')?;
    let parts: Vec<&str> = inside.split('|').filter(|part| !part.is_empty()).collect();
    // Four wide parts are the boxes of a 16x16, not the cells of a 4x4.
    let may_be_cells = is_side(parts.len()) && (parts.len() > 4 || parts[0].len() < 4);
    let width = parts.len();
    let in_box = |part: &&str| {
        let is_spaced = part.len() == 2 * width + 1 && part.chars().step_by(2).all(|c| c == ' ');
        let cells = part.chars().skip(is_spaced.into()).step_by(1 + usize::from(is_spaced));
        symbols(cells).filter(|_| matches!(width, 3 | 4) && (is_spaced || part.len() == width))
    };
    let in_boxes = || Some(parts.iter().map(in_box).collect::<Option<Vec<_>>>()?.concat());
    apart(&parts).filter(|_| may_be_cells).or_else(in_boxes)
}

/// Cells with nothing between them, in one run or a run for each box.
fn run_together(words: &[&str]) -> Cells {
    let shape = Shape::from_side(words.iter().map(|word| word.len()).sum())?;
    let is_barred = |width: usize| words.iter().all(|word| word.len() % width == 0);
    let in_boxes = is_barred(shape.box_width()) || is_barred(shape.box_height());
    symbols(words.concat().chars()).filter(|_| in_boxes)
}

/// A row of a pencil-mark grid. Forums flag cells with signs and letters; SDX has `u` for placed.
fn marks(words: &[&str]) -> Cells {
    const FLAGS: &str = "*-+#@^%&$~<>=";
    let shape = Shape::from_side(words.len())?;
    let flagged = |word: &str| {
        let is_symbol = |c: &char| c.is_digit(shape.side().max(9) as u32 + 1);
        let (symbols, flags): (String, String) = word.chars().partition(is_symbol);
        let digits: DigitSet = symbols.parse().ok()?;
        let is_flag = |c: char| FLAGS.contains(c) || c.is_ascii_alphabetic() && digits.len() > 1;
        // A row's worth of digits out of order is a row of a solution.
        let is_set = digits.len() == symbols.len()
            && (digits.len() < shape.side() || symbols.as_bytes().is_sorted());
        match digits.single() {
            _ if !is_set || digits.is_empty() || flags.len() > 3 => None,
            Some(digit) if flags.eq_ignore_ascii_case("u") => Some(Placed(digit)),
            _ => flags.chars().all(is_flag).then(|| Content::from_candidates(digits)),
        }
    };
    let plain = |word| Content::from_word(word).filter(|content| content.fits(shape));
    words.iter().map(|word| plain(word).or_else(|| flagged(word))).collect()
}

/// The text with `1` to `G` in place of `A` to `P`, if it may be written in those.
fn from_lettered(text: &str) -> Option<String> {
    let has = |range: core::ops::RangeInclusive<char>| text.contains(|c| range.contains(&c));
    let digit = |symbol| Content::from_letter(symbol)?.digits().single();
    let usual = text.chars().map(|symbol| digit(symbol).map_or(symbol, Digit::symbol));
    (has('A'..='P') != has('a'..='p') && !has('1'..='9')).then(|| usual.collect())
}

fn as_letters(cells: Vec<Content>) -> Vec<Content> {
    let letter = |cell| if let Given(digit) = cell { Letter(digit) } else { cell };
    cells.into_iter().map(letter).collect()
}
