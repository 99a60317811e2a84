//! How much memory a run will need, worked out before it starts.

use crate::device::is_cpu;
use crate::models::Model;
use crate::settings::Settings;
use burn::tensor::backend::AutodiffBackend;

/// The weight, its average, two moments, two gradients, and the optimiser's working copies.
const COPIES_OF_A_WEIGHT: usize = 10;

/// The bytes that tensors take at the most, on each device. Puzzles are apart, on the host.
pub fn expected<B: AutodiffBackend>(model: &dyn Model<B>, settings: &Settings) -> u64 {
    let at_once = if is_cpu::<B>() { settings.shares.min(rayon::current_num_threads()) } else { 1 };
    let weights: usize = model.parameters().iter().map(|it| it.shape[0] * it.shape[1]).sum();
    let examples = at_once * settings.batch / settings.shares;
    let floats = COPIES_OF_A_WEIGHT * weights + examples * model.floats_for_an_example();
    (floats * size_of::<f32>()) as u64
}

pub fn in_words(bytes: u64) -> String {
    match bytes as f64 / 1e6 {
        megabytes @ ..1000.0 => format!("{} MB", megabytes.ceil()),
        megabytes => format!("{:.1} GB", megabytes / 1000.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::device::{Cpu, tests::as_gpu};
    use crate::settings::Preset;

    /// The allocator's spare room and the driver's own must fit too.
    #[test]
    fn every_gpu_preset_needs_under_half_of_16_gb() {
        for entry in crate::models::table::<Cpu>() {
            let settings = Settings::from_layers(entry.preset(Preset::Gpu)).unwrap();
            let bytes = as_gpu(|| expected(&*(entry.build)(&settings).unwrap(), &settings));
            assert!(bytes < 8_000_000_000, "{}: {}", entry.name, in_words(bytes));
        }
    }
}
