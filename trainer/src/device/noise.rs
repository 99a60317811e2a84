//! Random numbers that are made where they are used, and are the same on every device.
//!
//! burn's own generator is one for all threads, and would not survive a resume. Here each number is
//! a hash of its index and of a key from the share's generator.

use super::is_cpu;
use super::products::one_hot;
use burn::prelude::{Backend, Int, Tensor, TensorData};
use shared::random::Rng;

/// Each round takes x to x(2x + odd), which loses no bit and is not linear, and then adds high bits
/// to low ones. It divides rather than shifts, since burn fuses arithmetic and not operations on bits.
const ROUNDS: [(i32, i32); 2] = [(0x7feb_352d, 1 << 16), (0x2c1b_3c6d, 1 << 15)];
const LAST_FACTOR: i32 = 0x297a_2d39;
/// A float holds the 23 bits that are left, and a half, exactly.
const DROPPED: i32 = 1 << 9;
const STEP: f32 = 1.0 / (1 << 23) as f32;

/// Between 0 and 1, and never either.
pub fn uniform<B: Backend>(shape: [usize; 2], rng: &mut Rng, device: &B::Device) -> Tensor<B, 2> {
    let key = rng.next_u64() as i32;
    if is_cpu::<B>() {
        return on_host(shape, device, |index| unit(key, index));
    }
    let [rows, columns] = shape.map(|length| Tensor::<B, 1, Int>::arange(0..length as i64, device));
    let start = rows.unsqueeze_dim::<2>(1) * shape[1] as i32 + key + columns.unsqueeze();
    let mixed = ROUNDS.iter().fold(start, |bits, &(odd, divisor)| {
        let bits = bits.clone() * (bits * 2 + odd);
        bits.clone() + bits / divisor
    });
    ((mixed * LAST_FACTOR / DROPPED).float() + 0.5) * STEP + 0.5
}

/// 1 with this chance, and otherwise 0.
pub fn happens<B: Backend>(
    chance: f32,
    shape: [usize; 2],
    rng: &mut Rng,
    device: &B::Device,
) -> Tensor<B, 2> {
    if is_cpu::<B>() {
        let key = rng.next_u64() as i32;
        return on_host(shape, device, |index| f32::from(unit(key, index) < chance));
    }
    uniform::<B>(shape, rng, device).lower_elem(chance).float()
}

/// Nearly normal, with unit variance: a sum of four uniform draws.
pub fn normal<B: Backend>(shape: [usize; 2], rng: &mut Rng, device: &B::Device) -> Tensor<B, 2> {
    let [a, b, c, d] = [(); 4].map(|()| uniform::<B>(shape, rng, device));
    (a + b + c + d - 2.0) * 3f32.sqrt()
}

/// A 1 in each row, in proportion to its weights: the winner of a race of exponential times.
pub fn draw<B: Backend>(weights: Tensor<B, 2>, rng: &mut Rng) -> Tensor<B, 2> {
    let shape = weights.dims();
    // A GPU's logarithm is rough, and may reach 0 just below 1.
    let times = (-uniform::<B>(shape, rng, &weights.device()).log()).clamp_min(STEP / 2.0);
    one_hot((weights / times).argmax(1), shape[1])
}

fn on_host<B: Backend>(
    shape: [usize; 2],
    device: &B::Device,
    value: impl Fn(i32) -> f32,
) -> Tensor<B, 2> {
    let values: Vec<f32> = (0..(shape[0] * shape[1]) as i32).map(value).collect();
    Tensor::from_data(TensorData::new(values, shape), device)
}

#[inline]
fn unit(key: i32, index: i32) -> f32 {
    let mixed = ROUNDS.iter().fold(key.wrapping_add(index), |bits, &(odd, divisor)| {
        let bits = bits.wrapping_mul(bits.wrapping_mul(2).wrapping_add(odd));
        bits.wrapping_add(bits / divisor)
    });
    ((mixed.wrapping_mul(LAST_FACTOR) / DROPPED) as f32 + 0.5) * STEP + 0.5
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::weights::to_array;
    use burn::backend::Flex;

    #[test]
    fn draws_are_even_and_do_not_follow_their_neighbours() {
        let draws = normal::<Flex>([400, 250], &mut Rng::new(1), &Default::default());
        let draws = to_array(&draws).data;
        let mean_product = |lag: usize| {
            draws.iter().zip(&draws[lag..]).map(|(a, b)| a * b).sum::<f32>() / draws.len() as f32
        };
        assert!((draws.iter().sum::<f32>() / draws.len() as f32).abs() < 0.015);
        assert!((mean_product(0) - 1.0).abs() < 0.015);
        for lag in [1, 2, 3, 9, 64, 250, 256, 4096] {
            assert!(mean_product(lag).abs() < 0.015, "{lag}");
        }
    }

    #[test]
    fn a_draw_follows_its_weights() {
        let weights = Tensor::<Flex, 2>::from_floats([[1.0, 0.0, 3.0]], &Default::default());
        let shares = to_array(&draw(weights.repeat_dim(0, 10_000), &mut Rng::new(1)).mean_dim(0));
        assert!((shares.data[0] - 0.25).abs() < 0.015 && shares.data[1] == 0.0, "{shares:?}");
    }
}
