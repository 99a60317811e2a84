//! Plain text, a line at a time: says what each line is, and hands it on.

use super::block::{Block, Frame};
use super::characters::to_ascii;
use super::dressed::Dressed;
use super::field::{self, Found};
use super::likeness::Likeness;
use super::margins::Margins;
use super::record::Table;
use super::retelling::{Forms, Retelling};
use super::row::{self, Released, Row};
use super::sequence::Sequence;
use super::symbols::{assemble, with_marks_as_clues};
use super::{damage, links, notes, wrapping};
use crate::formats::{Entry, ReadError, error::AtLine, limits::LINE_BYTES, variants};
use crate::message;
use alloc::{string::String, vec::Vec};

#[derive(Default)]
pub struct Text {
    margins: Margins,
    dressed: Dressed,
    likeness: Likeness,
    block: Block,
    sequence: Sequence,
    table: Table,
    /// A table's line that stopped inside quotes, and its number.
    unclosed: Option<(usize, String)>,
    /// What to say of the first link that names a puzzle and does not hold it.
    empty_link: Option<ReadError>,
}

impl Text {
    /// Whether a puzzle on the next line would have nothing to do with the lines before.
    pub fn is_idle(&self) -> bool {
        self.sequence.is_idle()
            && self.unclosed.is_none()
            && self.margins.is_empty()
            && self.dressed.is_empty()
            && self.block.side().is_none()
    }

    pub fn is_in_table(&self) -> bool {
        self.table.has_begun()
    }

    pub fn retelling(&mut self) -> &mut Retelling {
        &mut self.sequence.retelling
    }

    /// Beside puzzles that are written out, a short link only says where they came from.
    pub fn check_links(&mut self) -> Result<(), ReadError> {
        self.empty_link.take().filter(|_| !self.sequence.retelling.has_cells).map_or(Ok(()), Err)
    }

    pub fn first_of_two_columns(&self) -> Option<u8> {
        self.table.first_of_two_columns()
    }

    pub fn line(
        &mut self,
        number: usize,
        line: &str,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        match self.unclosed.take() {
            None if is_comment(line) || !self.table.continues(line) => {
                self.whole_line(number, line, out)
            }
            None => {
                self.unclosed = Some((number, line.into()));
                Ok(())
            }
            Some((first, mut joined)) => {
                joined.extend([" ", line]);
                if line.matches('"').count() % 2 == 1 {
                    return self.whole_line(first, &joined, out);
                }
                let is_too_long = joined.len() > LINE_BYTES;
                self.unclosed = Some((first, joined));
                if is_too_long { self.finish(out) } else { Ok(()) }
            }
        }
    }

    pub fn finish(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        if let Some((line, _)) = self.unclosed {
            return Err(ReadError::new(line, message!("read-open-quote")));
        }
        self.release_margins(out)?;
        self.release_dressed(out)?;
        self.close_block(out)?;
        self.sequence.finish(out);
        Ok(())
    }

    fn whole_line(
        &mut self,
        number: usize,
        line: &str,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        let line = to_ascii(line);
        let line = wrapping::without_bold(&line);
        if !self.margins.is_empty() {
            if self.margins.hold(number, &line) {
                return Ok(());
            }
            self.release_margins(out)?;
        }
        let trimmed = line.trim();
        if !self.dressed.is_empty() {
            if !is_comment(trimmed) && self.dressed.hold(number, &line) {
                return Ok(());
            }
            self.release_dressed(out)?;
        }
        if trimmed.is_empty() && !line.contains('\t') {
            self.block.gap()?;
        } else if is_comment(trimmed) {
            self.table.title(trimmed);
            self.sequence.comment(out);
        } else if let Some(name) = section_name(trimmed) {
            self.close_block(out)?;
            self.sequence.section(name, out);
        } else if self.sequence.detail(number, trimmed)? {
        } else if let Some(found) = self
            .table
            .next_row(number, &line)
            .filter(|found| found.is_ok() || Row::read(number, &line).is_none())
        {
            self.puzzle(number, found, Forms::LINE, out)?;
        } else if !self.margins.hold(number, &line) {
            self.fresh_line(number, &line, out)?;
        }
        self.pass_on(out)
    }

    fn release_margins(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        match self.margins.release() {
            Released::Rows(rows) => rows.into_iter().try_for_each(|row| self.block.push(row))?,
            Released::Lines(lines) => {
                lines.iter().try_for_each(|(number, line)| self.fresh_line(*number, line, out))?;
            }
        }
        self.pass_on(out)
    }

    fn release_dressed(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        if self.dressed.is_empty() {
            return Ok(());
        }
        match self.dressed.release(self.block.lacking()) {
            Released::Rows(rows) => rows.into_iter().try_for_each(|row| self.block.push(row))?,
            Released::Lines(lines) => {
                for (number, line) in lines {
                    if line.trim().is_empty() {
                        self.block.gap()?;
                    } else if !self.cells(number, &line, out)? {
                        self.words(number, &line, out)?;
                    }
                }
            }
        }
        self.pass_on(out)
    }

    /// A line that has not yet been tried as a dressed row.
    fn fresh_line(
        &mut self,
        number: usize,
        line: &str,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        if !self.dressed.is_empty() && self.dressed.hold(number, line) {
            return Ok(());
        }
        self.release_dressed(out)?;
        if self.cells(number, line, out)? || self.dressed.hold(number, line) {
            return Ok(());
        }
        self.words(number, line, out)
    }

    /// A title, or else a row or a puzzle with a fault.
    fn words(&mut self, number: usize, line: &str, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let side = self.block.side().filter(|_| self.block.is_incomplete());
        let fault =
            damage::diagnose(number, without_comment(&wrapping::without_syntax(line)), side);
        if let Some(error) = fault.filter(|_| side.is_some() || !wrapping::is_command(line)) {
            return Err(error);
        }
        self.likeness.add_title(number, line)?;
        self.title(line, out)
    }

    /// Reads a row, a rule, a puzzle or what surely is none of them. `Ok(false)` for any other line.
    fn cells(
        &mut self,
        number: usize,
        line: &str,
        out: &mut Vec<Entry>,
    ) -> Result<bool, ReadError> {
        let without_syntax = wrapping::without_syntax(line);
        let bare = without_comment(&without_syntax);
        let trimmed = bare.trim();
        let side = self.block.side().filter(|_| self.block.is_incomplete());
        // What follows a name, as in `Monday: 5 3 . ...`.
        let named =
            bare.split_once([':', '=']).filter(|(name, _)| name.contains(char::is_alphabetic));
        let readings = [Some(bare), named.map(|(_, cells)| cells), wrapping::literal(bare)];
        let entry = |snapshot| Entry::from_snapshot(number, snapshot);

        if let Some(frame) = frame(trimmed) {
            self.block.rule(frame);
        } else if side.is_none() && (notes::is_rating(trimmed) || notes::is_short_date(trimmed)) {
            self.title(line, out)?;
        } else if let Some(row) = self.row(number, readings, side) {
            self.block.push(row)?;
        } else if is_rule(trimmed) {
            self.block.rule(Frame::Plain);
        } else if let Some(snapshot) = field::hodoku(trimmed) {
            self.puzzle(number, snapshot.map(entry), Forms::POSITION, out)?;
        } else if let Some(snapshot) = links::read(line).or_else(|| variants::jigsaw_line(trimmed))
        {
            self.puzzle(number, snapshot.map(entry), Forms::CODE, out)?;
        } else if let Some(cells) = (readings.into_iter().flatten())
            .chain(wrapping::longest_argument(bare))
            .chain(wrapping::rows_in_sentence(bare))
            .find_map(row::whole_puzzle)
        {
            self.puzzle(
                number,
                assemble(&cells).map(with_marks_as_clues).map(entry),
                Forms::LINE,
                out,
            )?;
        } else if let Some(found) = self.table.read(number, &wrapping::without_full_stop(line)) {
            self.puzzle(number, found, Forms::LINE, out)?;
        } else if let Some(cause) = variants::empty_link(line) {
            self.empty_link.get_or_insert(ReadError::new(number, cause));
            self.title(line, out)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// `side` is that of a grid that still lacks rows.
    fn row(
        &self,
        number: usize,
        [bare, named, literal]: [Option<&str>; 3],
        side: Option<usize>,
    ) -> Option<Row> {
        // As in `Puzzle: 5 3 . . 7 . . . .`, but not in `Puzzle: 123456789`.
        let is_first_row = |cells: &str| {
            let name = bare.and_then(|bare| bare.split([':', '=']).next());
            name.and_then(field::puzzle_rank).is_some()
                && cells.matches(['.', '0']).count() > 2
                && Row::read(number, cells)
                    .is_some_and(|it| it.side() == 9 && !it.repeats_a_digit())
        };
        let listed = named.filter(|cells| cells.contains(['[', '{']) || is_first_row(cells));
        // A short run of digits in brackets or quotes is more often a year or a number.
        let coded = || {
            Row::read(number, literal?)
                .filter(|row| row.side() >= 9 || literal.is_some_and(|it| it.contains(',')))
        };
        let row = Row::read(number, bare?).or_else(|| {
            let row = listed.and_then(|text| Row::read(number, text)).or_else(coded)?;
            Some(Row { is_in_code: true, ..row })
        });
        match side {
            Some(side) if row.as_ref().is_none_or(|row| row.side() != side) => {
                notes::row_before_note(number, bare?, side, self.block.has_dots()).or(row)
            }
            _ => row,
        }
    }

    fn title(&mut self, line: &str, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.close_block(out)?;
        self.table.title(line);
        self.sequence.title(line.trim(), out);
        Ok(())
    }

    fn puzzle(
        &mut self,
        number: usize,
        found: Found,
        forms: Forms,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        self.close_block(out)?;
        self.sequence.entry(found.at(number)?, forms, out)
    }

    fn close_block(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.block.close()?;
        self.pass_on(out)
    }

    fn pass_on(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.block.finished.drain(..).try_for_each(|grid| self.sequence.grid(grid, out))
    }
}

fn is_comment(line: &str) -> bool {
    ["#", "//", "%", "```", "~~~"].iter().any(|start| line.starts_with(start))
}

fn without_comment(line: &str) -> &str {
    // In a pencil-mark grid, a # that touches digits flags their cell.
    let is_comment = |&(at, _): &(usize, &str)| {
        !line[at + 1..].starts_with(|c: char| c.is_ascii_digit()) && !line[at..].contains('|')
    };
    let hash = line.match_indices('#').take(1).find(is_comment).map(|(at, _)| at);
    let hash = hash.filter(|&at| {
        line[..at].ends_with([' ', '\t']) || line[at + 1..].starts_with(char::is_alphabetic)
    });
    &line[..hash.or_else(|| line.find(" //")).unwrap_or(line.len())]
}

fn section_name(line: &str) -> Option<&str> {
    let name = line.strip_prefix('[')?.strip_suffix(']')?;
    let is_name =
        name.len() < 32 && name.chars().take(3).filter(char::is_ascii_alphabetic).count() == 3;
    is_name.then_some(name).filter(|name| !name.contains(',') && Row::read(0, name).is_none())
}

/// A line that can only be a rule, perhaps with a note after it.
fn frame(line: &str) -> Option<Frame> {
    let is_frame = |text: &str| is_rule(text) && text.contains(['+', '=']) || is_mixed_rule(text);
    let has_note = |(rule, note): (&str, &str)| {
        rule.contains("---")
            && is_frame(rule)
            && note.len() < 64
            && notes::is_note(note.trim_start())
    };
    let frame = if line.starts_with("*-") { Frame::Starred } else { Frame::Plain };
    (is_frame(line) || line.split_once(' ').is_some_and(has_note)).then_some(frame)
}

/// Whether a line is all frame. A run of dots is not: that is a row or a puzzle, whole or short.
fn is_rule(line: &str) -> bool {
    line.chars().all(|c| "-+=|!*_~:,;'`\"/\\[]{}() \t".contains(c))
}

/// A rule with corners, such as `.---.---.` or `*-------*`.
fn is_mixed_rule(line: &str) -> bool {
    line.contains("--") && line.contains(['.', '*', ':', '\'']) && line.split('.').all(is_rule)
}
