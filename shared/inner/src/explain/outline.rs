//! A path at a glance: its hard steps, the runs of basic ones between, and what rests on what.

use crate::grid::Candidate;
use crate::puzzle::Puzzle;
use crate::rate::{Difficulty, Level, Se, se_at_most};
use crate::techniques::{Effect, Family, Step, Technique, words};
use alloc::{format, string::String, vec::Vec};
use core::ops::Range;

/// A technique's name in the middle of a sentence.
pub(super) fn noun(technique: Technique) -> String {
    if technique.family() == Family::Intersections {
        return format!("{technique} step");
    }
    let title = technique.title().split(',').next().unwrap_or_default();
    let is_name =
        ["Sue ", "Nishio", "Franken", "Kropki"].iter().any(|name| title.starts_with(name));
    match title.split_at(1) {
        (first, rest) if !is_name && rest.starts_with(char::is_lowercase) => {
            first.to_lowercase() + rest
        }
        _ => title.into(),
    }
}

/// `one X-wing`, `two chains with almost locked sets`, or `two uses of simple colouring`.
fn counted(technique: Technique, count: usize) -> String {
    let (name, number) = (noun(technique), words::number(count));
    match count {
        1 => format!("one {name}"),
        _ if name.contains("chain") => format!("{number} {}", name.replace("chain", "chains")),
        _ if ["wing", "kite", "angle", "scraper"].iter().any(|end| name.ends_with(end)) => {
            format!("{number} {name}s")
        }
        _ => format!("{number} uses of {name}"),
    }
}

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
pub fn kind_of_run(techniques: &[Technique]) -> &'static str {
    match techniques.iter().all(|technique| technique.family() == Family::Singles) {
        true => "singles",
        false => "basic steps",
    }
}

/// `Singles up to step 12, one XY-chain, then singles to the end.` Empty if there is no step.
pub fn outline(techniques: &[Technique], is_solved: bool) -> String {
    let is_hard = |technique: &Technique| !technique.is_basic();
    let end = if is_solved { "the end" } else { "where the techniques run out" };
    let (Some(first), Some(last)) =
        (techniques.iter().position(is_hard), techniques.iter().rposition(is_hard))
    else {
        return match techniques {
            [] => String::new(),
            _ => format!("Only {} from here to {end}.", kind_of_run(techniques)),
        };
    };
    let hard: Vec<Technique> = techniques.iter().copied().filter(is_hard).collect();
    let middle = match hard[..] {
        [_] | [_, _] | [_, _, _] => {
            let runs = hard.chunk_by(|&one, &next| noun(one) == noun(next));
            words::and(runs.map(|run| counted(run[0], run.len())))
        }
        _ => format!(
            "{} hard steps, of which the hardest is one {}",
            words::number(hard.len()),
            hard.iter().max().map(|&hardest| noun(hardest)).unwrap_or_default(),
        ),
    };
    let (before, after) = (kind_of_run(&techniques[..first]), kind_of_run(&techniques[last + 1..]));
    words::capitalised(&match first {
        0 => format!("{middle}, then {after} to {end}."),
        _ => format!("{before} up to step {first}, {middle}, then {after} to {end}."),
    })
}

/// `Expert, SE 7.2.` The puzzle must be proper.
pub fn rating_in_words(puzzle: &Puzzle) -> String {
    // A rating above this can take minutes, which is longer than the explanation does.
    const CEILING: Se = Se::from_tenths(95);
    let title = |level: Level| words::capitalised(level.name());
    match puzzle.as_classic().map(|givens| se_at_most(givens, CEILING)) {
        Some(Some(rating)) => format!("{}, SE {}.", title(rating.level()), rating.se),
        Some(None) => format!("{}, above SE {CEILING}.", title(Level::Extreme)),
        None => format!("{}.", title(Difficulty::roughly(puzzle).level)),
    }
}

/// An earlier step that another rests on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ground {
    pub index: usize,
    /// What it did that is needed: `removed 7 from r1c2`, `placed the 4 in r5c5`.
    pub deed: String,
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
        let removed = Effect::remove(removed);
        let placed = place.iter().filter(|entry| pattern.cells.contains(entry.cell));
        let placed: Vec<_> = placed.map(|it| format!("the {} in {}", it.digit, it.cell)).collect();
        let deed = match (removed.is_empty(), placed.is_empty()) {
            (false, _) => words::conclusion(&removed).replacen("remove", "removed", 1),
            (true, false) => format!("placed {}", words::and(placed)),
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
