//! What each worker can be asked, and what it answers.

pub mod network;
pub mod rules;
pub mod workshop;
