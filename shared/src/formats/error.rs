//! Why a text cannot be read.

use alloc::string::String;

/// Where reading stopped, and why. Displays as `line 3: ...`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct ReadError {
    pub(super) line: usize,
    pub(super) cause: String,
}

impl ReadError {
    /// Counts from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The message without its line.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}
