//! Layers over a grid's cells, and a head that scores each cell's digits: in burn and in ONNX.
//!
//! Values have a row for each cell. A 3x3 convolution gathers each cell's neighbours and multiplies
//! once, which is the same few operators on every device and in every runtime.

use crate::device::noise::happens;
use crate::device::products::{Picker, product};
use crate::onnx::{Attribute, Graph, Value};
use crate::weights::{Arrays, Parameter, Start, Tensors, dense};
use anyhow::{Result, ensure};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::relu;
use serde::Deserialize;
use shared::engines::Array;
use shared::engines::surest::Encoding;
use shared::grid::Shape;
use shared::random::Rng;

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Layer {
    /// 1 for a dense layer on each cell, 3 for a convolution.
    kernel: usize,
    width: usize,
    dropout: f32,
}

pub struct Stack {
    pub shape: Shape,
    pub encoding: Encoding,
    layers: Vec<Layer>,
    /// Whether layers start by passing each cell's digit on unmixed, which spares the head most of
    /// its training. If not, they start as in Keras, by Glorot's rule.
    pub starts_as_identity: bool,
}

/// An exported forward pass, with what its backward pass needs.
pub struct Exported {
    pub logits: Value,
    head: Value,
    activations: Vec<Value>,
}

impl Stack {
    pub fn new(shape: Shape, encoding: Encoding, layers: Vec<Layer>) -> Result<Self> {
        ensure!((1..=16).contains(&layers.len()), "`options.layers` must have 1 to 16 layers");
        for Layer { kernel, width, dropout } in &layers {
            ensure!([1, 3].contains(kernel), "a layer's `kernel` must be 1 or 3, not {kernel}");
            ensure!((1..=256).contains(width), "a layer's `width` must be from 1 to 256");
            ensure!((0.0..1.0).contains(dropout), "a layer's `dropout` must be from 0 to under 1");
        }
        Ok(Self { shape, encoding, layers, starts_as_identity: true })
    }

    /// How many cells the head reads at once. Masks already tell a cell all that it may know.
    fn head_cells(&self) -> usize {
        if self.encoding == Encoding::Masks { 1 } else { self.shape.cell_count() }
    }

    /// The width of what goes into a layer, or into the head.
    fn width_before(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(self.encoding.width(self.shape), |it| self.layers[it].width)
    }

    fn head_shape(&self) -> [usize; 2] {
        [self.width_before(self.layers.len()), self.shape.side()].map(|it| it * self.head_cells())
    }

    pub fn parameters(&self) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        for (index, layer) in self.layers.iter().enumerate() {
            let inputs = layer.kernel.pow(2) * self.width_before(index);
            // One number for each cell says little unless the units bend at different digits.
            let spread = if index == 0 && self.encoding == Encoding::Image { 2.5 } else { 0.0 };
            let mut weight = Parameter::matrix(format!("layer{index}"), inputs, layer.width);
            if !self.starts_as_identity {
                weight.start = Start::Random(glorot(inputs, layer.kernel.pow(2) * layer.width));
            } else if self.encoding == Encoding::OneHot || index > 1 {
                let length = self.width_before(index);
                weight.start =
                    Start::Diagonal { first_row: (inputs - length) / 2, length, gain: 2.0 };
            }
            parameters.push(weight);
            parameters.push(Parameter::random(format!("bias{index}"), [1, layer.width], spread));
        }
        let head = self.head_shape();
        let spread = match self.starts_as_identity {
            true => 0.1 * (head[0] as f32).powf(-0.5),
            false => glorot(head[0], self.shape.side()),
        };
        parameters.push(Parameter::random("head", head, spread));
        parameters.push(Parameter::row("head_bias", head[1], 0.0));
        parameters
    }

    pub fn floats_for_a_grid(&self) -> usize {
        let of_layer = |(index, layer): (usize, &Layer)| {
            2 * layer.kernel.pow(2) * self.width_before(index) + 5 * layer.width
        };
        let layers: usize = self.layers.iter().enumerate().map(of_layer).sum();
        self.shape.cell_count() * (layers + 8 * self.shape.side())
    }

    /// From `[grids * cells, width]` to `[grids * cells, side]`. Units drop out if `rng` is given.
    pub fn forward<B: Backend>(
        &self,
        weights: &Tensors<B>,
        mut cells: Tensor<B, 2>,
        mut rng: Option<&mut Rng>,
    ) -> Tensor<B, 2> {
        let (rows, device) = (cells.dims()[0], &cells.device());
        let (grids, length) = (rows / self.shape.cell_count(), self.shape.cell_count());
        for (index, layer) in self.layers.iter().enumerate() {
            if layer.kernel == 3 {
                let width = self.width_before(index);
                let outside = Tensor::zeros([grids, width], device);
                let padded = Tensor::cat(vec![cells.reshape([grids, length * width]), outside], 1);
                let picker = Picker::new(grids, length + 1, &self.neighbours(), device);
                cells = picker.pick(padded.reshape([-1, width as i64])).reshape([rows, 9 * width]);
            }
            let weight = |name: &str| weights[&format!("{name}{index}")].clone();
            cells = relu(product(cells, weight("layer")) + weight("bias"));
            if let Some(rng) = rng.as_deref_mut().filter(|_| layer.dropout > 0.0) {
                let (chance, shape) = (1.0 - layer.dropout, [grids, length * layer.width]);
                let kept = happens::<B>(chance, shape, rng, device) / chance;
                cells = cells * kept.reshape([rows, layer.width]);
            }
        }
        let flat = cells.reshape([-1, self.head_shape()[0] as i64]);
        dense(weights, "head", flat).reshape([rows, self.shape.side()])
    }

    /// For each cell, the nine cells around it. One outside the grid comes after the last.
    fn neighbours(&self) -> Vec<usize> {
        let (side, rows) = (self.shape.side(), self.shape.cell_count());
        let around = |cell: usize| {
            (0..9).map(move |offset| {
                let (row, column) = (cell / side + offset / 3, cell % side + offset % 3);
                let is_inside = (1..=side).contains(&row) && (1..=side).contains(&column);
                if is_inside { cell + offset / 3 * side + offset % 3 - side - 1 } else { rows }
            })
        };
        (0..rows).flat_map(around).collect()
    }

    fn export_product(&self, graph: &mut Graph, cells: Value, layer: &Layer, by: &Array) -> Value {
        if layer.kernel == 1 {
            return graph.op_by("MatMul", cells, by);
        }
        let rows = self.shape.cell_count();
        let outside = graph.constant(&Array::zeros(&[1, by.shape[0] / 9]));
        let padded = graph.op_with("Concat", &[cells, outside], &[("axis", Attribute::Int(0))]);
        let gathered = graph.gather(padded, &self.neighbours());
        let gathered = graph.reshape(gathered, &[rows, by.shape[0]]);
        graph.op_by("MatMul", gathered, by)
    }

    pub fn export(&self, graph: &mut Graph, weights: &Arrays, mut cells: Value) -> Exported {
        let mut activations = Vec::new();
        for (index, layer) in self.layers.iter().enumerate() {
            let weight = |name: &str| &weights[&format!("{name}{index}")];
            let product = self.export_product(graph, cells, layer, weight("layer"));
            let biased = graph.op_by("Add", product, weight("bias"));
            cells = graph.op("Relu", &[biased]);
            activations.push(cells);
        }
        let rows = self.shape.cell_count();
        let flat = graph.reshape(cells, &[rows / self.head_cells(), self.head_shape()[0]]);
        let head = graph.constant(&weights["head"]);
        let product = graph.op("MatMul", &[flat, head]);
        let logits = graph.op_by("Add", product, &weights["head_bias"]);
        Exported { logits: graph.reshape(logits, &[rows, self.shape.side()]), head, activations }
    }

    /// The gradient of the input, given that of the logits. tract has no autodiff.
    pub fn export_backward(
        &self,
        graph: &mut Graph,
        weights: &Arrays,
        forward: &Exported,
        gradient: Value,
    ) -> Value {
        let rows = self.shape.cell_count();
        let flat = graph.reshape(gradient, &[rows / self.head_cells(), self.head_shape()[1]]);
        let head = graph.op("Transpose", &[forward.head]);
        let flat = graph.op("MatMul", &[flat, head]);
        let mut gradient = graph.reshape(flat, &[rows, self.width_before(self.layers.len())]);
        for (index, layer) in self.layers.iter().enumerate().rev() {
            let is_active = graph.op("Sign", &[forward.activations[index]]);
            let gated = graph.op("Mul", &[gradient, is_active]);
            let reversed = reversed(&weights[&format!("layer{index}")], layer.kernel.pow(2));
            gradient = self.export_product(graph, gated, layer, &reversed);
        }
        gradient
    }
}

/// The convolution that undoes the flow of one: its offsets mirrored, and each one transposed.
fn reversed(weight: &Array, offsets: usize) -> Array {
    let (inputs, outputs) = (weight.shape[0] / offsets, weight.shape[1]);
    let source = |index: usize| {
        let (offset, output, input) =
            (index / inputs / outputs, index / inputs % outputs, index % inputs);
        weight.data[((offsets - 1 - offset) * inputs + input) * outputs + output]
    };
    Array::new(&[offsets * outputs, inputs], (0..weight.data.len()).map(source).collect())
}

/// The standard deviation of a layer's first weights.
fn glorot(inputs: usize, outputs: usize) -> f32 {
    (2.0 / (inputs + outputs) as f32).sqrt()
}
