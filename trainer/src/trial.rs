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

    /// One share's gradients at an update, and the memory in use when its forward pass has ended,
    /// which is when the most is held.
    pub fn one_share(&self, team: &Team<B>, update: usize) -> (Arrays, Option<Usage>) {
        let (settings, device, memory) = (self.settings(), team.home(), &mut Memory::default());
        let (size, rng) = (settings.batch / settings.shares, Rng::new(settings.seed));
        let share = &mut Share { data: &self.data, update, size, rng, device, memory };
        let (weights, mut usage) = (to_device(&self.start.weights, device), None);
        let gradients = match team.usage() {
            None => self.model.gradients(&weights, share),
            Some(_) => differentiate(&weights, |weights| {
                let loss = self.model.loss(weights, share);
                usage = team.usage();
                loss
            }),
        };
        (to_host(&gradients.by_name), usage)
    }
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
