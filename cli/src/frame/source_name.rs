//! What a message calls a source of puzzles.

use shared::formats::ReadError;
use shared::message;
use shared::message::{Arg, Message};
use std::sync::Arc;

#[derive(Clone)]
pub enum SourceName {
    /// A file's name, or that of standard input.
    Stream(Arc<Arg>),
    /// Counts from 1. `None` if it is the only one.
    Argument(Option<usize>),
}

impl SourceName {
    /// A message about one of its lines.
    pub fn locate(&self, line: usize, cause: Message) -> Message {
        match self {
            Self::Stream(name) => message!("cli-in-file", name = Arg::clone(name), line, cause),
            &Self::Argument(Some(number)) => message!("cli-in-argument", number, line, cause),
            Self::Argument(None) if line > 1 => message!("cli-in-line", line, cause),
            Self::Argument(None) => cause,
        }
    }

    pub fn error(&self, error: &ReadError) -> Message {
        self.locate(error.line(), error.cause().clone())
    }
}
