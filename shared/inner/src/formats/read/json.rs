//! Puzzles anywhere in JSON: lines, lists of cells or lists of rows, bare or under a key.
//!
//! This scans rather than parses. It keeps only the containers that are open, so a collection of
//! any size streams through with its line numbers, and it takes the looser lists that Python and
//! JavaScript print.

use super::characters::to_ascii;
use super::container::{Container, DEFINITION, push_bounded};
use super::field;
use super::row::Row;
use super::symbols::Content;
use crate::formats::limits::{DEFINITION_BYTES, NESTING};
use crate::formats::{Entry, ReadError, Snapshot, error::AtLine, variants};
use crate::message;
use crate::message::{Arg, Message};
use alloc::{string::String, vec::Vec};

/// Whether a line opens JSON. A flat list such as `[5, 3, 0]` is read as text instead.
pub fn starts(line: &str) -> bool {
    let next = || line[1..].trim_start().chars().next();
    match line.chars().next() {
        Some('{') => next().is_none_or(|next| {
            "\"'}".contains(next) && (line.contains(':') || Row::read(0, line).is_none())
        }),
        Some('[') => next()
            .is_none_or(|next| "[{]".contains(next) || next == '"' && Row::read(0, line).is_none()),
        _ => false,
    }
}

#[derive(Default)]
pub struct Json {
    open: Vec<Container>,
    /// The latest text, while an object is open, and how much came before it.
    recording: String,
    dropped: usize,
    /// The entries of open objects, as long as those are short enough to be a definition.
    held: Vec<Entry>,
    released: usize,
}

impl Json {
    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Reads to the end of the line or of the outermost bracket, and returns what is left.
    pub fn line<'a>(
        &mut self,
        number: usize,
        line: &'a str,
        out: &mut Vec<Entry>,
    ) -> Result<&'a str, ReadError> {
        let is_gap = |c: char| c.is_whitespace() || ",:;".contains(c);
        // Python's prompt for a line that goes on.
        let mut rest = line.strip_prefix("... ").unwrap_or(line);
        loop {
            while let Some((_, after)) = rest
                .trim_start_matches(is_gap)
                .strip_prefix("/*")
                .and_then(|it| it.split_once("*/"))
            {
                self.record(&rest[..rest.len() - after.len()]);
                rest = after;
            }
            let gap = rest.len() - rest.trim_start_matches(is_gap).len();
            let token = &rest[gap..];
            let first = token
                .chars()
                .next()
                .filter(|_| !token.starts_with("//") && !token.starts_with('#'));
            let length = match first {
                None => {
                    self.record(&rest[..gap]);
                    return Ok("");
                }
                Some('[' | '{' | ']' | '}') => 1,
                Some(quote @ ('"' | '\'')) => string_length(token, quote).at(number)?,
                Some(_) => token.find(|c| is_gap(c) || "[]{}".contains(c)).unwrap_or(token.len()),
            };
            self.record(&rest[..gap + length]);
            let mut held = core::mem::take(&mut self.held);
            let outcome = self.token(number, &token[..length], &mut held);
            self.held = held;
            self.settle(outcome, out)?;
            rest = &token[length..];
            if !self.is_open() {
                return Ok(rest);
            }
        }
    }

    fn token(&mut self, line: usize, token: &str, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        match token {
            "[" | "{" => self.begin(line, token == "{", out.len()),
            "]" | "}" => self.end(line, token == "}", out),
            _ if token.starts_with(['"', '\'']) => {
                let unescaped =
                    token.contains('\\').then(|| serde_json::from_str::<String>(token).ok());
                let text = unescaped.as_ref().and_then(Option::as_deref);
                self.value(line, text.unwrap_or(&token[1..token.len() - 1]), out)
            }
            _ => self.value(line, token, out),
        }
    }

    fn record(&mut self, text: &str) {
        let is_needed = text.ends_with('{') || self.open.iter().any(|it| it.is_object);
        if !is_needed || self.recording.len() > 2 * DEFINITION_BYTES {
            let kept = if is_needed { DEFINITION_BYTES } else { 0 };
            let cut = self.recording.floor_char_boundary(self.recording.len() - kept);
            self.dropped += self.recording.drain(..cut).as_str().len();
        }
        self.recording.push_str(if is_needed { text } else { "" });
    }

    /// Passes on the entries and the fault that no object can take back any more.
    fn settle(
        &mut self,
        outcome: Result<(), ReadError>,
        out: &mut Vec<Entry>,
    ) -> Result<(), ReadError> {
        let oldest = (self.dropped + self.recording.len()).saturating_sub(DEFINITION_BYTES);
        let is_short = |it: &Container| it.is_object && it.start >= oldest;
        let outermost = self.open.iter().find(|it| is_short(it));
        let count =
            outermost.map_or(self.held.len(), |it| it.entries_before.saturating_sub(self.released));
        self.released += count;
        out.extend(self.held.drain(..count));
        let overdue =
            self.open.iter_mut().filter(|it| !is_short(it)).find_map(|it| it.fault.take());
        let can_wait = self.open.len() < NESTING;
        match (overdue.map_or(outcome, Err), self.open.iter_mut().rfind(|it| is_short(it))) {
            (Err(fault), Some(object)) if can_wait => {
                object.fault.get_or_insert(fault);
                Ok(())
            }
            (outcome, _) => outcome,
        }
    }

    /// The puzzles of an object that states rules.
    fn with_rules(&self, object: &Container) -> Option<Result<Vec<Snapshot>, Message>> {
        let has_key = |key: &str| object.keys.iter().any(|it| it == key);
        if object.is_ignored
            || !(variants::may_state_rules(has_key) || object.has_cell_objects && has_key("size"))
        {
            return None;
        }
        let text = object.start.checked_sub(self.dropped).map(|start| &self.recording[start..]);
        match text.filter(|text| text.len() <= DEFINITION_BYTES).map(serde_json::from_str) {
            Some(Ok(json)) => variants::from_json(&json),
            Some(Err(why)) if has_key("savedGames") => {
                Some(Err(message!("read-json-damaged-backup", why = Arg::text(why))))
            }
            // Loose JSON is left to the scan, unless that would pass over rules.
            _ if !object.has_cell_objects
                && !object.keys.iter().any(|key| variants::is_rule_key(key)) =>
            {
                None
            }
            Some(Err(why)) => Some(Err(message!("read-json-loose-rules", why = Arg::text(why)))),
            None => Some(Err(message!("read-json-long-rules", kibibytes = DEFINITION_BYTES >> 10))),
        }
    }

    pub fn finish(&self) -> Result<(), ReadError> {
        if let Some(fault) = self.open.iter().find_map(|it| it.fault.clone()) {
            return Err(fault);
        }
        self.open.last().map_or(Ok(()), |inner| {
            Err(ReadError::new(inner.line, message!("read-json-cut-short")))
        })
    }

    fn begin(&mut self, line: usize, is_object: bool, held: usize) -> Result<(), ReadError> {
        if self.open.len() == NESTING {
            return Err(ReadError::new(line, message!("read-json-deep", limit = NESTING)));
        }
        let is_ignored = self.open.last().is_some_and(|outer| {
            outer.is_ignored
                || outer.has_puzzle && outer.key.as_deref() != Some(DEFINITION)
                || outer.key.as_deref().is_some_and(field::names_solution)
                || outer.key.as_deref() == Some("savedGames")
                    && outer.keys.iter().any(|key| key == "boards")
        });
        self.note_content();
        if let [.., object, rows, row] = &mut self.open[..] {
            object.has_cell_objects |= is_object && !rows.is_object && !row.is_object;
        }
        let (start, entries_before) =
            ((self.dropped + self.recording.len()).saturating_sub(1), self.released + held);
        self.open.push(Container {
            is_object,
            line,
            is_ignored,
            start,
            entries_before,
            ..Container::default()
        });
        Ok(())
    }

    /// A list under a rule's key states that rule once it has anything in it.
    fn note_content(&mut self) {
        if let [.., object, list] = &mut self.open[..]
            && !core::mem::replace(&mut list.has_content, true)
            && let Some(key) = object.key.clone()
        {
            object.note_rule(&key);
        }
    }

    fn value(&mut self, line: usize, text: &str, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let text = to_ascii(text);
        let text = text.trim();
        self.note_content();
        if let [.., object, _] = &mut self.open[..]
            && let Some(list) = match object.key.as_deref() {
                Some("placed") => Some(&mut object.placed),
                Some("removed") => Some(&mut object.removed),
                _ => None,
            }
            && let Ok(candidate) = text.parse()
        {
            push_bounded(list, candidate);
            return Ok(());
        }
        if let [.., object, _] = &mut self.open[..]
            && object.key.as_deref() == Some("kind")
            && let Some((_, kind)) = text.rsplit_once('/')
        {
            object.note_rule(kind);
        }
        let Some(inner) = self.open.last_mut() else {
            return field::read(line, text)
                .map_or(Ok(()), |found| found.at(line).map(|entry| out.push(entry)));
        };
        if inner.is_object && inner.key.is_none() {
            inner.key = Some(text.into());
            push_bounded(&mut inner.keys, text.into());
        } else if inner.is_ignored {
            inner.key = None;
        } else if let Some(key) = inner.key.take() {
            let is_fraction = || text.contains('.') && text.parse::<f64>().is_ok();
            if text.eq_ignore_ascii_case("true") || text.len() >= 16 && !is_fraction() {
                inner.note_rule(&key);
            }
            if ["variant", "type", "kind", "rules"].contains(&key.as_str()) {
                inner.note_rule(text);
            }
            let is_missing = key == "puzzle" && matches!(text, "" | "null");
            let missing = || is_missing.then(|| Err(message!("read-json-no-puzzle")));
            if let Some(found) = field::read(line, text).or_else(missing) {
                inner.keep(key, found, line)?;
            }
        } else if let Some(cell) = Content::from_word(text)
            .or_else(|| whole_number(text))
            .or_else(|| Content::from_letter(text.parse().ok()?))
        {
            push_bounded(&mut inner.cells, cell);
        } else if let Some(row) = Row::read(line, text) {
            inner.add_row(line, row.cells, out)?;
        } else if let Some(found) = field::read(line, text) {
            inner.release_small_puzzles(out)?;
            out.push(found.at(line)?);
        } else {
            inner.stranger.get_or_insert_with(|| field::quote(text));
        }
        Ok(())
    }

    fn end(&mut self, line: usize, is_object: bool, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let Some(mut inner) = self.open.pop().filter(|inner| inner.is_object == is_object) else {
            return Err(ReadError::new(line, message!("read-json-stray-bracket")));
        };
        let key = self.open.last_mut().and_then(|outer| outer.key.take());
        if is_object {
            let Some(read) = self.with_rules(&inner) else {
                return inner.fault.take().map_or(Ok(()), Err).and_then(|()| inner.emit(out));
            };
            out.truncate(inner.entries_before.saturating_sub(self.released));
            let read = read.at(inner.line)?;
            let is_alone = read.len() == 1;
            let mut entries = read.into_iter().map(|it| Entry::from_snapshot(inner.line, it));
            return match key.zip(self.open.last_mut()).filter(|_| is_alone) {
                Some((key, outer)) => {
                    entries.try_for_each(|it| outer.keep(key.clone(), Ok(it), inner.line))
                }
                None => {
                    out.extend(entries);
                    Ok(())
                }
            };
        }
        if let Some(outer) = self.open.last_mut().filter(|outer| !outer.is_object)
            && (1..36).contains(&inner.cells.len())
        {
            outer.stranger = outer.stranger.take().or(inner.stranger);
            return outer.add_row(inner.line, inner.cells, out);
        }
        inner.release_small_puzzles(out)?;
        let is_meant = key.as_deref().is_none_or(|key| field::puzzle_rank(key).is_some());
        let Some(found) = inner.grid(is_meant) else { return Ok(()) };
        match (key, self.open.last_mut()) {
            (Some(key), Some(outer)) => {
                let line = found.as_ref().map_or_else(ReadError::line, Entry::line);
                outer.keep(key, found.map_err(|error| error.cause().clone()), line)
            }
            _ => found.map(|entry| out.push(entry)),
        }
    }
}

/// As NumPy prints it: `5.`.
fn whole_number(text: &str) -> Option<Content> {
    Content::from_word(text.strip_suffix('.').filter(|number| number.parse::<u8>().is_ok())?)
}

/// With both its quotes.
fn string_length(text: &str, quote: char) -> Result<usize, Message> {
    let mut is_escaped = false;
    let closes = |character| {
        let closes = character == quote && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        closes
    };
    text[1..].find(closes).map(|end| end + 2).ok_or_else(|| message!("read-json-open-string"))
}
