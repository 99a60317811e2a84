//! `lucidoku minimise`.

use crate::frame::Input;
use serde_json::json;
use shared::solve::minimise;

#[derive(clap::Args)]
#[command(after_help = "\
Clues are tried in reading order. An improper puzzle is printed as it came.

Example:
  lucidoku minimise 12.43..22.434.2.")]
pub struct Args {
    #[command(flatten)]
    input: Input,
}

pub fn run(args: Args) -> anyhow::Result<crate::Outcome> {
    args.input.for_each(|entry, report| {
        let puzzle = entry.puzzle();
        let minimal = minimise(puzzle);
        if let Err(verdict) = &minimal {
            report.fail_because(entry, verdict.message().unwrap_or_default());
        }
        if !report.wants_json() {
            report.push_grid(minimal.as_ref().unwrap_or(puzzle));
            report.push("\n");
            return Ok(());
        }
        report.json(&match minimal {
            Ok(minimal) => {
                let removed = puzzle.clue_count() - minimal.clue_count();
                json!({ "puzzle": puzzle, "status": "unique", "minimal": minimal, "removed": removed })
            }
            Err(verdict) => {
                json!({ "puzzle": puzzle, "status": verdict.status(), "message": verdict.message() })
            }
        })
    })
}
