//! The network: five convolutions with no padding, down to one pixel, and a layer of logits.

use crate::device::products::Picker;
use crate::onnx::{Attribute, Graph};
use crate::weights::{Arrays, Parameter, Tensors, dense, to_tensor};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::relu;
use photo::read::encoding::{CELLS, LOGITS, SIDE};
use shared::engines::Array;

/// Each convolution's kernel and stride. A patch's side goes 32, 15, 7, 5, 2, 1.
const CONVOLUTIONS: [(usize, usize); 5] = [(4, 2), (3, 2), (3, 1), (3, 2), (2, 1)];

pub type Widths = [usize; CONVOLUTIONS.len()];

fn name(layer: usize) -> String {
    format!("convolution_{layer}")
}

/// A convolution's rows go by the kernel's row, its column, and the channel.
pub fn parameters(widths: Widths) -> Vec<Parameter> {
    let (mut parameters, mut channels) = (Vec::new(), 1);
    for (layer, ((kernel, _), width)) in CONVOLUTIONS.into_iter().zip(widths).enumerate() {
        parameters.push(Parameter::matrix(name(layer), kernel * kernel * channels, width));
        parameters.push(Parameter::row(format!("{}_bias", name(layer)), width, 0.0));
        channels = width;
    }
    parameters.push(Parameter::random("logits", [channels, LOGITS], 0.1));
    parameters.push(Parameter::row("logits_bias", LOGITS, 0.0));
    parameters
}

pub fn floats_for_a_patch(widths: Widths) -> usize {
    let (mut side, mut channels, mut floats) = (SIDE, 1, 0);
    for ((kernel, stride), width) in CONVOLUTIONS.into_iter().zip(widths) {
        side = (side - kernel) / stride + 1;
        floats += side * side * (2 * kernel * kernel * channels + 3 * width);
        channels = width;
    }
    floats
}

/// Each convolution is one product of matrices, which burn differentiates much faster on the CPU.
pub fn logits<B: Backend>(weights: &Tensors<B>, patches: &[f32]) -> Tensor<B, 2> {
    let (device, count) = (weights["logits"].device(), patches.len() / (SIDE * SIDE));
    let (mut side, mut state) = (SIDE, None::<Tensor<B, 2>>);
    for (layer, (kernel, stride)) in CONVOLUTIONS.into_iter().enumerate() {
        let next = (side - kernel) / stride + 1;
        let windows = (0..next * next).flat_map(|at| {
            let first = (at / next * side + at % next) * stride;
            (0..kernel * kernel).map(move |tap| first + tap / kernel * side + tap % kernel)
        });
        let windows: Vec<usize> = windows.collect();
        let shape = [count * next * next, weights[&name(layer)].dims()[0]];
        let input = match state {
            None => {
                let mut pixels = Vec::with_capacity(count * windows.len());
                for patch in patches.chunks(side * side) {
                    pixels.extend(windows.iter().map(|&at| patch[at]));
                }
                to_tensor(&Array::new(&shape, pixels), &device)
            }
            Some(state) if next == 1 => state.reshape(shape),
            Some(state) => {
                Picker::new(count, side * side, &windows, &device).pick(state).reshape(shape)
            }
        };
        (side, state) = (next, Some(relu(dense(weights, &name(layer), input))));
    }
    dense(weights, "logits", state.expect("there is a convolution"))
}

pub fn export(weights: &Arrays) -> Graph {
    let mut graph = Graph::default();
    let (mut state, mut channels) = (graph.input("cells", &[CELLS, 1, SIDE, SIDE]), 1);
    for (layer, (kernel, stride)) in CONVOLUTIONS.into_iter().enumerate() {
        let (matrix, bias) = (&weights[&name(layer)], &weights[&format!("{}_bias", name(layer))]);
        let (taps, width) = (kernel * kernel, bias.data.len());
        let reordered = (0..matrix.data.len()).map(|at| {
            let (output, channel, tap) = (at / taps / channels, at / taps % channels, at % taps);
            matrix.data[(tap * channels + channel) * width + output]
        });
        let filters = Array::new(&[width, channels, kernel, kernel], reordered.collect());
        let inputs = [
            state,
            graph.constant(&filters),
            graph.constant(&Array::new(&[width], bias.data.clone())),
        ];
        let (kernel, stride) = ([kernel as i64; 2], [stride as i64; 2]);
        let attributes =
            [("kernel_shape", Attribute::Ints(&kernel)), ("strides", Attribute::Ints(&stride))];
        let sums = graph.op_with("Conv", &inputs, &attributes);
        (state, channels) = (graph.op("Relu", &[sums]), width);
    }
    let state = graph.reshape(state, &[CELLS, channels]);
    let logits = graph.dense(weights, "logits", state);
    graph.output("logits", &[CELLS, LOGITS], logits);
    graph
}
