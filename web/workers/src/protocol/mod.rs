//! What each worker can be asked, and what it answers.

pub mod lab;
pub mod network;
pub mod photo;
pub mod rules;
pub mod workshop;
