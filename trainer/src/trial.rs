//! A model that is ready for a few updates, on a few puzzles of its own making.

use crate::checkpoint::Checkpoint;
use crate::data::Data;
use crate::device::{Cpu, Team, Usage};
use crate::models::{self, Built, Memory, Share, differentiate};
use crate::progress::Progress;
use crate::settings::{Preset, Settings};
use crate::training::Training;
use crate::weights::{self, Arrays, to_device, to_host};
use anyhow::Result;
use burn::tensor::backend::AutodiffBackend;
use shared::random::Rng;
use std::time::{Duration, Instant};
use toml::Table;

/// Making a preset's puzzles can take many minutes, and an update takes as long on any.
const FEW_PUZZLES: &str = "generate = ['minimal']\nlayouts = []\nmix = []\ngenerated_puzzles = 64\nvalidation_puzzles = 1";

pub fn settings_for(name: &str, preset: Preset, changes: &[Table]) -> Result<Settings> {
    let layers =
        models::named::<Cpu>(name)?.preset(preset).into_iter().chain([FEW_PUZZLES.parse()?]);
    Settings::from_layers(layers.chain(changes.iter().cloned()))
}

pub struct Trial<B: AutodiffBackend> {
    pub model: Built<B>,
    data: Data,
    start: Checkpoint,
}

impl<B: AutodiffBackend> Trial<B> {
    pub fn new(name: &str, preset: Preset, changes: &[Table]) -> Result<Self> {
        let (entry, settings) = (models::named::<B>(name)?, settings_for(name, preset, changes)?);
        let mut model = (entry.build)(&settings)?;
        let data = entry.prepare(&mut *model, &settings)?;
        let weights = weights::initial(&model.parameters(), settings.seed);
        Ok(Self { model, data, start: Checkpoint::new(settings, String::new(), weights) })
    }

    pub fn settings(&self) -> &Settings {
        &self.start.header.settings
    }

    pub fn start<'a>(&'a self, team: &'a Team<B>) -> Progress<'a, B> {
        Progress::new(Training { model: &*self.model, data: &self.data, team }, &self.start)
    }

    /// One share's gradients at the last update, and then again with what that left in its memory.
    /// The weights stay as they are, since the optimisers make much of small differences.
    pub fn one_share(&self, team: &Team<B>) -> [Sample; 2] {
        let (settings, device, mut memory) = (self.settings(), team.home(), Memory::default());
        // A staged model's first update has no blanks, and its last the most.
        let (update, size) = (settings.updates, settings.batch / settings.shares);
        let weights = to_device(&self.start.weights, device);
        [0, 1].map(|turn| {
            let (rng, memory) = (Rng::stream(settings.seed, turn), &mut memory);
            let share = &mut Share { data: &self.data, update, size, rng, device, memory };
            let (started, mut held) = (Instant::now(), None);
            let gradients = match team.usage() {
                None => self.model.gradients(&weights, share),
                Some(_) => differentiate(&weights, |weights| {
                    let loss = self.model.loss(weights, share);
                    held = team.usage();
                    loss
                }),
            };
            Sample { gradients: to_host(&gradients.by_name), held, time: started.elapsed() }
        })
    }
}

pub struct Sample {
    pub gradients: Arrays,
    /// The memory in use when the forward pass has ended, which is when the most is held.
    pub held: Option<Usage>,
    pub time: Duration,
}

/// For each of a preset's `layouts`, the settings that train on it alone.
pub fn each_layout(name: &str, preset: Preset, changes: &[Table]) -> Result<Vec<Table>> {
    let layers = models::named::<Cpu>(name)?.preset(preset).into_iter().chain(changes.to_vec());
    let alone = |layout: &String| {
        let mut settings: Table = "generate = []\nmix = []\ngenerated_puzzles = 16".parse()?;
        settings.insert("layouts".into(), vec![layout.as_str()].into());
        Ok(settings)
    };
    Settings::from_layers(layers)?.layouts.iter().map(alone).collect()
}

/// The most that any one weight's gradient differs, as a share of its own length. One that is all
/// but zero is measured against the longest. It is infinite if anything is not a number.
pub fn gradient_gap(found: &Arrays, expected: &Arrays) -> f32 {
    fn length(numbers: impl Iterator<Item = f32>) -> f32 {
        numbers.map(|x| f64::from(x).powi(2)).sum::<f64>().sqrt() as f32
    }
    let lengths: Vec<f32> = expected.values().map(|it| length(it.data.iter().copied())).collect();
    let least = 1e-3 * lengths.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
    let pairs = found.values().zip(expected.values()).zip(lengths);
    let gaps = pairs.map(|((found, expected), whole)| {
        length(found.data.iter().zip(&expected.data).map(|(a, b)| a - b)) / whole.max(least)
    });
    let start = if found.keys().eq(expected.keys()) { 0.0 } else { f32::INFINITY };
    gaps.map(|gap| if gap.is_nan() { f32::INFINITY } else { gap }).fold(start, f32::max)
}
