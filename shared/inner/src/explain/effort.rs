//! How much a step asks of its reader, in any language. The unit is about a word.

use crate::message::{Arg, Message};
use crate::techniques::{Family, Step, Technique};

/// Of stopping to take in a new pattern, however plain.
pub(super) const LEAST_EFFORT: u32 = 70;
/// Beyond this size, each unit counts double.
const LONG_ARGUMENT: u32 = 160;
/// Of following a supposition, where another step shows a pattern.
const SUPPOSING: u32 = 40;

/// What each part of a reason adds to its size, in tenths.
const SENTENCE: usize = 90;
const LINE: usize = 70;
const CLAUSE: usize = 10;
const LIST: usize = 26;
const CELL: usize = 13;
const HOUSE: usize = 8;
const DIGIT: usize = 5;
/// ALS-XZ argues both its links within sentences, where the same chain would have lines.
const LINKS_OF_XZ: usize = 110;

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

/// Of the tree of messages: its nodes, and the cells, houses and digits at its leaves.
fn size(step: &Step) -> usize {
    let named: usize = step.messages().map(size_within).sum();
    let untold = if step.technique == Technique::AlsXz { LINKS_OF_XZ } else { 0 };
    (SENTENCE * step.sentences.len() + LINE * step.lines.len() + untold + named) / 10
}

fn size_within(message: &Message) -> usize {
    message.args().map(|(_, value)| size_of_arg(value)).sum()
}

fn size_of_arg(value: &Arg) -> usize {
    let list = |count: usize, items: usize| items + if count > 1 && items > 0 { LIST } else { 0 };
    match value {
        Arg::Cell(_) => CELL,
        Arg::House(_) => HOUSE,
        Arg::Digit(_) => DIGIT,
        Arg::Cells(cells) => list(cells.len(), CELL * cells.len()),
        Arg::Digits(digits) => list(digits.len(), DIGIT * digits.len()),
        Arg::List(items) => list(items.len(), items.iter().map(size_of_arg).sum()),
        Arg::Message(clause) => CLAUSE + size_within(clause),
        // Keywords, letters and the numbers of lines give nothing to check on the grid.
        _ => 0,
    }
}

/// It rises faster than the size does, so that two plain steps beat one monster.
pub(super) fn effort(step: &Step) -> u32 {
    if step.technique.is_basic() {
        return 0;
    }
    let size = size(step) as u32;
    let rank = step.technique as u32 - Technique::XWing as u32;
    let supposing = if step.technique.is_last_resort() { SUPPOSING } else { 0 };
    LEAST_EFFORT + rank + supposing + size + size * size.min(LONG_ARGUMENT) / LONG_ARGUMENT
}
