//! The one training loop, for every model and device.

use crate::checkpoint::{Checkpoint, Metrics};
use crate::data::Data;
use crate::device::Team;
use crate::models::Model;
use crate::progress::{Progress, Reached};
use crate::settings::Settings;
use crate::weights::to_array;
use anyhow::{Result, anyhow};
use burn::prelude::Tensor;
use burn::tensor::backend::AutodiffBackend;
use indicatif::{ProgressBar, ProgressStyle};
use std::time::Instant;

/// Reading the loss waits for the device, so it is read only this often.
const UPDATES_BETWEEN_READINGS: usize = 20;

/// The update by which the loss or a weight was not a number.
struct Diverged(usize);

pub struct Training<'a, B: AutodiffBackend> {
    pub model: &'a dyn Model<B>,
    pub data: &'a Data,
    pub team: &'a Team<B>,
}

impl<B: AutodiffBackend> Training<'_, B> {
    /// Trains on from a checkpoint, and hands each later one to `keep`.
    pub fn run(
        &self,
        at: &mut Checkpoint,
        mut keep: impl FnMut(&Checkpoint) -> Result<()>,
    ) -> Result<()> {
        let bar = progress_bar(at.header.update, at.header.settings.updates);
        while at.header.update < at.header.settings.updates {
            let started = Instant::now();
            let loss = self.run_to_checkpoint(at, &bar).inspect_err(|_| bar.abandon())?;
            at.header.seconds += started.elapsed().as_secs_f64();
            let mut metrics = Metrics::from([("loss".into(), loss)]);
            for set in &self.data.validation {
                let figures = self.model.evaluate(&at.header.settings.model, &at.weights, set)?;
                metrics.extend(
                    figures.into_iter().map(|(name, x)| (format!("{}: {name}", set.name), x)),
                );
            }
            metrics.extend(self.model.validate(&at.weights)?);
            metrics.insert("update".into(), at.header.update as f64);
            at.header.history.push(metrics);
            bar.suspend(|| keep(at))?;
        }
        bar.finish_and_clear();
        Ok(())
    }

    /// Gives the mean loss on the way.
    fn run_to_checkpoint(&self, at: &mut Checkpoint, bar: &ProgressBar) -> Result<f64> {
        let (kept, Settings { checkpoint_every, updates, .. }) =
            (at.header.update, &at.header.settings);
        let end = (kept + 1).next_multiple_of(*checkpoint_every).min(*updates);
        let (mut total_loss, mut done) = (0.0, 0);
        while at.header.update < end {
            let between = self.model.updates_between_reviews().unwrap_or(end);
            let stop = (at.header.update + 1).next_multiple_of(between).min(end);
            done += stop - at.header.update;
            total_loss += self.run_until(stop, at, bar).map_err(|Diverged(update)| {
                anyhow!(
                    "the loss stopped being a number by update {update}; the checkpoint of update \
                     {kept} is kept. Try a lower adam_rate or muon_rate"
                )
            })?;
            self.model.review(self.data, at)?;
            bar.set_position(at.header.update as u64);
        }
        Ok(total_loss / done as f64)
    }

    /// Gives the sum of the losses.
    fn run_until(
        &self,
        end: usize,
        at: &mut Checkpoint,
        bar: &ProgressBar,
    ) -> Result<f64, Diverged> {
        let mut progress = Progress::new(Training { ..*self }, at);
        let (mut total_loss, mut unread) = (0.0, Vec::new());
        for update in at.header.update..end {
            unread.push(progress.update(update));
            if unread.len() == UPDATES_BETWEEN_READINGS || update + 1 == end {
                let losses = to_array(&Tensor::cat(std::mem::take(&mut unread), 0)).data;
                let sum: f64 = losses.iter().copied().map(f64::from).sum();
                if !sum.is_finite() {
                    return Err(Diverged(update + 1));
                }
                total_loss += sum;
                bar.set_message(format!("loss {:.4}", sum / losses.len() as f64));
            }
            bar.inc(1);
        }
        let Reached { weights, moments, memories } = progress.finish();
        if !weights.values().flat_map(|array| &array.data).all(|x| x.is_finite()) {
            return Err(Diverged(end));
        }
        (at.weights, at.moments, at.memories, at.header.update) = (weights, moments, memories, end);
        Ok(total_loss)
    }
}

fn progress_bar(done: usize, updates: usize) -> ProgressBar {
    let template = "{wide_bar} {pos}/{len} updates, {msg}, {eta} left";
    let style = ProgressStyle::with_template(template).expect("the template is well formed");
    let bar = ProgressBar::new(updates as u64).with_style(style).with_position(done as u64);
    bar.reset_eta();
    bar
}
