//! A list or an object of JSON that is still open, and the puzzles that its values come to.

use super::field::{self, Found};
use super::symbols::{Content, assemble};
use crate::formats::{Entry, ReadError, error::AtLine, variants};
use crate::grid::{Candidate, Cell, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::solve::solve;
use alloc::{string::String, vec::Vec};

/// The most cells, rows or candidates that one puzzle has.
const MOST_ITEMS: usize = 16 * Cell::SLOTS;

/// The key under which our own records have a variant's rules.
pub const DEFINITION: &str = "definition";

#[derive(Default)]
pub struct Container {
    pub is_object: bool,
    pub line: usize,
    /// It lies under a key such as `solution`, or beside a puzzle that is already found.
    pub is_ignored: bool,
    pub has_content: bool,
    /// Of an object: the key whose value comes next, and the grids under the keys so far.
    pub key: Option<String>,
    pub found: Vec<(String, Found)>,
    pub has_puzzle: bool,
    pub placed: Vec<Candidate>,
    pub removed: Vec<Candidate>,
    /// Of a list: its cells or its rows, and the first value that is neither.
    pub cells: Vec<Content>,
    pub rows: Vec<(usize, Vec<Content>)>,
    pub stranger: Option<Arg>,
    /// Of an object: where it starts in the recording, how many entries there were by then, and
    /// its keys. One that states rules is parsed whole when it ends, and replaces what was scanned.
    pub start: usize,
    pub entries_before: usize,
    pub keys: Vec<String>,
    /// It has rows of objects, as an f-puzzles grid is written.
    pub has_cell_objects: bool,
    /// The key or the name by which it states a rule.
    pub rule: Option<String>,
    /// The first fault in an object that may yet turn out to state rules.
    pub fault: Option<ReadError>,
}

pub fn push_bounded<T>(list: &mut Vec<T>, item: T) {
    if list.len() <= MOST_ITEMS {
        list.push(item);
    }
}

/// A name that may mean something else counts as a rule if the givens alone make no puzzle.
fn check_rule(rule: Option<&str>, entry: &Entry) -> Result<(), Message> {
    let is_meant =
        |name: &&str| variants::is_sure_rule_key(name) || solve(entry.puzzle()).unique().is_none();
    match rule.filter(|_| entry.puzzle().as_classic().is_some()).filter(is_meant) {
        Some(name) => {
            Err(message!("read-json-foreign-rule", name = Arg::text(name.escape_debug())))
        }
        None => Ok(()),
    }
}

impl Container {
    /// Holds a grid until the object ends, since a later key may name the real puzzle.
    pub fn keep(&mut self, key: String, found: Found, line: usize) -> Result<(), ReadError> {
        if self.found.len() == MOST_ITEMS {
            let cause = message!("read-json-many-keys", limit = MOST_ITEMS);
            return Err(ReadError::new(line, cause));
        }
        if found.is_err() {
            self.line = line;
        }
        self.has_puzzle |= key == "puzzle" && found.is_ok();
        self.found.push((key, found));
        Ok(())
    }

    pub fn note_rule(&mut self, name: &str) {
        if !self.rule.as_deref().is_some_and(variants::is_sure_rule_key)
            && (variants::is_rule_key(name) || variants::is_variant_name(name))
        {
            self.rule = Some(name.into());
        }
    }

    /// An object's puzzle, or all of them if they are under names such as `easy` and `hard`.
    pub fn emit(mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        self.found.retain(|(key, _)| !field::names_solution(key));
        // Beside a definition, the line under `puzzle` is only its givens.
        if let Some(at) = self.found.iter().position(|(key, _)| key == DEFINITION) {
            self.found = [("puzzle".into(), self.found.swap_remove(at).1)].into();
        }
        let ranks = self
            .found
            .iter()
            .enumerate()
            .filter_map(|(at, (key, _))| Some((field::puzzle_rank(key)?, at)));
        let Some((_, named)) = ranks.min() else {
            let mut entries = self
                .found
                .into_iter()
                .map(|(_, found)| found)
                .collect::<Result<Vec<_>, _>>()
                .at(self.line)?;
            if !entries.iter().all(field::is_full) {
                entries.retain(|entry| !field::is_full(entry));
            }
            let check = |entry| check_rule(self.rule.as_deref(), entry);
            entries.iter().try_for_each(check).at(self.line)?;
            out.extend(entries);
            return Ok(());
        };
        let mut entry = self.found.swap_remove(named).1.at(self.line)?;
        check_rule(self.rule.as_deref(), &entry).at(self.line)?;
        if !self.placed.is_empty() || !self.removed.is_empty() {
            let mut snapshot = entry.snapshot();
            self.placed.iter().for_each(|&placed| snapshot.place(placed));
            let snapshot = field::without(snapshot.position(), &self.removed).at(self.line)?;
            entry = Entry::from_snapshot(entry.line(), snapshot);
        }
        out.push(entry);
        Ok(())
    }

    pub fn add_row(
        &mut self,
        line: usize,
        cells: Vec<Content>,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        push_bounded(&mut self.rows, (line, cells));
        if self.rows.len() > 16 { self.release_small_puzzles(out) } else { Ok(()) }
    }

    /// Rows of 16 cells with no digit above 4 are whole puzzles.
    pub fn release_small_puzzles(&mut self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let is_small = |(_, cells): &(usize, Vec<Content>)| {
            cells.len() == 16 && cells.iter().all(|cell| cell.fits(Shape::FOUR))
        };
        if self.rows.iter().all(is_small) {
            for (line, cells) in self.rows.drain(..) {
                out.push(Entry::from_snapshot(line, assemble(&cells).at(line)?));
            }
        }
        Ok(())
    }

    /// The grid that a list holds. A short list is only an error where a puzzle is meant.
    pub fn grid(self, is_meant: bool) -> Option<Result<Entry, ReadError>> {
        let rows = self.rows.iter().flat_map(|(_, cells)| cells);
        let cells: Vec<Content> = self.cells.iter().chain(rows).copied().collect();
        let is_small_puzzle = cells.len() == 16
            && self.stranger.is_none()
            && cells.iter().all(|cell| cell.fits(Shape::FOUR));
        if cells.is_empty() || !is_meant && cells.len() < 30 && !is_small_puzzle {
            return None;
        }
        let side = Shape::CLASSIC
            .map(Shape::side)
            .into_iter()
            .min_by_key(|side| (side * side).abs_diff(cells.len()))?;
        let uneven = self.rows.iter().find(|(_, cells)| cells.len() != side);
        Some(match (self.stranger, uneven) {
            (Some(text), _) => Err(ReadError::new(
                uneven.map_or(self.line, |row| row.0),
                message!("read-json-not-a-cell", text),
            )),
            (_, Some((line, row))) => Err(ReadError::new(
                *line,
                message!("read-json-row-length", count = row.len(), side),
            )),
            _ => assemble(&cells)
                .map(|snapshot| Entry::from_snapshot(self.line, snapshot))
                .at(self.line),
        })
    }
}
