//! What the page and its workers have in common: the messages, and the way they travel.

pub mod protocol;
pub mod worker;
