//! Choosing a back end, and making sure that it works before anything is done with it.

use anyhow::Result;
use burn::backend::{Autodiff, Flex};
use burn::tensor::backend::AutodiffBackend;

pub type Cpu = Autodiff<Flex>;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Device {
    Cpu,
    /// NVIDIA GPUs; needs a trainer built with `--features cuda`
    Cuda,
    /// A GPU through Vulkan, Metal or DirectX; needs `--features wgpu`
    Wgpu,
}

/// Work that is written once for all back ends.
pub trait Job {
    fn run<B: AutodiffBackend>(self, devices: &[B::Device]) -> Result<()>;
}

impl Device {
    pub fn run(self, gpus: usize, job: impl Job) -> Result<()> {
        match self {
            Self::Cpu => {
                anyhow::ensure!(gpus == 1, "--gpus needs --device cuda or --device wgpu");
                job.run::<Cpu>(&[Default::default()])
            }
            #[cfg(feature = "cuda")]
            Self::Cuda => {
                use burn::backend::cuda::{Cuda, CudaDevice};
                let devices: Vec<_> = (0..gpus).map(CudaDevice::new).collect();
                probe::<Cuda>(&devices, "CUDA", "the NVIDIA driver and the CUDA toolkit")?;
                job.run::<Autodiff<Cuda>>(&devices)
            }
            #[cfg(feature = "wgpu")]
            Self::Wgpu => {
                use burn::backend::wgpu::{Wgpu, WgpuDevice};
                let devices: Vec<_> = match gpus {
                    1 => vec![WgpuDevice::DefaultDevice],
                    _ => (0..gpus).map(WgpuDevice::DiscreteGpu).collect(),
                };
                probe::<Wgpu>(&devices, "wgpu", "a Vulkan, Metal or DirectX driver")?;
                job.run::<Autodiff<Wgpu>>(&devices)
            }
            #[cfg(not(feature = "cuda"))]
            Self::Cuda => {
                anyhow::bail!("this trainer has no CUDA: build it with `--features cuda`")
            }
            #[cfg(not(feature = "wgpu"))]
            Self::Wgpu => {
                anyhow::bail!("this trainer has no wgpu: build it with `--features wgpu`")
            }
        }
    }
}

/// With no driver, burn panics in a thread of its own at first use, and the caller may wait for ever.
#[cfg(any(feature = "cuda", feature = "wgpu"))]
fn probe<B: burn::prelude::Backend>(devices: &[B::Device], kind: &str, needs: &str) -> Result<()> {
    use std::{panic, sync::mpsc, thread, time::Duration};
    const PATIENCE: Duration = Duration::from_secs(60);
    for (index, device) in devices.iter().cloned().enumerate() {
        let (worked, outcome) = mpsc::channel();
        let failed = worked.clone();
        let usual_hook = panic::take_hook();
        panic::set_hook(Box::new(move |_| _ = failed.send(false)));
        thread::spawn(move || {
            let sum = burn::prelude::Tensor::<B, 1>::ones([2], &device).sum();
            worked.send(crate::weights::to_array(&sum).data == [2.0])
        });
        // On failure the hook stays: more of burn's threads may be about to panic.
        anyhow::ensure!(
            outcome.recv_timeout(PATIENCE) == Ok(true),
            "{kind} device {index} cannot be used. It needs {needs}; or train with --device cpu"
        );
        panic::set_hook(usual_hook);
    }
    Ok(())
}
