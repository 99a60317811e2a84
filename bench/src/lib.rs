//! Timing that the benchmarks share: whole processes, taking turns, compared by medians.

use anyhow::{Context, Result, bail};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::str::FromStr;
use std::time::Instant;

/// A program to time: a name, and a command line for `sh`.
#[derive(Clone, Debug)]
pub struct Contender {
    pub name: String,
    pub command: String,
}

impl Contender {
    /// The `lucidoku` at `binary`, or else the one that was built beside this benchmark.
    pub fn ours(binary: Option<&Path>, arguments: &str) -> Result<Self> {
        let beside = std::env::current_exe()?.with_file_name("lucidoku");
        let binary = binary.map_or(beside, PathBuf::from);
        if !binary.is_file() {
            bail!("{} is not built yet", binary.display());
        }
        let quoted = binary.to_string_lossy().replace('\'', r"'\''");
        Ok(Self { name: "lucidoku".into(), command: format!("'{quoted}' {arguments}") })
    }

    /// Runs the command once, from `input` to `output`. Exit status 1 is no failure: it is how
    /// `lucidoku` reports an improper puzzle.
    pub fn time(&self, input: Option<&Path>, output: &Path) -> Result<Timing> {
        let stdin = match input {
            Some(path) => File::open(path).with_context(|| path.display().to_string())?.into(),
            None => Stdio::null(),
        };
        let mut command = Command::new("sh");
        command.args(["-c", &self.command]).stdin(stdin).stdout(File::create(output)?);
        let (started, cpu_before) = (Instant::now(), children_cpu());
        let status = command.status()?;
        let (wall, cpu) = (started.elapsed().as_secs_f64(), children_cpu() - cpu_before);
        if !matches!(status.code(), Some(0 | 1)) {
            bail!("`{}` ended with {status}", self.command);
        }
        Ok(Timing { wall, cpu })
    }
}

/// Reads `NAME=COMMAND`.
impl FromStr for Contender {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, command) = text.split_once('=').ok_or("a peer is written NAME=COMMAND")?;
        Ok(Self { name: name.into(), command: command.into() })
    }
}

/// In seconds.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    pub wall: f64,
    /// User and system time, which a busy machine disturbs less. It is counted in hundredths of a
    /// second, and is not a number where there is no `/proc`.
    pub cpu: f64,
}

impl Timing {
    pub fn median(runs: impl Iterator<Item = Self> + Clone) -> Self {
        Self {
            wall: median(runs.clone().map(|run| run.wall)),
            cpu: median(runs.map(|run| run.cpu)),
        }
    }
}

/// What one contender did in a race.
pub struct Runs {
    /// One for each round.
    pub timings: Vec<Timing>,
    /// What it printed in the last round.
    pub output: String,
}

impl Runs {
    pub fn median(&self) -> Timing {
        Timing::median(self.timings.iter().copied())
    }

    /// How many times faster than `other`: the median of the rounds' ratios.
    pub fn speed_over(&self, other: &Self) -> Timing {
        let rounds = self.timings.iter().zip(&other.timings);
        Timing::median(rounds.map(|(a, b)| Timing { wall: b.wall / a.wall, cpu: b.cpu / a.cpu }))
    }
}

/// Runs every contender once a round, so that a change in the machine's load meets them all.
pub fn race(contenders: &[Contender], input: Option<&Path>, rounds: usize) -> Result<Vec<Runs>> {
    let output = tempfile::NamedTempFile::new()?;
    let start = |_| Runs { timings: Vec::new(), output: String::new() };
    let mut results: Vec<Runs> = contenders.iter().map(start).collect();
    for round in 1..=rounds {
        for (contender, runs) in contenders.iter().zip(&mut results) {
            runs.timings.push(contender.time(input, output.path())?);
            if round == rounds {
                runs.output = std::fs::read_to_string(output.path())?;
            }
        }
    }
    Ok(results)
}

pub fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    match values.len() {
        0 => f64::NAN,
        count => values[(count - 1) / 2].midpoint(values[count / 2]),
    }
}

/// The CPU seconds of every child that has ended.
fn children_cpu() -> f64 {
    const TICKS_A_SECOND: f64 = 100.0;
    let ticks = || -> Option<f64> {
        let stat = std::fs::read_to_string("/proc/self/stat").ok()?;
        // `cutime` and `cstime`, counting from the field after the program's name.
        let fields = stat.rsplit_once(')')?.1.split_whitespace().skip(13).take(2);
        fields.map(|field| field.parse::<f64>().ok()).sum()
    };
    ticks().map_or(f64::NAN, |ticks| ticks / TICKS_A_SECOND)
}
