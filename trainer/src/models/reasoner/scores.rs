//! The reasoner's figures, on the positions of its own solves.

use crate::checkpoint::Metrics;
use shared::engines::reasoner::{BASIC_RULES, RULES, Rule, Run, moves_of};
use shared::grid::{Candidate, Grid};
use shared::puzzle::{Position, Puzzle};

/// One rule's moves. A move is right only if its rule is the simplest that applies.
#[derive(Clone, Copy, Default)]
struct Moves {
    made: usize,
    due: usize,
    right: usize,
}

/// Each run comes with its puzzle and its solution.
pub fn scores(runs: &[(Puzzle, Grid, Run)], rules: usize) -> Metrics {
    let mut counts = vec![Moves::default(); rules];
    for (puzzle, solution, run) in runs {
        let mut position = Position::new(puzzle);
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
    let each = |count: &dyn Fn(&Grid, &Run) -> usize| {
        runs.iter().map(|(_, solution, run)| count(solution, run)).sum::<usize>() as f64
            / runs.len() as f64
    };
    let hunches = |run: &Run| run.rounds.iter().filter(|round| round.rule == Rule::Hunch).count();
    let six = counts[..BASIC_RULES].iter().filter(|moves| moves.made + moves.due > 0);
    let mut metrics = Metrics::from([
        (
            "macro F1 of the six".into(),
            six.clone().map(f1).sum::<f64>() / six.count().max(1) as f64,
        ),
        ("solved".into(), each(&|solution, run| (run.grid == *solution).into())),
        (
            "solved with no hunch".into(),
            each(&|solution, run| (run.grid == *solution && hunches(run) == 0).into()),
        ),
        ("hunches a puzzle".into(), each(&|_, run| hunches(run))),
    ]);
    let seen = RULES.iter().zip(&counts).filter(|(_, moves)| moves.made + moves.due > 0);
    metrics.extend(seen.map(|(rule, moves)| (format!("{rule} F1"), f1(moves))));
    metrics
}
