use super::*;
use crate::data::Data;
use crate::parity::{PARITY, largest_gap};
use shared::grid::Shape;
use shared::random::Rng;

/// The loss, the gradients and the carried state after each of two updates.
fn two_updates(fused: bool, width: usize) -> Vec<Array> {
    let network = Network { fused, width, hidden: 2 * width, window: 3, ..Network::preset() };
    let settings = Settings { generated_puzzles: 8, ..Settings::default() };
    let data = Data::load(&settings, Shape::NINE).unwrap();
    let weights = to_device(&initial(&Model::<Cpu>::parameters(&network), 1), &FlexDevice);
    let (mut memory, mut results) = (Tensors::new(), Vec::new());
    for seed in 0..2 {
        let (rng, device) = (Rng::new(seed), &FlexDevice);
        let mut share =
            Share::<Cpu> { data: &data, update: 0, size: 3, rng, device, memory: &mut memory };
        let gradients = network.gradients(&weights, &mut share);
        results.push(to_array(&gradients.loss));
        results.extend(to_host(&gradients.by_name).into_values());
        results.extend(to_host(&memory).into_values());
    }
    results
}

#[test]
fn the_fused_step_has_the_gradients_that_burn_derives() {
    for width in [16, 32, 48] {
        let gap = largest_gap(&two_updates(true, width), &two_updates(false, width));
        assert!(gap <= PARITY, "width {width}: {gap}");
    }
}
