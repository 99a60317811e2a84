//! Times `lucidoku rate` on one thread against other raters, and counts equal ratings.

use anyhow::{Context, Result, ensure};
use bench::{Contender, race};
use clap::Parser;
use shared::grid::Grid;
use shared::rate::Se;
use std::io::Write;
use std::path::PathBuf;

/// Times `lucidoku rate` on one thread against other raters, and counts equal ratings
#[derive(Parser)]
struct Args {
    /// A file whose lines start with a puzzle, and may end with its rating after a comma
    puzzles: PathBuf,
    /// A rater that reads a puzzle a line, and starts a line with the rating of each
    #[arg(long = "peer", value_name = "NAME=COMMAND")]
    peers: Vec<Contender>,
    /// Use only the first N puzzles
    #[arg(long, value_name = "N")]
    count: Option<usize>,
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// The binary to time [default: the one beside this benchmark]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let text = std::fs::read_to_string(&args.puzzles)
        .with_context(|| args.puzzles.display().to_string())?;
    let (puzzles, listed): (Vec<Grid>, Vec<Option<Se>>) = (text.lines())
        .filter_map(|line| {
            let mut fields = line.split(',');
            Some((
                fields.next()?.parse::<Grid>().ok()?,
                fields.next_back().and_then(leading_rating),
            ))
        })
        .take(args.count.unwrap_or(usize::MAX))
        .unzip();
    let mut input = tempfile::NamedTempFile::new()?;
    puzzles.iter().try_for_each(|puzzle| writeln!(input, "{puzzle}"))?;

    let mut contenders = Vec::new();
    for method in ["standard", "se"] {
        let arguments = format!("rate --threads 1 --json --method {method}");
        let ours = Contender::ours(args.binary.as_deref(), &arguments)?;
        contenders.push(Contender { name: format!("--method {method}"), ..ours });
    }
    contenders.extend(args.peers);
    let results = race(&contenders, Some(input.path()), args.rounds.into())?;
    for (contender, runs) in contenders.iter().zip(&results) {
        let lines = runs.output.lines().count();
        ensure!(lines == puzzles.len(), "`{}` printed {lines} lines", contender.command);
    }
    let (ours, peers) = results.split_at(2);

    let se_of = |line| serde_json::from_str::<serde_json::Value>(line).ok()?["se"].as_f64();
    let rated: Vec<Option<Se>> =
        ours[0].output.lines().map(|line| se_of(line)?.to_string().parse().ok()).collect();
    println!("{} puzzles; speeds are by CPU time", puzzles.len());
    for (contender, runs) in contenders.iter().zip(&results) {
        let speed = puzzles.len() as f64 / runs.median().cpu;
        println!("{:<20} {speed:>9.1} a second", contender.name);
    }
    agreement("the file", &rated, listed.into_iter());
    for (peer, runs) in contenders[2..].iter().zip(peers) {
        let [standard, se] = [0, 1].map(|method| ours[method].speed_over(runs).cpu);
        println!(
            "{standard:.0} times as fast as {}, and {se:.0} times for the rating alone",
            peer.name
        );
        agreement(&peer.name, &rated, runs.output.lines().map(leading_rating));
    }
    Ok(())
}

/// Reads `7.2` from `7.2/1.2/1.2`.
fn leading_rating(text: &str) -> Option<Se> {
    text.trim().split(|symbol: char| !symbol.is_ascii_digit() && symbol != '.').next()?.parse().ok()
}

fn agreement(source: &str, ours: &[Option<Se>], theirs: impl Iterator<Item = Option<Se>>) {
    let same: Vec<bool> =
        ours.iter().zip(theirs).filter_map(|(&a, b)| Some(a == Some(b?))).collect();
    if !same.is_empty() {
        let count = same.iter().filter(|&&same| same).count();
        println!("the same rating as {source} on {count} of {}", same.len());
    }
}
