//! This build's speed beside an earlier one's, on one thread: solving, rating, explaining, generating.

use anyhow::Result;
use bench::{Contender, race};
use clap::Parser;
use std::path::{Path, PathBuf};

const READING: [&str; 4] = ["solve", "rate", "explain", "explain --json"];
const GENERATING: [&str; 9] = [
    "--minimal --count 4000",
    "--level easy --count 1000",
    "--level expert --count 100",
    "--technique xy-wing --count 40",
    "--variant killer --level hard --count 6",
    "--variant killer --technique innies --count 4",
    "--variant jigsaw --level hard --count 20",
    "--variant x --level hard --count 20",
    "--variant windoku --level hard --count 20",
];
/// An input is repeated until a run takes about this long, so that starting up does not count.
const SECONDS_A_RUN: f64 = 0.5;

#[derive(Parser)]
struct Args {
    /// The earlier `lucidoku`
    earlier: PathBuf,

    /// Files with a puzzle on each line
    files: Vec<PathBuf>,

    /// [default: the one built beside this benchmark]
    #[arg(long)]
    binary: Option<PathBuf>,

    #[arg(long, default_value_t = 5)]
    rounds: usize,
}

fn main() -> Result<()> {
    let args = Args::parse();
    println!("| speed over the earlier build, by CPU time | `{}` |", READING.join("` | `"));
    println!("|---|{}", "--:|".repeat(READING.len()));
    for file in &args.files {
        let speeds = READING.iter().map(|command| args.on_file(command, file));
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        println!("| {name} | {} |", speeds.collect::<Result<Vec<_>>>()?.join(" | "));
    }
    println!("\n| `generate --seed 1` | speed |\n|---|--:|");
    for flags in GENERATING {
        println!("| `{flags}` | {} |", args.speed(&format!("generate --seed 1 {flags}"), None)?);
    }
    Ok(())
}

impl Args {
    fn on_file(&self, command: &str, file: &Path) -> Result<String> {
        let (lines, input) = (std::fs::read(file)?, tempfile::NamedTempFile::new()?);
        let earlier = &self.contenders(command)?[..1];
        let mut copies = 1;
        loop {
            std::fs::write(&input, lines.repeat(copies))?;
            let seconds = race(earlier, Some(input.path()), 1)?[0].median().cpu;
            if seconds.is_nan() || seconds >= 0.8 * SECONDS_A_RUN {
                return self.speed(command, Some(input.path()));
            }
            copies = (copies as f64 * SECONDS_A_RUN / seconds.max(0.01)).ceil() as usize;
        }
    }

    fn speed(&self, command: &str, input: Option<&Path>) -> Result<String> {
        let runs = race(&self.contenders(command)?, input, self.rounds)?;
        Ok(format!("{:.2}", runs[1].speed_over(&runs[0]).cpu))
    }

    fn contenders(&self, command: &str) -> Result<[Contender; 2]> {
        let command = format!("{command} --threads 1");
        let earlier = Contender::ours(Some(&self.earlier), &command)?;
        Ok([earlier, Contender::ours(self.binary.as_deref(), &command)?])
    }
}
