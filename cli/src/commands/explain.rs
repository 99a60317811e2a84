//! `lucidoku explain`.

mod rounds;
mod telling;

use super::hint::FaultRecord;
use crate::draw;
use crate::frame::{Input, Report};
use crate::learned::{Guide, LearnedArgs, Runner};
use anyhow::{Result, ensure};
use serde::Serialize;
use shared::engines::reasoner;
use shared::explain::{Fault, LedStep, Path, Repertoire, ShortPath, led, outline};
use shared::formats::Entry;
use shared::puzzle::Position;
use shared::techniques::{Family, Technique};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku explain puzzle.sdk
  lucidoku explain --path short puzzle.sdk
  lucidoku explain --engine reasoner puzzle.sdk
  lucidoku explain --engine network --grids none puzzle.sdk
  lucidoku explain --rules six --json puzzles.txt")]
pub struct Args {
    /// The techniques to use
    #[arg(long, value_enum, default_value = "all")]
    rules: RuleSet,

    /// Which way to take to the solution
    #[arg(long, value_enum, default_value = "simplest")]
    path: Way,

    /// The network to follow [default: none; the simplest step comes first]
    #[arg(long, value_name = "NAME", value_enum)]
    engine: Option<Leader>,

    #[command(flatten)]
    learned: LearnedArgs,

    /// Which steps get a drawing of the grid
    #[arg(long, value_enum, default_value = "hard")]
    grids: Grids,

    #[command(flatten)]
    input: Input,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Way {
    /// Always the simplest step on offer
    Simplest,
    /// The fewest and plainest hard steps that a search finds
    Short,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Leader {
    /// Its own rounds, each by the rule that it names
    Reasoner,
    /// The cells in the order that the flagship settles them
    Network,
}

enum Loaded {
    Reasoner(Runner),
    Network(Guide),
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum RuleSet {
    /// Every technique, which finishes any proper puzzle
    All,
    /// Hidden and naked single, pointing, claiming, naked and hidden pair
    Six,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Grids {
    /// Every step
    All,
    /// Every step but the singles
    Hard,
    /// No step
    None,
}

impl Grids {
    fn draws(self, technique: Technique) -> bool {
        self == Self::All || (self == Self::Hard && technique.family() != Family::Singles)
    }
}

#[derive(Serialize)]
struct Record<'a> {
    status: &'static str,
    #[serde(flatten)]
    explanation: &'a Explanation,
    #[serde(flatten)]
    fault: Option<FaultRecord<'a>>,
}

#[derive(Default, Serialize)]
struct Explanation {
    #[serde(skip_serializing_if = "Option::is_none")]
    network: Option<NetworkRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rounds: Option<Vec<rounds::Told>>,
    /// The steps in one sentence.
    #[serde(skip_serializing_if = "String::is_empty")]
    outline: String,
    #[serde(serialize_with = "crate::worded::led_steps")]
    steps: Vec<LedStep>,
}

/// How the network did on its own.
#[derive(Serialize)]
struct NetworkRecord {
    solved: bool,
    steps: usize,
    message: String,
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    let rules = match args.rules {
        RuleSet::All => Repertoire::All,
        RuleSet::Six => Repertoire::Six,
    };
    ensure!(
        args.path == Way::Simplest || args.engine.is_none(),
        "--path short and --engine each choose the order of the steps: give only one of them"
    );
    let guide = match args.engine {
        Some(Leader::Reasoner) => Some(Loaded::Reasoner(args.learned.runner(&reasoner::ENGINE)?)),
        Some(Leader::Network) => Some(Loaded::Network(args.learned.guide()?)),
        None => args.learned.ensure_unused().map(|()| None)?,
    };
    args.input.for_each(|entry, report| {
        let puzzle = entry.puzzle();
        match explain(&entry.position(), rules, args.path, guide.as_ref())? {
            Err(fault) if report.wants_json() => {
                report.fail();
                let (status, fault) = (fault.status(), Some(FaultRecord::new(&fault)));
                report.record(
                    puzzle,
                    &Record { status, explanation: &Explanation::default(), fault },
                )?;
            }
            Err(fault) => FaultRecord::new(&fault).show(entry, report),
            Ok(mut explanation) => {
                let mut end = entry.position();
                explanation.steps.iter().for_each(|led| led.step.apply(&mut end));
                let used: Vec<_> = explanation.steps.iter().map(|led| led.step.technique).collect();
                explanation.outline = words::english().paragraph(&outline(&used, end.is_full()));
                if !end.is_full() {
                    report.fail_because(entry, "these rules do not finish the puzzle");
                }
                let status = if end.is_full() { "solved" } else { "stuck" };
                match report.wants_json() {
                    true => report.record(
                        puzzle,
                        &Record { status, explanation: &explanation, fault: None },
                    )?,
                    false => show(report, entry, &explanation, args.grids),
                }
            }
        }
        Ok(())
    })
}

/// The outer error is a model that fails; the inner is this puzzle's own.
fn explain(
    start: &Position,
    rules: Repertoire,
    way: Way,
    leader: Option<&Loaded>,
) -> Result<Result<Explanation, Fault>> {
    if way == Way::Short {
        return Ok(ShortPath::new(start, rules).map(|path| Explanation {
            steps: path.map(|step| LedStep { step, network: None }).collect(),
            ..Explanation::default()
        }));
    }
    let plain = match Path::new(start, rules) {
        Ok(path) => path.map(|step| LedStep { step, network: None }),
        Err(fault) => return Ok(Err(fault)),
    };
    let Some(leader) = leader.filter(|_| !start.is_full()) else {
        return Ok(Ok(Explanation { steps: plain.collect(), ..Explanation::default() }));
    };
    let runner = match leader {
        Loaded::Reasoner(runner) => runner,
        Loaded::Network(guide) => &guide.network,
    };
    if let Err(error) = runner.takes(&start.as_puzzle()) {
        let message = format!("The simplest steps come first, because {error}.");
        let network = Some(NetworkRecord { solved: false, steps: 0, message });
        return Ok(Ok(Explanation { network, steps: plain.collect(), ..Explanation::default() }));
    }
    let guide = match leader {
        Loaded::Reasoner(runner) => return rounds::explain(runner, start, rules).map(Ok),
        Loaded::Network(guide) => guide,
    };
    let (run, readings) = guide.lead(&start.as_puzzle())?;
    let solved = start.as_puzzle().is_solved_by(&run.grid);
    let message = format!(
        "The network {} it in {}. The cells follow its order. A proof shows why a digit is right, \
         not what the network thought.",
        if solved { "solved" } else { "did not solve" },
        steps_in_words(run.steps),
    );
    let network = Some(NetworkRecord { solved, steps: run.steps, message });
    Ok(led(start, &run, &readings, rules).map(|steps| Explanation {
        network,
        steps: steps.collect(),
        ..Explanation::default()
    }))
}

fn steps_in_words(count: usize) -> String {
    format!("{count} step{}", if count == 1 { "" } else { "s" })
}

fn show(report: &mut Report, entry: &Entry, explanation: &Explanation, grids: Grids) {
    writeln!(report, "Puzzle {}", entry.givens());
    entry.puzzle().as_variant().iter().for_each(|it| {
        draw::paragraph(report, "", &words::english().paragraph(&it.rules().sentences()))
    });
    if let Some(network) = &explanation.network {
        draw::paragraph(report, "", &network.message);
    }
    if let Some(rounds) = &explanation.rounds {
        return rounds::show(report, entry, rounds, grids);
    }
    telling::show(report, &entry.position(), &explanation.outline, &explanation.steps, grids);
}
