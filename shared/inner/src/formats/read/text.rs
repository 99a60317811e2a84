//! Plain text, a line at a time: says what each line is, and hands it on.

use super::block::{Block, Frame};
use super::characters::to_ascii;
use super::field::{self, Found};
use super::margins::{Margins, Released};
use super::record::Table;
use super::row::{self, Row};
use super::sequence::Sequence;
use super::{damage, links, symbols::assemble};
use crate::formats::{Entry, ReadError, error::AtLine, limits::LINE_BYTES};
use alloc::{string::String, vec::Vec};

#[derive(Default)]
pub struct Text {
    margins: Margins,
    block: Block,
    sequence: Sequence,
    table: Table,
    /// A table's line that stopped inside quotes, and its number.
    unclosed: Option<(usize, String)>,
}

impl Text {
    /// Whether a puzzle on the next line would have nothing to do with the lines before.
    pub fn is_idle(&self) -> bool {
        self.sequence.is_idle()
            && self.unclosed.is_none()
            && self.margins.is_empty()
            && self.block.side().is_none()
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
            return Err(ReadError::new(line, "a quotation mark on this line is never closed"));
        }
        self.release_margins(out)?;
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
        if !self.margins.is_empty() {
            if self.margins.hold(number, &line) {
                return Ok(());
            }
            self.release_margins(out)?;
        }
        let trimmed = line.trim();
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
            self.puzzle(number, found, out)?;
        } else if !self.margins.hold(number, &line) {
            self.cells_or_words(number, &line, out)?;
        }
        self.pass_on(out)
    }

    fn release_margins(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        match self.margins.release() {
            Released::Rows(rows) => rows.into_iter().try_for_each(|row| self.block.push(row))?,
            Released::Lines(lines) => {
                lines
                    .iter()
                    .try_for_each(|(number, line)| self.cells_or_words(*number, line, out))?;
            }
        }
        self.pass_on(out)
    }

    fn cells_or_words(
        &mut self,
        number: usize,
        line: &str,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        let bare = without_comment(line);
        let trimmed = bare.trim();
        // What follows a name, as in `grid = [[5, 3, ...` or `Monday: 5 3 . ...`.
        let named =
            bare.split_once([':', '=']).filter(|(name, _)| name.contains(char::is_alphabetic));
        let readings = || [Some(bare), named.map(|(_, cells)| cells)].into_iter().flatten();
        let entry = |snapshot| Entry::from_snapshot(number, snapshot);

        if is_rule(trimmed) && trimmed.contains(['+', '=']) || is_mixed_rule(trimmed) {
            self.block.rule(if trimmed.starts_with("*-") { Frame::Starred } else { Frame::Plain });
        } else if let Some(row) = Row::read(number, bare)
            .or_else(|| Row::read(number, named.filter(|(_, cells)| cells.contains(['[', '{']))?.1))
        {
            self.block.push(row)?;
        } else if is_rule(trimmed) {
            self.block.rule(Frame::Plain);
        } else if let Some(snapshot) = field::hodoku(trimmed).or_else(|| links::read(line)) {
            self.puzzle(number, snapshot.map(entry), out)?;
        } else if let Some(cells) = readings().find_map(row::whole_puzzle) {
            self.puzzle(number, assemble(&cells).map(entry), out)?;
        } else if let Some(found) = self.table.read(number, line) {
            self.puzzle(number, found, out)?;
        } else if let Some(error) =
            damage::diagnose(number, bare, self.block.side().filter(|_| self.block.is_incomplete()))
        {
            return Err(error);
        } else {
            self.close_block(out)?;
            self.table.title(line);
            self.sequence.title(trimmed, out);
        }
        Ok(())
    }

    fn puzzle(
        &mut self,
        number: usize,
        found: Found,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        self.close_block(out)?;
        self.sequence.entry(found.at(number)?, out)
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

/// Whether a line is all frame. A run of dots is not: that is a row or a puzzle, whole or short.
fn is_rule(line: &str) -> bool {
    line.chars().all(|c| "-+=|!*_~:,;'`\"/\\[]{}() \t".contains(c))
}

/// A rule with corners, such as `.---.---.` or `*-------*`.
fn is_mixed_rule(line: &str) -> bool {
    line.contains("--") && line.contains(['.', '*', ':', '\'']) && line.split('.').all(is_rule)
}
