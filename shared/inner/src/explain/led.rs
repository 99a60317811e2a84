//! An explanation in the network's order, with what the network did beside each proof.

use super::guided::guided_by_turns;
use super::{Fault, GuidedStep, Repertoire};
use crate::engines::{network::Run, rule_reader::Reading};
use crate::grid::{Cell, CellSet, Digit};
use crate::message;
use crate::message::Message;
use crate::puzzle::Position;
use crate::techniques::{Step, Technique};
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LedStep {
    #[serde(flatten)]
    pub step: Step,
    /// For a step that fills a cell.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub network: Option<NetworkNote>,
}

/// What the network made of the cell that a step fills. No proof rests on any of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NetworkNote {
    /// The network's step at which the cell settled.
    pub settled: usize,
    /// The digit that it settled on, right or wrong.
    pub digit: Digit,
    /// Whether the proof had to pass over this cell for one that settled at a later step.
    pub ahead: bool,
    /// The cells that settled at earlier steps, and that this step is the first to pass over.
    pub skipped: CellSet,
    /// The explaining module's choice: one of the six rules, or `beyond`.
    pub reading: Option<String>,
    pub confidence: Option<f32>,
    /// Whether the reading names the hardest technique of the cell's proof.
    pub agrees: Option<bool>,
    /// All this but the reading, which is too often wrong to show, in a sentence or two.
    pub sentences: Vec<Message>,
}

/// Proves the cells in the order that the network settled them; those of one step are tied.
/// `readings` is empty, or has one for each cell of that order.
pub fn led(
    position: &Position,
    run: &Run,
    readings: &[Reading],
    repertoire: Repertoire,
) -> Result<impl Iterator<Item = LedStep> + use<>, Fault> {
    let order: Vec<Cell> = run.order.iter().map(|settling| settling.cell).collect();
    let settlings: Vec<_> =
        run.order.iter().map(|settling| (settling.step, settling.digit)).collect();
    let (readings, mut hardest) = (readings.to_vec(), Technique::FullHouse);
    let turns = run.order.iter().map(|settling| (settling.step, settling.cell)).collect();
    Ok(guided_by_turns(position, turns, repertoire)?.map(
        move |GuidedStep { step, skipped, ahead }| {
            hardest = hardest.max(step.technique);
            let network = step.place.first().and_then(|entry| {
                let hardest = core::mem::replace(&mut hardest, Technique::FullHouse);
                let index = order.iter().position(|&cell| cell == entry.cell)?;
                let ((settled, digit), reading) = (settlings[index], readings.get(index));
                let mut note = NetworkNote {
                    settled,
                    digit,
                    ahead,
                    skipped,
                    reading: reading.map(|reading| reading.name().into()),
                    confidence: reading.map(|reading| reading.confidence),
                    agrees: reading.map(|reading| reading.agrees_with(hardest)),
                    sentences: Vec::new(),
                };
                note.sentences = note.told(entry.digit);
                Some(note)
            });
            LedStep { step, network }
        },
    ))
}

impl NetworkNote {
    fn told(&self, proved: Digit) -> Vec<Message> {
        let mut sentences = alloc::vec![if self.digit == proved {
            message!("led-settled", step = self.settled, ahead = self.ahead)
        } else {
            message!("led-wrong", digit = self.digit)
        }];
        if !self.skipped.is_empty() {
            sentences.push(message!("led-skipped", cells = self.skipped));
        }
        sentences
    }
}
