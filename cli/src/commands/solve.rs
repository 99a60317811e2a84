//! `lucidoku solve`.

use crate::draw;
use crate::frame::{Input, Report};
use crate::learned::LearnedArgs;
use anyhow::{Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use shared::formats::Entry;
use shared::grid::{CellSet, Grid};
use shared::neural::{ENGINES, Engine};
use shared::solve::{Kernel, Verdict};
use std::fmt;

#[derive(clap::Args)]
#[command(after_help = "\
Piped, each puzzle gets one line: its solution, one of them if it has several, or the
puzzle itself if it has none. Standard error says which puzzles are improper.

Examples:
  lucidoku solve 12.43..22.434.2.
  lucidoku solve --engine network puzzle.sdk
  lucidoku solve puzzles.txt > solutions.txt")]
pub struct Args {
    /// What solves the puzzles
    #[arg(long, value_name = "NAME", default_value = "exact", value_parser = engines())]
    engine: String,

    #[command(flatten)]
    learned: LearnedArgs,

    /// The exact solver's vector instructions [default: the fastest that this machine has]
    #[arg(long, value_name = "NAME", value_parser = kernels())]
    kernel: Option<Kernel>,

    #[command(flatten)]
    input: Input,
}

fn engines() -> PossibleValuesParser {
    let exact = ("exact", "Always right, and proves that the solution is the only one");
    let all = [exact].into_iter().chain(ENGINES.iter().map(|engine| (engine.name, engine.summary)));
    PossibleValuesParser::new(all.map(|(name, summary)| PossibleValue::new(name).help(summary)))
}

fn kernels() -> impl TypedValueParser<Value = Kernel> {
    PossibleValuesParser::new(Kernel::available().map(Kernel::name)).try_map(|name| {
        Kernel::available().find(|kernel| kernel.name() == name).ok_or("no such kernel")
    })
}

#[derive(Serialize)]
struct Record<'a> {
    puzzle: &'a Grid,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a Grid>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    if let Some(engine) = Engine::named(&args.engine) {
        ensure!(args.kernel.is_none(), "--kernel goes with --engine exact");
        let runner = args.learned.runner(engine)?;
        return args.input.for_each(|entry, report| runner.write_solution(entry, report));
    }
    args.learned.ensure_unused()?;
    let kernel = args.kernel.unwrap_or_else(Kernel::fastest);
    args.input.for_each_batch(|entries, report| {
        let puzzles: Vec<&Grid> = entries.iter().map(Entry::puzzle).collect();
        let verdicts = kernel.solve_all(&puzzles);
        entries.iter().zip(&verdicts).try_for_each(|(entry, verdict)| write(entry, verdict, report))
    })
}

/// Writes the line for a puzzle, and fails the command if the puzzle is improper.
fn write(entry: &Entry, verdict: &Verdict, report: &mut Report) -> Result<()> {
    let (puzzle, solution) = (entry.puzzle(), verdict.solution());
    if verdict.unique().is_none() {
        let reason = fmt::from_fn(|f| f.write_str(&verdict.message().unwrap_or_default()));
        report.fail_because(entry, reason);
    }
    if report.wants_json() {
        let (status, message) = (verdict.status(), verdict.message());
        return report.json(&Record { puzzle, status, solution, message });
    }
    if report.is_terminal() {
        draw::digits(report, solution.unwrap_or(puzzle), CellSet::EMPTY);
    } else {
        report.push_grid(solution.unwrap_or(puzzle));
    }
    report.push("\n");
    Ok(())
}
