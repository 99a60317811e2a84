//! `lucidoku canonical`.

use crate::frame::{Input, Outcome, Report};
use crate::wording::Result;
use serde_json::json;
use shared::formats::Entry;
use shared::grid::Grid;
use shared::message;
use shared::solve::canonical;
use std::collections::HashSet;

#[derive(clap::Args)]
#[command(after_help = "\
The form is the isomorphic puzzle whose line sorts first (\"minlex\").

Examples:
  lucidoku canonical 12.43..22.434.2.
  lucidoku canonical --drop-repeats puzzles.txt > distinct.txt")]
pub struct Args {
    /// Print the puzzles as they came, leaving out each that is isomorphic to an earlier one
    #[arg(long)]
    drop_repeats: bool,

    #[command(flatten)]
    input: Input,
}

pub fn run(Args { drop_repeats, input }: Args) -> Result<Outcome> {
    if !drop_repeats {
        return input.for_each(|entry, report| {
            let (puzzle, form) = with_form(entry)?;
            write(&puzzle, &form, &form, report);
            Ok(())
        });
    }
    let (mut output, mut seen) = (input.options.open()?, HashSet::new());
    input.fold(with_form, |(puzzle, form)| {
        if !seen.insert(Box::<[u8]>::from(form.values())) {
            return Ok(());
        }
        let mut report = output.report();
        write(&puzzle, &form, &puzzle, &mut report);
        output.write(&report)
    })?;
    output.finish()
}

fn with_form(entry: &Entry) -> Result<(Grid, Grid)> {
    let form = canonical(entry.puzzle())
        .map_err(|cause| message!("cli-in-line", line = entry.line(), cause))?;
    Ok((*entry.givens(), form))
}

fn write(puzzle: &Grid, form: &Grid, plain: &Grid, report: &mut Report) {
    if report.wants_json() {
        return report.json(&json!({ "puzzle": puzzle, "canonical": form }));
    }
    report.push_grid(plain);
    report.push("\n");
}
