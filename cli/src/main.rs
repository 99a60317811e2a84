//! `lucidoku`: arguments in, lines out.

mod commands;
mod draw;
mod frame;
mod learned;
mod worded;

use clap::Parser;
use std::process::ExitCode;

/// A Sudoku solver and tutor that shows its reasoning
#[derive(Parser)]
#[command(name = "lucidoku", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const EXAMPLES: &str = "Examples:
  lucidoku solve puzzles.txt
  lucidoku solve --engine network puzzle.sdk
  lucidoku hint 1.....2..3.....4
  lucidoku scan photo.jpg | lucidoku hint
  lucidoku generate --level hard | lucidoku explain
  lucidoku generate --count 12 --level easy | lucidoku print -o booklet.pdf

Puzzles come from files, arguments or standard input, in any usual format.
Exit status: 0 all went well, 1 a puzzle was improper or not solved, 2 wrong usage or bad input.";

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
