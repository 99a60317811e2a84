//! The exact solver against its peers: whole processes, file in and answers out, all checked.

use anyhow::{Context, Result, ensure};
use bench::{Contender, Runs, race};
use clap::Parser;
use shared::formats::read_all;
use shared::grid::Grid;
use shared::puzzle::Puzzle;
use shared::solve::{Kernel, Verdict, solve};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;
use words::InEnglish;

/// Times `lucidoku solve` on one thread, in turns with its peers
#[derive(Parser)]
struct Args {
    /// Files of puzzles, in any format that lucidoku reads
    #[arg(required_unless_present = "as_peer")]
    sets: Vec<PathBuf>,

    /// A solver that reads a puzzle a line, with . for a blank, and writes a line for each: how
    /// many solutions it has, counting up to 2, and then perhaps a space and one of them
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

    /// Act as a peer that gives the library one puzzle at a time
    #[arg(long, hide = true)]
    as_peer: bool,
}

fn main() -> Result<()> {
    let args = Args::parse();
    if args.as_peer {
        return solve_one_at_a_time();
    }
    let ours = |name: String, flags: String| -> Result<Contender> {
        let ours = Contender::ours(args.binary.as_deref(), &format!("solve {flags} 2>/dev/null"))?;
        Ok(Contender { name, ..ours })
    };
    let fastest = Kernel::fastest().name();
    let mut kernels: Vec<&str> = Kernel::available().map(Kernel::name).collect();
    kernels.sort_by_key(|&name| name != fastest);
    let by_kernel = |name: &str| ours(name.into(), format!("--threads 1 --kernel {name}"));
    let by_threads = |count| ours(format!("{count} threads"), format!("--threads {count}"));
    let batches = kernels.into_iter().map(by_kernel).chain(args.threads.map(by_threads));
    let mut contenders = batches.collect::<Result<Vec<_>>>()?;
    let first_peer = contenders.len();
    let alone = Contender::ours(Some(&std::env::current_exe()?), "--as-peer")?;
    contenders.push(Contender { name: "one by one".into(), ..alone });
    contenders.extend(args.peer.iter().cloned());

    println!(
        "{:<26}{:<12}{:>12}{:>12}{:>8}{:>8}",
        "set", "solver", "per s", "per CPU s", "ratio", "by CPU"
    );
    for set in &args.sets {
        let puzzles = read_set(set).with_context(|| set.display().to_string())?;
        let counts: Vec<u8> = puzzles.iter().map(|puzzle| count(&solve(puzzle))).collect();
        let (input, total) = long_input(&puzzles, &contenders[0], args.seconds)?;
        let results = race(&contenders, Some(input.path()), args.rounds.max(1))?;
        for (index, (Contender { name, .. }, runs)) in contenders.iter().zip(&results).enumerate() {
            let lines = runs.output.lines().count();
            ensure!(lines == total, "{name} wrote {lines} lines for {total} puzzles");
            for (line, (puzzle, &count)) in
                runs.output.lines().zip(puzzles.iter().zip(&counts).cycle())
            {
                let is_right = is_right(line, index >= first_peer, puzzle, count);
                ensure!(is_right, "{name} is wrong on {puzzle}: {line}");
            }
            print_row(set, name, total as f64, runs, &results[0]);
        }
    }
    println!("A ratio is the first row's speed over that row's: the median of the rounds.");
    Ok(())
}

fn count(verdict: &Verdict) -> u8 {
    u8::from(verdict.solution().is_some()) + u8::from(matches!(verdict, Verdict::Multiple(..)))
}

fn solve_one_at_a_time() -> Result<()> {
    let mut output = BufWriter::new(std::io::stdout().lock());
    for line in std::io::stdin().lines() {
        writeln!(output, "{}", count(&solve(&Puzzle::classic(line?.parse().in_english()?))))?;
    }
    Ok(output.flush()?)
}

/// A solution is held to the rules, since an improper puzzle has several.
fn is_right(line: &str, starts_with_count: bool, puzzle: &Puzzle, count: u8) -> bool {
    let solves = |text: &str| text.parse::<Grid>().is_ok_and(|grid| puzzle.is_solved_by(&grid));
    if !starts_with_count {
        return solves(line) == (count > 0);
    }
    let mut words = line.split(' ');
    words.next().is_some_and(|word| word.parse() == Ok(count)) && words.all(solves)
}

fn read_set(set: &Path) -> Result<Vec<Puzzle>> {
    Ok(read_all(&std::fs::read(set)?)
        .in_english()?
        .iter()
        .map(|entry| entry.puzzle().clone())
        .collect())
}

/// The set as plain lines, over and over, and how many puzzles that makes.
fn long_input(set: &[Puzzle], ours: &Contender, seconds: f64) -> Result<(NamedTempFile, usize)> {
    let text: String = set.iter().map(|puzzle| format!("{puzzle}\n")).collect();
    let (mut input, output, mut copies) = (NamedTempFile::new()?, NamedTempFile::new()?, 0);
    loop {
        let more = (copies / 2).max(1);
        (0..more).try_for_each(|_| input.write_all(text.as_bytes()))?;
        copies += more;
        let timing = ours.time(Some(input.path()), output.path())?;
        if timing.cpu.min(timing.wall) >= seconds {
            return Ok((input, copies * set.len()));
        }
    }
}

fn print_row(set: &Path, name: &str, puzzles: f64, runs: &Runs, ours: &Runs) {
    let set = set.file_name().unwrap_or_default().to_string_lossy();
    let (time, ratio) = (runs.median(), ours.speed_over(runs));
    let (wall, cpu) = (puzzles / time.wall, puzzles / time.cpu);
    println!("{set:<26}{name:<12}{wall:>12.0}{cpu:>12.0}{:>8.2}{:>8.2}", ratio.wall, ratio.cpu);
}
