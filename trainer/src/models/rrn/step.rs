//! The step, in burn's tensors and in ONNX. States are `[puzzles * CELLS, width]`.
//!
//! The message MLP's first layer is a sum of a sender's and a receiver's part, and its last layer
//! is applied after the sum, so that neither is computed for each of the 1,620 edges.

use super::module::{self, Module};
use super::{Rrn, averaged};
use crate::arithmetic::Recorder;
use crate::device::products::{Picker, product};
use crate::onnx::Graph;
use crate::weights::{Arrays, Parameter, Tensors, dense};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::relu;
use shared::engines::Array;
use shared::engines::network::{CELLS, DIGITS};
use shared::engines::rrn::RULES;
use shared::grid::Shape;
use shared::puzzle::Rules;
use std::cell::RefCell;

pub const PEERS: usize = 20;
/// A peer shares a cell's box, row, box and row, column, or box and column.
const EDGE_KINDS: usize = 5;
/// Keeps the sum of the messages near the size of one.
const SUM_SCALE: f32 = 0.25;
const NORM_EPSILON: f32 = 1e-6;

/// What stays the same from step to step.
pub struct Context<B: Backend> {
    /// Each cell's digit, embedded.
    given: Tensor<B, 2>,
    /// Each edge's sender among a grid's cells.
    senders: Picker<B>,
    /// Each edge's kind. A cell's edges go by kind, so these are the same for every cell.
    kinds: Picker<B>,
    /// The one cell that a cell's edges lead to.
    receiver: Picker<B>,
}

impl<B: Backend> Context<B> {
    pub fn new(weights: &Tensors<B>, cells: Tensor<B, 2>) -> Self {
        let (rows, device) = (cells.dims()[0], &cells.device());
        let mut edges = edges();
        edges.sort_by_key(|edge| edge.inlet);
        let senders: Vec<usize> = edges.iter().map(|edge| edge.sender).collect();
        let kinds: Vec<usize> = edges[..PEERS].iter().map(|edge| edge.inlet).collect();
        Self {
            given: product(cells, weights["embedding"].clone()),
            senders: Picker::new(rows / CELLS, CELLS, &senders, device),
            kinds: Picker::new(rows, EDGE_KINDS, &kinds, device),
            receiver: Picker::new(rows, 1, &[0; PEERS], device),
        }
    }
}

struct Edge {
    sender: usize,
    /// Its row among those of the layer `receiver`, which gives each cell one for each kind of edge.
    inlet: usize,
}

/// Each cell's in turn.
fn edges() -> Vec<Edge> {
    let (shape, rules) = (Shape::NINE, Rules::classic(Shape::NINE));
    let to = |receiver| {
        rules.peers(receiver).iter().map(move |sender| {
            let shares =
                |it| usize::from(rules.homes(sender)[it] == rules.homes(receiver)[it]) << it;
            let kind = (0..3usize).map(shares).sum::<usize>() - 1;
            Edge {
                sender: shape.index_of(sender),
                inlet: shape.index_of(receiver) * EDGE_KINDS + kind,
            }
        })
    };
    shape.cells().iter().flat_map(to).collect()
}

impl Rrn {
    /// Each dense layer's name, inputs and outputs.
    fn layers(&self) -> Vec<(String, usize, usize)> {
        let Self { width, hidden, .. } = *self;
        let fixed = [
            ("sender", width, hidden),
            ("receiver", width, EDGE_KINDS * hidden),
            ("heard", hidden, width),
            ("own", width, width),
            ("update", width, width),
            ("readout", width, DIGITS),
        ];
        let averaged = [("module", width, hidden), ("rules", hidden, RULES)];
        let fixed = fixed.into_iter().chain(averaged.into_iter().filter(|_| self.module == 0));
        let messages = (0..self.message_layers).map(|it| (format!("message{it}"), hidden, hidden));
        fixed.map(|(name, from, to)| (name.into(), from, to)).chain(messages).collect()
    }

    pub(super) fn step_parameters(&self) -> Vec<Parameter> {
        let mut parameters = vec![
            Parameter::random("embedding", [DIGITS + 1, self.width], 1.0),
            Parameter::row("gain", self.width, 1.0),
        ];
        for (name, inputs, outputs) in self.layers() {
            // Each kind of edge starts with its own units switched on, so that sums tell them apart.
            let spread = if name == "receiver" { 1.5 } else { 0.0 };
            parameters.push(Parameter::random(format!("{name}_bias"), [1, outputs], spread));
            parameters.push(Parameter::matrix(name, inputs, outputs));
        }
        if self.module > 0 {
            parameters.extend(module::parameters(self.width, self.module));
        }
        parameters
    }

    /// Gives the next states and the digits' logits.
    pub(super) fn step<B: Backend>(
        &self,
        weights: &Tensors<B>,
        context: &Context<B>,
        state: Tensor<B, 2>,
    ) -> (Tensor<B, 2>, Tensor<B, 2>) {
        let dense = |name: &str, input: &Tensor<B, 2>| dense(weights, name, input.clone());
        let (rows, hidden) = (state.dims()[0], self.hidden);
        let state = state + context.given.clone();
        let sent = context.senders.pick(dense("sender", &state));
        let received = dense("receiver", &state).reshape([rows * EDGE_KINDS, hidden]);
        let first = relu(sent + context.kinds.pick(received));
        let messages = (0..self.message_layers)
            .fold(first, |messages, layer| relu(dense(&format!("message{layer}"), &messages)));
        let sum = context.receiver.add_up(messages);
        let change = relu(dense("heard", &(sum * SUM_SCALE)) + dense("own", &state));
        let state = state + dense("update", &change);
        let size = (state.clone().square().mean_dim(1) + NORM_EPSILON).sqrt();
        let state = state / size * weights["gain"].clone();
        (state.clone(), dense("readout", &state))
    }

    pub(super) fn export_step(&self, weights: &Arrays) -> Graph {
        let scalar = |number| Array::new(&[], vec![number]);
        let (mut graph, &Self { width, hidden, .. }) = (Graph::default(), self);
        let g = &mut graph;
        let before = g.input("state", &[CELLS, width]);
        let cells = g.input("cells", &[CELLS, DIGITS + 1]);
        let given = g.op_by("MatMul", cells, &weights["embedding"]);
        let state = g.op("Add", &[before, given]);

        let [sent, received] = ["sender", "receiver"].map(|name| g.dense(weights, name, state));
        let (senders, inlets): (Vec<_>, Vec<_>) =
            edges().iter().map(|it| (it.sender, it.inlet)).unzip();
        let sent = g.gather(sent, &senders);
        let received = g.reshape(received, &[CELLS * EDGE_KINDS, hidden]);
        let received = g.gather(received, &inlets);
        let pairs = g.op("Add", &[sent, received]);
        let mut messages = g.op("Relu", &[pairs]);
        for layer in 0..self.message_layers {
            let next = g.dense(weights, &format!("message{layer}"), messages);
            messages = g.op("Relu", &[next]);
        }
        let messages = g.reshape(messages, &[CELLS, PEERS, hidden]);
        let sum = g.sum(messages, 1);
        let sum = g.reshape(sum, &[CELLS, hidden]);
        let sum = g.op_by("Mul", sum, &scalar(SUM_SCALE));
        let views = [g.dense(weights, "heard", sum), g.dense(weights, "own", state)];
        let total = g.op("Add", &views);
        let change = g.op("Relu", &[total]);
        let change = g.dense(weights, "update", change);
        let state = g.op("Add", &[state, change]);
        let state = g.rms_norm(state, CELLS, NORM_EPSILON, &weights["gain"]);

        let averaged = (self.module == 0).then(|| averaged::export_scores(g, weights, state));
        let logits = g.dense(weights, "readout", state);
        let averaged = averaged.map(|scores| g.op("Sigmoid", &[scores]));
        g.output("next_state", &[CELLS, width], state);
        g.output("logits", &[CELLS, DIGITS], logits);
        if let Some(rules) = averaged {
            g.output("rules", &[1, RULES], rules);
            return graph;
        }
        let (before, graph) = (g.dense(weights, "readout", before), RefCell::new(graph));
        let source = &Recorder { graph: &graph, weights };
        let module = Module {
            source,
            cells: source.block(cells, [CELLS, DIGITS + 1]),
            logits: [before, logits].map(|it| source.block(it, [CELLS, DIGITS])),
            state: source.block(state, [CELLS, width]),
        };
        source.output("rules", [1, RULES], module.rules());
        graph.into_inner()
    }
}
