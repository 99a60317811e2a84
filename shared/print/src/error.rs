//! Why something cannot be printed, and the limits behind that.

use shared::message;
use shared::message::{Message, Say};

/// A booklet is made in memory, at up to 20 kB a puzzle.
pub const MOST_PUZZLES: usize = 2000;
pub const LONGEST_TITLE: usize = 100;
/// A longer address makes a code too big for six to a page.
pub const LONGEST_BASE: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrintError {
    /// Why the puzzle does not have exactly one solution.
    Improper(Message),
    PerPage,
    Count,
    Title,
    Base,
    Code,
}

impl Say for PrintError {
    fn message(&self) -> Message {
        match self {
            Self::Improper(why) => why.clone(),
            Self::PerPage => message!("print-bad-per-page"),
            Self::Count => message!("print-bad-count", most = MOST_PUZZLES),
            Self::Title => message!("print-long-title", most = LONGEST_TITLE),
            Self::Base => message!("print-bad-base", most = LONGEST_BASE),
            Self::Code => message!("print-big-code"),
        }
    }
}
