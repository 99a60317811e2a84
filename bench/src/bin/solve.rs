//! The exact solver against its peers: whole processes, file in and solutions out.

use anyhow::{Context, Result, ensure};
use bench::{Contender, Runs, race};
use clap::Parser;
use shared::formats::read_all;
use std::io::Write;
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// Times `lucidoku solve` on one thread, in turns with its peers
#[derive(Parser)]
struct Args {
    /// Files of puzzles, in any format that lucidoku reads
    #[arg(required = true)]
    sets: Vec<PathBuf>,

    /// A solver that reads a puzzle a line, with . for a blank, proves whether it has just one
    /// solution, and writes a line for each
    #[arg(long, value_name = "NAME=COMMAND")]
    peer: Vec<Contender>,

    /// Also time lucidoku on this many threads
    #[arg(long, value_name = "N")]
    threads: Option<usize>,

    #[arg(long, default_value_t = 5)]
    rounds: usize,

    /// Each set is repeated until lucidoku takes about this long
    #[arg(long, default_value_t = 0.3)]
    seconds: f64,

    /// The lucidoku to time [default: the one beside this benchmark]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let ours = |threads: usize| {
        Contender::ours(args.binary.as_deref(), &format!("solve --threads {threads} 2>/dev/null"))
    };
    let mut contenders = vec![ours(1)?];
    contenders.extend(args.peer.iter().cloned());
    if let Some(threads) = args.threads {
        contenders.push(Contender { name: format!("{threads} threads"), ..ours(threads)? });
    }
    println!(
        "{:<26}{:<12}{:>12}{:>12}{:>8}{:>8}",
        "set", "solver", "per s", "per CPU s", "ratio", "by CPU"
    );
    for set in &args.sets {
        let (input, puzzles) = long_input(set, &contenders[0], args.seconds)?;
        let results = race(&contenders, Some(input.path()), args.rounds.max(1))?;
        for (contender, runs) in contenders.iter().zip(&results) {
            check(contender, runs, &results[0], puzzles)?;
            print_row(set, &contender.name, puzzles as f64, runs, &results[0]);
        }
    }
    println!(
        "A ratio is lucidoku's speed on one thread over that row's: the median of the rounds."
    );
    Ok(())
}

/// A peer may give another solution of an improper puzzle, and more on its lines than the solution.
fn check(contender: &Contender, runs: &Runs, ours: &Runs, puzzles: usize) -> Result<()> {
    let (name, lines) = (&contender.name, runs.output.lines().count());
    ensure!(lines == puzzles, "{name} wrote {lines} lines for {puzzles} puzzles");
    let pairs = runs.output.lines().zip(ours.output.lines());
    let others = pairs.filter(|(theirs, ours)| !theirs.contains(ours)).count();
    if others > 0 {
        println!("{name} gave {others} other answers, which is right only for improper puzzles");
    }
    Ok(())
}

/// The set as plain lines, over and over, and how many puzzles that makes.
fn long_input(set: &Path, ours: &Contender, seconds: f64) -> Result<(NamedTempFile, usize)> {
    let name = || set.display().to_string();
    let entries = read_all(&std::fs::read(set).with_context(name)?).with_context(name)?;
    ensure!(!entries.is_empty(), "{} holds no puzzle", name());
    let text: String = entries.iter().map(|entry| format!("{}\n", entry.puzzle())).collect();
    let (mut input, output, mut copies) = (NamedTempFile::new()?, NamedTempFile::new()?, 0);
    loop {
        let more = (copies / 2).max(1);
        (0..more).try_for_each(|_| input.write_all(text.as_bytes()))?;
        copies += more;
        let timing = ours.time(Some(input.path()), output.path())?;
        if timing.cpu.min(timing.wall) >= seconds {
            return Ok((input, copies * entries.len()));
        }
    }
}

fn print_row(set: &Path, name: &str, puzzles: f64, runs: &Runs, ours: &Runs) {
    let set = set.file_name().unwrap_or_default().to_string_lossy();
    let (time, ratio) = (runs.median(), ours.speed_over(runs));
    let (wall, cpu) = (puzzles / time.wall, puzzles / time.cpu);
    println!("{set:<26}{name:<12}{wall:>12.0}{cpu:>12.0}{:>8.2}{:>8.2}", ratio.wall, ratio.cpu);
}
