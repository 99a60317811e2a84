//! The page's end of the workers: it starts jobs, and hears their replies.

mod client;
mod pool;

pub use client::{Client, Event};
