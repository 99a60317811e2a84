//! Steps as the JSON has them: in words, and as the messages that the words come from.

use serde::{Serialize, Serializer};
use shared::explain::{Account, LedStep, NetworkNote};
use shared::grid::{Candidate, CellSet, Digit};
use shared::message::Message;
use shared::techniques::{Line, Pattern, Step, Technique};

#[derive(Serialize)]
struct StepRecord<'a> {
    technique: Technique,
    text: String,
    place: &'a [Candidate],
    remove: &'a [Candidate],
    lines: Vec<String>,
    eureka: Option<&'a str>,
    pattern: &'a Pattern,
    messages: Vec<&'a Message>,
    #[serde(skip_serializing_if = "Option::is_none")]
    network: Option<NoteRecord<'a>>,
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

#[derive(Serialize)]
struct AccountRecord<'a> {
    text: String,
    #[serde(serialize_with = "steps")]
    steps: &'a [Step],
    pattern: &'a Pattern,
    unconfirmed: &'a [Candidate],
    wrong: bool,
}

impl<'a> StepRecord<'a> {
    fn new(step: &'a Step, network: Option<&'a NetworkNote>) -> Self {
        let english = words::english();
        let line = |line: &Line| "  ".repeat(line.depth) + &english.text(&line.message);
        Self {
            technique: step.technique,
            text: english.paragraph(&step.sentences),
            place: &step.place,
            remove: &step.remove,
            lines: step.lines.iter().map(line).collect(),
            eureka: step.eureka.as_deref(),
            pattern: &step.pattern,
            messages: step.messages().collect(),
            network: network.map(|note| NoteRecord {
                settled: note.settled,
                digit: note.digit,
                ahead: note.ahead,
                skipped: note.skipped,
                reading: note.reading.as_deref(),
                confidence: note.confidence,
                agrees: note.agrees,
                text: english.paragraph(&note.sentences),
            }),
        }
    }
}

pub fn steps<S: Serializer>(steps: &[Step], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(steps.iter().map(|step| StepRecord::new(step, None)))
}

pub fn led_steps<S: Serializer>(steps: &[LedStep], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(steps.iter().map(|led| StepRecord::new(&led.step, led.network.as_ref())))
}

pub fn account<S: Serializer>(account: &Account, serializer: S) -> Result<S::Ok, S::Error> {
    let Account { summary, steps, pattern, unconfirmed, wrong } = account;
    let text = words::english().text(summary);
    AccountRecord { text, steps, pattern, unconfirmed, wrong: *wrong }.serialize(serializer)
}
