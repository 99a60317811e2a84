//! A round of the reasoner in sentences and pictures, with the rule engine's proof of each move.

use super::prune::proof_of;
use super::{Path, Repertoire, fault::check};
use crate::engines::reasoner::{Round, Rule};
use crate::grid::Candidate;
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::Position;
use crate::techniques::{Effect, Pattern, Search, Step};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    /// What the network did, and what the rule engine makes of it.
    pub summary: Message,
    /// A step for each pattern of the round's rule, all in the position before the round. Then, for
    /// a hunch or other unconfirmed moves, their proof, each step of which follows those before it.
    pub steps: Vec<Step>,
    /// The patterns of the round's rule, together.
    pub pattern: Pattern,
    /// The moves that the rule engine does not find by the round's rule.
    pub unconfirmed: Vec<Candidate>,
    /// Whether the round contradicts the solution, or follows one that did. It then has no steps.
    pub wrong: bool,
}

/// Proving a hunch can take seconds on the hardest puzzles.
pub fn account(before: &Position, round: &Round) -> Account {
    let unconfirmed = round.unconfirmed(before);
    let mut after = before.clone();
    round.apply(&mut after);
    // One of two digits that are placed in one cell leaves no trace in `after`.
    let is_undone = |entry: &Candidate| after.grid().get(entry.cell) != Some(entry.digit);
    if check(&after).is_err() || round.place.iter().any(is_undone) {
        let summary = fault_of(before, round);
        return Account {
            summary,
            steps: Vec::new(),
            pattern: Pattern::default(),
            unconfirmed,
            wrong: true,
        };
    }
    let mut steps = confirming_steps(before, round);
    let pattern = together(&steps);
    if !unconfirmed.is_empty() {
        let mut reached = before.clone();
        steps.iter().for_each(|step| step.apply(&mut reached));
        let goal = if round.place.is_empty() {
            Effect::remove(unconfirmed.iter().copied())
        } else {
            Effect { place: unconfirmed.clone(), remove: Vec::new() }
        };
        steps.extend(proof_of(&reached, &goal));
    }
    Account { summary: summary(round, &unconfirmed), steps, pattern, unconfirmed, wrong: false }
}

/// The accounts' steps as one explanation, which says each move once. Where a wrong round or the
/// want of a hunch ends them early, the simplest steps finish it.
pub fn joined<'a>(
    start: &Position,
    accounts: impl IntoIterator<Item = &'a Account>,
    repertoire: Repertoire,
) -> Vec<Step> {
    let (mut position, mut steps) = (start.clone(), Vec::new());
    for step in accounts.into_iter().take_while(|told| !told.wrong).flat_map(|told| &told.steps) {
        if !repertoire.allows(step.technique) {
            break;
        }
        let mut step = step.clone();
        step.place.retain(|&entry| position.has(entry));
        step.remove.retain(|&mark| position.has(mark));
        if !(step.place.is_empty() && step.remove.is_empty()) {
            step.apply(&mut position);
            steps.push(step);
        }
    }
    steps.extend(Path::new(&position, repertoire).into_iter().flatten());
    steps
}

/// Leaves out a pattern that adds nothing to those before it.
fn confirming_steps(before: &Position, round: &Round) -> Vec<Step> {
    let found = round.rule.technique().map_or(Vec::new(), |rule| Search::all(before, rule));
    let mut open = round.moves().to_vec();
    let adds_a_move = |step: &Step| {
        let count = open.len();
        open.retain(|mark| !step.place.contains(mark) && !step.remove.contains(mark));
        open.len() < count
    };
    found.into_iter().map(|deduction| deduction.step).filter(adds_a_move).collect()
}

fn together(steps: &[Step]) -> Pattern {
    fn add<T: PartialEq + Clone>(all: &mut Vec<T>, more: &[T]) {
        for item in more {
            if !all.contains(item) {
                all.push(item.clone());
            }
        }
    }
    let mut all = Pattern::default();
    for Step { pattern, .. } in steps {
        all.cells |= pattern.cells;
        add(&mut all.base, &pattern.base);
        add(&mut all.cover, &pattern.cover);
        add(&mut all.marks, &pattern.marks);
        add(&mut all.links, &pattern.links);
    }
    all
}

fn summary(round: &Round, unconfirmed: &[Candidate]) -> Message {
    let (rule, places) = (round.rule.title(), !round.place.is_empty());
    match (round.rule, round.moves()) {
        (Rule::Hunch, &[Candidate { cell, digit }, ..]) => message!("account-hunch", cell, digit),
        _ if !unconfirmed.is_empty() => {
            let written = |&Candidate { cell, digit }| message!("account-move", cell, digit);
            message!(
                "account-unconfirmed",
                rule,
                moves = Arg::list(unconfirmed.iter().map(written))
            )
        }
        (_, &[Candidate { cell, digit }]) => message!("account-one", rule, places, cell, digit),
        (_, moves) => message!("account-several", rule, places, count = moves.len()),
    }
}

fn fault_of(before: &Position, round: &Round) -> Message {
    match (check(before).is_ok(), round.rule) {
        (false, _) => message!("account-after-mistake"),
        (true, Rule::Hunch) => message!("account-wrong-hunch"),
        (true, Rule::Named(_)) => message!("account-misread"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engines::reasoner::tests::{example, play, stalling};
    use crate::grid::Grid;

    fn accounts(puzzle: &Grid, rounds: &[Round]) -> Vec<Account> {
        let mut position = Position::classic(puzzle);
        let tell = |round: &Round| {
            let (told, mut proved) = (account(&position, round), position.clone());
            told.steps.iter().for_each(|step| step.apply(&mut proved));
            assert!(told.wrong || round.moves().iter().all(|&it| !proved.has(it)));
            round.apply(&mut position);
            told
        };
        rounds.iter().map(tell).collect()
    }

    fn assert_leads_to(solution: &Grid, puzzle: &Grid, accounts: &[Account]) {
        let mut position = Position::classic(puzzle);
        for step in joined(&position.clone(), accounts, Repertoire::All) {
            assert!(step.place.iter().chain(&step.remove).all(|&it| position.has(it)));
            step.apply(&mut position);
            assert_eq!(check(&position), Ok(*solution));
        }
        assert_eq!(position.grid(), solution);
    }

    #[test]
    fn every_move_is_proved_and_the_steps_join_into_one_explanation() {
        for (puzzle, solution) in (0..20).map(example) {
            let accounts = accounts(&puzzle, &play(&puzzle, solution, None).rounds);
            assert!(accounts.iter().all(|it| !it.wrong));
            assert_leads_to(&solution, &puzzle, &accounts);
        }
    }

    #[test]
    fn a_misreading_is_proved_if_it_is_true_and_called_wrong_if_it_is_not() {
        let (puzzle, solution, stalled) = stalling();
        for is_wrong in [false, true] {
            let fits = |it: &Candidate| (solution.get(it.cell) == Some(it.digit)) == is_wrong;
            let extra = stalled.all_candidates().find(fits).unwrap();
            let accounts = accounts(&puzzle, &play(&puzzle, solution, Some(extra)).rounds);
            let told = accounts.iter().find(|it| it.unconfirmed.contains(&extra)).unwrap();
            assert_eq!((told.wrong, told.steps.is_empty()), (is_wrong, is_wrong));
            assert_leads_to(&solution, &puzzle, &accounts);
        }
    }
}
