//! How much a step asks of its reader.

use crate::techniques::{Family, Step, Technique};

/// Of stopping to take in a new pattern, however plain.
pub(super) const LEAST_EFFORT: u32 = 70;
/// Beyond this many words, each word counts double.
const LONG_ARGUMENT: u32 = 160;
/// Of following a supposition, where another step shows a pattern.
const SUPPOSING: u32 = 40;

impl Technique {
    /// Whether a player makes this step in passing: singles, intersections, subsets, and whatever
    /// else ranks below the X-wing.
    pub fn is_basic(self) -> bool {
        self < Self::XWing || self.family() == Family::Subsets
    }

    /// Whether it tries candidates out, rather than shows a pattern.
    pub fn is_last_resort(self) -> bool {
        self.family() == Family::Forcing || self == Self::Template
    }
}

impl Step {
    /// Of its text and its lines.
    pub fn word_count(&self) -> usize {
        // BRIDGE
        ::words::english().paragraph(self.messages()).split_ascii_whitespace().count()
    }
}

/// In words. It rises faster than the length does, so that two plain steps beat one monster.
pub(super) fn effort(step: &Step) -> u32 {
    if step.technique.is_basic() {
        return 0;
    }
    let words = step.word_count() as u32;
    let rank = step.technique as u32 - Technique::XWing as u32;
    let supposing = if step.technique.is_last_resort() { SUPPOSING } else { 0 };
    LEAST_EFFORT + rank + supposing + words + words * words.min(LONG_ARGUMENT) / LONG_ARGUMENT
}
