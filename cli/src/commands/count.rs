//! `lucidoku count`.

use crate::frame::{Input, Outcome, Output};
use crate::wording::{Result, say};
use serde_json::json;
use shared::formats::Entry;
use shared::message;
use shared::puzzle::Puzzle;
use shared::solve::Kernel;

/// A list is written in pieces of this many solutions, so that its length costs no memory.
const PIECE: u64 = 1000;

#[derive(clap::Args)]
#[command(after_help = "\
A count that reaches the limit is followed by +. Any count is a success, unless the
solver stopped at its budget of work.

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
            |entry| Ok(entry.clone()),
            |entry| write_list(&entry, limit, std::mem::take(&mut first), &mut output),
        )?;
        return output.finish();
    }
    input.for_each_batch(|entries, report| {
        let puzzles: Vec<&Puzzle> = entries.iter().map(Entry::puzzle).collect();
        for (entry, counted) in entries.iter().zip(Kernel::fastest().count_all(&puzzles, limit)) {
            let (Ok(count) | Err(count)) = counted;
            let is_complete = counted.is_ok() && count < limit;
            let message = counted.is_err().then(|| message!("cli-count-stopped"));
            message.iter().for_each(|message| report.fail_because(entry, message));
            if report.wants_json() {
                let mut fields = json!({ "count": count, "complete": is_complete });
                message.iter().for_each(|message| fields["message"] = say(message).into());
                report.record(entry.puzzle(), &fields);
            } else {
                writeln!(report, "{count}{}", if is_complete { "" } else { "+" });
            }
        }
        Ok(())
    })
}

fn write_list(entry: &Entry, limit: u64, first: bool, output: &mut Output) -> Result<()> {
    let mut report = output.report();
    let json = report.wants_json();
    if json {
        report.open_record(entry.puzzle());
        report.push(r#","solutions":["#);
    } else if !first {
        report.push("\n");
    }
    let (mut count, mut written) = (0, Ok(()));
    let unfinished = Kernel::fastest().for_each_solution(&[entry.puzzle()], |_, solution| {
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
    unfinished.iter().for_each(|_| report.fail_because(entry, message!("cli-count-stopped")));
    if json {
        writeln!(
            report,
            r#"],"count":{count},"complete":{}}}"#,
            count < limit && unfinished.is_empty()
        );
    }
    output.write(&report)
}
