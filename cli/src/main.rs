//! `lucidoku`: arguments in, lines out.

mod commands;
mod draw;
#[allow(dead_code, unused_imports, reason = "the commands that use it are still to come")]
mod frame;
mod learned;

use clap::Parser;
use std::process::ExitCode;

/// A Sudoku solver and tutor that shows its reasoning
#[derive(Parser)]
#[command(name = "lucidoku", version)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

/// Whether every puzzle was proper and solved.
pub struct Outcome {
    all_well: bool,
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(outcome) => ExitCode::from(u8::from(!outcome.all_well)),
        Err(error) => {
            frame::tell(format_args!("{error:#}"));
            ExitCode::from(2)
        }
    }
}
