//! A step in words, and as the messages that the words come from.

use alloc::{string::String, vec::Vec};
use serde::{Serialize, Serializer};
use shared::explain::NetworkNote;
use shared::grid::{Candidate, CellSet, Digit};
use shared::techniques::{Line, Pattern, Step, Technique};
use words::Catalogue;

/// A list that is made while it is written, one item at a time.
pub struct Each<Items>(pub Items);

impl<Items: Iterator<Item: Serialize> + Clone> Serialize for Each<Items> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

#[derive(Serialize)]
pub struct StepRecord<'a> {
    technique: Technique,
    text: String,
    place: &'a [Candidate],
    remove: &'a [Candidate],
    lines: Vec<String>,
    eureka: Option<&'a str>,
    pattern: &'a Pattern,
    #[serde(serialize_with = "messages_of")]
    messages: &'a Step,
    #[serde(skip_serializing_if = "Option::is_none")]
    network: Option<NoteRecord<'a>>,
}

fn messages_of<S: Serializer>(step: &Step, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(step.messages())
}

#[derive(Serialize)]
struct NoteRecord<'a> {
    settled: usize,
    digit: Digit,
    ahead: bool,
    skipped: CellSet,
    reading: Option<&'a str>,
    confidence: Option<f32>,
    agrees: Option<bool>,
    text: String,
}

impl<'a> StepRecord<'a> {
    pub fn new(step: &'a Step, network: Option<&'a NetworkNote>, catalogue: &Catalogue) -> Self {
        let line = |line: &Line| "  ".repeat(line.depth) + &catalogue.text(&line.message);
        Self {
            technique: step.technique,
            text: catalogue.paragraph(&step.sentences),
            place: &step.place,
            remove: &step.remove,
            lines: step.lines.iter().map(line).collect(),
            eureka: step.eureka.as_deref(),
            pattern: &step.pattern,
            messages: step,
            network: network.map(|note| NoteRecord {
                settled: note.settled,
                digit: note.digit,
                ahead: note.ahead,
                skipped: note.skipped,
                reading: note.reading.as_deref(),
                confidence: note.confidence,
                agrees: note.agrees,
                text: catalogue.paragraph(&note.sentences),
            }),
        }
    }
}

pub fn steps<'a>(steps: &'a [Step], catalogue: &'a Catalogue) -> impl Serialize {
    Each(steps.iter().map(|step| StepRecord::new(step, None, catalogue)))
}
