//! A run between two checkpoints, while all that it changes is on its devices.

use crate::average::Average;
use crate::checkpoint::Checkpoint;
use crate::models::{Gradients, Memory, Share};
use crate::optimiser::Optimiser;
use crate::settings::Settings;
use crate::training::Training;
use crate::weights::{Arrays, Tensors, to_device, to_host};
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use shared::random::Rng;

pub struct Progress<'a, B: AutodiffBackend> {
    training: Training<'a, B>,
    settings: &'a Settings,
    optimiser: Optimiser<'a, B::InnerBackend>,
    weights: Tensors<B::InnerBackend>,
    moments: Tensors<B::InnerBackend>,
    average: Option<Average<B::InnerBackend>>,
    memories: Vec<Memory<B>>,
}

/// What a checkpoint takes from it.
pub struct Reached {
    pub weights: Arrays,
    pub moments: Arrays,
    pub memories: Vec<Arrays>,
}

impl<'a, B: AutodiffBackend> Progress<'a, B> {
    pub fn new(training: Training<'a, B>, at: &'a Checkpoint) -> Self {
        let (settings, team) = (&at.header.settings, training.team);
        let (mut weights, mut moments) =
            (to_device(&at.weights, team.home()), to_device(&at.moments, team.home()));
        let average = (settings.average > 0.0)
            .then(|| Average::resume(settings.average, &mut weights, &mut moments));
        let memories = at.memories.iter().enumerate().map(|(share, kept)| Memory {
            kept: to_device(kept, team.device_of(share, settings.shares)),
            derived: Tensors::new(),
        });
        let optimiser = Optimiser::new(settings, training.model.parameters());
        let memories = memories.collect();
        Self { training, settings, optimiser, weights, moments, average, memories }
    }

    pub fn gradients(&mut self, update: usize) -> Gradients<B> {
        let (Training { model, data, team }, settings) = (&self.training, self.settings);
        team.mean_gradients(&self.weights, &mut self.memories, |index, weights, memory| {
            let device = team.device_of(index, settings.shares);
            let rng = Rng::stream(settings.seed, (update * settings.shares + index) as u64);
            let size = settings.batch / settings.shares;
            model.gradients(weights, &mut Share { data, update, size, rng, device, memory })
        })
    }

    /// Gives the loss, unread. With one device, nothing here waits for it.
    pub fn update(&mut self, update: usize) -> Tensor<B::InnerBackend, 1> {
        let Gradients { loss, by_name } = self.gradients(update);
        self.optimiser.step(update, &mut self.weights, &mut self.moments, by_name);
        self.average.iter_mut().for_each(|average| average.add(update, &self.weights));
        loss
    }

    pub fn finish(mut self) -> Reached {
        if let Some(average) = self.average {
            average.put_away(&mut self.weights, &mut self.moments);
        }
        let memories = self.memories.iter().map(|memory| to_host(&memory.kept)).collect();
        Reached { weights: to_host(&self.weights), moments: to_host(&self.moments), memories }
    }
}
