//! `lucidoku compare`.

mod plot;
mod table;

use crate::frame::{Input, Output, Report};
use crate::learned::{LearnedArgs, Runner, engine_names};
use anyhow::{Context, Result, ensure};
use shared::engines::{Engine, Score};
use shared::formats::Entry;
use shared::grid::Grid;
use shared::rate::{self, Consistency, Level};
use shared::solve::solve;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Instant;

#[derive(clap::Args)]
#[command(after_help = "\
Any valid grid counts as solved. The interval is Wilson's, at 95%. Times are by the clock, so
use --threads 1 on a quiet machine to compare them. A puzzle with no solution is left out.

Examples:
  lucidoku compare puzzles.txt --engines network,rrn,dense
  lucidoku compare puzzles.txt --engines network,naked-twin --csv -o table.csv --plots plots")]
pub struct Args {
    /// The engines, with commas between them
    #[arg(long, required = true, value_name = "NAME", value_delimiter = ',', value_parser = engine_names())]
    engines: Vec<String>,

    /// Write the table as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,

    /// Draw the table as SVG files in this folder
    #[arg(long, value_name = "DIR")]
    plots: Option<PathBuf>,

    #[command(flatten)]
    learned: LearnedArgs,

    #[command(flatten)]
    input: Input,
}

/// A part of the puzzles. Only a puzzle with one solution has a level and a consistency.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    All,
    Clues(usize),
    Level(Level),
    Consistency(Consistency),
}

impl Group {
    const KINDS: [&str; 4] = ["all", "clues", "level", "consistency"];

    fn kind_and_name(self) -> (&'static str, String) {
        match self {
            Self::All => (Self::KINDS[0], "all".into()),
            Self::Clues(count) => (Self::KINDS[1], count.to_string()),
            Self::Level(level) => (Self::KINDS[2], level.to_string()),
            Self::Consistency(consistency) => (Self::KINDS[3], consistency.to_string()),
        }
    }
}

/// For each group, a tally for each engine.
type Results = BTreeMap<Group, Vec<Score>>;

pub fn run(args: Args) -> Result<crate::Outcome> {
    let names = &args.engines;
    ensure!(names.len() == 1 || !args.learned.has_model(), "--model goes with one engine");
    let runner = |name: &String| Engine::named(name).map(|it| args.learned.runner(it)).transpose();
    let runners: Vec<Option<Runner>> = names.iter().map(runner).collect::<Result<_>>()?;
    if let Some(folder) = &args.plots {
        std::fs::create_dir_all(folder)
            .with_context(|| format!("cannot make {}", folder.display()))?;
    }

    let (mut output, mut results) = (args.input.options.open()?, Results::new());
    let measure = |entry: &Entry, report: &mut Report| measure(&runners, entry, report);
    args.input.fold_reports(&mut output, measure, |(groups, tallies)| {
        for group in groups {
            let totals =
                results.entry(group).or_insert_with(|| vec![Score::default(); names.len()]);
            totals.iter_mut().zip(&tallies).for_each(|(total, &tally)| *total += tally);
        }
        Ok(())
    })?;

    for (folder, kind) in args.plots.iter().flat_map(|it| Group::KINDS.map(|kind| (it, kind))) {
        let mut file = Output::open(Some(&folder.join(format!("{kind}.svg"))), false)?;
        file.write_bytes(plot::svg(&results, names, kind)?.as_bytes())?;
        file.finish()?;
    }
    let mut report = output.report();
    table::write(&mut report, &results, names, args.csv)?;
    output.write(&report)?;
    output.finish()
}

/// `None` among the runners is the exact solver.
fn measure(
    runners: &[Option<Runner>],
    entry: &Entry,
    report: &mut Report,
) -> Result<(Vec<Group>, Vec<Score>)> {
    let puzzle = entry.puzzle();
    let verdict = solve(puzzle);
    let Some(solution) = verdict.solution() else {
        report.fail_because(
            entry,
            verdict.message().map(|why| words::english().text(&why)).unwrap_or_default(),
        );
        return Ok(Default::default());
    };
    let tally = |runner: &Option<Runner>| {
        let started = Instant::now();
        let answer: Grid = match runner {
            Some(runner) => runner.solve(puzzle).map_err(|error| report.error(entry, error))?,
            None => *solve(puzzle).solution().unwrap_or(puzzle.givens()),
        };
        Ok(Score::at(puzzle, solution, &answer, started.elapsed().as_secs_f64()))
    };
    let tallies = runners.iter().map(tally).collect::<Result<_>>()?;
    let mut groups = vec![Group::All, Group::Clues(puzzle.givens().clue_count())];
    if let Some(puzzle) = puzzle.as_classic().filter(|_| verdict.unique().is_some()) {
        // Rating an extreme puzzle exactly takes seconds, and its level needs no more than this.
        let rating = rate::se_at_most(puzzle, *Level::Expert.bounds().end());
        groups.push(Group::Level(rating.map_or(Level::Extreme, |rating| rating.level())));
        groups.push(Group::Consistency(rate::consistency(puzzle)));
    }
    Ok((groups, tallies))
}
