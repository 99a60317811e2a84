//! The explaining module's labels, and its scores.

use crate::checkpoint::Metrics;
use crate::models::explainer::Counts;
use shared::explain::{Path, Rules};
use shared::grid::{Grid, Position};
use shared::neural::explainer::{LABELS, label_of};
use shared::neural::rrn::RULES;
use std::ops::Range;

pub type Used = [bool; RULES];

/// The rules that the six-rule solver uses for each of these digits of its way; none once it has
/// finished or stuck.
pub fn used(puzzle: &Grid, digits: Range<usize>) -> Vec<Used> {
    let mut steps = Path::new(&Position::new(puzzle), Rules::Six).into_iter().flatten();
    let next_digit = |_| {
        let mut used = Used::default();
        for step in steps.by_ref() {
            used[label_of(Some(step.technique))] = true;
            if !step.place.is_empty() {
                return used;
            }
        }
        Used::default()
    };
    (0..digits.end).map(next_digit).collect::<Vec<_>>().split_off(digits.start)
}

/// From pairs of a step's label and the module's chances.
pub fn scores(pairs: &[(Used, Vec<f32>)]) -> Metrics {
    let mut metrics = Metrics::new();
    for (rule, name) in LABELS.into_iter().enumerate().take(RULES) {
        let counts = Counts::of(pairs.iter().map(|(used, read)| (used[rule], read[rule] > 0.5)));
        metrics.extend(counts.figures(name));
        metrics.insert(format!("{name} accuracy"), counts.accuracy());
    }
    metrics
}
