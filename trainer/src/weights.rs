//! A model's parameters: named matrices, on the host or on a device.

use crate::device::is_cpu;
use crate::device::products::product;
use burn::prelude::{Backend, Tensor, TensorData};
use shared::engines::Array;
use shared::random::Rng;
use std::cell::Cell;
use std::collections::BTreeMap;

/// Every parameter is a matrix; a model reshapes one that it needs otherwise.
pub struct Parameter {
    pub name: String,
    pub shape: [usize; 2],
    pub start: Start,
    /// Whether Muon may update it. Adam updates the rest.
    pub is_hidden_matrix: bool,
}

pub enum Start {
    Constant(f32),
    /// Uniform around zero, with this standard deviation.
    Random(f32),
    /// Faint noise, and `gain` on the diagonal that starts at `first_row`.
    Diagonal {
        first_row: usize,
        length: usize,
        gain: f32,
    },
}

impl Parameter {
    /// A layer's weights, `[inputs, outputs]`, that keep the size of what passes through.
    pub fn matrix(name: impl Into<String>, inputs: usize, outputs: usize) -> Self {
        let random = Self::random(name, [inputs, outputs], (inputs as f32).powf(-0.5));
        Self { is_hidden_matrix: true, ..random }
    }

    pub fn random(name: impl Into<String>, shape: [usize; 2], spread: f32) -> Self {
        Self { name: name.into(), shape, start: Start::Random(spread), is_hidden_matrix: false }
    }

    /// One row, such as a bias or a gain.
    pub fn row(name: impl Into<String>, width: usize, value: f32) -> Self {
        let start = Start::Constant(value);
        Self { name: name.into(), shape: [1, width], start, is_hidden_matrix: false }
    }

    fn initial(&self, rng: &mut Rng) -> Array {
        let mut noise = |spread: f32| (2.0 * rng.unit() - 1.0) * 3f32.sqrt() * spread;
        let draw = |index: usize| match self.start {
            Start::Constant(value) => value,
            Start::Random(spread) => noise(spread),
            Start::Diagonal { first_row, length, gain } => {
                let (row, column) = (index / self.shape[1], index % self.shape[1]);
                noise(0.01) + if column < length && row == first_row + column { gain } else { 0.0 }
            }
        };
        Array::new(&self.shape, (0..self.shape[0] * self.shape[1]).map(draw).collect())
    }
}

pub type Arrays = BTreeMap<String, Array>;
pub type Tensors<B> = BTreeMap<String, Tensor<B, 2>>;

pub fn initial(parameters: &[Parameter], seed: u64) -> Arrays {
    let mut rng = Rng::new(seed);
    parameters
        .iter()
        .map(|parameter| (parameter.name.clone(), parameter.initial(&mut rng)))
        .collect()
}

/// The layer of this name, whose bias is `NAME_bias`.
pub fn dense<B: Backend>(weights: &Tensors<B>, name: &str, input: Tensor<B, 2>) -> Tensor<B, 2> {
    product(input, weights[name].clone()) + weights[&format!("{name}_bias")].clone()
}

pub fn map_values<T, U>(named: &BTreeMap<String, T>, map: impl Fn(&T) -> U) -> BTreeMap<String, U> {
    named.iter().map(|(name, value)| (name.clone(), map(value))).collect()
}

pub fn to_tensor<B: Backend, const D: usize>(array: &Array, device: &B::Device) -> Tensor<B, D> {
    Tensor::from_data(TensorData::new(array.data.clone(), array.shape.clone()), device)
}

thread_local! {
    static WAITS: Cell<usize> = const { Cell::new(0) };
}

/// How often this thread has waited to read from a GPU.
pub fn waits() -> usize {
    WAITS.get()
}

/// The one way to read a tensor.
pub fn to_array<B: Backend, const D: usize>(tensor: &Tensor<B, D>) -> Array {
    WAITS.set(WAITS.get() + usize::from(!is_cpu::<B>()));
    let data = tensor.clone().try_into_data().unwrap_or_else(|cause| panic!("{cause}"));
    let data = data.convert::<f32>().into_vec().expect("the data was just made f32");
    Array::new(&tensor.dims(), data)
}

pub fn to_device<B: Backend>(arrays: &Arrays, device: &B::Device) -> Tensors<B> {
    map_values(arrays, |array| to_tensor(array, device))
}

pub fn to_host<B: Backend>(tensors: &Tensors<B>) -> Arrays {
    map_values(tensors, to_array)
}
