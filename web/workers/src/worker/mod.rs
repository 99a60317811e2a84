//! Typed jobs that run in workers, so that the page's main thread only draws.
//!
//! A request is JSON text. Each message back is text whose first letter tells its kind, or a byte
//! array that is attached to the next reply; `scripts/worker.js` is the other end.

mod server;
mod service;

pub use server::{Replies, answer, fetch, serve, stream};
pub use service::Service;
pub(crate) use service::service;
