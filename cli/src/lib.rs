//! The command line, as a library so that a test can run it in a language of its own.

mod commands;
mod draw;
mod frame;
mod learned;
mod wording;

use clap::Parser;
use std::process::ExitCode;
use wording::{Failure, Language};

/// Reads the program's arguments and does what they ask, in this language.
pub fn run(language: Language) -> ExitCode {
    wording::choose(language);
    match commands::Cli::parse().run() {
        Ok(outcome) => ExitCode::from(u8::from(!outcome.all_well)),
        Err(Failure(why)) => {
            frame::tell(&why);
            ExitCode::from(2)
        }
    }
}
