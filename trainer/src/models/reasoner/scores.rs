//! The reasoner's figures, on the positions of its own solves.

use crate::checkpoint::Metrics;
use crate::data::Example;
use shared::engines::reasoner::{BASIC_RULES, RULES, Rule, Run, moves_of};
use shared::grid::Candidate;
use shared::puzzle::Position;

/// One rule's moves. A move is right only if its rule is the simplest that applies.
#[derive(Clone, Copy, Default)]
struct Moves {
    made: usize,
    due: usize,
    right: usize,
}

pub fn scores(runs: &[(Example, Run)], rules: usize) -> Metrics {
    let mut counts = vec![Moves::default(); rules];
    for (Example { puzzle, solution }, run) in runs {
        let mut position = Position::classic(puzzle);
        for round in &run.rounds {
            let mut due = (0..rules).map(|index| (index, moves_of(&position, RULES[index])));
            let due = due.find(|(_, moves)| !moves.is_empty());
            if let Some(read) = RULES.iter().position(|&rule| round.rule == Rule::Named(rule)) {
                counts[read].made += round.moves().len();
            }
            if let Some((index, moves)) = due {
                counts[index].due += moves.len();
                if round.rule == Rule::Named(RULES[index]) {
                    counts[index].right +=
                        moves.iter().filter(|it| round.moves().contains(it)).count();
                }
            }
            let is_true = |mark: &Candidate| solution.get(mark.cell) == Some(mark.digit);
            if !round.place.iter().all(is_true) || round.remove.iter().any(is_true) {
                break;
            }
            round.apply(&mut position);
        }
    }
    let f1 = |it: &Moves| 2.0 * it.right as f64 / (it.made + it.due).max(1) as f64;
    let each = |count: &dyn Fn(&Example, &Run) -> usize| {
        runs.iter().map(|(example, run)| count(example, run)).sum::<usize>() as f64
            / runs.len() as f64
    };
    let hunches = |run: &Run| run.rounds.iter().filter(|round| round.rule == Rule::Hunch).count();
    let mut metrics = Metrics::from([
        (
            "macro F1 of the six".into(),
            counts[..BASIC_RULES].iter().map(f1).sum::<f64>() / BASIC_RULES as f64,
        ),
        ("solved".into(), each(&|example, run| (run.grid == example.solution).into())),
        (
            "solved with no hunch".into(),
            each(&|example, run| (run.grid == example.solution && hunches(run) == 0).into()),
        ),
        ("hunches a puzzle".into(), each(&|_, run| hunches(run))),
    ]);
    let seen = RULES.iter().zip(&counts).filter(|(_, moves)| moves.made + moves.due > 0);
    metrics.extend(seen.map(|(rule, moves)| (format!("{rule} F1"), f1(moves))));
    metrics
}
