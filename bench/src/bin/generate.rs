//! The generator on one thread: minimal puzzles against its peers, and puzzles to order.

use anyhow::{Result, ensure};
use bench::{Contender, race};
use clap::Parser;
use shared::rate::Level;
use shared::techniques::Technique;
use std::path::PathBuf;

/// Times `lucidoku generate` on one thread
#[derive(Parser)]
struct Args {
    /// A generator that writes as many minimal 9x9 puzzles as its last argument says, one a line
    #[arg(long, value_name = "NAME=COMMAND")]
    peer: Vec<Contender>,

    /// How many minimal puzzles make a round
    #[arg(long, default_value_t = 10_000)]
    minimal: usize,

    #[arg(long, default_value_t = 5)]
    rounds: usize,

    /// How many puzzles of each order to make
    #[arg(long, default_value_t = 5)]
    count: usize,

    /// Also order each technique that typically rates up to this
    #[arg(long, value_name = "SE", default_value_t = 0.0)]
    techniques_to: f32,

    /// The seconds that each order may take
    #[arg(long, default_value_t = 60.0)]
    time_limit: f64,

    /// The lucidoku to time [default: the one beside this benchmark]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

impl Args {
    fn ours(&self, options: &str) -> Result<Contender> {
        Contender::ours(self.binary.as_deref(), &format!("generate --threads 1 --seed 1 {options}"))
    }
}

fn main() -> Result<()> {
    let args = Args::parse();
    race_for_minimal_puzzles(&args)?;

    let levels = Level::ALL.map(|level| format!("--level {level}"));
    let sixteens = ["--size 16", "--size 16 --minimal"].map(String::from);
    let techniques = Technique::ALL
        .iter()
        .filter(|it| it.typical_rating().is_some_and(|it| it <= args.techniques_to));
    let techniques = techniques.map(|technique| format!("--technique {technique}"));
    println!("\n{:<40}{:>8}{:>12}{:>12}", "order", "made", "s each", "CPU s each");
    for order in levels.into_iter().chain(sixteens).chain(techniques) {
        let Args { count, time_limit, .. } = args;
        let options = format!("{order} --count {count} --time-limit {time_limit} 2>/dev/null");
        let runs = race(&[args.ours(&options)?], None, 1)?.remove(0);
        let (made, time) = (runs.output.lines().count() as f64, runs.median());
        println!("{order:<40}{made:>8}{:>12.3}{:>12.3}", time.wall / made, time.cpu / made);
    }
    Ok(())
}

fn race_for_minimal_puzzles(args: &Args) -> Result<()> {
    let mut contenders = vec![args.ours("--minimal --count")?];
    contenders.extend(args.peer.iter().cloned());
    contenders.iter_mut().for_each(|it| it.command += &format!(" {}", args.minimal));
    let results = race(&contenders, None, args.rounds.max(1))?;
    println!(
        "{:<16}{:>12}{:>12}{:>8}{:>8}",
        "minimal puzzles", "per s", "per CPU s", "ratio", "by CPU"
    );
    for (Contender { name, .. }, runs) in contenders.iter().zip(&results) {
        ensure!(runs.output.lines().count() == args.minimal, "{name} made another number");
        let (time, ratio) = (runs.median(), results[0].speed_over(runs));
        let (wall, cpu) = (args.minimal as f64 / time.wall, args.minimal as f64 / time.cpu);
        println!("{name:<16}{wall:>12.0}{cpu:>12.0}{:>8.2}{:>8.2}", ratio.wall, ratio.cpu);
    }
    Ok(())
}
