//! `lucidoku explain`.

use super::hint::FaultRecord;
use crate::draw;
use crate::frame::{Input, Report};
use serde::Serialize;
use shared::explain::{Path, Rules};
use shared::formats::Entry;
use shared::grid::{CellSet, Grid, Position};
use shared::techniques::{Family, Step};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku explain puzzle.sdk
  lucidoku explain --engine network --grids none puzzle.sdk
  lucidoku explain --rules six --json puzzles.txt")]
pub struct Args {
    /// The techniques to use
    #[arg(long, value_enum, default_value = "all")]
    rules: RuleSet,

    /// Which steps get a drawing of the grid
    #[arg(long, value_enum, default_value = "hard")]
    grids: Grids,

    #[command(flatten)]
    input: Input,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum RuleSet {
    /// Every technique, which finishes any proper puzzle
    All,
    /// Hidden and naked single, pointing, claiming, naked and hidden pair
    Six,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Grids {
    /// Every step
    All,
    /// Every step but the singles
    Hard,
    /// No step
    None,
}

#[derive(Serialize)]
struct Record<'a> {
    puzzle: &'a Grid,
    status: &'static str,
    steps: &'a [Step],
    #[serde(flatten)]
    fault: Option<FaultRecord<'a>>,
}

pub fn run(args: Args) -> anyhow::Result<crate::Outcome> {
    let rules = match args.rules {
        RuleSet::All => Rules::All,
        RuleSet::Six => Rules::Six,
    };
    args.input.for_each(|entry, report| {
        let (puzzle, mut position) = (entry.puzzle(), entry.position());
        let steps: Vec<Step> = match Path::new(&position, rules) {
            Ok(path) => path.collect(),
            Err(fault) => {
                let record = FaultRecord::new(&fault);
                if !report.wants_json() {
                    record.show(entry, report);
                    return Ok(());
                }
                report.fail();
                return report.json(&Record {
                    puzzle,
                    status: fault.status(),
                    steps: &[],
                    fault: Some(record),
                });
            }
        };
        if !report.wants_json() {
            show(report, entry, position, &steps, args.grids);
            return Ok(());
        }
        steps.iter().for_each(|step| step.apply(&mut position));
        if !position.is_full() {
            report.fail();
        }
        let status = if position.is_full() { "solved" } else { "stuck" };
        report.json(&Record { puzzle, status, steps: &steps, fault: None })
    })
}

fn show(report: &mut Report, entry: &Entry, mut position: Position, steps: &[Step], grids: Grids) {
    writeln!(report, "Puzzle {}", entry.puzzle());
    for (index, step) in steps.iter().enumerate() {
        draw::words(report, Some(index + 1), step);
        if grids == Grids::All
            || (grids == Grids::Hard && step.technique.family() != Family::Singles)
        {
            draw::pattern(report, &position, step);
        }
        step.apply(&mut position);
    }
    let count = format!("{} step{}", steps.len(), if steps.len() == 1 { "" } else { "s" });
    match steps.iter().map(|step| step.technique).max() {
        _ if !position.is_full() => {
            report.fail_because(entry, "these rules do not finish the puzzle");
            writeln!(
                report,
                "Stuck after {count}, with {} cells empty.",
                position.empty_cells().len()
            );
        }
        Some(hardest) => writeln!(report, "Solved in {count}. The hardest: {}.", hardest.title()),
        None => writeln!(report, "The puzzle is already solved."),
    }
    draw::digits(report, position.grid(), CellSet::EMPTY);
    report.push("\n");
}
