//! Text in, text out: one importer that tells the format by content, and the writers.

mod entry;
mod error;
mod reader;

pub use entry::Entry;
pub use error::ReadError;
pub use reader::{Reader, read_all};
