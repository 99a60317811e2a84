//! Turns gradients into new weights: Muon for hidden matrices if the run asks, Adam for the rest.

use crate::settings::Settings;
use crate::weights::{Parameter, Tensors};
use burn::optim::decay::WeightDecayConfig;
use burn::optim::momentum::MomentumConfig;
use burn::optim::{
    AdamW, AdamWConfig, AdamWState, AdaptiveMomentumState, Muon, MuonConfig, SimpleOptimizer,
};
use burn::prelude::{Backend, Tensor};

/// Nesterov's momentum is taken here, because burn's Muon does not let its own be saved by name.
const MUON_MOMENTUM: f32 = 0.95;

pub struct Optimiser<'a, B: Backend> {
    settings: &'a Settings,
    parameters: Vec<Parameter>,
    muon: Muon<B>,
    adam: AdamW,
}

impl<'a, B: Backend> Optimiser<'a, B> {
    pub fn new(settings: &'a Settings, parameters: Vec<Parameter>) -> Self {
        let decay = WeightDecayConfig::new(settings.weight_decay as f32);
        let no_momentum = MomentumConfig::new().with_momentum(0.0).with_dampening(0.0);
        let muon =
            MuonConfig::new().with_momentum(no_momentum).with_weight_decay(Some(decay)).build();
        let adam = AdamWConfig::new().with_beta_2(settings.adam_beta2 as f32);
        let adam = adam.with_epsilon(1e-8).with_weight_decay(0.0).build();
        Self { settings, parameters, muon, adam }
    }

    /// The moments are named tensors, so that a checkpoint does not depend on burn's records.
    pub fn step(
        &self,
        update: usize,
        weights: &mut Tensors<B>,
        moments: &mut Tensors<B>,
        gradients: Tensors<B>,
    ) {
        let factor = self.settings.rate_factor(update);
        let mut gradients = self.clipped(gradients);
        for Parameter { name, is_hidden_matrix, .. } in &self.parameters {
            let Some(gradient) = gradients.remove(name) else { continue };
            let weight = weights.remove(name).expect("every parameter has its weights");
            let (first, second) = (format!("first.{name}"), format!("second.{name}"));
            let updated = if *is_hidden_matrix && self.settings.muon_rate > 0.0 {
                let carried = moments.remove(&first).unwrap_or_else(|| gradient.zeros_like());
                let velocity = carried * MUON_MOMENTUM + gradient.clone();
                let ahead = velocity.clone() * MUON_MOMENTUM + gradient;
                moments.insert(first, velocity);
                self.muon.step(factor * self.settings.muon_rate, weight, ahead, None).0
            } else {
                let pair = moments.remove(&first).zip(moments.remove(&second));
                let state =
                    pair.map(|(a, b)| AdamWState::new(AdaptiveMomentumState::new(update, a, b)));
                let (updated, state) =
                    self.adam.step(factor * self.settings.adam_rate, weight, gradient, state);
                if let Some(AdamWState { momentum }) = state {
                    moments.extend([(first, momentum.moment_1), (second, momentum.moment_2)]);
                }
                updated
            };
            weights.insert(name.clone(), updated);
        }
    }

    /// Scales all gradients together, so that their norm is at most `clip`.
    fn clipped(&self, gradients: Tensors<B>) -> Tensors<B> {
        let squares = gradients.values().map(|gradient| gradient.clone().square().sum());
        let total = squares.reduce(Tensor::add).filter(|_| self.settings.clip > 0.0);
        let Some(total) = total else { return gradients };
        let divisor = (total.sqrt() / self.settings.clip).clamp_min(1.0).unsqueeze::<2>();
        gradients.into_iter().map(|(name, gradient)| (name, gradient / divisor.clone())).collect()
    }
}
