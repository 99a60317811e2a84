//! How long the next hint and a whole explanation take, on one thread.

use anyhow::{Context, Result};
use bench::{Contender, median, race};
use clap::Parser;
use shared::explain::{Hint, Path, Repertoire, ShortPath, Wanted, hint};
use shared::puzzle::Position;
use shared::techniques::{Family, Step, Technique};
use std::{collections::BTreeMap, path::PathBuf, time::Instant};
use words::InEnglish;

/// Times the hint at every position on the way through each puzzle, and each whole explanation
#[derive(Parser)]
struct Args {
    /// The puzzles, in any format that `lucidoku` reads
    file: PathBuf,

    /// Time whole explanations only
    #[arg(long)]
    no_hints: bool,

    /// Time the short path too, and count the hard steps and their words on both paths
    #[arg(long)]
    short: bool,

    /// Time everything this often, and keep its quickest run
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,

    /// Also race `lucidoku explain` against a command that explains the puzzles on its standard input
    #[arg(long, value_name = "NAME=COMMAND")]
    peer: Vec<Contender>,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let bytes = std::fs::read(&args.file).with_context(|| args.file.display().to_string())?;
    let starts: Vec<Position> = shared::formats::read_all(&bytes)
        .in_english()?
        .iter()
        .map(|entry| entry.position())
        .collect();
    println!("{:<30}{:>8}{:>12}{:>12}{:>12}", "milliseconds", "count", "median", "99th", "slowest");
    if !args.no_hints {
        hints(&starts, args.rounds);
    }
    let (mut times, mut finished) = (Vec::new(), 0);
    for start in &starts {
        let (is_finished, time) = quickest(args.rounds, || {
            Path::new(start, Repertoire::All).is_ok_and(|mut path| {
                path.by_ref().for_each(drop);
                path.reached().is_full()
            })
        });
        finished += usize::from(is_finished);
        times.push(time);
    }
    row("whole explanation", times);
    if args.short {
        short_paths(&starts, args.rounds)?;
    }
    println!("{finished} of {} explained to the end; peak memory {}", starts.len(), peak_memory());
    if !args.peer.is_empty() {
        let contenders =
            [vec![Contender::ours(None, "explain --json --threads 1")?], args.peer].concat();
        let runs = race(&contenders, Some(&args.file), args.rounds as usize)?;
        for (peer, theirs) in contenders.iter().zip(&runs).skip(1) {
            println!(
                "{:.1} times as fast as {}, by CPU time",
                runs[0].speed_over(theirs).cpu,
                peer.name
            );
        }
    }
    Ok(())
}

fn short_paths(starts: &[Position], rounds: u32) -> Result<()> {
    let (mut times, mut simplest, mut short) = (Vec::new(), Vec::new(), Vec::new());
    for start in starts {
        let (steps, time) =
            quickest(rounds, || ShortPath::new(start, Repertoire::All).map(Vec::from_iter));
        short.extend(steps.in_english()?);
        simplest.extend(Path::new(start, Repertoire::All).in_english()?);
        times.push(time);
    }
    row("short path", times);
    for (name, mut steps) in [("simplest", simplest), ("short", short)] {
        steps.retain(|step| !step.technique.is_basic());
        let text = words::english().paragraph(steps.iter().flat_map(Step::messages));
        let words = text.split_whitespace().count();
        let [steps, words] = [steps.len(), words].map(|sum| sum as f64 / starts.len() as f64);
        println!("{name} path: {steps:.1} hard steps in {words:.0} words, on average");
    }
    Ok(())
}

fn hints(starts: &[Position], rounds: u32) {
    let mut times: BTreeMap<Technique, Vec<f64>> = BTreeMap::new();
    for mut position in starts.iter().cloned() {
        while let (Hint::Steps(steps), time) =
            quickest(rounds, || hint(&position, Wanted::default()))
        {
            let Some(step) = steps.first() else { break };
            times.entry(step.technique).or_default().push(time);
            step.apply(&mut position);
        }
    }
    let of = |counts: &dyn Fn(Family) -> bool| {
        let counted = times.iter().filter(|(technique, _)| counts(technique.family()));
        counted.flat_map(|(_, times)| times.iter().copied()).collect()
    };
    Family::ALL.into_iter().for_each(|family| {
        row(&words::english().text(&family.title()), of(&|other| other == family))
    });
    row("any hint but a single", of(&|family| family != Family::Singles));
    row("any hint", of(&|_| true));
}

/// The value, and the milliseconds of its quickest run.
fn quickest<T>(rounds: u32, work: impl Fn() -> T) -> (T, f64) {
    let timed = || {
        let started = Instant::now();
        (work(), started.elapsed().as_secs_f64() * 1e3)
    };
    let (value, first) = timed();
    (value, (1..rounds).map(|_| timed().1).fold(first, f64::min))
}

fn row(name: &str, mut times: Vec<f64>) {
    times.sort_by(f64::total_cmp);
    let Some(slowest) = times.last() else { return };
    let (middle, high) =
        (median(times.iter().copied()), times[(times.len() * 99).div_ceil(100) - 1]);
    println!("{name:<30}{:>8}{middle:>12.2}{high:>12.2}{slowest:>12.2}", times.len());
}

fn peak_memory() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    peak.map_or("unknown", str::trim).into()
}
