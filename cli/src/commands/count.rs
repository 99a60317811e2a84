//! `lucidoku count`.

use crate::Outcome;
use crate::frame::{Input, Output};
use anyhow::Result;
use serde_json::json;
use shared::formats::Entry;
use shared::grid::Grid;
use shared::solve::Kernel;

/// A list is written in pieces of this many solutions, so that its length costs no memory.
const PIECE: u64 = 1000;

#[derive(clap::Args)]
#[command(after_help = "\
A count that reaches the limit is followed by +. Any count is a success.

Examples:
  lucidoku count ................
  lucidoku count --list --limit 10 puzzle.txt")]
pub struct Args {
    /// Stop at this many solutions of a puzzle
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    limit: u64,

    /// Print the solutions themselves, with an empty line between puzzles
    #[arg(long)]
    list: bool,

    #[command(flatten)]
    input: Input,
}

pub fn run(Args { limit, list, input }: Args) -> Result<Outcome> {
    if list {
        let (mut output, mut first) = (input.options.open()?, true);
        input.fold(
            |entry| Ok(*entry.puzzle()),
            |puzzle| write_list(&puzzle, limit, std::mem::take(&mut first), &mut output),
        )?;
        return output.finish();
    }
    input.for_each_batch(|entries, report| {
        let puzzles: Vec<&Grid> = entries.iter().map(Entry::puzzle).collect();
        for (puzzle, count) in puzzles.iter().zip(Kernel::fastest().count_all(&puzzles, limit)) {
            if report.wants_json() {
                report.json(
                    &json!({ "puzzle": puzzle, "count": count, "complete": count < limit }),
                )?;
            } else {
                writeln!(report, "{count}{}", if count < limit { "" } else { "+" });
            }
        }
        Ok(())
    })
}

fn write_list(puzzle: &Grid, limit: u64, first: bool, output: &mut Output) -> Result<()> {
    let mut report = output.report();
    let json = report.wants_json();
    if json {
        write!(report, r#"{{"puzzle":"{puzzle}","solutions":["#);
    } else if !first {
        report.push("\n");
    }
    let (mut count, mut written) = (0, Ok(()));
    Kernel::fastest().for_each_solution(&[puzzle], |_, solution| {
        if json {
            report.push(if count == 0 { "\"" } else { ",\"" });
        }
        report.push_grid(solution);
        report.push(if json { "\"" } else { "\n" });
        count += 1;
        if count % PIECE == 0 {
            let piece = std::mem::replace(&mut report, output.report());
            written = output.write(&piece);
        }
        count < limit && written.is_ok()
    });
    written?;
    if json {
        writeln!(report, r#"],"count":{count},"complete":{}}}"#, count < limit);
    }
    output.write(&report)
}
