//! `lucidoku generate`.

mod workers;

use crate::frame::{Options, Outcome, Output, one_of, parsed, progress_bar, tell};
use crate::wording::{Result, say};
use front::{Generate, records};
use shared::generate::{Bounds, Pattern, Request, Seen, Symmetry, Variant};
use shared::grid::Shape;
use shared::message;
use shared::message::Arg;
use shared::puzzle::Puzzle;
use shared::rate::{Level, Se};
use shared::techniques::Technique;
use std::hash::{BuildHasher, RandomState};
use std::io::Read;
use std::time::{Duration, Instant};
use words::WordedError;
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
    #[arg(value_parser = one_of(Variant::ALL, Variant::name))]
    variant: Option<Variant>,

    /// How hard the puzzles are
    #[arg(long, value_parser = one_of(Level::ALL, Level::name))]
    level: Option<Level>,

    /// The Sudoku Explainer rating
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = parsed::<Bounds<Se>>)]
    se: Option<Bounds<Se>>,

    /// The time that a typical player takes
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = parsed::<Bounds<u32>>)]
    minutes: Option<Bounds<u32>>,

    /// A technique that the explanation must use; by itself, also the hardest that it uses
    #[arg(long, value_name = "NAME", value_parser = parsed::<Technique>)]
    technique: Option<Technique>,

    /// The hardest technique that the explanation may use
    #[arg(long, value_name = "NAME", value_parser = parsed::<Technique>)]
    hardest: Option<Technique>,

    /// The number of clues
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, value_parser = parsed::<Bounds<usize>>)]
    clues: Option<Bounds<usize>>,

    /// Leave no clue that could be taken out
    #[arg(long)]
    minimal: bool,

    /// The symmetry of the clues
    #[arg(long, value_name = "NAME", default_value = "none")]
    #[arg(value_parser = one_of(Symmetry::all(), Symmetry::name))]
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

fn size(text: &str) -> Result<Shape, WordedError> {
    Shape::try_from(text.parse().unwrap_or(0)).map_err(|error| WordedError(say(&error)))
}

fn seconds(text: &str) -> Result<Duration, WordedError> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| WordedError(say!("cli-not-seconds")))
}

fn read_pattern(argument: &str) -> Result<Pattern> {
    let name = Arg::text(argument);
    Ok(match std::fs::File::open(argument) {
        Ok(file) => std::io::read_to_string(file.take(MAX_PATTERN_BYTES))
            .map_err(|error| message!("as-written", text = Arg::text(error)))
            .and_then(|text| text.parse())
            .map_err(|cause| message!("cli-in", name, cause))?,
        Err(error) => (argument.parse::<Pattern>())
            .map_err(|cause| message!("cli-no-pattern", name, error = Arg::text(error), cause))?,
    })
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

pub fn run(args: Args) -> Result<Outcome> {
    // Short enough to type, and to survive a JSON reader that has only doubles.
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(0) >> 24);
    let generator = Generate { wanted: args.request()?, seed }.generator()?;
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
        bar.set_message(say!("cli-tried", tries = workers.tries()));
    }
    drop(bar);
    if made < args.count {
        let (count, tries) = (args.count, workers.tries());
        tell(&message!("cli-out-of-time", made, count, tries));
        if made == 0 {
            // Leaves an output file as it was.
            return Ok(Outcome { all_well: false });
        }
    }
    Ok(Outcome { all_well: output.finish()?.all_well && made == args.count })
}

fn write(puzzles: &[Puzzle], seed: u64, output: &mut Output) -> Result<()> {
    let mut report = output.report();
    for puzzle in puzzles {
        if report.wants_json() {
            report.record(puzzle, records::seed(seed));
        } else {
            report.push_puzzle(puzzle);
            report.push("\n");
        }
    }
    output.write(&report)
}
