//! The step, as an ONNX graph. tract has no loops, so `shared` repeats it.

use super::{
    BELIEF_SCALE, CELL_SCALE, GRID_SCALE, HOUSE_SCALE, LOGIT_SCALE, NORM_EPSILON, SEGMENT_SCALE,
};
use crate::onnx::{Attribute, Graph, Value};
use crate::weights::Arrays;
use shared::neural::Array;
use shared::neural::network::{CANDIDATES, CELLS, DIGITS, GIVEN_KINDS};

pub fn graph(weights: &Arrays, cue_strength: f32) -> Graph {
    let width = weights["gain"].shape[1];
    let mut step = Step { graph: Graph::default(), weights, width };
    let state = step.graph.input("state", &[CANDIDATES, width]);
    let givens = step.graph.input("givens", &[CANDIDATES, GIVEN_KINDS]);
    let noise = step.graph.input("noise", &[CANDIDATES, 1]);

    let logits = step.read_out(state);
    let belief = step.graph.op("Softmax", &[logits]);
    let belief = step.graph.reshape(belief, &[CANDIDATES, 1]);
    let [fed_back, lean] = [BELIEF_SCALE, cue_strength].map(|scale| step.times(belief, scale));
    let cue = step.add(noise, lean);
    let inputs = [state, givens, fed_back, cue];
    let inputs = step.graph.op_with("Concat", &inputs, &[("axis", Attribute::Int(1))]);

    let messages = step.view("send", inputs);
    let messages = step.graph.op("Relu", &[messages]);
    let heard = step.exchange(messages);
    let own = step.view("own", inputs);
    let total = step.add(own, heard);
    let change = step.graph.op("Relu", &[total]);
    let change = step.graph.op_by("MatMul", change, &weights["up"]);
    let state = step.add(state, change);
    let state = step.normalise(state);
    let logits = step.read_out(state);
    step.graph.output("next_state", &[CANDIDATES, width], state);
    step.graph.output("logits", &[CELLS, DIGITS], logits);
    step.graph
}

struct Step<'a> {
    graph: Graph,
    weights: &'a Arrays,
    width: usize,
}

impl Step<'_> {
    fn scaled(&self, name: &str, scale: f32) -> Array {
        let weight = &self.weights[name];
        Array::new(&weight.shape, weight.data.iter().map(|number| number * scale).collect())
    }

    fn add(&mut self, left: Value, right: Value) -> Value {
        self.graph.op("Add", &[left, right])
    }

    fn times(&mut self, value: Value, scale: f32) -> Value {
        let scale = self.graph.scalar(scale);
        self.graph.op("Mul", &[value, scale])
    }

    fn read_out(&mut self, state: Value) -> Value {
        let readout = Array::new(&[self.width, 1], self.scaled("readout", LOGIT_SCALE).data);
        let logits = self.graph.op_by("MatMul", state, &readout);
        self.graph.reshape(logits, &[CELLS, DIGITS])
    }

    /// One product for the state and the features together.
    fn view(&mut self, name: &str, inputs: Value) -> Value {
        let data =
            [name, &format!("{name}_features")].map(|name| &self.weights[name].data[..]).concat();
        self.graph.op_by(
            "MatMul",
            inputs,
            &Array::new(&[data.len() / self.width, self.width], data),
        )
    }

    /// A group's MLP, with the sums' scale folded into its weights.
    fn through(&mut self, group: &str, sums: Value, scale: f32, shape: &[usize]) -> Value {
        let flat = self.flat(sums, shape);
        let weight = self.scaled(&format!("{group}_in"), scale);
        let hidden = self.graph.linear(flat, &weight, &self.weights[&format!("{group}_bias")]);
        let hidden = self.graph.op("Relu", &[hidden]);
        let reply = self.graph.op_by("MatMul", hidden, &self.weights[&format!("{group}_out")]);
        self.graph.reshape(reply, shape)
    }

    fn segment(&mut self, sums: Value, shape: &[usize]) -> Value {
        let flat = self.flat(sums, shape);
        let reply = self.graph.op_by("MatMul", flat, &self.scaled("segment", SEGMENT_SCALE));
        self.graph.reshape(reply, shape)
    }

    fn flat(&mut self, value: Value, shape: &[usize]) -> Value {
        self.graph.reshape(value, &[shape.iter().product::<usize>() / self.width, self.width])
    }

    fn exchange(&mut self, messages: Value) -> Value {
        let (width, cell) = (self.width, DIGITS * self.width);
        let house_scale = SEGMENT_SCALE * HOUSE_SCALE;
        // Axes: band, row in the band, stack, column in the stack, digit and width.
        let grid = self.graph.reshape(messages, &[3, 3, 3, 3, cell]);
        let [row_parts, column_parts] = [3, 1].map(|axis| self.graph.sum(grid, axis));
        let [rows, boxes] = [2, 1].map(|axis| self.graph.sum(row_parts, axis));
        let columns = self.graph.sum(column_parts, 0);
        let across = [
            self.segment(row_parts, &[3, 3, 3, 1, cell]),
            self.through("line", rows, house_scale, &[3, 3, 1, 1, cell]),
            self.through("box", boxes, house_scale, &[3, 1, 3, 1, cell]),
        ];
        let down = [
            self.segment(column_parts, &[3, 1, 3, 3, cell]),
            self.through("line", columns, house_scale, &[1, 1, 3, 3, cell]),
        ];
        let by_cell = self.graph.reshape(messages, &[CELLS, DIGITS, width]);
        let cells = self.graph.sum(by_cell, 1);
        let whole = self.graph.sum(cells, 0);
        let within = [
            self.through("cell", cells, CELL_SCALE, &[CELLS, 1, width]),
            self.through("grid", whole, CELL_SCALE * GRID_SCALE, &[1, 1, width]),
        ];
        let [across, down, within] = [&across[..], &down, &within]
            .map(|parts| parts[1..].iter().fold(parts[0], |total, &part| self.add(total, part)));
        let lines = self.add(across, down);
        let lines = self.graph.reshape(lines, &[CELLS, DIGITS, width]);
        let heard = self.add(lines, within);
        self.graph.reshape(heard, &[CANDIDATES, width])
    }

    fn normalise(&mut self, state: Value) -> Value {
        let squares = self.graph.op("Mul", &[state, state]);
        let mean = self.graph.op_with("ReduceMean", &[squares], &[("axes", Attribute::Ints(&[1]))]);
        let epsilon = self.graph.scalar(NORM_EPSILON);
        let mean = self.add(mean, epsilon);
        let size = self.graph.op("Sqrt", &[mean]);
        let factor = self.graph.op("Reciprocal", &[size]);
        let normal = self.graph.op("Mul", &[state, factor]);
        self.graph.op_by("Mul", normal, &self.weights["gain"])
    }
}
