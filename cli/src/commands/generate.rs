//! `lucidoku generate`.

mod workers;

use crate::frame::{Options, Output, progress_bar, tell};
use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use shared::generate::{Bounds, Generator, Pattern, Request, Seen, Symmetry, Variant};
use shared::grid::Shape;
use shared::puzzle::Puzzle;
use shared::rate::{Level, Se};
use shared::techniques::Technique;
use std::hash::{BuildHasher, RandomState};
use std::io::Read;
use std::time::{Duration, Instant};
use words::InEnglish;
use workers::Workers;

/// With no `--time-limit`, how long the search may go without a new puzzle.
const PATIENCE: Duration = Duration::from_secs(60);
const MAX_PATTERN_BYTES: u64 = 1 << 16;

#[derive(clap::Args)]
#[command(after_help = "\
A RANGE is N, N-M, N- or -M.

Examples:
  lucidoku generate --count 12 --minutes 8-12 --symmetry rotate-180
  lucidoku generate --technique x-wing
  lucidoku generate --variant killer --level hard
  lucidoku generate --pattern heart.txt --level medium --seed 14")]
pub struct Args {
    /// How many puzzles to make
    #[arg(short = 'n', long, value_name = "N", default_value_t = 1)]
    count: u64,

    /// The same seed gives the same puzzles [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// The side of the grid: 4, 6, 8, 9, 12 or 16, or for a jigsaw any from 4 to 16 [default: 9, or the pattern's]
    #[arg(long, value_name = "N", value_parser = size)]
    size: Option<Shape>,

    /// Other rules than the classic ones. Each puzzle is then a line of f-puzzles JSON
    #[arg(long, value_name = "NAME")]
    #[arg(value_parser = PossibleValuesParser::new(Variant::ALL.map(Variant::name)).try_map(|name| name.parse::<Variant>().in_english()))]
    variant: Option<Variant>,

    /// How hard the puzzles are
    #[arg(long, value_parser = PossibleValuesParser::new(Level::ALL.map(Level::name)).try_map(|name| name.parse::<Level>().in_english()))]
    level: Option<Level>,

    /// The Sudoku Explainer rating
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = |it: &str| it.parse::<Bounds<Se>>().in_english())]
    se: Option<Bounds<Se>>,

    /// The time that a typical player takes
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = |it: &str| it.parse::<Bounds<u32>>().in_english())]
    minutes: Option<Bounds<u32>>,

    /// A technique that the explanation must use; by itself, also the hardest that it uses
    #[arg(long, value_name = "NAME")]
    technique: Option<Technique>,

    /// The hardest technique that the explanation may use
    #[arg(long, value_name = "NAME")]
    hardest: Option<Technique>,

    /// The number of clues
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = |it: &str| it.parse::<Bounds<usize>>().in_english())]
    clues: Option<Bounds<usize>>,

    /// Leave no clue that could be taken out
    #[arg(long)]
    minimal: bool,

    /// The symmetry of the clues
    #[arg(long, value_name = "NAME", default_value = "none")]
    #[arg(value_parser = PossibleValuesParser::new(Symmetry::all().map(Symmetry::name)).try_map(|name| name.parse::<Symmetry>().in_english()))]
    symmetry: Symmetry,

    /// The cells that hold clues, drawn with x and dots
    #[arg(long, value_name = "FILE_OR_TEXT")]
    pattern: Option<String>,

    /// Stop after this long, keeping what was found [default: 60 s after the latest puzzle]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,

    #[command(flatten)]
    options: Options,
}

fn size(text: &str) -> Result<Shape, words::WordedError> {
    words::InEnglish::in_english(Shape::try_from(text.parse().unwrap_or(0)))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("a time is a number of seconds")
}

fn read_pattern(argument: &str) -> Result<Pattern> {
    let file = match std::fs::File::open(argument) {
        Ok(file) => file,
        Err(error) => {
            let context =
                || format!("cannot read {argument} ({error}), and it is no pattern itself");
            return argument.parse().in_english().with_context(context);
        }
    };
    let text = std::io::read_to_string(file.take(MAX_PATTERN_BYTES));
    text.map_err(anyhow::Error::from)
        .and_then(|text| Ok(text.parse().in_english()?))
        .context(argument.to_owned())
}

impl Args {
    fn request(&self) -> Result<Request> {
        let pattern = self.pattern.as_deref().map(read_pattern).transpose()?;
        Ok(Request {
            size: self.size.or(pattern.map(Pattern::shape)).unwrap_or_default(),
            variant: self.variant,
            level: self.level,
            se: self.se.unwrap_or_default(),
            minutes: self.minutes.unwrap_or_default(),
            technique: self.technique,
            hardest: self.hardest,
            clues: self.clues.unwrap_or_default(),
            minimal: self.minimal,
            symmetry: self.symmetry,
            pattern,
        })
    }
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    // Short enough to type, and to survive a JSON reader that has only doubles.
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(0) >> 24);
    let generator = Generator::new(&args.request()?, seed).in_english()?;
    let mut output = args.options.open()?;
    let mut workers = Workers::start(generator, args.options.threads())?;
    let bar = progress_bar(args.count);
    let (mut made, mut seen) = (0, Seen::default());
    let (started, mut latest) = (Instant::now(), Instant::now());
    while made < args.count {
        let late =
            args.time_limit.map_or(latest.elapsed() > PATIENCE, |limit| started.elapsed() > limit);
        let mut puzzles = if late { workers.all_found() } else { workers.next(args.count - made) };
        puzzles.retain(|puzzle| seen.insert(puzzle));
        if !puzzles.is_empty() {
            write(&puzzles, seed, &mut output)?;
            (made, latest) = (made + puzzles.len() as u64, Instant::now());
        }
        if late {
            break;
        }
        bar.set_position(made);
        bar.set_message(format!("({} tried)", workers.tries()));
    }
    drop(bar);
    if made < args.count {
        let (count, tries) = (args.count, workers.tries());
        tell(format_args!(
            "time ran out with {made} of {count} puzzles, after {tries} tries: \
             ask for less, or allow longer with --time-limit"
        ));
        if made == 0 {
            // Leaves an output file as it was.
            return Ok(crate::Outcome { all_well: false });
        }
    }
    Ok(crate::Outcome { all_well: output.finish()?.all_well && made == args.count })
}

fn write(puzzles: &[Puzzle], seed: u64, output: &mut Output) -> Result<()> {
    let mut report = output.report();
    for puzzle in puzzles {
        if report.wants_json() {
            report.record(puzzle, &serde_json::json!({ "seed": seed }))?;
        } else {
            report.push_puzzle(puzzle);
            report.push("\n");
        }
    }
    output.write(&report)
}
