//! A list or an object of JSON that is still open, and the puzzles that its values come to.

use super::value;
use crate::formats::read::cells::row::{Row, is_small_puzzle};
use crate::formats::read::cells::{board::assemble, content::Content};
use crate::formats::read::{prelude::*, tiebreak::has_one_solution};
use crate::formats::variants;

/// The most cells, rows or candidates that one puzzle has.
const MOST_ITEMS: usize = 16 * Cell::SLOTS;
/// The key under which our own records have a variant's rules.
const DEFINITION: &str = "definition";

#[derive(Default)]
pub struct Container {
    pub is_object: bool,
    pub line: usize,
    /// The puzzles and the first fault within it that have not been handed on.
    pub entries: Vec<Entry>,
    pub fault: Option<ReadError>,
    /// It lies under a key such as `solution`, or beside a puzzle that is already found.
    is_ignored: bool,
    has_content: bool,

    /// Of an object: its text, while that is short enough to be a definition.
    pub text: Option<String>,
    /// It has rows of objects, as an f-puzzles grid is written.
    pub has_cell_objects: bool,
    keys: Vec<String>,
    /// The key whose value comes next.
    key: Option<String>,
    /// The grids under its keys. A later key may name the real puzzle.
    found: Vec<(String, Found)>,
    placed: Vec<Candidate>,
    removed: Vec<Candidate>,
    /// The key or the name by which it states a rule.
    rule: Option<String>,

    /// Of a list: its cells or its rows, and the first value that is neither.
    cells: Vec<Content>,
    rows: Vec<(usize, Vec<Content>)>,
    stranger: Option<Arg>,
}

fn push_bounded<T>(list: &mut Vec<T>, item: T) {
    list.extend(Some(item).filter(|_| list.len() <= MOST_ITEMS));
}

impl Container {
    pub fn new(is_object: bool, line: usize, outer: Option<&mut Self>) -> Self {
        let is_ignored = outer.is_some_and(|outer| {
            outer.has_content = true;
            let key = outer.key.as_deref().unwrap_or_default();
            let has_puzzle =
                outer.found.iter().any(|(key, found)| key == "puzzle" && found.is_ok());
            (outer.is_ignored || value::names_solution(key) || has_puzzle && key != DEFINITION)
                || key == "savedGames" && outer.has_key("boards")
        });
        Self { is_object, line, is_ignored, text: is_object.then(|| "{".into()), ..Self::default() }
    }

    pub fn record(&mut self, piece: &str) {
        self.text.take_if(|text| text.len() + piece.len() > limits::DEFINITION_BYTES);
        self.text.iter_mut().for_each(|text| text.push_str(piece));
    }

    /// Takes a value of the list under its key, if it is a move of the player's.
    pub fn takes_item(&mut self, text: &str) -> bool {
        let list = match self.key.as_deref() {
            Some("placed") => &mut self.placed,
            Some("removed") => &mut self.removed,
            Some("kind") if let Some((_, kind)) = text.rsplit_once('/') => {
                self.note_rule(kind);
                return false;
            }
            _ => return false,
        };
        text.parse().map(|candidate| push_bounded(list, candidate)).is_ok()
    }

    pub fn add_value(&mut self, line: usize, text: &str) -> Result {
        self.has_content = true;
        // NumPy prints `5.`.
        let number = text.strip_suffix('.').filter(|number| number.parse::<u8>().is_ok());
        let cell = || {
            Content::from_word(number.unwrap_or(text))
                .or_else(|| Content::from_letter(text.parse().ok()?))
        };
        if self.is_object && self.key.is_none() {
            self.key = Some(text.into());
            push_bounded(&mut self.keys, text.into());
        } else if self.is_ignored {
            self.key = None;
        } else if let Some(key) = self.key.take() {
            let is_fraction = || text.contains('.') && text.parse::<f64>().is_ok();
            if text.eq_ignore_ascii_case("true") || text.len() >= 16 && !is_fraction() {
                self.note_rule(&key);
            }
            if ["variant", "type", "kind", "rules"].contains(&&*key) {
                self.note_rule(text);
            }
            let is_missing = key == "puzzle" && matches!(text, "" | "null");
            let missing = is_missing.then(|| Err(message!("read-json-no-puzzle")));
            return missing
                .or_else(|| value::read(line, text))
                .map_or(Ok(()), |found| self.keep(key, found.at(line)));
        } else if let Some(cell) = cell() {
            push_bounded(&mut self.cells, cell);
        } else if let Some(row) = Row::read(text) {
            return self.add_row(line, row.cells);
        } else if let Some(found) = value::read(line, text) {
            self.release_small_puzzles()?;
            self.entries.push(found.at(line)?);
        } else {
            self.stranger.get_or_insert_with(|| quote(text));
        }
        Ok(())
    }

    /// Takes what a container within it has come to, now that it has ended.
    pub fn add_inner(&mut self, mut inner: Self) -> Result {
        let key = self.key.take();
        key.iter().filter(|_| inner.has_content).for_each(|key| self.note_rule(key));
        if let Some(read) = inner.with_rules() {
            let entry = |snapshot| Entry::from_snapshot(inner.line, snapshot);
            let mut entries: Vec<Entry> = read.at(inner.line)?.into_iter().map(entry).collect();
            if let Some(key) = key.filter(|_| entries.len() == 1) {
                return self.keep(key, Ok(entries.remove(0)));
            }
            self.entries.extend(entries);
            return Ok(());
        }
        self.entries.append(&mut inner.entries);
        inner.fault.take().map_or(Ok(()), Err)?;
        if inner.is_object {
            return inner.puzzles().map(|puzzles| self.entries.extend(puzzles)).at(inner.line);
        } else if self.has_content && !self.is_object && (1..36).contains(&inner.cells.len()) {
            self.stranger = self.stranger.take().or(inner.stranger);
            return self.add_row(inner.line, inner.cells);
        }
        inner.release_small_puzzles()?;
        self.entries.append(&mut inner.entries);
        let is_meant = key.as_deref().is_none_or(|key| value::puzzle_rank(key).is_some());
        match (inner.grid(is_meant), key) {
            (Some(found), Some(key)) => self.keep(key, found),
            (found, _) => found.transpose().map(|found| self.entries.extend(found)),
        }
    }

    fn has_key(&self, name: &str) -> bool {
        self.keys.iter().any(|key| key == name)
    }

    fn keep(&mut self, key: String, found: Result<Entry>) -> Result {
        let line = found.as_ref().map_or_else(ReadError::line, Entry::line);
        if self.found.len() == MOST_ITEMS {
            return Err(message!("read-json-many-keys", limit = MOST_ITEMS)).at(line);
        }
        self.line = if found.is_ok() { self.line } else { line };
        self.found.push((key, found.map_err(|error| error.cause().clone())));
        Ok(())
    }

    fn note_rule(&mut self, name: &str) {
        let is_settled = self.rule.as_deref().is_some_and(variants::is_sure_rule_key);
        if !is_settled && (variants::is_rule_key(name) || variants::is_variant_name(name)) {
            self.rule = Some(name.into());
        }
    }

    /// The puzzles of an object that states rules.
    fn with_rules(&self) -> Option<Found<Vec<Snapshot>>> {
        let may_state_rules = variants::may_state_rules(|key| self.has_key(key))
            || self.has_cell_objects && self.has_key("size");
        let text = (may_state_rules && !self.is_ignored).then_some(self.text.as_deref())?;
        let has_rules =
            self.has_cell_objects || self.keys.iter().any(|key| variants::is_rule_key(key));
        Some(Err(match text.map(|text| serde_json::from_str(text).map_err(Arg::text)) {
            Some(Ok(json)) => return variants::from_json(&json),
            Some(Err(why)) if self.has_key("savedGames") => {
                message!("read-json-damaged-backup", why)
            }
            // Loose JSON is left to the scan, unless that would pass over rules.
            _ if !has_rules => return None,
            Some(Err(why)) => message!("read-json-loose-rules", why),
            None => message!("read-json-long-rules", kibibytes = limits::DEFINITION_BYTES >> 10),
        }))
    }

    /// An object's puzzle, or all of them if they are under names such as `easy` and `hard`.
    fn puzzles(&mut self) -> Found<Vec<Entry>> {
        let mut found = take(&mut self.found);
        found.retain(|(key, _)| !value::names_solution(key));
        // Beside a definition, the line under `puzzle` is only its givens.
        let keys = || found.iter().map(|(key, _)| key);
        let named = keys().position(|key| key == DEFINITION).or_else(|| value::surest(keys()));
        let chosen = found.drain(named.map_or(0..found.len(), |at| at..at + 1));
        let mut entries: Vec<Entry> = chosen.map(|(_, found)| found).collect::<Found<_>>()?;
        Entry::drop_solutions(&mut entries);
        // A name that may mean something else counts as a rule if the givens alone make no puzzle.
        let mut classics =
            entries.iter().map(Entry::puzzle).filter(|puzzle| puzzle.as_classic().is_some());
        if let Some(name) = &self.rule
            && classics.any(|puzzle| variants::is_sure_rule_key(name) || !has_one_solution(puzzle))
        {
            return Err(message!("read-json-foreign-rule", name = Arg::text(name.escape_debug())));
        } else if named.is_some() && self.placed.len() + self.removed.len() > 0 {
            let mut game = entries[0].snapshot();
            self.placed.iter().for_each(|&placed| game.place(placed));
            let game = value::without(game.position(), self.removed.drain(..).map(Ok))?;
            entries[0] = Entry::from_snapshot(entries[0].line(), game);
        }
        Ok(entries)
    }

    fn add_row(&mut self, line: usize, cells: Vec<Content>) -> Result {
        push_bounded(&mut self.rows, (line, cells));
        if self.rows.len() > 16 { self.release_small_puzzles() } else { Ok(()) }
    }

    /// Rows of 16 cells with no digit above 4 are whole puzzles.
    fn release_small_puzzles(&mut self) -> Result {
        if self.rows.iter().all(|(_, cells)| is_small_puzzle(cells)) {
            for (line, cells) in self.rows.drain(..) {
                self.entries.push(Entry::from_snapshot(line, assemble(cells).at(line)?));
            }
        }
        Ok(())
    }

    /// The grid that a list holds. A short list is only an error where a puzzle is meant.
    fn grid(self, is_meant: bool) -> Option<Result<Entry>> {
        let Self { line, mut cells, rows, stranger, .. } = self;
        cells.extend(rows.iter().flat_map(|(_, cells)| cells));
        let is_small = stranger.is_none() && is_small_puzzle(&cells);
        if cells.is_empty() || !is_meant && cells.len() < 30 && !is_small {
            return None;
        }
        let distance = |shape: &Shape| shape.cell_count().abs_diff(cells.len());
        let side = Shape::CLASSIC.into_iter().min_by_key(distance)?.side();
        let uneven = rows.iter().find(|(_, cells)| cells.len() != side);
        let found = match (stranger, uneven) {
            (Some(text), _) => Err(message!("read-json-not-a-cell", text)),
            (_, Some((_, row))) => Err(message!("read-json-row-length", count = row.len(), side)),
            _ => assemble(cells).map(|snapshot| Entry::from_snapshot(line, snapshot)),
        };
        Some(found.at(uneven.map_or(line, |&(line, _)| line)))
    }
}
