//! `lucidoku explain --engine reasoner`.

use super::grids::Grids;
use crate::draw;
use crate::frame::Report;
use crate::wording::{catalogue, say};
use shared::engines::reasoner::{Round, Rule};
use shared::explain::Account;
use shared::formats::Entry;
use shared::grid::CellSet;
use shared::puzzle::Position;
use shared::techniques::Step;

pub fn show(report: &mut Report, entry: &Entry, rounds: &[(Round, Account)], grids: Grids) {
    let mut position = Position::new(&entry.position().as_puzzle());
    for ((round, account), number) in rounds.iter().zip(1..) {
        let heading = match round.rule {
            Rule::Hunch => say!("cli-round-hunch", number),
            rule => say!("cli-round", number, rule = rule.title(), confirmed = round.confirmed),
        };
        draw::heading(report, &heading);
        draw::paragraph(report, draw::INDENT, &say(&account.summary));
        if round.confirmed {
            show_patterns(report, &position, round, account, grids);
        } else {
            show_proof(report, &position, &account.steps, grids);
        }
        round.apply(&mut position);
    }
    let hunches = rounds.iter().filter(|(round, _)| round.rule == Rule::Hunch).count();
    report.line(say!("cli-rounds", rounds = rounds.len(), hunches));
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
            &catalogue().paragraph(&step.sentences),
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
        draw::paragraph(report, draw::INDENT, &say!("cli-round-proof"));
    }
    for (step, number) in steps.iter().zip(1..) {
        draw::words(report, Some(number), step);
        if grids.draws(step.technique) {
            draw::pattern(report, &position, step);
        }
        step.apply(&mut position);
    }
}
