//! One row of a grid, however its cells are set apart.

use super::symbols::{Content, EMPTY};
use super::{alphabets, record};
use crate::grid::{Digit, DigitSet, Shape};
use alloc::{string::String, vec::Vec};

/// Longer than a 16x16's row of marks, and than all its cells with their separators.
const LONGEST: usize = 4096;

#[derive(Clone)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<Content>,
    /// It had a separator after its last cell.
    pub is_padded: bool,
    /// It had a name, such as `A` or `r1`, before its first bar.
    pub is_labelled: bool,
    /// It is a value in a line of code.
    pub is_in_code: bool,
    /// The runs of cells that its bars or its wider gaps part it into.
    pub boxes: usize,
}

/// What became of lines that were held until their neighbours were seen.
pub enum Released {
    Rows(Vec<Row>),
    /// They are to be read as any other lines.
    Lines(Vec<(usize, String)>),
}

impl Row {
    pub fn read(line: usize, text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        Self::in_symbols(line, text).or_else(|| {
            let mut row = Self::in_symbols(line, &alphabets::from_lettered(text)?)?;
            // The alphabet in order heads the columns, and a word has letters twice.
            let is_row = row.side() == 16 && !row.counts_up() && !row.repeats_a_digit();
            alphabets::as_letters(&mut row.cells);
            is_row.then_some(row)
        })
    }

    fn in_symbols(line: usize, text: &str) -> Option<Self> {
        let runs = runs(text);
        let row = |cells, is_padded, is_labelled| Self {
            line,
            cells,
            is_padded,
            is_labelled,
            is_in_code: false,
            boxes: runs.saturating_sub(usize::from(is_labelled)),
        };
        if let Some(cells) = after_first_column(text).filter(|cells| is_row(cells)) {
            return Some(Self { boxes: cells.len(), ..row(cells, false, true) });
        }
        if let Some(mut cells) = separated(text) {
            let is_padded = cells.last() == Some(&Content::Blank(EMPTY))
                && !is_side(cells.len())
                && is_side(cells.len() - 1);
            cells.truncate(cells.len() - usize::from(is_padded));
            if is_row(&cells) {
                return Some(row(cells, is_padded, false));
            }
            // Going on would close up the gaps.
            let is_filled = |content: &&Content| **content != Content::Blank(EMPTY);
            let inner = cells.iter().skip_while(|content| !is_filled(content));
            if inner.skip_while(is_filled).any(|content| is_filled(&content)) {
                return None;
            }
        }
        let labelled = || Some(row(cells(without_label(text)?)?, false, true));
        cells(text).map(|cells| row(cells, false, false)).or_else(labelled)
    }

    pub fn side(&self) -> usize {
        self.cells.len()
    }

    /// The sign of a row that may be all blanks, or may be only a rule or a gap: `---------`.
    pub fn doubt(&self) -> Option<char> {
        let is_all = |&sign: &char| self.cells.iter().all(|&cell| cell == Content::Blank(sign));
        ['-', '_', '*', EMPTY].into_iter().find(is_all)
    }

    /// Whether these 16 cells could be a whole 4x4.
    pub fn may_be_puzzle(&self) -> bool {
        self.side() == 16 && self.cells.iter().all(|cell| cell.fits(Shape::FOUR))
    }

    pub fn repeats_a_digit(&self) -> bool {
        let digits = self.cells.iter().map(|cell| cell.digits());
        digits.clone().map(DigitSet::len).sum::<usize>()
            > digits.fold(DigitSet::EMPTY, |a, b| a | b).len()
    }

    /// Whether it is written as a year, a short date or a telephone number is.
    pub fn may_be_number(&self) -> bool {
        let is_digit = |cell: &Content| matches!(cell, Content::Given(_) | Content::Blank('0'));
        let has_year = matches!(self.side(), 4 | 8)
            && self.cells[..2] == [Content::Given(Digit::from_index(1)), Content::Blank('0')]
            && self.cells.iter().all(is_digit);
        let groups = self.cells.split(|cell| !is_digit(cell)).map(<[Content]>::len);
        has_year || groups.clone().eq([2, 2, 2]) || groups.eq([3, 3, 4])
    }

    /// Whether it counts up from 0 or 1, as the heading of the columns does.
    pub fn counts_up(&self) -> bool {
        let from_one = self.cells.strip_prefix(&[Content::Blank('0')]).unwrap_or(&self.cells);
        let is_its_number = |(index, cell): (usize, &Content)| {
            cell.digits() == DigitSet::of(Digit::from_index(index))
        };
        from_one.iter().enumerate().all(is_its_number)
    }
}

fn runs(text: &str) -> usize {
    let is_filled = |run: &&str| !run.trim().is_empty();
    // Where there are two kinds of bar, the double ones part the boxes.
    let doubled = text.split("||").filter(is_filled).count();
    if doubled > 2 {
        return doubled;
    }
    if text.contains(['|', '!']) {
        return text.split(['|', '!']).filter(is_filled).count();
    }
    let gap = if text.trim().contains("  ") { "  " } else { " " };
    let mut runs = text.split(gap).map(str::trim).filter(|run| !run.is_empty());
    let first = runs.next().unwrap_or_default();
    if runs.clone().all(|run| run.len() == first.len()) { 1 + runs.count() } else { 1 }
}

/// A row without the name that it has before its first bar, and perhaps again after its last.
fn without_label(text: &str) -> Option<&str> {
    let (label, rest) = text.split_at(text.find('|')?);
    let label = label.trim();
    let bare = rest.trim_end().strip_suffix(label).filter(|bare| bare.trim_end().ends_with('|'));
    (label.trim_start_matches(['r', 'R']).len() == 1).then(|| bare.unwrap_or(rest))
}

/// A row of a Markdown table whose first column names the rows.
fn after_first_column(text: &str) -> Option<Vec<Content>> {
    let inside = text.trim().strip_prefix('|')?;
    let columns = inside.matches('|').count();
    let cells = between_bars(without_label(inside).filter(|_| !is_side(columns))?)?;
    (cells.len() + 1 == columns).then_some(cells)
}

fn is_side(count: usize) -> bool {
    Shape::from_side(count).is_some()
}

fn is_row(cells: &[Content]) -> bool {
    Shape::from_side(cells.len()).is_some_and(|shape| cells.iter().all(|cell| cell.fits(shape)))
}

/// What stands between bars, spaces, brackets and the like.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| c.is_whitespace() || "|!:,;/[]{}()\"'`".contains(c))
        .filter(|w| !w.is_empty())
}

/// The cells of a table's row, where an empty field is a blank.
pub fn separated(text: &str) -> Option<Vec<Content>> {
    let fields = record::fields(text, record::separator(text)?);
    fields
        .into_iter()
        .map(|field| Content::from_word(field.trim_matches(['[', ']', '"', '\''])))
        .collect()
}

fn cells(text: &str) -> Option<Vec<Content>> {
    let words: Vec<&str> = words(text).collect();
    let apart = || words.iter().map(|word| Content::from_word(word)).collect::<Option<Vec<_>>>();
    let ways: [&dyn Fn() -> Option<Vec<Content>>; 5] =
        [&|| between_bars(text), &apart, &|| marks(&words), &|| run_together(&words), &|| {
            spaced_blanks(text)
        }];
    ways.iter().find_map(|way| way().filter(|cells| is_row(cells)))
}

/// Exactly nine digits and spaces.
fn spaced_blanks(text: &str) -> Option<Vec<Content>> {
    let is_plain = text.len() == 9 && text.bytes().all(|byte| matches!(byte, b' ' | b'1'..=b'9'));
    is_plain.then(|| text.chars().map(symbol_or_space).collect())?
}

fn symbol_or_space(symbol: char) -> Option<Content> {
    if symbol == ' ' { Some(Content::Blank(EMPTY)) } else { Content::from_symbol(symbol) }
}

/// A row where a space is a blank, which needs bars to show where the cells are.
fn between_bars(text: &str) -> Option<Vec<Content>> {
    let inside = text.trim().strip_prefix('|')?.strip_suffix('|')?;
    let parts: Vec<&str> = inside.split('|').filter(|part| !part.is_empty()).collect();
    let each_cell: Option<Vec<_>> =
        parts.iter().map(|part| Content::from_word(part.trim())).collect();
    // Four wide parts are the boxes of a 16x16, not the cells of a 4x4.
    if is_side(parts.len()) && each_cell.is_some() && (parts.len() > 4 || parts[0].len() < 4) {
        return each_cell;
    }
    let shape = [Shape::NINE, Shape::SIXTEEN].into_iter().find(|s| s.box_width() == parts.len())?;
    let in_box = |part: &&str| match part.len() {
        width if width == shape.box_width() => {
            part.chars().map(symbol_or_space).collect::<Option<Vec<_>>>()
        }
        width
            if width == 2 * shape.box_width() + 1 && part.chars().step_by(2).all(|c| c == ' ') =>
        {
            part.chars().skip(1).step_by(2).map(symbol_or_space).collect()
        }
        _ => None,
    };
    Some(parts.iter().map(in_box).collect::<Option<Vec<_>>>()?.concat())
}

/// Cells with nothing between them, in one run or a run for each box.
fn run_together(words: &[&str]) -> Option<Vec<Content>> {
    let symbols = words.concat();
    let shape = Shape::from_side(symbols.len())?;
    let is_barred = |width: usize| words.iter().all(|word| word.len() % width == 0);
    let in_boxes =
        is_barred(shape.box_width()) || shape > Shape::FOUR && is_barred(shape.box_height());
    symbols.chars().map(Content::from_symbol).collect::<Option<_>>().filter(|_| in_boxes)
}

/// A row of a pencil-mark grid. Forums flag cells with signs and letters; SDX has `u` for placed.
fn marks(words: &[&str]) -> Option<Vec<Content>> {
    let shape = Shape::from_side(words.len())?;
    let cell = |word: &&str| {
        if let Some(content) = Content::from_word(word).filter(|content| content.fits(shape)) {
            return Some(content);
        }
        let is_symbol = |c: &char| c.is_digit(shape.side().max(9) as u32 + 1);
        let (symbols, flags): (String, String) = word.chars().partition(is_symbol);
        let digits: DigitSet = symbols.parse().ok()?;
        let is_flag =
            |c: char| "*-+#@^%&$~<>=".contains(c) || c.is_ascii_alphabetic() && digits.len() > 1;
        // A row's worth of digits out of order is a row of a solution.
        let is_set = digits.len() == symbols.len()
            && (digits.len() < shape.side() || symbols.as_bytes().is_sorted());
        match digits.single() {
            _ if !is_set || digits.is_empty() || flags.len() > 3 => None,
            Some(digit) if flags.eq_ignore_ascii_case("u") => Some(Content::Placed(digit)),
            _ if !flags.chars().all(is_flag) => None,
            single => Some(single.map_or(Content::Marks(digits), Content::Given)),
        }
    };
    words.iter().map(cell).collect()
}

/// All the cells of a puzzle on one line, apart or in equal runs.
pub fn whole_puzzle(text: &str) -> Option<Vec<Content>> {
    if text.len() > LONGEST {
        return None;
    }
    whole_in_symbols(text).or_else(|| {
        let mut cells = whole_in_symbols(&alphabets::from_lettered(text)?)?;
        alphabets::as_letters(&mut cells);
        (cells.len() == 256).then_some(cells)
    })
}

fn whole_in_symbols(text: &str) -> Option<Vec<Content>> {
    let words: Vec<&str> = words(text).collect();
    let in_runs = || {
        let equal = words.len() > 2 && words.iter().all(|word| word.len() == words[0].len());
        words.concat().chars().map(Content::from_symbol).collect::<Option<_>>().filter(|_| equal)
    };
    let apart = || words.iter().map(|word| Content::from_word(word)).collect::<Option<Vec<_>>>();
    let is_whole = |cells: &Vec<Content>| {
        Shape::from_cell_count(cells.len())
            .is_some_and(|shape| shape >= Shape::NINE || cells.iter().all(|cell| cell.fits(shape)))
    };
    match separated(text) {
        Some(mut cells) => {
            let is_one_over = Shape::from_cell_count(cells.len() - 1).is_some();
            cells.pop_if(|last| is_one_over && *last == Content::Blank(EMPTY));
            Some(cells).filter(|cells| is_whole(cells) && !words.is_empty())
        }
        None => apart()
            .filter(is_whole)
            .or_else(|| in_runs().filter(is_whole))
            .or_else(|| all_marks(&words)),
    }
}

/// The candidates of each cell of a 9x9, in rising order.
fn all_marks(words: &[&str]) -> Option<Vec<Content>> {
    let cell = |word: &&str| {
        let digits =
            word.parse().ok().filter(|it: &DigitSet| it.is_subset_of(Shape::NINE.digits()))?;
        let content = digits.single().map_or(Content::Marks(digits), Content::Given);
        word.as_bytes().is_sorted_by(|a, b| a < b).then_some(content)
    };
    (words.len() == 81).then(|| words.iter().map(cell).collect())?
}
