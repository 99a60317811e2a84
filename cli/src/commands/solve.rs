//! `lucidoku solve`.

use crate::draw;
use crate::frame::{Input, Report};
use crate::learned::{LearnedArgs, Runner, engine_names};
use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use shared::engines::Engine;
use shared::engines::reasoner::{self, Round, Rule};
use shared::formats::Entry;
use shared::grid::{CellSet, Grid};
use shared::puzzle::Puzzle;
use shared::solve::{Kernel, Verdict, solve};
use std::fmt;

#[derive(clap::Args)]
#[command(after_help = "\
Piped, each puzzle gets one line: its solution, one of them if it has several, or the
puzzle itself if it has none. Standard error says which puzzles are improper.

Examples:
  lucidoku solve 12.43..22.434.2.
  lucidoku solve --engine network puzzle.sdk
  lucidoku solve --engine reasoner --trace puzzle.sdk
  lucidoku solve puzzles.txt > solutions.txt")]
pub struct Args {
    /// What solves the puzzles
    #[arg(long, value_name = "NAME", default_value = "exact", value_parser = engine_names())]
    engine: String,

    #[command(flatten)]
    learned: LearnedArgs,

    /// With --engine reasoner, list each round: its rule, its moves, and whether it is confirmed
    #[arg(long)]
    trace: bool,

    /// The exact solver's vector instructions [default: the fastest that this machine has]
    #[arg(long, value_name = "NAME", value_parser = kernels())]
    kernel: Option<Kernel>,

    #[command(flatten)]
    input: Input,
}

fn kernels() -> impl TypedValueParser<Value = Kernel> {
    PossibleValuesParser::new(Kernel::available().map(Kernel::name)).try_map(|name| {
        Kernel::available().find(|kernel| kernel.name() == name).ok_or("no such kernel")
    })
}

#[derive(Serialize)]
struct Record<'a> {
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a Grid>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rounds: Option<Vec<Round>>,
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    let is_reasoner = args.engine == reasoner::ENGINE.name;
    ensure!(is_reasoner || !args.trace, "--trace goes with --engine reasoner");
    if let Some(engine) = Engine::named(&args.engine) {
        ensure!(args.kernel.is_none(), "--kernel goes with --engine exact");
        let runner = args.learned.runner(engine)?;
        return args
            .input
            .for_each(|entry, report| write_attempt(&runner, args.trace, entry, report));
    }
    args.learned.ensure_unused()?;
    let kernel = args.kernel.unwrap_or_else(Kernel::fastest);
    args.input.for_each_batch(|entries, report| {
        let puzzles: Vec<&Puzzle> = entries.iter().map(Entry::puzzle).collect();
        let verdicts = kernel.solve_all(&puzzles);
        entries.iter().zip(&verdicts).try_for_each(|(entry, verdict)| write(entry, verdict, report))
    })
}

/// Writes the line for a puzzle, and fails the command if the puzzle is improper.
fn write(entry: &Entry, verdict: &Verdict, report: &mut Report) -> Result<()> {
    let (puzzle, solution) = (entry.puzzle(), verdict.solution());
    if verdict.unique().is_none() {
        let reason = fmt::from_fn(|f| {
            f.write_str(
                &verdict.message().map(|why| words::english().text(&why)).unwrap_or_default(),
            )
        });
        report.fail_because(entry, reason);
    }
    if report.wants_json() {
        let (status, message) =
            (verdict.status(), verdict.message().map(|why| words::english().text(&why)));
        return report.record(puzzle, &Record { status, solution, message, rounds: None });
    }
    write_grid(puzzle, solution, report);
    Ok(())
}

/// Writes the line for an engine's own answer. The exact solver only words the message.
fn write_attempt(runner: &Runner, trace: bool, entry: &Entry, report: &mut Report) -> Result<()> {
    let puzzle = entry.puzzle();
    let mut rounds = trace.then(Vec::new);
    let (solution, fault) = match runner.takes(puzzle) {
        Err(error) => (None, Some(error.to_string())),
        // No grid keeps givens that clash, so there is nothing for an engine to try.
        Ok(()) if puzzle.first_clash().is_some() => {
            (Some(*puzzle.givens()), solve(puzzle).message().map(|why| words::english().text(&why)))
        }
        Ok(()) if trace => {
            let run = runner.reason(puzzle)?;
            rounds = Some(run.rounds);
            (Some(run.grid), solve(puzzle).message().map(|why| words::english().text(&why)))
        }
        Ok(()) => (
            Some(runner.solve(puzzle)?),
            solve(puzzle).message().map(|why| words::english().text(&why)),
        ),
    };
    let is_solved = solution.is_some_and(|grid| puzzle.is_solved_by(&grid));
    let failure = || format!("`{}` did not solve it; --engine exact will", runner.engine.name);
    let message = fault.or_else(|| (!is_solved).then(failure));
    if let Some(message) = &message {
        report.fail_because(entry, message);
    }
    if report.wants_json() {
        let (status, solution) = (if is_solved { "solved" } else { "unsolved" }, solution.as_ref());
        return report.record(puzzle, &Record { status, solution, message, rounds });
    }
    rounds.iter().flatten().zip(1..).for_each(|(round, number)| write_round(number, round, report));
    write_grid(puzzle, solution.as_ref(), report);
    Ok(())
}

fn write_round(number: usize, round: &Round, report: &mut Report) {
    let verdict = match round.rule {
        Rule::Hunch => "flagship",
        Rule::Named(_) if round.confirmed => "confirmed",
        Rule::Named(_) => "UNCONFIRMED",
    };
    let verb = if round.place.is_empty() { "remove" } else { "place" };
    let label = format!("{number:>3}. {:<14}{verdict:<12}{verb:<7}", round.rule.name());
    let moves: Vec<String> = round.moves().iter().map(ToString::to_string).collect();
    draw::paragraph(report, &label, &moves.join(" "));
}

fn write_grid(puzzle: &Puzzle, solution: Option<&Grid>, report: &mut Report) {
    let grid = solution.unwrap_or(puzzle.givens());
    if report.is_terminal() {
        draw::digits(report, puzzle.rules(), grid, CellSet::EMPTY);
    } else {
        report.push_grid(grid);
    }
    report.push("\n");
}
