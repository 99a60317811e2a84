//! What a command says about some puzzles, held in memory until its turn comes.

use super::sources::SourceName;
use anstyle::Style;
use serde::Serialize;
use shared::{formats::Entry, grid::Grid, puzzle::Puzzle};
use std::{fmt, io::Write};

/// After this many, the reasons why puzzles failed are only counted.
pub(super) const MOST_MESSAGES: usize = 20;

/// Writes a message to standard error, above any progress bar.
pub fn tell(message: impl fmt::Display) {
    // With standard error closed there is nobody left to tell.
    super::progress::above_bars(|| writeln!(std::io::stderr(), "lucidoku: {message}").ok());
}

/// Takes `write!` and `writeln!`, which cannot fail here and so return nothing.
pub struct Report {
    pub(super) bytes: Vec<u8>,
    pub(super) messages: Vec<String>,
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

    /// Adds a grid's symbols, with no line ending. Much faster than `write!`.
    pub fn push_grid(&mut self, grid: &Grid) {
        // Sums rather than branches, so that it compiles to vector instructions.
        let symbol = |&value: &u8| {
            b'0' + value + u8::from(value > 9) * (b'A' - b'0' - 10)
                - u8::from(value == 0) * (b'0' - b'.')
        };
        self.bytes.extend(grid.values().iter().map(symbol));
    }

    /// Adds one JSON object and a line ending.
    pub fn json(&mut self, record: &impl Serialize) -> anyhow::Result<()> {
        serde_json::to_writer(&mut self.bytes, record)?;
        self.bytes.push(b'\n');
        Ok(())
    }

    /// Adds a puzzle's JSON object: `puzzle`, a variant's `definition`, and then these fields.
    pub fn record(&mut self, puzzle: &Puzzle, fields: &impl Serialize) -> anyhow::Result<()> {
        self.open_record(puzzle);
        let brace = self.bytes.len();
        self.json(fields)?;
        self.bytes[brace] = b',';
        Ok(())
    }

    /// The start of [`Self::record`], up to the comma before its first field.
    pub fn open_record(&mut self, puzzle: &Puzzle) {
        self.push(r#"{"puzzle":""#);
        self.push_grid(puzzle.givens());
        self.push("\"");
        if let Some(definition) = puzzle.as_variant() {
            write!(self, r#","definition":{definition}"#);
        }
    }

    /// Adds a puzzle as one line that reads back whole, with no line ending.
    pub fn push_puzzle(&mut self, puzzle: &Puzzle) {
        match puzzle.as_classic() {
            Some(givens) => self.push_grid(givens),
            None => write!(self, "{puzzle}"),
        }
    }

    /// An error that names the puzzle's file and line, to end the command with status 2.
    pub fn error(&self, entry: &Entry, reason: impl fmt::Display) -> anyhow::Error {
        anyhow::anyhow!("{}{reason}", self.source.locate(entry.line()))
    }

    /// Makes the exit status 1, for a puzzle whose own output says what went wrong.
    pub fn fail(&mut self) {
        self.failed = true;
    }

    /// Makes the exit status 1. Without `--json`, standard error gets the file, line and reason.
    pub fn fail_because(&mut self, entry: &Entry, reason: impl fmt::Display) {
        self.fail();
        self.reasons += usize::from(!self.medium.json);
        if !self.medium.json && self.reasons <= MOST_MESSAGES {
            self.messages.push(format!("{}{reason}", self.source.locate(entry.line())));
        }
    }
}
