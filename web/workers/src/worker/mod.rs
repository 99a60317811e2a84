//! Typed jobs that run in workers, so that the page's main thread only draws.
//!
//! A request is JSON text. Each message back is a byte array, or text whose first letter tells its
//! kind; `scripts/worker.js` is the other end.

mod server;

pub use server::{Replies, fetch, serve};

use serde::{Serialize, de::DeserializeOwned};

/// A worker binary and its messages.
pub trait Service: 'static {
    /// The binary's name, which is its folder in `src/bin`.
    const NAME: &'static str;
    type Request: Serialize + DeserializeOwned;
    type Reply: Serialize + DeserializeOwned;
}
