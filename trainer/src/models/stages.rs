//! Staged learning: 19 stages of more and more blanks, each of which may stop early.

use crate::checkpoint::Header;

/// Each stage's blanks, and its epochs.
#[rustfmt::skip]
const STAGES: [(usize, usize); 19] = [
    (0, 1), (1, 1), (2, 2), (3, 3), (5, 5), (7, 7), (9, 9), (12, 10), (15, 10), (20, 10),
    (25, 10), (30, 10), (35, 10), (40, 10), (45, 10), (50, 10), (55, 10), (60, 10), (64, 10),
];
/// Keys of the checkpoint's notes.
const BEST: &str = "best validation loss of the stage";
const IDLE: &str = "epochs since the best";

#[derive(Clone, Copy, PartialEq)]
pub enum Validation {
    /// The validation puzzles as they are.
    Fixed,
    /// Their solutions, with as many blanks as the stage has.
    Staged,
}

pub struct Stages {
    /// The updates in one.
    pub epoch: usize,
    patience: usize,
    validation: Validation,
}

impl Stages {
    pub fn new(updates: usize, patience: usize, validation: Validation) -> Self {
        let epochs: usize = STAGES.iter().map(|(_, epochs)| epochs).sum();
        Self { epoch: (updates / epochs).max(1), patience, validation }
    }

    /// The blanks of an update's stage, and the update at which that stage ends.
    fn stage_at(&self, update: usize) -> (usize, usize) {
        let mut end = 0;
        let found = STAGES.iter().find(|(_, epochs)| {
            end += epochs * self.epoch;
            update < end
        });
        (found.unwrap_or(&STAGES[STAGES.len() - 1]).0, end.max(update + 1))
    }

    pub fn blanks_at(&self, update: usize) -> usize {
        self.stage_at(update).0
    }

    /// After an epoch, skips the rest of the stage if the validation loss has stopped falling.
    /// `measure` is given the number of blanks to validate with, if that is staged.
    pub fn review(&self, header: &mut Header, measure: impl FnOnce(Option<usize>) -> f64) {
        if header.update == 0 || !header.update.is_multiple_of(self.epoch) {
            return;
        }
        let (blanks, end) = self.stage_at(header.update - 1);
        let loss = measure((self.validation == Validation::Staged).then_some(blanks));
        let (best, idle) = match header.notes.remove(BEST).zip(header.notes.remove(IDLE)) {
            Some((best, idle)) if loss >= best => (best, idle + 1.0),
            _ => (loss, 0.0),
        };
        if header.update < end && idle < self.patience as f64 {
            header.notes.extend([(BEST.into(), best), (IDLE.into(), idle)]);
        } else {
            header.skip_to(end);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::checkpoint::Checkpoint;
    use crate::settings::Settings;

    #[test]
    fn a_stage_ends_after_two_epochs_with_no_gain_and_the_next_starts_afresh() {
        let stages = Stages::new(1480, 2, Validation::Staged);
        let settings = Settings { updates: 1480, ..Settings::default() };
        let mut header = Checkpoint::new(settings, String::new(), Default::default()).header;
        // The stage of 7 blanks runs from update 120 to 190.
        header.update = 120;
        let mut seen = Vec::new();
        for loss in [3.0, 2.0, 2.5, 2.0, 9.0] {
            header.update += 10;
            stages.review(&mut header, |blanks| {
                seen.extend(blanks);
                loss
            });
        }
        assert_eq!(seen, [7, 7, 7, 7, 9]);
        assert_eq!((header.update, header.skipped, header.notes[BEST]), (200, 30, 9.0));
        assert_eq!([0, 1479, 5000].map(|update| stages.blanks_at(update)), [0, 64, 64]);
    }
}
