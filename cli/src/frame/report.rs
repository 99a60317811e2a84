//! What a command says about some puzzles, held in memory until its turn comes.

use super::source_name::SourceName;
use crate::wording::Failure;
use anstyle::Style;
use serde::Serialize;
use shared::message::{Message, Say};
use shared::{formats::Entry, grid::Grid, puzzle::Puzzle, solve::Verdict};
use std::{fmt, io::Write};

/// After this many, the reasons why puzzles failed are only counted.
pub(super) const MOST_MESSAGES: usize = 20;

/// Takes `write!` and `writeln!`, which cannot fail here and so return nothing.
pub struct Report {
    pub(super) bytes: Vec<u8>,
    pub(super) messages: Vec<Message>,
    /// How many messages there were, those left out too.
    pub(super) reasons: usize,
    pub(super) failed: bool,
    medium: Medium,
    source: SourceName,
}

/// Who reads the output.
#[derive(Clone, Copy)]
pub(super) struct Medium {
    pub json: bool,
    pub terminal: bool,
    pub colour: bool,
}

impl Report {
    pub(super) fn new(medium: Medium) -> Self {
        let source = SourceName::Argument(None);
        Self { bytes: Vec::new(), messages: Vec::new(), reasons: 0, failed: false, medium, source }
    }

    pub(super) fn for_source(&self, source: &SourceName) -> Self {
        Self { source: source.clone(), ..Self::new(self.medium) }
    }

    /// Whether `--json` was given.
    pub fn wants_json(&self) -> bool {
        self.medium.json
    }

    /// Whether a person reads the output as it comes, rather than a pipe or a file.
    pub fn is_terminal(&self) -> bool {
        self.medium.terminal
    }

    /// `style` on a terminal that takes colour and has no `NO_COLOR`, otherwise the plain style.
    pub fn style(&self, style: Style) -> Style {
        if self.medium.colour { style } else { Style::new() }
    }

    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        self.bytes.write_fmt(arguments).expect("memory takes any text");
    }

    /// Adds text or bytes as they are, with no line ending.
    pub fn push(&mut self, bytes: impl AsRef<[u8]>) {
        self.bytes.extend_from_slice(bytes.as_ref());
    }

    /// Adds text and a line ending.
    pub fn line(&mut self, text: impl AsRef<[u8]>) {
        self.push(text);
        self.bytes.push(b'\n');
    }

    /// Adds a grid's symbols, with no line ending. Much faster than `write!`.
    pub fn push_grid(&mut self, grid: &Grid) {
        self.bytes.extend(grid.symbols());
    }

    /// Adds one JSON object and a line ending.
    pub fn json(&mut self, record: &impl Serialize) {
        serde_json::to_writer(&mut self.bytes, record).expect("records are plain data");
        self.bytes.push(b'\n');
    }

    /// Adds a puzzle's JSON object: `puzzle`, a variant's `definition`, and then these fields.
    pub fn record(&mut self, puzzle: &Puzzle, fields: impl Serialize) {
        self.json(&front::records::record(puzzle, fields));
    }

    /// The start of [`Self::record`], up to the comma before its first field.
    pub fn open_record(&mut self, puzzle: &Puzzle) {
        self.record(puzzle, ());
        self.bytes.truncate(self.bytes.len() - "}\n".len());
    }

    /// Adds a puzzle as one line that reads back whole, with no line ending.
    pub fn push_puzzle(&mut self, puzzle: &Puzzle) {
        match puzzle.as_classic() {
            Some(givens) => self.push_grid(givens),
            None => write!(self, "{puzzle}"),
        }
    }

    /// An error that names the puzzle's file and line, to end the command with status 2.
    pub fn error(&self, entry: &Entry, reason: impl Say) -> Failure {
        Failure(self.source.locate(entry.line(), reason.message()))
    }

    /// Makes the exit status 1, for a puzzle whose own output says what went wrong.
    pub fn fail(&mut self) {
        self.failed = true;
    }

    /// Makes the exit status 1. Without `--json`, standard error gets the file, line and reason.
    pub fn fail_because(&mut self, entry: &Entry, reason: impl Say) {
        self.fail_with(entry, || Some(reason.message()));
    }

    /// The same, unless the verdict is that there is one solution.
    pub fn fail_if_improper(&mut self, entry: &Entry, verdict: &Verdict) {
        if verdict.unique().is_none() {
            self.fail_with(entry, || verdict.message());
        }
    }

    fn fail_with(&mut self, entry: &Entry, reason: impl FnOnce() -> Option<Message>) {
        self.fail();
        self.reasons += usize::from(!self.medium.json);
        if !self.medium.json && self.reasons <= MOST_MESSAGES {
            self.messages.extend(reason().map(|cause| self.source.locate(entry.line(), cause)));
        }
    }
}
