//! Precision, recall and F1. Accuracy alone would flatter a head that never names a rare rule.

use crate::checkpoint::Metrics;
use shared::neural::explainer::LABELS;

/// From pairs of the true label and the head's reading.
pub fn scores(pairs: &[(usize, usize)]) -> Metrics {
    let count = |keeps: &dyn Fn(usize, usize) -> bool| {
        pairs.iter().filter(|&&(truth, read)| keeps(truth, read)).count() as f64
    };
    let ratio = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
    let (all, mut metrics) = (pairs.len() as f64, Metrics::new());
    let (mut f1_total, mut commonest) = (0.0, 0.0f64);
    for (label, name) in LABELS.into_iter().enumerate() {
        let right = count(&|truth, read| truth == label && read == label);
        let (present, named) = (count(&|truth, _| truth == label), count(&|_, read| read == label));
        let f1 = ratio(2.0 * right, present + named);
        metrics.extend([
            (format!("{name} share"), ratio(present, all)),
            (format!("{name} precision"), ratio(right, named)),
            (format!("{name} recall"), ratio(right, present)),
            (format!("{name} F1"), f1),
        ]);
        (f1_total, commonest) = (f1_total + f1, commonest.max(present));
    }
    let labels = LABELS.len() as f64;
    metrics.extend([
        ("accuracy".into(), ratio(count(&|truth, read| truth == read), all)),
        ("macro F1".into(), f1_total / labels),
        (
            "macro F1 of the commonest label".into(),
            ratio(2.0 * commonest, commonest + all) / labels,
        ),
    ]);
    metrics
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_head_that_always_names_the_commonest_label_scores_the_baseline() {
        let metrics = scores(&[(0, 0), (0, 0), (0, 0), (2, 0)]);
        assert_eq!(metrics["hidden-single precision"], 0.75);
        assert_eq!(metrics["hidden-single recall"], 1.0);
        assert_eq!(metrics["pointing F1"], 0.0);
        assert_eq!(metrics["macro F1"], 6.0 / 7.0 / 7.0);
        assert_eq!(metrics["macro F1"], metrics["macro F1 of the commonest label"]);
    }
}
