//! A path at a glance: its hard steps, the runs of basic ones between, and what rests on what.

use crate::grid::Candidate;
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::Puzzle;
use crate::rate::{Difficulty, Level, Se, se_at_most};
use crate::techniques::{Family, Step, Technique, removals};
use alloc::vec::Vec;
use core::ops::Range;

/// The steps' indices, in order: each hard step alone, and each run of basic steps together.
pub fn stages(techniques: &[Technique]) -> Vec<Range<usize>> {
    let mut end = 0;
    let stage = |run: &[Technique]| {
        end += run.len();
        end - run.len()..end
    };
    techniques.chunk_by(|one, next| one.is_basic() && next.is_basic()).map(stage).collect()
}

/// `singles`, or `basic steps`.
pub fn kind_of_run(techniques: &[Technique]) -> Message {
    if techniques.iter().all(|technique| technique.family() == Family::Singles) {
        message!("outline-singles")
    } else {
        message!("outline-basic-steps")
    }
}

/// `Singles up to step 12, one XY-chain, then singles to the end.` `None` if there is no step.
pub fn outline(techniques: &[Technique], solved: bool) -> Option<Message> {
    let is_hard = |technique: &Technique| !technique.is_basic();
    let hard: Vec<Technique> = techniques.iter().copied().filter(is_hard).collect();
    let Some(hardest) = hard.iter().max() else {
        let only = || message!("outline-no-hard-step", steps = kind_of_run(techniques), solved);
        return (!techniques.is_empty()).then(only);
    };
    let hard = match hard.len() {
        ..=3 => Arg::list(hard.chunk_by(|&one, &next| are_namesakes(one, next)).map(counted)),
        count => message!("outline-many", count, hardest = hardest.noun()).into(),
    };
    let (step, last) =
        (techniques.iter().position(is_hard)?, techniques.iter().rposition(is_hard)?);
    let (before, after) = (kind_of_run(&techniques[..step]), kind_of_run(&techniques[last + 1..]));
    Some(match step {
        0 => message!("outline-hard-first", hard, after, solved),
        _ => message!("outline", before, step, hard, after, solved),
    })
}

/// The types of the unique rectangle are counted together.
fn are_namesakes(one: Technique, other: Technique) -> bool {
    const TYPES: [Technique; 6] = [
        Technique::UniqueRectangle1,
        Technique::UniqueRectangle2,
        Technique::UniqueRectangle3,
        Technique::UniqueRectangle4,
        Technique::UniqueRectangle5,
        Technique::UniqueRectangle6,
    ];
    one == other || (TYPES.contains(&one) && TYPES.contains(&other))
}

/// `one X-wing`, or `two uses of simple colouring`.
fn counted(run: &[Technique]) -> Message {
    let (noun, plural) = (run[0].noun(), Message::of("technique", run[0].name(), "plural"));
    message!("outline-counted", count = run.len(), noun, plural)
}

/// `Expert, SE 7.2.` The puzzle must be proper.
pub fn rating_in_words(puzzle: &Puzzle) -> Message {
    // A rating above this can take minutes, which is longer than the explanation does.
    const CEILING: Se = Se::from_tenths(95);
    match puzzle.as_classic().map(|givens| se_at_most(givens, CEILING)) {
        Some(Some(rating)) => {
            message!("outline-rating", level = rating.level().title(), se = rating.se)
        }
        Some(None) => {
            message!("outline-rating-above", level = Level::Extreme.title(), se = CEILING)
        }
        None => message!("outline-level", level = Difficulty::roughly(puzzle).level.title()),
    }
}

/// An earlier step or round that a step rests on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ground {
    pub index: usize,
    deed: Deed,
}

/// What it did that is needed.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Deed {
    Removed(Vec<Candidate>),
    Placed(Vec<Candidate>),
}

impl Ground {
    /// `Step 3 removed 7 from r1c2.`, with the title of its technique if that is given.
    pub fn sentence(&self, technique: Option<Technique>) -> Message {
        let number = self.index + 1;
        self.done_by(match technique {
            Some(technique) => message!("ground-titled-step", number, title = technique.title()),
            None => message!("ground-step", number),
        })
    }

    /// `Round 3 placed the 4 in r5c5.`
    pub fn sentence_of_round(&self) -> Message {
        self.done_by(message!("ground-round", number = self.index + 1))
    }

    fn done_by(&self, doer: Message) -> Message {
        match &self.deed {
            Deed::Removed(marks) => message!("ground-removed", doer, blocks = removals(marks)),
            Deed::Placed(entries) => {
                let entry = |&Candidate { cell, digit }| message!("ground-entry", cell, digit);
                message!("ground-placed", doer, entries = Arg::list(entries.iter().map(entry)))
            }
        }
    }
}

/// What `step` rests on among the `earlier` ones, each given as its placements and its removals.
/// Those that it does not use itself are found by asking the same of each of these.
pub fn grounds<'a>(
    step: &Step,
    earlier: impl IntoIterator<Item = (&'a [Candidate], &'a [Candidate])>,
) -> Vec<Ground> {
    let pattern = &step.pattern;
    let ground = |(index, (place, remove)): (usize, (&[Candidate], &[Candidate]))| {
        let removed = remove.iter().copied().filter(|mark| pattern.struck.contains(mark));
        let placed = place.iter().copied().filter(|entry| pattern.cells.contains(entry.cell));
        let (removed, placed) = (Vec::from_iter(removed), Vec::from_iter(placed));
        let deed = match (removed.is_empty(), placed.is_empty()) {
            (false, _) => Deed::Removed(removed),
            (true, false) => Deed::Placed(placed),
            (true, true) => return None,
        };
        Some(Ground { index, deed })
    };
    earlier.into_iter().enumerate().filter_map(ground).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use Technique::{HiddenSingle, NakedSingle, Pointing, SueDeCoq, UniqueRectangle1, XyChain};

    #[test]
    fn an_outline_names_the_hard_steps() {
        let outline =
            |path: &[Technique], solved| ::words::english().text(&outline(path, solved).unwrap());
        let path = [HiddenSingle, NakedSingle, XyChain, HiddenSingle];
        assert_eq!(
            outline(&path, true),
            "Singles up to step 2, one XY-chain, then singles to the end."
        );
        assert_eq!(stages(&path), [0..2, 2..3, 3..4]);
        assert_eq!(
            outline(&[UniqueRectangle1, SueDeCoq, Pointing, NakedSingle], true),
            "One unique rectangle and one Sue de Coq, then basic steps to the end."
        );
        assert!(outline(&[XyChain, XyChain, NakedSingle], true).starts_with("Two XY-chains, then"));
        assert_eq!(outline(&[NakedSingle], true), "Only singles from here to the end.");
    }
}
