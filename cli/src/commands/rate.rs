//! `lucidoku rate`.

use crate::frame::{Input, Report};
use crate::learned::LearnedArgs;
use anyhow::Result;
use serde::Serialize;
use shared::engines::{ModelError, taylor};
use shared::grid::Grid;
use shared::puzzle::Puzzle;
use shared::rate::{self, Consistency, Difficulty, Level, MOST_BACKTRACKS, Minutes, Se};
use shared::solve::solve;
use shared::techniques::Technique;

#[derive(clap::Args)]
#[command(after_help = "\
The rating is on the scale of Sudoku Explainer 1.2.1. Only the givens count.
Levels: easy below 1.5, medium below 2.5, hard below 5.0, expert below 8.0, then extreme.
A variant has no rating, and its level follows the hardest technique that it needs.

Examples:
  lucidoku rate 12.43..22.434.2.
  lucidoku rate --method se --json puzzles.txt")]
pub struct Args {
    /// What to measure
    #[arg(long, value_enum, default_value_t = Method::Standard)]
    method: Method,

    #[command(flatten)]
    learned: LearnedArgs,

    #[command(flatten)]
    input: Input,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// The rating, a player's time, backtracks and consistency
    Standard,
    /// The rating alone, which is quicker
    Se,
    /// The standard measures, and a score from the gradients of `cnn`; 9x9 only
    Taylor,
}

#[derive(Serialize)]
struct Record {
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(flatten)]
    rating: Option<Rating>,
    #[serde(flatten)]
    measures: Option<Measures>,
    #[serde(skip_serializing_if = "Option::is_none")]
    taylor: Option<taylor::Rating>,
}

#[derive(Serialize)]
struct Rating {
    #[serde(skip_serializing_if = "Option::is_none")]
    se: Option<Se>,
    #[serde(skip_serializing_if = "Option::is_none")]
    se_is_lower_bound: Option<bool>,
    level: Level,
    /// A full grid has none, and nor has a variant that the techniques cannot finish.
    hardest: Option<Technique>,
}

#[derive(Serialize)]
struct Measures {
    seconds: u32,
    minutes: Minutes,
    backtracks: u32,
    consistency: Consistency,
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    let model = match args.method {
        Method::Taylor => Some(args.learned.taylor()?),
        _ => args.learned.ensure_unused().map(|()| None)?,
    };
    args.input.for_each(|entry, report| {
        let puzzle = entry.puzzle();
        let verdict = solve(puzzle);
        let proper = verdict.unique().map(|_| puzzle);
        let classic = proper.and_then(Puzzle::as_classic);
        let taylor = model.as_ref().zip(proper).map(|(model, _)| {
            taylor::rate(model, classic.ok_or(ModelError::Rules { engine: taylor::NAME })?)
        });
        let taylor = taylor.transpose();
        let record = Record {
            status: verdict.status(),
            message: verdict
                .message()
                .map(|why| words::english().text(&why))
                .or(taylor.as_ref().err().map(ToString::to_string)),
            rating: proper.map(Rating::of),
            measures: classic.filter(|_| args.method != Method::Se).map(Measures::of),
            taylor: taylor.ok().flatten().map(|(rating, _)| rating),
        };
        if let Some(message) = &record.message {
            report.fail_because(entry, message);
        }
        if report.wants_json() {
            return report.record(puzzle, &record);
        }
        record.write(puzzle.givens(), report);
        Ok(())
    })
}

impl Rating {
    fn of(puzzle: &Puzzle) -> Self {
        let Difficulty { level, hardest, rating } = Difficulty::of(puzzle);
        let (se, se_is_lower_bound) = rating.map(|it| (it.se, it.lower_bound)).unzip();
        Self { se, se_is_lower_bound, level, hardest }
    }
}

impl Measures {
    fn of(puzzle: &Grid) -> Self {
        let seconds = rate::seconds(puzzle);
        Self {
            seconds,
            minutes: rate::minutes(seconds),
            backtracks: rate::backtracks(puzzle),
            consistency: rate::consistency(puzzle),
        }
    }
}

impl Record {
    /// A short table on a terminal, and one line for each puzzle elsewhere.
    fn write(&self, givens: &Grid, report: &mut Report) {
        report.push_grid(givens);
        for (label, value) in self.rows() {
            match report.is_terminal() {
                true => write!(report, "\n  {label:<12} {value}"),
                false => write!(report, "\t{label}: {value}"),
            }
        }
        report.push("\n");
        let heat = self.taylor.iter().filter(|_| report.is_terminal()).map(|it| &it.heat);
        for (index, row) in heat.flat_map(|heat| heat.chunks(9)).enumerate().collect::<Vec<_>>() {
            let cell =
                |&heat: &f32| if heat == 0.0 { "     .".into() } else { format!("{heat:6.0}") };
            let (label, cells) = (if index == 0 { "heat map" } else { "" }, row.iter().map(cell));
            writeln!(report, "  {label:<10}{}", cells.collect::<String>());
        }
    }

    fn rows(&self) -> Vec<(&'static str, String)> {
        let Some(rating) = &self.rating else {
            return vec![("not rated", self.message.clone().unwrap_or_default())];
        };
        let or_more = |is_least| if is_least { " or more" } else { "" };
        let se = rating
            .se
            .map(|se| ("SE", format!("{se}{}", or_more(rating.se_is_lower_bound == Some(true)))));
        let mut rows = Vec::from_iter(se);
        rows.extend([
            ("level", rating.level.to_string()),
            ("hardest", rating.hardest.map_or("none", Technique::name).into()),
        ]);
        if let Some(Measures { minutes, backtracks, consistency, .. }) = self.measures {
            // The model of time knows nothing of puzzles this hard.
            let is_beyond_model = rating.level == Level::Extreme;
            rows.extend([
                ("time", format!("{}{}", words::english().say(&minutes), or_more(is_beyond_model))),
                ("backtracks", format!("{backtracks}{}", or_more(backtracks == MOST_BACKTRACKS))),
                ("consistency", consistency.to_string()),
            ]);
        }
        if let Some(taylor::Rating { level, product, sum, cluster, .. }) = self.taylor {
            rows.extend([
                ("Taylor level", format!("{level} of {}", taylor::LEVELS)),
                ("by sum", format!("{sum:.2}")),
                ("by product", format!("{product:.2}")),
                ("cluster", cluster.to_string()),
            ]);
        }
        rows
    }
}
