//! Finds the lessons' example positions among generated puzzles. Run it after adding a technique:
//!
//! ```text
//! ./dev bench lessons 12000 > examples.new
//! mv examples.new shared/inner/src/explain/examples.txt
//! ```

use shared::explain::{Hint, Wanted, hint};
use shared::generate::{full_grid, minimal_puzzle};
use shared::grid::{Cell, Shape};
use shared::puzzle::Position;
use shared::random::Rng;
use shared::techniques::{Family, Step, Technique};
use std::collections::BTreeMap;

const EXAMPLES_EACH: usize = 3;

/// For each technique and puzzle, the clearest position and how hard it is to read.
type Finds = BTreeMap<Technique, BTreeMap<u64, (usize, Position)>>;

fn main() {
    let count = std::env::args().nth(1).and_then(|count| count.parse().ok());
    let (mut simplest, mut hard) = (Finds::new(), Vec::new());
    for seed in 0..count.expect("the argument is the number of puzzles to search") {
        let mut rng = Rng::new(seed);
        let mut position =
            Position::classic(&minimal_puzzle(&full_grid(Shape::NINE, &mut rng), &mut rng));
        while let Some(step) = first_step(&position, None) {
            note(&mut simplest, seed, &position, &step);
            if step.technique.family() > Family::Singles {
                hard.push((step.technique, seed, position.clone()));
            }
            step.apply(&mut position);
        }
    }
    // The harder the simplest step, the less a position has to distract from a rare one.
    hard.sort_by_key(|&(technique, ..)| std::cmp::Reverse(technique));
    for &technique in Technique::ALL.iter().filter(|it| it.typical_rating().is_some()) {
        let found = |finds: &Finds| finds.get(&technique).map_or(0, BTreeMap::len);
        let mut merely_present = Finds::new();
        for (_, seed, position) in &hard {
            if found(&simplest) >= EXAMPLES_EACH || found(&merely_present) >= 4 * EXAMPLES_EACH {
                break;
            }
            if let Some(step) = first_step(position, Some(technique)) {
                note(&mut merely_present, *seed, position, &step);
            }
        }
        eprintln!("{technique} is the simplest step in {} puzzles", found(&simplest));
        let mut lines: Vec<String> = Vec::new();
        for finds in [&mut simplest, &mut merely_present] {
            let mut positions: Vec<_> =
                finds.remove(&technique).unwrap_or_default().into_values().collect();
            positions.sort_by_key(|&(clutter, _)| clutter);
            let new: Vec<_> = positions
                .iter()
                .map(|(_, position)| stored(position))
                .filter(|line| !lines.contains(line))
                .collect();
            lines.extend(new);
        }
        lines.iter().take(EXAMPLES_EACH).for_each(|line| println!("{technique} {line}"));
    }
}

fn first_step(position: &Position, technique: Option<Technique>) -> Option<Step> {
    let Hint::Steps(steps) = hint(position, Wanted { all: false, technique }) else { return None };
    steps.into_iter().next()
}

fn note(finds: &mut Finds, seed: u64, position: &Position, step: &Step) {
    const CELLS_LEFT: usize = 36;
    let pattern = &step.pattern;
    // Clear examples are small and have few marks struck out, on a grid that is far from full.
    let mut clutter = 4 * pattern.cells.len() + step.lines.len() + position.removed().len();
    clutter += CELLS_LEFT.saturating_sub(position.empty_cells().len());
    // They are also typical: a chain has two ends, a rectangle all its marks, and a single
    // has digits that force it.
    let ends = pattern.links.first().zip(pattern.links.last());
    let ends_overlap =
        ends.is_some_and(|(first, last)| first.from.iter().any(|mark| last.to.contains(mark)));
    let lacks_marks = step.technique.family() == Family::Uniqueness
        && pattern.marks.len() < 2 * pattern.cells.len();
    if lacks_marks
        || ends_overlap
        || (step.technique == Technique::HiddenSingle && pattern.cells.len() < 3)
    {
        clutter += 100;
    }
    let kept = finds
        .entry(step.technique)
        .or_default()
        .entry(seed)
        .or_insert_with(|| (clutter, position.clone()));
    if clutter < kept.0 {
        *kept = (clutter, position.clone());
    }
}

fn stored(position: &Position) -> String {
    let symbol = |cell: Cell| match position.grid().get(cell) {
        None => '.',
        Some(digit) if position.given_cells().contains(cell) => digit.symbol(),
        Some(digit) => char::from(b'a' + digit.index() as u8),
    };
    let mut line: String = Shape::NINE.cells().iter().map(symbol).collect();
    for mark in position.removed() {
        line += &format!(" {}{}{}", mark.digit, mark.cell.row() + 1, mark.cell.column() + 1);
    }
    line
}
