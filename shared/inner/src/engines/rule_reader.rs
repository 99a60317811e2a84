//! The Rule-based Explaining Module: a small head that reads, from a cell's states when it
//! settled, which of the six rules the cell needs.
//!
//! A reading shows what can be read from the state. It is not a proof, and not what the network
//! "thought". It reads most rules too poorly to be believed, so readings are data: no text that a
//! user reads may mention one.

use super::network::Settling;
use super::{Array, Model, ModelError, softmax, strongest};
use crate::techniques::Technique;
use serde::{Deserialize, Serialize};

/// The name of its model.
pub const NAME: &str = "explainer";
/// The ONNX metadata key for the fingerprint of the network that it was trained on.
pub const NETWORK_KEY: &str = "lucidoku.network";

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

impl Reading {
    /// A technique's name, or `beyond`.
    pub fn name(self) -> &'static str {
        LABELS[self.label % LABELS.len()]
    }

    /// Whether it names the hardest technique of a cell's proof.
    pub fn agrees_with(self, hardest: Technique) -> bool {
        self.label == label_of(Some(hardest))
    }
}

/// A full house is a hidden single; anything but the six rules is beyond them.
pub fn label_of(rule: Option<Technique>) -> usize {
    let name = rule.map(|rule| rule.max(Technique::HiddenSingle).name());
    LABELS.iter().position(|&label| Some(label) == name).unwrap_or(LABELS.len() - 1)
}
