//! The GPU back ends, each of which is tried before it is given any work.

use super::failure::{advice, watch};
use super::{Job, Team, Usage};
use crate::weights::to_array;
use anyhow::{Result, anyhow, ensure};
use burn::backend::Autodiff;
use burn::cubecl::Runtime;
use burn::cubecl::config::{CubeClRuntimeConfig, RuntimeConfig};
use burn::prelude::{Backend, Tensor};
use std::time::Duration;

/// With a broken driver, the first use may never return.
const PATIENCE: Duration = Duration::from_secs(60);

#[cfg(feature = "cuda")]
pub fn on_cuda(count: usize, job: impl Job) -> Result<()> {
    use burn::backend::cuda::{Cuda, CudaDevice};
    let devices = (0..count).map(CudaDevice::new).collect();
    let needs = "the NVIDIA driver, and the CUDA toolkit's NVRTC and headers, found by CUDA_PATH";
    run::<Cuda, burn::cubecl::cuda::CudaRuntime>(devices, "CUDA", needs, job)
}

#[cfg(feature = "wgpu")]
pub fn on_wgpu(count: usize, job: impl Job) -> Result<()> {
    use burn::backend::wgpu::{Wgpu, WgpuDevice, WgpuRuntime};
    let (devices, needs) = match count {
        1 => (vec![WgpuDevice::DefaultDevice], "a Vulkan, Metal or DirectX driver"),
        _ => {
            ((0..count).map(WgpuDevice::DiscreteGpu).collect(), "a discrete GPU for each of --gpus")
        }
    };
    run::<Wgpu, WgpuRuntime>(devices, "wgpu", needs, job)
}

fn run<B: Backend, R: Runtime<Device = B::Device>>(
    devices: Vec<B::Device>,
    kind: &str,
    needs: &str,
    job: impl Job,
) -> Result<()> {
    keep_compiled_kernels();
    for (index, device) in devices.iter().cloned().enumerate() {
        let probe = move || {
            let sum = to_array(&Tensor::<B, 1>::ones([2], &device).sum());
            ensure!(sum.data == [2.0], "it gets a sum wrong");
            Ok(())
        };
        watch(PATIENCE, probe).map_err(|cause| anyhow!(cause)).flatten().map_err(|cause| {
            anyhow!(
                "{kind} device {index} cannot be used. It needs {needs}; or train with --device \
                 cpu.\nThe cause: {cause}"
            )
        })?;
    }
    let usage = |device: &B::Device| {
        B::sync(device).ok()?;
        let usage = R::client(device).memory_usage().ok()?;
        Some(Usage { in_use: usage.bytes_in_use, reserved: usage.bytes_reserved })
    };
    let work = move || job.run(&Team::<Autodiff<B>>::new(devices, usage)?);
    watch(Duration::MAX, work).map_err(|cause| {
        anyhow!("the {kind} device failed. {}\nThe cause: {cause}", advice(&cause))
    })?
}

/// cubecl keeps what it has tuned, but by default not what it has compiled.
fn keep_compiled_kernels() {
    let mut config = CubeClRuntimeConfig::from_current_dir().override_from_env();
    config.compilation.cache.get_or_insert_with(|| config.autotune.cache.clone());
    CubeClRuntimeConfig::set(config);
}
