//! The Rule-based Explaining Module: a small head that reads, from a cell's states when it
//! settled, which of the six rules the cell needs.
//!
//! A reading shows what can be read from the state. It is not a proof, and not what the network
//! "thought".

use super::network::Settling;
use super::{Array, Model, ModelError, softmax, strongest};
use serde::{Deserialize, Serialize};

/// The name of its model.
pub const NAME: &str = "explainer";

/// What the head chooses between, in the order of its outputs.
pub const LABELS: [&str; 7] = [
    "hidden-single",
    "naked-single",
    "pointing",
    "claiming",
    "naked-pair",
    "hidden-pair",
    "beyond",
];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// An index into `LABELS`.
    pub label: usize,
    pub confidence: f32,
}

pub fn read(head: &dyn Model, settling: &Settling) -> Result<Reading, ModelError> {
    let states = Array::new(&[1, settling.states.len()], settling.states.clone());
    let [mut scores] = head.run_expecting(&[&states], [&[1, LABELS.len()]])?;
    softmax(&mut scores.data);
    let label = strongest(&scores.data);
    Ok(Reading { label, confidence: scores.data[label] })
}
