//! The step, in burn's tensors. States are `[puzzles * CANDIDATES, width]`.

use super::cues::Cued;
use super::{
    BELIEF_SCALE, CELL_SCALE, GRID_SCALE, HOUSE_SCALE, LOGIT_SCALE, NORM_EPSILON, SEGMENT_SCALE,
};
use crate::weights::{Tensors, to_array, to_tensor};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::{log_softmax, relu, softmax};
use shared::engines::Array;
use shared::engines::network::{CANDIDATES, CELLS, DIGITS, encode_givens};

/// Runs the pool's puzzles through one window. Gives the loss, the states and the last logits.
pub fn window<B: Backend>(
    weights: &Tensors<B>,
    slots: &[Cued],
    state: Tensor<B, 2>,
    cue_strength: f32,
) -> (Tensor<B, 1>, Tensor<B, 2>, Tensor<B, 2>) {
    let (puzzles, steps, device) = (slots.len(), slots[0].noise.len(), &state.device());
    let stacked = |per_slot: &dyn Fn(&Cued) -> Vec<f32>| -> Tensor<B, 2> {
        let data: Vec<f32> = slots.iter().flat_map(per_slot).collect();
        let rows = puzzles * CANDIDATES;
        to_tensor(&Array::new(&[rows, data.len() / rows], data), device)
    };
    let givens = stacked(&|slot| encode_givens(&slot.example.puzzle).data);
    let answer = stacked(&|slot| one_hot(slot.example.solution.values()));
    let taught = stacked(&|slot| vec![slot.is_taught.into(); CANDIDATES]);

    let mut state = state.reshape([(puzzles * CANDIDATES) as i64, -1]);
    let mut logits = read_out(weights, &state).detach();
    let mut loss = Tensor::zeros([1], device);
    for index in 0..steps {
        let belief = beliefs(logits);
        let own = belief.clone().detach();
        let lean = own.clone() + taught.clone() * (answer.clone() - own);
        let cue = stacked(&|slot| slot.noise[index].data.clone()) + lean * cue_strength;
        state = step(weights, state, givens.clone(), belief, cue);
        logits = read_out(weights, &state);
        loss = loss - (log_softmax(logits.clone(), 1).reshape([-1, 1]) * answer.clone()).sum();
    }
    (loss / (steps * puzzles * CELLS) as f32, state.reshape([puzzles as i64, -1]), logits)
}

/// One step as it is exported: the cue leans towards the network's own belief.
pub fn reference<B: Backend>(
    weights: &Tensors<B>,
    inputs: &[Array],
    cue_strength: f32,
) -> Vec<Array> {
    let [state, givens, noise] =
        [0, 1, 2].map(|i| to_tensor(&inputs[i], &weights["gain"].device()));
    let belief = beliefs(read_out(weights, &state));
    let state = step(weights, state, givens, belief.clone(), noise + belief * cue_strength);
    vec![to_array(&state), to_array(&read_out(weights, &state))]
}

fn one_hot(values: &[u8]) -> Vec<f32> {
    let cell = |&value: &u8| (1..=DIGITS as u8).map(move |digit| f32::from(digit == value));
    values.iter().flat_map(cell).collect()
}

/// `[cells, DIGITS]`.
fn read_out<B: Backend>(weights: &Tensors<B>, state: &Tensor<B, 2>) -> Tensor<B, 2> {
    let readout = weights["readout"].clone().transpose();
    state.clone().matmul(readout).reshape([-1, DIGITS as i32]) * LOGIT_SCALE
}

fn beliefs<B: Backend>(logits: Tensor<B, 2>) -> Tensor<B, 2> {
    softmax(logits, 1).reshape([-1, 1])
}

fn step<B: Backend>(
    weights: &Tensors<B>,
    state: Tensor<B, 2>,
    givens: Tensor<B, 2>,
    belief: Tensor<B, 2>,
    cue: Tensor<B, 2>,
) -> Tensor<B, 2> {
    let features = Tensor::cat(vec![givens, belief * BELIEF_SCALE, cue], 1);
    let view = |name: &str| {
        state.clone().matmul(weights[name].clone())
            + features.clone().matmul(weights[&format!("{name}_features")].clone())
    };
    let heard = exchange(weights, relu(view("send")));
    let state = state.clone() + relu(view("own") + heard).matmul(weights["up"].clone());
    let size = (state.clone().square().mean_dim(1) + NORM_EPSILON).sqrt();
    state / size * weights["gain"].clone()
}

/// What each candidate hears from its groups. Messages are summed, never paired.
fn exchange<B: Backend>(weights: &Tensors<B>, messages: Tensor<B, 2>) -> Tensor<B, 2> {
    let [rows, width] = messages.dims();
    let puzzles = rows / CANDIDATES;
    let through = |group: &str, sums: Tensor<B, 2>| {
        let weight = |part: &str| weights[&format!("{group}_{part}")].clone();
        relu(sums.matmul(weight("in")) + weight("bias")).matmul(weight("out"))
    };
    let flat = |sums: Tensor<B, 5>| sums.reshape([-1, width as i32]);
    let house = |group: &str, sums: Tensor<B, 5>| {
        let shape = sums.dims();
        through(group, flat(sums) * HOUSE_SCALE).reshape(shape)
    };
    let segment = |sums: &Tensor<B, 5>| {
        flat(sums.clone()).matmul(weights["segment"].clone()).reshape(sums.dims())
    };

    // Axes: band, row in the band, stack, column in the stack, digit and width.
    let grid = messages.clone().reshape([puzzles * 3, 3, 3, 3, DIGITS * width]);
    let row_parts = grid.clone().sum_dim(3) * SEGMENT_SCALE;
    let column_parts = grid.sum_dim(1) * SEGMENT_SCALE;
    let across = segment(&row_parts)
        + house("line", row_parts.clone().sum_dim(2))
        + house("box", row_parts.sum_dim(1));
    let by_band = [puzzles, 3, 1, 9, DIGITS * width];
    let down = segment(&column_parts).reshape(by_band)
        + house("line", column_parts.clone().reshape(by_band).sum_dim(1));
    let lines = across + down.reshape(column_parts.dims());

    let by_cell = [puzzles, CELLS, DIGITS, 1, width];
    let cells = messages.reshape(by_cell).sum_dim(2) * CELL_SCALE;
    let whole = cells.clone().sum_dim(1) * GRID_SCALE;
    let within = through("cell", flat(cells.clone())).reshape(cells.dims())
        + through("grid", flat(whole.clone())).reshape(whole.dims());
    (lines.reshape(by_cell) + within).reshape([rows, width])
}
