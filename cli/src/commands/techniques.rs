//! `lucidoku techniques`.

use crate::draw;
use crate::frame::{Options, Report};
use anstyle::Style;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use shared::explain::{Hint, Wanted, example, hint};
use shared::techniques::{Family, Lesson, Technique};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku techniques
  lucidoku techniques xy-wing")]
pub struct Args {
    /// Teach these techniques, each with an example [default: list them all]
    #[arg(value_name = "NAME", value_parser = technique_parser(), hide_possible_values = true)]
    names: Vec<Technique>,

    #[command(flatten)]
    options: Options,
}

/// Reads a technique's name, and suggests the nearest for one that is misspelt.
pub(super) fn technique_parser() -> impl TypedValueParser<Value = Technique> {
    let names = Technique::ALL.iter().map(|technique| technique.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Technique>())
}

#[derive(Serialize)]
struct Record {
    technique: Technique,
    title: String,
    family: Family,
    #[serde(skip_serializing_if = "Option::is_none")]
    typical_se: Option<f32>,
    look_for: String,
    why: String,
}

pub fn run(args: Args) -> anyhow::Result<crate::Outcome> {
    let mut output = args.options.open()?;
    let mut report = output.report();
    if report.wants_json() {
        for &technique in if args.names.is_empty() { Technique::ALL } else { &args.names } {
            report.json(&Record {
                technique,
                title: words::english().text(&technique.title()),
                family: technique.family(),
                typical_se: technique.typical_rating(),
                look_for: words::english().text(&technique.lesson().look_for),
                why: words::english().text(&technique.lesson().why),
            })?;
        }
    } else if args.names.is_empty() {
        list(&mut report);
    } else {
        args.names.iter().for_each(|&technique| teach(&mut report, technique));
        draw::paragraph(&mut report, "", &words::english().text(&Lesson::terms()));
    }
    output.write(&report)?;
    output.finish()
}

fn list(report: &mut Report) {
    let bold = report.style(Style::new().bold());
    for family in Family::ALL {
        writeln!(report, "{bold}{}{bold:#}", words::english().text(&family.title()));
        for technique in family.techniques() {
            let rating = technique.typical_rating().map_or(String::new(), |it| format!("{it:.1}"));
            writeln!(
                report,
                "  {technique:<26}{rating:>5}  {}",
                words::english().text(&technique.title())
            );
        }
    }
    writeln!(
        report,
        "\nThe number is a typical SE rating. `lucidoku techniques NAME` teaches one."
    );
}

fn teach(report: &mut Report, technique: Technique) {
    let (bold, lesson) = (report.style(Style::new().bold()), technique.lesson());
    writeln!(report, "{bold}{}{bold:#} ({technique})\n", words::english().text(&technique.title()));
    draw::paragraph(report, "Look for:     ", &words::english().text(&lesson.look_for));
    draw::paragraph(report, "Why it works: ", &words::english().text(&lesson.why));
    report.push("\n");
    let position = example(technique, 0);
    if let Hint::Steps(steps) = hint(&position, Wanted { all: false, technique: Some(technique) }) {
        for step in &steps {
            report.push("Example: ");
            draw::words(report, None, step);
            draw::pattern(report, &position, step);
        }
    }
    report.push("\n");
}
