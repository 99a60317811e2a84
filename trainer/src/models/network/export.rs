//! The step, as an ONNX graph. tract has no loops, so `shared` repeats it.

use super::{
    BELIEF_SCALE, CELL_SCALE, GRID_SCALE, HOUSE_SCALE, LOGIT_SCALE, NORM_EPSILON, SEGMENT_SCALE,
};
use crate::onnx::{Attribute, Graph, Value};
use crate::weights::Arrays;
use shared::engines::Array;
use shared::engines::network::{CANDIDATES, CELLS, DIGITS, GIVEN_KINDS};

/// The threes of cells that a box shares with a row; and as many that it shares with a column.
const SEGMENTS: usize = 27;

/// A group's name, its sums, and the house of each segment.
type Houses = (&'static str, Value, fn(usize) -> usize);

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
    // This changes nothing, and keeps tract from cutting each product into one for each input.
    let inputs = step.graph.op_by("Max", inputs, &Array::new(&[], vec![f32::MIN]));

    let messages = step.view("send", inputs);
    let messages = step.graph.op("Relu", &[messages]);
    let heard = step.exchange(messages);
    let own = step.view("own", inputs);
    let total = step.add(own, heard);
    let change = step.graph.op("Relu", &[total]);
    let change = step.graph.op_by("MatMul", change, &weights["up"]);
    let state = step.add(state, change);
    let state = step.graph.rms_norm(state, CANDIDATES, NORM_EPSILON, &weights["gain"]);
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
    fn through(&mut self, group: &str, sums: Value, rows: usize, scale: f32) -> Value {
        let flat = self.graph.reshape(sums, &[rows, self.width]);
        let weight = self.scaled(&format!("{group}_in"), scale);
        let hidden = self.graph.linear(flat, &weight, &self.weights[&format!("{group}_bias")]);
        let hidden = self.graph.op("Relu", &[hidden]);
        self.graph.op_by("MatMul", hidden, &self.weights[&format!("{group}_out")])
    }

    /// The reply to each of the 27 segments, for each digit: its own, and those of its houses.
    fn reply(&mut self, parts: Value, houses: &[Houses]) -> Value {
        let flat = self.graph.reshape(parts, &[SEGMENTS * DIGITS, self.width]);
        let mut reply = self.graph.op_by("MatMul", flat, &self.scaled("segment", SEGMENT_SCALE));
        for &(group, sums, house_of) in houses {
            let heard = self.through(group, sums, 9 * DIGITS, SEGMENT_SCALE * HOUSE_SCALE);
            let heard = self.hand_out(heard, [9, SEGMENTS], house_of);
            reply = self.add(reply, heard);
        }
        reply
    }

    /// Gives each member its group's rows, one for each digit. tract gathers several times faster
    /// than it broadcasts.
    fn hand_out(
        &mut self,
        replies: Value,
        [groups, members]: [usize; 2],
        group_of: fn(usize) -> usize,
    ) -> Value {
        let replies = self.graph.reshape(replies, &[groups, DIGITS * self.width]);
        let handed = self.graph.gather(replies, &(0..members).map(group_of).collect::<Vec<_>>());
        self.graph.reshape(handed, &[members * DIGITS, self.width])
    }

    fn exchange(&mut self, messages: Value) -> Value {
        // Axes: band, row in the band, stack, column in the stack, digit and width.
        let grid = self.graph.reshape(messages, &[3, 3, 3, 3, DIGITS * self.width]);
        let [row_parts, column_parts] = [3, 1].map(|axis| self.graph.sum(grid, axis));
        let [rows, boxes] = [2, 1].map(|axis| self.graph.sum(row_parts, axis));
        let columns = self.graph.sum(column_parts, 0);
        let across = self.reply(
            row_parts,
            &[("line", rows, |part| part / 3), ("box", boxes, |part| part / 9 * 3 + part % 3)],
        );
        let across = self.hand_out(across, [SEGMENTS, CELLS], |cell| cell / 3);
        let down = self.reply(column_parts, &[("line", columns, |part| part % 9)]);
        let down = self.hand_out(down, [SEGMENTS, CELLS], |cell| cell / 27 * 9 + cell % 9);

        let by_cell = self.graph.reshape(messages, &[CELLS, DIGITS, self.width]);
        let cells = self.graph.sum(by_cell, 1);
        let whole = self.graph.sum(cells, 0);
        let cells = self.through("cell", cells, CELLS, CELL_SCALE);
        let whole = self.through("grid", whole, 1, CELL_SCALE * GRID_SCALE);
        let within = self.add(cells, whole);
        let cell_of: Vec<usize> = (0..CANDIDATES).map(|candidate| candidate / DIGITS).collect();
        let within = self.graph.gather(within, &cell_of);
        let lines = self.add(across, down);
        self.add(lines, within)
    }
}
