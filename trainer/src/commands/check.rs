//! `trainer check`.

use crate::device::{Choice, Cpu, Device, Job, Team};
use crate::memory::{self, in_words};
use crate::models;
use crate::settings::{Preset, parse_assignment};
use crate::trial::{Sample, Trial, each_layout, gradient_gap, settings_for};
use crate::weights::{to_array, waits};
use anyhow::{Context, Result, ensure};
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use std::io::Write;
use std::time::Instant;
use toml::Table;

/// On CUDA, products may be taken in TF32, which keeps ten bits of each factor.
const MOST_GAP: f32 = 0.05;
/// Kernels are compiled and tuned when they first run, and the first update differs from the rest.
const UPDATES_UNTIMED: usize = 2;

#[derive(clap::Args)]
pub struct Args {
    /// The models to try [default: every one]
    models: Vec<String>,

    /// [default: gpu on a GPU, and cpu on the CPU]
    #[arg(long, value_enum)]
    preset: Option<Preset>,

    /// Change one setting, such as shares=32
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_assignment)]
    set: Vec<Table>,

    /// How many updates of each model to time
    #[arg(long, value_name = "N", default_value = "3", value_parser = clap::value_parser!(u16).range(1..))]
    updates: u16,

    #[command(flatten)]
    choice: Choice,
}

pub fn run(mut args: Args) -> Result<()> {
    args.models.iter().try_for_each(|name| models::named::<Cpu>(name).map(drop))?;
    if args.models.is_empty() {
        args.models = models::table::<Cpu>().iter().map(|entry| entry.name.into()).collect();
    }
    args.choice.run(args)
}

struct Findings {
    gap: f32,
    losses: Vec<f32>,
    /// Examples in a second, on the device and on one core.
    speeds: [f64; 2],
    waits: usize,
    expected: u64,
    held_and_reserved: Option<[u64; 2]>,
}

impl Job for Args {
    fn run<B: AutodiffBackend>(self, team: &Team<B>) -> Result<()> {
        let headings = [
            "gap to CPU",
            "first loss",
            "last loss",
            "examples/s",
            "one core",
            "waits",
            "expected",
            "held",
            "reserved",
        ];
        print_row("model", headings.into_iter().map(String::from))?;
        let mut wrong = Vec::new();
        for name in &self.models {
            let found =
                self.try_model(name, team).with_context(|| format!("cannot try `{name}`"))?;
            let ends = [found.losses[0], found.losses[found.losses.len() - 1]];
            let memory =
                found.held_and_reserved.map_or(["-", "-"].map(Into::into), |it| it.map(in_words));
            let figures = [format!("{:.0e}", found.gap)]
                .into_iter()
                .chain(ends.map(|loss| format!("{loss:.4}")))
                .chain(found.speeds.map(|speed| format!("{speed:.1}")))
                .chain([found.waits.to_string(), in_words(found.expected)]);
            print_row(name, figures.chain(memory))?;
            if found.gap > MOST_GAP || found.losses.iter().any(|loss| !loss.is_finite()) {
                wrong.push(name.as_str());
            }
        }
        let wrong = wrong.join(", ");
        ensure!(
            wrong.is_empty(),
            "do not train these on this device, where they go wrong: {wrong}{}",
            what_to_turn_off(self.choice.device)
        );
        Ok(writeln!(std::io::stdout(), "Every model that was tried agrees with the CPU.")?)
    }
}

impl Args {
    fn try_model<B: AutodiffBackend>(&self, name: &str, team: &Team<B>) -> Result<Findings> {
        let usual = if self.choice.device == Device::Cpu { Preset::Cpu } else { Preset::Gpu };
        let preset = self.preset.unwrap_or(usual);
        // Each layout is tried alone, further down.
        let mut changes = [&self.set[..], &["layouts = []\nmix = []".parse()?]].concat();
        let shares = settings_for(name, preset, &changes)?.shares.next_multiple_of(team.size());
        changes.push(parse_assignment(&format!("shares={shares}"))?);
        let on_cpu = Trial::<Cpu>::new(name, preset, &changes)?;
        let trial = Trial::<B>::new(name, preset, &changes)?;
        let (settings, timed) = (trial.settings(), usize::from(self.updates));

        let (expected, found) = (on_cpu.one_share(&Team::cpu()), trial.one_share(team));
        let one_core = (settings.batch / shares) as f64 / expected[1].time.as_secs_f64();
        let (mut gap, held) = (widest_gap(&found, &expected), found[1].held);
        for layout in each_layout(name, preset, &self.set)? {
            let changes = [&changes[..], &[layout]].concat();
            let expected = Trial::<Cpu>::new(name, preset, &changes)?.one_share(&Team::cpu());
            let found = Trial::<B>::new(name, preset, &changes)?.one_share(team);
            gap = gap.max(widest_gap(&found, &expected));
        }

        let mut progress = trial.start(team);
        let mut losses_of = |updates: std::ops::Range<usize>| {
            let before = waits();
            let losses = Tensor::cat(updates.map(|update| progress.update(update)).collect(), 0);
            let waited = waits() - before;
            (to_array(&losses).data, waited)
        };
        let (mut losses, _) = losses_of(0..UPDATES_UNTIMED);
        let started = Instant::now();
        let (later, waited) = losses_of(UPDATES_UNTIMED..UPDATES_UNTIMED + timed);
        let speed = (timed * settings.batch) as f64 / started.elapsed().as_secs_f64();
        losses.extend(later);
        let usage = held.zip(team.usage());
        drop(progress);
        B::memory_cleanup(team.home());
        Ok(Findings {
            gap,
            losses,
            speeds: [speed, one_core],
            waits: waited.div_ceil(timed),
            expected: memory::expected(&*trial.model, settings),
            held_and_reserved: usage.map(|(held, last)| [held.in_use, last.reserved]),
        })
    }
}

fn widest_gap(found: &[Sample], expected: &[Sample]) -> f32 {
    let pairs = found.iter().zip(expected);
    pairs.map(|(ours, theirs)| gradient_gap(&ours.gradients, &theirs.gradients)).fold(0.0, f32::max)
}

fn what_to_turn_off(device: Device) -> String {
    let feature = match device {
        Device::Cpu => return String::new(),
        Device::Cuda => "cuda",
        Device::Wgpu => "wgpu",
    };
    let extras = [("fusion", cfg!(feature = "fusion")), ("autotune", cfg!(feature = "autotune"))];
    let extras =
        Vec::from_iter(extras.into_iter().filter_map(|(name, is_on)| is_on.then_some(name)));
    if extras.is_empty() {
        return String::new();
    }
    format!(
        "\nThe fault may be in burn's {}. Build with `--no-default-features --features {feature}` \
         to leave out both `fusion` and `autotune`, and add either to that list to bring it back.",
        extras.join(" or ")
    )
}

fn print_row(name: &str, cells: impl Iterator<Item = String>) -> Result<()> {
    let cells: String = cells.map(|cell| format!(" {cell:>10}")).collect();
    Ok(writeln!(std::io::stdout(), "{name:<11}{cells}")?)
}
