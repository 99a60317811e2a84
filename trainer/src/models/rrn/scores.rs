//! How well the network solves, and how well its module names the rules of its steps.

use super::labels::{self, BEYOND, Reached, Used};
use crate::checkpoint::Metrics;
use crate::data::{Example, Set};
use crate::models::rule_reader::Counts;
use anyhow::Result;
use rayon::prelude::*;
use shared::engines::network::{CANDIDATES, CELLS, DIGITS, decode};
use shared::engines::rrn::{ENGINE, RULES};
use shared::engines::rule_reader::LABELS;
use shared::engines::surest::Encoding;
use shared::engines::{Model, solves};
use words::InEnglish;

const MACRO_F1: &str = "macro F1";

/// One step on one puzzle.
pub struct Judged {
    pub is_solved: bool,
    pub used: Used,
    pub read: Used,
    moves: usize,
    moves_beyond: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Until {
    /// As the engine runs.
    Solved,
    /// As in the paper's figures.
    BudgetSpent,
}

/// For each puzzle, its steps.
pub fn judge(model: &dyn Model, set: &Set, until: Until) -> Result<Vec<Vec<Judged>>> {
    let run = |Example { puzzle, .. }| {
        let (cells, mut state) = (Encoding::OneHot.encode(&puzzle), model.blank_state(CELLS));
        let (mut before, mut steps) = (Reached::of(&puzzle, &[0.0; CANDIDATES]), Vec::new());
        for _ in 0..ENGINE.default_steps {
            let shapes = [&state.shape[..], &[CELLS, DIGITS], &[1, RULES]];
            let [next, logits, rules] =
                model.run_expecting(&[&state, &cells], shapes).in_english()?;
            let after = Reached::of(&puzzle, &logits.data);
            let moves = before.moves_to(&after);
            let is_solved = solves(&decode(&puzzle, &logits.data), &puzzle);
            steps.push(Judged {
                is_solved,
                used: labels::used(&moves),
                read: std::array::from_fn(|rule| rules.data[rule] > 0.5),
                moves: moves.len(),
                moves_beyond: moves.iter().filter(|it| it.label == BEYOND).count(),
            });
            if is_solved && until == Until::Solved {
                break;
            }
            (state, before) = (next, after);
        }
        Ok(steps)
    };
    set.examples().map(run).collect()
}

/// The constant answer with the best F1 is to name a rule at every step. A macro F1 is over the
/// rules that occur.
pub fn scores(runs: &[Vec<Judged>]) -> Metrics {
    let (steps, mut metrics, mut f1s) = (|| runs.iter().flatten(), Metrics::new(), Vec::new());
    for (rule, name) in LABELS.into_iter().enumerate().take(RULES) {
        let counts = Counts::of(steps().map(|it| (it.used[rule], it.read[rule])));
        let constant = Counts::of(steps().map(|it| (it.used[rule], true))).f1();
        metrics.extend(counts.figures(name));
        metrics.insert(format!("{name} accuracy"), counts.accuracy());
        metrics.insert(format!("{name} F1 of a constant"), constant);
        f1s.extend((constant > 0.0).then(|| [counts.f1(), constant]));
    }
    let mean = |it: usize| f1s.iter().map(|f1| f1[it]).sum::<f64>() / f1s.len().max(1) as f64;
    let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
    let solved = runs.iter().filter(|run| run.iter().any(|it| it.is_solved)).count();
    let beyond = share(steps().map(|it| it.moves_beyond).sum(), steps().map(|it| it.moves).sum());
    metrics.extend([
        (MACRO_F1.into(), mean(0)),
        (format!("{MACRO_F1} of a constant"), mean(1)),
        ("moves beyond the rules".into(), beyond),
        ("solved".into(), share(solved, runs.len())),
    ]);
    metrics
}

/// Each rule's lowest F1 on the validation sets in which it occurs, or 0 if it never does. Figures
/// with no macro F1 are of other labels, and vouch for nothing.
pub fn validated(figures: &Metrics) -> [f64; RULES] {
    let suffix = format!(": {MACRO_F1}");
    std::array::from_fn(|rule| {
        let figure =
            |set: &str, name: &str| figures.get(&format!("{set}: {} {name}", LABELS[rule]));
        let sets = figures.keys().filter_map(|key| key.strip_suffix(&suffix));
        let sets = sets.filter(|set| figure(set, "share").is_some_and(|&share| share > 0.0));
        sets.filter_map(|set| figure(set, "F1").copied()).reduce(f64::min).unwrap_or(0.0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each step uses one rule, and is read as one.
    fn figures(set: &str, steps: &[(usize, usize)]) -> Metrics {
        let only = |rule| std::array::from_fn(|it| it == rule);
        let step = |&(used, read)| Judged {
            is_solved: false,
            used: only(used),
            read: only(read),
            moves: 1,
            moves_beyond: 0,
        };
        let figures = scores(&[steps.iter().map(step).collect()]).into_iter();
        figures.map(|(name, figure)| (format!("{set}: {name}"), figure)).collect()
    }

    #[test]
    fn a_rule_is_vouched_for_by_its_worst_set() {
        let mut both = figures("easy", &[(0, 0), (1, 1)]);
        both.extend(figures("hard", &[(0, 0), (2, 2), (2, 2), (2, 0)]));
        assert_eq!(validated(&both), [2.0 / 3.0, 1.0, 0.8, 0.0, 0.0, 0.0]);
        assert_eq!(both["easy: macro F1"], 1.0);
        assert_eq!(both["easy: macro F1 of a constant"], 2.0 / 3.0);
        both.retain(|name, _| !name.contains(MACRO_F1));
        assert_eq!(validated(&both), [0.0; RULES]);
    }
}
