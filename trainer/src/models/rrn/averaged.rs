//! The module of `options.module = 0`: an MLP on the mean over the cells, cut off from the network.
//! Checkpoints from before that option have it, and it is the baseline for the module.

use crate::onnx::{Graph, Value};
use crate::weights::{Arrays, Tensors, dense};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::relu;
use shared::engines::Array;
use shared::engines::network::CELLS;

/// The rules' logits, a row for each position.
pub fn scores<B: Backend>(weights: &Tensors<B>, state: Tensor<B, 2>) -> Tensor<B, 2> {
    let read = relu(dense(weights, "module", state.detach()));
    let [rows, hidden] = read.dims();
    dense(weights, "rules", read.reshape([rows / CELLS, CELLS, hidden]).mean_dim(1).flatten(0, 1))
}

pub fn export_scores(graph: &mut Graph, weights: &Arrays, state: Value) -> Value {
    let read = graph.dense(weights, "module", state);
    let read = graph.op("Relu", &[read]);
    let read = graph.sum(read, 0);
    let read = graph.op_by("Mul", read, &Array::new(&[], vec![1.0 / CELLS as f32]));
    graph.dense(weights, "rules", read)
}
