//! `lucidoku hint`.

use super::techniques::technique_parser;
use crate::draw;
use crate::frame::{Input, Report};
use serde::Serialize;
use shared::explain::{Fault, Grade, Hint, Mistake, Wanted, hint, key_hint};
use shared::formats::Entry;
use shared::grid::{CellSet, Grid};
use shared::solve::Verdict;
use shared::techniques::{Step, Technique};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku hint --grade where position.sdx
  lucidoku hint --key position.sdx
  lucidoku hint --all --technique x-wing position.sdx")]
pub struct Args {
    /// List every step in this position, not just the simplest
    #[arg(long)]
    all: bool,

    /// Look only for this technique, even where a simpler one applies (see `lucidoku techniques`)
    #[arg(long, value_name = "NAME", value_parser = technique_parser(), hide_possible_values = true)]
    technique: Option<Technique>,

    /// Give the most useful step, as on the short path, rather than the simplest
    #[arg(long, conflicts_with_all = ["all", "technique"])]
    key: bool,

    /// How much to give away
    #[arg(long, value_enum, default_value = "step", conflicts_with = "all")]
    grade: GradeName,

    #[command(flatten)]
    input: Input,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum GradeName {
    /// Where to look
    Where,
    /// Where to look, and for which technique
    Technique,
    /// The whole step
    Step,
}

/// The fields that `hint` and `explain` give when they refuse to reason from a position.
#[derive(Serialize)]
pub(super) struct FaultRecord<'a> {
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    mistakes: Option<&'a [Mistake]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<[&'a Grid; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    differing: Option<CellSet>,
}

impl<'a> FaultRecord<'a> {
    pub(super) fn new(fault: &'a Fault) -> Self {
        let mut record = Self {
            message: words::english().say(fault),
            mistakes: None,
            solutions: None,
            differing: None,
        };
        match fault {
            Fault::Mistakes(mistakes) => record.mistakes = Some(mistakes),
            Fault::Improper(verdict) => {
                if let Verdict::Multiple(first, second) = &**verdict {
                    record.solutions = Some([first, second]);
                    record.differing = Some(verdict.differing_cells());
                }
            }
        }
        record
    }

    /// Says what is wrong, and shows the cells in question.
    pub(super) fn show(&self, entry: &Entry, report: &mut Report) {
        report.fail_because(entry, &self.message);
        if let Some(mistakes) = self.mistakes {
            writeln!(report, "Put right the starred cells first:");
            let cells = mistakes.iter().map(|mistake| mistake.candidate().cell).collect();
            draw::digits(report, entry.puzzle().rules(), entry.position().grid(), cells);
        }
        if let Some((solutions, differing)) = self.solutions.zip(self.differing) {
            writeln!(report, "Two of the solutions, starred where they differ:");
            solutions.iter().for_each(|solution| {
                draw::digits(report, entry.puzzle().rules(), solution, differing)
            });
        }
    }
}

#[derive(Serialize)]
struct Record<'a> {
    status: &'static str,
    /// The first step in words that give less away: where to look, then which technique.
    grades: &'a [String],
    /// The hint at the grade that was asked for.
    text: String,
    /// What the key step is good for.
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<&'a str>,
    /// Empty below the last grade, which alone gives the step away.
    #[serde(serialize_with = "crate::worded::steps")]
    steps: &'a [Step],
    #[serde(flatten)]
    fault: Option<FaultRecord<'a>>,
}

pub fn run(args: Args) -> anyhow::Result<crate::Outcome> {
    let wanted = Wanted { all: args.all, technique: args.technique };
    args.input.for_each(|entry, report| {
        let position = entry.position();
        let key = args.key.then(|| key_hint(&position).ok().flatten()).flatten();
        let hint = match &key {
            Some(key) => Hint::Steps(vec![key.step.clone()]),
            None => hint(&position, wanted),
        };
        // It names the technique.
        let key = key.map(|key| words::english().text(&key.worth));
        let key = key.as_deref().filter(|_| args.grade != GradeName::Where);
        let words = |grade| words::english().paragraph(&hint.sentences(position.rules(), grade));
        let (status, steps, fault) = match &hint {
            Hint::Fault(fault) => (fault.status(), &[][..], Some(FaultRecord::new(fault))),
            Hint::Solved => ("solved", &[][..], None),
            Hint::Steps(steps) if steps.is_empty() => ("not-found", &[][..], None),
            Hint::Steps(steps) => ("found", &steps[..], None),
        };
        if fault.is_some() {
            report.fail();
        }
        if report.wants_json() {
            let grades = [Grade::Where, Grade::Technique].map(words);
            let record = match args.grade {
                GradeName::Step => {
                    Record { status, grades: &grades, text: words(Grade::Step), key, steps, fault }
                }
                grade => {
                    let grades = &grades[..=grade as usize];
                    let text = grades[grade as usize].clone();
                    // Mistakes and solutions give cells away, and why a puzzle is improper does not.
                    let fault = fault.filter(|it| it.mistakes.is_none());
                    let fault =
                        fault.map(|it| FaultRecord { solutions: None, differing: None, ..it });
                    Record { status, grades, text, key, steps: &[], fault }
                }
            };
            return report.record(entry.puzzle(), &record);
        }
        key.into_iter().for_each(|key| draw::paragraph(report, "", key));
        match (args.grade, fault) {
            (GradeName::Where, _) => draw::paragraph(report, "", &words(Grade::Where)),
            (GradeName::Technique, _) => draw::paragraph(report, "", &words(Grade::Technique)),
            (GradeName::Step, Some(fault)) => fault.show(entry, report),
            (GradeName::Step, None) if steps.is_empty() => {
                draw::paragraph(report, "", &words(Grade::Step))
            }
            (GradeName::Step, None) => {
                for (index, step) in steps.iter().enumerate() {
                    draw::words(report, args.all.then_some(index + 1), step);
                    if !args.all || args.technique.is_some() {
                        draw::pattern(report, &position, step);
                    }
                }
            }
        }
        Ok(())
    })
}
