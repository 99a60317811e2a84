//! `lucidoku explain --engine reasoner`.

use super::{Explanation, Grids, NetworkRecord};
use crate::draw;
use crate::frame::Report;
use crate::learned::Runner;
use anyhow::Result;
use serde::Serialize;
use shared::engines::reasoner::{Round, Rule};
use shared::explain::{Account, LedStep, Repertoire, account, joined};
use shared::formats::Entry;
use shared::grid::CellSet;
use shared::puzzle::Position;
use shared::techniques::Step;

#[derive(Serialize)]
pub struct Told {
    #[serde(flatten)]
    round: Round,
    #[serde(flatten, serialize_with = "crate::worded::account")]
    account: Account,
}

pub fn explain(runner: &Runner, start: &Position, rules: Repertoire) -> Result<Explanation> {
    let run = runner.reason(&start.as_puzzle())?;
    let (mut position, mut told) = (Position::new(&start.as_puzzle()), Vec::new());
    for round in run.rounds {
        let account = account(&position, &round);
        round.apply(&mut position);
        told.push(Told { round, account });
        if told.last().is_some_and(|it| it.account.wrong) {
            break;
        }
    }
    let solved = start.as_puzzle().is_solved_by(&run.grid);
    let message = match solved {
        true => {
            "The reasoner solved it. It was taught its rules; its hunches come from the \
                 flagship, which was taught none. The rule engine only confirms."
        }
        false => "The reasoner did not solve it. Without --engine, the rules alone will.",
    };
    let steps = joined(start, told.iter().map(|it| &it.account), rules);
    Ok(Explanation {
        network: Some(NetworkRecord { solved, steps: told.len(), message: message.into() }),
        steps: steps.into_iter().map(|step| LedStep { step, network: None }).collect(),
        rounds: Some(told),
        ..Explanation::default()
    })
}

pub fn show(report: &mut Report, entry: &Entry, rounds: &[Told], grids: Grids) {
    let mut position = Position::new(&entry.position().as_puzzle());
    for (Told { round, account }, number) in rounds.iter().zip(1..) {
        let heading = match (round.rule, round.confirmed) {
            (Rule::Hunch, _) => format!("Round {number}: a hunch"),
            (rule, true) => {
                format!("Round {number}: {}, confirmed", words::english().text(&rule.title()))
            }
            (rule, false) => {
                format!("Round {number}: {}, NOT confirmed", words::english().text(&rule.title()))
            }
        };
        draw::heading(report, &heading);
        draw::paragraph(report, draw::INDENT, &words::english().text(&account.summary));
        match round.confirmed {
            true => show_patterns(report, &position, round, account, grids),
            false => show_proof(report, &position, &account.steps, grids),
        }
        round.apply(&mut position);
    }
    let hunches = rounds.iter().filter(|it| it.round.rule == Rule::Hunch).count();
    writeln!(report, "Rounds: {}. Hunches among them: {hunches}.", rounds.len());
    draw::digits(report, position.rules(), position.grid(), CellSet::EMPTY);
    report.push("\n");
}

fn show_patterns(
    report: &mut Report,
    at: &Position,
    round: &Round,
    account: &Account,
    grids: Grids,
) {
    for step in &account.steps {
        draw::paragraph(
            report,
            &format!("{}- ", draw::INDENT),
            &words::english().paragraph(&step.sentences),
        );
    }
    if let Some(first) = account.steps.first().filter(|step| grids.draws(step.technique)) {
        let (place, remove) = (round.place.clone(), round.remove.clone());
        let whole = Step { place, remove, pattern: account.pattern.clone(), ..first.clone() };
        draw::pattern(report, at, &whole);
    }
}

fn show_proof(report: &mut Report, at: &Position, steps: &[Step], grids: Grids) {
    let mut position = at.clone();
    if !steps.is_empty() {
        draw::paragraph(report, draw::INDENT, "The rule engine's proof follows.");
    }
    for (step, number) in steps.iter().zip(1..) {
        draw::words(report, Some(number), step);
        if grids.draws(step.technique) {
            draw::pattern(report, &position, step);
        }
        step.apply(&mut position);
    }
}
