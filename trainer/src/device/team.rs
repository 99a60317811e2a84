//! The devices of a run, and how the shares of a batch are spread over them.

use super::{Cpu, Usage, is_cpu};
use crate::models::{Gradients, Memory};
use crate::weights::{Tensors, to_array, to_device, to_host, to_tensor};
use anyhow::Result;
use burn::tensor::backend::AutodiffBackend;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::sync::{Mutex, OnceLock};

pub struct Team<B: AutodiffBackend> {
    /// The weights live on the first, which the calling thread drives.
    devices: Vec<B::Device>,
    /// A thread for each of the others. They last, since burn keeps memory for each thread.
    helpers: Option<ThreadPool>,
    usage: fn(&B::Device) -> Option<Usage>,
}

impl Team<Cpu> {
    pub fn cpu() -> Self {
        Self::new(vec![Default::default()], |_| None).expect("one device needs no thread")
    }
}

impl<B: AutodiffBackend> Team<B> {
    pub fn new(devices: Vec<B::Device>, usage: fn(&B::Device) -> Option<Usage>) -> Result<Self> {
        let helpers = ThreadPoolBuilder::new().num_threads(devices.len() - 1);
        let helpers = (devices.len() > 1).then(|| helpers.build()).transpose()?;
        Ok(Self { devices, helpers, usage })
    }

    pub fn size(&self) -> usize {
        self.devices.len()
    }

    pub fn home(&self) -> &B::Device {
        &self.devices[0]
    }

    /// Waits for the first device. The CPU does not say.
    pub fn usage(&self) -> Option<Usage> {
        (self.usage)(self.home())
    }

    /// Each device has an equal run of the shares.
    pub fn device_of(&self, share: usize, shares: usize) -> &B::Device {
        &self.devices[share * self.size() / shares]
    }

    /// The mean of the shares' gradients, on the first device.
    pub fn mean_gradients(
        &self,
        weights: &Tensors<B::InnerBackend>,
        memories: &mut [Memory<B>],
        of_share: impl Fn(usize, &Tensors<B::InnerBackend>, &mut Memory<B>) -> Gradients<B> + Sync,
    ) -> Gradients<B> {
        let (shares, each) = (memories.len(), memories.len() / self.size());
        // One share's activations are freed before the next begins.
        let in_turn = |device: usize, weights: &Tensors<_>, memories: &mut [Memory<B>]| {
            let numbered = (device * each..).zip(memories);
            sum(numbered.map(|(share, memory)| of_share(share, weights, memory)))
        };
        let total = match &self.helpers {
            None if is_cpu::<B>() => {
                let numbered = memories.par_iter_mut().enumerate();
                let all = numbered.map(|(share, memory)| of_share(share, weights, memory));
                sum(all.collect::<Vec<_>>().into_iter())
            }
            None => in_turn(0, weights, memories),
            // burn's own copy between devices needs NCCL on CUDA and is missing on wgpu, so
            // weights and gradients go through the host.
            Some(helpers) => {
                let (sent, (own, others)) = (to_host(weights), memories.split_at_mut(each));
                let others: Vec<_> =
                    others.chunks_mut(each).map(|it| (Mutex::new(it), OnceLock::new())).collect();
                let own = helpers.in_place_scope(|scope| {
                    scope.spawn_broadcast(|_, thread| {
                        let (device, (memories, result)) =
                            (thread.index() + 1, &others[thread.index()]);
                        let mut memories = memories.lock().expect("no other thread takes it");
                        let weights = to_device(&sent, &self.devices[device]);
                        let found = in_turn(device, &weights, &mut memories);
                        _ = result.set((to_array(&found.loss), to_host(&found.by_name)));
                    });
                    in_turn(0, weights, own)
                });
                let results = others.iter().filter_map(|(_, result)| result.get());
                sum([own].into_iter().chain(results.map(|(loss, by_name)| Gradients {
                    loss: to_tensor(loss, self.home()),
                    by_name: to_device(by_name, self.home()),
                })))
            }
        };
        if shares == 1 {
            return total;
        }
        let by_name = total.by_name.into_iter().map(|(name, sum)| (name, sum / shares as f32));
        Gradients { loss: total.loss / shares as f32, by_name: by_name.collect() }
    }
}

/// Every share has gradients of the same names.
fn sum<B: AutodiffBackend>(shares: impl Iterator<Item = Gradients<B>>) -> Gradients<B> {
    let add = |total: Gradients<B>, share: Gradients<B>| {
        let pairs = total.by_name.into_iter().zip(share.by_name.into_values());
        let by_name = pairs.map(|((name, total), share)| (name, total + share)).collect();
        Gradients { loss: total.loss + share.loss, by_name }
    };
    shares.reduce(add).expect("each device has a share")
}
