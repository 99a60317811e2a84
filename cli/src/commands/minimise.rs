//! `lucidoku minimise`.

use crate::frame::{Input, Outcome};
use crate::wording::{Result, say};
use serde_json::json;
use shared::solve::minimise;

#[derive(clap::Args)]
#[command(after_help = "\
Givens are tried in reading order, and other rules stay. An improper puzzle is printed as it came.

Example:
  lucidoku minimise 12.43..22.434.2.")]
pub struct Args {
    #[command(flatten)]
    input: Input,
}

pub fn run(args: Args) -> Result<Outcome> {
    args.input.for_each(|entry, report| {
        let puzzle = entry.puzzle();
        let minimal = minimise(puzzle);
        if let Err(verdict) = &minimal {
            report.fail_if_improper(entry, verdict);
        }
        if !report.wants_json() {
            report.push_puzzle(&puzzle.with_givens(*minimal.as_ref().unwrap_or(puzzle.givens())));
            report.push("\n");
            return Ok(());
        }
        report.record(
            puzzle,
            &match minimal {
                Ok(minimal) => {
                    let removed = puzzle.givens().clue_count() - minimal.clue_count();
                    json!({ "status": "unique", "minimal": minimal, "removed": removed })
                }
                Err(verdict) => {
                    json!({ "status": verdict.status(), "message": verdict.message().as_ref().map(say) })
                }
            },
        );
        Ok(())
    })
}
