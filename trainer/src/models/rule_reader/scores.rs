//! Precision, recall and F1. Accuracy alone would flatter a head that never names a rare rule.

use crate::checkpoint::Metrics;
use shared::engines::rule_reader::LABELS;

/// How one label's readings fall.
#[derive(Default)]
pub struct Counts {
    all: f64,
    present: f64,
    named: f64,
    right: f64,
}

fn ratio(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}

impl Counts {
    /// From pairs of whether the label holds and whether it was named.
    pub fn of(pairs: impl Iterator<Item = (bool, bool)>) -> Self {
        pairs.fold(Self::default(), |counts, (holds, is_named)| Self {
            all: counts.all + 1.0,
            present: counts.present + f64::from(holds),
            named: counts.named + f64::from(is_named),
            right: counts.right + f64::from(holds && is_named),
        })
    }

    pub fn f1(&self) -> f64 {
        ratio(2.0 * self.right, self.present + self.named)
    }

    pub fn accuracy(&self) -> f64 {
        ratio(self.all - self.present - self.named + 2.0 * self.right, self.all)
    }

    pub fn figures(&self, label: &str) -> [(String, f64); 4] {
        [
            ("share", ratio(self.present, self.all)),
            ("precision", ratio(self.right, self.named)),
            ("recall", ratio(self.right, self.present)),
            ("F1", self.f1()),
        ]
        .map(|(name, figure)| (format!("{label} {name}"), figure))
    }
}

/// From pairs of the true label and the head's reading.
pub fn scores(pairs: &[(usize, usize)]) -> Metrics {
    let (all, mut metrics) = (pairs.len() as f64, Metrics::new());
    let (mut right, mut f1_total, mut commonest) = (0.0, 0.0, 0.0f64);
    for (label, name) in LABELS.into_iter().enumerate() {
        let counts = Counts::of(pairs.iter().map(|&(truth, read)| (truth == label, read == label)));
        metrics.extend(counts.figures(name));
        (right, f1_total) = (right + counts.right, f1_total + counts.f1());
        commonest = commonest.max(counts.present);
    }
    let labels = LABELS.len() as f64;
    metrics.extend([
        ("accuracy".into(), ratio(right, all)),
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
