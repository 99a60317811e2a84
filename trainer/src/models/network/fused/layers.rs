//! Layers with their backward passes. Each adds its weights' gradients to a `Sums`.

use super::vector::{LANE, Lane, Vectors, floats, to_lanes};
use crate::weights::Arrays;
use std::collections::BTreeMap;

/// Gradients so far, by parameter.
pub type Sums = BTreeMap<String, Vec<Lane>>;

pub fn sum_for<'a>(sums: &'a mut Sums, name: &str) -> &'a mut [Lane] {
    sums.get_mut(name).expect("every parameter has a sum")
}

pub fn zeros(lanes: usize) -> Vec<Lane> {
    vec![Lane::ZERO; lanes]
}

pub struct Matrix {
    vectors: Vectors,
    name: String,
    inputs: usize,
    outputs: usize,
    pub weight: Vec<Lane>,
    transposed: Vec<Lane>,
}

impl Matrix {
    pub fn new(vectors: Vectors, weights: &Arrays, name: impl Into<String>) -> Self {
        let name = name.into();
        let array = &weights[&name];
        let (inputs, outputs) = (array.shape[0], array.shape[1]);
        let transposed: Vec<f32> =
            (0..inputs * outputs).map(|i| array.data[i % inputs * outputs + i / inputs]).collect();
        let (weight, transposed) = (to_lanes(&array.data), to_lanes(&transposed));
        Self { vectors, name, inputs, outputs, weight, transposed }
    }

    pub fn apply(&self, input: &[f32]) -> Vec<Lane> {
        let mut out = zeros(input.len() / self.inputs * self.outputs / LANE);
        self.vectors.product(&mut out, input, &self.weight, self.inputs);
        out
    }

    pub fn add_to(&self, out: &mut [Lane], input: &[f32]) {
        self.vectors.add_product(out, input, &self.weight, self.inputs);
    }

    pub fn learn(&self, sums: &mut Sums, input: &[f32], gradient: &[Lane]) {
        let rows = input.len() / self.inputs;
        self.vectors.add_transposed_product(sum_for(sums, &self.name), input, gradient, rows);
    }

    pub fn add_input_gradient(&self, out: &mut [Lane], gradient: &[Lane]) {
        self.vectors.add_product(out, floats(gradient), &self.transposed, self.outputs);
    }

    /// Learns, and gives the input's gradient.
    pub fn backward(&self, sums: &mut Sums, input: &[Lane], gradient: &[Lane]) -> Vec<Lane> {
        self.learn(sums, floats(input), gradient);
        let mut out = zeros(input.len());
        self.vectors.product(&mut out, floats(gradient), &self.transposed, self.outputs);
        out
    }
}

/// A group's MLP.
pub struct Group {
    first: Matrix,
    bias: Matrix,
    second: Matrix,
}

pub struct GroupTape {
    input: Vec<Lane>,
    hidden: Vec<Lane>,
}

impl Group {
    pub fn new(vectors: Vectors, weights: &Arrays, group: &str) -> Self {
        let matrix = |part: &str| Matrix::new(vectors, weights, format!("{group}_{part}"));
        Self { first: matrix("in"), bias: matrix("bias"), second: matrix("out") }
    }

    pub fn forward(&self, input: Vec<Lane>) -> (Vec<Lane>, GroupTape) {
        let mut hidden = self.bias.weight.repeat(input.len() * LANE / self.first.inputs);
        self.first.add_to(&mut hidden, floats(&input));
        self.first.vectors.rectify(&mut hidden);
        (self.second.apply(floats(&hidden)), GroupTape { input, hidden })
    }

    pub fn backward(&self, sums: &mut Sums, tape: &GroupTape, gradient: &[Lane]) -> Vec<Lane> {
        let mut hidden = self.second.backward(sums, &tape.hidden, gradient);
        self.first.vectors.gate(&mut hidden, &tape.hidden);
        let bias = sum_for(sums, &self.bias.name);
        for row in hidden.chunks(bias.len()) {
            self.first.vectors.spread(bias, row, 1, row.len(), 1.0);
        }
        self.first.backward(sums, &tape.input, &hidden)
    }
}
